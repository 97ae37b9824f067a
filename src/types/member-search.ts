/**
 * The one walk over embedded fields: breadth first, a depth at a time, and only as deep as it is
 * asked to go. Selectors, method sets, member lists and explanations are all read from it.
 */
import { isExported } from '../syntax/literals.ts';
import type { SourcePackage } from '../workspace/model.ts';
import { NONE, tooLargeType, underlying, withoutPointer } from './basics.ts';
import { isTypeOfC } from './cgo.ts';
import { MAX_EMBEDDING_DEPTH, MAX_RIVAL_PATHS } from './limits.ts';
import type { Blocker, Field, Lookup, Member, Selection, Type, Unknown } from './model.ts';
import { typeSet } from './type-set.ts';

/** A type, as one path of embedded fields reaches it. */
export interface Reach {
  readonly type: Type;
  readonly path: readonly Field[];
  readonly indirect: boolean;
}

interface BlockedReach extends Blocker {
  /** Its unexported names are safe: the unknown type's package cannot import it back. */
  readonly importer: SourcePackage | undefined;
}

export const MISSING: Lookup = { kind: 'missing' };

export class MemberSearch {
  /** The types searched at each depth so far. */
  readonly levels: (readonly Reach[])[] = [];
  /** Every member met so far, by name, shallowest first. */
  readonly occurrences = new Map<string, Selection[]>();
  readonly blockers: BlockedReach[] = [];
  private readonly root: Reach;
  private readonly searched = new Set<object>();
  private isComplete = false;

  constructor(type: Type, indirect: boolean) {
    this.root = { type, path: NONE, indirect };
  }

  /** Shallowest wins, and a tie is ambiguous. */
  find(name: string, from: SourcePackage | undefined): Lookup {
    let matches = this.matches(name, from);
    while (matches.length === 0 && this.descend()) matches = this.matches(name, from);
    const first = matches[0];
    const depth = first ? first.path.length : Infinity;
    const isTied = matches[1]?.path.length === depth;
    const blockers = this.blockersOf(name, from, first, isTied ? depth - 1 : depth);
    if (blockers.length > 0) {
      return { kind: 'unknown', blockers, candidate: isTied ? undefined : first };
    }
    if (!isTied) return first ?? MISSING;
    return { kind: 'ambiguous', rivals: matches.filter((match) => match.path.length === depth) };
  }

  /** Among the depths searched so far. */
  matches(name: string, from: SourcePackage | undefined): readonly Selection[] {
    const all = this.occurrences.get(name) ?? NONE;
    if (all.length === 0 || (all.length === 1 && all[0]!.member.package === from)) return all;
    return isExported(name) ? all : all.filter((match) => match.member.package === from);
  }

  complete(): this {
    while (this.descend());
    return this;
  }

  private blockersOf(
    name: string,
    from: SourcePackage | undefined,
    best: Selection | undefined,
    depth: number,
  ): readonly Blocker[] {
    if (this.blockers.length === 0) return NONE;
    return this.blockers.filter(({ type, path, importer }) => {
      if (path.length > depth || path === best?.path) return false;
      if (isTypeOfC(type)) return !best;
      const isOutOfReach = type.cause === 'missing-package' && from && importer === from;
      return !isOutOfReach || isExported(name);
    });
  }

  /** Resolves all that the next depth needs before it records any of it: see `Lazy`. */
  private descend(): boolean {
    if (this.isComplete) return false;
    const previous = this.levels.at(-1);
    const level = previous ? this.embeddedIn(previous) : [this.root];
    const contents = level.map((reach) =>
      reach.path.length > MAX_EMBEDDING_DEPTH ? TOO_DEEP : contentsOf(reach.type),
    );
    this.isComplete = level.length === 0;
    if (this.isComplete) return false;
    this.levels.push(level);
    level.forEach((reach, index) => this.record(reach, contents[index]!));
    return true;
  }

  private embeddedIn(level: readonly Reach[]): Reach[] {
    const next: Reach[] = [];
    let pathCounts: Map<object, number> | undefined;
    for (const reach of level) {
      const struct = underlying(reach.type);
      if (struct.kind !== 'struct' || reach.path.length > MAX_EMBEDDING_DEPTH) continue;
      for (const field of struct.fields) {
        if (!field.isEmbedded) continue;
        const type = withoutPointer(field.type);
        const key = declarationOf(type);
        pathCounts ??= new Map();
        const pathCount = pathCounts.get(key) ?? 0;
        if (this.searched.has(key) || pathCount >= MAX_RIVAL_PATHS) continue;
        pathCounts.set(key, pathCount + 1);
        const indirect = reach.indirect || type !== field.type;
        next.push({ type, path: [...reach.path, field], indirect });
      }
    }
    return next;
  }

  private record({ type, path, indirect }: Reach, contents: Contents): void {
    this.searched.add(declarationOf(type));
    for (const list of contents.members) {
      for (const member of list) {
        if (member.name === '_') continue;
        const selection: Selection = { kind: 'found', member, path, indirect };
        const earlier = this.occurrences.get(member.name);
        if (!earlier) this.occurrences.set(member.name, [selection]);
        else if (!isRedeclaration(earlier.at(-1)!, selection)) earlier.push(selection);
      }
    }
    const importer = type.kind === 'named' ? type.entity.package : path.at(-1)?.package;
    for (const unknown of contents.unknowns) this.blockers.push({ type: unknown, path, importer });
  }
}

/** A name declared twice in one type is an error of its own; the first declaration counts. */
function isRedeclaration(earlier: Selection, later: Selection): boolean {
  return earlier.path === later.path && earlier.member.package === later.member.package;
}

/**
 * All instances of a type have the same member names, so one met deeper than another is hidden
 * whole. That is what ends the search in cyclic and in ever-expanding types.
 */
function declarationOf(type: Type): object {
  if (type.kind === 'named') return type.origin;
  return type.kind === 'struct' ? type.node : type;
}

interface Contents {
  readonly members: readonly (readonly Member[])[];
  readonly unknowns: readonly Unknown[];
}

const TOO_DEEP: Contents = { members: NONE, unknowns: [tooLargeType] };

function contentsOf(type: Type): Contents {
  const declared = type.kind === 'named' ? type.methods : NONE;
  const meaning = underlying(type);
  switch (meaning.kind) {
    case 'struct':
      return { members: [declared, meaning.fields], unknowns: NONE };
    case 'interface':
    case 'type-parameter': {
      const { methods, unknowns } = typeSet(meaning);
      return { members: [methods], unknowns };
    }
    case 'unknown':
      return { members: [declared], unknowns: [meaning] };
    default:
      return { members: [declared], unknowns: NONE };
  }
}
