/** Finds what a user means by `Derived`, `http.Server` or `(*Base).Step`: any unambiguous suffix. */
import { fullName, lookup, typeId, typeSet } from '../types/index.ts';
import type { Checker, Func, Named } from '../types/index.ts';
import type { SourcePackage } from '../workspace/model.ts';
import { UserError } from '../workspace/user-error.ts';
import { closestNames } from './spelling.ts';

const MAX_CANDIDATES_LISTED = 20;

export interface Entry {
  readonly func: Func;
  /** The type that the name went through, where that only has the method by promotion. */
  readonly promotedTo: Named | undefined;
}

export function findType(checker: Checker, name: string): Named {
  const matches = matchingTypes(checker, name);
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1) throw ambiguous('type', name, matches.map(typeId));
  throw unknown('type', name, checker.types(), typeId);
}

export function findEntry(checker: Checker, name: string): Entry {
  const exact = checker.functionByName(name);
  if (exact) return { func: exact, promotedTo: undefined };
  const matches = matchingFunctions(checker, name.replace(/[(*)]/g, ''));
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1) throw ambiguous('function', name, matches.map(entryName));
  throw unknown('function', name, checker.functions(), fullName);
}

function entryName({ func, promotedTo }: Entry): string {
  return promotedTo ? `${typeId(promotedTo)}.${func.name}` : fullName(func);
}

function splitName(name: string): [qualifier: string, last: string] {
  const bare = name.replace(/\[[^\]]*\]/g, '');
  const dot = bare.lastIndexOf('.');
  return [bare.slice(0, Math.max(dot, 0)), bare.slice(dot + 1)];
}

/** The project is searched before its imports, and import paths before package names. */
function searchPackages<Match>(
  checker: Checker,
  qualifier: string,
  search: (pkg: SourcePackage) => Match[],
): Match[] {
  const { packages } = checker.workspace;
  if (qualifier === '') return packages.flatMap(search);
  const byPath = (pkg: SourcePackage): boolean => `/${pkg.importPath}`.endsWith(`/${qualifier}`);
  const byName = (pkg: SourcePackage): boolean => pkg.name === qualifier;
  const exact = checker.workspace.findPackage(qualifier);
  const tiers = [
    (): SourcePackage[] => (exact?.origin === 'project' ? [exact] : []),
    (): SourcePackage[] => packages.filter(byPath),
    (): SourcePackage[] => packages.filter(byName),
    (): SourcePackage[] => (exact ? [exact] : []),
    (): SourcePackage[] => importedPackages(checker).filter((pkg) => byPath(pkg) || byName(pkg)),
  ];
  for (const tier of tiers) {
    const matches = tier().flatMap(search);
    if (matches.length > 0) return matches;
  }
  return [];
}

function importedPackages({ workspace }: Checker): SourcePackage[] {
  const imported = new Set<SourcePackage>();
  for (const pkg of workspace.packages) {
    for (const spec of pkg.files.flatMap((file) => file.tree.imports)) {
      const result = workspace.resolveImport(pkg, spec.path);
      if (result.kind === 'found') imported.add(result.package);
    }
  }
  return [...imported];
}

function matchingTypes(checker: Checker, name: string): Named[] {
  const exact = checker.typeById(name);
  if (exact) return [exact];
  const [qualifier, last] = splitName(name);
  const declared = searchPackages(checker, qualifier, (pkg) => {
    const entity = checker.scope(pkg).lookup(last);
    return entity?.kind === 'type-name' && entity.type.kind === 'named' ? [entity.type.origin] : [];
  });
  if (declared.length > 0 || qualifier !== '') return [...new Set(declared)];
  return checker.importedInterfaces().filter((type) => type.name === last);
}

function matchingFunctions(checker: Checker, name: string): Entry[] {
  const [qualifier, last] = splitName(name);
  const named = searchPackages(checker, qualifier, (pkg) =>
    checker.scope(pkg).functions.filter((func) => func.name === last),
  );
  const functions = named.filter((func) => !func.isMethod);
  const methods = qualifier === '' ? [] : methodsThrough(checker, qualifier, last);
  const declared = qualifier === '' && functions.length === 0 ? named : functions;
  return [...declared.map((func) => ({ func, promotedTo: undefined })), ...methods];
}

function methodsThrough(checker: Checker, typeName: string, name: string): Entry[] {
  return matchingTypes(checker, typeName).flatMap((type): Entry[] => {
    if (type.underlying.kind === 'interface') {
      const func = typeSet(type).methods.find((method) => method.name === name);
      return func ? [{ func: func.origin, promotedTo: undefined }] : [];
    }
    const found = lookup(type, name, type.entity.package);
    if (found.kind !== 'found' || found.member.kind !== 'function') return [];
    return [{ func: found.member.origin, promotedTo: found.path.length > 0 ? type : undefined }];
  });
}

function listed(names: readonly string[]): string {
  const more = names.length - MAX_CANDIDATES_LISTED;
  return names.slice(0, MAX_CANDIDATES_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function ambiguous(what: string, name: string, candidates: readonly string[]): UserError {
  return new UserError(
    `The ${what} name "${name}" is ambiguous. Candidates: ${listed(candidates)}`,
  );
}

function unknown<Item extends { readonly name: string }>(
  what: string,
  name: string,
  items: readonly Item[],
  idOf: (item: Item) => string,
): UserError {
  const closest = closestNames(splitName(name)[1], items);
  const candidates = (closest.length > 0 ? closest : items).map(idOf);
  const advice =
    candidates.length > 0 ? `Candidates: ${listed(candidates)}` : `The project has no ${what}s.`;
  return new UserError(`There is no ${what} named "${name}". ${advice}`);
}
