/** Values going to places: assignments, declarations, returns and arguments. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { defaultType, invalidType, unknownFrom, untypedBool, untypedNil } from '../basics.ts';
import type { Context } from '../context.ts';
import type { FlowKind } from '../facts.ts';
import type { Type } from '../model.ts';
import { errorType } from '../universe.ts';
import { evaluateValue } from './expressions.ts';
import { valueOperand, type Operand } from './operand.ts';

/** One value of an expression list. `index` tells apart the values of one call. */
export interface ListedValue {
  readonly node: ast.Expr;
  readonly index: number;
  readonly operand: Operand;
}

export function assignValue(context: Context, node: ast.Expr, to: Type, kind: FlowKind): void {
  const operand = evaluateValue(context, node, to);
  context.recorder?.flow(kind, { node, index: 0, operand }, to);
}

/** The values of one expression that is to give `count`: a call's results, or a value and "ok". */
export function spreadValues(node: ast.Expr, operand: Operand, count: number): ListedValue[] {
  const { type } = operand;
  const hasOk = count === 2 && unparen(node).kind !== 'CallExpr';
  const values: ListedValue[] = [];
  for (let index = 0; index < count; index++) {
    let known: Type | undefined;
    if (type.kind === 'tuple') known = type.types[index];
    else if (hasOk) known = index === 0 ? type : untypedBool;
    // Any C function may be called for errno as well.
    else if (index === 1 && type.kind === 'unknown' && type.cause === 'cgo') known = errorType;
    values.push({ node, index, operand: valueOperand(known ?? unknownFrom(type)) });
  }
  return values;
}

/**
 * Gives the values to places of these types. A place without a type is new, or blank, and takes
 * the value's. Returns the type of each place.
 */
export function assignValues(
  context: Context,
  places: readonly (Type | undefined)[],
  values: readonly ast.Expr[],
  kind: FlowKind,
): Type[] {
  if (values.length === 1 && places.length > 1) {
    const node = values[0]!;
    return spreadValues(node, evaluateValue(context, node), places.length).map((value, index) =>
      receive(context, value, places[index], kind),
    );
  }
  const types: Type[] = [];
  for (let index = 0; index < places.length || index < values.length; index++) {
    const node = values[index];
    const place = places[index];
    const value = node && { node, index: 0, operand: evaluateValue(context, node, place) };
    types.push(value ? receive(context, value, place, kind) : (place ?? invalidType));
  }
  return types;
}

/** The types of `count` new variables. */
export function initialTypes(context: Context, count: number, values: readonly ast.Expr[]): Type[] {
  return assignValues(context, Array.from({ length: count }), values, 'assignment');
}

function receive(
  context: Context,
  value: ListedValue,
  place: Type | undefined,
  kind: FlowKind,
): Type {
  if (place) {
    context.recorder?.flow(kind, value, place);
    return place;
  }
  const { type } = value.operand;
  if (type.kind === 'tuple' || type === untypedNil) return invalidType;
  const settled = defaultType(type);
  if (value.index === 0) context.recorder?.settle(value.node, value.operand, settled);
  return settled;
}
