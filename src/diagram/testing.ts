/** For tests: what a careful eye would find wrong with a scene. */
import { boxContains, boxesOverlap, encloses, flatten, inflate } from './geometry.ts';
import type { Box, Scene, SceneNode, TextShape } from './scene.ts';
import { edgeLabelSize } from './shapes.ts';
import { measureText } from './text.ts';

/** One line for each overlap, clipped text, stray edge or repeated id. */
export function layoutFaults(scene: Scene): string[] {
  const nodes = scene.nodes.filter(({ floating, decoration }) => !floating && !decoration);
  const labels = scene.edges.flatMap(({ id, label }) => {
    const size = label && edgeLabelSize(label.text, label.font);
    return label && size
      ? [
          {
            id: `the label of ${id}`,
            x: label.x - size.width / 2,
            y: label.y - size.height / 2,
            ...size,
          },
        ]
      : [];
  });
  const ids = [...scene.nodes, ...scene.edges, ...scene.groups].map(({ id }) => id);
  const page = inflate({ x: 0, y: 0, width: scene.width, height: scene.height }, 0.5);
  return [
    ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `${id} is repeated`),
    ...[...scene.nodes, ...scene.groups, ...labels]
      .filter((box) => !encloses(page, box))
      .map(({ id }) => `${id} is off the page`),
    ...overlaps([...nodes, ...labels]),
    ...overlaps(scene.groups),
    ...scene.groups.flatMap((group) =>
      nodes
        .filter((node) =>
          node.group === group.id ? !encloses(group, node) : boxesOverlap(group, node),
        )
        .map(({ id }) => `${id} is on the wrong side of ${group.id}`),
    ),
    ...scene.nodes.flatMap(textFaults),
    ...edgeFaults(scene, nodes),
  ];
}

function overlaps(boxes: readonly (Box & { id: string })[]): string[] {
  return boxes.flatMap((box, index) =>
    boxes
      .slice(0, index)
      .filter((other) => boxesOverlap(box, other, -0.1))
      .map((other) => `${box.id} overlaps ${other.id}`),
  );
}

function textFaults(node: SceneNode): string[] {
  const runs = node.shapes
    .filter((shape): shape is TextShape => shape.kind === 'text')
    .map(({ x, y, text, font, size }) => ({
      id: `"${text}" of ${node.id}`,
      x,
      y: y - size * 0.75,
      width: measureText(text, font, size),
      height: size,
    }));
  const inside = inflate({ ...node, x: 0, y: 0 }, 0.1);
  return [
    ...runs.filter((run) => !encloses(inside, run)).map(({ id }) => `${id} is clipped`),
    ...overlaps(runs),
  ];
}

function edgeFaults({ edges }: Scene, nodes: readonly SceneNode[]): string[] {
  return edges.flatMap(({ id, from, to, route }) => {
    const line = flatten(route);
    const touches = (end: string, at: number): boolean =>
      nodes.some((node) => node.id === end && boxContains(inflate(node, 1), line.at(at)!));
    const crossed = nodes.filter((node) =>
      line.some((point) => boxContains(inflate(node, -1), point)),
    );
    return [
      ...(touches(from, 0) && touches(to, -1) ? [] : [`${id} does not join its ends`]),
      ...crossed.map((node) => `${id} passes through ${node.id}`),
    ];
  });
}
