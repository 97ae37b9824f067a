/** A picture of many types: all of them where that can be read, and otherwise the highlights. */
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { count } from '../text.ts';
import { connect } from './components.ts';
import { Family, PAGE, TANGLED, type Plan } from './family.ts';
import { packageOf, subjectOf, type Context, type Subject } from './lens.ts';
import { newAllowance, type Reach } from './neighbourhood.ts';
import { drawHighlights } from './highlights.ts';
import {
  growthOf,
  measureShelves,
  moreOf,
  stackShelves,
  type Drawing,
  type Growing,
  type Shelf,
} from './shelves.ts';
import { READABLE_ZOOM } from '../layout/pack.ts';

export interface Overview extends Drawing {
  subtitle: string;
}

/** Beyond these, drawing everything is not even tried. */
const MOST_FOR_WHOLE = { types: 400, linked: 70, open: 14 };
const FAMILY_GAP = 28;

const EVERYTHING: Reach = {
  depth: Infinity,
  page: Infinity,
  room: { before: 0, after: 0 },
  everywhere: true,
};
const NOTHING: Reach = { ...EVERYTHING, depth: 0 };

export function drawOverview(context: Context, scope: readonly Named[], key: string): Overview {
  const { lens, options } = context;
  const packages = new Set(scope.map(packageOf));
  const home = packages.size === 1 ? packageOf(scope[0]!) : undefined;
  const counted = count(scope.filter(lens.counts).length, ...lens.words.counted);
  const subtitle = [
    home ? '' : `${count(packages.size, 'package')} with types`,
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

function drawWhole(
  context: Context,
  scope: readonly Named[],
  home: SourcePackage | undefined,
): Drawing | undefined {
  const { lens, options, aspect } = context;
  const graph = connect(lens, scope.map(subjectOf), options.all ? Infinity : MOST_FOR_WHOLE.linked);
  if (!graph) return undefined;
  const { seeds, loners, size } = graph;
  if (!options.all && size.types > MOST_FOR_WHOLE.open && size.links > size.types * TANGLED)
    return undefined;
  const connected = { ...context, lens: { ...lens, links: graph.links } };
  // The unlinked types give way before the cards close.
  const attempts = [
    { open: 'all', page: PAGE },
    { open: 'all', page: PAGE / 4 },
    { open: 'none', page: seeds.length === 0 ? PAGE * 4 : PAGE },
  ] as const;

  for (const { open, page } of attempts) {
    if (
      open === 'all' &&
      (size.types > MOST_FOR_WHOLE.open || (seeds.length === 0 && loners.length > page))
    )
      continue;
    const firstLoners = loners.length <= page + 1 ? loners.length : page;
    const allowance = newAllowance();
    const grow = (subjects: Subject[], plan: Pick<Plan, 'reach' | 'open'>): Growing[] =>
      subjects.flatMap((seed) => {
        allowance.exceeded ||= allowance.nodes <= 0;
        if (allowance.nodes <= 0) return [];
        const family = new Family(
          connected,
          { ...plan, seed, focus: undefined, home, suffix: '' },
          allowance,
        );
        return [{ initial: family.initial, current: family.expand() }];
      });
    const families = grow(seeds, { reach: EVERYTHING, open });
    const shown = loners.slice(0, firstLoners * growthOf(context, 'unlinked') || 0);
    const singles = grow(shown, {
      reach: NOTHING,
      open: seeds.length === 0 ? open : 'none',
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
    const { width, zoom } = measureShelves(shelves, aspect);
    if (
      open === 'all'
        ? zoom >= READABLE_ZOOM.open
        : zoom >= READABLE_ZOOM.closed || options.all || seeds.length === 0
    ) {
      return {
        piece: stackShelves(shelves, width),
        notes: seeds.length === 0 ? [lens.words.nothing] : [],
        allowance,
      };
    }
  }
  return undefined;
}
