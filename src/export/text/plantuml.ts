import type { Arrowhead } from '../../diagram/scene.ts';
import type { Outline, OutlineEdge, OutlineNode } from './outline.ts';

const HEADS: Partial<Record<Arrowhead, string>> = { 'hollow-triangle': '|>', cross: 'x' };
const TAILS: Partial<Record<Arrowhead, string>> = { diamond: '*', 'hollow-diamond': 'o' };

export function writePlantUml(outline: Outline): string {
  return [
    '@startuml',
    ...(outline.title ? [`title ${escape(outline.title)}`] : []),
    ...(outline.kind === 'sequence' ? sequence(outline) : classes(outline)),
    ...(outline.notes.length > 0 ? [`caption ${outline.notes.map(escape).join('\\n')}`] : []),
    '@enduml\n',
  ].join('\n');
}

/** Spells as code points whatever Creole, the preprocessor or a member list would take as markup. */
function escape(text: string): string {
  const markup = /["#$%&'<>\\{|}~]|([-*/_=.^[\]])(?=\1)|^[-*+=!@]/g;
  return text.replace(
    markup,
    (mark) => `<U+${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
  );
}

function classes({ groups, nodes, edges }: Outline): string[] {
  return [
    'left to right direction',
    'hide circle',
    'hide empty members',
    ...groups.flatMap((group) => [
      `package "${escape(group.label)}" as ${group.name} {`,
      ...group.nodes.flatMap(box).map((line) => `  ${line}`),
      '}',
    ]),
    ...nodes.flatMap(box),
    ...edges.map(link),
  ];
}

function box({ name, label, details }: OutlineNode): string[] {
  // A name that ends in `>` would be read as having a type parameter.
  const head = `class "${escape(label).replace(/>$/, '> ') || name}" as ${name}`;
  if (details.length === 0) return [head];
  return [`${head} {`, ...details.map((line) => `  {field} ${escape(line)}`), '}'];
}

function link({ from, to, label, style }: OutlineEdge): string {
  const tail = (style.tail && TAILS[style.tail]) ?? '';
  const head = (style.head && HEADS[style.head]) ?? '>';
  const line = style.line === 'solid' ? '--' : '..';
  return `${from} ${tail}${line}${head} ${to}${label && ` : ${escape(label)}`}`;
}

function sequence({ nodes, edges }: Outline): string[] {
  return [
    'hide footbox',
    ...nodes.map(({ name, label }) => `participant "${escape(label) || name}" as ${name}`),
    ...edges.map(({ from, to, label, style }) => {
      const arrow = (style.line === 'solid' ? '->' : '-->') + (style.head === 'cross' ? 'x' : '');
      return `${from} ${arrow} ${to}${label && ` : ${escape(label)}`}`;
    }),
  ];
}
