/** Shows one scene after another in a Cytoscape canvas. It knows nothing of React. */
import type { Core, EventObject } from 'cytoscape';
import type { Box, Point, Scene, Size } from '../../src/diagram/scene.ts';
import { THEMES, type ThemeName } from '../../src/diagram/theme.ts';
import { fitted, opening, revealing, toScene, toScreen, visibleBox, zoomed } from './camera.ts';
import type { Camera, SceneCanvasHandle } from './canvas-props.ts';
import { Display, type Marks } from './display.ts';
import { createGraph } from './graph.ts';
import { hitAt, neighboursOf, type Hit } from './hits.ts';
import { prefersStillness } from './motion.ts';
import { NodeFeed } from './node-feed.ts';
import { loadFonts, Painter } from './paint.ts';
import { Surface } from './surface.ts';

const GLIDE_MS = 240;
const EDGE_TOLERANCE = 6;
const CAMERAS_KEPT = 100;

export type Gesture = 'hover' | 'tap' | 'double-tap' | 'menu';

export interface Framing {
  cameraKey: string;
  subject: string | undefined;
  home: Box | undefined;
  leastZoom: number | undefined;
  keepFitted: boolean;
}

/** Cameras that the user has moved, by key, so that going back shows a view as it was left. */
const cameras = new Map<string, Camera>();

export class Viewport implements SceneCanvasHandle {
  private readonly graph: Core;
  private readonly surface: Surface;
  private isPainted = false;
  private paintedRatio = devicePixelRatio;
  private readonly resizes: ResizeObserver;
  private display: Display | undefined;
  private framing: Framing | undefined;
  private theme: ThemeName = 'light';
  private marks: Marks = {
    selected: new Set(),
    hovered: undefined,
    cursor: undefined,
    spotlight: undefined,
  };
  private glideStart = -Infinity;
  /** Where an animated camera is going. */
  private destination: Camera | undefined;
  /** The camera is as the picture opened, so it follows the size of the canvas. */
  private isUntouched = true;
  /** The node that was acted on last, which stays where it is when the scene changes. */
  private anchor: string | undefined;

  constructor(
    container: HTMLElement,
    onGesture: (gesture: Gesture, hit: Hit | undefined, at: Point) => void,
  ) {
    this.graph = createGraph(container, () => this.paint());
    this.surface = new Surface(container);
    this.graph.on('viewport', () => (this.isPainted = false));
    const gestures: Record<string, Gesture> = {
      mousemove: 'hover',
      tap: 'tap',
      dbltap: 'double-tap',
      cxttap: 'menu',
    };
    for (const [name, gesture] of Object.entries(gestures)) {
      this.graph.on(name, (event) => {
        const mouse = event.originalEvent;
        const isOnCanvas = mouse.target instanceof Node && container.contains(mouse.target);
        const isDragging = gesture === 'hover' && mouse.buttons !== 0;
        onGesture(gesture, isOnCanvas && !isDragging ? this.hitOf(event) : undefined, {
          x: mouse.clientX,
          y: mouse.clientY,
        });
      });
    }
    this.graph.on('dragpan scrollzoom pinchzoom', () => {
      this.stopCamera();
      this.isUntouched = false;
      onGesture('hover', undefined, { x: 0, y: 0 });
    });
    const nodes = new NodeFeed(this.graph);
    const feed = ({ clientX, clientY }: PointerEvent): void => {
      if (!this.display || this.graph.destroyed()) return;
      const { left, top } = container.getBoundingClientRect();
      const pointer = toScene(this.getCamera(), { x: clientX - left, y: clientY - top });
      nodes.feed(this.display.scene, pointer);
    };
    for (const input of ['pointermove', 'pointerdown'] as const) {
      container.addEventListener(input, feed, { capture: true });
    }
    this.resizes = new ResizeObserver(() => this.resize());
    this.resizes.observe(container);
    void loadFonts().then(() => this.redraw());
  }

  destroy(): void {
    this.rememberCamera();
    this.resizes.disconnect();
    this.graph.destroy();
    this.surface.remove();
  }

  show(scene: Scene, framing: Framing): void {
    const earlier = this.display;
    const isSameView = framing.cameraKey === this.framing?.cameraKey;
    const isSameSubject = framing.subject === this.framing?.subject;
    if (isSameView && scene === earlier?.scene) return;
    if (!isSameView) this.rememberCamera();
    const before = this.getCamera();
    const display = new Display(scene);
    this.display = display;
    this.framing = framing;
    if (!earlier) this.graph.resize();

    const shift = isSameView && earlier ? this.shiftBetween(earlier, display) : undefined;
    if (!shift || (framing.keepFitted && this.isUntouched && !this.anchor)) {
      const remembered = isSameView ? undefined : cameras.get(framing.cameraKey);
      this.isUntouched = !remembered;
      this.jumpTo(remembered ?? this.openingOf(scene));
    } else if (shift.x !== 0 || shift.y !== 0) {
      this.jumpTo({ ...before, pan: toScreen(before, shift) });
    }
    if (isSameView && this.anchor) this.isUntouched = false;
    this.anchor = undefined;

    const after = this.getCamera();
    const carry = (point: Point): Point => toScene(after, toScreen(before, point));
    const glides =
      earlier &&
      isSameSubject &&
      !prefersStillness() &&
      display.glideFrom(earlier, this.progress, carry);
    this.glideStart = glides ? performance.now() : -Infinity;
    this.redraw();
    // Once the marks have come too, in the time that is left until the next frame.
    if (!glides) queueMicrotask(() => this.paint());
  }

  /** Keeps this node, or the one that a "12 more" node hangs from, still through the next change. */
  holdStill({ id, ref }: Hit): void {
    const isStub = this.display?.nodes.get(id)?.ref?.kind === 'expand';
    const [neighbour] = isStub ? neighboursOf(this.display!.scene, id) : [];
    this.anchor =
      ref?.kind === 'expand' || ref?.kind === 'collapse' ? (neighbour ?? id) : undefined;
  }

  setLook(theme: ThemeName, marks: Marks): void {
    this.theme = theme;
    this.marks = marks;
    this.redraw();
  }

  /** Calls back whenever the camera or the size changes, until the returned function is called. */
  watch(listener: () => void): () => void {
    this.graph.on('viewport resize', listener);
    return () => void this.graph.off('viewport resize', listener);
  }

  get size(): Size {
    return { width: this.graph.width(), height: this.graph.height() };
  }

  getCamera(): Camera {
    return { zoom: this.graph.zoom(), pan: { ...this.graph.pan() } };
  }

  setCamera(camera: Camera): void {
    this.isUntouched = false;
    this.jumpTo(camera);
  }

  fit(): void {
    if (this.display) this.flyTo(fitted(this.display.scene, this.size));
  }

  zoomBy(factor: number): void {
    this.flyTo(zoomed(this.destination ?? this.getCamera(), factor, this.size));
  }

  reset(): void {
    if (!this.display) return;
    this.flyTo(this.openingOf(this.display.scene));
    this.isUntouched = true;
  }

  reveal(box: Box, minZoom?: number): void {
    const from = this.destination ?? this.getCamera();
    const to = revealing(from, box, this.display?.scene ?? box, this.size, minZoom);
    if (to.zoom !== from.zoom || Math.hypot(to.pan.x - from.pan.x, to.pan.y - from.pan.y) > 1)
      this.flyTo(to);
  }

  private openingOf(scene: Scene): Camera {
    return opening(scene, this.size, this.framing?.home, this.framing?.leastZoom);
  }

  private flyTo(camera: Camera): void {
    if (prefersStillness()) return this.setCamera(camera);
    this.isUntouched = false;
    this.stopCamera();
    this.destination = camera;
    this.graph.animate(camera, {
      duration: GLIDE_MS,
      easing: 'ease-out',
      complete: () => (this.destination = undefined),
    });
    this.redraw();
  }

  private jumpTo(camera: Camera): void {
    this.stopCamera();
    this.graph.viewport(camera);
  }

  private stopCamera(): void {
    if (this.destination) this.graph.stop(true);
    this.destination = undefined;
  }

  private rememberCamera(): void {
    if (!this.framing) return;
    cameras.delete(this.framing.cameraKey);
    if (!this.isUntouched)
      cameras.set(this.framing.cameraKey, this.destination ?? this.getCamera());
    if (cameras.size > CAMERAS_KEPT) cameras.delete(cameras.keys().next().value!);
  }

  private resize(): void {
    this.graph.resize();
    if (this.display && this.isUntouched) this.jumpTo(this.openingOf(this.display.scene));
    this.redraw();
    // This frame's callbacks have run, and it must not show the picture at its old size.
    this.paint();
  }

  /** How far to pan for a node of both scenes to stay where it is; nothing if they share none. */
  private shiftBetween(earlier: Display, later: Display): Point | undefined {
    const steady = [...later.nodes.values()].filter(
      ({ id, floating }) => !floating && earlier.nodes.has(id),
    );
    const now = steady.find(({ id }) => id === this.anchor) ?? steady[0];
    const was = now && earlier.nodes.get(now.id);
    return now && was && { x: was.x - now.x, y: was.y - now.y };
  }

  private hitOf({ target, position }: EventObject): Hit | undefined {
    if (!this.display) return undefined;
    const node = target === this.graph ? undefined : this.display.nodes.get(target.id());
    return hitAt(this.display.scene, position, node, EDGE_TOLERANCE / this.graph.zoom());
  }

  private get progress(): number {
    return 1 - (1 - Math.min(1, (performance.now() - this.glideStart) / GLIDE_MS)) ** 3;
  }

  private redraw(): void {
    this.isPainted = false;
    if (!this.graph.destroyed()) this.graph.forceRender();
  }

  private paint(): void {
    if (this.graph.destroyed() || (this.isPainted && this.paintedRatio === devicePixelRatio))
      return;
    const { progress, size, marks } = this;
    const camera = this.getCamera();
    this.surface.draw(size, camera, (context) => {
      const painter = new Painter(context, THEMES[this.theme], camera.zoom);
      this.display?.paint(painter, visibleBox(camera, size), progress, marks);
    });
    this.isPainted = true;
    this.paintedRatio = devicePixelRatio;
    if (progress < 1) this.redraw();
  }
}
