/**
 * What the tracer knows about a Go value. Values are immutable, so copying one is free.
 *
 * The invariant behind soundness: an unknown value leads only to objects that have escaped (see
 * state.ts). Whoever forgets a value must therefore let it escape.
 */
import type * as ast from '../../syntax/ast.ts';
import type {
  BodyFacts,
  Func,
  Selection,
  Substitution,
  Type,
  Variable,
} from '../../types/index.ts';

/** A variable, or anything else that has an address. */
export interface Obj {
  readonly id: number;
  readonly type: Type;
  /** The syntax or the entity that made it; the same from one run to the next. */
  readonly site: object;
  name: string | null;
  /** What it holds until it is written. Unless it is foreign, no Go code does, seen or unseen. */
  initial?: Value;
  /** It was made before the trace began, so it has escaped on every path. */
  foreign?: boolean;
  /** Set once another goroutine can reach it: how often the entry's had waited by then. */
  shared?: { readonly waits: number; isReadBlindly: boolean };
  /** Arrays that may be one and the same, because `append` may or may not have copied. */
  twins?: Obj[];
}

/** The outer value that a part was reached through. Go forgets it; the receiver card does not. */
export interface Whole {
  readonly type: Type;
  /** A pointer to it, or the value itself if it has no address. */
  readonly root: Value;
  readonly path: readonly string[];
}

export interface Unknown {
  readonly kind: 'unknown';
  readonly nonNil?: boolean;
  /** No other value is this same object, so what is learnt about it holds wherever it goes. */
  readonly isUnique?: boolean;
  /** Nothing else refers to what it holds, as with an item just taken from a pool. */
  readonly isOwned?: boolean;
  readonly outer?: Whole;
}

/** Integers are bigints, floats are numbers, and a string has one character for each byte. */
export interface Scalar {
  readonly kind: 'scalar';
  readonly value: bigint | number | string | boolean;
}

export interface Pointer {
  readonly kind: 'pointer';
  readonly obj: Obj;
  /** Field and element indices; ANY_INDEX stands for one that is not known. */
  readonly path: readonly number[];
  readonly outer?: Whole;
}

/** A struct or an array. `rest` stands for every item past the listed ones. */
export interface Aggregate {
  readonly kind: 'aggregate';
  readonly items: readonly Value[];
  readonly rest: Value;
  readonly outer?: Whole;
}

export interface Slice {
  readonly kind: 'slice';
  readonly array: Pointer;
  readonly offset: number | null;
  readonly length: number | null;
  readonly capacity: number | null;
  /** The capacity is at least this. */
  readonly room: number;
}

export interface MapRef {
  readonly kind: 'map';
  readonly obj: Obj;
}

export interface MapEntry {
  readonly key: Value;
  readonly value: Value;
  readonly present: boolean;
}

/** What a map's object holds. An entry that is not `present` may or may not be there. */
export interface Entries {
  readonly kind: 'entries';
  readonly known: ReadonlyMap<string, MapEntry>;
  /** Stands for all entries whose keys are not known. */
  readonly others: MapEntry | undefined;
}

export interface Boxed {
  readonly kind: 'interface';
  readonly type: Type;
  readonly value: Value;
  readonly outer?: Whole;
}

export interface Declared {
  readonly kind: 'function';
  readonly func: Func;
  readonly typeArguments: readonly Type[];
}

export interface Closure {
  readonly kind: 'closure';
  readonly node: ast.FunctionLit;
  readonly facts: BodyFacts;
  readonly types: Substitution;
  readonly captured: ReadonlyMap<Variable, Obj>;
}

/** One selector lookup on the way to a method. Each interface that is entered starts another. */
export interface Hop {
  readonly type: Type;
  readonly selection: Selection<Func>;
}

/** A method with its receiver: a method value, or a call about to be made. */
export interface Bound {
  readonly kind: 'bound';
  /** An interface's method until the call looks into `receiver`. */
  readonly func: Func;
  readonly typeArguments: readonly Type[];
  readonly receiver: Value;
  readonly hops: readonly Hop[];
  /** The first operand on the way that is not an interface. */
  readonly subject: Whole | undefined;
}

export interface MethodExpression {
  readonly kind: 'method-expression';
  readonly hop: Hop;
  readonly typeArguments: readonly Type[];
}

/** A function that the tracer supplies, such as the body of a range over a function. */
export interface Native {
  readonly kind: 'native';
  readonly run: (args: readonly Value[]) => Value;
  /** What it can reach. */
  readonly holds: readonly Value[];
  escaped?: boolean;
}

/** One of a few references; never nested, and never of scalars or aggregates. */
export interface Choice {
  readonly kind: 'choice';
  readonly options: readonly Value[];
}

export type Value =
  | Unknown
  | Scalar
  | { readonly kind: 'nil' }
  | Pointer
  | Aggregate
  | Slice
  | MapRef
  | Entries
  | Boxed
  | Declared
  | Closure
  | Bound
  | MethodExpression
  | Native
  | Choice;

export const ANY_INDEX = -1;
/** Items of an array, or keys of a map, that are told apart. */
export const MAX_ITEMS = 256;

export const UNKNOWN: Unknown = { kind: 'unknown' };
export const NON_NIL: Unknown = { kind: 'unknown', nonNil: true };
/** Unknown, with reason to doubt that it is set: what a map gives for a key that it may lack. */
export const MAYBE_MISSING: Unknown = { kind: 'unknown' };
export const NIL: Value = { kind: 'nil' };
export const TRUE: Scalar = { kind: 'scalar', value: true };
export const FALSE: Scalar = { kind: 'scalar', value: false };

export function scalar(value: Scalar['value']): Scalar {
  return { kind: 'scalar', value };
}

export function bool(value: boolean | undefined): Value {
  return value === undefined ? UNKNOWN : value ? TRUE : FALSE;
}

export function int(value: number | null): Value {
  return value === null ? UNKNOWN : scalar(BigInt(value));
}

/** A struct, or the results of a call. */
export function record(items: readonly Value[]): Aggregate {
  return { kind: 'aggregate', items, rest: UNKNOWN };
}

export function pointer(obj: Obj, path: readonly number[] = []): Pointer {
  return { kind: 'pointer', obj, path };
}

export function boxed(type: Type, value: Value): Boxed {
  return { kind: 'interface', type, value };
}

export function truthOf(value: Value): boolean | undefined {
  return value.kind === 'scalar' && typeof value.value === 'boolean' ? value.value : undefined;
}

export function numberOf(value: Value): number | null {
  return value.kind === 'scalar' && typeof value.value === 'bigint' ? Number(value.value) : null;
}

export function stringOf(value: Value): string | undefined {
  return value.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}

export function optionsOf(value: Value): readonly Value[] {
  return value.kind === 'choice' ? value.options : [value];
}

/** For options that are already distinct; there must be at least one. */
export function oneOf(options: readonly Value[]): Value {
  return options.length === 1 ? options[0]! : { kind: 'choice', options };
}

export function isNil(value: Value): boolean | undefined {
  if (value.kind === 'unknown') return value.nonNil ? false : undefined;
  if (value.kind === 'choice') return value.options.includes(NIL) ? undefined : false;
  return value === NIL;
}

/** The value, given that it is not nil. */
export function withoutNil(value: Value): Value {
  if (value.kind === 'unknown')
    return value === UNKNOWN || value === MAYBE_MISSING ? NON_NIL : value;
  return value.kind === 'choice' ? oneOf(value.options.filter((each) => each !== NIL)) : value;
}

export function itemOf(value: Value, index: number): Value {
  return value.kind === 'aggregate' ? (value.items[index] ?? value.rest) : UNKNOWN;
}

/** The address of a field or element of whatever `address` points to. */
export function addressWithin(address: Value, index: number): Value {
  if (address.kind === 'pointer') return pointer(address.obj, [...address.path, index]);
  if (address.kind !== 'choice') return NON_NIL;
  return oneOf(address.options.map((each) => addressWithin(each, index)));
}

/** Visits the values that `value` holds, and the objects, or parts of them, that it refers to. */
export function forEachPart(
  value: Value,
  visit: (part: Value) => void,
  visitObject: (obj: Obj, part?: number) => void,
): void {
  switch (value.kind) {
    case 'pointer':
      return visitObject(value.obj, value.path[0]);
    case 'map':
      return visitObject(value.obj);
    case 'slice':
      return visitObject(value.array.obj, value.array.path[0]);
    case 'aggregate':
      for (const item of value.items) visit(item);
      return visit(value.rest);
    case 'entries':
      for (const entry of entriesOf(value)) {
        visit(entry.key);
        visit(entry.value);
      }
      return;
    case 'interface':
      return visit(value.value);
    case 'closure':
      return value.captured.forEach((obj) => visitObject(obj));
    case 'bound':
      return visit(value.receiver);
    case 'native':
      return value.holds.forEach((each) => visit(each));
    case 'choice':
      return value.options.forEach((each) => visit(each));
  }
}

export function entriesOf(content: Entries): MapEntry[] {
  return content.others ? [...content.known.values(), content.others] : [...content.known.values()];
}
