import { CircleCheck, Cpu, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { BuildTarget } from '../../src/workspace/model.ts';
import { runAction } from '../actions/index.ts';
import { useApp } from '../state/index.ts';
import { count } from '../../src/diagram/text.ts';
import { useSummary } from './summary.ts';

const UPDATE_NOTE_MS = 2500;

function describeTarget({ goos, goarch, tags, tests, cgo }: BuildTarget): string {
  const tagged = tags.length > 0 && `tags ${tags.join(',')}`;
  return [`${goos}/${goarch}`, tagged, tests && 'with tests', !cgo && 'no cgo']
    .filter(Boolean)
    .join(' · ');
}

/** Says for a moment that the views have followed a change, which is otherwise easy to miss. */
function UpdateNote(): ReactElement {
  const revision = useApp((state) => state.project?.revision);
  const [noted, setNoted] = useState(revision);
  useEffect(() => {
    const timer = setTimeout(() => setNoted(revision), UPDATE_NOTE_MS);
    return () => clearTimeout(timer);
  }, [revision]);
  return <span role="status">{noted !== revision && 'Updated'}</span>;
}

export function StatusBar(): ReactElement {
  const { data } = useSummary();
  const onDisk = useApp((state) => state.project?.source.kind === 'path');
  if (!data) return <footer className="status-bar" />;
  const { counts, problems, target, root } = data;
  const ProblemIcon = problems.length > 0 ? TriangleAlert : CircleCheck;
  return (
    <footer className="status-bar">
      <button
        type="button"
        className={problems.length > 0 ? 'has-problems' : undefined}
        onClick={() => runAction('go.problems')}
      >
        <ProblemIcon size={12} aria-hidden />
        {problems.length > 0 ? count(problems.length, 'problem') : 'No problems'}
      </button>
      <span>
        {count(counts.packages, 'package')} · {count(counts.files, 'file')} ·{' '}
        {count(counts.types, 'type')}
      </span>
      <span className="spacer truncate">{onDisk && root}</span>
      <UpdateNote />
      <button type="button" title="Build options" onClick={() => runAction('project.options')}>
        <Cpu size={12} aria-hidden />
        {describeTarget(target)}
      </button>
    </footer>
  );
}
