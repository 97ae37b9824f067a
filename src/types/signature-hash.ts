/** A number that is the same for identical signatures, and seldom the same for others. */
import type { Signature, Type } from './model.ts';
import { someTypePart } from './type-parts.ts';

/** For a signature with a type parameter or an unknown type, which may match many others. */
export const ANY_SIGNATURE = -1;

const serials = new WeakMap<object, number>();
let lastSerial = 0;

export function signatureHash(signature: Signature): number {
  let hash = 0;
  const mix = (value: number): void => {
    hash = (Math.imul(hash, 31) + value) & 0x3fffffff;
  };
  const isOpen = someTypePart(signature, (part) => {
    if (part.kind === 'type-parameter' || part.kind === 'unknown') return true;
    mix(labelOf(part));
    // Identical interfaces may be written with different parts.
    return part.kind === 'interface' ? 'skip' : false;
  });
  return isOpen ? ANY_SIGNATURE : hash;
}

function labelOf(type: Type): number {
  if (type.kind === 'named') {
    if (!serials.has(type.origin)) serials.set(type.origin, (lastSerial += 7919));
    return serials.get(type.origin)!;
  }
  const word = type.kind === 'basic' ? type.canonicalName : type.kind;
  let label = type.kind === 'signature' ? type.parameters.length : 0;
  for (let index = 0; index < word.length; index++)
    label = (label * 33 + word.charCodeAt(index)) | 0;
  return label;
}
