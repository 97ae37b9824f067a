import { hasName, isInterface, defaultType, underlying, untypedNil } from './basics.ts';
import { allOf } from './comparable.ts';
import { compareTypes } from './identity.ts';
import type { Answer, Basic, BasicCategory, Type, TypeParameter } from './model.ts';
import { implementsInterface } from './satisfaction.ts';
import { typeSet } from './type-set.ts';

const NUMBERS: readonly BasicCategory[] = ['integer', 'float', 'complex'];
const NILLABLE: readonly Type['kind'][] = [
  'pointer',
  'signature',
  'slice',
  'map',
  'channel',
  'interface',
];

/** By the types alone: whether the value of an untyped constant fits is not considered. */
export function assignable(from: Type, to: Type): Answer {
  const identity = compareTypes(from, to);
  if (identity === 'yes') return 'yes';
  const answer = assignableThoughDifferent(from, to);
  return answer === 'no' ? identity : answer;
}

function assignableThoughDifferent(from: Type, to: Type): Answer {
  const source = underlying(from);
  const target = underlying(to);
  if (target.kind === 'unknown') return 'may';
  if (from !== untypedNil && isInterface(to)) {
    const verdict = implementsInterface(defaultType(from), to);
    return verdict === 'pointer-only' ? 'no' : verdict;
  }
  const isUntyped = from.kind === 'basic' && from.isUntyped;
  if (hasName(from) && hasName(to) && !isUntyped) return 'no';
  if (to.kind === 'type-parameter') return forAllTypes(to, (type) => assignable(from, type));
  if (from.kind === 'type-parameter') return forAllTypes(from, (type) => assignable(type, to));
  if (isUntyped) return takesUntyped(from, target) ? 'yes' : 'no';
  if (source.kind === 'channel' && target.kind === 'channel' && source.direction === 'both') {
    return compareTypes(source.element, target.element);
  }
  return compareTypes(source, target);
}

function forAllTypes(parameter: TypeParameter, ask: (type: Type) => Answer): Answer {
  const { terms, unknowns } = typeSet(parameter);
  if (terms) return allOf(terms, (term) => ask(term.type));
  return unknowns.length > 0 ? 'may' : 'no';
}

function takesUntyped({ category }: Basic, target: Type): boolean {
  if (target.kind !== 'basic') return category === 'nil' && NILLABLE.includes(target.kind);
  if (category === 'nil') return target.category === 'unsafe-pointer';
  return NUMBERS.includes(category)
    ? NUMBERS.includes(target.category)
    : category === target.category;
}
