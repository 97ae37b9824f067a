/** All that other folders may use of the type system. */
export type * from './checker.ts';
export type * from './facts.ts';
export type * from './model.ts';

export { assignable } from './assignability.ts';
export {
  anyType,
  defaultType,
  invalidType,
  isInterface,
  pointerTo,
  sliceOf,
  underlying,
  withoutPointer,
} from './basics.ts';
export { integerOperation } from './constants/arithmetic.ts';
export { compareTypes, identical } from './identity.ts';
export {
  embeddings,
  isMethod,
  lookup,
  lookupLevels,
  members,
  methodSet,
  needsAddress,
} from './lookup.ts';
export { bindingsString, fullName, signatureString, typeId, typeString } from './printing.ts';
export { createChecker } from './project-checker.ts';
export { implementsInterface, satisfaction, satisfiesConstraint } from './satisfaction.ts';
export { instantiate, substitute, substitutionOf } from './substitute.ts';
export { coreType, typeSet } from './type-set.ts';
export { errorType } from './universe.ts';
export { positionOf } from './position.ts';
