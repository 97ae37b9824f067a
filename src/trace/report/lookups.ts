import {
  lookupLevels,
  typeString,
  withoutPointer,
  isInterface,
  type Field,
} from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { Hop } from '../memory/values.ts';
import type { Lookup, LookupLevel } from '../step.ts';

/** Types listed at one depth; stacked diamonds have very many. */
const MAX_ENTRIES = 24;

function namesOf(path: readonly Field[]): string[] {
  return path.map((field) => field.name);
}

/** The searches that led to a method. Looking into the operand's own interface is not one. */
export function lookupOf(
  hops: readonly Hop[],
  from: SourcePackage | undefined,
): Lookup | undefined {
  const [hop, ...later] = hops;
  if (!hop) return undefined;
  const next = lookupOf(later, from);
  if (next && isInterface(hop.type)) return next;
  const { name, package: pkg } = hop.selection.member;
  const all = lookupLevels(hop.type, name, pkg);
  const first = all.findIndex((level) => level.matches.length > 0);
  const last = all.findLastIndex((level) => level.matches.length > 0);
  const levels = all.slice(0, last + 1).map(({ depth, searched, matches }, index): LookupLevel => {
    const matching = new Set(matches.map((match) => namesOf(match.path).join('.')));
    const hit = index > first ? 'shadowed' : matches.length > 1 ? 'tied' : 'found';
    const entries = searched.map(({ type, path }): LookupLevel['entries'][number] => ({
      type: typeString(withoutPointer(type), from),
      path: namesOf(path),
      result: matching.has(namesOf(path).join('.')) ? hit : 'absent',
    }));
    return {
      depth,
      entries: entries.filter((entry, at) => at < MAX_ENTRIES || entry.result !== 'absent'),
    };
  });
  return { name, type: typeString(hop.type, from), levels, next };
}
