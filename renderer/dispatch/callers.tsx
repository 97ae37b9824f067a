import { useState, type ReactElement } from 'react';
import type { Caller } from '../../src/trace/step.ts';
import { showTrace, useQuery } from '../state/index.ts';
import { Badge, Button, QueryStatus } from '../ui/index.ts';
import './dispatch.css';
import { PositionLink } from '../source/position-link.tsx';

const PAGE = 20;
const RECEIVERS_SHOWN = 6;

/** Who calls a function or a method, and with which receivers. A click plays that call. */
export function Callers({ func }: { func: string }): ReactElement {
  const query = useQuery('callers', { func }, { background: true });
  const [shown, setShown] = useState(PAGE);
  const callers = query.loading ? undefined : query.data;
  return (
    <>
      <QueryStatus query={query} />
      {callers?.length === 0 && <p className="muted">No call in this project reaches it.</p>}
      <ul className="callers" aria-label="Callers">
        {callers?.slice(0, shown).map((caller) => (
          <CallerRow key={caller.pos} caller={caller} />
        ))}
      </ul>
      {callers && callers.length > shown && (
        <Button variant="link" onClick={() => setShown(shown + 5 * PAGE)}>
          {callers.length - shown} more
        </Button>
      )}
    </>
  );
}

function CallerRow({ caller }: { caller: Caller }): ReactElement {
  const { pos, callerLabel, written, receivers } = caller;
  const entry = caller.caller.replace(/\$.*/, '');
  return (
    <li>
      <div>
        <button
          type="button"
          className="truncate spacer mono"
          title={`Play this call from ${callerLabel}`}
          onClick={() => showTrace({ entry, step: pos })}
        >
          {callerLabel}
        </button>
        <PositionLink pos={pos} />
      </div>
      <code className="truncate muted" title={written}>
        {written}
      </code>
      <div className="step-badges">
        {receivers.slice(0, RECEIVERS_SHOWN).map(({ type, label, path, certainty }) => (
          <Badge key={type} tone={path.length > 0 ? 'promoted' : 'neutral'} title={type}>
            {certainty === 'certain' ? 'on' : 'maybe on'} {label}
            {path.length > 0 && `, through ${path.join('.')}`}
          </Badge>
        ))}
        {receivers.length > RECEIVERS_SHOWN && (
          <Badge>{receivers.length - RECEIVERS_SHOWN} more</Badge>
        )}
      </div>
    </li>
  );
}
