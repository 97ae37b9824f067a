import { isExported } from '../../syntax/literals.ts';
import { coreType, type Checker, type Variable } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { variableUses } from './variables.ts';

/**
 * `fixed`: never assigned after its declaration. `frozen`: a slice or a map whose elements are not
 * either. Only its own package and the project are searched for assignments.
 */
export type Stability = 'changing' | 'fixed' | 'frozen';

/** With more functions than this to check, a variable counts as changing. */
const MAX_BODIES = 60;

/** In code, all that is not ASCII is part of a name. Unicode classes are slow to compile. */
const IN_NAME = '[\\w\\u0080-\\uffff]';

const answers = new WeakMap<Checker, Map<Variable, Stability>>();

export function stabilityOf(checker: Checker, variable: Variable): Stability {
  const known = answers.get(checker) ?? new Map<Variable, Stability>();
  answers.set(checker, known);
  if (!known.has(variable)) known.set(variable, findStability(checker, variable));
  return known.get(variable)!;
}

function findStability(checker: Checker, variable: Variable): Stability {
  const home = variable.package!;
  const packages = new Set([
    home,
    ...(isExported(variable.name) ? checker.workspace.packages : []),
  ]);
  const { kind } = coreType(variable.type);
  const isContainer = kind === 'slice' || kind === 'map';
  const isOpaque =
    kind === 'interface' ||
    kind === 'pointer' ||
    variable.type.kind === 'signature' ||
    variable.type.kind === 'basic';
  // The text rules out most uses of such a value, which spares resolving the functions they are in.
  const name = `(?<!${IN_NAME})${variable.name}(?!${IN_NAME})`;
  const assignment = `${name}(?=[\\s)]*(,[^\\n=]*|[-+*/%&|^<>]*)=(?!=)|[\\s)]*(\\+\\+|--))|&[\\s(]*(\\w+\\.)?${name}`;
  const suspect = new RegExp(isOpaque ? assignment : name, 'g');

  let isFrozen = isContainer;
  const checked = new Set<object>();
  for (const pkg of packages) {
    for (const file of pkg.files) {
      if (!file.text.includes(variable.name) || !canSee(file.text, pkg, home)) continue;
      for (const { index } of file.text.matchAll(suspect)) {
        const body = checker.bodyAt(pkg, file, index);
        if (
          !body ||
          checked.has(body.node) ||
          (index === variable.identifier?.start && file === variable.file)
        )
          continue;
        if (checked.add(body.node).size > MAX_BODIES) return 'changing';
        const { written, exposed } = variableUses(checker.facts(body));
        if (written.has(variable)) return 'changing';
        isFrozen &&= !exposed.has(variable);
      }
    }
  }
  return isFrozen ? 'frozen' : 'fixed';
}

function canSee(text: string, pkg: SourcePackage, home: SourcePackage): boolean {
  return pkg === home || text.includes(home.importPath.replace(/^(cmd\/)?vendor\//, ''));
}
