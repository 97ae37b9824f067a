/** The packages of an overview, as tiles. */
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { SceneNode, Shape } from '../scene.ts';
import { count, measureText, truncateText } from '../text.ts';
import { packageOf, type Lens } from './lens.ts';
import { textAt } from './marks.ts';

export interface PackageSummary {
  pkg: SourcePackage;
  types: number;
  /** The types that the view counts. */
  counted: number;
}

const HEIGHT = 50;
const PADDING = 11;
const WIDTHS = { least: 150, most: 220 };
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

/** Spells import paths without the folders that all of these packages share. */
export function pathShortener(packages: readonly SourcePackage[]): (pkg: SourcePackage) => string {
  const [first = [], ...others] = packages.map(({ importPath }) => importPath.split('/'));
  let shared = 0;
  while (shared < first.length && others.every((path) => path[shared] === first[shared])) shared++;
  return ({ importPath, name }) => importPath.split('/').slice(shared).join('/') || name;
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

/** Tiles of one width, which the first `leading` decide. */
export function packageTiles(
  summaries: readonly PackageSummary[],
  leading: number,
  shorten: (pkg: SourcePackage) => string,
  { name, words }: Lens,
): SceneNode[] {
  const tally = ({ types, counted }: PackageSummary): string =>
    `${count(types, 'type')} · ${count(counted, ...words.counted)}`;
  const needs = summaries
    .slice(0, leading)
    .flatMap((summary) => [
      measureText(shorten(summary.pkg), 'sans-bold', NAME_SIZE),
      measureText(tally(summary), 'sans', 11),
    ]);
  const width = Math.min(
    WIDTHS.most,
    Math.max(WIDTHS.least, Math.ceil(Math.max(...needs)) + 2 * PADDING),
  );
  const room = width - 2 * PADDING;
  const most = Math.max(1, summaries[0]?.counted ?? 0);
  return summaries.map((summary) => {
    const box = { x: 0, y: 0, width, height: HEIGHT };
    const bar = { kind: 'rect', x: PADDING, y: HEIGHT - 9, height: 3, radius: 1.5 } as const;
    const shapes: Shape[] = [
      { kind: 'rect', ...box, radius: 8, fill: 'surface', stroke: 'border' },
      textAt(
        { x: PADDING, y: 14 },
        fitPath(shorten(summary.pkg), NAME_SIZE, room),
        'sans-bold',
        NAME_SIZE,
        'text',
      ),
      textAt(
        { x: PADDING, y: 30 },
        truncateText(tally(summary), 'sans', 11, room),
        'sans',
        11,
        'muted',
      ),
      { ...bar, width: room, fill: 'surfaceAlt' },
    ];
    if (summary.counted > 0)
      shapes.push({
        ...bar,
        width: Math.max(3, (room * summary.counted) / most),
        fill: name === 'embedding' ? 'struct' : 'interface',
      });
    const { importPath: path } = summary.pkg;
    return {
      id: `package ${path}`,
      ...box,
      shapes,
      ref: { kind: 'package', path },
      label: path,
      details: [tally(summary)],
      description: `Package ${path}\n${tally(summary)}`,
    };
  });
}
