/** What a type says about its values. */
import {
  compareTypes,
  coreType,
  defaultType,
  embeddings,
  implementsInterface,
  isInterface,
  underlying,
  type Declared,
  type Type,
} from '../../types/index.ts';
import type { State } from './state.ts';
import { boxed, FALSE, NIL, record, scalar, UNKNOWN, type Value } from './values.ts';

/** Memoises a question about types; a type that leads back to itself gets `pending`. */
function perType<T>(pending: T, compute: (type: Type) => T): (type: Type) => T {
  const answers = new WeakMap<Type, T>();
  let depth = 0;
  return (type) => {
    if (answers.has(type)) return answers.get(type)!;
    if (depth > MAX_TYPE_DEPTH) return pending;
    answers.set(type, pending);
    depth++;
    try {
      answers.set(type, compute(type));
    } finally {
      depth--;
    }
    return answers.get(type)!;
  };
}

/** Generic types can expand for ever. */
const MAX_TYPE_DEPTH = 100;

export const zeroOf: (type: Type) => Value = perType<Value>(UNKNOWN, (type) => {
  const shape = underlying(type);
  switch (shape.kind) {
    case 'basic':
      if (shape.category === 'boolean') return FALSE;
      if (shape.category === 'integer') return scalar(0n);
      if (shape.category === 'float') return scalar(0);
      if (shape.category === 'string') return scalar('');
      return shape.category === 'complex' ? UNKNOWN : NIL;
    case 'struct':
      return record(shape.fields.map((field) => zeroOf(field.type)));
    case 'array':
      return { kind: 'aggregate', items: [], rest: zeroOf(shape.element) };
    case 'type-parameter':
    case 'unknown':
      return UNKNOWN;
    default:
      return NIL;
  }
});

/** Numbers, strings and booleans, alone or in structs and arrays. */
export const isData: (type: Type) => boolean = perType(false, (type) => {
  const shape = underlying(type);
  if (shape.kind === 'struct') return shape.fields.every((field) => isData(field.type));
  if (shape.kind === 'array') return isData(shape.element);
  return shape.kind === 'basic' && shape.category !== 'unsafe-pointer';
});

/** Distinct variables of such a type may have the same address. */
export const isZeroSize: (type: Type) => boolean = perType(false, (type) => {
  const shape = underlying(type);
  if (shape.kind === 'struct') return shape.fields.every((field) => isZeroSize(field.type));
  return shape.kind === 'array' && (shape.length === 0n || isZeroSize(shape.element));
});

/** The types that a type is written with. */
function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'named':
      return type.typeArguments.length > 0 ? type.typeArguments : type.typeParameters;
    case 'pointer':
    case 'slice':
    case 'array':
    case 'channel':
      return [type.element];
    case 'map':
      return [type.key, type.element];
    case 'struct':
      return type.fields.map((field) => field.type);
    case 'signature':
      return [...type.parameters, ...type.results].map((each) => each.type);
    default:
      return [];
  }
}

/** It mentions a type parameter with no argument, or a type that could not be resolved. */
export const isOpen: (type: Type) => boolean = perType(
  true,
  (type) =>
    type.kind === 'type-parameter' || type.kind === 'unknown' || componentsOf(type).some(isOpen),
);

export function isInProject(entity: Declared): boolean {
  return entity.package?.origin === 'project';
}

const withProjectMethods = new WeakMap<Type, boolean>();
const MAX_TYPES_SEARCHED = 500;

/** Code that is handed a value of this type can find a method of the project's, by reflection too. */
export function hasProjectMethods(type: Type): boolean {
  let answer = withProjectMethods.get(type);
  if (answer !== undefined) return answer;
  answer = false;
  const seen = new Set([type]);
  for (const each of seen) {
    const isOwn = each.kind === 'named' && isInProject(each.entity);
    if (
      seen.size > MAX_TYPES_SEARCHED ||
      (isOwn && (each.methods.length > 0 || embeddings(each).length > 0))
    ) {
      answer = true;
      break;
    }
    if (isOwn) seen.add(each.underlying);
    for (const component of componentsOf(each)) seen.add(component);
  }
  withProjectMethods.set(type, answer);
  return answer;
}

/** Whether a value of type `dynamic` passes the assertion `.(target)`. */
export function hasType(dynamic: Type, target: Type): boolean | undefined {
  if (isOpen(target)) return undefined;
  const answer = isInterface(target)
    ? implementsInterface(dynamic, target)
    : compareTypes(dynamic, target);
  if (answer === 'yes') return true;
  return answer === 'may' || (isOpen(dynamic) && !isInterface(target)) ? undefined : false;
}

/** The value as a variable of type `to` holds it: an interface remembers the type. */
export function assigned(state: State, value: Value, from: Type, to: Type): Value {
  if (from === to) return value;
  const target = underlying(to).kind;
  if (from.kind === 'basic' && from.category === 'nil') return NIL;
  if (target !== 'interface' && target !== 'unknown') return value;
  if (isInterface(from)) return value;
  const source = underlying(from).kind;
  if (target === 'interface' && source !== 'unknown' && source !== 'type-parameter') {
    return boxed(defaultType(from), value);
  }
  // A pinned value of a type parameter already knows its type.
  if (source === 'type-parameter' && value.kind === 'interface') return value;
  state.lose(boxed(from, value));
  return UNKNOWN;
}

export function elementOf(type: Type): Type {
  const shape = coreType(type);
  return 'element' in shape ? shape.element : shape;
}

export function lengthOfArray(type: Type): number | null {
  const shape = coreType(type);
  return shape.kind === 'array' && shape.length !== undefined ? Number(shape.length) : null;
}

export function isString(type: Type): boolean {
  const shape = coreType(type);
  return shape.kind === 'basic' && shape.category === 'string';
}
