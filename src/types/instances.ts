/** Instantiated types and their members, which substitute their parts when these are first read. */
import type * as ast from '../syntax/ast.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';
import { NONE, invalidType } from './basics.ts';
import type {
  ArrayType,
  Declared,
  Field,
  Func,
  Interface,
  Named,
  Signature,
  Substitution,
  Type,
  TypeName,
  TypeParameter,
} from './model.ts';
import { selfInstance, substitute, substitutionOf } from './substitute.ts';

/** How many substitutions lie between this and the source. Reading a part unwinds them all. */
export function generationOf(part: Field | Interface | undefined): number {
  return part instanceof InstanceField || part instanceof InstanceInterface ? part.generation : 0;
}

export class Instance implements Named {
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

export class InstanceInterface implements Interface {
  readonly kind = 'interface';
  readonly generation: number;
  readonly methods: readonly Func[];
  private resolved: readonly Type[] | undefined;

  constructor(
    private readonly generic: Interface,
    private readonly substitution: Substitution,
  ) {
    this.generation = generationOf(generic) + 1;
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

export class InstanceField extends InstanceMember implements Field {
  readonly kind = 'field';
  readonly generation: number;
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
    this.generation = generationOf(generic) + 1;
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
    const substituted = substitute(signature, substitution);
    return substituted.kind === 'signature' ? substituted : signature;
  }
}

export class InstanceArray implements ArrayType {
  readonly kind = 'array';
  private readonly written: ArrayType;

  constructor(
    generic: ArrayType,
    readonly element: Type,
  ) {
    this.written = generic instanceof InstanceArray ? generic.written : generic;
  }

  get length(): bigint | undefined {
    return this.written.length;
  }
}
