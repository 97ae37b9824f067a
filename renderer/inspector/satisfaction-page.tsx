import type { ReactElement } from 'react';
import { WhyNotPanel } from '../findings/why-not-panel.tsx';
import { goTo } from '../state/index.ts';
import { Button, Section } from '../ui/index.ts';
import { shortName } from '../ui/short-name.ts';

function TypeButton({ id, beside }: { id: string; beside: string }): ReactElement {
  const shared = beside.slice(0, beside.lastIndexOf('.') + 1);
  const rest = id.slice(shared.length);
  const name = id.startsWith(shared) && !rest.includes('.') ? rest : shortName(id);
  return (
    <Button variant="link" title={id} onClick={() => goTo({ kind: 'type', id })}>
      <span className="truncate">{name}</span>
    </Button>
  );
}

/** An edge of the Interfaces view: which method meets each requirement, and where it comes from. */
export function SatisfactionPage({ type, iface }: { type: string; iface: string }): ReactElement {
  return (
    <div className="scroll">
      <div className="inspector-heading">
        <h2 className="inspector-pair">
          <TypeButton id={type} beside={iface} />
          <span className="muted">as</span>
          <TypeButton id={iface} beside={type} />
        </h2>
      </div>
      <Section title="Required methods">
        <WhyNotPanel key={`${type} ${iface}`} type={type} interface={iface} />
      </Section>
    </div>
  );
}
