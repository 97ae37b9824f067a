/** The methods and the types that an interface admits. */
import { NONE, comparableInterface, cyclicType, tooLargeType, underlying } from './basics.ts';
import { identical, sameName } from './identity.ts';
import { MAX_EMBEDDED_INTERFACES } from './limits.ts';
import type { Declared, Func, Interface, Term, Type, TypeSet, Unknown } from './model.ts';

/** Absent where any type will do. */
type Terms = readonly Term[] | undefined;

/** Unions of interfaces that are themselves unions; real code has three levels. */
const MAX_UNION_NESTING = 100;

const typeSets = new WeakMap<Interface, TypeSet>();
const inProgress = new Set<Interface>();

/** Of an interface, or of a type parameter's constraint. Any other type admits only itself. */
export function typeSet(type: Type): TypeSet {
  const meaning = underlying(type.kind === 'type-parameter' ? type.constraint : type);
  if (meaning.kind === 'unknown') return unknownTypeSet(meaning);
  if (meaning.kind !== 'interface') {
    const terms = [{ tilde: false, type }];
    return { methods: NONE, terms, requiresComparable: false, unknowns: NONE };
  }
  let result = typeSets.get(meaning);
  if (result) return result;
  if (inProgress.has(meaning)) return unknownTypeSet(cyclicType);
  if (inProgress.size >= MAX_UNION_NESTING) return unknownTypeSet(tooLargeType);
  inProgress.add(meaning);
  try {
    result = computeTypeSet(meaning);
  } finally {
    inProgress.delete(meaning);
  }
  typeSets.set(meaning, result);
  return result;
}

/** Whether every type implements it. */
export function isEmptyInterface(type: Type): boolean {
  const { methods, terms, requiresComparable, unknowns } = typeSet(type);
  return methods.length === 0 && !terms && !requiresComparable && unknowns.length === 0;
}

/** The underlying type; for a type parameter the one that all its types share, else itself. */
export function coreType(type: Type): Type {
  if (type.kind !== 'type-parameter') return underlying(type);
  const { terms, unknowns } = typeSet(type);
  return (terms ? sharedUnderlying(terms) : unknowns[0]) ?? type;
}

/** Channels that differ only in direction share the directed type. */
export function sharedUnderlying(terms: readonly Term[]): Type | undefined {
  let shared: Type | undefined;
  for (const term of terms) {
    const next = underlying(term.type);
    if (shared?.kind === 'channel' && next.kind === 'channel') {
      if (!identical(shared.element, next.element)) return undefined;
      if (shared.direction === 'both') shared = next;
      else if (next.direction !== 'both' && next.direction !== shared.direction) return undefined;
    } else if (shared && !identical(shared, next)) {
      return undefined;
    } else {
      shared = next;
    }
  }
  return shared;
}

export function byName(a: Declared, b: Declared): number {
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  if (a.package === b.package) return 0;
  return (a.package?.importPath ?? '') < (b.package?.importPath ?? '') ? -1 : 1;
}

export function intersectTerms(a: Terms, b: Terms): Terms {
  if (!a || !b) return a ?? b;
  const common = [
    ...a.filter((term) => b.some((other) => covers(other, term))),
    ...b.filter((term) => a.some((other) => covers(other, term))),
  ];
  return withoutCovered(common);
}

function covers(wide: Term, narrow: Term): boolean {
  if (wide.type === narrow.type) return wide.tilde || !narrow.tilde;
  if (wide.tilde) return identical(wide.type, underlying(narrow.type));
  return !narrow.tilde && identical(wide.type, narrow.type);
}

function withoutCovered(terms: readonly Term[]): Term[] {
  let kept: Term[] = [];
  for (const term of terms) {
    if (kept.some((other) => covers(other, term))) continue;
    if (term.tilde) kept = kept.filter((other) => !covers(term, other));
    kept.push(term);
  }
  return kept;
}

function unknownTypeSet(unknown: Unknown): TypeSet {
  return { methods: NONE, terms: undefined, requiresComparable: false, unknowns: [unknown] };
}

/** Depth first, so that of two equal methods the one that the compiler selects comes first. */
function computeTypeSet(root: Interface): TypeSet {
  const methods: Func[] = [];
  const unknowns: Unknown[] = [];
  let terms: Terms;
  const seen = new Set<Interface>();
  const pending: Type[] = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const element = underlying(next);
    if (element.kind === 'unknown') {
      unknowns.push(element);
    } else if (element.kind === 'union') {
      terms = intersectTerms(terms, unionTerms(element.terms, unknowns));
    } else if (element.kind !== 'interface') {
      terms = intersectTerms(terms, [{ tilde: false, type: next }]);
    } else if (seen.size > MAX_EMBEDDED_INTERFACES) {
      unknowns.push(tooLargeType);
      break;
    } else if (!seen.has(element)) {
      seen.add(element);
      for (const method of element.methods) methods.push(method);
      for (const embedded of element.embedded.toReversed()) pending.push(embedded);
    }
  }
  const requiresComparable = seen.has(comparableInterface);
  return { methods: distinctByName(methods), terms, requiresComparable, unknowns };
}

function distinctByName(methods: readonly Func[]): Func[] {
  const kept = new Map<string, Func[]>();
  for (const method of methods) {
    const namesakes = kept.get(method.name);
    if (!namesakes) kept.set(method.name, [method]);
    else if (!namesakes.some((other) => sameName(other, method))) namesakes.push(method);
  }
  kept.delete('_');
  return [...kept.values()].flat().toSorted(byName);
}

function unionTerms(written: readonly Term[], unknowns: Unknown[]): Terms {
  const terms: Term[] = [];
  for (const term of written) {
    if (underlying(term.type).kind !== 'interface') {
      terms.push(term);
      continue;
    }
    const nested = typeSet(term.type);
    if (nested.unknowns[0]) unknowns.push(nested.unknowns[0]);
    if (!nested.terms) return undefined;
    for (const nestedTerm of nested.terms) terms.push(nestedTerm);
  }
  return withoutCovered(terms);
}
