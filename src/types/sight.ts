import type { SourcePackage } from '../workspace/model.ts';
import type { Scope } from './package-scope.ts';

/** Which packages can get hold of another's types: a `.Type` that is far from go/types is not its. */
export class Sight {
  private readonly seenFrom = new Map<SourcePackage | undefined, Set<SourcePackage>>();
  private readonly closures = new Map<SourcePackage, Set<SourcePackage>>();

  /** Starts from what these scopes import. */
  constructor(scopes: readonly Scope[]) {
    for (const scope of scopes) {
      for (const spec of scope.package.files.flatMap((file) => file.tree.imports)) {
        const result = scope.resolveImport(spec.path);
        if (result.kind === 'found') this.link(scope.package, result.package);
      }
    }
  }

  /** Add all links before the first question. */
  link(viewer: SourcePackage, target: SourcePackage | undefined): void {
    const viewers = this.seenFrom.get(target);
    if (viewers) viewers.add(viewer);
    else this.seenFrom.set(target, new Set([viewer]));
  }

  reaches(viewer: SourcePackage, target: SourcePackage): boolean {
    let viewers = this.closures.get(target);
    if (!viewers) {
      this.closures.set(target, (viewers = new Set([target])));
      for (const pkg of viewers) for (const next of this.seenFrom.get(pkg) ?? []) viewers.add(next);
    }
    return viewers.has(viewer);
  }
}
