/** What the Embedding and Interfaces views have in common: types, and links between them. */
import { isInterface, typeId, typeString, underlying } from '../../types/index.ts';
import type { Checker, Named, Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { EdgeStyle, SceneRef } from '../scene.ts';
import type { Side, StructureOptions } from '../structure-options.ts';
import { truncateText } from '../text.ts';
import type { Section } from './card.ts';
import type { CardKind } from './marks.ts';

/** The project, and a cache that lasts until it changes. */
export interface Source {
  readonly checker: Checker;
  memo<Value>(key: string, compute: () => Value): Value;
}

/** A type that can be a card. All instances of a generic type are one subject. */
export interface Subject {
  id: string;
  type: Type;
}

export const LINK_KINDS = {
  value: {
    meaning: 'embeds a value',
    style: { color: 'struct', line: 'solid', tail: 'diamond', head: 'arrow' },
  },
  pointer: {
    meaning: 'embeds a pointer',
    style: { color: 'pointer', line: 'solid', tail: 'hollow-dot', head: 'triangle' },
  },
  interface: {
    meaning: 'embeds an interface',
    style: { color: 'interface', line: 'dashed', tail: 'hollow-diamond', head: 'arrow' },
  },
  includes: {
    meaning: 'interface embeds interface',
    style: { color: 'interface', line: 'solid', head: 'arrow' },
  },
  implies: {
    meaning: 'implies',
    style: { color: 'interface', line: 'dotted', width: 2, head: 'arrow' },
  },
  yes: {
    meaning: 'T and *T satisfy',
    style: { color: 'promoted', line: 'solid', head: 'triangle' },
  },
  'pointer-only': {
    meaning: 'only *T satisfies',
    style: { color: 'pointer', line: 'dashed', head: 'hollow-triangle' },
  },
  may: {
    meaning: 'may satisfy',
    style: { color: 'warning', line: 'dotted', width: 2, head: 'hollow-dot' },
  },
  no: {
    meaning: 'does not satisfy',
    style: { color: 'danger', line: 'dotted', width: 2, head: 'cross' },
  },
} as const satisfies Record<string, { meaning: string; style: EdgeStyle }>;

export type LinkKind = keyof typeof LINK_KINDS;

export interface Link {
  id: string;
  kind: LinkKind;
  from: Subject;
  to: Subject;
  /** Drawn on the edge. */
  label?: string;
  /** What the text formats add to the meaning of its kind. */
  detail?: string;
  /** The row of `from` at which it starts. */
  port?: string;
  /** Asked only of the links that are drawn. */
  explain(): { ref: SceneRef | undefined; description: string };
}

export interface CardContext {
  /** The drawn links that leave the card. */
  links: readonly Link[];
  /** The focus, where the card is one of the parts that it embeds. */
  partOf: Named | undefined;
  isFocus: boolean;
  /** About how many rows to draw. */
  budget: number;
}

/** One view's way of looking at a project. */
export interface Lens {
  name: 'embedding' | 'interfaces';
  /** Going further means turning round: from a type to its interfaces to their other types. */
  zigzag: boolean;
  links(subject: Subject, side: Side): readonly Link[];
  /** Cheaper than `links`: false only where there are certainly none. */
  mayLink(subject: Subject, side: Side): boolean;
  /** Drops drawn links that say nothing beyond the others. */
  prune(links: Link[]): Link[];
  sections(type: Named, context: CardContext): Section[];
  /** The types round which an overview of `scope` is drawn, the most telling first. */
  highlights(scope: readonly Named[], linksOf: Lens['links']): Named[];
  /** What a package's tile counts. */
  counts(type: Named): boolean;
  words: {
    title: string;
    /** What `counts` counts, in the singular and the plural. */
    counted: [string, string];
    families: string;
    /** Why a type is a highlight. `before` are the links that point at it. */
    family(type: Named, before: readonly Link[]): string;
    moreFamilies: [string, string];
    unlinked: string;
    nothing: string;
    /** In an open card that has no rows. */
    empty: string;
    neighbours: Record<Side, [string, string]>;
    focus(type: Named, links: Record<Side, readonly Link[]>): string;
  };
}

/** What all pieces of one picture share. */
export interface Context {
  source: Source;
  /** With the filters applied. */
  lens: Lens;
  options: StructureOptions;
  aspect: number;
}

export function subjectOf(type: Type): Subject {
  const origin = type.kind === 'named' ? type.origin : type;
  return { id: typeId(origin), type: origin };
}

const MAX_LABEL_WIDTH = 220;

export function edgeLabel(text: string): string {
  return truncateText(text, 'sans', 11, MAX_LABEL_WIDTH);
}

/** The first of each likeness keeps its rank, and the others follow at the end. */
export function lookalikesLast(
  ranked: readonly Named[],
  likeness: (type: Named) => unknown,
): Named[] {
  const seen = new Set<unknown>();
  const firsts = new Set(ranked.filter((type) => seen.size < seen.add(likeness(type)).size));
  return [...firsts, ...ranked.filter((type) => !firsts.has(type))];
}

export function otherEnd(link: Link, side: Side): Subject {
  return side === 'after' ? link.to : link.from;
}

export function packageOf(type: Type): SourcePackage | undefined {
  return type.kind === 'named' ? type.entity.package : undefined;
}

export function kindOf(type: Type): CardKind {
  if (isInterface(type)) return 'interface';
  const { kind } = underlying(type);
  return kind === 'struct' || kind === 'unknown' ? kind : 'named';
}

/** `List[E]`, without a package. */
export function shortName(type: Type): string {
  if (type.kind !== 'named') return typeString(type);
  const parameters = type.typeParameters.map(({ name }) => name).join(', ');
  return parameters ? `${type.name}[${parameters}]` : type.name;
}
