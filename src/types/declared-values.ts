/** Constants, and package-level variables. */
import type * as ast from '../syntax/ast.ts';
import { cyclicType, invalidType } from './basics.ts';
import { initialTypes } from './bodies/assignments.ts';
import { evaluateValue } from './bodies/expressions.ts';
import { convertOperand, valueOperand, type Operand } from './bodies/operand.ts';
import { publicValue } from './constants/values.ts';
import { Context } from './context.ts';
import type { FileScope } from './file-scope.ts';
import { Lazy } from './lazy.ts';
import type { Constant, ConstantValue, Type, Variable } from './model.ts';
import { SourceEntity } from './source-entity.ts';
import { resolveType } from './type-expressions.ts';

/** `source` is the spec whose type and values apply: an empty spec repeats the last that had any. */
export function forEachConstantSpec(
  declaration: ast.ConstDecl,
  visit: (spec: ast.ValueSpec, source: ast.ValueSpec, iota: number) => void,
): void {
  let source: ast.ValueSpec | undefined;
  declaration.specs.forEach((spec, iota) => {
    if (!source || spec.values.length > 0) source = spec;
    visit(spec, source, iota);
  });
}

export function evaluateConstant(
  context: Context,
  source: ast.ValueSpec,
  index: number,
  iota: number,
): Operand {
  const outerIota = context.iota;
  context.iota = BigInt(iota);
  const node = source.values[index];
  const operand = node ? evaluateValue(context, node) : valueOperand(invalidType);
  const type = source.type && resolveType(context, source.type);
  context.iota = outerIota;
  return type ? convertOperand(operand, type) : operand;
}

export abstract class SourceConstant extends SourceEntity implements Constant {
  abstract readonly operand: Operand;

  get kind(): 'constant' {
    return 'constant';
  }

  get type(): Type {
    return this.operand.type;
  }

  get value(): ConstantValue | undefined {
    return publicValue(this.operand.value);
  }
}

export class LocalConstant extends SourceConstant {
  constructor(
    file: FileScope,
    identifier: ast.Identifier,
    readonly operand: Operand,
  ) {
    super(file, identifier);
  }
}

export class PackageConstant extends SourceConstant {
  private resolved: Lazy<Operand> | undefined;

  constructor(
    file: FileScope,
    readonly declaration: ast.ValueSpec,
    private readonly index: number,
    readonly source: ast.ValueSpec,
    private readonly iota: number,
  ) {
    super(file, declaration.names[index]!);
  }

  get operand(): Operand {
    this.resolved ??= new Lazy(
      () => this.evaluate(new Context(this.fileScope)),
      valueOperand(cyclicType),
    );
    return this.resolved.get();
  }

  evaluate(context: Context): Operand {
    return evaluateConstant(context, this.source, this.index, this.iota);
  }
}

export class PackageVariable extends SourceEntity implements Variable {
  readonly kind = 'variable';
  readonly role = 'package';
  private resolved: Lazy<Type> | undefined;

  constructor(
    file: FileScope,
    readonly declaration: ast.ValueSpec,
    private readonly index: number,
  ) {
    super(file, declaration.names[index]!);
  }

  get type(): Type {
    return (this.resolved ??= new Lazy(() => this.resolve(), cyclicType)).get();
  }

  private resolve(): Type {
    const { names, type, values } = this.declaration;
    if (type) return resolveType(this.fileScope.context, type);
    const context = new Context(this.fileScope);
    // Only this name's own value: in `var a, b = 1, a` the other would look like a cycle.
    return values.length === names.length
      ? initialTypes(context, 1, [values[this.index]!])[0]!
      : initialTypes(context, names.length, values)[this.index]!;
  }
}
