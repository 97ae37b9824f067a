/** Solves equations between types for a set of type parameters, by the spec's unification rules. */
import { hasName, isInterface, underlying } from './basics.ts';
import { TypeMatcher, sameName } from './identity.ts';
import { isMethod, lookup } from './lookup.ts';
import type { Term, Type, TypeParameter } from './model.ts';
import { substitute } from './substitute.ts';
import { someTypePart } from './type-parts.ts';
import { coreType, sharedUnderlying, typeSet } from './type-set.ts';

/** Branded, so that a type which is not open may still be a type parameter. */
type OpenParameter = TypeParameter & { readonly brand: 'open' };

export class Unifier extends TypeMatcher {
  private bindings = new Map<TypeParameter, Type>();
  private readonly unknowns: ReadonlySet<Type>;
  private readonly fixed = new Set<TypeParameter>();

  constructor(readonly parameters: readonly TypeParameter[]) {
    super();
    this.unknowns = new Set(parameters);
  }

  /** Exact unification. */
  override match(a: Type, b: Type): boolean {
    const x = this.follow(a);
    const y = this.follow(b);
    if (this.isOpen(x)) return x === y || this.bind(x, y);
    if (this.isOpen(y)) return this.bind(y, x);
    return super.match(x, y);
  }

  /** As for an assignment: loose at the top, and exact for element types. */
  matchLoosely(a: Type, b: Type): boolean {
    const x = this.follow(a);
    const y = this.follow(b);
    if (this.isOpen(x) || this.isOpen(y)) return this.match(x, y);
    const matches = this.matchKnownLoosely(x, y);
    if (matches && x !== a && isBetterArgument(y, x)) this.rebind(a, y);
    if (matches && y !== b && isBetterArgument(x, y)) this.rebind(b, x);
    return matches;
  }

  /** A type argument that is written, which no equation may change. */
  fix(parameter: TypeParameter, type: Type): void {
    this.bindings.set(parameter, type);
    this.fixed.add(parameter);
  }

  /** Keeps what `attempt` has solved only if it succeeds. */
  tentatively(attempt: () => boolean): boolean {
    const { isCertain } = this;
    const before = this.parameters.length === 0 ? this.bindings : new Map(this.bindings);
    if (attempt()) return true;
    this.bindings = before;
    this.isCertain = isCertain;
    return false;
  }

  /** Draws what follows from the parameters' constraints, until nothing more does. */
  applyConstraints(): void {
    for (let solved = -1; solved !== this.bindings.size;) {
      solved = this.bindings.size;
      for (const parameter of this.parameters) this.applyConstraint(parameter);
    }
  }

  /** What a parameter has been bound to, through any others that it was joined with. */
  follow(type: Type): Type {
    let current = type;
    while (current.kind === 'type-parameter') {
      const next = this.bindings.get(current);
      if (!next) break;
      current = next;
    }
    return current;
  }

  /** Whether this is one of the parameters, and not solved yet. */
  isOpen(type: Type): type is OpenParameter {
    return type.kind === 'type-parameter' && this.unknowns.has(type) && !this.bindings.has(type);
  }

  mentionsOpen(type: Type): boolean {
    return this.reaches(type, (part) => this.isOpen(part));
  }

  /** The type with every solved parameter filled in. */
  resolve(type: Type): Type {
    const substitution = new Map<TypeParameter, Type>();
    someTypePart(type, (part) => {
      if (part.kind !== 'type-parameter' || substitution.has(part)) return false;
      const bound = this.bindings.get(part);
      if (bound) substitution.set(part, this.resolve(bound));
      return false;
    });
    return substitute(type, substitution);
  }

  private reaches(type: Type, test: (part: TypeParameter) => boolean): boolean {
    const visited = new Set<Type>();
    const visit = (part: Type): boolean => {
      if (part.kind !== 'type-parameter' || visited.has(part)) return false;
      visited.add(part);
      const bound = this.bindings.get(part);
      return test(part) || (bound !== undefined && someTypePart(bound, visit));
    };
    return someTypePart(type, visit);
  }

  /** No type is part of itself, so `P = []P` has no solution. */
  private bind(parameter: TypeParameter, type: Type): boolean {
    if (this.reaches(type, (part) => part === parameter)) return false;
    if (type.kind === 'unknown' && type.id === '') this.isCertain = false;
    this.bindings.set(parameter, type);
    return true;
  }

  private rebind(start: Type, type: Type): void {
    let last: TypeParameter | undefined;
    for (let next: Type | undefined = start; next?.kind === 'type-parameter';) {
      if (this.bindings.has(next)) last = next;
      next = this.bindings.get(next);
    }
    if (last && !this.fixed.has(last)) this.bind(last, type);
  }

  private matchKnownLoosely(x: Type, y: Type): boolean {
    if (x === y) return true;
    if (x.kind === 'named' && y.kind === 'named' && x.origin === y.origin) return this.match(x, y);
    if (isInterface(x) && isInterface(y)) {
      const isSmaller = typeSet(x).methods.length <= typeSet(y).methods.length;
      return isSmaller ? this.matchMethods(x, y) : this.matchMethods(y, x);
    }
    if (isInterface(x)) return this.matchMethods(x, y);
    if (isInterface(y)) return this.matchMethods(y, x);
    if (hasName(x) && hasName(y)) return this.match(x, y);
    const first = coreType(x);
    const second = coreType(y);
    return first.kind === 'channel' && second.kind === 'channel'
      ? this.match(first.element, second.element)
      : this.match(first, second);
  }

  private matchMethods(iface: Type, type: Type): boolean {
    return typeSet(iface).methods.every((method) => {
      const found = lookup(type, method.name, method.package);
      return (
        found.kind === 'found' &&
        isMethod(found) &&
        sameName(found.member, method) &&
        this.match(method.signature, found.member.signature)
      );
    });
  }

  private applyConstraint(parameter: TypeParameter): void {
    const { terms, methods } = typeSet(parameter);
    const only: Term | undefined = terms?.length === 1 ? terms[0] : undefined;
    const argument = this.follow(parameter);
    if (this.isOpen(argument)) {
      if (only && !only.tilde) this.match(argument, only.type);
      return;
    }
    const core = only ? only.type : terms && sharedUnderlying(terms);
    if (core && this.mentionsOpen(core)) {
      this.tentatively(() => this.matchKnownLoosely(argument, this.follow(core)));
    }
    if (methods.length > 0) this.matchMethods(parameter, argument);
  }
}

/** Of two types that unify loosely, a defined one is inferred, or else a directed channel. */
function isBetterArgument(candidate: Type, current: Type): boolean {
  if (hasName(current) || isInterface(current) !== isInterface(candidate)) return false;
  if (candidate.kind === 'named') return true;
  const meaning = underlying(candidate);
  return meaning.kind === 'unknown' || (meaning.kind === 'channel' && meaning.direction !== 'both');
}
