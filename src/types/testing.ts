/** Helpers for tests: a checked project from one string. */
import type { LoadOptions, SourcePackage, Workspace } from '../workspace/model.ts';
import { fixtureWorkspace } from '../workspace/testing.ts';
import type { Checker } from './checker.ts';
import type { Func, Named } from './model.ts';
import { fullName, typeId } from './printing.ts';
import { createChecker } from './project-checker.ts';

export interface Fixture {
  readonly workspace: Workspace;
  readonly checker: Checker;
  /** The package with the shortest import path. */
  readonly package: SourcePackage;
  /** `Base`, `shapes.Circle`, or a full id such as `io.Reader`. */
  type(name: string): Named;
  /** `main`, `Base.Step`, or a full name. */
  func(name: string): Func;
}

/** See `fixtureFiles` for how one string holds many files. */
export function fixture(source: string, options?: LoadOptions): Fixture {
  const workspace = fixtureWorkspace(source, options);
  const checker = createChecker(workspace);
  return {
    workspace,
    checker,
    package: workspace.packages[0]!,
    type: (name) => checker.typeById(name) ?? bySuffix(checker.types(), typeId, name),
    func: (name) => checker.functionByName(name) ?? bySuffix(checker.functions(), fullName, name),
  };
}

function bySuffix<T>(all: readonly T[], idOf: (item: T) => string, name: string): T {
  const found = all.find((item) => {
    const id = idOf(item).replaceAll(/[()*]/g, '');
    return id.endsWith(`.${name}`) || id.endsWith(`/${name}`);
  });
  if (!found) throw new Error(`The fixture declares no ${name}.`);
  return found;
}
