/** After a click or a save every pane asks at once. The diagram goes first, and is painted first. */

/** A slow diagram keeps the engine busy anyway, and a hidden window paints no frames. */
const LONGEST_WAIT_MS = 250;

let diagramShown: Promise<unknown> = Promise.resolve();

function delay(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Holds other questions back until this answer has come, and React has had a frame to draw it. */
export function goFirst<Answer>(answer: Promise<Answer>): Promise<Answer> {
  const painted = answer.then(nextFrame).then(nextFrame, () => undefined);
  diagramShown = Promise.race([painted, delay(LONGEST_WAIT_MS)]);
  return answer;
}

export async function afterDiagram(extraMs: number = 0): Promise<void> {
  // The diagram's own effect may come later in the same commit.
  await (extraMs > 0 ? delay(extraMs) : undefined);
  await diagramShown;
}
