/** Adds finding badges to a finished scene, so that the diagram never waits for the findings. Pure. */
import { ruleSummaries, type Badge, type Severity } from '../findings/finding.ts';
import type { LegendEntry, Point, Scene, SceneNode, Shape } from './scene.ts';
import { centredText } from './structure/marks.ts';
import { count } from './text.ts';
import type { ColorRole } from './theme.ts';

const RADIUS = 8;
/** From the node's right side, clear of a card's chevron. */
const INSET = 32;
const COLORS: Record<Severity, ColorRole> = { error: 'danger', warning: 'warning', note: 'named' };

/** `badges` is by type and function id. */
export function withBadges(
  scene: Scene,
  badges: Readonly<Record<string, Badge>>,
  subjectOf: (node: SceneNode) => string | undefined = typeOf,
): Scene {
  const used = new Set<Severity>();
  const nodes = scene.nodes.map((node) => {
    const subject = subjectOf(node) ?? '';
    const badge = Object.hasOwn(badges, subject) ? badges[subject] : undefined;
    if (!badge) return node;
    used.add(badge.severity);
    return badged(node, subject, badge);
  });
  if (used.size === 0) return scene;
  const legend = [...used].map((severity): LegendEntry => ({
    label: severity,
    shapes: badgeShapes(severity, 1, { x: 10, y: 8 }),
    width: 20,
  }));
  return { ...scene, nodes, legend: [...scene.legend, ...legend] };
}

function typeOf({ ref }: SceneNode): string | undefined {
  return ref?.kind === 'type' ? ref.id : undefined;
}

function badged(
  node: SceneNode,
  subject: string,
  { severity, count: amount, rules }: Badge,
): SceneNode {
  const centre = { x: node.width - INSET, y: -1 };
  const description = [
    count(amount, 'finding'),
    ...rules.map((rule) => `${rule}: ${ruleSummaries[rule]}`),
  ].join('\n');
  const box = { x: centre.x - RADIUS, y: centre.y - RADIUS, width: 2 * RADIUS, height: 2 * RADIUS };
  return {
    ...node,
    shapes: [...node.shapes, ...badgeShapes(severity, amount, centre)],
    parts: [...(node.parts ?? []), { ...box, ref: { kind: 'findings', subject }, description }],
    description: `${node.description}\n${count(amount, 'finding')}: ${rules.join(', ')}`,
  };
}

/** A square for an error, a triangle for a warning and a disc for a note. */
function badgeShapes(severity: Severity, amount: number, { x, y }: Point): Shape[] {
  const paint = { fill: COLORS[severity], stroke: 'canvas', strokeWidth: 1.5 } as const;
  const square = {
    kind: 'rect',
    x: x - RADIUS,
    y: y - RADIUS,
    width: 2 * RADIUS,
    height: 2 * RADIUS,
    ...paint,
  } as const;
  const outlines: Record<Severity, Shape> = {
    error: { ...square, radius: 3 },
    warning: { kind: 'path', d: `M${x} ${y - 10}l10.5 18h-21z`, ...paint },
    note: { ...square, radius: RADIUS },
  };
  const text = amount > 9 ? '+' : amount > 1 ? String(amount) : severity === 'note' ? 'i' : '!';
  return [
    outlines[severity],
    centredText({ x, y: severity === 'warning' ? y + 1.5 : y }, text, 'sans-bold', 10, 'onAccent'),
  ];
}
