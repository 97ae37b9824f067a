/** Type declarations and type parameters. */
import type * as ast from '../syntax/ast.ts';
import { NONE, cyclicType, invalidType, underlying } from './basics.ts';
import { numericTypeOfC } from './cgo.ts';
import { Context } from './context.ts';
import type { FileScope } from './file-scope.ts';
import { Lazy } from './lazy.ts';
import type { Func, Named, Type, TypeName, TypeParameter } from './model.ts';
import { SourceEntity } from './source-entity.ts';
import { LazyTypeParameter } from './substitute.ts';
import { resolveConstraint, resolveType } from './type-expressions.ts';

export class TypeParameterName extends SourceEntity implements TypeName {
  readonly kind = 'type-name';
  readonly typeParameters = NONE;
  readonly isAlias = false;
  readonly isLocal = true;
  readonly declaration = undefined;
  readonly type: TypeParameter;

  constructor(file: FileScope, identifier: ast.Identifier, index: number, constraint: () => Type) {
    super(file, identifier);
    this.type = new LazyTypeParameter(identifier.name, index, constraint);
  }
}

/** Constraints are resolved later, when all the names of the list are in scope. */
export function declareTypeParameters(
  context: Context,
  list: readonly ast.TypeParameterDecl[],
): readonly TypeParameterName[] {
  const declared: TypeParameterName[] = [];
  for (const { names, constraint: node } of list) {
    let constraint: Type | undefined;
    const resolve = (): Type => (constraint ??= resolveConstraint(context, node));
    for (const name of names) {
      declared.push(new TypeParameterName(context.file, name, declared.length, resolve));
    }
  }
  for (const entity of declared) context.declare(entity);
  return declared;
}

export function declareLocalType(context: Context, spec: ast.TypeSpec): void {
  const entity = new DeclaredTypeName(context.file, spec, context);
  context.declare(entity);
  context.openBlock();
  const { typeParameters } = entity;
  context.settle(() => entity.definedType?.definition ?? entity.type);
  context.settle(() => typeParameters.map((parameter) => parameter.constraint));
  context.closeBlock();
}

export class DeclaredTypeName extends SourceEntity implements TypeName {
  readonly kind = 'type-name';
  readonly isAlias: boolean;
  readonly isLocal: boolean;
  /** Absent for an alias. */
  readonly definedType: Named | undefined;
  private parameterNames: readonly TypeParameterName[] | undefined;
  private parameters: readonly TypeParameter[] | undefined;
  private aliased: Lazy<Type> | undefined;

  constructor(
    file: FileScope,
    readonly declaration: ast.TypeSpec,
    private context?: Context,
  ) {
    super(file, declaration.name);
    this.isAlias = declaration.isAlias;
    this.isLocal = context !== undefined;
    const enclosing = context?.typeParameters ?? NONE;
    this.definedType = this.isAlias ? undefined : new DefinedType(this, enclosing);
  }

  get type(): Type {
    if (this.definedType) return this.definedType;
    return (this.aliased ??= new Lazy(() => this.resolveDefinition(), cyclicType)).get();
  }

  get typeParameters(): readonly TypeParameter[] {
    if (this.declaration.typeParameters.length === 0) return NONE;
    return (this.parameters ??= this.typeParameterNames.map((entity) => entity.type));
  }

  get typeParameterNames(): readonly TypeParameterName[] {
    this.context ??= new Context(this.fileScope);
    return (this.parameterNames ??= declareTypeParameters(
      this.context,
      this.declaration.typeParameters,
    ));
  }

  resolveDefinition(): Type {
    const isGeneric = this.typeParameters.length > 0;
    const context = isGeneric || this.isLocal ? this.context! : this.fileScope.context;
    return resolveType(context, this.declaration.type, this.definedType);
  }
}

class DefinedType implements Named {
  readonly kind = 'named';
  readonly name: string;
  readonly origin: Named = this;
  readonly typeArguments = NONE;
  private resolvedDefinition: Type | undefined;
  private isResolving = false;
  private inherited: Lazy<Type> | undefined;

  constructor(
    readonly entity: DeclaredTypeName,
    readonly enclosingArguments: readonly Type[],
  ) {
    this.name = entity.name;
  }

  get typeParameters(): readonly TypeParameter[] {
    return this.entity.typeParameters;
  }

  get methods(): readonly Func[] {
    return this.entity.fileScope.scope.methodsOf(this.entity);
  }

  get definition(): Type {
    if (this.resolvedDefinition) return this.resolvedDefinition;
    if (this.isResolving) return cyclicType;
    this.isResolving = true;
    try {
      return (this.resolvedDefinition = this.entity.resolveDefinition());
    } finally {
      this.isResolving = false;
    }
  }

  get underlying(): Type {
    const { definition } = this;
    if (definition.kind === 'type-parameter') return invalidType;
    if (definition.kind === 'unknown') return numericTypeOfC(definition) ?? definition;
    if (definition.kind !== 'named') return definition;
    return (this.inherited ??= new Lazy(() => underlying(definition), cyclicType)).get();
  }
}
