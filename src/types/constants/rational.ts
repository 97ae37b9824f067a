/** Exact fractions, for Go's untyped floating-point constants. */
import type { Rational } from '../model.ts';

export const ZERO: Rational = { numerator: 0n, denominator: 1n };

/** In lowest terms. The denominator must not be zero. */
export function fraction(numerator: bigint, denominator: bigint = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  let [divisor, rest] = [absolute(numerator), absolute(denominator)];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (denominator < 0n) divisor = -divisor;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function add(a: Rational, b: Rational): Rational {
  return fraction(
    a.numerator * b.denominator + b.numerator * a.denominator,
    a.denominator * b.denominator,
  );
}

export function negate(a: Rational): Rational {
  return { numerator: -a.numerator, denominator: a.denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return fraction(a.numerator * b.denominator, a.denominator * b.numerator);
}

/** `value × base^exponent` */
export function scaled(value: bigint, base: bigint, exponent: number): Rational {
  const power = base ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? fraction(value * power) : fraction(value, power);
}

export interface FloatFormat {
  readonly mantissaBits: number;
  /** Of the smallest positive value. */
  readonly minimumExponent: number;
}

export const FLOAT32: FloatFormat = { mantissaBits: 24, minimumExponent: -149 };
export const FLOAT64: FloatFormat = { mantissaBits: 53, minimumExponent: -1074 };

/** The nearest value of the format, with ties going to the even one. */
export function rounded(value: Rational, format: FloatFormat): Rational {
  const magnitude = absolute(value.numerator);
  if (magnitude === 0n) return ZERO;
  let exponent = bitLength(magnitude) - bitLength(value.denominator) - format.mantissaBits;
  const inUnits = (): [bigint, bigint] =>
    exponent >= 0
      ? [magnitude, value.denominator << BigInt(exponent)]
      : [magnitude << BigInt(-exponent), value.denominator];
  const [estimateTop, estimateBottom] = inUnits();
  if (bitLength(estimateTop / estimateBottom) > format.mantissaBits) exponent++;
  exponent = Math.max(exponent, format.minimumExponent);
  const [top, bottom] = inUnits();
  const below = top / bottom;
  const twiceRest = (top % bottom) * 2n;
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && below % 2n === 1n);
  const mantissa = roundsUp ? below + 1n : below;
  return scaled(value.numerator < 0n ? -mantissa : mantissa, 2n, exponent);
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}
