/** Imports that lead nowhere, or round in a circle. */
import type { ImportSpec } from '../syntax/ast.ts';
import type { GoPackage } from './go-folder.ts';
import type { ImportResult, SourcePackage } from './model.ts';
import type { FileProblem } from './reader.ts';
import type { GoFile } from './source-file.ts';

type Resolve = (from: SourcePackage, importPath: string) => ImportResult;

interface Edge {
  readonly file: GoFile;
  readonly spec: ImportSpec;
  readonly to: SourcePackage;
}

/** A longer cycle is shortened in its message. */
const MAX_NAMED_IN_CYCLE = 12;

/** Each missing package is reported once, where it is first imported; each cycle where it closes. */
export function importProblems(packages: readonly GoPackage[], resolve: Resolve): FileProblem[] {
  const problems: FileProblem[] = [];
  const missing = new Set<string>();
  const graph = new Map<SourcePackage, Edge[]>();
  for (const from of packages) {
    const edges = new Map<SourcePackage, Edge>();
    for (const file of from.files) {
      for (const spec of file.tree.imports) {
        const result = resolve(from, spec.path);
        if (result.kind === 'missing' && !missing.has(spec.path)) {
          missing.add(spec.path);
          problems.push(file.problem({ offset: spec.pathStart, message: result.advice }));
        }
        // The tests of two packages may import each other's package: that is no cycle.
        if (result.kind !== 'found' || file.isTest || edges.has(result.package)) continue;
        edges.set(result.package, { file, spec, to: result.package });
      }
    }
    graph.set(from, [...edges.values()]);
  }
  return problems.concat(cycles(graph));
}

/** Depth first, with a stack of its own because a chain of imports can be long. */
function cycles(graph: ReadonlyMap<SourcePackage, readonly Edge[]>): FileProblem[] {
  const problems: FileProblem[] = [];
  const depths = new Map<SourcePackage, number | 'done'>();
  const stack: { from: SourcePackage; next: number }[] = [];
  const enter = (from: SourcePackage): void => {
    depths.set(from, stack.length);
    stack.push({ from, next: 0 });
  };
  for (const start of graph.keys()) {
    if (!depths.has(start)) enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = graph.get(top.from)?.[top.next++];
      if (!edge) {
        depths.set(stack.pop()!.from, 'done');
        continue;
      }
      const depth = depths.get(edge.to);
      if (depth === undefined) enter(edge.to);
      if (typeof depth !== 'number') continue;
      const names = stack
        .slice(depth, depth + MAX_NAMED_IN_CYCLE)
        .map(({ from }) => from.importPath);
      if (stack.length - depth > MAX_NAMED_IN_CYCLE) names.push('…');
      const message = `import cycle: ${[...names, edge.to.importPath].join(' → ')}`;
      problems.push(edge.file.problem({ offset: edge.spec.pathStart, message }));
    }
  }
  return problems;
}
