/** Variables, addresses, and the way through embedded fields. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import {
  coreType,
  underlying,
  withoutPointer,
  type Field,
  type Type,
  type Variable,
} from '../../types/index.ts';
import { elementOf, lengthOfArray } from '../memory/shapes.ts';
import type { State } from '../memory/state.ts';
import {
  addressWithin,
  ANY_INDEX,
  isNil,
  itemOf,
  NIL,
  NON_NIL,
  numberOf,
  pointer,
  UNKNOWN,
  withoutNil,
  type Obj,
  type Value,
  type Whole,
} from '../memory/values.ts';
import { evaluate } from './expressions.ts';
import type { Machine } from './machine.ts';
import { checked, mayPanic, NIL_DEREFERENCE, panic } from './panics.ts';
import { checkIndex, elementAddress, lengthOf } from './slices.ts';
import { variableOf, variableUses } from './variables.ts';

/** A value, or the address where it lies. */
export interface Cursor {
  readonly value: Value;
  readonly isAddress: boolean;
  /** Of the value, not of its address. */
  readonly type: Type;
}

export function declare(m: Machine, variable: Variable, value: Value, isWritten = false): Obj {
  const type = m.resolve(variable.type);
  const isFixed = !isWritten && !variableUses(m.frame.facts).written.has(variable);
  const obj = isFixed ? m.newObject(type, variable, value) : m.allocate(type, variable, value).obj;
  obj.name = variable.name;
  nameTarget(value, variable.name);
  m.frame.variables.set(variable, obj);
  return obj;
}

/** An object is known by the first variable that points to it. */
export function nameTarget(value: Value, name: string): void {
  const inner = value.kind === 'interface' ? value.value : value;
  if (inner.kind === 'pointer' && inner.path.length === 0) inner.obj.name ??= name;
}

export function objectOf(m: Machine, variable: Variable): Obj | undefined {
  return variable.role === 'package'
    ? m.globals.objectOf(m, variable)
    : m.frame.variables.get(variable);
}

export function addressOf(m: Machine, expression: ast.Expr): Value {
  const node = unparen(expression);
  const variable = variableOf(m.frame.facts, node);
  if (variable) {
    const obj = objectOf(m, variable);
    return obj ? pointer(obj) : NON_NIL;
  }
  switch (node.kind) {
    case 'StarExpr':
      return checked(m, evaluate(m, node.operand), node);
    case 'SelectorExpr': {
      const field = fieldOf(m, node, true);
      return field.isAddress ? field.value : NON_NIL;
    }
    case 'IndexExpr':
      return addressOfElement(m, node);
    case 'CompositeLit':
      return m.allocate(m.typeOf(node), node, evaluate(m, node));
    default:
      m.state.lose(evaluate(m, node));
      return NON_NIL;
  }
}

function addressOfElement(m: Machine, node: ast.IndexExpr): Value {
  const type = m.typeOf(node.operand);
  const { kind } = coreType(type);
  const isArray = kind === 'array';
  const operand = isArray ? addressOf(m, node.operand) : evaluate(m, node.operand);
  const index = numberOf(evaluate(m, node.indices[0]!));
  if (kind === 'slice') {
    checkIndex(m, node, index, lengthOf(operand));
    return elementAddress(operand, index);
  }
  if (!isArray && kind !== 'pointer') {
    m.state.lose(operand);
    return NON_NIL;
  }
  const array = checked(m, operand, node);
  checkIndex(m, node, index, lengthOfArray(isArray ? type : elementOf(type)));
  return addressWithin(array, index ?? ANY_INDEX);
}

/** The operand of a selector: by its address, if that is wanted and it has one. */
export function cursorAt(m: Machine, node: ast.Expr, wantsAddress: boolean): Cursor {
  const type = m.typeOf(node);
  const { kind } = coreType(type);
  const isReference = kind === 'pointer' || kind === 'interface';
  const isAddress = wantsAddress && !isReference && m.frame.facts.isAddressable(node);
  return { value: isAddress ? addressOf(m, node) : evaluate(m, node), isAddress, type };
}

export function valueAt(state: State, { value, isAddress }: Cursor): Value {
  return isAddress ? state.load(value) : value;
}

/** What the cursor points to, if it is at a pointer. */
export function pointee(state: State, cursor: Cursor): Cursor {
  const shape = coreType(cursor.type);
  if (shape.kind !== 'pointer') return cursor;
  return { value: valueAt(state, cursor), isAddress: true, type: shape.element };
}

/** Selects one field after another. A number tells how many were passed before a nil pointer. */
export function follow(m: Machine, start: Cursor, fields: readonly Field[]): Cursor | number {
  let cursor = start;
  for (const [passed, field] of fields.entries()) {
    const { value, isAddress } = pointee(m.state, cursor);
    const isBroken = isAddress && isNil(value);
    if (isBroken) return passed;
    if (isBroken === undefined) mayPanic(m);
    const next = isAddress
      ? addressWithin(withoutNil(value), field.index)
      : itemOf(value, field.index);
    cursor = { value: next, isAddress, type: m.resolve(field.type) };
  }
  return cursor;
}

/** `x.f`, where f is a field. */
export function fieldOf(m: Machine, node: ast.SelectorExpr, wantsAddress: boolean): Cursor {
  const found = m.frame.facts.selectorOf(node)?.lookup;
  const lost = { value: UNKNOWN, isAddress: false, type: m.frame.facts.typeOf(node) };
  if (found?.kind !== 'found' || found.member.kind !== 'field') {
    if (found) m.state.lose(cursorAt(m, node.operand, true).value);
    return lost;
  }
  const { isEmbedded } = found.member;
  const fields = [...found.path, found.member];
  const start = cursorAt(m, node.operand, wantsAddress || isEmbedded);
  const end = follow(m, start, fields);
  if (typeof end === 'number') {
    panic(m, m.siteOf(node), NIL_DEREFERENCE);
    return lost;
  }
  if (!isEmbedded) return end;
  const whole = extended(wholeOf(m.state, start), fields);
  if (wantsAddress) return { ...end, value: withOuter(end.value, whole) };
  return { ...end, value: withOuter(valueAt(m.state, end), whole), isAddress: false };
}

export function extended(whole: Whole, fields: readonly Field[]): Whole {
  return { ...whole, path: [...whole.path, ...fields.map((field) => field.name)] };
}

export function withOuter(value: Value, outer: Whole): Value {
  switch (value.kind) {
    case 'pointer':
      return { kind: 'pointer', obj: value.obj, path: value.path, outer };
    case 'aggregate':
    case 'interface':
    case 'unknown':
      return { ...value, outer };
    default:
      return value;
  }
}

/** The outermost value that embeds the one at the cursor, or else that value itself. */
export function wholeOf(state: State, cursor: Cursor): Whole {
  const { value, isAddress, type } = pointee(state, cursor);
  if ('outer' in value && value.outer) return value.outer;
  if (!isAddress || value.kind !== 'pointer') {
    return { type: withoutPointer(type), root: isAddress ? UNKNOWN : value, path: [] };
  }
  let whole: Whole = { type: value.obj.type, root: pointer(value.obj), path: [] };
  let inner = value.obj.type;
  for (const [depth, index] of value.path.entries()) {
    const shape = underlying(inner);
    const field = shape.kind === 'struct' ? shape.fields[index] : undefined;
    inner = field?.type ?? elementOf(inner);
    whole = field?.isEmbedded
      ? extended(whole, [field])
      : { type: inner, root: pointer(value.obj, value.path.slice(0, depth + 1)), path: [] };
  }
  // A receiver that was copied out of a larger value still tells which.
  const root =
    whole.root.kind === 'pointer' && whole.root.path.length === 0 ? state.load(whole.root) : NIL;
  if (
    (root.kind === 'aggregate' || root.kind === 'unknown') &&
    root.outer &&
    value.obj.name !== null
  ) {
    return { ...root.outer, path: [...root.outer.path, ...whole.path] };
  }
  return whole.path.length === 0 ? { ...whole, type } : whole;
}
