/** Puts type arguments in the place of type parameters. Members of the result are filled in lazily. */
import type * as ast from '../syntax/ast.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';
import { NONE, invalidType, pointerTo, signatureOf, sliceOf, tooLargeType } from './basics.ts';
import { TypeBudget } from './limits.ts';
import type {
  Declared,
  Field,
  Func,
  Interface,
  Named,
  Parameter,
  Signature,
  Substitution,
  Type,
  TypeName,
  TypeParameter,
} from './model.ts';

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
        const fields = type.fields.map((field) => new InstanceField(field, substitution));
        return fields.length === 0 ? type : { kind: 'struct', fields, node: type.node };
      }
      case 'interface':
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
      return {
        kind: 'array',
        element,
        get length(): bigint | undefined {
          return type.length;
        },
      };
  }
}

class Instance implements Named {
  readonly kind = 'named';
  readonly name: string;
  readonly entity: TypeName;
  readonly typeParameters: readonly TypeParameter[];
  private resolvedUnderlying: Type | undefined;
  private resolvedMethods: readonly Func[] | undefined;

  constructor(
    readonly origin: Named,
    readonly typeArguments: readonly Type[],
    readonly enclosingArguments: readonly Type[],
  ) {
    this.name = origin.name;
    this.entity = origin.entity;
    this.typeParameters = origin.typeParameters;
  }

  get underlying(): Type {
    return (this.resolvedUnderlying ??= substitute(this.origin.underlying, this.substitution()));
  }

  get definition(): Type {
    const { definition } = this.origin;
    return definition.kind === 'named'
      ? substitute(definition, this.substitution())
      : this.underlying;
  }

  get methods(): readonly Func[] {
    return (this.resolvedMethods ??= this.origin.methods.map(
      (method) => new InstanceMethod(method, this, undefined),
    ));
  }

  private substitution(): Substitution {
    const substitution = substitutionOf(this.typeParameters, this.typeArguments);
    this.origin.enclosingArguments.forEach((parameter, index) => {
      if (parameter.kind !== 'type-parameter') return;
      substitution.set(parameter, this.enclosingArguments[index] ?? invalidType);
    });
    return substitution;
  }
}

class InstanceInterface implements Interface {
  readonly kind = 'interface';
  readonly methods: readonly Func[];
  private resolved: readonly Type[] | undefined;

  constructor(
    private readonly generic: Interface,
    private readonly substitution: Substitution,
  ) {
    this.methods = generic.methods.map((method) => {
      const owner = method.owner && substitute(selfInstance(method.owner), substitution);
      return new InstanceMethod(method, owner?.kind === 'named' ? owner : undefined, substitution);
    });
  }

  get embedded(): readonly Type[] {
    return (this.resolved ??= this.generic.embedded.map((type) =>
      substitute(type, this.substitution),
    ));
  }
}

abstract class InstanceMember implements Declared {
  readonly name: string;
  readonly package: SourcePackage | undefined;
  readonly file: SourceFile | undefined;
  readonly identifier: ast.Identifier | undefined;

  constructor(generic: Declared) {
    this.name = generic.name;
    this.package = generic.package;
    this.file = generic.file;
    this.identifier = generic.identifier;
  }
}

class InstanceField extends InstanceMember implements Field {
  readonly kind = 'field';
  readonly index: number;
  readonly isEmbedded: boolean;
  readonly tag: string;
  readonly declaration: ast.FieldDecl;
  readonly origin: Field;
  private resolved: Type | undefined;

  constructor(
    private readonly generic: Field,
    private readonly substitution: Substitution,
  ) {
    super(generic);
    this.index = generic.index;
    this.isEmbedded = generic.isEmbedded;
    this.tag = generic.tag;
    this.declaration = generic.declaration;
    this.origin = generic.origin;
  }

  get type(): Type {
    return (this.resolved ??= substitute(this.generic.type, this.substitution));
  }
}

class InstanceMethod extends InstanceMember implements Func {
  readonly kind = 'function';
  readonly isMethod = true;
  readonly isAbstract: boolean;
  readonly hasPointerReceiver: boolean;
  readonly receiverName: string;
  readonly declaration: Func['declaration'];
  readonly origin: Func;
  private resolved: Signature | undefined;

  /** Without a substitution, the receiver's type parameters stand for the owner's arguments. */
  constructor(
    private readonly generic: Func,
    readonly owner: Named | undefined,
    private readonly substitution: Substitution | undefined,
  ) {
    super(generic);
    this.isAbstract = generic.isAbstract;
    this.hasPointerReceiver = generic.hasPointerReceiver;
    this.receiverName = generic.receiverName;
    this.declaration = generic.declaration;
    this.origin = generic.origin;
  }

  get receiverTypeParameters(): readonly TypeParameter[] {
    return this.origin.receiverTypeParameters;
  }

  get signature(): Signature {
    return (this.resolved ??= this.resolveSignature());
  }

  private resolveSignature(): Signature {
    const { signature } = this.generic;
    const substitution =
      this.substitution ??
      substitutionOf(this.receiverTypeParameters, this.owner?.typeArguments ?? NONE);
    return signature.typeParameters.length > 0
      ? withFreshTypeParameters(signature, substitution)
      : new Substituter(substitution).signature(signature, NONE);
  }
}
