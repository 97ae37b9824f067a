import type { Scene, SceneEdge, SceneNode } from '../../diagram/scene.ts';

export interface OutlineNode {
  /** Safe as an identifier in every format. */
  name: string;
  label: string;
  details: string[];
}

export interface OutlineEdge extends Pick<SceneEdge, 'style'> {
  from: string;
  to: string;
  label: string;
}

/** A scene without its geometry: what the diagram languages can say. */
export interface Outline {
  kind: Scene['kind'];
  title: string | undefined;
  groups: { name: string; label: string; nodes: OutlineNode[] }[];
  /** The nodes that are in no group. */
  nodes: OutlineNode[];
  edges: OutlineEdge[];
  notes: string[];
}

export function outlineOf(scene: Scene, withTitle: boolean): Outline {
  const touched = new Set(scene.edges.flatMap(({ from, to }) => [from, to]));
  const isSequence = scene.kind === 'sequence';
  const drawn = scene.nodes.filter(
    (node) => touched.has(node.id) || (!isSequence && !node.floating && !node.decoration),
  );
  const names = new Map(drawn.map(({ id }, index) => [id, `n${index + 1}`]));
  const groups = isSequence ? [] : scene.groups;
  const outlineNode = ({ id, label, details = [] }: SceneNode): OutlineNode => ({
    name: names.get(id) ?? '',
    label: oneLine(label),
    details: details.map(oneLine),
  });
  return {
    kind: scene.kind,
    title: withTitle ? oneLine(scene.title) : undefined,
    groups: groups.map(({ id, label }, index) => ({
      name: `g${index + 1}`,
      label: oneLine(label),
      nodes: drawn.filter((node) => node.group === id).map(outlineNode),
    })),
    nodes: drawn.filter((node) => !groups.some(({ id }) => id === node.group)).map(outlineNode),
    edges: scene.edges.flatMap((edge) => {
      const [from, to] = [names.get(edge.from), names.get(edge.to)];
      const label = oneLine(edge.caption ?? edge.label?.text ?? '');
      return from && to ? [{ from, to, label, style: edge.style }] : [];
    }),
    notes: (scene.notes ?? []).map(oneLine),
  };
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
