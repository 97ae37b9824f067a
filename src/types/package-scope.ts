/** Collects what a package declares. Nothing is resolved here, and nothing is parsed until asked. */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import type { ImportResult, SourceFile, SourcePackage } from '../workspace/model.ts';
import { NONE } from './basics.ts';
import type { PackageScope } from './checker.ts';
import { groupBy } from './collections.ts';
import { DeclaredFunc } from './declared-functions.ts';
import { DeclaredTypeName } from './declared-types.ts';
import { PackageConstant, PackageVariable, forEachConstantSpec } from './declared-values.ts';
import type { Body, BodyFacts } from './facts.ts';
import { FileScope } from './file-scope.ts';
import type { Entity, Func, Named, Unknown } from './model.ts';
import type { ScopeRegistry } from './scope-registry.ts';
import { unsafeEntities } from './universe.ts';

export type PackageEntity = DeclaredFunc | DeclaredTypeName | PackageConstant | PackageVariable;

/** A function or a spec, with the entities that it declares. */
export interface DeclaredBody extends Body {
  readonly fileScope: FileScope;
  readonly entities: PackageEntity[];
}

export class Scope implements PackageScope {
  readonly package: SourcePackage;
  /** The imports that anything here has relied on so far. */
  readonly imports = new Map<string, ImportResult>();
  readonly keptFacts = new Map<Body, BodyFacts>();
  private readonly names = new Map<string, Entity>();
  private readonly fileScopes: FileScope[] = [];
  private readonly foreignNames = new Map<string, Unknown>();
  private methodsByOwner: Map<Entity, Func[]> | undefined;
  private definedTypes: readonly Named[] | undefined;
  private allFunctions: readonly Func[] | undefined;

  /** The registry changes when a reload hands this scope on. */
  constructor(
    pkg: SourcePackage,
    public registry: ScopeRegistry,
  ) {
    this.package = pkg;
    if (pkg.importPath !== 'unsafe') for (const file of pkg.files) this.collect(file);
    else for (const entity of unsafeEntities) this.names.set(entity.name, entity);
  }

  lookup(name: string): Entity | undefined {
    return this.names.get(name);
  }

  get entities(): readonly Entity[] {
    return [...this.names.values()];
  }

  get files(): readonly FileScope[] {
    return this.fileScopes;
  }

  get types(): readonly Named[] {
    if (this.definedTypes) return this.definedTypes;
    const types: Named[] = [];
    for (const entity of this.names.values()) {
      if (entity instanceof DeclaredTypeName && entity.definedType) types.push(entity.definedType);
    }
    return (this.definedTypes = types);
  }

  get functions(): readonly Func[] {
    return (this.allFunctions ??= this.fileScopes.flatMap((file) =>
      file.declared.filter((entity) => entity.kind === 'function'),
    ));
  }

  get initFunctions(): readonly Func[] {
    return this.functions.filter((func) => func.name === 'init' && !func.isMethod);
  }

  fileScopeOf(file: SourceFile): FileScope | undefined {
    return this.fileScopes.find((each) => each.file === file);
  }

  methodsOf(owner: Entity): readonly Func[] {
    this.methodsByOwner ??= groupBy(this.functions, ({ name, owner }) =>
      owner && name !== '_' ? [owner.entity] : NONE,
    );
    return this.methodsByOwner.get(owner) ?? NONE;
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

  private collect(file: SourceFile): void {
    const fileScope = new FileScope(this, file);
    this.fileScopes.push(fileScope);
    for (const declaration of file.tree.declarations)
      this.collectDeclaration(fileScope, declaration);
  }

  private collectDeclaration(file: FileScope, declaration: ast.Declaration): void {
    switch (declaration.kind) {
      case 'FunctionDecl': {
        const func = new DeclaredFunc(file, declaration);
        if (func.isMethod || func.name === 'init') file.declared.push(func);
        else this.declare(func);
        return;
      }
      case 'TypeDecl':
        for (const spec of declaration.specs) this.declare(new DeclaredTypeName(file, spec));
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

  private declare(entity: PackageEntity): void {
    entity.fileScope.declared.push(entity);
    if (entity.name !== '_' && !this.names.has(entity.name)) this.names.set(entity.name, entity);
  }
}
