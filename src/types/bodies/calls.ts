/** Calls and conversions. */
import type * as ast from '../../syntax/ast.ts';
import { NONE, invalidType, unknownFrom } from '../basics.ts';
import type { Context } from '../context.ts';
import type { Signature, Type } from '../model.ts';
import { coreType } from '../type-set.ts';
import { spreadValues, type ListedValue } from './assignments.ts';
import { evaluateBuiltin } from './builtins.ts';
import { evaluate, evaluateValue } from './expressions.ts';
import { inferCall } from './inference.ts';
import { convertOperand, isGenericFunction, valueOperand, type Operand } from './operand.ts';

export const NO_VALUE: Operand = valueOperand({ kind: 'tuple', types: NONE });

export function evaluateCall(context: Context, node: ast.CallExpr): Operand {
  context.callee = node.callee;
  const callee = evaluate(context, node.callee);
  if (callee.mode === 'type') return evaluateConversion(context, node, callee.type);
  if (callee.mode === 'builtin') return evaluateBuiltin(context, node, callee.entity!.name);
  context.effects++;
  const core = coreType(callee.type);
  const isGeneric = isGenericFunction(callee);
  let values = isGeneric || context.observer ? evaluateArguments(context, node) : NONE;
  if (core.kind !== 'signature') return valueOperand(unknownFrom(core));
  let signature = core;
  if (isGeneric || (context.recorder && values.some(({ operand }) => isGenericFunction(operand)))) {
    ({ signature, values } = inferCall(context, node, { ...callee, type: core }, values));
  }
  if (context.recorder) {
    context.recorder.call(node, signature);
    for (const [index, value] of values.entries()) {
      context.recorder.flow('argument', value, parameterType(signature, index, node.hasSpread));
    }
  }
  return resultOf(signature);
}

/** Generic functions among them stay generic. `f(g())` has the results of g. */
export function evaluateArguments(
  context: Context,
  { args }: ast.CallExpr,
): readonly ListedValue[] {
  const values = args.map((node) => ({ node, index: 0, operand: evaluate(context, node) }));
  const only = values.length === 1 ? values[0] : undefined;
  if (only?.operand.type.kind !== 'tuple') return values;
  return spreadValues(only.node, only.operand, only.operand.type.types.length);
}

export function parameterType(signature: Signature, index: number, hasSpread: boolean): Type {
  const { parameters, isVariadic } = signature;
  if (!isVariadic || hasSpread || index < parameters.length - 1) {
    return parameters[index]?.type ?? invalidType;
  }
  const rest = parameters.at(-1)?.type;
  return rest?.kind === 'slice' ? rest.element : invalidType;
}

function resultOf({ results }: Signature): Operand {
  if (results.length === 0) return NO_VALUE;
  if (results.length === 1) return valueOperand(results[0]!.type);
  return valueOperand({ kind: 'tuple', types: results.map((result) => result.type) });
}

function evaluateConversion(context: Context, node: ast.CallExpr, type: Type): Operand {
  let result = valueOperand(type);
  for (const argument of node.args) {
    const operand = evaluateValue(context, argument, type);
    context.recorder?.flow('conversion', { node: argument, index: 0, operand }, type);
    result = convertOperand(operand, type);
  }
  return result;
}
