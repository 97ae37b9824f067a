/** The scopes of one workspace, and which of them outlive a change to it. */
import type { ImportResult, SourcePackage, Workspace } from '../workspace/model.ts';
import { addTo } from './collections.ts';
import { wordSizeOf } from './constants/sizes.ts';
import type { Unknown } from './model.ts';
import { Scope } from './package-scope.ts';

export class ScopeRegistry {
  readonly wordSize: bigint;
  private readonly scopes = new Map<SourcePackage, Scope>();

  constructor(
    readonly workspace: Workspace,
    readonly foreignNames: Map<string, Unknown> = new Map(),
  ) {
    this.wordSize = wordSizeOf(workspace.target.goarch);
  }

  scope(pkg: SourcePackage): Scope {
    let scope = this.scopes.get(pkg);
    if (!scope) this.scopes.set(pkg, (scope = new Scope(pkg, this)));
    return scope;
  }

  /** Moves the scopes that are still right to a new registry, and leaves this one empty. */
  handOver(workspace: Workspace): ScopeRegistry {
    const next = new ScopeRegistry(workspace, this.foreignNames);
    if (next.wordSize === this.wordSize) {
      for (const scope of this.survivors(workspace)) {
        scope.registry = next;
        next.scopes.set(scope.package, scope);
      }
    }
    this.scopes.clear();
    return next;
  }

  /** A scope survives if its package does, with every import that it has used, and so on down. */
  private survivors(workspace: Workspace): Scope[] {
    const present = new Set(workspace.packages);
    const importers = new Map<SourcePackage, SourcePackage[]>();
    const stale = new Set<SourcePackage>();
    for (const scope of this.scopes.values()) {
      for (const [importPath, before] of scope.imports) {
        const after = workspace.resolveImport(scope.package, importPath);
        if (!isSameImport(before, after)) stale.add(scope.package);
        if (after.kind !== 'found') continue;
        present.add(after.package);
        addTo(importers, after.package, scope.package);
      }
    }
    for (const pkg of stale) for (const importer of importers.get(pkg) ?? []) stale.add(importer);
    return [...this.scopes.values()].filter(
      (scope) => present.has(scope.package) && !stale.has(scope.package),
    );
  }
}

function isSameImport(a: ImportResult, b: ImportResult): boolean {
  if (a.kind === 'found') return b.kind === 'found' && a.package === b.package;
  return a.kind === 'cgo' ? b.kind === 'cgo' : b.kind === 'missing' && a.advice === b.advice;
}
