/** Small questions about syntax that several rules ask. */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import type { BodyFacts, Func, Variable } from '../types/index.ts';

/** The statements directly inside a block or a clause; none for any other node. */
export function statementsOf(node: ast.Node): readonly ast.Statement[] {
  return 'statements' in node ? node.statements : [];
}

export function contains(outer: ast.Span, inner: ast.Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The function or method that a call names, if it names one. */
export function calleeOf(facts: BodyFacts, call: ast.CallExpr): Func | undefined {
  let node = unparen(call.callee);
  if (node.kind === 'IndexExpr') node = unparen(node.operand);
  const name = node.kind === 'SelectorExpr' ? node.name : node;
  const entity = name.kind === 'Identifier' ? facts.entityOf(name) : undefined;
  return entity?.kind === 'function' ? entity : undefined;
}

export function builtinOf(facts: BodyFacts, node: ast.Expr): string | undefined {
  if (node.kind !== 'CallExpr' || node.callee.kind !== 'Identifier') return undefined;
  return facts.entityOf(node.callee)?.kind === 'builtin' ? node.callee.name : undefined;
}

export function variableOf(facts: BodyFacts, node: ast.Expr): Variable | undefined {
  const name = unparen(node);
  const entity = name.kind === 'Identifier' ? facts.entityOf(name) : undefined;
  return entity?.kind === 'variable' ? entity : undefined;
}

/** Stands for the receiver where parameters are counted. */
export const RECEIVER = -1;

/** The parameter that a call's argument goes to. In `T.M(x, y)`, x is the receiver. */
export function parameterIndex(facts: BodyFacts, call: ast.CallExpr, argument: number): number {
  const callee = unparen(call.callee);
  const isExpression =
    callee.kind === 'SelectorExpr' && facts.selectorOf(callee)?.isMethodExpression;
  return isExpression ? argument - 1 : argument;
}

export function isVariadicParameter({ signature }: Func, index: number): boolean {
  return signature.isVariadic && index >= signature.parameters.length - 1;
}

export function bodyOf({ declaration }: Func): ast.Block | undefined {
  return declaration?.kind === 'FunctionDecl' ? declaration.body : undefined;
}

/** The variable of a function's receiver or parameter, unless it has no name. */
export function parameterOf(facts: BodyFacts, index: number): Variable | undefined {
  if (facts.node.kind !== 'FunctionDecl') return undefined;
  const { receiver, signature } = facts.node;
  const name =
    index === RECEIVER
      ? receiver?.names[0]
      : signature.parameters.flatMap(({ names }) => names)[index];
  return name && variableOf(facts, name);
}

/** Each target of an assignment or declaration with its own value; none for `a, b = f()`. */
export function assignedPairs(node: ast.Node): [target: ast.Expr, value: ast.Expr][] {
  if (node.kind !== 'Assignment' && node.kind !== 'ShortVarDecl' && node.kind !== 'ValueSpec')
    return [];
  const targets = node.kind === 'Assignment' ? node.targets : node.names;
  return targets.length === node.values.length
    ? targets.map((target, index) => [target, node.values[index]!])
    : [];
}

const PRINTING_PACKAGES = new Set(['fmt', 'log', 'log/slog', 'testing']);

export function isPrinting(func: Func | undefined): boolean {
  return PRINTING_PACKAGES.has(func?.package?.importPath ?? '');
}
