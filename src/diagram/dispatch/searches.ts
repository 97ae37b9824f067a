/** The lookup of a method's name, as one stop for each depth. Pure. */
import type { Lookup, LookupLevel, Step } from '../../trace/step.ts';
import type { Search } from './storyboard.ts';

const TYPES_NAMED = 3;

export function searchesOf({ lookup, card }: Step): Search[] {
  const searches: Search[] = [];
  let start = card?.from ?? [];
  for (let search = lookup; search; search = search.next) {
    const base = start;
    const lead = search === lookup ? 'Depth' : `Inside the interface, depth`;
    let found = false;
    for (const level of search.levels) {
      const entries = level.entries.filter(({ result }) => !found || result !== 'absent');
      if (entries.length === 0) continue;
      const probes = entries.map(({ path, result }) => ({ path: [...base, ...path], result }));
      searches.push({ caption: `${lead} ${level.depth}: ${verdict(search, level)}`, probes });
      const match = probes.find(({ result }) => result === 'found');
      if (match) [found, start] = [true, match.path];
    }
  }
  return searches;
}

function verdict({ name, next }: Lookup, { entries }: LookupLevel): string {
  const types = (wanted: LookupLevel['entries'][number]['result']): string[] =>
    entries.filter(({ result }) => result === wanted).map(({ type }) => type);
  const [found] = types('found');
  if (found) return `${found} ${next ? 'is an interface that has' : 'declares'} ${name}. Found.`;
  if (types('tied').length > 0) return `${name} is in ${list(types('tied'))}. A tie: neither wins.`;
  if (types('shadowed').length > 0) {
    return `${name} in ${list(types('shadowed'))} is shadowed: the shallower one wins.`;
  }
  return `no ${name} in ${list(types('absent'))}. Look one level deeper.`;
}

function list(names: string[]): string {
  const shown = names.slice(0, TYPES_NAMED);
  if (names.length > TYPES_NAMED) shown.push(`${names.length - TYPES_NAMED} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
