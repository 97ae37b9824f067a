/** Operators on constant values. Both operands have been converted to one type beforehand. */
import type { BinaryOperator } from '../../syntax/ast.ts';
import { MAX_CONSTANT_BITS, MAX_CONSTANT_STRING } from '../limits.ts';
import type { Complex, ConstantValue, Rational } from '../model.ts';
import { absolute, add, divide, multiply, negate, subtract } from './rational.ts';
import { asComplex, isComplex, publicValue, type MaybeValue } from './values.ts';

const TOO_LARGE = 1n << BigInt(MAX_CONSTANT_BITS);

export function applyOperator(operator: BinaryOperator, a: MaybeValue, b: MaybeValue): MaybeValue {
  if (typeof a === 'bigint' && typeof b === 'bigint') {
    const result = integerOperation(operator, a, b);
    return result !== undefined && absolute(result) < TOO_LARGE ? result : undefined;
  }
  if (typeof a === 'boolean' && typeof b === 'boolean') return operator === '&&' ? a && b : a || b;
  if (typeof a === 'string' && typeof b === 'string') {
    return operator === '+' && a.length + b.length <= MAX_CONSTANT_STRING ? a + b : undefined;
  }
  const [x, y] = [asComplex(a), asComplex(b)];
  const result = x && y && complexOperation(operator, x, y);
  if (!result || isTooLarge(result.real) || isTooLarge(result.imaginary)) return undefined;
  return isComplex(a) ? result : result.real;
}

export function applyComparison(
  operator: BinaryOperator,
  a: MaybeValue,
  b: MaybeValue,
): boolean | undefined {
  const order = a === undefined || b === undefined ? undefined : compareValues(a, b);
  if (order === undefined) return undefined;
  if (operator === '==' || operator === '!=') return (order === 0) === (operator === '==');
  if (order === 0) return operator === '<=' || operator === '>=';
  return order < 0 === operator.startsWith('<');
}

export function negateValue(value: MaybeValue): MaybeValue {
  if (typeof value === 'bigint') return -value;
  if (typeof value !== 'object') return undefined;
  return isComplex(value)
    ? { real: negate(value.real), imaginary: negate(value.imaginary) }
    : negate(value);
}

function compareValues(a: ConstantValue, b: ConstantValue): number | undefined {
  if (typeof a === 'boolean' || typeof b === 'boolean') return a === b ? 0 : 1;
  if (typeof a === 'string' && typeof b === 'string') {
    if (publicValue(a) === undefined || publicValue(b) === undefined) return undefined;
    return Buffer.compare(Buffer.from(a), Buffer.from(b));
  }
  const [x, y] = [asComplex(a), asComplex(b)];
  if (!x || !y) return undefined;
  const difference =
    subtract(x.real, y.real).numerator || subtract(x.imaginary, y.imaginary).numerator;
  return Math.sign(Number(difference));
}

function isTooLarge({ numerator, denominator }: Rational): boolean {
  return absolute(numerator) >= TOO_LARGE || denominator >= TOO_LARGE;
}

export function integerOperation(
  operator: BinaryOperator,
  a: bigint,
  b: bigint,
): bigint | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0n ? undefined : a / b;
    case '%':
      return b === 0n ? undefined : a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '&^':
      return a & ~b;
    case '<<':
      return b < 0n || b > MAX_CONSTANT_BITS ? undefined : a << b;
    case '>>':
      return b < 0n ? undefined : a >> b;
    default:
      return undefined;
  }
}

function complexOperation(operator: BinaryOperator, a: Complex, b: Complex): Complex | undefined {
  switch (operator) {
    case '+':
      return { real: add(a.real, b.real), imaginary: add(a.imaginary, b.imaginary) };
    case '-':
      return { real: subtract(a.real, b.real), imaginary: subtract(a.imaginary, b.imaginary) };
    case '*':
      return complexProduct(a, b);
    case '/': {
      const norm = add(multiply(b.real, b.real), multiply(b.imaginary, b.imaginary));
      if (norm.numerator === 0n) return undefined;
      const top = complexProduct(a, { real: b.real, imaginary: negate(b.imaginary) });
      return { real: divide(top.real, norm), imaginary: divide(top.imaginary, norm) };
    }
    default:
      return undefined;
  }
}

function complexProduct(a: Complex, b: Complex): Complex {
  return {
    real: subtract(multiply(a.real, b.real), multiply(a.imaginary, b.imaginary)),
    imaginary: add(multiply(a.real, b.imaginary), multiply(a.imaginary, b.real)),
  };
}
