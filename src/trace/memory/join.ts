import { identical } from '../../types/index.ts';
import {
  isNil,
  itemOf,
  NON_NIL,
  oneOf,
  optionsOf,
  UNKNOWN,
  type Aggregate,
  type Entries,
  type Hop,
  type MapEntry,
  type Pointer,
  type Slice,
  type Value,
} from './values.ts';

/** Alternatives that are told apart before a value becomes unknown. */
const MAX_OPTIONS = 12;

export interface Joining {
  /** Told of each value that the result no longer names. */
  lose(value: Value): void;
  /** Give up on references that keep changing, so that a loop's analysis ends. */
  readonly widen?: boolean;
}

/** A value that stands for both. It is `a` itself whenever `a` already covers `b`. */
export function join(a: Value, b: Value, how: Joining): Value {
  if (a === b) return a;
  if (a.kind === 'aggregate' && b.kind === 'aggregate') return joinAggregates(a, b, how);
  if (a.kind === 'entries' && b.kind === 'entries') return joinEntries(a, b, how);
  if (a.kind === 'scalar' && b.kind === 'scalar') return a.value === b.value ? a : UNKNOWN;
  if (!isReference(a) || !isReference(b)) return forget(a, b, how);

  const options = [...optionsOf(a)];
  let changed = false;
  for (const option of optionsOf(b)) {
    const index = options.findIndex((each) => isSameOption(each, option));
    if (index < 0) {
      const isFinite = option.kind === 'nil' || option.kind === 'interface';
      if (options.length >= MAX_OPTIONS || (how.widen && !isFinite)) return forget(a, b, how);
      options.push(option);
      changed = true;
    } else {
      const merged = mergeOption(options[index]!, option, how);
      changed ||= merged !== options[index];
      options[index] = merged;
    }
  }
  return changed ? oneOf(options) : a;
}

function isReference({ kind }: Value): boolean {
  return kind !== 'unknown' && kind !== 'scalar' && kind !== 'aggregate' && kind !== 'entries';
}

function forget(a: Value, b: Value, how: Joining): Value {
  how.lose(a);
  how.lose(b);
  const nonNil = isNil(a) === false && isNil(b) === false;
  if (a.kind === 'unknown' && !a.isOwned && !a.isUnique && (nonNil || !a.nonNil)) return a;
  return nonNil ? NON_NIL : UNKNOWN;
}

export function isSameAddress(a: Pointer, b: Pointer): boolean {
  return (
    a.obj === b.obj &&
    a.path.length === b.path.length &&
    a.path.every((index, depth) => index === b.path[depth])
  );
}

function isSameOption(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === 'pointer' && b.kind === 'pointer') return isSameAddress(a, b);
  if (a.kind === 'slice' && b.kind === 'slice') return isSameAddress(a.array, b.array);
  if (a.kind === 'map' && b.kind === 'map') return a.obj === b.obj;
  if (a.kind === 'interface' && b.kind === 'interface') return identical(a.type, b.type);
  if (a.kind === 'function' && b.kind === 'function') {
    return a.func === b.func && a.typeArguments.every((t, i) => identical(t, b.typeArguments[i]!));
  }
  if (a.kind === 'bound' && b.kind === 'bound') {
    const isPlain = a.typeArguments.length === 0 && a.hops.length === 1 && b.hops.length === 1;
    return isPlain && isSameHop(a.hops[0]!, b.hops[0]!);
  }
  if (a.kind === 'method-expression' && b.kind === 'method-expression') {
    return a.typeArguments.length === 0 && isSameHop(a.hop, b.hop);
  }
  if (a.kind === 'closure' && b.kind === 'closure') {
    if (a.node !== b.node || a.types !== b.types) return false;
    return [...a.captured].every(([variable, obj]) => b.captured.get(variable) === obj);
  }
  return false;
}

function isSameHop(a: Hop, b: Hop): boolean {
  return a.selection.member.origin === b.selection.member.origin && identical(a.type, b.type);
}

function mergeOption(a: Value, b: Value, how: Joining): Value {
  if (a.kind === 'bound' && b.kind === 'bound') {
    const receiver = joinHeld(a.receiver, b.receiver, how);
    return receiver === a.receiver ? a : { ...a, receiver };
  }
  if (a.kind === 'slice' && b.kind === 'slice') return joinSlices(a, b, how);
  if (a.kind !== 'interface' || b.kind !== 'interface') return a;
  const value = joinHeld(a.value, b.value, how);
  return value === a.value ? a : { ...a, value };
}

/** A loop can wrap a value in the same type for ever, so widening does not look inside. */
function joinHeld(a: Value, b: Value, how: Joining): Value {
  const inner = join(a, b, how);
  return inner !== a && how.widen ? forget(a, inner, how) : inner;
}

function joinSlices(a: Slice, b: Slice, how: Joining): Slice {
  const offset = a.offset === b.offset ? a.offset : null;
  const length = a.length === b.length ? a.length : null;
  const capacity = a.capacity === b.capacity ? a.capacity : null;
  const room = b.room >= a.room ? a.room : how.widen ? 0 : b.room;
  const isSame =
    offset === a.offset && length === a.length && capacity === a.capacity && room === a.room;
  return isSame ? a : { ...a, offset, length, capacity, room };
}

function joinAggregates(a: Aggregate, b: Aggregate, how: Joining): Aggregate {
  const rest = join(a.rest, b.rest, how);
  let changed = rest !== a.rest;
  const items: Value[] = [];
  for (let index = 0; index < Math.max(a.items.length, b.items.length); index++) {
    const before = itemOf(a, index);
    items.push(join(before, itemOf(b, index), how));
    changed ||= items[index] !== before;
  }
  return changed ? { ...a, items, rest } : a;
}

export function joinEntry(
  a: MapEntry | undefined,
  b: MapEntry | undefined,
  how: Joining,
): MapEntry | undefined {
  if (!a || !b) {
    const only = a ?? b;
    return only?.present ? { ...only, present: false } : only;
  }
  const key = join(a.key, b.key, how);
  const value = join(a.value, b.value, how);
  const present = a.present && b.present;
  return key === a.key && value === a.value && present === a.present ? a : { key, value, present };
}

function joinEntries(a: Entries, b: Entries, how: Joining): Value {
  const others = joinEntry(a.others, b.others, how);
  let changed = others !== a.others;
  const known = new Map<string, MapEntry>();
  for (const name of new Set([...a.known.keys(), ...b.known.keys()])) {
    const before = a.known.get(name);
    if (!before && how.widen) return forget(a, b, how);
    // A key that one side does not list may still be among its others.
    const entry = joinEntry(before ?? a.others, b.known.get(name) ?? b.others, how)!;
    known.set(name, entry);
    changed ||= entry !== before;
  }
  return changed ? { kind: 'entries', known, others } : a;
}
