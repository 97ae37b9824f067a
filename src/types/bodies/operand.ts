/** What an expression evaluates to, as far as types can tell. */
import { NONE, isUntyped, defaultType, underlying, untypedNil, untypedString } from '../basics.ts';
import { convertValue, type MaybeValue } from '../constants/values.ts';
import type { SelectorFact } from '../facts.ts';
import type { Entity, Type } from '../model.ts';

export interface Operand {
  /** A variable is a value that has an address. */
  readonly mode: 'value' | 'variable' | 'type' | 'builtin';
  readonly type: Type;
  /** Of a constant. */
  readonly value: MaybeValue;
  /** The function, type or built-in that the expression names. */
  readonly entity: Entity | undefined;
  readonly selector: SelectorFact | undefined;
  /** The type arguments written after a generic function that needs more. */
  readonly typeArguments: readonly Type[];
}

export function operandOf(
  mode: Operand['mode'],
  type: Type,
  value?: MaybeValue,
  entity?: Entity,
  selector?: SelectorFact,
): Operand {
  return { mode, type, value, entity, selector, typeArguments: NONE };
}

export function valueOperand(type: Type, value?: MaybeValue): Operand {
  return operandOf('value', type, value);
}

export function variableOperand(type: Type): Operand {
  return operandOf('variable', type);
}

export function typeOperand(type: Type, entity?: Entity): Operand {
  return operandOf('type', type, undefined, entity);
}

/** A constant stays one if the type is a basic type. */
export function convertOperand({ value }: Operand, type: Type): Operand {
  if (value === undefined) return valueOperand(type);
  const meaning = underlying(type);
  return valueOperand(type, meaning.kind === 'basic' ? convertValue(value, meaning) : undefined);
}

/** An untyped operand as it is once it meets a place of this type. `nil` stays `nil`. */
export function settledOperand(operand: Operand, target: Type): Operand {
  if (!isUntyped(operand.type) || operand.type === untypedNil) return operand;
  const meaning = underlying(target);
  const takesTarget =
    meaning.kind === 'basic'
      ? meaning.category !== 'string' || operand.type === untypedString
      : meaning.kind === 'type-parameter' || meaning.kind === 'unknown';
  return convertOperand(operand, takesTarget ? target : defaultType(operand.type));
}

export function isGenericFunction({ type }: Operand): boolean {
  return type.kind === 'signature' && type.typeParameters.length > 0;
}
