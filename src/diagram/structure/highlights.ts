/** The overview of a project that is too large to draw whole: its packages and its most telling families. */
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { isNarrowEnough, READABLE_ZOOM } from '../layout/pack.ts';
import type { SceneGroup } from '../scene.ts';
import { GROUP_HEADER } from '../shapes.ts';
import { Family } from './family.ts';
import { packageOf, subjectOf, type Context } from './lens.ts';
import { MAX_NODES, newAllowance, SIDES, type Allowance, type Reach } from './neighbourhood.ts';
import {
  fitPath,
  packageTile,
  pathShortener,
  summarisePackages,
  TILE,
  type PackageSummary,
} from './package-tiles.ts';
import { movePiece, nodePiece, pieceOf, type Piece } from './piece.ts';
import {
  growthOf,
  measureShelves,
  moreOf,
  stackShelves,
  type Drawing,
  type Shelf,
} from './shelves.ts';

const FRAME_PADDING = 10;
const GAP = { framed: 12, bare: 28, tiles: 10 };
const FAMILIES = { least: 2, most: 14, misses: 4 };
const MOST_LEVELS = 4;
const REACH: Reach = {
  depth: undefined,
  page: 3,
  room: { before: 0, after: 9 },
  everywhere: false,
};
const TILE_ROWS = 2;
/** The shelf of packages with its heading, about. */
const TILES_HEIGHT = 170;
const LEAST_WIDTH = 3 * TILE.width + 2 * GAP.tiles;

/** `home` is set if all of `scope` is in one package. `key` names the scope and the lens. */
export function drawHighlights(
  context: Context,
  scope: readonly Named[],
  home: SourcePackage | undefined,
  key: string,
): Drawing {
  const { source, lens, aspect } = context;
  const { ranked, summaries } = source.memo(`highlights ${key}`, () => ({
    ranked: home ? lens.highlights(scope, lens.links) : varied(lens.highlights(scope, lens.links)),
    summaries: summarisePackages(scope, lens),
  }));
  const allowance = newAllowance();
  const reserved = home ? 0 : TILES_HEIGHT;
  const shelves =
    ranked.length > 0 ? [familyShelf(context, ranked, home, reserved, allowance)] : [];
  const width = Math.max(LEAST_WIDTH, measureShelves(shelves, aspect, reserved).width);
  if (!home) shelves.unshift(packageShelf(context, summaries, width));
  return {
    piece: stackShelves(shelves, width),
    notes: ranked.length > 0 ? [] : [lens.words.nothing],
    allowance,
  };
}

function packageShelf(
  context: Context,
  summaries: readonly PackageSummary[],
  width: number,
): Shelf {
  const { source, lens } = context;
  const columns = Math.floor((width + GAP.tiles) / (TILE.width + GAP.tiles));
  const shown = summaries.slice(
    0,
    Math.min(MAX_NODES, columns * TILE_ROWS * growthOf(context, 'packages')),
  );
  const look = {
    width: Math.floor((width + GAP.tiles) / columns) - GAP.tiles,
    most: summaries[0]?.counted ?? 0,
    shorten: pathShortener(source),
  };
  const tiles = shown.map((summary) => nodePiece(packageTile(summary, lens, look)));
  return {
    heading: 'Packages',
    more: moreOf('packages', summaries.length - shown.length, 'more package', 'more packages'),
    pieces: tiles.map((tile) => ({ initial: tile, current: tile })),
    initialCount: tiles.length,
    gap: GAP.tiles,
  };
}

/** As many families as leave the picture readable, and twice as many for each expansion. */
function familyShelf(
  context: Context,
  ranked: readonly Named[],
  home: SourcePackage | undefined,
  reserved: number,
  allowance: Allowance,
): Shelf {
  const { source, lens, options, aspect } = context;
  const isFramed = !options.groupByPackage;
  const shelf: Shelf = {
    heading: lens.words.families,
    pieces: [],
    initialCount: 0,
    gap: isFramed ? GAP.framed : GAP.bare,
    isFramed,
  };
  const shorten = pathShortener(source);
  const covered = new Set<string>();
  const linkIds = (type: Named): string[] =>
    SIDES.flatMap((side) => lens.links(subjectOf(type), side).map(({ id }) => id));
  const settled = new Set<Named>();
  const isNew = (type: Named): boolean => {
    if (!settled.has(type) && linkIds(type).every((id) => covered.has(id))) settled.add(type);
    return !settled.has(type);
  };
  /** Adds the type's family if the shelf with it passes the test. */
  const tryAdding = (type: Named, passes: (trial: Shelf) => boolean): boolean => {
    const { nodes } = allowance;
    const family = familyOf(context, type, home, allowance);
    const pkg = packageOf(type);
    const place =
      !pkg || pkg === home ? [] : [pkg.origin === 'project' ? shorten(pkg) : pkg.importPath];
    const label = [...place, lens.words.family(type, lens.links(subjectOf(type), 'before'))].join(
      ' · ',
    );
    const frame = (piece: Piece): Piece =>
      isFramed ? framed(piece, subjectOf(type).id, label, pkg) : piece;
    const initial = frame(family.initial);
    const pieces = [...shelf.pieces, { initial, current: initial }];
    if (!passes({ ...shelf, pieces, initialCount: pieces.length })) {
      allowance.nodes = nodes;
      return false;
    }
    for (const id of [...family.linkIds, ...linkIds(type)]) covered.add(id);
    settled.add(type);
    shelf.pieces.push({ initial, current: frame(family.expand()) });
    return true;
  };

  // A wide family may already cost some zoom; what fits in at no further cost is welcome too.
  let leastZoom = READABLE_ZOOM.overview;
  const isReadable = (trial: Shelf): boolean => {
    const { zoom } = measureShelves([trial], aspect, reserved);
    if (trial.initialCount <= FAMILIES.least) leastZoom = Math.min(leastZoom, zoom);
    return zoom >= leastZoom;
  };
  let misses = 0;
  for (const type of ranked) {
    if (misses >= FAMILIES.misses || shelf.pieces.length >= FAMILIES.most) break;
    if (isNew(type) && !tryAdding(type, isReadable)) misses++;
  }
  shelf.initialCount = shelf.pieces.length;

  const wanted = shelf.initialCount * growthOf(context, 'families');
  for (const type of ranked) {
    if (allowance.nodes <= 0) break;
    if (!isNew(type)) continue;
    if (shelf.pieces.length >= wanted) break;
    tryAdding(type, () => true);
  }
  allowance.exceeded ||= allowance.nodes <= 0;
  return {
    ...shelf,
    more: moreOf('families', ranked.length - settled.size, ...lens.words.moreFamilies),
  };
}

/** With as many levels as the window is wide enough for. */
function familyOf(
  context: Context,
  type: Named,
  home: SourcePackage | undefined,
  allowance: Allowance,
): Family {
  const seed = subjectOf(type);
  const plan = {
    seed,
    focus: undefined,
    open: 'none',
    home: home ?? packageOf(type),
    suffix: ` in ${seed.id}`,
    terse: true,
  } as const;
  const { nodes } = allowance;
  for (let levels = context.lens.zigzag ? 1 : MOST_LEVELS; ; levels--) {
    allowance.nodes = nodes;
    const family = new Family(context, { ...plan, reach: { ...REACH, levels } }, allowance);
    if (levels === 1 || isNarrowEnough(family.initial, context.aspect)) return family;
  }
}

/** Holds back internal packages, and each further candidate of a package, so that none fills the picture. */
function varied(ranked: readonly Named[]): Named[] {
  const turns = new Map<SourcePackage | undefined, number>();
  return ranked
    .map((type, rank) => {
      const turn = turns.get(packageOf(type)) ?? 0;
      turns.set(packageOf(type), turn + 1);
      const isInternal = /(^|\/)(internal|vendor)(\/|$)/.test(packageOf(type)?.importPath ?? '');
      return { type, place: (rank + 1) * (turn + 1) * (isInternal ? 8 : 1) };
    })
    .toSorted((a, b) => a.place - b.place)
    .map(({ type }) => type);
}

function framed(
  piece: Piece,
  seedId: string,
  label: string,
  pkg: SourcePackage | undefined,
): Piece {
  const width = piece.width + 2 * FRAME_PADDING;
  const group: SceneGroup = {
    id: `family of ${seedId}`,
    label: fitPath(label, 11, width - 20),
    ref: pkg && { kind: 'package', path: pkg.importPath },
    x: 0,
    y: 0,
    width,
    height: piece.height + GROUP_HEADER + FRAME_PADDING + 2,
  };
  const inside = movePiece(piece, { x: FRAME_PADDING, y: GROUP_HEADER + 2 });
  return pieceOf({
    ...inside,
    groups: [group],
    nodes: inside.nodes.map((node) => ({ ...node, group: group.id })),
  });
}
