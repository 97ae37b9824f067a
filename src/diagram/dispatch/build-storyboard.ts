/** From one or two traces to the picture and its beats. Pure. */
import type { Trace } from '../../trace/step.ts';
import type { Scene } from '../scene.ts';
import { count } from '../text.ts';
import { descendantsOf, findStep, type StepNode } from './call-tree.ts';
import type { CardContext } from './card-content.ts';
import { layOutColumns } from './column-layout.ts';
import { alignTrees, describeDifference, firstDifference } from './compare.ts';
import { sizeOf, type Drawing, type LayoutInput, type Row } from './drawing.ts';
import { legendOf } from './legend.ts';
import type { DispatchOptions } from './options.ts';
import {
  flatten,
  keysToReach,
  MAX_CALLS_DRAWN,
  openingKeys,
  outlineOf,
  type Outline,
} from './outline.ts';
import { interestsOf } from './receiver-plan.ts';
import { searchesOf } from './searches.ts';
import { layOutSequence } from './sequence-layout.ts';
import { layOutTree } from './tree-layout.ts';
import type { Beat, Call, Move, SideSummary, Storyboard } from './storyboard.ts';

/** With more calls than this, ordinary ones are drawn small. */
const FULL_DETAIL_CALLS = 24;

export interface TracedSide {
  trace: Trace;
  /** The entry's node, or that of the one call which the side is limited to. */
  root: StepNode;
}

export function buildStoryboard(sides: TracedSide[], options: DispatchOptions): Storyboard {
  const [left, right] = sides;
  const difference = left && right && firstDifference(left.root, right.root);
  const sought = sides.map(({ root }) =>
    options.step === undefined ? undefined : findStep([root, ...descendantsOf(root)], options.step),
  );
  const opened = new Set([
    ...sides.flatMap(({ root }) => openingKeys(root)),
    ...[...sought, ...(difference ?? [])].flatMap((node) => (node ? keysToReach(node) : [])),
  ]);
  const roots = sides.map(({ root }, side) => outlineOf(root, side, { ...options, opened }));
  const calls = roots.flatMap(flatten).map(({ call }) => call);
  const idsOf = (nodes: (StepNode | undefined)[]): string[] =>
    calls
      .filter(({ side, step, role }) => role !== 'more' && nodes[side]?.step === step)
      .map(({ id }) => id);

  const context: CardContext = {
    ghosts: options.ghosts,
    lookups: options.lookups,
    lostField: options.lostField,
    interests: interestsOf(calls.map(({ step }) => step)),
    trapped: trappedCalls(calls),
    shared: sharedReceivers(calls),
    terse: sides.some(({ root }) => root.size > FULL_DETAIL_CALLS),
  };
  const summaries = sides.map(summarize);
  const input: LayoutInput = {
    roots,
    rows: rowsOf(roots),
    context,
    titles: right ? summaries.map(({ title }) => title) : [],
    laneName: ({ side, step }) => sides[side]?.trace.lanes[step.lane]?.label ?? 'goroutine',
    difference: idsOf(difference ?? []),
  };
  const drawing = (
    options.layout === 'sequence' ? layOutSequence : right ? layOutColumns : layOutTree
  )(input);
  const whole = sides.every(({ trace }) => trace.complete);
  const comparison = right && {
    summary: describeDifference(difference, whole),
    calls: input.difference,
  };
  const { groups, nodes, edges } = drawing;
  const scene: Scene = {
    kind: options.layout,
    title: right ? 'Which method runs?' : `What runs from ${summaries[0]?.title}`,
    subtitle: comparison?.summary ?? (left && subtitleOf(left, calls)),
    ...sizeOf(drawing),
    groups,
    nodes,
    edges,
    legend: legendOf(Object.values(drawing.calls), options.ghosts),
    notes: notesOf(calls, whole),
  };
  const beats = beatsOf(input.rows, drawing, options.lookups);
  const current = idsOf(sought);
  const start = beats.findIndex(({ moves }) =>
    moves.some(({ call, search }) => !search && call === current[0]),
  );
  return { scene, sides: summaries, calls: drawing.calls, beats, start, comparison };
}

/** A call with a ghost, and the calls that handed it the same inner box. */
function trappedCalls(calls: Call[]): Set<string> {
  const byId = new Map(calls.map((call) => [call.id, call]));
  const trapped = new Set<string>();
  for (const call of calls.filter(({ step }) => step.ghost)) {
    for (let open: Call | undefined = call; open; open = byId.get(open.parent ?? '')) {
      const { card } = open.step;
      if (!card?.active.length || card.identity !== call.step.card?.identity) break;
      trapped.add(open.id);
    }
  }
  return trapped;
}

/** One `go` or `defer` statement that hands the same variable to several calls, as an old loop does. */
function sharedReceivers(calls: Call[]): Map<string, number> {
  const firsts = new Map<string, number>();
  const shared = new Map<string, number>();
  for (const { id, parent, number, role, step } of calls) {
    if (role !== 'call' || !(step.deferred ?? step.spawned) || step.card?.copy !== false) continue;
    const site = `${parent} ${step.pos} ${step.card.identity}`;
    const first = firsts.get(site);
    if (first === undefined) firsts.set(site, number);
    else shared.set(id, first);
  }
  return shared;
}

function summarize({ trace, root }: TracedSide): SideSummary {
  const { written, label } = root.step;
  const entryLabel = trace.steps[0]?.label ?? trace.entry;
  const receiver = trace.receiver?.replace(/[^*[\], ]*\./g, '');
  const title = root.parent ? written : receiver ? `${label} on ${receiver}` : label;
  return {
    title,
    entry: trace.entry,
    entryLabel,
    receiver: trace.receiver,
    outcome: trace.outcome,
  };
}

function rowsOf([left, right]: Outline[]): Row[] {
  if (!left) return [];
  if (!right) return flatten(left).map((outline) => [outline]);
  const align = (a: Outline | undefined, b: Outline | undefined): Row[] =>
    alignTrees(
      [a, b],
      ({ children }) => children,
      ({ call }) => call.step,
    );
  // An entry is level with the other side's one call, not with the function that makes that call.
  if (left.call.role === right.call.role) return align(left, right);
  return left.call.role === 'origin'
    ? [[left, undefined], ...align(left.children[0], right)]
    : [[undefined, right], ...align(left, right.children[0])];
}

function beatsOf(rows: Row[], drawing: Drawing, lookups: boolean): Beat[] {
  return rows.flatMap((row) => {
    const calls = row.flatMap((outline) =>
      outline && outline.call.role !== 'more' ? [outline.call] : [],
    );
    if (calls.length === 0) return [];
    const searches = calls.map(({ id, step }) =>
      lookups && drawing.calls[id]?.slot ? searchesOf(step) : [],
    );
    const depths = Math.max(...searches.map(({ length }) => length));
    return Array.from({ length: depths + 1 }, (_, depth) => ({
      moves: calls.flatMap(({ id }, index): Move[] => {
        const own = searches[index] ?? [];
        // A side with a shorter search waits at its last depth, so that both calls are made together.
        const search = depth < depths ? (own[depth] ?? own.at(-1)) : undefined;
        if (depth < depths && !search) return [];
        return [{ call: id, travels: depth === 0 || own.length === 0, search }];
      }),
    }));
  });
}

const OUTCOMES: Partial<Record<Trace['outcome'], string>> = {
  panics: 'It ends in a panic',
  exits: 'It ends the program',
  blocks: 'It never returns',
};

function subtitleOf({ trace, root }: TracedSide, calls: Call[]): string {
  const drawn = calls.filter(({ role }) => role === 'call').length;
  if (drawn === 0 && root.step.func === null) return root.step.why;
  const total = root.size + (root.parent ? 1 : 0);
  const amount = drawn < total ? `${drawn} of ${count(total, 'call')}` : count(drawn, 'call');
  const runner = calls.some(({ step }) => step.spawned) ? 'each goroutine runs them' : 'they run';
  const order = drawn > 1 ? `, numbered in the order in which ${runner}` : '';
  const outcome = root.parent ? undefined : OUTCOMES[trace.outcome];
  const place = trace.ending ? ` (${trace.ending.pos.replace(/:\d+$/, '')})` : '';
  return `${amount}${order}.${outcome ? ` ${outcome}${place}.` : ''}`;
}

function notesOf(calls: Call[], whole: boolean): string[] {
  const notes: string[] = [];
  const [only] = calls;
  if (only?.step.unknown) {
    notes.push('Pin a receiver to see what runs.');
  } else if (only?.step.func && calls.length === 1 && only.folds.length === 0 && whole) {
    notes.push(`${only.step.label} makes no call that leads to this project's code.`);
  }
  if (calls.some(({ number }) => number >= MAX_CALLS_DRAWN)) {
    notes.push(`At most ${MAX_CALLS_DRAWN} calls are drawn. Fold some, or show one call alone.`);
  }
  if (!whole) notes.push('A budget ended some paths, so more may run than is shown.');
  return notes;
}
