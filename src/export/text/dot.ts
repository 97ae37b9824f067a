import type { Arrowhead } from '../../diagram/scene.ts';
import type { Theme } from '../../diagram/theme.ts';
import type { Outline, OutlineEdge, OutlineNode } from './outline.ts';

const ARROWS: Record<Arrowhead, string> = {
  arrow: 'vee',
  triangle: 'normal',
  'hollow-triangle': 'onormal',
  diamond: 'diamond',
  'hollow-diamond': 'odiamond',
  dot: 'dot',
  'hollow-dot': 'odot',
  cross: 'tee',
};

export function writeDot(outline: Outline, theme: Theme): string {
  const heading = [outline.title ?? '', ...outline.notes].filter(Boolean).map(escape).join('\\n');
  const font = `fontname="Helvetica", fontcolor="${theme.text}"`;
  // DOT has no time axis, so the messages of a sequence are numbered.
  const edges = outline.edges.map((edge, index) =>
    outline.kind === 'sequence' ? { ...edge, label: `(${index + 1}) ${edge.label}` } : edge,
  );
  return [
    'digraph methodscope {',
    `  graph [rankdir=LR, labelloc=t, label="${heading}", bgcolor="${theme.canvas}", ${font}];`,
    `  node [shape=box, style="rounded,filled", color="${theme.borderStrong}", fillcolor="${theme.surface}", fontsize=11, ${font}];`,
    `  edge [dir=both, fontsize=10, ${font}];`,
    ...outline.groups.flatMap((group) => [
      `  subgraph cluster_${group.name} {`,
      `    graph [label="${escape(group.label)}", color="${theme.border}"];`,
      ...group.nodes.map((node) => `    ${box(node)}`),
      '  }',
    ]),
    ...outline.nodes.map((node) => `  ${box(node)}`),
    ...edges.map((edge) => `  ${link(edge, theme)}`),
    '}\n',
  ].join('\n');
}

/** Graphviz reads entities and backslash codes inside quoted strings. */
function escape(text: string): string {
  return text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
}

function box({ name, label, details }: OutlineNode): string {
  const lines = details.map((line) => `${escape(line)}\\l`).join('');
  return `${name} [label="${escape(label)}${lines && `\\n${lines}`}"];`;
}

function link({ from, to, label, style }: OutlineEdge, theme: Theme): string {
  const [head, tail] = [style.head, style.tail].map((end) => (end ? ARROWS[end] : 'none'));
  return `${from} -> ${to} [label="${escape(label)}", style=${style.line}, color="${theme[style.color]}", arrowhead=${head}, arrowtail=${tail}];`;
}
