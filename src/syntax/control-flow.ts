import type {
  Block,
  CaseClause,
  CommClause,
  Expr,
  IfBranch,
  IfStmt,
  RangeStmt,
  SelectStmt,
  SimpleStmt,
  Statement,
} from './ast.ts';
import { type Cursor, NONE, trimmed } from './cursor.ts';
import { parseExpr, parseExprList } from './expressions.ts';
import { close } from './sequence.ts';
import {
  declaredNames,
  parseAssignedValues,
  parseBlock,
  parseClauseStatements,
  parseSimpleStmt,
  parseSimpleStmtFrom,
} from './statements.ts';

function conditionOf(cursor: Cursor, statement: SimpleStmt): Expr {
  if (statement.kind === 'ExpressionStmt') return statement.expression;
  return cursor.fail('expected a condition, found a statement', statement.start);
}

function parseBodyAfterHeader(cursor: Cursor): Block {
  cursor.header = 'none';
  return parseBlock(cursor);
}

export function parseIf(cursor: Cursor): IfStmt {
  const { start } = cursor;
  const branches = [parseIfBranch(cursor)];
  let otherwise: Block | undefined;
  while (!otherwise && cursor.eat('else')) {
    if (cursor.at('if')) branches.push(parseIfBranch(cursor));
    else otherwise = parseBlock(cursor);
  }
  return { kind: 'IfStmt', start, end: cursor.previousEnd, branches, otherwise };
}

function parseIfBranch(cursor: Cursor): IfBranch {
  const { start } = cursor;
  cursor.next();
  cursor.header = 'plain';
  const first = cursor.at(';') ? undefined : parseSimpleStmt(cursor);
  const hasInit = cursor.eat(';');
  const condition = first && !hasInit ? conditionOf(cursor, first) : parseExpr(cursor);
  const body = parseBodyAfterHeader(cursor);
  const init = hasInit ? first : undefined;
  return { kind: 'IfBranch', start, end: body.end, init, condition, body };
}

export function parseFor(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.next();
  cursor.header = 'plain';
  if (cursor.at('range')) return parseRange(cursor, start, NONE, false);
  let init: SimpleStmt | undefined;
  if (!cursor.at('{') && !cursor.at(';')) {
    const left = parseExprList(cursor);
    const declares = cursor.at(':=');
    if (cursor.eat(':=') || cursor.eat('=')) {
      if (cursor.at('range')) return parseRange(cursor, start, left, declares);
      init = parseAssignedValues(cursor, left, declares, undefined);
    } else {
      init = parseSimpleStmtFrom(cursor, left);
    }
  }
  let condition: Expr | undefined;
  let post: SimpleStmt | undefined;
  if (cursor.eat(';')) {
    if (!cursor.at(';')) condition = parseExpr(cursor);
    cursor.expect(';');
    if (!cursor.at('{')) post = parseSimpleStmt(cursor);
  } else if (init) {
    condition = conditionOf(cursor, init);
    init = undefined;
  }
  const body = parseBodyAfterHeader(cursor);
  return { kind: 'ForStmt', start, end: body.end, init, condition, post, body };
}

function parseRange(
  cursor: Cursor,
  start: number,
  left: readonly Expr[],
  declares: boolean,
): RangeStmt {
  if (left[2]) cursor.fail("'range' gives at most two values", left[2].start);
  if (declares) declaredNames(cursor, left);
  cursor.next();
  const operand = parseExpr(cursor);
  const body = parseBodyAfterHeader(cursor);
  const { end } = body;
  return { kind: 'RangeStmt', start, end, key: left[0], value: left[1], declares, operand, body };
}

/** The `x` of `x.(type)` or of `v := x.(type)`. */
function guardedOperand(statement: SimpleStmt | undefined): Expr | undefined {
  let guard: Expr | undefined;
  if (statement?.kind === 'ExpressionStmt') guard = statement.expression;
  if (
    statement?.kind === 'ShortVarDecl' &&
    statement.names.length + statement.values.length === 2
  ) {
    guard = statement.values[0];
  }
  return guard?.kind === 'TypeAssertion' && guard.type.kind === 'BadExpr'
    ? guard.operand
    : undefined;
}

export function parseSwitch(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.next();
  cursor.header = 'switch';
  let init: SimpleStmt | undefined;
  let subject = cursor.at('{') || cursor.at(';') ? undefined : parseSimpleStmt(cursor);
  if (cursor.eat(';')) {
    init = subject;
    subject = cursor.at('{') ? undefined : parseSimpleStmt(cursor);
  }
  cursor.header = 'none';
  const operand = guardedOperand(subject);
  const tag = subject && !operand ? conditionOf(cursor, subject) : undefined;
  const clauses = parseClauses(cursor, parseCaseClause);
  const end = cursor.previousEnd;
  if (!operand) return { kind: 'SwitchStmt', start, end, init, tag, clauses };
  const binding = subject?.kind === 'ShortVarDecl' ? subject.names[0] : undefined;
  return { kind: 'TypeSwitchStmt', start, end, init, binding, operand, clauses };
}

export function parseSelect(cursor: Cursor): SelectStmt {
  const { start } = cursor;
  cursor.next();
  const clauses = parseClauses(cursor, parseCommClause);
  return { kind: 'SelectStmt', start, end: cursor.previousEnd, clauses };
}

function parseClauses<T>(cursor: Cursor, parseClause: (cursor: Cursor) => T): readonly T[] {
  const open = cursor.start;
  cursor.expect('{');
  const clauses: T[] = [];
  while (cursor.at('case') || cursor.at('default')) clauses.push(parseClause(cursor));
  close(cursor, '}', open);
  return trimmed(clauses);
}

/** Takes `case` or `default`, and tells which. */
function eatCase(cursor: Cursor): boolean {
  const isCase = cursor.at('case');
  cursor.next();
  return isCase;
}

function parseCaseClause(cursor: Cursor): CaseClause {
  const { start } = cursor;
  const cases = eatCase(cursor) ? parseExprList(cursor) : NONE;
  cursor.expect(':');
  const statements = parseClauseStatements(cursor);
  return { kind: 'CaseClause', start, end: cursor.previousEnd, cases, statements };
}

function parseCommClause(cursor: Cursor): CommClause {
  const { start } = cursor;
  const communication = eatCase(cursor) ? parseSimpleStmt(cursor) : undefined;
  cursor.expect(':');
  const statements = parseClauseStatements(cursor);
  return { kind: 'CommClause', start, end: cursor.previousEnd, communication, statements };
}
