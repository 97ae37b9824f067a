/** The type of an expression. The forms that take more than a few lines have files of their own. */
import type * as ast from '../../syntax/ast.ts';
import {
  invalidType,
  pointerTo,
  unknownFrom,
  untypedComplex,
  untypedFloat,
  untypedInt,
  untypedNil,
  untypedRune,
  untypedString,
} from '../basics.ts';
import { literalValue } from '../constants/values.ts';
import type { Context } from '../context.ts';
import type { Constant, Entity, Type } from '../model.ts';
import { resolveSignature, resolveType } from '../type-expressions.ts';
import { coreType } from '../type-set.ts';
import { iota } from '../universe.ts';
import { evaluateCall } from './calls.ts';
import { evaluateCompositeLiteral } from './composite-literals.ts';
import { evaluateIndex, evaluateSlice } from './indexing.ts';
import { instantiateFor } from './inference.ts';
import {
  isGenericFunction,
  operandOf,
  typeOperand,
  valueOperand,
  variableOperand,
  type Operand,
} from './operand.ts';
import { evaluateBinary, evaluateUnary } from './operators.ts';
import { evaluateSelector } from './selectors.ts';
import { checkFunctionBody } from './statements.ts';

const LITERAL_TYPES: Record<ast.LiteralKind, Type> = {
  int: untypedInt,
  float: untypedFloat,
  imaginary: untypedComplex,
  rune: untypedRune,
  string: untypedString,
};

/** The result may be a type, a built-in or a generic function. `hint` is for an elided literal. */
export function evaluate(context: Context, node: ast.Expr, hint?: Type): Operand {
  const operand = evaluateUnrecorded(context, node, hint);
  context.recorder?.operand(node, operand);
  return operand;
}

/** `target` is the type of the place that receives the value, if it has one yet. */
export function evaluateValue(context: Context, node: ast.Expr, target?: Type): Operand {
  const operand = evaluate(context, node, target);
  if (operand.mode === 'type') return valueOperand(invalidType);
  return isGenericFunction(operand) ? instantiateFor(context, node, operand, target) : operand;
}

export function entityOperand(context: Context, entity: Entity): Operand {
  switch (entity.kind) {
    case 'variable':
      return variableOperand(entity.type);
    case 'constant':
      return constantOperand(context, entity);
    case 'function':
      return operandOf('value', entity.signature, undefined, entity);
    case 'type-name':
      return typeOperand(entity.type, entity);
    case 'builtin':
      return operandOf('builtin', invalidType, undefined, entity);
    case 'nil':
      return valueOperand(untypedNil);
    default:
      return valueOperand(invalidType);
  }
}

function constantOperand(context: Context, constant: Constant & { operand?: Operand }): Operand {
  if (constant === iota) return valueOperand(untypedInt, context.iota);
  return constant.operand ?? valueOperand(constant.type, constant.value);
}

function evaluateUnrecorded(context: Context, node: ast.Expr, hint: Type | undefined): Operand {
  switch (node.kind) {
    case 'Identifier':
      return evaluateIdentifier(context, node);
    case 'SelectorExpr':
      return evaluateSelector(context, node);
    case 'CallExpr':
      return evaluateCall(context, node);
    case 'BasicLit':
      return valueOperand(LITERAL_TYPES[node.literal], literalValue(node));
    case 'BinaryExpr':
      return evaluateBinary(context, node);
    case 'UnaryExpr':
      return evaluateUnary(context, node);
    case 'IndexExpr':
      return evaluateIndex(context, node);
    case 'CompositeLit':
      return evaluateCompositeLiteral(context, node, hint);
    case 'ParenExpr':
      return evaluate(context, node.operand);
    case 'StarExpr':
      return evaluateStar(context, node);
    case 'SliceExpr':
      return evaluateSlice(context, node);
    case 'TypeAssertion':
      evaluateValue(context, node.operand);
      return valueOperand(resolveType(context, node.type));
    case 'FunctionLit':
      return evaluateFunctionLiteral(context, node);
    case 'BadExpr':
      return valueOperand(invalidType);
    default:
      return typeOperand(resolveType(context, node));
  }
}

function evaluateIdentifier(context: Context, node: ast.Identifier): Operand {
  const entity = context.lookup(node.name);
  if (!entity) return variableOperand(unknownFrom(context.file.unknownName(node.name)));
  context.recorder?.entity(node, entity);
  return entityOperand(context, entity);
}

function evaluateStar(context: Context, node: ast.StarExpr): Operand {
  const { mode, type } = evaluate(context, node.operand);
  if (mode === 'type') return typeOperand(pointerTo(type));
  const core = coreType(type);
  return variableOperand(core.kind === 'pointer' ? core.element : unknownFrom(core));
}

function evaluateFunctionLiteral(context: Context, node: ast.FunctionLit): Operand {
  const signature = resolveSignature(context, node.signature);
  if (context.observer) {
    const { effects } = context;
    context.openBlock();
    checkFunctionBody(context, node, signature);
    context.closeBlock();
    context.effects = effects;
  }
  return valueOperand(signature);
}
