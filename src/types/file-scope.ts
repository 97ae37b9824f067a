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
  /** For declarations that bring no names of their own into scope. */
  readonly context: Context;
  /** In source order, with methods, `init`s and blank names. */
  readonly declared: PackageEntity[] = [];
  private declaredBodies: DeclaredBody[] | undefined;
  private importNames: Map<string, ImportName | undefined> | undefined;
  private readonly dotImports: readonly ast.ImportSpec[];

  constructor(
    readonly scope: Scope,
    readonly file: SourceFile,
  ) {
    this.package = scope.package;
    this.context = new Context(this);
    this.dotImports = file.tree.imports.filter((spec) => spec.name?.name === '.');
  }

  get bodies(): readonly DeclaredBody[] {
    if (this.declaredBodies) return this.declaredBodies;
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

  lookupQualifier(name: string): Entity | undefined {
    return this.scope.lookup(name) ?? this.importNamed(name) ?? this.lookup(name);
  }

  importNamed(name: string): ImportName | undefined {
    this.importNames ??= new Map();
    let found = this.importNames.get(name);
    if (!found && !this.importNames.has(name)) {
      this.importNames.set(name, (found = this.findImport(name)));
    }
    return found;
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

  /** Tries the likely imports first, so that the others need not be read from the disk. */
  private findImport(name: string): ImportName | undefined {
    const { imports } = this.file.tree;
    const spec =
      imports.find((each) => each.name?.name === name) ??
      imports.find((each) => each.path.includes(name) && this.nameOf(each) === name) ??
      imports.find((each) => this.nameOf(each) === name);
    if (!spec) return undefined;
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
