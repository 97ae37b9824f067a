import { CircleCheck, X } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { severities } from '../../src/findings/badges.ts';
import type { Finding, Severity } from '../../src/findings/finding.ts';
import { shortPosition } from '../source/positions.ts';
import { showDialog, useApp } from '../state/index.ts';
import { count } from '../../src/diagram/text.ts';
import {
  Button,
  EmptyState,
  IconButton,
  QueryStatus,
  TextInput,
  VirtualList,
} from '../ui/index.ts';
import { shortName } from '../ui/short-name.ts';
import { FindingDetails } from './finding-details.tsx';
import { keyOf, showFinding, useFindings, useFindingsState } from './findings-state.ts';
import { Prose } from './prose.tsx';
import { SeverityIcon } from './severity-icon.tsx';

function matches(finding: Finding, text: string, subject: string | undefined): boolean {
  const { rule, pos, message, types, functions } = finding;
  if (subject !== undefined && !types.includes(subject) && !functions.includes(subject))
    return false;
  return `${rule} ${pos} ${message}`.toLowerCase().includes(text.trim().toLowerCase());
}

export function FindingsPanel(): ReactElement {
  const query = useFindings();
  const { selected, subject } = useFindingsState();
  const [text, setText] = useState('');
  const [hidden, setHidden] = useState<readonly Severity[]>([]);
  const all = query.data;
  const groups = useMemo(() => {
    const matching = all?.filter((finding) => matches(finding, text, subject)) ?? [];
    return severities.map((severity) => ({
      severity,
      findings: matching.filter((each) => each.severity === severity),
    }));
  }, [all, text, subject]);
  const listed = groups.flatMap(({ severity, findings }) =>
    hidden.includes(severity) ? [] : findings,
  );
  const open = listed.find((finding) => keyOf(finding) === selected);

  function toggle(severity: Severity): void {
    setHidden(
      hidden.includes(severity)
        ? hidden.filter((each) => each !== severity)
        : [...hidden, severity],
    );
  }

  return (
    <div className="pane findings">
      {all && all.length > 0 && (
        <div className="toolbar findings-filters">
          <TextInput label="Filter findings" placeholder="Filter" value={text} onChange={setText} />
          {groups.map(({ severity, findings }) => (
            <Button
              key={severity}
              variant="ghost"
              pressed={!hidden.includes(severity)}
              aria-label={count(findings.length, severity)}
              title={`${hidden.includes(severity) ? 'Show' : 'Hide'} ${severity}s`}
              onClick={() => toggle(severity)}
            >
              <SeverityIcon severity={severity} />
              {findings.length}
            </Button>
          ))}
        </div>
      )}
      {subject !== undefined && (
        <div className="toolbar findings-subject">
          <span className="truncate" title={subject}>
            On <code>{shortName(subject)}</code>
          </span>
          <IconButton
            icon={X}
            label="Show all findings"
            onClick={() => useFindingsState.setState({ subject: undefined })}
          />
        </div>
      )}
      <QueryStatus query={query} />
      {listed.length > 0 && (
        <VirtualList
          label="Findings"
          items={listed}
          itemKey={keyOf}
          selectedKey={selected}
          rowHeight={66}
          onActivate={showFinding}
        >
          {(finding) => <FindingRow finding={finding} />}
        </VirtualList>
      )}
      {all && listed.length === 0 && <NothingListed isFiltered={all.length > 0} />}
      {open && <FindingDetails key={selected} finding={open} />}
    </div>
  );
}

function FindingRow({ finding }: { finding: Finding }): ReactElement {
  return (
    <div className="finding-row">
      <SeverityIcon severity={finding.severity} />
      <strong className="truncate">{finding.rule}</strong>
      <span className="finding-place muted truncate" title={finding.pos}>
        {shortPosition(finding.pos)}
      </span>
      <p className="finding-excerpt">
        <Prose>{finding.message}</Prose>
      </p>
    </div>
  );
}

function NothingListed({ isFiltered }: { isFiltered: boolean }): ReactElement {
  const off = useApp((state) => state.settings.disabledRules.length);
  if (isFiltered) return <EmptyState title="No finding matches the filters" />;
  return (
    <EmptyState icon={CircleCheck} title="No findings">
      <p>No rule found a bug that embedding or a receiver causes.</p>
      {off > 0 && (
        <Button variant="link" onClick={() => showDialog('settings')}>
          {count(off, 'rule')} turned off
        </Button>
      )}
    </EmptyState>
  );
}
