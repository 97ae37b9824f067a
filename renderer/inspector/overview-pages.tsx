import type { ReactElement } from 'react';
import type { SymbolRow } from '../../src/api/browse/symbols.ts';
import { describeAction, runAction, type ActionId } from '../actions/index.ts';
import { useSummary } from '../layout/summary.ts';
import { goToSymbol } from '../sidebar/go-to-symbol.ts';
import { revealSource } from '../source/positions.ts';
import { useApp, useQuery } from '../state/index.ts';
import { count } from '../../src/diagram/text.ts';
import { Keys, KindIcon, QueryStatus, Section } from '../ui/index.ts';
import { Heading, ListSection } from './parts.tsx';

const GESTURES = [
  ['Click', 'a type, a member or an edge to inspect it here.'],
  ['Double-click', 'a type to put it in the middle.'],
  ['Right-click', 'anything for all that can be done with it.'],
] as const;
const FIRST_ACTIONS: readonly ActionId[] = [
  'go.symbol',
  'go.palette',
  'go.findings',
  'export.image',
  'help.shortcuts',
];

/** What the inspector shows while nothing is selected. */
export function ProjectPage(): ReactElement {
  const name = useApp((state) => state.project?.name);
  const counts = useSummary().data?.counts;
  return (
    <div className="scroll">
      <div className="inspector-heading">
        <h2>{name}</h2>
        <p className="inspector-where">
          {counts
            ? `${count(counts.types, 'type')} in ${count(counts.packages, 'package')}`
            : 'Reading…'}
        </p>
      </div>
      <Section title="In the diagram">
        {GESTURES.map(([gesture, effect]) => (
          <p key={gesture} className="inspector-hint">
            <strong>{gesture}</strong> {effect}
          </p>
        ))}
      </Section>
      <Section title="From anywhere">
        {FIRST_ACTIONS.map((id) => (
          <button
            key={id}
            type="button"
            className="inspector-command"
            onClick={() => runAction(id)}
          >
            {describeAction(id).label}
            <Keys shortcut={describeAction(id).shortcut!} />
          </button>
        ))}
      </Section>
    </div>
  );
}

function Symbols({ title, rows }: { title: string; rows: SymbolRow[] }): ReactElement {
  return (
    <ListSection<SymbolRow>
      title={title}
      items={rows}
      textOf={(row) => row.name}
      onActivate={goToSymbol}
    >
      {({ form, name }) => (
        <>
          <KindIcon kind={form} />
          <span className="mono truncate">{name}</span>
        </>
      )}
    </ListSection>
  );
}

export function PackagePage({ path }: { path: string }): ReactElement {
  const query = useQuery('packageContents', { paths: [path] });
  const contents = query.data?.[0];
  return (
    <>
      <QueryStatus query={query} />
      {contents && (
        <div key={contents.path} className="scroll">
          <Heading kind="package" name={contents.path} />
          <Symbols
            title="Interfaces"
            rows={contents.types.filter((row) => row.kind === 'interface')}
          />
          <Symbols
            title="Other types"
            rows={contents.types.filter((row) => row.kind !== 'interface')}
          />
          <Symbols title="Functions" rows={contents.funcs} />
          <ListSection
            title="Files"
            items={contents.files}
            textOf={String}
            onActivate={(file) => revealSource(`${file}:1:1`)}
          >
            {(file) => <span className="truncate">{file.slice(file.lastIndexOf('/') + 1)}</span>}
          </ListSection>
        </div>
      )}
    </>
  );
}
