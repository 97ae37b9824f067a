/** Unary and binary operators, with the folding of constants. */
import type * as ast from '../../syntax/ast.ts';
import { precedenceOf } from '../../syntax/tokens.ts';
import {
  invalidType,
  isUntyped,
  pointerTo,
  underlying,
  unknownFrom,
  untypedBool,
  untypedInt,
  untypedRune,
  widerUntyped,
} from '../basics.ts';
import { applyComparison, applyOperator, negateValue } from '../constants/arithmetic.ts';
import { basicSize } from '../constants/sizes.ts';
import { asInteger, type MaybeValue } from '../constants/values.ts';
import type { Context } from '../context.ts';
import type { Type } from '../model.ts';
import { coreType } from '../type-set.ts';
import { evaluateValue } from './expressions.ts';
import { convertOperand, valueOperand, type Operand } from './operand.ts';

export function evaluateUnary(context: Context, node: ast.UnaryExpr): Operand {
  const { type, value } = evaluateValue(context, node.operand);
  switch (node.operator) {
    case '&':
      return valueOperand(pointerTo(type));
    case '<-': {
      context.effects++;
      const core = coreType(type);
      return valueOperand(core.kind === 'channel' ? core.element : unknownFrom(core));
    }
    case '!':
      return valueOperand(type, typeof value === 'boolean' ? !value : undefined);
    case '+':
      return valueOperand(type, value);
    case '-':
      return valueOperand(type, negateValue(value));
    case '^':
      return valueOperand(type, complement(context, type, value));
    case '~':
      return valueOperand(invalidType);
  }
}

export function evaluateBinary(context: Context, node: ast.BinaryExpr): Operand {
  const { operator } = node;
  const left = evaluateValue(context, node.left);
  const right = evaluateValue(context, node.right);
  if (operator === '<<' || operator === '>>') return shift(operator, left, right);
  const type = commonType(left.type, right.type);
  context.recorder?.settle(node.left, left, type);
  context.recorder?.settle(node.right, right, type);
  const isConstant = left.value !== undefined && right.value !== undefined;
  if (!isConstant) return valueOperand(isComparison(operator) ? untypedBool : type);
  const a = convertOperand(left, type).value;
  const b = convertOperand(right, type).value;
  if (isComparison(operator)) return valueOperand(untypedBool, applyComparison(operator, a, b));
  return convertOperand(valueOperand(type, applyOperator(operator, a, b)), type);
}

/** An untyped operand takes the other's type, and a typed one tells what an unknown one is. */
export function commonType(a: Type, b: Type): Type {
  if (isUntyped(a)) return isUntyped(b) ? widerUntyped(a, b) : b;
  return a.kind === 'unknown' && !isUntyped(b) ? b : a;
}

function isComparison(operator: ast.BinaryOperator): boolean {
  return precedenceOf(operator) === precedenceOf('==');
}

function shift(operator: ast.BinaryOperator, left: Operand, right: Operand): Operand {
  if (left.value === undefined || right.value === undefined) return valueOperand(left.type);
  const type = isUntyped(left.type) && left.type !== untypedRune ? untypedInt : left.type;
  return valueOperand(type, applyOperator(operator, asInteger(left.value), asInteger(right.value)));
}

function complement(context: Context, type: Type, value: MaybeValue): MaybeValue {
  const meaning = underlying(type);
  if (typeof value !== 'bigint' || meaning.kind !== 'basic') return undefined;
  if (!meaning.canonicalName.startsWith('uint')) return ~value;
  return BigInt.asUintN(Number(basicSize(meaning, context.wordSize)) * 8, ~value);
}
