import type { ReactNode, Ref } from 'react';
import type { Box, Point, Scene, SceneRef } from '../../src/diagram/scene.ts';
import type { ThemeName } from '../../src/diagram/theme.ts';

/** The scene's point p is drawn at `p * zoom + pan`. */
export interface Camera {
  zoom: number;
  pan: Point;
}

/** What is under the pointer or the keyboard cursor. */
export interface CanvasTarget {
  /** The id of the node, edge or group. */
  id: string;
  /** The part's ref if a part was hit, or else the element's. */
  ref: SceneRef | undefined;
}

export interface CanvasMenuItem {
  label: string;
  /** The gesture that does the same, such as "Double-click". Items with one are listed on hover. */
  gesture?: string;
  run(): void;
}

export interface SceneCanvasHandle {
  fit(): void;
  /** Multiplies the zoom, round the middle of the canvas. */
  zoomBy(factor: number): void;
  getCamera(): Camera;
  setCamera(camera: Camera): void;
  /** Centres on a box of the scene unless it is in view, at `minZoom` or more if it fits so. */
  reveal(box: Box, minZoom?: number): void;
  /** Goes back to the camera that the picture opened with. */
  reset(): void;
}

export interface SceneCanvasProps {
  scene: Scene;
  theme: ThemeName;
  /** The accessible name, such as "Embedding diagram". */
  label: string;
  /** The camera is kept while this stays the same. A new key restores its last camera, or fits. */
  cameraKey: string;
  /** A node's id means the same, and so its card glides, only while this stays the same. */
  subject?: string;
  /** What to start on where the whole scene would be too small to read. Default: its top left. */
  home?: Box;
  /** The zoom below which a scene counts as too small to read. Default: 0.5. */
  leastZoom?: number;
  /** Fit each new scene, until the user moves the camera. */
  keepFitted?: boolean;
  /** Leave the arrows and Space to the app, unless the canvas was reached with Tab. */
  sharesKeys?: boolean;
  /** Ids of the nodes and edges that get the selection ring, and the `partKey`s of their parts. */
  selected?: readonly string[];
  /** A click or Space; `undefined` for the background or Escape. */
  onSelect?(target: CanvasTarget | undefined): void;
  /** A double click or Enter. */
  onActivate?(target: CanvasTarget): void;
  /** The context menu of a target, or of the background. */
  menuFor?(target: CanvasTarget | undefined): CanvasMenuItem[];
  /** Hovering a node fades all but its neighbours. */
  spotlight?: boolean;
  /** SVG elements drawn over the scene, in its coordinates. They take no pointer events. */
  overlay?: ReactNode;
  ref?: Ref<SceneCanvasHandle>;
}
