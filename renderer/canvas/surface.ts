/** The canvas element that a scene is painted on. */
import type { Size } from '../../src/diagram/scene.ts';
import { useApp } from '../state/store.ts';
import type { Camera } from './canvas-props.ts';

/** A new bitmap costs more than a picture, so there is room for a note or a legend row to come and go. */
const SPARE = 64;

export class Surface {
  private readonly canvas = document.createElement('canvas');
  private ratio = 0;
  private readonly context: CanvasRenderingContext2D;

  constructor(container: HTMLElement) {
    // Without a GPU, Chromium otherwise allocates a new bitmap for every frame: two thirds of its cost.
    const desynchronized = useApp.getState().drawsInSoftware;
    this.context = this.canvas.getContext('2d', { desynchronized })!;
    this.canvas.className = 'canvas-picture';
    container.append(this.canvas);
  }

  /** Clears the canvas, and calls `paint` with it set to the scene's coordinates. */
  draw(
    size: Size,
    { zoom, pan }: Camera,
    paint: (context: CanvasRenderingContext2D) => void,
  ): void {
    const { canvas, context } = this;
    const ratio = devicePixelRatio;
    this.cover(size, ratio);
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.save();
    context.setTransform(zoom * ratio, 0, 0, zoom * ratio, pan.x * ratio, pan.y * ratio);
    paint(context);
    context.restore();
  }

  remove(): void {
    this.canvas.remove();
  }

  private cover(size: Size, ratio: number): void {
    const { canvas } = this;
    const fits = (side: keyof Size): boolean => {
      const spare = canvas[side] / ratio - size[side];
      return spare >= 0 && spare <= 2 * SPARE;
    };
    if (ratio === this.ratio && fits('width') && fits('height')) return;
    this.ratio = ratio;
    for (const side of ['width', 'height'] as const) {
      canvas[side] = Math.ceil((size[side] + SPARE) * ratio);
      canvas.style[side] = `${canvas[side] / ratio}px`;
    }
  }
}
