/** The built-in functions, and those of package unsafe. */
import type * as ast from '../../syntax/ast.ts';
import {
  anyType,
  byteType,
  complex128Type,
  complex64Type,
  defaultType,
  float32Type,
  float64Type,
  intType,
  invalidType,
  isUntyped,
  pointerTo,
  sliceOf,
  stringType,
  uintptrType,
  underlying,
  unknownFrom,
  unsafePointerType,
  untypedComplex,
  untypedFloat,
  withoutPointer,
} from '../basics.ts';
import { applyComparison } from '../constants/arithmetic.ts';
import { layoutOf } from '../constants/sizes.ts';
import { asComplex, asRational, byteLength } from '../constants/values.ts';
import type { Context } from '../context.ts';
import type { SelectorFact } from '../facts.ts';
import type { Type } from '../model.ts';
import { resolveType } from '../type-expressions.ts';
import { coreType } from '../type-set.ts';
import type { ListedValue } from './assignments.ts';
import { NO_VALUE, evaluateArguments } from './calls.ts';
import { evaluateValue } from './expressions.ts';
import { throughArrayPointer } from './indexing.ts';
import { instantiateFor } from './inference.ts';
import { convertOperand, isGenericFunction, valueOperand, type Operand } from './operand.ts';
import { commonType } from './operators.ts';

export function evaluateBuiltin(context: Context, node: ast.CallExpr, name: string): Operand {
  const effectsBefore = context.effects;
  const result = name === 'make' ? make(context, node) : apply(context, node, name);
  // A constant hides the calls in its arguments, which never run.
  context.effects = result.value === undefined ? effectsBefore + 1 : effectsBefore;
  return result;
}

function make(context: Context, { args }: ast.CallExpr): Operand {
  const type = args[0] ? resolveType(context, args[0]) : invalidType;
  for (const size of args.slice(1)) evaluateValue(context, size);
  return valueOperand(type);
}

function apply(context: Context, node: ast.CallExpr, name: string): Operand {
  const effectsBefore = context.effects;
  const values = evaluateArguments(context, node);
  const first = values[0]?.operand ?? valueOperand(invalidType);
  const core = coreType(first.type);
  switch (name) {
    case 'len':
    case 'cap':
      return valueOperand(intType, constantLength(first, context.effects !== effectsBefore));
    case 'append':
      if (core.kind === 'slice' && !node.hasSpread) pass(context, values.slice(1), core.element);
      return valueOperand(first.type);
    case 'new':
      return valueOperand(pointerTo(defaultType(first.type)));
    case 'delete':
      if (core.kind === 'map') pass(context, values.slice(1), core.key);
      return NO_VALUE;
    case 'panic':
      pass(context, values, anyType);
      return NO_VALUE;
    case 'copy':
      return valueOperand(intType);
    case 'recover':
      return valueOperand(anyType);
    case 'min':
    case 'max':
      return extreme(values, name === 'min' ? '<' : '>');
    case 'complex':
      return complex(first, values[1]?.operand ?? first);
    case 'real':
    case 'imag':
      return complexPart(first, name === 'real' ? 'real' : 'imaginary');
    default:
      return applyUnsafe(context, name, first) ?? NO_VALUE;
  }
}

function applyUnsafe(context: Context, name: string, first: Operand): Operand | undefined {
  const core = coreType(first.type);
  const element = core.kind === 'pointer' || core.kind === 'slice' ? core.element : undefined;
  switch (name) {
    case 'Sizeof':
    case 'Alignof': {
      const layout = layoutOf(defaultType(first.type), context.wordSize);
      return valueOperand(uintptrType, name === 'Sizeof' ? layout?.size : layout?.alignment);
    }
    case 'Offsetof':
      return valueOperand(uintptrType, first.selector && offsetOf(context, first.selector));
    case 'Add':
      return valueOperand(unsafePointerType);
    case 'Slice':
      return valueOperand(sliceOf(element ?? unknownFrom(core)));
    case 'SliceData':
      return valueOperand(pointerTo(element ?? unknownFrom(core)));
    case 'String':
      return valueOperand(stringType);
    case 'StringData':
      return valueOperand(pointerTo(byteType));
    default:
      return undefined;
  }
}

function pass(context: Context, values: readonly ListedValue[], type: Type): void {
  for (const value of values) {
    const operand = isGenericFunction(value.operand)
      ? instantiateFor(context, value.node, value.operand, type)
      : value.operand;
    context.recorder?.flow('argument', { ...value, operand }, type);
  }
}

function constantLength({ type, value }: Operand, hasEffects: boolean): bigint | undefined {
  if (typeof value === 'string') return BigInt(byteLength(value));
  const measured = throughArrayPointer(underlying(type));
  return measured.kind === 'array' && !hasEffects ? measured.length : undefined;
}

function extreme(values: readonly ListedValue[], operator: '<' | '>'): Operand {
  if (values.length === 0) return valueOperand(invalidType);
  const type = values.map(({ operand }) => operand.type).reduce(commonType);
  return values
    .map(({ operand }) => convertOperand(operand, type))
    .reduce((best, next) => {
      const isBetter = applyComparison(operator, next.value, best.value);
      if (isBetter === undefined) return valueOperand(type);
      return isBetter ? next : best;
    });
}

function complex(first: Operand, second: Operand): Operand {
  const part = underlying(commonType(first.type, second.type));
  if (part.kind !== 'basic') return valueOperand(unknownFrom(part));
  const [real, imaginary] = [asRational(first.value), asRational(second.value)];
  const value = real && imaginary && { real, imaginary };
  const typed = part === float32Type ? complex64Type : complex128Type;
  const type = isUntyped(part) ? untypedComplex : typed;
  return convertOperand(valueOperand(type, value), type);
}

function complexPart({ type, value }: Operand, part: 'real' | 'imaginary'): Operand {
  const whole = underlying(type);
  if (whole.kind !== 'basic') return valueOperand(unknownFrom(whole));
  const typed = whole === complex64Type ? float32Type : float64Type;
  return valueOperand(isUntyped(whole) ? untypedFloat : typed, asComplex(value)?.[part]);
}

function offsetOf(context: Context, { receiver, lookup }: SelectorFact): bigint | undefined {
  if (lookup.kind !== 'found' || lookup.member.kind !== 'field') return undefined;
  let struct = withoutPointer(underlying(receiver));
  let offset = 0n;
  for (const field of [...lookup.path, lookup.member]) {
    const step = layoutOf(struct, context.wordSize)?.offsets?.[field.index];
    if (step === undefined) return undefined;
    offset += step;
    struct = field.type;
  }
  return offset;
}
