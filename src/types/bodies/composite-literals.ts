/** `T{…}`, with its type written or elided. */
import type * as ast from '../../syntax/ast.ts';
import { arrayOf, invalidType, unknownFrom } from '../basics.ts';
import { asInteger } from '../constants/values.ts';
import type { Context } from '../context.ts';
import type { Struct, Type } from '../model.ts';
import { resolveType } from '../type-expressions.ts';
import { coreType } from '../type-set.ts';
import { assignValue } from './assignments.ts';
import { evaluateValue } from './expressions.ts';
import { typeOperand, valueOperand, type Operand } from './operand.ts';
import { lookupAsWritten } from './selectors.ts';

/** An elided `&T` gives the literal the type `*T`. */
export function evaluateCompositeLiteral(
  context: Context,
  node: ast.CompositeLit,
  hint: Type | undefined,
): Operand {
  if (node.type?.kind === 'ArrayType' && !node.type.length) {
    const element = resolveType(context, node.type.element);
    const counted = arrayOf(element, checkSequence(context, node, element));
    context.recorder?.operand(node.type, typeOperand(counted));
    return valueOperand(counted);
  }
  const type = node.type ? resolveType(context, node.type) : (hint ?? invalidType);
  if (context.observer) {
    const core = coreType(type);
    checkElements(context, node, !node.type && core.kind === 'pointer' ? core.element : type);
  }
  return valueOperand(type);
}

function checkElements(context: Context, node: ast.CompositeLit, type: Type): void {
  const core = coreType(type);
  if (core.kind === 'struct') {
    checkFields(context, node, core);
  } else if (core.kind === 'array' || core.kind === 'slice') {
    checkSequence(context, node, core.element);
  } else if (core.kind === 'map') {
    checkEntries(context, node, core.key, core.element);
  } else {
    checkEntries(context, node, undefined, unknownFrom(core));
  }
}

/** Returns the length. */
function checkSequence(context: Context, node: ast.CompositeLit, type: Type): bigint | undefined {
  let next = 0;
  let length = 0;
  for (const element of node.elements) {
    if (element.kind === 'BadExpr') next = NaN;
    if (element.kind === 'KeyedElement') {
      next = Number(asInteger(evaluateValue(context, element.key).value));
    }
    checkElement(context, element.kind === 'KeyedElement' ? element.value : element, type);
    length = Math.max(length, ++next);
  }
  return Number.isSafeInteger(length) ? BigInt(length) : undefined;
}

/** Without a key type, a name in a key may be a field's, and is left alone. */
function checkEntries(
  context: Context,
  node: ast.CompositeLit,
  keyType: Type | undefined,
  type: Type,
): void {
  for (const element of node.elements) {
    const isKeyed = element.kind === 'KeyedElement';
    if (isKeyed && (keyType || element.key.kind !== 'Identifier')) {
      assignValue(context, element.key, keyType ?? type, 'key');
    }
    checkElement(context, isKeyed ? element.value : element, type);
  }
}

function checkFields(context: Context, node: ast.CompositeLit, struct: Struct): void {
  node.elements.forEach((element, index) => {
    if (element.kind === 'KeyedElement') {
      checkElement(context, element.value, keyedFieldType(context, element, struct));
    } else {
      checkElement(context, element, struct.fields[index]?.type ?? invalidType);
    }
  });
}

/** A field's value never elides its type, so only the recorder has a use for this. */
function keyedFieldType(context: Context, element: ast.KeyedElement, struct: Struct): Type {
  const { recorder } = context;
  if (!recorder || element.key.kind !== 'Identifier') return invalidType;
  const result = lookupAsWritten(context, struct, element.key.name);
  recorder.key(element, result);
  if (result.kind !== 'found' || result.member.kind !== 'field') return invalidType;
  recorder.entity(element.key, result.member);
  return result.member.type;
}

function checkElement(context: Context, node: ast.Expr, type: Type): void {
  const isOfInterest = node.kind === 'BasicLit' ? context.recorder : context.observer;
  if (isOfInterest) assignValue(context, node, type, 'element');
}
