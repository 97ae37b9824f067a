/** The predeclared types, and the smallest operations on types. */
import type {
  ArrayType,
  Basic,
  BasicCategory,
  Interface,
  Pointer,
  Signature,
  Slice,
  Type,
  Unknown,
} from './model.ts';

/** One empty list for all, to spare the allocations. */
export const NONE: readonly never[] = [];

function basic(name: string, category: BasicCategory, canonicalName: string = name): Basic {
  return { kind: 'basic', name, canonicalName, category, isUntyped: name.startsWith('untyped ') };
}

const boolType = basic('bool', 'boolean');
export const intType = basic('int', 'integer');
export const uintptrType = basic('uintptr', 'integer');
export const byteType = basic('byte', 'integer', 'uint8');
export const runeType = basic('rune', 'integer', 'int32');
export const float32Type = basic('float32', 'float');
export const float64Type = basic('float64', 'float');
export const complex64Type = basic('complex64', 'complex');
export const complex128Type = basic('complex128', 'complex');
export const stringType = basic('string', 'string');
export const unsafePointerType = basic('unsafe.Pointer', 'unsafe-pointer');

export const untypedBool = basic('untyped bool', 'boolean');
export const untypedInt = basic('untyped int', 'integer');
export const untypedRune = basic('untyped rune', 'integer');
export const untypedFloat = basic('untyped float', 'float');
export const untypedComplex = basic('untyped complex', 'complex');
export const untypedString = basic('untyped string', 'string');
export const untypedNil = basic('untyped nil', 'nil');

export const predeclaredBasics: readonly Basic[] = [
  boolType,
  intType,
  uintptrType,
  byteType,
  runeType,
  float32Type,
  float64Type,
  complex64Type,
  complex128Type,
  stringType,
  ...['int8', 'int16', 'int32', 'int64', 'uint', 'uint8', 'uint16', 'uint32', 'uint64'].map(
    (name) => basic(name, 'integer'),
  ),
];

export const anyType: Interface = { kind: 'interface', methods: NONE, embedded: NONE };

/** What `comparable` stands for; `typeSet` knows it by its identity. */
export const comparableInterface: Interface = { kind: 'interface', methods: NONE, embedded: NONE };

export function unknownType(
  cause: Unknown['cause'],
  reason: string,
  name: string = '?',
  id: string = '',
): Unknown {
  return { kind: 'unknown', cause, id, name, reason };
}

export const invalidType = unknownType('invalid', 'The code here is not valid Go.');
export const cyclicType = unknownType('invalid', 'This declaration refers to itself.');
export const tooLargeType = unknownType('limit', 'This type is too deep or too large to follow.');

/** The type of whatever is made from a value of this type, when no rule of Go applies to it. */
export function unknownFrom(type: Type): Unknown {
  const source = underlying(type);
  if (source.kind !== 'unknown') return invalidType;
  return source.name === '?' ? source : unknownType(source.cause, source.reason);
}

const DEFAULT_TYPES = new Map<Type, Basic>([
  [untypedBool, boolType],
  [untypedInt, intType],
  [untypedRune, runeType],
  [untypedFloat, float64Type],
  [untypedComplex, complex128Type],
  [untypedString, stringType],
]);

/** `int` for an untyped integer, and so on; any other type stays itself. */
export function defaultType(type: Type): Type {
  return isUntyped(type) ? (DEFAULT_TYPES.get(type) ?? type) : type;
}

export function isUntyped(type: Type): boolean {
  return type.kind === 'basic' && type.isUntyped;
}

const UNTYPED_NUMBERS: readonly Type[] = [untypedInt, untypedRune, untypedFloat, untypedComplex];

/** Of two untyped numeric kinds, the one that can hold both. */
export function widerUntyped(a: Type, b: Type): Type {
  return UNTYPED_NUMBERS.indexOf(b) > UNTYPED_NUMBERS.indexOf(a) ? b : a;
}

/** A type parameter stays itself. */
export function underlying(type: Type): Type {
  return type.kind === 'named' ? type.underlying : type;
}

/** Named or not; false for a type parameter. */
export function isInterface(type: Type): boolean {
  return underlying(type).kind === 'interface';
}

/** What the spec calls a named type: predeclared, defined, or a type parameter. */
export function hasName(type: Type): boolean {
  return type.kind === 'named' || type.kind === 'basic' || type.kind === 'type-parameter';
}

export function pointerTo(element: Type): Pointer {
  return { kind: 'pointer', element };
}

export function sliceOf(element: Type): Slice {
  return { kind: 'slice', element };
}

export function arrayOf(element: Type, length: bigint | undefined): ArrayType {
  return { kind: 'array', element, length };
}

export function signatureOf(
  parameters: Signature['parameters'],
  results: Signature['results'],
  isVariadic: boolean,
  typeParameters: Signature['typeParameters'] = NONE,
): Signature {
  return { kind: 'signature', typeParameters, parameters, results, isVariadic };
}

/** `T` for `*T`; any other type stays itself. */
export function withoutPointer(type: Type): Type {
  return type.kind === 'pointer' ? type.element : type;
}
