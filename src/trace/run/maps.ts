import type * as ast from '../../syntax/ast.ts';
import type { MapType } from '../../types/index.ts';
import { equal, keyText } from '../memory/equality.ts';
import { joinEntry } from '../memory/join.ts';
import { zeroOf } from '../memory/shapes.ts';
import {
  bool,
  entriesOf,
  isNil,
  MAX_ITEMS,
  MAYBE_MISSING,
  NIL,
  optionsOf,
  pointer,
  UNKNOWN,
  type Entries,
  type MapEntry,
  type Value,
} from '../memory/values.ts';
import type { Machine } from './machine.ts';
import { mayPanic, panic } from './panics.ts';

const NO_ENTRIES: Entries = { kind: 'entries', known: new Map(), others: undefined };

export function newMap(
  m: Machine,
  type: MapType,
  site: object,
  pairs: readonly (readonly [Value, Value])[],
): Value {
  const content = pairs.reduce(
    (all, [key, value]) => withEntry(m, all, type, key, value),
    NO_ENTRIES,
  );
  return { kind: 'map', obj: m.allocate(type, site, content).obj };
}

function contentOf(m: Machine, map: Value): Entries | undefined {
  if (map === NIL) return NO_ENTRIES;
  const content = map.kind === 'map' ? m.state.read(map.obj) : UNKNOWN;
  return content.kind === 'entries' ? content : undefined;
}

/** Absent if anything may be in it. */
export function mapEntries(m: Machine, map: Value): MapEntry[] | undefined {
  const contents = optionsOf(map).map((each) => contentOf(m, each));
  if (contents.includes(undefined)) {
    m.state.lose(map);
    return undefined;
  }
  const entries = contents.flatMap((content) => entriesOf(content!));
  return contents.length > 1 ? entries.map((entry) => ({ ...entry, present: false })) : entries;
}

export function mapLength(m: Machine, map: Value): number | null {
  const content = contentOf(m, map);
  return content && entriesOf(content).every((entry) => entry.present) ? content.known.size : null;
}

/** `value, ok := map[key]` */
export function mapLookup(m: Machine, type: MapType, map: Value, key: Value): [Value, Value] {
  const name = keyText(key, type.key);
  const values: Value[] = [];
  const found = new Set<boolean>();
  for (const each of optionsOf(map)) {
    const content = contentOf(m, each);
    if (!content) {
      m.state.lose(map);
      return [MAYBE_MISSING, UNKNOWN];
    }
    const exact = name === undefined ? undefined : content.known.get(name);
    const others = content.others ? [content.others] : [];
    const matches = exact
      ? [exact]
      : name !== undefined
        ? others
        : entriesOf(content).filter((entry) => equal(entry.key, key, type.key) !== false);
    for (const entry of matches) values.push(entry.value);
    if (matches.length > 0) found.add(true);
    if (!exact?.present) {
      found.add(false);
      values.push(zeroOf(type.element));
    }
  }
  return [m.state.either(values), bool(found.size === 1 ? found.has(true) : undefined)];
}

export function mapStore(
  m: Machine,
  node: ast.Node,
  type: MapType,
  map: Value,
  key: Value,
  value: Value,
): void {
  if (map === NIL) return panic(m, m.siteOf(node), 'assignment to entry in nil map');
  if (isNil(map) === undefined) mayPanic(m);
  update(m, map, [key, value], (content) => withEntry(m, content, type, key, value));
}

export function mapDelete(m: Machine, type: MapType, map: Value, key: Value): void {
  const name = keyText(key, type.key);
  update(m, map, [], (content) => {
    const known = new Map(content.known);
    if (name !== undefined) known.delete(name);
    else for (const [each, entry] of known) known.set(each, { ...entry, present: false });
    return { ...content, known };
  });
}

export function mapClear(m: Machine, map: Value): void {
  update(m, map, [], () => NO_ENTRIES);
}

function update(
  m: Machine,
  map: Value,
  stored: readonly Value[],
  change: (content: Entries) => Entries,
): void {
  for (const each of optionsOf(map).filter((option) => option !== NIL)) {
    const content = contentOf(m, each);
    if (content && each.kind === 'map') {
      m.state.store(pointer(each.obj), change(content), false, map.kind === 'choice');
      continue;
    }
    for (const value of stored) m.state.lose(value);
    if (each.kind !== 'map') m.state.blur();
  }
}

function withEntry(m: Machine, content: Entries, type: MapType, key: Value, value: Value): Entries {
  const name = keyText(key, type.key);
  const known = new Map(content.known);
  if (name !== undefined && (known.size < MAX_ITEMS || known.has(name))) {
    return { ...content, known: known.set(name, { key, value, present: true }) };
  }
  if (name === undefined) {
    for (const [each, entry] of known) {
      if (equal(entry.key, key, type.key) === false) continue;
      known.set(each, { ...entry, value: m.state.either([entry.value, value]) });
    }
  }
  const others = joinEntry(content.others, { key, value, present: false }, m.state);
  return { kind: 'entries', known, others };
}
