import type { PackageContents, PackageSummary } from '../../src/api/browse/summary.ts';
import type { SymbolRow } from '../../src/api/browse/symbols.ts';
import type { Selection } from '../state/index.ts';

export type TreeRow = { key: string; package: string } & (
  | {
      kind: 'package';
      /** The path as it is shown: `folders` dimmed, then `name`. */
      folders: string;
      name: string;
      typeCount: number;
      isOpen: boolean;
    }
  | { kind: 'symbol'; symbol: SymbolRow }
);

/** How many leading path elements every package shares, such as those of the module's path. */
function sharedElements(paths: readonly string[][]): number {
  const [first = []] = paths;
  const differing = first.findIndex((element, at) => paths.some((path) => path[at] !== element));
  return differing < 0 ? first.length : differing;
}

export function treeRows(
  packages: readonly PackageSummary[],
  open: ReadonlySet<string>,
  contents: readonly PackageContents[],
): TreeRow[] {
  const paths = packages.map(({ path }) => path.split('/'));
  const shared = sharedElements(paths);
  const contentsByPath = new Map(contents.map((one) => [one.path, one]));
  return packages.flatMap(({ path, name, typeCount }, index): TreeRow[] => {
    const elements = paths[index]!.slice(shared);
    const isOpen = open.has(path);
    const { types = [], funcs = [] } = (isOpen && contentsByPath.get(path)) || {};
    const folders = elements
      .slice(0, -1)
      .map((element) => `${element}/`)
      .join('');
    return [
      {
        kind: 'package',
        key: `package ${path}`,
        package: path,
        folders,
        name: elements.at(-1) ?? name,
        typeCount,
        isOpen,
      },
      ...[...types, ...funcs].map((symbol): TreeRow => ({
        kind: 'symbol',
        key: symbol.id,
        package: path,
        symbol,
      })),
    ];
  });
}

/** The row that stands for a selection: for a member or a method, its type's. */
export function rowOf(selection: Selection | null): { key: string; package: string } | undefined {
  if (!selection) return undefined;
  if (selection.kind === 'package')
    return { key: `package ${selection.path}`, package: selection.path };
  const id = 'id' in selection ? selection.id : selection.type;
  const key = /^\(\*?(.*)\)\.[^.]*$/.exec(id)?.[1] ?? id;
  return { key, package: key.slice(0, Math.max(0, key.lastIndexOf('.'))) };
}
