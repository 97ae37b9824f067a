/** Collects what a package declares. Nothing is resolved here, and nothing is parsed until asked. */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import type { ImportResult, SourceFile, SourcePackage } from '../workspace/model.ts';
import { NONE } from './basics.ts';
import type { PackageScope } from './checker.ts';
import { addTo, trimmed } from './collections.ts';
import { DeclaredFunc } from './declared-functions.ts';
import { DeclaredTypeName } from './declared-types.ts';
import { PackageConstant, PackageVariable, forEachConstantSpec } from './declared-values.ts';
import type { Body, BodyFacts } from './facts.ts';
import { FileScope } from './file-scope.ts';
import type { Entity, Func, Named, TypeName, Unknown } from './model.ts';
import type { ScopeRegistry } from './scope-registry.ts';
import { unsafeEntities } from './universe.ts';

export type PackageEntity = DeclaredFunc | DeclaredTypeName | PackageConstant | PackageVariable;

/** A function or a spec, with the entities that it declares. */
export interface DeclaredBody extends Body {
  readonly fileScope: FileScope;
  readonly entities: PackageEntity[];
}

/**
 * Types and methods are collected at once. The far more numerous functions, constants and
 * variables wait until one is asked for, since two of the three views never need them.
 */
export class Scope implements PackageScope {
  readonly package: SourcePackage;
  readonly files: readonly FileScope[];
  readonly types: Named[] = [];
  /** The imports that anything here has relied on so far. */
  readonly imports = new Map<string, ImportResult>();
  readonly keptFacts = new Map<Body, BodyFacts>();
  private readonly names = new Map<string, Entity>();
  private readonly foreignNames = new Map<string, Unknown>();
  private hasValues = false;
  private methodsByOwner: Map<Entity, Func[]> | undefined;
  private allFunctions: readonly Func[] | undefined;

  /** The registry changes when a reload hands this scope on. */
  constructor(
    pkg: SourcePackage,
    public registry: ScopeRegistry,
  ) {
    this.package = pkg;
    const isUnsafe = pkg.importPath === 'unsafe';
    if (isUnsafe) for (const entity of unsafeEntities) this.names.set(entity.name, entity);
    this.files = isUnsafe ? NONE : pkg.files.map((file) => new FileScope(this, file));
    for (const file of this.files) this.collectTypes(file);
  }

  lookup(name: string): Entity | undefined {
    if (!this.hasValues && !this.names.has(name)) this.collectValues();
    return this.names.get(name);
  }

  lookupType(name: string): TypeName | undefined {
    const entity = this.names.get(name);
    return entity?.kind === 'type-name' ? entity : undefined;
  }

  get entities(): readonly Entity[] {
    return this.declared().filter((entity) => this.names.get(entity.name) === entity);
  }

  get functions(): readonly Func[] {
    return (this.allFunctions ??= this.declared().filter((entity) => entity.kind === 'function'));
  }

  get initFunctions(): readonly Func[] {
    return this.functions.filter((func) => func.name === 'init' && !func.isMethod);
  }

  /** Completes each file's `declared`, and leaves it in source order. */
  collectValues(): void {
    if (this.hasValues) return;
    this.hasValues = true;
    for (const file of this.files) {
      for (const declaration of file.file.tree.declarations) this.collectValue(file, declaration);
      file.declared.sort((a, b) => a.identifier.start - b.identifier.start);
    }
  }

  fileScopeOf(file: SourceFile): FileScope | undefined {
    return this.files.find((each) => each.file === file);
  }

  methodsOf(owner: Entity): readonly Func[] {
    return (this.methodsByOwner ??= this.groupMethods()).get(owner) ?? NONE;
  }

  /** The defined type that a receiver names, through any aliases, and whether one is a pointer. */
  receiverBase(name: string): { owner: Named | undefined; isPointer: boolean } {
    let entity = this.names.get(name);
    let isPointer = false;
    for (let steps = this.names.size; steps > 0 && entity instanceof DeclaredTypeName; steps--) {
      if (entity.definedType) return { owner: entity.definedType, isPointer };
      let target = unparen(entity.declaration.type);
      if (target.kind === 'StarExpr') [target, isPointer] = [unparen(target.operand), true];
      entity = target.kind === 'Identifier' ? this.names.get(target.name) : undefined;
    }
    return { owner: undefined, isPointer };
  }

  resolveImport(importPath: string): ImportResult {
    let result = this.imports.get(importPath);
    if (!result) {
      result = this.registry.workspace.resolveImport(this.package, importPath);
      this.imports.set(importPath, result);
    }
    return result;
  }

  neighbour(pkg: SourcePackage): Scope {
    return this.registry.scope(pkg);
  }

  /** One object for one name, which makes it identical to itself. C's names belong to a package. */
  foreignName(unknown: Unknown): Unknown {
    const known = unknown.cause === 'cgo' ? this.foreignNames : this.registry.foreignNames;
    const key = `${unknown.id} ${unknown.reason}`;
    if (!known.has(key)) known.set(key, unknown);
    return known.get(key)!;
  }

  private groupMethods(): Map<Entity, Func[]> {
    const groups = new Map<Entity, Func[]>();
    for (const file of this.files) {
      for (const entity of file.declared) {
        const isMethod = entity.kind === 'function' && entity.name !== '_';
        if (isMethod && entity.owner) addTo(groups, entity.owner.entity, entity);
      }
    }
    for (const [owner, methods] of groups) groups.set(owner, trimmed(methods));
    return groups;
  }

  private declared(): PackageEntity[] {
    this.collectValues();
    return this.files.flatMap((file) => file.declared);
  }

  private collectTypes(file: FileScope): void {
    for (const declaration of file.file.tree.typesAndMethods) {
      if (declaration.kind === 'FunctionDecl') {
        file.declared.push(new DeclaredFunc(file, declaration));
      } else {
        for (const spec of declaration.specs) {
          const entity = new DeclaredTypeName(file, spec);
          if (this.declare(entity) && entity.definedType) this.types.push(entity.definedType);
        }
      }
    }
  }

  private collectValue(file: FileScope, declaration: ast.Declaration): void {
    switch (declaration.kind) {
      case 'FunctionDecl':
        if (declaration.receiverBase === undefined)
          this.declare(new DeclaredFunc(file, declaration));
        return;
      case 'VarDecl':
        for (const spec of declaration.specs) {
          spec.names.forEach((_, index) => this.declare(new PackageVariable(file, spec, index)));
        }
        return;
      case 'ConstDecl':
        forEachConstantSpec(declaration, (spec, source, iota) => {
          spec.names.forEach((_, index) => {
            this.declare(new PackageConstant(file, spec, index, source, iota));
          });
        });
    }
  }

  /** Whether the name now denotes this entity. */
  private declare(entity: PackageEntity): boolean {
    const { name } = entity;
    entity.fileScope.declared.push(entity);
    if (name === '_' || name === 'init' || this.names.has(name)) return false;
    this.names.set(name, entity);
    return true;
  }
}
