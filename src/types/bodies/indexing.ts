/** `x[i]`, which is an index or an instantiation, and `x[i:j]`. */
import type * as ast from '../../syntax/ast.ts';
import { byteType, defaultType, sliceOf, underlying, unknownFrom } from '../basics.ts';
import type { Context } from '../context.ts';
import type { Type } from '../model.ts';
import { resolveInstance, resolveType } from '../type-expressions.ts';
import { coreType, typeSet } from '../type-set.ts';
import { assignValue } from './assignments.ts';
import { evaluate, evaluateValue } from './expressions.ts';
import { instantiateFor } from './inference.ts';
import {
  isGenericFunction,
  operandOf,
  typeOperand,
  valueOperand,
  variableOperand,
  type Operand,
} from './operand.ts';

export function evaluateIndex(context: Context, node: ast.IndexExpr): Operand {
  const base = evaluate(context, node.operand);
  if (base.mode === 'type') {
    return typeOperand(resolveInstance(context, node, base.type, base.entity));
  }
  if (base.type.kind === 'signature' && isGenericFunction(base)) {
    const typeArguments = node.indices.map((index) => resolveType(context, index));
    const written = { ...base, typeArguments };
    const isComplete = typeArguments.length >= base.type.typeParameters.length;
    return isComplete ? instantiateFor(context, node, written, undefined) : written;
  }
  const container = representative(base.type);
  for (const index of node.indices) {
    if (container.kind === 'map') assignValue(context, index, container.key, 'key');
    else evaluate(context, index);
  }
  return elementOf(base, container);
}

export function evaluateSlice(context: Context, node: ast.SliceExpr): Operand {
  const { type } = evaluateValue(context, node.operand);
  if (node.low) evaluateValue(context, node.low);
  if (node.high) evaluateValue(context, node.high);
  if (node.max) evaluateValue(context, node.max);
  const container = throughArrayPointer(representative(type));
  if (container.kind === 'array') return valueOperand(sliceOf(container.element));
  const keepsType = container.kind === 'slice' || container.kind === 'basic';
  return valueOperand(keepsType ? defaultType(type) : unknownFrom(container));
}

/** A pointer to an array is indexed, sliced, measured and ranged over like the array. */
export function throughArrayPointer(core: Type): Type {
  return core.kind === 'pointer' ? underlying(core.element) : core;
}

/** Where a type parameter's types differ, as in `string | []byte`, valid code fits any of them. */
function representative(type: Type): Type {
  const core = coreType(type);
  const terms = core.kind === 'type-parameter' ? typeSet(core).terms : undefined;
  const types = terms?.map((term) => underlying(term.type));
  // A string's elements have no address, so it speaks for the others.
  return types?.find((each) => each.kind === 'basic') ?? types?.[0] ?? core;
}

function elementOf(base: Operand, container: Type): Operand {
  const indexed = throughArrayPointer(container);
  switch (indexed.kind) {
    case 'slice':
      return variableOperand(indexed.element);
    case 'map':
      return valueOperand(indexed.element);
    case 'array':
      return operandOf(indexed === container ? base.mode : 'variable', indexed.element);
    case 'basic':
      return valueOperand(byteType);
    default:
      return variableOperand(unknownFrom(indexed));
  }
}
