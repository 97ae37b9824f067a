/** The Embedding view: what each type embeds, and what becomes of the members. */
import { isInterface, typeId } from '../../types/index.ts';
import type { Named, Type } from '../../types/index.ts';
import { count } from '../text.ts';
import { drawnEmbeddings, embeddingLink, isDrawn } from './embedding-links.ts';
import { lookalikesLast, type Lens, type Source } from './lens.ts';
import { memberSections, partSections } from './member-sections.ts';

/** Chains are ranked by their depth up to here. */
const DEEPEST_RANKED = 40;
const MUCH_EMBEDDED = 3;

export function embeddingLens(source: Source): Lens {
  const { checker } = source;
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
      (context.partOf ? partSections : memberSections)(checker, type, context),
    highlights(scope) {
      const ranked = scope.map((type) => {
        const embedders = checker.embedders(type).length;
        // A struct's chain says more than an interface's, and a much embedded type more than each embedder.
        const depth = depthOf(type, depths, DEEPEST_RANKED) - (isInterface(type) ? 0.5 : 0);
        const links = drawnEmbeddings(type).length + embedders;
        return { type, depth: embedders >= MUCH_EMBEDDED ? Math.max(depth, 1.5) : depth, links };
      });
      const deepest = ranked
        .filter(({ links }) => links > 0)
        .toSorted((a, b) => b.depth - a.depth || b.links - a.links);
      const deepestPart = (type: Named): string | Named => {
        const parts = drawnEmbeddings(type).map((part) => part.type);
        const [part] = parts.toSorted(
          (a, b) => depthOf(b, depths, DEEPEST_RANKED) - depthOf(a, depths, DEEPEST_RANKED),
        );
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
        const depth = depthOf(type, depths, DEEPEST_RANKED);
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

function depthOf(type: Type, depths: Map<Named, number>, allowed: number): number {
  if (type.kind !== 'named' || allowed === 0) return 0;
  const { origin } = type;
  if (!depths.has(origin)) {
    depths.set(origin, 0);
    const below = drawnEmbeddings(origin).map(
      (part) => 1 + depthOf(part.type, depths, allowed - 1),
    );
    depths.set(
      origin,
      below.reduce((a, b) => Math.max(a, b), 0),
    );
  }
  return depths.get(origin)!;
}
