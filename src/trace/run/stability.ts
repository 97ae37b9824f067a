import { isExported } from '../../syntax/literals.ts';
import { coreType, type Checker, type Variable } from '../../types/index.ts';
import type { SourceFile, SourcePackage } from '../../workspace/model.ts';
import { mayBeAssigned, mentionsOf } from './mentions.ts';
import { variableUses } from './variables.ts';

/**
 * `fixed`: never assigned after its declaration. `frozen`: a slice or a map whose elements are not
 * either. Only its own package and the project are searched for assignments.
 */
export type Stability = 'changing' | 'fixed' | 'frozen';

/** With more functions than this to check, a variable counts as changing. */
const MAX_BODIES = 60;

const answers = new WeakMap<Checker, Map<Variable, Stability>>();

export function stabilityOf(checker: Checker, variable: Variable): Stability {
  const known = answers.get(checker) ?? new Map<Variable, Stability>();
  answers.set(checker, known);
  if (!known.has(variable)) known.set(variable, findStability(checker, variable));
  return known.get(variable)!;
}

function findStability(checker: Checker, variable: Variable): Stability {
  const { kind } = coreType(variable.type);
  const isContainer = kind === 'slice' || kind === 'map';
  // The text shows where such a value may change, which spares resolving most of its uses.
  const isOpaque =
    kind === 'interface' ||
    kind === 'pointer' ||
    variable.type.kind === 'signature' ||
    variable.type.kind === 'basic';

  let isFrozen = isContainer;
  let checked = 0;
  for (const { pkg, file, qualifiers } of filesThatSee(checker, variable)) {
    let checkedUpTo = 0;
    for (const index of mentionsOf(variable.name, file.text, qualifiers)) {
      if (index < checkedUpTo) continue;
      if (index === variable.identifier?.start && file === variable.file) continue;
      if (isOpaque && !mayBeAssigned(file.text, index)) continue;
      const body = checker.bodyAt(pkg, file, index);
      if (!body) continue;
      if (++checked > MAX_BODIES) return 'changing';
      checkedUpTo = body.node.end;
      const { written, exposed } = variableUses(checker.facts(body));
      if (written.has(variable)) return 'changing';
      isFrozen &&= !exposed.has(variable);
    }
  }
  return isFrozen ? 'frozen' : 'fixed';
}

interface Viewer {
  readonly pkg: SourcePackage;
  readonly file: SourceFile;
  /** The names under which the file imports the variable's package. */
  readonly qualifiers: readonly string[];
}

function filesThatSee({ workspace }: Checker, variable: Variable): Viewer[] {
  const home = variable.package!;
  const paths = [home.importPath, home.importPath.replace(/^(cmd\/)?vendor\//, '')];
  const viewers: Viewer[] = home.files.map((file) => ({ pkg: home, file, qualifiers: [] }));
  for (const pkg of isExported(variable.name) ? workspace.packages : []) {
    for (const file of pkg === home ? [] : pkg.files) {
      const specs = file.tree.imports.filter(({ path }) => paths.includes(path));
      const qualifiers = specs.map(({ name }) => name?.name ?? home.name);
      if (specs.length > 0) viewers.push({ pkg, file, qualifiers });
    }
  }
  return viewers;
}
