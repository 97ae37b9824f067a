import { compareTypes, typeId, underlying, type Type } from '../../types/index.ts';
import { isSameAddress } from './join.ts';
import { isOpen, isZeroSize, lengthOfArray } from './shapes.ts';
import { ANY_INDEX, isNil, itemOf, MAX_ITEMS, NIL, optionsOf, type Value } from './values.ts';

/** Nested structs are compared this far down. */
const MAX_DEPTH = 8;

/** Go's `==` for two values of one type; undefined where it cannot be told. */
export function equal(a: Value, b: Value, type: Type, depth = 0): boolean | undefined {
  if (a === NIL) return isNil(b);
  if (b === NIL) return isNil(a);
  if (a.kind === 'choice' || b.kind === 'choice') {
    const answers = optionsOf(a).flatMap((x) => optionsOf(b).map((y) => equal(x, y, type, depth)));
    return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
  }
  if (a.kind === 'scalar' && b.kind === 'scalar')
    return typeof a.value === typeof b.value ? a.value === b.value : undefined;
  if (depth > MAX_DEPTH) return undefined;
  const shape = underlying(type);
  if (a.kind === 'interface' && b.kind === 'interface') {
    if (isOpen(a.type) || isOpen(b.type)) return undefined;
    const same = compareTypes(a.type, b.type);
    if (same === 'yes') return equal(a.value, b.value, a.type, depth + 1);
    return same === 'no' ? false : undefined;
  }
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    if (a.path.includes(ANY_INDEX) || b.path.includes(ANY_INDEX)) return undefined;
    if (isSameAddress(a, b)) return true;
    const mayCoincide = shape.kind !== 'pointer' || isZeroSize(shape.element);
    return mayCoincide || (a.obj.twins && a.obj.twins === b.obj.twins) ? undefined : false;
  }
  if (a.kind !== 'aggregate' || b.kind !== 'aggregate') return undefined;
  const parts = comparedParts(type);
  if (!parts) return undefined;
  let answer: boolean | undefined = true;
  for (const [index, partType] of parts) {
    const same = equal(itemOf(a, index), itemOf(b, index), partType, depth + 1);
    if (same === false) return false;
    if (same === undefined) answer = undefined;
  }
  return answer;
}

function comparedParts(type: Type): [number, Type][] | undefined {
  const shape = underlying(type);
  if (shape.kind === 'struct') {
    const fields = shape.fields.filter((field) => field.name !== '_');
    return fields.map((field) => [field.index, field.type]);
  }
  const length = lengthOfArray(type);
  if (shape.kind !== 'array' || length === null || length > MAX_ITEMS) return undefined;
  return Array.from({ length }, (_, index) => [index, shape.element]);
}

/** Text that is the same for equal map keys and differs for others; absent if that is not known. */
export function keyText(value: Value, type: Type, depth = 0): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (value.kind) {
    case 'nil':
      return 'nil';
    case 'scalar':
      return typeof value.value === 'string' ? JSON.stringify(value.value) : String(value.value);
    case 'pointer': {
      const shape = underlying(type);
      const isVague = value.path.includes(ANY_INDEX) || value.obj.twins;
      if (isVague || shape.kind !== 'pointer' || isZeroSize(shape.element)) return undefined;
      return `&${value.obj.id}.${value.path.join('.')}`;
    }
    case 'interface': {
      const name = typeText(value.type);
      const inner = keyText(value.value, value.type, depth + 1);
      return name === undefined || inner === undefined ? undefined : `${name}(${inner})`;
    }
    case 'aggregate': {
      const parts = comparedParts(type)?.map(([index, partType]) =>
        keyText(itemOf(value, index), partType, depth + 1),
      );
      return !parts || parts.includes(undefined) ? undefined : `{${parts.join()}}`;
    }
    default:
      return undefined;
  }
}

function typeText(type: Type): string | undefined {
  if (type.kind === 'basic') return type.canonicalName;
  if (type.kind === 'pointer') return typeText(type.element)?.concat('*');
  if (type.kind !== 'named' || type.typeParameters.length > 0) return undefined;
  return `${typeId(type)}@${type.entity.isLocal ? type.entity.identifier?.start : ''}`;
}
