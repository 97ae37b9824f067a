/** Structs, interfaces and arrays as written in source. Their parts are resolved when first read. */
import type * as ast from '../syntax/ast.ts';
import { stringValue } from '../syntax/literals.ts';
import { NONE, anyType } from './basics.ts';
import { evaluateValue } from './bodies/expressions.ts';
import { trimmed } from './collections.ts';
import { asInteger } from './constants/values.ts';
import type { Context } from './context.ts';
import type { ArrayType, Field, Func, Interface, Named, Signature, Struct, Type } from './model.ts';
import { SourceEntity } from './source-entity.ts';
import { nameIn, resolveSignature, resolveType, resolveTypeElement } from './type-expressions.ts';

export function resolveStruct(context: Context, node: ast.StructType): Struct {
  const struct = new SourceStruct(context, node);
  context.settle(() => struct.fields.map((field) => field.type));
  return struct;
}

function resolveFields(context: Context, node: ast.StructType): Field[] {
  const fields: Field[] = [];
  for (const declaration of node.fields) {
    const names = declaration.names.length > 0 ? declaration.names : [embeddedName(declaration)];
    let first: SourceField | undefined;
    for (const name of names) {
      const field: SourceField = new SourceField(context, declaration, name, fields.length, first);
      first ??= field;
      fields.push(field);
      if (!field.isEmbedded) context.recorder?.entity(name, field);
    }
  }
  return trimmed(fields);
}

export function resolveInterface(
  context: Context,
  node: ast.InterfaceType,
  owner: Named | undefined,
): Interface {
  if (node.elements.length === 0) return anyType;
  const methods: Func[] = [];
  const others: ast.Expr[] = [];
  for (const element of node.elements) {
    if (element.kind !== 'MethodElem') {
      others.push(element);
      continue;
    }
    const method = new InterfaceMethod(context, element, owner);
    context.recorder?.entity(element.name, method);
    methods.push(method);
  }
  const result = new SourceInterface(context, trimmed(methods), trimmed(others));
  context.settle(() => [result.embedded, methods.map((method) => method.signature)]);
  return result;
}

export function resolveArray(context: Context, node: ast.ArrayType): ArrayType {
  const array = new SourceArray(context, node.length, resolveType(context, node.element));
  context.settle(() => array.length);
  return array;
}

function embeddedName({ type, start, end }: ast.FieldDecl): ast.Identifier {
  const name = nameIn(type.kind === 'StarExpr' ? type.operand : type);
  return name ?? { kind: 'Identifier', name: '_', start, end };
}

class SourceStruct implements Struct {
  readonly kind = 'struct';
  private resolved: readonly Field[] | undefined;

  constructor(
    private readonly context: Context,
    readonly node: ast.StructType,
  ) {}

  get fields(): readonly Field[] {
    return (this.resolved ??= resolveFields(this.context, this.node));
  }
}

class SourceField extends SourceEntity implements Field {
  readonly kind = 'field';
  readonly isEmbedded: boolean;
  private resolved: Type | undefined;

  /** In `a, b T`, b shares the type of `first`. */
  constructor(
    private readonly context: Context,
    readonly declaration: ast.FieldDecl,
    identifier: ast.Identifier,
    readonly index: number,
    private readonly first: Field | undefined,
  ) {
    super(context.file, identifier);
    this.isEmbedded = declaration.names.length === 0;
  }

  get origin(): Field {
    return this;
  }

  get tag(): string {
    const { tag } = this.declaration;
    return tag ? stringValue(tag.text) : '';
  }

  get type(): Type {
    return (this.resolved ??= this.first?.type ?? resolveType(this.context, this.declaration.type));
  }
}

class InterfaceMethod extends SourceEntity implements Func {
  readonly kind = 'function';
  readonly isMethod = true;
  readonly isAbstract = true;
  readonly hasPointerReceiver = false;
  readonly receiverName = '';
  readonly receiverTypeParameters = NONE;
  private resolved: Signature | undefined;

  constructor(
    private readonly context: Context,
    readonly declaration: ast.MethodElem,
    readonly owner: Named | undefined,
  ) {
    super(context.file, declaration.name);
  }

  get origin(): Func {
    return this;
  }

  get signature(): Signature {
    return (this.resolved ??= resolveSignature(this.context, this.declaration.signature));
  }
}

class SourceInterface implements Interface {
  readonly kind = 'interface';
  private resolved: readonly Type[] | undefined;

  constructor(
    private readonly context: Context,
    readonly methods: readonly Func[],
    private readonly elements: readonly ast.Expr[],
  ) {}

  get embedded(): readonly Type[] {
    return (this.resolved ??= this.elements.map((node) => resolveTypeElement(this.context, node)));
  }
}

/** Lengths being worked out inside one another; `[len(a)]T` may lead to any number more. */
const MAX_NESTED_LENGTHS = 100;
let nestedLengths = 0;

class SourceArray implements ArrayType {
  readonly kind = 'array';
  private resolved: bigint | undefined;

  constructor(
    private readonly context: Context,
    private pending: ast.Expr | undefined,
    readonly element: Type,
  ) {}

  get length(): bigint | undefined {
    const node = this.pending;
    if (!node || nestedLengths >= MAX_NESTED_LENGTHS) return this.resolved;
    this.pending = undefined;
    nestedLengths++;
    try {
      const length = asInteger(evaluateValue(this.context, node).value);
      return (this.resolved = length !== undefined && length >= 0n ? length : undefined);
    } catch (postponement) {
      this.pending = node;
      throw postponement;
    } finally {
      nestedLengths--;
    }
  }
}
