/** The order in which Go initialises the project's packages before `main`. */
import { walk } from '../../syntax/walk.ts';
import type { Body, Checker, Func, Variable } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';

export interface InitialisationPlan {
  readonly variables: readonly Variable[];
  /** Variable declarations and `init` functions. */
  readonly actions: readonly (Body | Func)[];
}

/** With more declarations and functions than this to resolve, a cold trace would no longer be quick. */
const MAX_BODIES = 400;

/** Absent for a program that is too large. */
export function planInitialisation(
  checker: Checker,
  main: SourcePackage,
): InitialisationPlan | undefined {
  const packages = inImportOrder(checker, main);
  if (!packages) return undefined;
  const scopes = packages.map((pkg) => checker.scope(pkg));
  const variables = scopes.flatMap(({ entities }) =>
    entities.filter((entity) => entity.kind === 'variable'),
  );
  const specs = packages.map((pkg) => initialisersOf(checker, pkg));
  const functions = scopes.flatMap(({ initFunctions }) => initFunctions);
  const size = variables.length + specs.flat().length + functions.length;
  if (size > 2 * MAX_BODIES) return undefined;

  const actions: (Body | Func)[] = [];
  const resolved = new Map<Body['node'], readonly (Variable | Func)[]>();
  for (const [index, scope] of scopes.entries()) {
    const ordered = inDependencyOrder(checker, scope.package, specs[index]!, resolved);
    if (!ordered) return undefined;
    actions.push(...ordered, ...scope.initFunctions);
  }
  return { variables, actions };
}

/** Of those that are ready, the first by import path goes first. */
function inImportOrder(checker: Checker, main: SourcePackage): SourcePackage[] | undefined {
  const imports = new Map<SourcePackage, SourcePackage[]>([[main, []]]);
  for (const [pkg, imported] of imports) {
    if (imports.size > MAX_BODIES / 8) return undefined;
    for (const spec of pkg.files.flatMap((file) => file.tree.imports)) {
      const result = checker.workspace.resolveImport(pkg, spec.path);
      if (result.kind !== 'found' || result.package.origin !== 'project') continue;
      imported.push(result.package);
      if (!imports.has(result.package)) imports.set(result.package, []);
    }
  }
  const sorted = [...imports.keys()].sort((a, b) => (a.importPath < b.importPath ? -1 : 1));
  return earliestReadyFirst(sorted, (pkg) => imports.get(pkg)!);
}

function initialisersOf(checker: Checker, pkg: SourcePackage): Body[] {
  const isVariable = (body: Body): boolean =>
    body.file.tree.declarations.some(
      (each) =>
        each.kind === 'VarDecl' && each.start <= body.node.start && body.node.end <= each.end,
    );
  return checker
    .bodies(pkg)
    .filter(
      (body) => body.node.kind === 'ValueSpec' && body.node.values.length > 0 && isVariable(body),
    );
}

function inDependencyOrder(
  checker: Checker,
  pkg: SourcePackage,
  specs: readonly Body[],
  resolved: Map<Body['node'], readonly (Variable | Func)[]>,
): Body[] | undefined {
  if (specs.length > MAX_BODIES) return undefined;
  const byNode = new Map(specs.map((spec) => [spec.node, spec]));

  const referencesOf = (of: Body | Func): readonly (Variable | Func)[] => {
    const facts = checker.facts(of);
    if (resolved.has(facts.node)) return resolved.get(facts.node)!;
    const found: (Variable | Func)[] = [];
    walk(facts.node, (node) => {
      const entity = node.kind === 'Identifier' ? facts.entityOf(node) : undefined;
      if (entity?.package !== pkg) return;
      if (entity.kind === 'variable' && entity.role === 'package') found.push(entity);
      if (entity.kind === 'function' && !entity.isAbstract) found.push(entity.origin);
    });
    resolved.set(facts.node, found);
    return found;
  };
  const needs = new Map<Body, Body[]>();
  for (const spec of specs.length > 1 ? specs : []) {
    const reached = new Set(referencesOf(spec));
    for (const each of reached) {
      if (resolved.size > MAX_BODIES) return undefined;
      if (each.kind === 'function') for (const next of referencesOf(each)) reached.add(next);
    }
    const variables = [...reached].filter((each) => each.kind === 'variable');
    needs.set(
      spec,
      variables.flatMap((each) => byNode.get(each.declaration!) ?? []),
    );
  }
  return earliestReadyFirst(specs, (spec) => needs.get(spec) ?? []);
}

/** A cycle, which does not compile, is broken at its first item. */
function earliestReadyFirst<T>(items: readonly T[], needs: (item: T) => readonly T[]): T[] {
  const done = new Set<T>();
  while (done.size < items.length) {
    const left = items.filter((item) => !done.has(item));
    done.add(
      left.find((item) => needs(item).every((each) => each === item || done.has(each))) ?? left[0]!,
    );
  }
  return [...done];
}
