import type { ReactElement } from 'react';
import type {
  Changes,
  MethodSetChange,
  SatisfactionChange,
  TraceChange,
} from '../../src/findings/what-if.ts';
import { showProof } from '../findings/findings-state.ts';
import { Prose } from '../findings/prose.tsx';
import { count } from '../../src/diagram/text.ts';
import { shortName } from '../ui/short-name.ts';
import type { Proof } from '../../src/findings/finding.ts';

interface Line {
  text: string;
  proof: Proof;
}

const MAX_LINES = 200;

function bareName(id: string): string {
  return id.slice(id.lastIndexOf('.') + 1);
}

function methodSetLine({ type, gained, lost }: MethodSetChange): Line {
  const phrases = Object.entries({ gains: gained, loses: lost })
    .filter(([, names]) => names.length > 0)
    .map(([verb, names]) => `${verb} \`${names.join(', ')}\``);
  return {
    text: `\`${bareName(type)}\` ${phrases.join(' and ')}`,
    proof: { view: 'embedding', type },
  };
}

function interfaceLine({ type, interface: iface, valueSatisfies }: SatisfactionChange): Line {
  const name = bareName(type);
  const isNeighbour =
    iface.slice(0, iface.lastIndexOf('.')) === type.slice(0, type.lastIndexOf('.'));
  const required = `\`${isNeighbour ? bareName(iface) : shortName(iface)}\``;
  return {
    text: valueSatisfies
      ? `\`${name}\` now satisfies ${required}`
      : `\`${name}\` no longer satisfies ${required}; only \`*${name}\` does`,
    proof: { view: 'interfaces', type, interface: iface },
  };
}

function traceLine({ entry, label, call, before, after, step }: TraceChange): Line {
  return {
    text: `From \`${label}\`, \`${call}\` now ${after} (before: ${before})`,
    proof: { view: 'dispatch', entry, stopAt: step ?? undefined },
  };
}

export function ChangeList({ changes }: { changes: Changes }): ReactElement {
  return (
    <div className="what-if-changes">
      <Column title="Method sets" lines={changes.methodSets.map(methodSetLine)} />
      <Column title="Interfaces" lines={changes.interfaces.map(interfaceLine)} />
      <Column
        title="Traces"
        lines={changes.traces.map(traceLine)}
        none={`No change from ${count(changes.entriesCompared, 'nearby function')}.`}
      />
    </div>
  );
}

function Column({
  title,
  lines,
  none = 'No change.',
}: {
  title: string;
  lines: Line[];
  none?: string;
}): ReactElement {
  return (
    <div role="group" aria-label={title}>
      <h3>{title}</h3>
      {lines.length === 0 && <p className="muted">{none}</p>}
      {lines.slice(0, MAX_LINES).map(({ text, proof }, index) => (
        <button key={index} type="button" onClick={() => showProof(proof)}>
          <Prose>{text}</Prose>
        </button>
      ))}
      {lines.length > MAX_LINES && <p className="muted">and {lines.length - MAX_LINES} more</p>}
    </div>
  );
}
