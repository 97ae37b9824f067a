import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { isNil, NIL, truthOf, UNKNOWN, withoutNil, type Value } from '../memory/values.ts';
import { assume } from './conditions.ts';
import { compare, evaluate, narrow } from './expressions.ts';
import { synchronise } from './goroutines.ts';
import type { Machine } from './machine.ts';
import { declare } from './places.ts';
import { assignValues, bindName, evaluateSend, execute, executeList } from './statements.ts';

/** Sends the path to a clause if it matches, or a part of the path if it may. */
function offer(
  m: Machine,
  clause: ast.CaseClause,
  test: ast.Expr,
  answer: boolean | undefined,
): void {
  if (answer === false || !m.alive) return;
  const other = answer ? undefined : m.split(test, 'case %s', 'unless case %s');
  m.park(clause);
  if (other) m.resume(other);
}

function runClauses(
  m: Machine,
  node: ast.SwitchStmt | ast.TypeSwitchStmt,
  begin?: (clause: ast.CaseClause) => void,
): void {
  m.park(node.clauses.find((clause) => clause.cases.length === 0) ?? node);
  for (const clause of node.clauses) {
    m.arrive(clause);
    if (!m.alive) continue;
    begin?.(clause);
    executeList(m, clause.statements);
    let last = clause.statements.at(-1);
    while (last?.kind === 'LabeledStmt') last = last.statement;
    if (last?.kind !== 'BranchStmt' || last.keyword !== 'fallthrough') m.park(node);
  }
}

export function executeSwitch(m: Machine, node: ast.SwitchStmt): void {
  execute(m, node.init);
  const { tag } = node;
  const subject = tag && evaluate(m, tag);
  for (const clause of node.clauses) {
    for (const test of clause.cases) {
      if (!m.alive) break;
      const value = evaluate(m, test);
      const answer = tag
        ? compare(m, subject!, m.typeOf(tag), value, m.typeOf(test))
        : truthOf(value);
      offer(m, clause, test, answer);
      if (!tag && answer === undefined && m.alive) assume(m, test, false);
    }
  }
  runClauses(m, node);
}

export function executeTypeSwitch(m: Machine, node: ast.TypeSwitchStmt): void {
  const { facts } = m.frame;
  execute(m, node.init);
  let remaining = evaluate(m, node.operand);
  const bound = new Map<ast.CaseClause, Value>();
  for (const clause of node.clauses) {
    const before = remaining;
    for (const test of clause.cases) {
      if (!m.alive) break;
      const name = unparen(test);
      if (name.kind === 'Identifier' && facts.entityOf(name)?.kind === 'nil') {
        offer(m, clause, test, isNil(remaining));
        bound.set(clause, clause.cases.length === 1 ? NIL : before);
        remaining = withoutNil(remaining);
        continue;
      }
      const type = m.typeOf(test);
      const { passing, failing } = narrow(remaining, type);
      offer(m, clause, test, passing ? (failing ? undefined : true) : false);
      if (passing) bound.set(clause, clause.cases.length > 1 ? before : passing);
      remaining = failing ?? remaining;
    }
  }
  runClauses(m, node, (clause) => {
    const variable = facts.clauseVariable(clause);
    if (variable) declare(m, variable, bound.get(clause) ?? remaining);
  });
}

export function executeSelect(m: Machine, node: ast.SelectStmt): void {
  if (node.clauses.length === 0)
    return m.end('blocks', m.siteOf(node), 'an empty select blocks for ever');
  for (const { communication } of node.clauses) {
    if (communication?.kind === 'SendStmt') evaluateSend(m, communication);
    else if (communication) evaluateReceive(m, communication);
  }
  if (node.clauses.every((clause) => clause.communication)) synchronise(m, node);
  else m.state.havoc();
  m.eachOf(
    node.clauses,
    ({ communication, statements }) => {
      if (communication?.kind === 'Assignment') assignValues(m, communication.targets, []);
      if (communication?.kind === 'ShortVarDecl') {
        for (const name of communication.names) bindName(m, name, UNKNOWN);
      }
      executeList(m, statements);
      return UNKNOWN;
    },
    (clause) => (clause.communication ? [clause.communication, 'case %s'] : [clause, 'default']),
  );
}

/** Evaluates the channel of a receive, and nothing else. */
function evaluateReceive(m: Machine, node: ast.SimpleStmt): void {
  const written =
    'values' in node ? node.values[0] : 'expression' in node ? node.expression : undefined;
  const receive = written && unparen(written);
  if (receive?.kind === 'UnaryExpr') evaluate(m, receive.operand);
}
