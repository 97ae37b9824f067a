/** The project at a glance, and what one package holds. */
import path from 'node:path';
import type { BuildTarget, Problem } from '../../workspace/model.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { functionRow, isNameable, typeRow } from './symbols.ts';
import type { SymbolRow } from './symbols.ts';

export interface PackageSummary {
  path: string;
  name: string;
  typeCount: number;
  /** Without methods. */
  funcCount: number;
  /** It has test files only. */
  test: boolean;
  /** As positions spell it. */
  firstFile: string | undefined;
}

export interface Summary {
  name: string;
  root: string;
  target: BuildTarget;
  packages: PackageSummary[];
  counts: { packages: number; files: number; types: number };
  problems: readonly Problem[];
}

export interface PackageContents {
  path: string;
  types: SymbolRow[];
  funcs: SymbolRow[];
  files: string[];
}

export function summary({ checker, workspace }: Analysis): Summary {
  const packages = workspace.packages.map((pkg): PackageSummary => {
    const scope = checker.scope(pkg);
    return {
      path: pkg.importPath,
      name: pkg.name,
      typeCount: scope.types.length,
      funcCount: scope.functions.filter((func) => !func.isMethod && isNameable(func)).length,
      test: pkg.files.every((file) => file.isTest),
      firstFile: pkg.files[0] && workspace.fileName(pkg.files[0]),
    };
  });
  return {
    name: path.basename(workspace.root),
    root: workspace.root,
    target: workspace.target,
    packages,
    counts: {
      packages: packages.length,
      files: workspace.packages.reduce((sum, pkg) => sum + pkg.files.length, 0),
      types: packages.reduce((sum, pkg) => sum + pkg.typeCount, 0),
    },
    problems: workspace.problems(),
  };
}

export function packageContents({ checker, workspace }: Analysis, id: string): PackageContents {
  const pkg = workspace.findPackage(id);
  if (!pkg) throw new UserError(`There is no package "${id}".`);
  const { types, functions } = checker.scope(pkg);
  const funcs = functions.filter((func) => !func.isMethod && isNameable(func));
  return {
    path: pkg.importPath,
    types: types.map(typeRow).toSorted(exportedThenByName),
    funcs: funcs.map(functionRow).toSorted(exportedThenByName),
    files: pkg.files.map((file) => workspace.fileName(file)),
  };
}

function exportedThenByName(a: SymbolRow, b: SymbolRow): number {
  return Number(b.exported) - Number(a.exported) || a.name.localeCompare(b.name, 'en');
}
