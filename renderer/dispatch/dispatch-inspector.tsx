import { Route } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { callsAt } from '../../src/diagram/dispatch/playback.ts';
import type { PlacedCall, Storyboard } from '../../src/diagram/dispatch/storyboard.ts';
import { Button, EmptyState, Keys, VirtualList } from '../ui/index.ts';
import { describeCall } from '../../src/diagram/dispatch/card-content.ts';
import { seekCall, usePlayer } from './player-state.ts';
import { CallNumber, StepDetails } from './step-details.tsx';

const INDENT = 10;
const DEEPEST_INDENT = 8;

export function DispatchInspector(): ReactElement {
  const board = usePlayer((state) => state.board);
  const position = usePlayer((state) => state.position);
  if (!board) return <EmptyState icon={Route} title="No trace yet" />;
  const calls = callsAt(board, position);
  return (
    <div className="pane dispatch-inspector">
      <div className="scroll" tabIndex={0} role="group" aria-label="Current step">
        {calls.length === 0 && <Summary board={board} />}
        {calls.map((call) => (
          <StepDetails key={`${call.side} of ${board.sides.length}`} board={board} call={call} />
        ))}
      </div>
      <StepList board={board} current={calls[0]} />
    </div>
  );
}

function Summary({ board: { scene, comparison } }: { board: Storyboard }): ReactElement {
  const [difference] = comparison?.calls ?? [];
  return (
    <div className="step-head">
      <h2>{scene.title}</h2>
      <p>{scene.subtitle}</p>
      {difference !== undefined && (
        <Button onClick={() => seekCall(difference)}>Go to the first difference</Button>
      )}
      <p className="muted">
        <Keys shortcut="Space" /> plays and <Keys shortcut="Right" /> steps. Click a call to see why
        it goes where it does.
      </p>
    </div>
  );
}

function StepList({
  board,
  current,
}: {
  board: Storyboard;
  current: PlacedCall | undefined;
}): ReactElement {
  const calls = useMemo(
    () =>
      Object.values(board.calls)
        .filter(({ role }) => role !== 'more')
        .toSorted((a, b) => a.side - b.side),
    [board],
  );
  return (
    <div className="step-list">
      <h3>Calls in order</h3>
      <VirtualList
        label="Calls in order"
        items={calls}
        itemKey={({ id }) => id}
        selectedKey={current?.id}
        onActivate={({ id }) => seekCall(id)}
        itemProps={(call) => ({ title: describeCall(call) })}
      >
        {(call) => (
          <>
            <span style={{ flex: 'none', width: Math.min(call.depth, DEEPEST_INDENT) * INDENT }} />
            <CallNumber call={call} />
            <code className="truncate">
              {call.step.panic ? `panic in ${call.step.written}` : call.step.label}
            </code>
            {call.parent === null && board.sides.length > 1 && (
              <span className="muted">{call.side === 0 ? 'left' : 'right'}</span>
            )}
          </>
        )}
      </VirtualList>
    </div>
  );
}
