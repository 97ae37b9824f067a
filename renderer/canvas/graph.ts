/** The Cytoscape instance behind a canvas: it holds the graph, picks nodes and runs the camera. */
import cytoscape, { type Core, type ElementDefinition, type NodeSingular } from 'cytoscape';
import { centreOf } from '../../src/diagram/geometry.ts';
import type { Scene } from '../../src/diagram/scene.ts';
import { ZOOM_RANGE } from './camera.ts';
import { drawOnDemand, replaceDrawing } from './frames.ts';

/** Badges stick out over a node's top. */
const PICKING_MARGIN = 10;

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
      { selector: 'edge', style: { 'curve-style': 'haystack', events: 'no' } },
      { selector: 'core', style: { 'active-bg-opacity': 0 } as cytoscape.Css.Core },
    ],
  });
  replaceDrawing(graph, onFrame);
  return graph;
}

/** Makes the graph's elements those of the scene, touching only what differs. */
export function syncGraph(graph: Core, scene: Scene): void {
  const nodes = scene.nodes.filter((node) => !node.decoration);
  const ids = new Set(nodes.map(({ id }) => id));
  const edges = new Map(
    scene.edges
      .filter(({ from, to }) => ids.has(from) && ids.has(to))
      .map((edge) => [edge.id, edge]),
  );
  graph.batch(() => {
    graph.remove(
      graph.edges().filter((edge) => {
        const wanted = edges.get(edge.id());
        return wanted?.from !== edge.data('source') || wanted?.to !== edge.data('target');
      }),
    );
    graph.remove(graph.nodes().filter((node) => !ids.has(node.id())));
    const added: ElementDefinition[] = [];
    nodes.forEach((node, index) => {
      const data = {
        id: node.id,
        width: node.width,
        height: node.height + PICKING_MARGIN,
        order: index + (node.floating ? nodes.length : 0),
      };
      const position = centreOf(node);
      const known = graph.getElementById(node.id);
      if (known.empty()) {
        added.push({ group: 'nodes', data, position, pannable: true });
      } else {
        known.position(position);
        if (Object.entries(data).some(([key, value]) => known.data(key) !== value))
          known.data(data);
      }
    });
    for (const { id, from, to } of edges.values()) {
      if (graph.getElementById(id).empty())
        added.push({ group: 'edges', data: { id, source: from, target: to } });
    }
    graph.add(added);
  });
}
