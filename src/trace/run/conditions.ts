import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { bool, isNil, NIL, withoutNil, type Value } from '../memory/values.ts';
import type { Machine } from './machine.ts';
import { variableOf } from './variables.ts';

/** Learns what it can about local variables from the outcome of a condition that was not known. */
export function assume(m: Machine, condition: ast.Expr, outcome: boolean): void {
  // A call further on in the condition may have changed what was tested.
  if (!hasCall(condition)) learn(m, condition, outcome);
}

function hasCall(node: ast.Expr): boolean {
  if (node.kind === 'BinaryExpr') return hasCall(node.right) || hasCall(node.left);
  if (node.kind === 'CallExpr')
    return !(node.callee.kind === 'Identifier' && node.callee.name === 'len');
  return 'operand' in node && hasCall(node.operand);
}

function learn(m: Machine, condition: ast.Expr, outcome: boolean): void {
  const node = unparen(condition);
  if (node.kind === 'Identifier') return refine(m, node, () => bool(outcome));
  if (node.kind === 'UnaryExpr' && node.operator === '!') return learn(m, node.operand, !outcome);
  if (node.kind !== 'BinaryExpr') return;
  if (node.operator === (outcome ? '&&' : '||')) {
    learn(m, node.left, outcome);
    return learn(m, node.right, outcome);
  }
  const isNilTest =
    node.right.kind === 'Identifier' && m.frame.facts.entityOf(node.right)?.kind === 'nil';
  if (!isNilTest) return;
  const holdsNil = outcome === (node.operator === '==');
  refine(m, node.left, (value) => {
    if (isNil(value) !== undefined) return value;
    return holdsNil ? NIL : withoutNil(value);
  });
}

/** Narrows what a local variable is known to hold, on this path. */
export function refine(m: Machine, node: ast.Expr, narrowed: (value: Value) => Value): void {
  const variable = variableOf(m.frame.facts, node);
  const obj = variable && m.frame.variables.get(variable);
  if (!obj || obj.shared || (!obj.initial && !m.state.has(obj))) return;
  const value = m.state.read(obj);
  const next = narrowed(value);
  if (next !== value) m.state.define(obj, next);
}
