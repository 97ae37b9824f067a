import cytoscape from 'cytoscape';
import { expect, test } from 'vitest';
import { NodeFeed } from './node-feed.ts';

const node = (id, x, more = {}) => ({ id, x, y: 0, width: 80, height: 40, ...more });
const row = (count) => ({ nodes: Array.from({ length: count }, (_, n) => node(`n${n}`, n * 100)) });

function feedAndGraph() {
  const graph = cytoscape({ headless: true });
  return { graph, nodes: new NodeFeed(graph), ids: () => graph.nodes().map((each) => each.id()) };
}

test('the first move over a large scene adds the node under the pointer and few others', () => {
  const { nodes, ids } = feedAndGraph();
  const scene = row(500);
  nodes.feed(scene, { x: 30_010, y: 10 });
  expect(ids()[0]).toBe('n300');
  expect(ids().length).toBeLessThan(20);

  nodes.feed(scene, { x: 49_970, y: 10 });
  expect(ids()).toContain('n499');
  for (let move = 0; move < 50; move++) nodes.feed(scene, { x: 0, y: 0 });
  expect(ids()).toHaveLength(500);
});

test('a new scene keeps the nodes that stand still, and leaves nothing stale to be picked', () => {
  const { graph, nodes, ids } = feedAndGraph();
  const pointer = { x: 0, y: 0 };
  nodes.feed({ nodes: [node('still', 0), node('moved', 100), node('gone', 200)] }, pointer);
  const still = graph.getElementById('still');

  const label = node('label', 0, { decoration: true });
  nodes.feed({ nodes: [node('still', 0), node('moved', 300), label] }, pointer);
  expect(ids()).toEqual(['still', 'moved']);
  expect(still.removed()).toBe(false);
  expect(graph.getElementById('moved').position()).toEqual({ x: 340, y: 20 });
});

test('a floating node is picked before the nodes under it', () => {
  const { graph, nodes } = feedAndGraph();
  nodes.feed({ nodes: [node('card', 0, { floating: true }), node('under', 0)] }, { x: 0, y: 0 });
  const orderOf = (id) => graph.getElementById(id).data('order');
  expect(orderOf('card')).toBeGreaterThan(orderOf('under'));
});
