/** Operators and conversions on known numbers, strings and booleans. */
import type { BinaryOperator, UnaryOperator } from '../../syntax/ast.ts';
import { coreType, integerOperation, type ConstantValue, type Type } from '../../types/index.ts';
import { bool, scalar, UNKNOWN, type Scalar, type Value } from './values.ts';

/** Longer strings are forgotten, so that doubling one in a loop stays cheap. */
const MAX_STRING = 1 << 16;

/** Go's strings are bytes; here each is one character. */
function toBytes(text: string): string {
  return /^\p{ASCII}*$/u.test(text) ? text : Buffer.from(text).toString('latin1');
}

export function runeBytes(rune: bigint): string {
  const isValid = rune >= 0n && rune <= 0x10ffffn && (rune < 0xd800n || rune > 0xdfffn);
  return toBytes(String.fromCodePoint(isValid ? Number(rune) : 0xfffd));
}

/** The offset and code point of each rune, as `range` yields them. */
export function runesOf(bytes: string): [offset: number, rune: number][] {
  const runes: [number, number][] = [];
  for (let offset = 0; offset < bytes.length;) {
    const rune = Buffer.from(bytes.slice(offset, offset + 4), 'latin1')
      .toString()
      .codePointAt(0)!;
    const encoded = runeBytes(BigInt(rune));
    runes.push([offset, rune]);
    offset += bytes.startsWith(encoded, offset) ? encoded.length : 1;
  }
  return runes;
}

export class Arithmetic {
  private readonly wordBits: number;

  constructor(goarch: string) {
    this.wordBits = ['386', 'arm', 'mips', 'mipsle'].includes(goarch) ? 32 : 64;
  }

  constant(value: ConstantValue, type: Type): Value {
    if (typeof value === 'boolean') return bool(value);
    // U+FFFD may stand for any bytes that are not UTF-8.
    if (typeof value === 'string')
      return value.includes('\uFFFD') ? UNKNOWN : scalar(toBytes(value));
    const category = categoryOf(type);
    if (typeof value === 'bigint') {
      if (category === 'float') return exactFloat(Number(value));
      return category === 'integer' ? scalar(value) : UNKNOWN;
    }
    if (!('numerator' in value)) return UNKNOWN;
    const { numerator, denominator } = value;
    if (category === 'integer') return scalar(numerator / denominator);
    const isDyadic = denominator <= 1024n && (denominator & (denominator - 1n)) === 0n;
    return category === 'float' && isDyadic
      ? exactFloat(Number(numerator) / Number(denominator))
      : UNKNOWN;
  }

  unary(operator: UnaryOperator, operand: Value, type: Type): Value {
    if (operand.kind !== 'scalar') return UNKNOWN;
    const { value } = operand;
    if (operator === '!') return bool(!value);
    if (operator === '+') return operand;
    if (typeof value === 'number') return exactFloat(-value);
    return typeof value === 'bigint'
      ? this.wrap(operator === '-' ? -value : ~value, type)
      : UNKNOWN;
  }

  /** Everything but `==`, `!=` and the logical operators. A zero divisor is the caller's to catch. */
  binary(operator: BinaryOperator, left: Value, right: Value, type: Type): Value {
    if (left.kind !== 'scalar' || right.kind !== 'scalar') return UNKNOWN;
    const a = left.value;
    const b = right.value;
    if (typeof a !== typeof b) return UNKNOWN;
    if (operator === '<') return bool(a < b);
    if (operator === '<=') return bool(a <= b);
    if (operator === '>') return bool(a > b);
    if (operator === '>=') return bool(a >= b);
    if (typeof a === 'string') return a.length < MAX_STRING ? scalar(a + String(b)) : UNKNOWN;
    if (typeof a === 'number') return floatResult(operator, a, b as number);
    const result = typeof a === 'bigint' ? integerResult(operator, a, b as bigint) : undefined;
    return result === undefined ? UNKNOWN : this.wrap(result, type);
  }

  convert({ value }: Scalar, to: Type): Value {
    const category = categoryOf(to);
    if (typeof value === 'bigint') {
      if (category === 'string') return scalar(runeBytes(value));
      return category === 'float' ? exactFloat(Number(value)) : this.wrap(value, to);
    }
    if (typeof value === 'number' && category === 'integer') {
      // Out of range, the result is the implementation's choice.
      const whole = BigInt(Math.trunc(value));
      const wrapped = this.wrap(whole, to);
      return wrapped.kind === 'scalar' && wrapped.value === whole ? wrapped : UNKNOWN;
    }
    return category === undefined || category === 'complex' ? UNKNOWN : scalar(value);
  }

  private wrap(value: bigint, type: Type): Value {
    const shape = coreType(type);
    if (shape.kind !== 'basic' || shape.category !== 'integer') return UNKNOWN;
    const name = shape.isUntyped ? 'int' : shape.canonicalName;
    const bits = SIZED[name] ?? this.wordBits;
    return scalar(name[0] === 'u' ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
  }
}

const SIZED: Record<string, number> = Object.fromEntries(
  [8, 16, 32, 64].flatMap((bits) => [
    [`int${bits}`, bits],
    [`uint${bits}`, bits],
  ]),
);

function categoryOf(type: Type): string | undefined {
  const shape = coreType(type);
  return shape.kind === 'basic' ? shape.category : undefined;
}

/** Only floats that no precision and no fused instruction would round differently are kept. */
function exactFloat(value: number): Value {
  const isExact = Number.isInteger(value * 1024) && Math.fround(value) === value;
  return isExact && Math.abs(value) < 2 ** 24 && !Object.is(value, -0) ? scalar(value) : UNKNOWN;
}

function floatResult(operator: BinaryOperator, a: number, b: number): Value {
  if (operator === '+') return exactFloat(a + b);
  if (operator === '-') return exactFloat(a - b);
  return exactFloat(operator === '*' ? a * b : a / b);
}

function integerResult(operator: BinaryOperator, a: bigint, b: bigint): bigint | undefined {
  const isShift = operator === '<<' || operator === '>>';
  return integerOperation(operator, a, isShift && b > 64n ? 64n : b);
}
