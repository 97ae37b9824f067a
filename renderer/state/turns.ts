/** After a click or a save every pane would ask and render at once. The diagram goes first. */
import { useState } from 'react';
import { create } from 'zustand';

/** A slow diagram keeps the engine busy anyway, and a hidden window paints no frames. */
const LONGEST_WAIT_MS = 250;
/** Later than this, the other panes would be seen to lag. */
const LONGEST_HOLD_MS = 100;
/** A painted frame has yet to be composited, for which it needs the same cores. */
const HAND_OVER_MS = 20;

let diagramShown: Promise<unknown> = Promise.resolve();

/** While `hold` is set, all but the diagram keeps showing the state from before. */
export const useTurns = create<{ hold: object | undefined }>(() => ({ hold: undefined }));

export function delay(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Holds other questions back until this answer has come, and has had a frame to be painted in. */
export function goFirst<Answer>(answer: Promise<Answer>): Promise<Answer> {
  const painted = answer.then(nextFrame).then(
    () => delay(HAND_OVER_MS),
    () => undefined,
  );
  diagramShown = Promise.race([painted, delay(LONGEST_WAIT_MS)]);
  return answer;
}

export async function afterDiagram(): Promise<void> {
  // The diagram's own effect may come later in the same commit.
  await Promise.resolve();
  await diagramShown;
}

/** Makes a change that only the diagram renders at once. The rest follows when that is painted. */
export function diagramFirst(change: () => void): void {
  releasePanes();
  const hold = {};
  useTurns.setState({ hold });
  change();
  void Promise.race([afterDiagram(), delay(LONGEST_HOLD_MS)]).then(
    () => useTurns.getState().hold === hold && releasePanes(),
  );
}

/** Call it before each input too, so that no control acts on the state from before. */
export function releasePanes(): void {
  if (useTurns.getState().hold) useTurns.setState({ hold: undefined });
}

/** For what stands round a diagram: `value`, once it is no longer the diagram's turn. */
export function useAfterDiagram<Value>(value: Value): Value {
  const [shown, setShown] = useState({ value });
  const waits = useTurns(({ hold }) => hold !== undefined && shown.value !== value);
  if (!waits && shown.value !== value) setShown({ value });
  return waits ? shown.value : value;
}
