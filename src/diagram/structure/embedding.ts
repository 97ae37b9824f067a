/** The Embedding view: what each type embeds, and what becomes of the members. */
import { isInterface, typeId } from '../../types/index.ts';
import type { Named, Type } from '../../types/index.ts';
import { count } from '../text.ts';
import { expandedNames, type StructureOptions } from '../structure-options.ts';
import { drawnEmbeddings, embeddingLink, isDrawn } from './embedding-links.ts';
import { lookalikesLast, type Lens, type Source } from './lens.ts';
import { memberSections, partSections } from './member-sections.ts';

const MUCH_EMBEDDED = 3;

export function embeddingLens(source: Source, options: StructureOptions): Lens {
  const { checker } = source;
  const wanted = expandedNames(options, 'member');
  const depths = source.memo('embedding depths', () => new Map<Named, number>());
  return {
    name: 'embedding',
    zigzag: false,
    links({ type }, side) {
      if (type.kind !== 'named') return [];
      const found =
        side === 'after' ? drawnEmbeddings(type) : checker.embedders(type).filter(isDrawn);
      return found.map((embedding) => embeddingLink(checker, embedding));
    },
    mayLink(subject, side) {
      return this.links(subject, side).length > 0;
    },
    prune: (links) => links,
    sections: (type, context) =>
      (context.partOf ? partSections : memberSections)(checker, type, context, wanted),
    highlights(scope) {
      const ranked = scope.map((type) => {
        const embedders = checker.embedders(type).length;
        // A struct's chain says more than an interface's, and a much embedded type more than each embedder.
        const depth = depthOf(type, depths) - (isInterface(type) ? 0.5 : 0);
        const links = drawnEmbeddings(type).length + embedders;
        return { type, depth: embedders >= MUCH_EMBEDDED ? Math.max(depth, 1.5) : depth, links };
      });
      const deepest = ranked
        .filter(({ links }) => links > 0)
        .toSorted((a, b) => b.depth - a.depth || b.links - a.links);
      const deepestPart = (type: Named): string | Named => {
        const parts = drawnEmbeddings(type).map((part) => part.type);
        const [part] = parts.toSorted((a, b) => depthOf(b, depths) - depthOf(a, depths));
        return part ? typeId(part) : type;
      };
      return lookalikesLast(
        deepest.map(({ type }) => type),
        deepestPart,
      );
    },
    counts: (type) => drawnEmbeddings(type).length > 0,
    words: {
      title: 'Embedding',
      counted: ['with embedding', 'with embedding'],
      families: 'Deepest embedding families',
      family(type, { length: before }) {
        const depth = depthOf(type, depths);
        return depth > 1 || (before < MUCH_EMBEDDED && depth > 0)
          ? `${count(depth, 'level')} deep`
          : `embedded in ${count(before, 'type')}`;
      },
      moreFamilies: [
        'more type that embeds or is embedded',
        'more types that embed or are embedded',
      ],
      unlinked: 'Neither embedding nor embedded',
      nothing: 'No type here embeds another.',
      empty: 'No members',
      neighbours: {
        before: ['type that embeds it', 'types that embed it'],
        after: ['embedded type', 'embedded types'],
      },
      focus(type, { before, after }) {
        const parts = after.length > 0 ? count(after.length, 'type') : 'nothing';
        const users = before.length > 0 ? count(before.length, 'type') : 'no type';
        return `${type.name} embeds ${parts}, and is embedded in ${users} of the project.`;
      },
    },
  };
}

/** The length of the longest chain below a type. It keeps its own stack, as a chain may be thousands long. */
function depthOf(type: Type, depths: Map<Named, number>): number {
  if (type.kind !== 'named') return 0;
  const known = (part: Type): number =>
    part.kind === 'named' ? (depths.get(part.origin) ?? 0) : 0;
  const entered = new Set<Named>();
  const stack = [type.origin];
  while (!depths.has(type.origin)) {
    const top = stack.at(-1)!;
    const parts = drawnEmbeddings(top).map((part) => part.type);
    entered.add(top);
    const next = parts.find(
      (part) => part.kind === 'named' && !depths.has(part.origin) && !entered.has(part.origin),
    );
    if (next?.kind === 'named') stack.push(next.origin);
    else
      depths.set(
        stack.pop()!,
        parts.reduce((deepest, part) => Math.max(deepest, 1 + known(part)), 0),
      );
  }
  return known(type);
}
