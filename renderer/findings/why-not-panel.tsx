import { useState, type ReactElement } from 'react';
import type { NearMiss } from '../../src/findings/why-not-table.ts';
import { useQuery } from '../state/index.ts';
import { Button, QueryStatus, SymbolPicker } from '../ui/index.ts';
import { shortName } from '../ui/short-name.ts';
import { WhyNotRows } from './why-not-rows.tsx';

const MAX_SUGGESTIONS = 4;

interface WhyNotPanelProps {
  type: string;
  /** Without one, the user picks the other half of the pair. */
  interface?: string;
}

export function WhyNotPanel({ type, interface: iface }: WhyNotPanelProps): ReactElement {
  return iface === undefined ? (
    <Chooser key={type} subject={type} />
  ) : (
    <Table type={type} iface={iface} />
  );
}

function Table({ type, iface }: { type: string; iface: string }): ReactElement {
  const query = useQuery('whyNot', { type, interface: iface });
  return (
    <>
      <QueryStatus query={query} />
      {query.data && <WhyNotRows table={query.data} />}
    </>
  );
}

function Chooser({ subject }: { subject: string }): ReactElement {
  const [other, setOther] = useState<string>();
  const near = useQuery('nearMisses', { type: subject }).data;
  const isInterface = near?.isInterface ?? false;
  const otherOf = (miss: NearMiss): string => (isInterface ? miss.type : miss.interface);
  return (
    <div className="why-not-chooser">
      <SymbolPicker
        label={isInterface ? 'Check a type against this interface' : 'Check against an interface'}
        placeholder={isInterface ? 'Pick any type' : 'Pick any interface'}
        kinds={[isInterface ? 'type' : 'interface']}
        value={other && shortName(other)}
        onPick={({ id }) => setOther(id)}
      />
      {near && near.misses.length > 0 && (
        <ul className="near-misses" aria-label="Near misses">
          {near.misses.slice(0, MAX_SUGGESTIONS).map((miss) => (
            <li key={otherOf(miss)}>
              <Button variant="link" title={otherOf(miss)} onClick={() => setOther(otherOf(miss))}>
                <span className="truncate">{shortName(otherOf(miss))}</span>
              </Button>
              <span className="muted">{miss.label}</span>
            </li>
          ))}
        </ul>
      )}
      {other !== undefined && (
        <Table
          key={other}
          type={isInterface ? other : subject}
          iface={isInterface ? subject : other}
        />
      )}
    </div>
  );
}
