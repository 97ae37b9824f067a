/** The packages of an overview, as tiles. */
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { SceneNode, Shape } from '../scene.ts';
import { count, measureText, truncateText } from '../text.ts';
import { packageOf, type Lens, type Source } from './lens.ts';
import { textAt } from './marks.ts';

export interface PackageSummary {
  pkg: SourcePackage;
  types: number;
  /** The types that the view counts. */
  counted: number;
}

/** The least size of a tile. */
export const TILE = { width: 184, height: 50 };
const PADDING = 11;
const NAME_SIZE = 12.5;

/** The packages that have types in scope, those with the most to show first. */
export function summarisePackages(scope: readonly Named[], lens: Lens): PackageSummary[] {
  const summaries = new Map<SourcePackage, PackageSummary>();
  for (const type of scope) {
    const pkg = packageOf(type);
    if (!pkg) continue;
    const summary = summaries.get(pkg) ?? { pkg, types: 0, counted: 0 };
    summary.types++;
    if (lens.counts(type)) summary.counted++;
    summaries.set(pkg, summary);
  }
  return [...summaries.values()].toSorted((a, b) => b.counted - a.counted || b.types - a.types);
}

/** The folders that the import paths of all the project's packages start with. */
export function sharedPath(source: Source): string[] {
  return source.memo('shared path', () => {
    const [first = [], ...others] = source.checker.workspace.packages.map(({ importPath }) =>
      importPath.split('/'),
    );
    const end = first.findIndex((element, index) => others.some((path) => path[index] !== element));
    return end < 0 ? first : first.slice(0, end);
  });
}

/** Spells the project's import paths without their shared start. */
export function pathShortener(source: Source): (pkg: SourcePackage) => string {
  const { length } = sharedPath(source);
  return ({ importPath, name }) => importPath.split('/').slice(length).join('/') || name;
}

/** Keeps the end of a path, which tells the most. */
export function fitPath(path: string, size: number, width: number): string {
  const elements = path.split('/');
  const spellings = elements.map(
    (_, index) => (index > 0 ? '…/' : '') + elements.slice(index).join('/'),
  );
  const fitting = spellings.find((text) => measureText(text, 'sans-bold', size) <= width);
  return fitting ?? truncateText(elements.at(-1) ?? '', 'sans-bold', size, width);
}

interface TileLook {
  width: number;
  /** The count at which the bar is full. */
  most: number;
  shorten(pkg: SourcePackage): string;
}

export function packageTile(
  { pkg, types, counted }: PackageSummary,
  lens: Lens,
  { width, most, shorten }: TileLook,
): SceneNode {
  const tally = [
    count(types, 'type'),
    ...(counted > 0 ? [count(counted, ...lens.words.counted)] : []),
  ].join(' · ');
  const room = width - 2 * PADDING;
  const box = { x: 0, y: 0, width, height: TILE.height };
  const bar = { kind: 'rect', x: PADDING, y: TILE.height - 9, height: 3, radius: 1.5 } as const;
  const shapes: Shape[] = [
    { kind: 'rect', ...box, radius: 8, fill: 'surface', stroke: 'border' },
    textAt(
      { x: PADDING, y: 14 },
      fitPath(shorten(pkg), NAME_SIZE, room),
      'sans-bold',
      NAME_SIZE,
      'text',
    ),
    textAt({ x: PADDING, y: 30 }, truncateText(tally, 'sans', 11, room), 'sans', 11, 'muted'),
    { ...bar, width: room, fill: 'surfaceAlt' },
  ];
  const fill = lens.name === 'embedding' ? 'struct' : 'interface';
  if (counted > 0) shapes.push({ ...bar, width: Math.max(3, (room * counted) / most), fill });
  const path = pkg.importPath;
  return {
    id: `package ${path}`,
    ...box,
    shapes,
    ref: { kind: 'package', path },
    label: path,
    details: [tally],
    description: `Package ${path}\n${tally}`,
  };
}
