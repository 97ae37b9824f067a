import type { Outline, OutlineEdge, OutlineNode } from './outline.ts';

/** Signs that always mean something; then emphasis (which Go's `*T` cannot close), links and list marks. */
const MARKUP =
  /["#$%&:;<>\\`|~{}]|(?<![ (\]]|^)\*|\*(?!\p{L})|\b_|_\b|\](?=\()|^[-+]|(?<=^\d+)[.)]/gu;

export function writeMermaid(outline: Outline): string {
  // A JSON string is a YAML string too.
  const title = outline.title ? ['---', `title: ${JSON.stringify(outline.title)}`, '---'] : [];
  const body = outline.kind === 'sequence' ? sequence(outline) : flowchart(outline);
  const notes = outline.notes.map((note) => `  %% ${escape(note)}`);
  return [...title, ...body, ...notes, ''].join('\n');
}

/** Mermaid reads HTML, Markdown, maths and icons in labels; its entity codes switch all that off. */
function escape(text: string): string {
  return text.replace(MARKUP, (mark) => `#${mark.charCodeAt(0)};`);
}

function flowchart({ groups, nodes, edges }: Outline): string[] {
  return [
    'flowchart LR',
    ...groups.flatMap((group) => [
      `  subgraph ${group.name}["${escape(group.label)}"]`,
      ...group.nodes.map((node) => `    ${box(node)}`),
      '  end',
    ]),
    ...nodes.map((node) => `  ${box(node)}`),
    ...edges.map((edge) => `  ${link(edge)}`),
  ];
}

function box({ name, label, details }: OutlineNode): string {
  return `${name}("${[`<b>${escape(label)}</b>`, ...details.map(escape)].join('<br/>')}")`;
}

function link({ from, to, label, style }: OutlineEdge): string {
  const head = style.head === 'cross' ? 'x' : '>';
  const line = style.line === 'solid' ? '--' : '-.-';
  return `${from} ${line}${head}${label && `|"${escape(label)}"|`} ${to}`;
}

function sequence({ nodes, edges }: Outline): string[] {
  return [
    'sequenceDiagram',
    ...nodes.map(({ name, label }) => `  participant ${name} as ${escape(label) || name}`),
    ...edges.map(({ from, to, label, style }) => {
      const arrow = (style.line === 'solid' ? '-' : '--') + (style.head === 'cross' ? 'x' : '>>');
      return `  ${from}${arrow}${to}: ${escape(label) || '#32;'}`;
    }),
  ];
}
