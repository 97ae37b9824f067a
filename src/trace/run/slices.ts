import type * as ast from '../../syntax/ast.ts';
import { coreType, sliceOf, type Type } from '../../types/index.ts';
import { elementOf, isData, isString, lengthOfArray, zeroOf } from '../memory/shapes.ts';
import {
  addressWithin,
  ANY_INDEX,
  itemOf,
  MAX_ITEMS,
  NIL,
  NON_NIL,
  numberOf,
  optionsOf,
  pointer,
  record,
  scalar,
  stringOf,
  UNKNOWN,
  withoutNil,
  type Slice,
  type Value,
} from '../memory/values.ts';
import { evaluate } from './expressions.ts';
import type { Machine } from './machine.ts';
import { checked, mayPanic, runtimeError } from './panics.ts';
import { addressOf } from './places.ts';

/** Appending to a slice that has been grown this often costs more than it tells. */
const MAX_TWINS = 64;

/** Of a slice or a string. */
export function lengthOf(value: Value): number | null {
  if (value.kind === 'slice') return value.length;
  if (value.kind !== 'choice') return value === NIL ? 0 : (stringOf(value)?.length ?? null);
  const [first, ...others] = value.options.map(lengthOf);
  return others.every((length) => length === first) ? first! : null;
}

export function checkIndex(
  m: Machine,
  node: ast.Node,
  index: number | null,
  length: number | null,
): void {
  if (index === null || length === null) return mayPanic(m);
  if (index < 0 || index >= length) {
    runtimeError(m, node, `index out of range [${index}] with length ${length}`);
  }
}

export function elementAddress(slice: Value, index: number | null): Value {
  const addresses = optionsOf(withoutNil(slice)).flatMap((each) => {
    if (each.kind !== 'slice') return [NON_NIL];
    const { array, offset, length } = each;
    if (offset === null) return [addressWithin(array, ANY_INDEX)];
    if (index !== null) return [addressWithin(array, offset + index)];
    // Naming the few elements keeps the rest of the array out of the answer.
    if (length === null || length === 0 || length > 12) return [addressWithin(array, ANY_INDEX)];
    return Array.from({ length }, (_, at) => addressWithin(array, offset + at));
  });
  return addresses.length === 1 ? addresses[0]! : { kind: 'choice', options: addresses };
}

export function elementAt(m: Machine, slice: Value, index: number | null): Value {
  const text = stringOf(slice);
  if (text === undefined) return m.state.load(elementAddress(slice, index));
  return index !== null && index >= 0 && index < text.length
    ? scalar(BigInt(text.charCodeAt(index)))
    : UNKNOWN;
}

/** Of a slice or a string; absent if their number is not known, or is large. */
export function elementsOf(m: Machine, slice: Value): Value[] | undefined {
  const length = lengthOf(slice);
  if (length === null || length > MAX_ITEMS) return undefined;
  return Array.from({ length }, (_, index) => elementAt(m, slice, index));
}

export function newSlice(
  m: Machine,
  type: Type,
  site: object,
  content: Value,
  length: number | null,
  capacity: number | null = length,
): Slice {
  const array = m.allocate(type, site, content);
  if (capacity === null) array.obj.twins = [array.obj];
  return { kind: 'slice', array, offset: 0, length, capacity, room: capacity ?? length ?? 0 };
}

export function sliceFrom(m: Machine, element: Type, site: object, items: readonly Value[]): Slice {
  const content: Value = { kind: 'aggregate', items, rest: zeroOf(element) };
  return newSlice(m, sliceOf(element), site, content, items.length);
}

export function evaluateSlice(m: Machine, node: ast.SliceExpr): Value {
  const type = m.typeOf(node.operand);
  const { kind } = coreType(type);
  const operand = kind === 'array' ? addressOf(m, node.operand) : evaluate(m, node.operand);
  const [low = 0, high, max] = [node.low, node.high, node.max].map(
    (bound) => bound && numberOf(evaluate(m, bound)),
  );
  if (low === null || high === null || max === null) mayPanic(m);
  if (isString(type)) {
    const text = stringOf(operand);
    if (text === undefined) mayPanic(m);
    if (text === undefined || low === null || high === null) return UNKNOWN;
    const end = high ?? text.length;
    if (low < 0 || low > end || end > text.length)
      runtimeError(m, node, 'slice bounds out of range');
    return scalar(text.slice(low, end));
  }
  let source = operand;
  if (kind === 'array' || kind === 'pointer') {
    const array = checked(m, operand, node);
    const length = lengthOfArray(kind === 'array' ? type : elementOf(type));
    if (array.kind === 'pointer') {
      source = { kind: 'slice', array, offset: 0, length, capacity: length, room: length ?? 0 };
    }
  }
  if (source === NIL && (low || high)) runtimeError(m, node, 'slice bounds out of range');
  return m.state.either(optionsOf(source).map((each) => resliced(m, node, each, low, high, max)));
}

type Bound = number | null | undefined;

function resliced(
  m: Machine,
  node: ast.Node,
  slice: Value,
  low: number | null,
  high: Bound,
  max: Bound,
): Value {
  if (slice === NIL) return NIL;
  const end = slice.kind === 'slice' && high === undefined ? slice.length : (high ?? null);
  const reach = max ?? end;
  const isPastRoom =
    slice.kind === 'slice' && high !== undefined && (reach ?? Infinity) > slice.room;
  // Past what is known to be there, the array may hold what was appended to one of its twins.
  if (slice.kind !== 'slice' || (isPastRoom && slice.capacity === null && slice.array.obj.twins)) {
    mayPanic(m);
    m.state.lose(slice);
    return UNKNOWN;
  }
  if ((reach ?? 0) > (slice.capacity ?? Infinity) || (low ?? 0) > (end ?? Infinity)) {
    runtimeError(m, node, 'slice bounds out of range');
  }
  const from = (size: number | null): number | null =>
    size === null || low === null ? null : Math.max(size - low, 0);
  const capacity = from(max === undefined ? slice.capacity : max);
  const room = capacity ?? (max === undefined ? from(Math.max(slice.room, end ?? 0)) : 0) ?? 0;
  const offset = slice.offset === null || low === null ? null : slice.offset + low;
  return { ...slice, offset, length: from(end), capacity, room };
}

/** `append(slice, more...)` */
export function append(m: Machine, site: ast.Node, type: Type, slice: Value, more: Value): Value {
  const added = elementsOf(m, more);
  if (added?.length === 0) return slice;
  const results = optionsOf(slice).map((each) => {
    const isExact = each === NIL || (each.kind === 'slice' && each.offset !== null);
    const length = lengthOf(each);
    return added && isExact && length !== null && length + added.length <= MAX_ITEMS
      ? appendKnown(m, site, type, each, added, slice.kind === 'choice')
      : appendSome(m, site, type, each, elementAt(m, more, null));
  });
  return m.state.either(results);
}

function appendKnown(
  m: Machine,
  site: ast.Node,
  type: Type,
  slice: Value,
  added: readonly Value[],
  weak: boolean,
): Value {
  const old = elementsOf(m, slice)!;
  const length = old.length + added.length;
  if (slice.kind !== 'slice' || (slice.capacity !== null && length > slice.capacity)) {
    return newSlice(m, type, site, record([...old, ...added]), length, null);
  }
  const addressOfAdded = (index: number): Value =>
    addressWithin(slice.array, slice.offset! + old.length + index);
  if (length <= slice.room) {
    added.forEach((item, index) => m.state.store(addressOfAdded(index), item, false, weak));
    return { ...slice, length };
  }
  // Whether the array had room is the runtime's business, so the result may be either array.
  const { obj, path } = slice.array;
  const { twins } = obj;
  if (!twins || path.length > 0 || twins.length >= MAX_TWINS || slice.offset! > MAX_ITEMS) {
    return appendSome(m, site, type, slice, m.state.either(added));
  }
  const content = m.state.read(obj);
  const before = Array.from({ length: slice.offset! }, (_, index) => itemOf(content, index));
  const array = m.allocate(type, site, record([...before, ...old, ...added]));
  array.obj.twins = twins;
  twins.push(array.obj);
  added.forEach((item, index) => {
    m.state.writeTwins(pointer(array.obj, [before.length + old.length + index]), item);
  });
  if (obj.shared || m.state.hasEscaped(obj)) m.state.lose(array);
  return { kind: 'slice', array, offset: slice.offset, length, capacity: null, room: length };
}

/** Appends an unknown number of items, or to an unknown length. */
function appendSome(m: Machine, site: ast.Node, type: Type, slice: Value, item: Value): Value {
  if (slice === NIL) {
    // It stays nil if nothing is added.
    const content: Value = { kind: 'aggregate', items: [], rest: item };
    return m.state.either([NIL, newSlice(m, type, site, content, null)]);
  }
  m.state.lose(slice);
  // Only what lies past the slice's end is written, and only through the old array is that seen.
  const spare = slice.kind === 'slice' ? addressWithin(slice.array, ANY_INDEX) : NON_NIL;
  m.state.lose(item);
  m.state.store(spare, item, isData(elementOf(type)), true);
  return slice.kind === 'slice' ? NON_NIL : UNKNOWN;
}

/** `copy(to, from)`; the number of elements, if it is known. */
export function copy(m: Machine, element: Type, to: Value, from: Value): number | null {
  const [space, available] = [lengthOf(to), lengthOf(from)];
  if (space === 0 || available === 0) return 0;
  const count = space === null || available === null ? null : Math.min(space, available);
  if (count !== null && count <= MAX_ITEMS) {
    const items = Array.from({ length: count }, (_, index) => elementAt(m, from, index));
    items.forEach((item, at) => m.state.store(elementAddress(to, at), item, isData(element)));
  } else {
    m.state.store(elementAddress(to, null), elementAt(m, from, null), isData(element), true);
  }
  return count;
}

/** `string(bytes)` */
export function textOf(m: Machine, bytes: Value): Value {
  const codes = elementsOf(m, bytes)?.map(numberOf);
  if (!codes || codes.includes(null)) return UNKNOWN;
  return scalar(String.fromCharCode(...(codes as number[])));
}

/** `[]byte(text)`, whose capacity is the compiler's choice. */
export function bytesOf(m: Machine, type: Type, site: object, text: Value): Slice {
  return newSlice(m, type, site, record(elementsOf(m, text) ?? []), lengthOf(text), null);
}
