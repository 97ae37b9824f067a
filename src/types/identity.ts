/** Type identity. The unifier of type inference extends the same walk. */
import { isExported } from '../syntax/literals.ts';
import { TypeBudget } from './limits.ts';
import type {
  Answer,
  Declared,
  Interface,
  Parameter,
  Signature,
  Struct,
  Term,
  Type,
} from './model.ts';
import { typeSet } from './type-set.ts';

/** True only where that is certain. */
export function identical(a: Type, b: Type): boolean {
  return compareTypes(a, b) === 'yes';
}

export function compareTypes(a: Type, b: Type): Answer {
  if (a === b && a.kind !== 'unknown') return 'yes';
  const matcher = new TypeMatcher();
  if (!matcher.match(a, b)) return 'no';
  return matcher.isCertain ? 'yes' : 'may';
}

/** An unexported name belongs to its package. */
export function sameName(a: Declared, b: Declared): boolean {
  return a.name === b.name && (a.package === b.package || isExported(a.name));
}

export class TypeMatcher {
  /** False once a match has rested on something unknown. */
  isCertain = true;
  private readonly budget = new TypeBudget();

  /** False only where the types certainly differ. */
  match(a: Type, b: Type): boolean {
    if (a.kind === 'unknown' || b.kind === 'unknown') {
      const isSameName = a === b && a.kind === 'unknown' && a.id !== '';
      return isSameName || this.assume();
    }
    if (a === b) return true;
    if (a.kind !== b.kind) return false;
    if (!this.budget.enter()) return this.assume();
    const matches = this.matchParts(a, b);
    this.budget.leave();
    return matches;
  }

  private assume(): true {
    this.isCertain = false;
    return true;
  }

  private matchParts(a: Type, b: Type): boolean {
    switch (a.kind) {
      case 'basic':
        return b.kind === 'basic' && a.canonicalName === b.canonicalName;
      case 'named':
        return (
          b.kind === 'named' &&
          a.origin === b.origin &&
          this.matchLists(a.typeArguments, b.typeArguments) &&
          this.matchLists(a.enclosingArguments, b.enclosingArguments)
        );
      case 'pointer':
      case 'slice':
        return b.kind === a.kind && this.match(a.element, b.element);
      case 'array':
        if (b.kind !== 'array' || !this.match(a.element, b.element)) return false;
        return a.length === undefined || b.length === undefined
          ? this.assume()
          : a.length === b.length;
      case 'map':
        return b.kind === 'map' && this.match(a.key, b.key) && this.match(a.element, b.element);
      case 'channel':
        return (
          b.kind === 'channel' && a.direction === b.direction && this.match(a.element, b.element)
        );
      case 'signature':
        return b.kind === 'signature' && this.matchSignatures(a, b);
      case 'struct':
        return b.kind === 'struct' && this.matchStructs(a, b);
      case 'interface':
        return b.kind === 'interface' && this.matchInterfaces(a, b);
      case 'union':
        return b.kind === 'union' && this.matchTerms(a.terms, b.terms);
      case 'tuple':
        return b.kind === 'tuple' && this.matchLists(a.types, b.types);
      default:
        return false;
    }
  }

  private matchLists(a: readonly Type[], b: readonly Type[]): boolean {
    return a.length === b.length && a.every((type, index) => this.match(type, b[index]!));
  }

  private matchSignatures(a: Signature, b: Signature): boolean {
    return (
      a.isVariadic === b.isVariadic &&
      a.typeParameters.length === b.typeParameters.length &&
      a.parameters.length === b.parameters.length &&
      a.results.length === b.results.length &&
      this.matchParameters(a.parameters, b.parameters) &&
      this.matchParameters(a.results, b.results)
    );
  }

  private matchParameters(a: readonly Parameter[], b: readonly Parameter[]): boolean {
    return a.every((parameter, index) => this.match(parameter.type, b[index]!.type));
  }

  private matchStructs(a: Struct, b: Struct): boolean {
    if (hasBrokenField(a) || hasBrokenField(b)) return this.assume();
    return (
      a.fields.length === b.fields.length &&
      a.fields.every((field, index) => {
        const other = b.fields[index]!;
        return (
          sameName(field, other) &&
          field.isEmbedded === other.isEmbedded &&
          field.tag === other.tag &&
          this.match(field.type, other.type)
        );
      })
    );
  }

  private matchInterfaces(a: Interface, b: Interface): boolean {
    const first = typeSet(a);
    const second = typeSet(b);
    if (first.unknowns.length > 0 || second.unknowns.length > 0) return this.assume();
    return (
      first.requiresComparable === second.requiresComparable &&
      first.methods.length === second.methods.length &&
      first.methods.every((method, index) => {
        const other = second.methods[index]!;
        return sameName(method, other) && this.match(method.signature, other.signature);
      }) &&
      this.matchTerms(first.terms, second.terms)
    );
  }

  private matchTerms(a: readonly Term[] | undefined, b: readonly Term[] | undefined): boolean {
    if (!a || !b) return a === b;
    return (
      a.length === b.length &&
      a.every((term) =>
        b.some((other) => term.tilde === other.tilde && this.match(term.type, other.type)),
      )
    );
  }
}

function hasBrokenField(struct: Struct): boolean {
  return struct.fields.some((field) => field.isEmbedded && field.name === '_');
}
