/** A trace's steps as a tree, and the ways to name one of them. Pure. */
import type { Step } from '../../trace/step.ts';
import { isNotable } from './call-kinds.ts';

export interface StepNode {
  step: Step;
  parent: StepNode | undefined;
  children: StepNode[];
  /** The steps below this one, but those between library functions; and the notable ones of them. */
  size: number;
  notable: number;
}

/** The nodes in the order of the steps, the entry first. */
export function stepNodes(steps: readonly Step[]): StepNode[] {
  const byKey = new Map<string, StepNode>();
  const nodes = steps.map((step) => {
    const parent = step.parent === null ? undefined : byKey.get(step.parent);
    const node: StepNode = { step, parent, children: [], size: 0, notable: 0 };
    parent?.children.push(node);
    byKey.set(step.key, node);
    return node;
  });
  for (const { step, parent, size, notable } of nodes.toReversed()) {
    if (!parent) continue;
    parent.size += size + (step.folded ? 0 : 1);
    parent.notable += notable + (!step.folded && isNotable(step) ? 1 : 0);
  }
  return nodes;
}

/** Outermost first, without the node itself. */
export function ancestorsOf(node: StepNode): StepNode[] {
  const ancestors: StepNode[] = [];
  for (let above = node.parent; above; above = above.parent) ancestors.push(above);
  return ancestors.reverse();
}

/** The calls that a node leads to, looking through those between library functions. */
export function ownCalls(node: StepNode): StepNode[] {
  return node.children.flatMap((child) => (child.step.folded ? ownCalls(child) : [child]));
}

export function descendantsOf(node: StepNode): StepNode[] {
  return node.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/**
 * Finds a step by its key, its position (with or without a column) or its text. Where one call site
 * is reached several times, a pass that goes wrong is the one worth showing.
 */
export function findStep(nodes: readonly StepNode[], name: string): StepNode | undefined {
  const keyed = nodes.find(({ step }) => step.key === name);
  if (keyed) return keyed;
  const matches = nodes.filter(
    ({ step }) => step.pos === name || step.pos.startsWith(`${name}:`) || step.written === name,
  );
  return matches.find(({ step }) => step.panic ?? step.ghost) ?? matches[0];
}
