/** Puts two traces in step, and finds where they first part. Pure. */
import type { Step } from '../../trace/step.ts';
import { calledName } from './call-kinds.ts';
import { ownCalls, type StepNode } from './call-tree.ts';

/** Lists longer than this are paired in order, because matching them is quadratic. */
const MAX_MATCHED = 400;

export type Pair<Item> = [Item | undefined, Item | undefined];

/** Rows of two trees in step: calls of one name are level with each other wherever they can be. */
export function alignTrees<Node>(
  roots: Pair<Node>,
  childrenOf: (node: Node) => Node[],
  stepOf: (node: Node) => Step,
): Pair<Node>[] {
  const [left = [], right = []] = roots.map((root) => (root ? childrenOf(root) : []));
  const pairs = pairUp(left, right, (node) => calledName(stepOf(node)));
  return [roots, ...pairs.flatMap((pair) => alignTrees(pair, childrenOf, stepOf))];
}

/** Pairs the longest common subsequence of names; what lies between its items is paired in order. */
function pairUp<Item>(left: Item[], right: Item[], nameOf: (item: Item) => string): Pair<Item>[] {
  const pairs: Pair<Item>[] = [];
  let [i, j] = [0, 0];
  const matches = commonSubsequence(left.map(nameOf), right.map(nameOf));
  for (const [nextI, nextJ] of [...matches, [left.length, right.length] as const]) {
    while (i < nextI || j < nextJ) {
      pairs.push([i < nextI ? left[i++] : undefined, j < nextJ ? right[j++] : undefined]);
    }
    if (i < left.length) pairs.push([left[i++], right[j++]]);
  }
  return pairs;
}

function commonSubsequence(left: string[], right: string[]): [number, number][] {
  if (Math.max(left.length, right.length) > MAX_MATCHED) return [];
  const stride = right.length + 1;
  const lengths = new Uint16Array((left.length + 1) * stride);
  const at = (i: number, j: number): number => lengths[i * stride + j] ?? 0;
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--) {
      lengths[i * stride + j] =
        left[i] === right[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  const matches: [number, number][] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    if (left[i] === right[j]) matches.push([i++, j++]);
    else if (at(i + 1, j) >= at(i, j + 1)) i++;
    else j++;
  }
  return matches;
}

/** Two different entries differ by choice, so that is not yet a difference. */
export function firstDifference(left: StepNode, right: StepNode): Pair<StepNode> | undefined {
  const rows = alignTrees([left, right], ownCalls, ({ step }) => step);
  const chosen = calledName(left.step) !== calledName(right.step);
  return rows.slice(chosen ? 1 : 0).find(([a, b]) => !a || !b || effect(a.step) !== effect(b.step));
}

function effect(step: Step): string {
  return step.panic ? 'panics' : step.func === null ? 'is not known' : `runs ${step.func}`;
}

export function describeDifference(difference: Pair<StepNode> | undefined, whole: boolean): string {
  if (!difference) {
    return `No difference${whole ? '' : ' as far as they were followed'}: both sides go on to run the same functions.`;
  }
  const [left, right] = difference.map((node) => {
    if (!node) return 'makes no such call';
    const { step } = node;
    if (step.panic) return 'panics';
    return step.func === null ? 'makes a call whose target is not known' : `runs ${step.label}`;
  });
  return `First difference: the left ${left}, the right ${right}.`;
}
