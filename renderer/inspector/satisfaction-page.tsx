import type { ReactElement } from 'react';
import { WhyNotPanel } from '../findings/why-not-panel.tsx';
import { goTo } from '../state/index.ts';
import { Button, Section } from '../ui/index.ts';
import { shortName } from '../ui/short-name.ts';

function TypeButton({ id }: { id: string }): ReactElement {
  return (
    <Button variant="link" title={id} onClick={() => goTo({ kind: 'type', id })}>
      <span className="truncate">{shortName(id)}</span>
    </Button>
  );
}

/** An edge of the Interfaces view: which method meets each requirement, and where it comes from. */
export function SatisfactionPage({ type, iface }: { type: string; iface: string }): ReactElement {
  return (
    <div className="scroll">
      <div className="inspector-heading">
        <h2 className="inspector-pair">
          <TypeButton id={type} />
          <span className="muted">as</span>
          <TypeButton id={iface} />
        </h2>
      </div>
      <Section title="Required methods">
        <WhyNotPanel key={`${type} ${iface}`} type={type} interface={iface} />
      </Section>
    </div>
  );
}
