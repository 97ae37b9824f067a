import { predeclaredBasics } from './basics.ts';
import type { Basic, Unknown } from './model.ts';

/** The numeric types that cgo always provides, and that are the same on every platform. */
const NUMERIC_TYPES: Readonly<Record<string, string>> = {
  'C.schar': 'int8',
  'C.uchar': 'uint8',
  'C.short': 'int16',
  'C.ushort': 'uint16',
  'C.int': 'int32',
  'C.uint': 'uint32',
  'C.longlong': 'int64',
  'C.ulonglong': 'uint64',
  'C.float': 'float32',
  'C.double': 'float64',
};

/** What lies under `type Handle C.int`. Any other name from C would need a C compiler. */
export function numericTypeOfC({ id }: Unknown): Basic | undefined {
  return predeclaredBasics.find(({ name }) => name === NUMERIC_TYPES[id]);
}

/** A type that C names has fields, but never methods. A value from C may have any type. */
export function isTypeOfC({ cause, id }: Unknown): boolean {
  return cause === 'cgo' && id !== '';
}
