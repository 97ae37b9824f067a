/** Decides which calls of a trace are drawn, so that a big one stays readable. Pure. */
import type { Step } from '../../trace/step.ts';
import { count } from '../text.ts';
import { ancestorsOf, descendantsOf, ownCalls, type StepNode } from './call-tree.ts';
import type { DispatchOptions } from './options.ts';
import type { Call, Fold, Frame } from './storyboard.ts';

/** A trace up to this size is drawn whole. A bigger one opens on about `OPENING_CALLS`. */
const SMALL_TRACE = 48;
const OPENING_CALLS = 32;
const OPENING_DEPTH = 4;
/** Calls listed under one function before the rest wait behind "12 more calls". */
const CALLS_AT_ONCE = 24;
/** A part this small opens in one go. */
const SMALL_PART = 8;
/** Beyond this, cards stay folded whatever is asked: nobody reads more, and panning would drag. */
export const MAX_CALLS_DRAWN = 800;

export interface Outline {
  call: Call;
  children: Outline[];
}

export interface Folding extends Pick<DispatchOptions, 'unfolded' | 'folded' | 'depth'> {
  /** Keys that are open unless the user folds them. */
  opened: ReadonlySet<string>;
}

const libraryKey = (step: Step): string => `${step.key}|library`;
const restKey = (step: Step): string => `${step.key}|rest`;

/** Opens the shallowest calls that lead to something notable, while the picture stays small. */
export function openingKeys(root: StepNode): string[] {
  if (root.size <= SMALL_TRACE) return [root, ...descendantsOf(root)].map(({ step }) => step.key);
  const keys: string[] = [];
  let drawn = 0;
  let level = [root];
  for (let depth = 0; depth < OPENING_DEPTH; depth++) {
    level = level
      .toSorted((a, b) => b.notable / (b.size + 1) - a.notable / (a.size + 1))
      .flatMap((node) => {
        const calls = ownCalls(node).slice(0, CALLS_AT_ONCE);
        const room = node.notable > 0 || level.length === 1 ? OPENING_CALLS : OPENING_CALLS / 3;
        if (node !== root && drawn + calls.length > room) return [];
        keys.push(node.step.key);
        drawn += calls.length;
        return calls;
      });
  }
  return keys;
}

/** The keys to open so that a node is drawn. */
export function keysToReach(node: StepNode): string[] {
  const keys: string[] = [];
  let below = node;
  for (const above of ancestorsOf(node).toReversed()) {
    keys.push(above.step.key);
    if (above.step.folded) continue;
    if (below.step.folded) keys.push(libraryKey(above.step));
    if (ownCalls(above).indexOf(below) >= CALLS_AT_ONCE) keys.push(restKey(above.step));
    below = above;
  }
  return keys;
}

/** The keys to unfold so that these calls stay drawn, whatever else changes. */
export function keysKeepingOpen(calls: readonly Call[]): string[] {
  return calls
    .filter(({ open }) => open)
    .flatMap(({ id, step }) => {
      const listed = calls.filter(({ parent, role }) => parent === id && role === 'call').length;
      return listed > CALLS_AT_ONCE ? [step.key, restKey(step)] : [step.key];
    });
}

/** A root that is one call of a trace is drawn under the function that makes it. */
export function outlineOf(root: StepNode, side: number, folding: Folding): Outline {
  const asked = new Set(folding.unfolded);
  const folded = new Set(folding.folded);
  const isUnfolded = (key: string): boolean =>
    !folded.has(key) && (asked.has(key) || folding.opened.has(key));
  let drawn = 0;

  function callOf(step: Step, role: Call['role'], parent?: Call, through: Frame[] = []): Call {
    const id = `${role === 'more' ? 'more' : 'call'}${side}:${step.key}`;
    const number = role === 'call' ? ++drawn : 0;
    const place = { parent: parent?.id ?? null, depth: parent ? parent.depth + 1 : 0 };
    return { id, side, role, number, ...place, step, through, folds: [], open: false };
  }

  function isOpen({ step, size }: StepNode, depth: number, inherited: boolean): boolean {
    if (folded.has(step.key) || drawn >= MAX_CALLS_DRAWN) return false;
    if (asked.has(step.key) || (step.folded && size > 0)) return true;
    if (folding.depth !== undefined) return depth < folding.depth;
    return !step.folded && (inherited || folding.opened.has(step.key));
  }

  function grow(node: StepNode, call: Call, inLibrary: boolean, inherited: boolean): Outline {
    const { step } = node;
    const showsLibrary = isUnfolded(libraryKey(step)) || (inLibrary && step.folded === true);
    const calls = showsLibrary ? node.children : ownCalls(node);
    if (!step.folded && node.children.some((child) => child.step.folded)) {
      call.folds.push(libraryFold(step, showsLibrary));
    }
    if (calls.length > 0 && !isOpen(node, call.depth, inherited)) {
      const hidden = step.folded || node.size === 0 ? descendantsOf(node).length : node.size;
      call.folds = [{ key: step.key, label: count(hidden, 'call'), unfolded: false }];
      return { call, children: [] };
    }

    call.open = calls.length > 0;
    const whole = inherited || (asked.has(step.key) && node.size <= SMALL_PART);
    const uncapped =
      isUnfolded(restKey(step)) || folding.depth !== undefined || root.size <= SMALL_TRACE;
    const children: Outline[] = [];
    for (const [index, child] of calls.entries()) {
      if (drawn >= MAX_CALLS_DRAWN || (index >= CALLS_AT_ONCE && !uncapped)) {
        const more = callOf(child.step, 'more', call);
        const label = count(calls.length - index, 'more call');
        more.folds.push({ key: restKey(step), label, unfolded: false });
        children.push({ call: more, children: [] });
        break;
      }
      const through = framesOf(ancestorsOf(child).slice(step.depth + 1));
      children.push(grow(child, callOf(child.step, 'call', call, through), showsLibrary, whole));
    }
    return { call, children };
  }

  if (!root.parent) return grow(root, callOf(root.step, 'entry'), false, false);
  const outer = framesOf(ancestorsOf(root.parent));
  const origin = callOf(originStep(root.parent.step, root.step), 'origin', undefined, outer);
  const library = root.step.folded === true;
  return {
    call: origin,
    children: [grow(root, callOf(root.step, 'call', origin), library, false)],
  };
}

function libraryFold(step: Step, unfolded: boolean): Fold {
  return { key: libraryKey(step), label: 'library calls', unfolded };
}

function framesOf(nodes: StepNode[]): Frame[] {
  return nodes.map(({ step: { label, pos } }) => ({ label, pos }));
}

/** The caller, at the moment before the call, holding the value that the call is about to pass. */
function originStep(caller: Step, { card, pos, sourceLine, written }: Step): Step {
  const { key, depth, func, label, declPos, ownerId, lane } = caller;
  return {
    key,
    parent: null,
    depth,
    func,
    label,
    declPos,
    ownerId,
    lane,
    pos,
    sourceLine,
    dispatch: 'function',
    certainty: 'certain',
    path: [],
    receiver: null,
    written: label,
    meaning: label,
    staticType: null,
    concreteType: null,
    why: `${label} is about to call ${written}.`,
    card: card && { ...card, role: 'argument', active: card.from, copy: false, via: null },
  };
}

/** Each outline before its children. */
export function flatten(outline: Outline): Outline[] {
  return [outline, ...outline.children.flatMap(flatten)];
}
