/** Fuzzy search among the project's packages, types and functions. */
import fuzzysort from 'fuzzysort';
import type { SnapshotKey } from 'fuzzysort';
import { embeddings } from '../../types/index.ts';
import type { Checker, Declared, Func, Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { Analysis } from '../analysis.ts';
import { functionRow, isInternal, isNameable, packageRow, typeRow } from './symbols.ts';
import type { SymbolKind, SymbolRow } from './symbols.ts';

/** `type` includes interfaces, and `function` includes methods. */
export const SEARCH_KINDS = ['type', 'interface', 'function', 'package'] as const;
export type SearchKind = (typeof SEARCH_KINDS)[number];

export interface SearchHit extends SymbolRow {
  /** With the package's name: `http.Server.Close`. */
  label: string;
  /** The places in `label` that matched. */
  indexes: number[];
}

interface Target {
  readonly row: SymbolRow;
  readonly label: string;
  /** How likely it is to be wanted, from 0 to 3. */
  readonly promise: number;
}

/** Targets that are searched together. */
interface Shelf {
  readonly targets: readonly Target[];
  index?: SnapshotKey<Target>;
}

/** Most targets are functions, whose names depend on their own package alone and so outlive a save. */
const functionShelves = new WeakMap<SourcePackage, Shelf>();

const WEIGHTS: Record<SymbolKind, number> = {
  interface: 1,
  type: 1,
  function: 0.96,
  method: 0.93,
  package: 0.96,
};
const HIDDEN_WEIGHT = 0.95;
const MIN_SCORE = 0.2;

export function search(
  analysis: Analysis,
  text: string,
  kinds: readonly SearchKind[],
  limit: number,
): SearchHit[] {
  const wanted = kinds.filter((kind) => kind !== 'interface' || !kinds.includes('type'));
  const shelvesOf = (kind: SearchKind): Shelf[] =>
    analysis.memo(`search ${kind}`, () => listShelves(analysis, kind));
  const typed = text.replace(/[(*)]/g, '').trim();
  if (typed === '') {
    const suggested = wanted
      .flatMap((kind) => {
        const targets = shelvesOf(kind).flatMap((shelf) => shelf.targets);
        return (kind === 'function' ? byPromise(targets) : targets).slice(0, limit);
      })
      .slice(0, limit);
    return suggested.map(({ row, label }) => ({ ...row, label, indexes: [] }));
  }
  const hits = wanted.flatMap(shelvesOf).flatMap((shelf) => {
    shelf.index ??= fuzzysort.snapshot(shelf.targets, { key: 'label' });
    return fuzzysort.go(typed, shelf.index, {
      limit,
      threshold: MIN_SCORE,
      scoreFn: ({ obj, score }) => rank(obj, typed, score),
    });
  });
  return hits
    .toSorted((a, b) => b.score - a.score || b.obj.promise - a.obj.promise)
    .slice(0, limit)
    .map(({ obj, indexes }) => ({ ...obj.row, label: obj.label, indexes: [...indexes] }));
}

/** A name typed in full comes first, and of several the one whose package is nearest the top. */
function rank({ row, label }: Target, typed: string, fuzzyScore: number): number {
  const isHidden = !row.exported || isInternal(row.package);
  const weight = WEIGHTS[row.kind] * (isHidden ? HIDDEN_WEIGHT : 1);
  const ending = label.slice(-typed.length);
  const isWhole = /^[./]?$/.test(label.charAt(label.length - typed.length - 1));
  const nearness = 0.02 / row.package.split('/').length + 0.001 * fuzzyScore;
  if (isWhole && ending === typed) return weight * (0.97 + nearness);
  if (isWhole && ending.toLowerCase() === typed.toLowerCase()) return weight * (0.91 + nearness);
  return fuzzyScore < MIN_SCORE ? 0 : weight * (MIN_SCORE + fuzzyScore / 2);
}

function listShelves(analysis: Analysis, kind: SearchKind): Shelf[] {
  if (kind !== 'function') return [{ targets: listTargets(analysis, kind) }];
  return analysis.workspace.packages.map((pkg) => {
    let shelf = functionShelves.get(pkg);
    if (!shelf) {
      const { functions, types } = analysis.checker.scope(pkg);
      const all = [...functions.filter(isNameable), ...types.flatMap(interfaceMethods)];
      shelf = { targets: all.map((func) => target(functionRow(func), func)) };
      functionShelves.set(pkg, shelf);
    }
    return shelf;
  });
}

/** In the order in which they are offered before anything is typed. */
function listTargets(
  { checker, workspace }: Analysis,
  kind: Exclude<SearchKind, 'function'>,
): Target[] {
  if (kind === 'package') {
    return workspace.packages.map((pkg) => labelled(packageRow(pkg), pkg.importPath));
  }
  const own = kind === 'type' ? checker.types() : checker.interfaces();
  const outside = kind === 'type' ? embeddedTypes(checker) : [];
  const types = new Set([...own, ...checker.importedInterfaces(), ...outside]);
  const named = byPromise([...types].map((type) => target(typeRow(type), type.entity)));
  return [...named, ...aliases(checker).filter(({ row }) => kind === 'type' || row.kind === kind)];
}

function interfaceMethods({ definition }: Named): readonly Func[] {
  return definition.kind === 'interface' ? definition.methods : [];
}

/** With those from outside the project, so that "who embeds sync.Mutex?" can be asked. */
function embeddedTypes(checker: Checker): Named[] {
  return checker
    .types()
    .flatMap((outer) => embeddings(outer))
    .flatMap(({ type }) => (type.kind === 'named' ? [type.origin] : []));
}

/** An alias is found by its own name, and leads to the type that it stands for. */
function aliases(checker: Checker): Target[] {
  return checker.workspace.packages.flatMap((pkg) =>
    checker
      .scope(pkg)
      .entities.flatMap((entity) =>
        entity.kind === 'type-name' && entity.isAlias && entity.type.kind === 'named'
          ? [labelled(typeRow(entity.type.origin), `${pkg.name}.${entity.name}`)]
          : [],
      ),
  );
}

function target(row: SymbolRow, entity: Declared): Target {
  return labelled(row, entity.package ? `${entity.package.name}.${row.name}` : row.name);
}

function labelled(row: SymbolRow, label: string): Target {
  const promise = Number(row.exported) + Number(!isInternal(row.package));
  return { row, label, promise: label === 'main.main' ? 3 : promise };
}

function byPromise(targets: readonly Target[]): Target[] {
  const ranks: Target[][] = [[], [], [], []];
  for (const each of targets) ranks[each.promise]!.push(each);
  return ranks.toReversed().flat();
}
