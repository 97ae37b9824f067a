/** Which MarshalJSON and MarshalText methods encoding/json calls. */
import { isExported } from '../../syntax/literals.ts';
import { pointerTo, underlying, type Type } from '../../types/index.ts';
import { hasProjectMethods, hasType } from '../memory/shapes.ts';
import {
  addressWithin,
  boxed,
  isNil,
  itemOf,
  NIL,
  optionsOf,
  UNKNOWN,
  withoutNil,
  type Value,
} from '../memory/values.ts';
import { callNamed } from '../run/calls.ts';
import { skipOutside } from '../run/invoke.ts';
import type { Machine } from '../run/machine.ts';
import { valueAt, type Cursor } from '../run/places.ts';
import { elementAddress, elementsOf } from '../run/slices.ts';
import { innerSite, sameFor, soleMethod, standardType, type Model, type Models } from './model.ts';

const MAX_DEPTH = 6;

/** False if some part could not be followed. */
function encode(m: Machine, cursor: Cursor, depth: number): boolean {
  const { type, isAddress } = cursor;
  const shape = underlying(type);
  const value = valueAt(m.state, cursor);
  if (value === NIL && (shape.kind === 'pointer' || shape.kind === 'interface')) return true;
  if (depth > MAX_DEPTH || value.kind === 'choice') return false;
  if (shape.kind === 'interface') {
    if (value.kind !== 'interface') return !m.state.leaked;
    return encode(m, { value: value.value, type: value.type, isAddress: false }, depth);
  }
  // Tags, name clashes and earlier errors decide whether a nested value is encoded at all.
  const isSure = depth === 0 && (shape.kind !== 'pointer' || isNil(value) === false);
  for (const id of ['encoding/json.Marshaler', 'encoding.TextMarshaler']) {
    const [iface, method] = [standardType(m, id), soleMethod(m, id)];
    const byAddress = isAddress && shape.kind !== 'pointer';
    const operand = byAddress ? boxed(pointerTo(type), cursor.value) : boxed(type, value);
    const answer = iface && hasType(operand.type, iface);
    if (answer === undefined || !method) return false;
    if (!answer) continue;
    const site = innerSite(
      m,
      `v.${method.name}()`,
      `A value that has ${method.name} is encoded by that alone`,
    );
    m.when(isSure || undefined, () => callNamed(m, site, operand, method, []));
    return true;
  }
  const parts = partsOf(m, cursor, value);
  return parts ? parts.map((part) => encode(m, part, depth + 1)).every(Boolean) : false;
}

function partsOf(
  m: Machine,
  { type, isAddress, value: place }: Cursor,
  value: Value,
): Cursor[] | undefined {
  const shape = underlying(type);
  switch (shape.kind) {
    case 'basic':
      return [];
    case 'pointer':
      return [{ value: withoutNil(value), type: shape.element, isAddress: true }];
    case 'struct':
      return shape.fields
        .filter(
          (field) =>
            (isExported(field.name) || field.isEmbedded) && !field.tag.includes('json:"-"'),
        )
        .map(({ index, type: part }) => ({
          value: isAddress ? addressWithin(place, index) : itemOf(value, index),
          type: part,
          isAddress,
        }));
    case 'slice':
      if (isPlain(shape.element)) return [];
      return elementsOf(m, value)?.map((_, index) => ({
        value: elementAddress(value, index),
        type: shape.element,
        isAddress: true,
      }));
    default:
      return 'element' in shape && !hasProjectMethods(type) && isPlain(shape.element)
        ? []
        : undefined;
  }
}

function isPlain(type: Type): boolean {
  return type.kind === 'basic';
}

const marshal: Model = (m, [operand = UNKNOWN]) => {
  const { callee } = m.record;
  const [only, ...others] = optionsOf(operand);
  const isKnown = only?.kind === 'interface' && others.length === 0;
  const isWhole = isKnown && encode(m, { value: only.value, type: only.type, isAddress: false }, 0);
  return isWhole || callee?.kind !== 'function' ? UNKNOWN : skipOutside(m, callee.func);
};

export const jsonModels: Models = sameFor(
  ['encoding/json.Marshal', 'encoding/json.MarshalIndent'],
  marshal,
);
