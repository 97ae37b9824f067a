import { walk } from '../syntax/walk.ts';
import type { Box, ReceiverCard } from '../trace/step.ts';
import type { BodyFacts } from '../types/index.ts';
import { bodyOf, parameterOf, RECEIVER, variableOf } from './statements.ts';

/** The part of the value that a step's callee gets. */
export function activeBox({ root, active }: ReceiverCard): Box | undefined {
  return active.reduce<Box | undefined>(
    (outer, name) => outer?.boxes.find(({ field }) => field === name),
    root,
  );
}

/** Whether a method is sure to look inside its receiver before anything could test it for nil. */
export function usesReceiverAtOnce(facts: BodyFacts): boolean {
  const receiver = parameterOf(facts, RECEIVER);
  const body = facts.func && bodyOf(facts.func);
  if (!receiver || !body) return false;
  let verdict: boolean | undefined;
  walk(body, (node) => {
    if (verdict !== undefined || node.kind === 'FunctionLit') return false;
    if (node.kind === 'SelectorExpr' && variableOf(facts, node.operand) === receiver) {
      verdict = facts.entityOf(node.name)?.kind === 'field';
    } else if (node.kind === 'StarExpr' && variableOf(facts, node.operand) === receiver) {
      verdict = true;
    } else if (
      node.kind === 'Identifier' ? variableOf(facts, node) === receiver : isConditional(node)
    ) {
      verdict = false;
    }
    return true;
  });
  return verdict ?? false;

  function isConditional(node: { kind: string }): boolean {
    return (
      (node.kind === 'Block' && node !== body) ||
      node.kind === 'CaseClause' ||
      node.kind === 'CommClause'
    );
  }
}
