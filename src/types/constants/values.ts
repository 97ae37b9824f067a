/** Constant values: from literals, and from one type to another. Absent means "not known". */
import { isUtf8 } from 'node:buffer';
import type * as ast from '../../syntax/ast.ts';
import { intValue, runeValue, stringBytes, stringValue } from '../../syntax/literals.ts';
import { MAX_CONSTANT_BITS } from '../limits.ts';
import type { Basic, Complex, ConstantValue, Rational } from '../model.ts';
import { FLOAT32, FLOAT64, ZERO, fraction, rounded, scaled } from './rational.ts';

export type MaybeValue = ConstantValue | undefined;

/** In a string that is not UTF-8, each byte above 127 is kept as this plus the byte. */
const RAW_BYTE = 0xdc00;
const RAW_BYTES = /\p{Surrogate}/gu;
const LAST_CODE_POINT = 0x10ffffn;
const DECIMAL_FLOAT = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
const HEXADECIMAL_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?$/i;
const INTEGER = /^(?:0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i;

export function literalValue({ literal, text }: ast.BasicLit): MaybeValue {
  if (literal === 'string') return exactString(text);
  if (literal === 'rune') return BigInt(runeValue(text) || 0);
  if (text.length > MAX_CONSTANT_BITS) return undefined;
  const digits = text.includes('_') ? text.replaceAll('_', '') : text;
  if (literal === 'int') return INTEGER.test(digits) ? intValue(digits) : undefined;
  if (literal === 'float') return exactFloat(digits);
  const imaginary = exactFloat(digits.slice(0, -1));
  return imaginary && { real: ZERO, imaginary };
}

/** What `len` gives. */
export function byteLength(value: string): number {
  const text = value.replaceAll(RAW_BYTES, '');
  return Buffer.byteLength(text) + value.length - text.length;
}

/** Strings that are not UTF-8 have no faithful form outside this folder. */
export function publicValue(value: MaybeValue): MaybeValue {
  return typeof value === 'string' && value.search(RAW_BYTES) >= 0 ? undefined : value;
}

export function isComplex(value: MaybeValue): value is Complex {
  return typeof value === 'object' && 'real' in value;
}

export function asComplex(value: MaybeValue): Complex | undefined {
  if (isComplex(value)) return value;
  const real = asRational(value);
  return real && { real, imaginary: ZERO };
}

export function asRational(value: MaybeValue): Rational | undefined {
  if (typeof value === 'bigint') return fraction(value);
  if (typeof value !== 'object') return undefined;
  if (!isComplex(value)) return value;
  return value.imaginary.numerator === 0n ? value.real : undefined;
}

export function asInteger(value: MaybeValue): bigint | undefined {
  if (typeof value === 'bigint') return value;
  const rational = asRational(value);
  return rational?.denominator === 1n ? rational.numerator : undefined;
}

/** The value that a constant has once it is given this type. */
export function convertValue(value: MaybeValue, type: Basic): MaybeValue {
  if (value === undefined) return undefined;
  switch (type.category) {
    case 'integer':
      return asInteger(value);
    case 'float': {
      const rational = asRational(value);
      return rational && roundedFor(type, rational);
    }
    case 'complex': {
      const parts = asComplex(value);
      if (!parts) return undefined;
      return { real: roundedFor(type, parts.real), imaginary: roundedFor(type, parts.imaginary) };
    }
    case 'string':
      if (typeof value === 'bigint') return codePointString(value);
      return typeof value === 'string' ? value : undefined;
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined;
    default:
      return undefined;
  }
}

function roundedFor(type: Basic, value: Rational): Rational {
  if (type.isUntyped) return value;
  const isSingle = type.name === 'float32' || type.name === 'complex64';
  return rounded(value, isSingle ? FLOAT32 : FLOAT64);
}

function codePointString(code: bigint): string {
  const isValid = code >= 0n && code <= LAST_CODE_POINT && (code < 0xd800n || code > 0xdfffn);
  return isValid ? String.fromCodePoint(Number(code)) : '\uFFFD';
}

function exactString(text: string): string {
  if (!text.includes('\\')) return stringValue(text);
  const bytes = stringBytes(text);
  if (isUtf8(bytes)) return bytes.toString();
  const units = Buffer.alloc(2 * bytes.length);
  bytes.forEach((byte, index) =>
    units.writeUInt16LE(byte < 128 ? byte : RAW_BYTE + byte, 2 * index),
  );
  return units.toString('utf16le');
}

function exactFloat(digits: string): Rational | undefined {
  const hexadecimal = HEXADECIMAL_FLOAT.exec(digits);
  const parts = hexadecimal ?? DECIMAL_FLOAT.exec(digits);
  if (!parts) return INTEGER.test(digits) ? fraction(intValue(digits)) : undefined;
  const [, whole = '', fractional = '', exponent = '0'] = parts;
  const power = Number(exponent) - fractional.length * (hexadecimal ? 4 : 1);
  if (Math.abs(power) * (hexadecimal ? 1 : 4) > MAX_CONSTANT_BITS) return undefined;
  const mantissa = BigInt(`${hexadecimal ? '0x0' : '0'}${whole}${fractional}`);
  return scaled(mantissa, hexadecimal ? 2n : 10n, power);
}
