/** Puts type arguments in the place of type parameters. */
import { NONE, invalidType, pointerTo, signatureOf, sliceOf, tooLargeType } from './basics.ts';
import {
  Instance,
  InstanceArray,
  InstanceField,
  InstanceInterface,
  generationOf,
} from './instances.ts';
import { MAX_SUBSTITUTIONS, TypeBudget } from './limits.ts';
import type { Named, Parameter, Signature, Substitution, Type, TypeParameter } from './model.ts';

export function substitutionOf(
  parameters: readonly TypeParameter[],
  typeArguments: readonly Type[],
): Map<TypeParameter, Type> {
  const substitution = new Map<TypeParameter, Type>();
  parameters.forEach((parameter, index) => {
    substitution.set(parameter, typeArguments[index] ?? invalidType);
  });
  return substitution;
}

/** Returns the same object where it is plain that nothing changes. */
export function substitute(type: Type, substitution: Substitution): Type {
  return substitution.size === 0 ? type : new Substituter(substitution).apply(type);
}

/** The signature with its own type parameters replaced, and so no longer generic. */
export function instantiateSignature(
  generic: Signature,
  typeArguments: readonly Type[],
): Signature {
  const substituter = new Substituter(substitutionOf(generic.typeParameters, typeArguments));
  return substituter.signature(generic, NONE);
}

/** The same generic function with new type parameters, which nothing else can mention. */
export function withFreshTypeParameters(
  generic: Signature,
  outer: Substitution = new Map(),
): Signature {
  const substitution = new Map(outer);
  const fresh = generic.typeParameters.map((parameter) => {
    const copy = new LazyTypeParameter(parameter.name, parameter.index, () =>
      substitute(parameter.constraint, substitution),
    );
    substitution.set(parameter, copy);
    return copy;
  });
  return new Substituter(substitution).signature(generic, fresh);
}

/** Weak, so that an instance goes when a reload has replaced one of its arguments. */
interface InstanceTrie {
  instance?: Named;
  children?: WeakMap<Type, InstanceTrie>;
}

const instances: InstanceTrie = {};

function descend(trie: InstanceTrie, key: Type): InstanceTrie {
  trie.children ??= new WeakMap();
  let child = trie.children.get(key);
  if (!child) trie.children.set(key, (child = {}));
  return child;
}

export function instantiate(
  generic: Named,
  typeArguments: readonly Type[],
  enclosingArguments: readonly Type[] = generic.enclosingArguments,
): Named {
  const { origin } = generic;
  let trie = descend(instances, origin);
  for (const argument of enclosingArguments) trie = descend(trie, argument);
  for (const argument of typeArguments) trie = descend(trie, argument);
  return (trie.instance ??= new Instance(origin, typeArguments, enclosingArguments));
}

/** Whether this is a generic type as declared, with no type arguments. */
export function isGenericOrigin(type: Type): boolean {
  return type.kind === 'named' && type.typeParameters.length > type.typeArguments.length;
}

/** `List[T]` for `List`, so that all its members speak of the same `T`. Others stay themselves. */
export function selfInstance(type: Named): Named {
  return isGenericOrigin(type) ? instantiate(type, type.typeParameters) : type;
}

export class LazyTypeParameter implements TypeParameter {
  readonly kind = 'type-parameter';
  private resolved: Type | undefined;

  constructor(
    readonly name: string,
    readonly index: number,
    private readonly resolve: () => Type,
  ) {}

  get constraint(): Type {
    return (this.resolved ??= this.resolve());
  }
}

class Substituter {
  private readonly budget = new TypeBudget();

  constructor(private readonly substitution: Substitution) {}

  apply(type: Type): Type {
    if (type.kind === 'basic') return type;
    if (type.kind === 'type-parameter') return this.substitution.get(type) ?? type;
    if (!this.budget.enter()) return tooLargeType;
    const result = this.composite(type);
    this.budget.leave();
    return result;
  }

  signature(type: Signature, typeParameters: readonly TypeParameter[]): Signature {
    const parameters = this.parameters(type.parameters);
    const results = this.parameters(type.results);
    const isSame =
      parameters === type.parameters &&
      results === type.results &&
      type.typeParameters.length === 0;
    return isSame ? type : signatureOf(parameters, results, type.isVariadic, typeParameters);
  }

  private composite(type: Type): Type {
    const { substitution } = this;
    switch (type.kind) {
      case 'named': {
        const own = this.list(type.typeArguments);
        const enclosing = this.list(type.enclosingArguments);
        const isSame = own === type.typeArguments && enclosing === type.enclosingArguments;
        return isSame ? type : instantiate(type, own, enclosing);
      }
      case 'pointer':
      case 'slice':
      case 'array':
      case 'channel': {
        const element = this.apply(type.element);
        return element === type.element ? type : withElement(type, element);
      }
      case 'map': {
        const key = this.apply(type.key);
        const element = this.apply(type.element);
        return key === type.key && element === type.element ? type : { kind: 'map', key, element };
      }
      case 'signature':
        return type.typeParameters.length > 0
          ? withFreshTypeParameters(type, substitution)
          : this.signature(type, NONE);
      case 'struct': {
        if (generationOf(type.fields[0]) >= MAX_SUBSTITUTIONS) return tooLargeType;
        const fields = type.fields.map((field) => new InstanceField(field, substitution));
        return fields.length === 0 ? type : { kind: 'struct', fields, node: type.node };
      }
      case 'interface':
        if (generationOf(type) >= MAX_SUBSTITUTIONS) return tooLargeType;
        return type.methods.length === 0 && type.embedded.length === 0
          ? type
          : new InstanceInterface(type, substitution);
      case 'union':
        return {
          kind: 'union',
          terms: type.terms.map((term) => ({ tilde: term.tilde, type: this.apply(term.type) })),
        };
      case 'tuple':
        return { kind: 'tuple', types: this.list(type.types) };
      default:
        return type;
    }
  }

  private list(types: readonly Type[]): readonly Type[] {
    if (types.length === 0) return types;
    const results = types.map((type) => this.apply(type));
    return results.every((result, index) => result === types[index]) ? types : results;
  }

  private parameters(parameters: readonly Parameter[]): readonly Parameter[] {
    const results = parameters.map((parameter) => {
      const type = this.apply(parameter.type);
      return type === parameter.type ? parameter : { name: parameter.name, type };
    });
    return results.every((result, index) => result === parameters[index]) ? parameters : results;
  }
}

function withElement(
  type: Extract<Type, { kind: 'pointer' | 'slice' | 'array' | 'channel' }>,
  element: Type,
): Type {
  switch (type.kind) {
    case 'pointer':
      return pointerTo(element);
    case 'slice':
      return sliceOf(element);
    case 'channel':
      return { kind: 'channel', direction: type.direction, element };
    case 'array':
      return new InstanceArray(type, element);
  }
}
