/** Holds a trace against a real run. */
import type { Step } from '../../src/trace/step.ts';
import type { RealCall, RealRun } from './real-run.ts';

export interface Node {
  step: Step;
  /** Where the function is declared; absent if a real run does not report it. */
  pos: string | undefined;
  children: Node[];
}

export function treeOf(
  steps: readonly Step[],
  reportedAt: (step: Step) => string | undefined,
): Node {
  const nodes = new Map<string, Node>();
  for (const step of steps) {
    const node = { step, pos: reportedAt(step), children: [] };
    nodes.set(step.key, node);
    if (step.parent) nodes.get(step.parent)!.children.push(node);
  }
  return nodes.get(steps[0]!.key)!;
}

interface Expected extends Node {
  /** Called by modelled code, so the real run has frames in between. */
  isIndirect: boolean;
}

/** The certain calls right below a node, looking through those that are not reported. */
function expectedBelow(parent: Node, isIndirect = false): Expected[] {
  return parent.children.flatMap((child) => {
    if (child.step.certainty !== 'certain' || child.step.spawned) return [];
    const viaModel = isIndirect || child.step.pos === parent.step.pos;
    return child.pos ? [{ ...child, isIndirect: viaModel }] : expectedBelow(child, true);
  });
}

function inOrder(calls: readonly RealCall[], depth = 0): { call: RealCall; depth: number }[] {
  return calls.flatMap((call) => [{ call, depth }, ...inOrder(call.children, depth + 1)]);
}

/** The first certain step below `node` that `real` did not make, in order and from that caller. */
function firstUnmade(node: Node, real: RealCall): Step | undefined {
  const expected = expectedBelow(node);
  const made = expected.some((each) => each.isIndirect)
    ? inOrder(real.children)
    : real.children.map((call) => ({ call, depth: 0 }));
  let next = 0;
  for (const each of expected) {
    let blame = each.step;
    const at = made.findIndex(({ call, depth }, index) => {
      if (index < next || call.pos !== each.pos || (depth > 0 && !each.isIndirect)) return false;
      const unmade = firstUnmade(each, call);
      if (unmade && blame === each.step) blame = unmade;
      return !unmade;
    });
    if (at < 0) return blame;
    for (next = at + 1; made[next] && made[next]!.depth > made[at]!.depth;) next++;
  }
  return undefined;
}

function flatten(node: Node): Node[] {
  return [node, ...node.children.flatMap(flatten)];
}

/** Certain steps that the run did not make: at most one for each goroutine. */
export function wrongSteps(entry: Node, run: RealRun): Step[] {
  const started = flatten(entry).filter(
    ({ step, pos }) => step.spawned && step.certainty === 'certain' && pos,
  );
  const everywhere = started.length > 0 ? inOrder(run.roots.slice(1)).map(({ call }) => call) : [];
  const wrongInLanes = started.flatMap((lane) => {
    const isMade = everywhere.some((call) => call.pos === lane.pos && !firstUnmade(lane, call));
    return isMade ? [] : [lane.step];
  });
  const [first] = run.roots;
  const wrong = first && first.pos === entry.pos ? firstUnmade(entry, first) : entry.step;
  return wrong ? [wrong, ...wrongInLanes] : wrongInLanes;
}

/** Calls of the entry's goroutine that no step stands for, though the trace admits to no gap there. */
export function unforeseenCalls(nodes: readonly Node[], real: RealCall): string[] {
  const below = (node: Node): Node[] =>
    node.children.flatMap((child) => (child.pos ? [child] : [child, ...below(child)]));
  const listed = nodes.flatMap(below);
  const isGap = ({ step }: Node): boolean =>
    step.certainty === 'unknown' || Boolean(step.cut || step.recursion);
  if (
    nodes.some(({ step }) => step.cut || step.recursion) ||
    listed.some((node) => !node.pos && isGap(node))
  )
    return [];
  return real.children.flatMap((call) => {
    const matches = listed.filter((node) => node.pos === call.pos);
    return matches.length > 0 ? unforeseenCalls(matches, call) : [`${call.pos} from ${real.pos}`];
  });
}
