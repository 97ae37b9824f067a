/** A picture of many types: all of them where that can be read, and otherwise the highlights. */
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { SceneGroup } from '../scene.ts';
import { GROUP_HEADER } from '../shapes.ts';
import { expansionKey } from '../structure-options.ts';
import { count } from '../text.ts';
import { Family, PAGE, type Plan } from './family.ts';
import { otherEnd, packageOf, subjectOf, type Context, type Subject } from './lens.ts';
import { MAX_NODES, SIDES, type Allowance, type Reach } from './neighbourhood.ts';
import { fitPath, packageTiles, pathShortener, summarisePackages } from './package-tiles.ts';
import { moreNode, movePiece, nodePiece, pieceOf, type Piece } from './piece.ts';
import { fixed, measureShelves, stackShelves, type Growing, type Shelf } from './shelves.ts';

export interface Overview {
  piece: Piece;
  subtitle: string;
  notes: string[];
  allowance: Allowance;
}

/** The least zoom at which a picture must fit a typical window, with open cards and without. */
export const READABLE_ZOOM = { open: 0.78, closed: 0.66 };
/** Beyond these, drawing everything is not even tried. */
const MOST_FOR_WHOLE = { types: 400, linked: 70, open: 14, linksPerType: 1.7 };
const FAMILY_GAP = 28;
const FRAME_PADDING = 10;
const MOST_FAMILIES = 14;

const EVERYTHING: Reach = {
  depth: Infinity,
  page: Infinity,
  room: { before: 0, after: 0 },
  everywhere: true,
};
const NOTHING: Reach = { ...EVERYTHING, depth: 0 };

export function newAllowance(): Allowance {
  return { nodes: MAX_NODES, exceeded: false };
}

export function drawOverview(context: Context, scope: readonly Named[], key: string): Overview {
  const { lens, options } = context;
  const packages = new Set(scope.map(packageOf));
  const home = packages.size === 1 ? packageOf(scope[0]!) : undefined;
  const counted = count(scope.filter(lens.counts).length, ...lens.words.counted);
  const subtitle = [
    home ? '' : count(packages.size, 'package'),
    count(scope.length, 'type'),
    counted,
  ]
    .filter(Boolean)
    .join(' · ');
  const whole =
    options.all || scope.length <= MOST_FOR_WHOLE.types
      ? drawWhole(context, scope, home)
      : undefined;
  return { subtitle, ...(whole ?? drawHighlights(context, scope, home, key)) };
}

/** How often a shelf has been expanded, as a multiple of what it starts with: 1, 2, 4 and so on. */
function growthOf({ options }: Context, shelf: string): number {
  return options.all
    ? Infinity
    : 2 ** options.expanded.filter((key) => key === expansionKey.section(shelf)).length;
}

function moreOf(shelf: string, hidden: number, singular: string, plural: string): Shelf['more'] {
  return hidden > 0
    ? moreNode(
        expansionKey.section(shelf),
        count(hidden, 'more', 'more'),
        count(hidden, singular, plural),
      )
    : undefined;
}

/** One seed for each connected set of linked types, largest first; nothing if they are too many to read. */
function componentsOf(
  { lens, options }: Context,
  scope: readonly Named[],
): { seeds: Subject[]; linked: Set<string> } | undefined {
  const linked = new Set<string>();
  const components: { seed: Subject; size: number }[] = [];
  let ends = 0;
  for (const seed of scope.map(subjectOf)) {
    if (linked.has(seed.id) || SIDES.every((side) => lens.links(seed, side).length === 0)) continue;
    const members = new Map([[seed.id, seed]]);
    for (const member of members.values()) {
      linked.add(member.id);
      if (!options.all && linked.size > MOST_FOR_WHOLE.linked) return undefined;
      for (const side of SIDES) {
        for (const link of lens.links(member, side))
          members.set(otherEnd(link, side).id, otherEnd(link, side));
        ends += lens.links(member, side).length;
      }
    }
    components.push({ seed, size: members.size });
  }
  const isTangled =
    linked.size > MOST_FOR_WHOLE.open && ends / 2 > linked.size * MOST_FOR_WHOLE.linksPerType;
  if (isTangled && !options.all) return undefined;
  return { seeds: components.toSorted((a, b) => b.size - a.size).map(({ seed }) => seed), linked };
}

function drawWhole(
  context: Context,
  scope: readonly Named[],
  home: SourcePackage | undefined,
): Omit<Overview, 'subtitle'> | undefined {
  const { lens, options, aspect } = context;
  const components = componentsOf(context, scope);
  if (!components) return undefined;
  const { seeds, linked } = components;
  const loners = scope.map(subjectOf).filter(({ id }) => !linked.has(id));
  const firstLoners = loners.length <= PAGE + 1 ? loners.length : PAGE;

  for (const open of linked.size <= MOST_FOR_WHOLE.open
    ? (['all', 'none'] as const)
    : (['none'] as const)) {
    const allowance = newAllowance();
    const grow = (subjects: Subject[], plan: Pick<Plan, 'reach' | 'open'>): Growing[] =>
      subjects.flatMap((seed) => {
        allowance.exceeded ||= allowance.nodes <= 0;
        if (allowance.nodes <= 0) return [];
        const family = new Family(
          context,
          { ...plan, seed, focus: undefined, home, suffix: '' },
          allowance,
        );
        return [{ initial: family.initial, current: family.expand() }];
      });
    const families = grow(seeds, { reach: EVERYTHING, open });
    const shown = loners.slice(0, firstLoners * growthOf(context, 'unlinked') || 0);
    const singles = grow(shown, {
      reach: NOTHING,
      open: seeds.length === 0 && loners.length <= PAGE ? open : 'none',
    });
    const shelves: Shelf[] = [
      { heading: undefined, pieces: families, initialCount: families.length, gap: FAMILY_GAP },
      {
        heading: lens.words.unlinked,
        more: moreOf('unlinked', loners.length - singles.length, 'more type', 'more types'),
        pieces: singles,
        initialCount: options.all ? singles.length : firstLoners,
        gap: 10,
      },
    ].filter(({ pieces }) => pieces.length > 0);
    const { zoom } = measureShelves(shelves, aspect);
    if (
      open === 'all'
        ? zoom >= READABLE_ZOOM.open
        : zoom >= READABLE_ZOOM.closed || options.all || seeds.length === 0
    ) {
      return {
        piece: stackShelves(shelves, aspect),
        notes: seeds.length === 0 ? [lens.words.nothing] : [],
        allowance,
      };
    }
  }
  return undefined;
}

function drawHighlights(
  context: Context,
  scope: readonly Named[],
  home: SourcePackage | undefined,
  key: string,
): Omit<Overview, 'subtitle'> {
  const { source, lens, aspect } = context;
  const allowance = newAllowance();
  const { ranked, summaries } = source.memo(`highlights ${key}`, () => ({
    ranked: varied(lens.highlights(scope, lens.links)),
    summaries: summarisePackages(scope, lens),
  }));
  const shorten = pathShortener(source.checker.workspace.packages);
  const shelves: Shelf[] = [];
  if (!home) {
    const shown = summaries.slice(
      0,
      Math.min(
        MAX_NODES / 2,
        (summaries.length <= PAGE + 1 ? PAGE + 1 : PAGE) * growthOf(context, 'packages'),
      ),
    );
    const pieces = packageTiles(shown, PAGE, shorten, lens).map((tile) => fixed(nodePiece(tile)));
    const more = moreOf(
      'packages',
      summaries.length - shown.length,
      'more package',
      'more packages',
    );
    shelves.push({ heading: 'Packages', more, pieces, initialCount: PAGE, gap: 10 });
  }

  const shelf: Shelf = {
    heading: lens.words.families,
    pieces: [],
    initialCount: 0,
    gap: home ? FAMILY_GAP : 14,
  };
  if (ranked.length === 0)
    return { piece: stackShelves(shelves, aspect), notes: [lens.words.nothing], allowance };
  shelves.push(shelf);
  const drawn = new Set<string>();
  const families: { family: Family; frame: (piece: Piece) => Piece }[] = [];
  let wanted = Infinity;
  for (const type of ranked) {
    const seed = subjectOf(type);
    if (drawn.has(seed.id)) continue;
    if (families.length >= wanted || allowance.nodes <= 0) break;
    const pkg = packageOf(type);
    const reach = {
      depth: lens.zigzag ? 1 : undefined,
      page: 4,
      room: { before: 0, after: 9 },
      everywhere: false,
    };
    const plan: Plan = {
      seed,
      reach,
      focus: undefined,
      open: 'none',
      home: home ?? (lens.zigzag ? undefined : pkg),
      suffix: ` in ${seed.id}`,
    };
    const family = new Family(context, plan, allowance);
    const label = pkg?.origin === 'project' ? shorten(pkg) : (pkg?.importPath ?? 'predeclared');
    const frame = (piece: Piece): Piece =>
      home || context.options.groupByPackage ? piece : framed(piece, seed.id, label, pkg);
    shelf.pieces.push(fixed(frame(family.initial)));
    if (wanted === Infinity) {
      shelf.initialCount++;
      const isFull =
        shelf.initialCount > MOST_FAMILIES ||
        measureShelves(shelves, aspect).zoom < READABLE_ZOOM.closed + 0.06;
      if (isFull && shelf.initialCount > 2)
        wanted = --shelf.initialCount * growthOf(context, 'families');
    }
    if (families.length >= wanted) break;
    families.push({ family, frame });
    for (const id of family.members) drawn.add(id);
  }
  shelf.pieces = families.map(({ family, frame }, index) => ({
    initial: shelf.pieces[index]!.initial,
    current: frame(family.expand()),
  }));
  const hidden = ranked.filter((type) => !drawn.has(subjectOf(type).id)).length;
  shelf.more = moreOf('families', hidden, ...lens.words.moreFamilies);
  return { piece: stackShelves(shelves, aspect), notes: [], allowance };
}

/** Lets each package have a turn before any has a second, among candidates of about equal rank. */
function varied(ranked: readonly Named[]): Named[] {
  const turns = new Map<SourcePackage | undefined, number>();
  return ranked
    .map((type, rank) => {
      const turn = turns.get(packageOf(type)) ?? 0;
      turns.set(packageOf(type), turn + 1);
      return { type, place: rank + turn * 50 };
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
