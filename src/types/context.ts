/** Where a piece of syntax is being resolved: its file, the local names in scope, and who listens. */
import type * as ast from '../syntax/ast.ts';
import type { SourcePackage } from '../workspace/model.ts';
import { NONE } from './basics.ts';
import type { FactRecorder } from './bodies/recorder.ts';
import type { SelectorFact } from './facts.ts';
import type { FileScope } from './file-scope.ts';
import type { Entity, Parameter, Type, TypeParameter, Variable } from './model.ts';

export interface Observer {
  selector(fact: SelectorFact): void;
  /** Absent where only selectors are wanted. */
  readonly recorder: FactRecorder | undefined;
}

interface Binding {
  readonly entity: Entity;
  readonly block: number;
  readonly shadowed: Binding | undefined;
}

/**
 * Without an observer only the type of the whole is wanted, so function bodies and the elements of
 * literals are skipped, and fields and signatures wait until they are read. With one, local names
 * come and go, so every part is resolved at once.
 */
export class Context {
  readonly package: SourcePackage;
  recorder: FactRecorder | undefined;
  iota: bigint | undefined = undefined;
  /** Of the innermost function. */
  results: readonly Parameter[] = NONE;
  /** Of the enclosing function and its receiver. */
  typeParameters: readonly TypeParameter[] = NONE;
  /** The callee of the call that was entered last. */
  callee: ast.Expr | undefined = undefined;
  /** Calls and receives so far: `len(x)` is constant only if x has none. */
  effects = 0;
  private locals: Map<string, Binding | undefined> | undefined = undefined;
  private readonly bindings: Binding[] = [];
  private block = 0;

  constructor(
    readonly file: FileScope,
    public observer?: Observer,
  ) {
    this.package = file.package;
    this.recorder = observer?.recorder;
  }

  get wordSize(): bigint {
    return this.file.scope.registry.wordSize;
  }

  lookup(name: string): Entity | undefined {
    return this.locals?.get(name)?.entity ?? this.file.lookup(name);
  }

  lookupType(name: string): Entity | undefined {
    return this.locals?.get(name)?.entity ?? this.file.lookupType(name);
  }

  lookupQualifier(name: string): Entity | undefined {
    return this.locals?.get(name)?.entity ?? this.file.lookupQualifier(name);
  }

  lookupInBlock(name: string): Entity | undefined {
    const binding = this.locals?.get(name);
    return binding?.block === this.block ? binding.entity : undefined;
  }

  openBlock(): void {
    this.block++;
  }

  closeBlock(): void {
    const { bindings } = this;
    while (bindings.length > 0 && bindings[bindings.length - 1]!.block === this.block) {
      const { entity, shadowed } = bindings.pop()!;
      this.locals!.set(entity.name, shadowed);
    }
    this.block--;
  }

  declare(entity: Entity): void {
    if (entity.identifier) this.recorder?.entity(entity.identifier, entity);
    if (entity.name === '_') return;
    this.locals ??= new Map();
    const binding = { entity, block: this.block, shadowed: this.locals.get(entity.name) };
    this.locals.set(entity.name, binding);
    this.bindings.push(binding);
  }

  declareVariable(identifier: ast.Identifier, type: Type, role: Variable['role']): Variable {
    const variable: Variable = {
      kind: 'variable',
      name: identifier.name,
      package: this.package,
      file: this.file.file,
      identifier,
      role,
      type,
      declaration: undefined,
    };
    this.declare(variable);
    return variable;
  }

  /** For syntax that has been observed already: the values that a constant spec repeats. */
  unobserved<T>(resolve: () => T): T {
    const { observer, recorder } = this;
    this.observer = this.recorder = undefined;
    const result = resolve();
    this.observer = observer;
    this.recorder = recorder;
    return result;
  }

  /** Resolves a lazy part now if the names that it needs are about to go out of scope. */
  settle(resolve: () => unknown): void {
    if (this.observer) resolve();
  }
}
