/** The Embedding and Interfaces views: options in, a scene out. */
import type { Named, Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { isNarrowEnough, READABLE_ZOOM, zoomAtFit } from '../layout/pack.ts';
import type { LegendEntry, Scene, Size } from '../scene.ts';
import type { Filters, StructureOptions } from '../structure-options.ts';
import { count } from '../text.ts';
import { embeddingLens } from './embedding.ts';
import { Family, PAGE, type Plan } from './family.ts';
import { typeFilter } from './filters.ts';
import { interfacesLens } from './interfaces.ts';
import { LINK_KINDS, packageOf, shortName, subjectOf } from './lens.ts';
import type { Context, Lens, Link, Source } from './lens.ts';
import { markLegend } from './marks.ts';
import { MAX_NODES, newAllowance, SIDES } from './neighbourhood.ts';
import { drawOverview, type Overview } from './overview.ts';
import { sharedPath } from './package-tiles.ts';

export type Focus =
  { kind: 'type'; type: Named } | { kind: 'package'; package: SourcePackage } | { kind: 'project' };

export interface StructureRequest {
  view: Lens['name'];
  focus: Focus;
  options: StructureOptions;
  /** The width of the canvas over its height. */
  aspect: number;
}

export function structureScene(source: Source, request: StructureRequest): Scene {
  const { view, focus, options } = request;
  const focusType = focus.kind === 'type' ? focus.type : undefined;
  const lens =
    view === 'embedding'
      ? embeddingLens(source, options)
      : interfacesLens(source, options, focusType);
  const { piece, subtitle, notes, allowance } = focusType
    ? drawFocus(source, request, lens, focusType)
    : drawScope(source, request, lens);
  const limit = `A picture draws ${count(MAX_NODES, 'type')} at most. Choose a focus or a filter to see the rest.`;
  const { signs, ...content } = piece;
  return {
    kind: 'graph',
    title: `${lens.words.title}: ${nameOf(source, focus)}`,
    subtitle,
    ...content,
    legend: [...linkLegend(signs), ...markLegend(signs)],
    notes: allowance.exceeded ? [...notes, limit] : notes,
  };
}

function drawFocus(
  source: Source,
  { options, aspect }: StructureRequest,
  full: Lens,
  focus: Named,
): Overview {
  const passes = typeFilter(options.filters);
  const filteredOut = new Set<string>();
  const lens = restricted(full, ({ from, to }) => {
    const barred = [from, to].filter(({ type }) => type !== focus && !passes(type));
    for (const { id } of barred) filteredOut.add(id);
    return barred.length === 0;
  });
  const context: Context = { source, lens, options, aspect };
  const seed = subjectOf(focus);
  const reach = {
    depth: options.depth ?? (lens.zigzag ? 1 : options.all ? Infinity : undefined),
    page: options.all ? Infinity : PAGE,
    room: { before: 10, after: 24 },
    everywhere: lens.zigzag,
  };
  const draw = (
    open: Plan['open'],
    levels: number,
    fits: (piece: Size) => boolean,
  ): Overview | undefined => {
    const allowance = newAllowance();
    const family = new Family(
      context,
      { seed, reach: { ...reach, levels }, focus, open, home: packageOf(focus), suffix: '' },
      allowance,
    );
    if (!fits(family.initial)) return undefined;
    const piece = family.expand();
    const subtitle = full.words.focus(focus, {
      before: full.links(seed, 'before'),
      after: full.links(seed, 'after'),
    });
    const notes =
      filteredOut.size > 0 ? [`The filters hide ${count(filteredOut.size, 'type')}.`] : [];
    return { piece, subtitle, notes, allowance };
  };
  const isReadable = (piece: Size): boolean => zoomAtFit(piece, aspect) >= READABLE_ZOOM.open;
  const isNarrow = (piece: Size): boolean =>
    reach.depth !== undefined || isNarrowEnough(piece, aspect);
  const crowd = Math.max(
    ...SIDES.map((side) => Math.min(reach.page, lens.links(seed, side).length)),
  );
  if (crowd > PAGE + 1) return draw('focus', Infinity, () => true)!;
  // As many cards start open, and as many levels are drawn, as leave the picture readable.
  return (
    (lens.zigzag ? draw('all', Infinity, isReadable) : undefined) ??
    draw('after', Infinity, isReadable) ??
    draw('focus', Infinity, isNarrow) ??
    draw('focus', 3, isNarrow) ??
    draw('focus', 2, () => true)!
  );
}

function drawScope(source: Source, request: StructureRequest, full: Lens): Overview {
  const { view, focus, options, aspect } = request;
  const { filters, nearMisses, related } = options;
  const all =
    focus.kind === 'package' ? source.checker.scope(focus.package).types : source.checker.types();
  const key = JSON.stringify([
    view,
    focus.kind,
    nameOf(source, focus),
    filters,
    nearMisses,
    related,
  ]);
  const { scope, lens } = source.memo(`scope ${key}`, () => {
    const chosen = all.filter(typeFilter(filters));
    return { scope: chosen, lens: scopedLens(full, chosen, filters) };
  });
  const overview = drawOverview({ source, lens, options, aspect }, scope, key);
  if (scope.length > 0) return overview;
  return {
    ...overview,
    subtitle: '',
    notes: [all.length > 0 ? 'No type passes the filters.' : 'No types are declared here.'],
  };
}

/** The links that touch the scope, and the embedding chains that lead out of it to their ends. */
function scopedLens(full: Lens, scope: readonly Named[], filters: Filters): Lens {
  const inScope = new Set<Type>(scope);
  const chains = full.zigzag ? new Set() : reachedFrom(scope, full);
  // A name picks the types to start from; what they are linked to need not match it.
  const passes = typeFilter({ ...filters, name: '' });
  return restricted(full, ({ from, to }) => {
    const touchesScope = inScope.has(from.type) || inScope.has(to.type) || chains.has(from.id);
    return touchesScope && passes(from.type) && passes(to.type);
  });
}

function reachedFrom(scope: readonly Named[], lens: Lens): Set<string> {
  const reached = new Map(scope.map(subjectOf).map((subject) => [subject.id, subject]));
  for (const subject of reached.values()) {
    for (const { to } of lens.links(subject, 'after')) reached.set(to.id, to);
  }
  return new Set(reached.keys());
}

/** The lens with only these links, each list worked out once. */
function restricted(lens: Lens, keeps: (link: Link) => boolean): Lens {
  const known = new Map<string, readonly Link[]>();
  return {
    ...lens,
    links(subject, side) {
      const key = `${side} ${subject.id}`;
      if (!known.has(key)) {
        // Code that does not compile may embed one type twice.
        const distinct = new Map(lens.links(subject, side).map((link) => [link.id, link]));
        known.set(key, [...distinct.values()].filter(keeps));
      }
      return known.get(key)!;
    },
  };
}

export function nameOf(source: Source, focus: Focus): string {
  if (focus.kind === 'package') return focus.package.importPath;
  if (focus.kind === 'type') {
    const pkg = packageOf(focus.type);
    return (pkg && pkg.name !== 'main' ? `${pkg.name}.` : '') + shortName(focus.type);
  }
  const shared = sharedPath(source).join('/');
  const folder = source.checker.workspace.root.split(/[\\/]/).at(-1) ?? '';
  return shared === '' || shared === 'command-line-arguments' ? folder : shared;
}

function linkLegend(signs: ReadonlySet<string>): LegendEntry[] {
  return Object.entries(LINK_KINDS)
    .filter(([kind]) => signs.has(`link ${kind}`))
    .map(([, { meaning, style }]) => ({ label: meaning, edge: style }));
}
