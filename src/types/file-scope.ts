/** The names that one file sees: its package's, its imports' and the predeclared ones. */
import type * as ast from '../syntax/ast.ts';
import { isExported } from '../syntax/literals.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';
import { unknownType } from './basics.ts';
import { Context } from './context.ts';
import type { Entity, ImportName, Unknown } from './model.ts';
import type { DeclaredBody, PackageEntity, Scope } from './package-scope.ts';
import { universe } from './universe.ts';

export class FileScope {
  readonly package: SourcePackage;
  /** With methods, `init`s and blank names. The package's scope fills it. */
  readonly declared: PackageEntity[] = [];
  private declaredBodies: DeclaredBody[] | undefined;
  private importNames: Map<string, ImportName | undefined> | undefined;
  private sharedContext: Context | undefined;

  constructor(
    readonly scope: Scope,
    readonly file: SourceFile,
  ) {
    this.package = scope.package;
  }

  /** For declarations that bring no names of their own into scope. */
  get context(): Context {
    return (this.sharedContext ??= new Context(this));
  }

  private get dotImports(): readonly ast.ImportSpec[] {
    return this.file.tree.imports.filter((spec) => spec.name?.name === '.');
  }

  get bodies(): readonly DeclaredBody[] {
    if (this.declaredBodies) return this.declaredBodies;
    this.scope.collectValues();
    const bodies: DeclaredBody[] = [];
    for (const entity of this.declared) {
      const node = entity.declaration;
      const func = entity.kind === 'function' ? entity : undefined;
      if (bodies.at(-1)?.node !== node) {
        bodies.push({
          package: this.package,
          file: this.file,
          node,
          func,
          fileScope: this,
          entities: [],
        });
      }
      bodies.at(-1)!.entities.push(entity);
    }
    return (this.declaredBodies = bodies);
  }

  /** For a name that is not followed by a dot, and so cannot be a package's. */
  lookup(name: string): Entity | undefined {
    return this.scope.lookup(name) ?? universe.get(name) ?? this.dotImported(name);
  }

  /** Where only a type may stand. */
  lookupType(name: string): Entity | undefined {
    return this.scope.lookupType(name) ?? universe.get(name) ?? this.lookup(name);
  }

  /** A package may not declare a name that one of its files imports, so the order is free. */
  lookupQualifier(name: string): Entity | undefined {
    return (
      this.likelyImport(name) ??
      this.scope.lookup(name) ??
      this.importNamed(name) ??
      this.lookup(name)
    );
  }

  importNamed(name: string): ImportName | undefined {
    return this.likelyImport(name) ?? this.rememberImport(name, this.file.tree.imports);
  }

  /** What `qualifier.name` denotes. */
  importedEntity({ imported }: ImportName, name: string): Entity | undefined {
    return imported && isExported(name) ? this.scope.neighbour(imported).lookup(name) : undefined;
  }

  /** Why `qualifier.name` denotes nothing. */
  unknownImported({ name: qualifier, importPath }: ImportName, name: string): Unknown {
    const result = this.scope.resolveImport(importPath);
    const [written, id] = [`${qualifier}.${name}`, `${importPath}.${name}`];
    if (result.kind === 'found') {
      return unknownType('undeclared', `Package ${importPath} does not export ${name}.`, written);
    }
    return result.kind === 'cgo'
      ? this.scope.foreignName(unknownType('cgo', 'This comes from C, through cgo.', written, id))
      : this.scope.foreignName(unknownType('missing-package', result.advice, written, id));
  }

  /** Why a plain name denotes nothing. A missing package may go by a name that was not guessed. */
  unknownName(name: string): Unknown {
    const suspects = isExported(name)
      ? this.dotImports
      : this.file.tree.imports.filter((spec) => !spec.name && spec.path.includes(name));
    for (const spec of suspects) {
      const result = this.scope.resolveImport(spec.path);
      if (result.kind === 'missing') return unknownType('missing-package', result.advice, name);
    }
    return unknownType('undeclared', `${name} is not declared.`, name);
  }

  /** The name that an import declares in the file. */
  nameOf(spec: ast.ImportSpec): string {
    if (spec.name) return spec.name.name;
    const result = this.scope.resolveImport(spec.path);
    if (result.kind === 'cgo') return 'C';
    return result.kind === 'found' ? result.package.name : result.likelyName;
  }

  /** Tries only imports that are spelled like the name, so that the others need not be read. */
  private likelyImport(name: string): ImportName | undefined {
    if (this.importNames?.has(name)) return this.importNames.get(name);
    const { imports } = this.file.tree;
    const likely = imports.filter((spec) => (spec.name?.name ?? spec.path).includes(name));
    return this.rememberImport(name, likely);
  }

  private rememberImport(name: string, specs: readonly ast.ImportSpec[]): ImportName | undefined {
    const spec = specs.find((each) => this.nameOf(each) === name);
    const found = spec && this.importName(name, spec);
    (this.importNames ??= new Map()).set(name, found);
    return found;
  }

  private importName(name: string, spec: ast.ImportSpec): ImportName {
    const result = this.scope.resolveImport(spec.path);
    return {
      kind: 'import',
      name,
      package: this.package,
      file: this.file,
      identifier: spec.name,
      importPath: spec.path,
      imported: result.kind === 'found' ? result.package : undefined,
    };
  }

  private dotImported(name: string): Entity | undefined {
    if (!isExported(name)) return undefined;
    for (const spec of this.dotImports) {
      const result = this.scope.resolveImport(spec.path);
      const entity = result.kind === 'found' && this.scope.neighbour(result.package).lookup(name);
      if (entity) return entity;
    }
    return undefined;
  }
}
