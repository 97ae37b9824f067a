/** Cytoscape asks for every frame, for ever. That keeps an idle window busy, and makes a change wait. */
import cytoscape, { type Core } from 'cytoscape';

/** The private parts of Cytoscape's canvas renderer that its frame loop uses. */
interface FrameLoop {
  readonly cy: Core;
  readonly destroyed?: boolean;
  readonly beforeRenderCallbacks: readonly { fn(willDraw: boolean, time: number): void }[];
  requestedFrame?: boolean;
  startRenderLoop(): void;
  redraw(): void;
  render(): void;
}

function redraw(this: FrameLoop): void {
  if (this.requestedFrame) return;
  this.requestedFrame = true;
  requestAnimationFrame((time) => {
    if (this.destroyed) return;
    // These step the camera's animation, whose changes this same frame shows.
    for (const { fn } of this.beforeRenderCallbacks) fn(true, time);
    this.requestedFrame = false;
    this.render();
    if (this.cy.animated()) this.redraw();
  });
}

/** From now on, a graph asks for a frame only when it has changed or is moving. */
export function drawOnDemand(): void {
  const extension = cytoscape as unknown as (kind: string, name: string) => { prototype: object };
  const loop: Partial<FrameLoop> = extension('renderer', 'canvas').prototype;
  if (!loop.startRenderLoop) throw new Error('This version of Cytoscape has another frame loop.');
  Object.assign(loop, { startRenderLoop: (): void => undefined, redraw });
}

export function replaceDrawing(graph: Core, draw: () => void): void {
  (graph as unknown as { renderer(): FrameLoop }).renderer().render = draw;
}
