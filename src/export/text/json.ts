import type { Box, Scene } from '../../diagram/scene.ts';
import { round } from '../../diagram/shapes.ts';

/** What every JSON document says besides its content. */
export interface JsonHeader {
  view: string;
  problems: readonly { pos: string; message: string }[];
}

/** The meaning and the positions of a scene. Its shapes stay out, so that the look may change. */
export function writeJson(scene: Scene, { view, problems }: JsonHeader): string {
  const document = {
    schema: 1,
    view,
    title: scene.title,
    width: round(scene.width),
    height: round(scene.height),
    groups: scene.groups.map((group) => ({ id: group.id, label: group.label, ...place(group) })),
    nodes: scene.nodes
      .filter((node) => !node.decoration)
      .map((node) => {
        const { id, label, ref = null, group = null, details = [], description } = node;
        return { id, label, ref, group, details, description, ...place(node) };
      }),
    edges: scene.edges.map(({ id, from, to, caption, label, ref = null, description }) => {
      return { id, from, to, label: caption ?? label?.text ?? '', ref, description };
    }),
    notes: scene.notes ?? [],
    problems: problems.map(({ pos, message }) => ({ pos, message })),
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function place({ x, y, width, height }: Box): Box {
  return { x: round(x), y: round(y), width: round(width), height: round(height) };
}
