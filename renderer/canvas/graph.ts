/** The Cytoscape instance behind a canvas: it picks nodes and runs the camera. */
import cytoscape, { type Core, type NodeSingular } from 'cytoscape';
import { ZOOM_RANGE } from './camera.ts';
import { drawOnDemand, replaceDrawing } from './frames.ts';

/**
 * Cytoscape's own nodes have one label in one font, and are cached as bitmaps that blur when
 * zoomed. So it draws nothing, and calls `onFrame` where it would have.
 */
export function createGraph(container: HTMLElement, onFrame: () => void): Core {
  drawOnDemand();
  const graph = cytoscape({
    container,
    layout: { name: 'preset', fit: false },
    minZoom: ZOOM_RANGE.min,
    maxZoom: ZOOM_RANGE.max,
    boxSelectionEnabled: false,
    autoungrabify: true,
    autounselectify: true,
    style: [
      {
        selector: 'node',
        style: {
          shape: 'rectangle',
          width: 'data(width)',
          height: 'data(height)',
          'z-index': (node: NodeSingular): number => node.data('order'),
        },
      },
      { selector: 'core', style: { 'active-bg-opacity': 0 } as cytoscape.Css.Core },
    ],
  });
  replaceDrawing(graph, onFrame);
  return graph;
}
