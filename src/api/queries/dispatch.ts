import * as v from 'valibot';
import { buildStoryboard, type TracedSide } from '../../diagram/dispatch/build-storyboard.ts';
import { findStep, stepNodes } from '../../diagram/dispatch/call-tree.ts';
import {
  dispatchOptionsSchema,
  sideSchema,
  sidesOf,
  type DispatchOptions,
  type Side,
} from '../../diagram/dispatch/options.ts';
import type { Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { query } from '../query.ts';
import { defaultEntry, suggestedEntries } from './dispatch-entries.ts';
import { runTrace } from './trace.ts';

const CALLS_SUGGESTED = 6;

export const dispatchQueries = {
  dispatch: query(dispatchOptionsSchema, dispatchStoryboard),
  /** Functions whose traces are worth a look, the best first. */
  dispatchEntries: query(v.object({}), suggestedEntries),
  /** The calls that an entry makes itself: what a side can be limited to. */
  dispatchCalls: query(sideSchema, (analysis, { entry, receiver }) =>
    runTrace(analysis, { entry, receiver })
      .steps.filter(({ depth }) => depth === 1)
      .map(({ key, written, pos }) => ({ key, written, pos })),
  ),
};

export function dispatchStoryboard(analysis: Analysis, options: DispatchOptions): Storyboard {
  const sides = sidesOf(options).map((side) => traceSide(analysis, side, options));
  return buildStoryboard(sides, options);
}

function traceSide(
  analysis: Analysis,
  side: Side,
  { pins, resume, all }: DispatchOptions,
): TracedSide {
  const entry = side.entry ?? defaultEntry(analysis);
  const trace = runTrace(analysis, { entry, receiver: side.receiver, pins, resume, all });
  const nodes = stepNodes(trace.steps);
  const root = side.call === undefined ? nodes[0] : findStep(nodes, side.call);
  if (root) return { trace, root };
  const calls = new Set(
    trace.steps.filter(({ depth }) => depth === 1).map(({ written }) => written),
  );
  const known =
    calls.size > 0 ? ` It makes ${[...calls].slice(0, CALLS_SUGGESTED).join(', ')}.` : '';
  throw new UserError(`${trace.steps[0]?.label} does not lead to the call ${side.call}.${known}`);
}
