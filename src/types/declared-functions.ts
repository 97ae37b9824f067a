/** Function and method declarations. */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import { NONE, invalidType } from './basics.ts';
import { Context } from './context.ts';
import { TypeParameterName, declareTypeParameters } from './declared-types.ts';
import type { FileScope } from './file-scope.ts';
import type { Func, Named, Signature, Type, TypeParameter } from './model.ts';
import { SourceEntity } from './source-entity.ts';
import { substitute, substitutionOf } from './substitute.ts';
import { resolveSignature } from './type-expressions.ts';

/** The parts of `*List[K, V]`. */
export interface ReceiverSyntax {
  readonly base: ast.Identifier | undefined;
  readonly parameters: readonly ast.Expr[];
}

export function receiverSyntax({ type }: ast.ParameterDecl): ReceiverSyntax {
  const whole = unparen(type);
  const pointee = whole.kind === 'StarExpr' ? unparen(whole.operand) : whole;
  const base = pointee.kind === 'IndexExpr' ? unparen(pointee.operand) : pointee;
  return {
    base: base.kind === 'Identifier' ? base : undefined,
    parameters: pointee.kind === 'IndexExpr' ? pointee.indices : NONE,
  };
}

/** The type parameters of a generic function or method, and a context that has them in scope. */
interface Generics {
  readonly context: Context;
  readonly names: readonly TypeParameterName[];
  readonly ofReceiver: readonly TypeParameter[];
  readonly own: readonly TypeParameter[];
}

export class DeclaredFunc extends SourceEntity implements Func {
  readonly kind = 'function';
  readonly isMethod: boolean;
  private resolvedOwner: Named | undefined;
  private isPointer: boolean | undefined;
  private resolvedSignature: Signature | undefined;
  private resolvedGenerics: Generics | undefined;

  constructor(
    file: FileScope,
    readonly declaration: ast.FunctionDecl,
  ) {
    super(file, declaration.name);
    this.isMethod = declaration.receiverBase !== undefined;
  }

  get isAbstract(): boolean {
    return false;
  }

  get origin(): Func {
    return this;
  }

  get owner(): Named | undefined {
    if (this.isPointer === undefined) this.resolveReceiver();
    return this.resolvedOwner;
  }

  get hasPointerReceiver(): boolean {
    return this.isPointer ?? this.resolveReceiver();
  }

  get receiverName(): string {
    const { receiverBase, hasStarReceiver } = this.declaration;
    if (receiverBase === undefined) return '';
    return (hasStarReceiver ? '*' : '') + (receiverBase || '?');
  }

  get receiverTypeParameters(): readonly TypeParameter[] {
    return this.generics?.ofReceiver ?? NONE;
  }

  get signature(): Signature {
    if (this.resolvedSignature) return this.resolvedSignature;
    const { generics } = this;
    return (this.resolvedSignature = resolveSignature(
      generics?.context ?? this.fileScope.context,
      this.declaration.peekSignature(),
      generics?.own,
    ));
  }

  /** Absent where neither the function nor its receiver has type parameters. */
  get generics(): Generics | undefined {
    if (this.resolvedGenerics || !this.declaration.isGeneric) return this.resolvedGenerics;
    const { receiver, typeParameters } = this.declaration;
    const written = receiver ? receiverSyntax(receiver).parameters : NONE;
    const context = new Context(this.fileScope);
    const receiverNames = written.map((node, index) => this.receiverParameter(node, index));
    for (const entity of receiverNames) context.declare(entity);
    const ownNames = declareTypeParameters(context, typeParameters);
    return (this.resolvedGenerics = {
      context,
      names: [...receiverNames, ...ownNames],
      ofReceiver: receiverNames.map((entity) => entity.type),
      own: ownNames.map((entity) => entity.type),
    });
  }

  private resolveReceiver(): boolean {
    const { receiverBase = '', hasStarReceiver } = this.declaration;
    const { owner, isPointer } = this.fileScope.scope.receiverBase(receiverBase);
    this.resolvedOwner = owner;
    return (this.isPointer = hasStarReceiver || isPointer);
  }

  /** It takes the constraint of the owner's parameter in the same place. */
  private receiverParameter(node: ast.Expr, index: number): TypeParameterName {
    const { start, end } = node;
    const identifier: ast.Identifier =
      node.kind === 'Identifier' ? node : { kind: 'Identifier', name: '_', start, end };
    return new TypeParameterName(this.fileScope, identifier, index, (): Type => {
      const declared = this.owner?.typeParameters ?? NONE;
      const renaming = substitutionOf(declared, this.receiverTypeParameters);
      return substitute(declared[index]?.constraint ?? invalidType, renaming);
    });
  }
}
