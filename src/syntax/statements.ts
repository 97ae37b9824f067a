import type { ArithmeticOperator, Block, Expr, Identifier, SimpleStmt, Statement } from './ast.ts';
import { parseFor, parseIf, parseSelect, parseSwitch } from './control-flow.ts';
import { type Cursor, NONE } from './cursor.ts';
import { parseSpecDecl } from './declarations.ts';
import { parseExpr, parseExprList } from './expressions.ts';
import { close, parseSequence, type Sequence } from './sequence.ts';

const BLOCK_STATEMENTS: Sequence<Statement> = {
  closer: '}',
  isClause: false,
  parseItem: parseStatement,
  broken: (start, end) => ({ kind: 'BadStmt', start, end }),
};
const CLAUSE_STATEMENTS: Sequence<Statement> = { ...BLOCK_STATEMENTS, isClause: true };

export function parseBlock(cursor: Cursor): Block {
  const { start } = cursor;
  cursor.expect('{');
  const statements = parseSequence(cursor, BLOCK_STATEMENTS);
  close(cursor, '}', start);
  return { kind: 'Block', start, end: cursor.previousEnd, statements };
}

export function parseClauseStatements(cursor: Cursor): readonly Statement[] {
  return parseSequence(cursor, CLAUSE_STATEMENTS);
}

function parseStatement(cursor: Cursor): Statement {
  cursor.descend();
  const statement = parseByFirstToken(cursor);
  cursor.depth--;
  return statement;
}

function atStatementEnd(cursor: Cursor): boolean {
  return cursor.at(';') || cursor.at('}') || cursor.at('end');
}

function parseByFirstToken(cursor: Cursor): Statement {
  const { token, start } = cursor;
  switch (token) {
    case 'identifier':
      return parseSimpleOrLabeled(cursor);
    case 'if':
      return parseIf(cursor);
    case 'return': {
      cursor.next();
      const results = atStatementEnd(cursor) ? NONE : parseExprList(cursor);
      return { kind: 'ReturnStmt', start, end: cursor.previousEnd, results };
    }
    case 'for':
      return parseFor(cursor);
    case 'var':
    case 'const':
    case 'type':
      return parseSpecDecl(cursor);
    case 'switch':
      return parseSwitch(cursor);
    case 'select':
      return parseSelect(cursor);
    case 'go':
    case 'defer': {
      cursor.next();
      const call = parseExpr(cursor);
      if (call.kind !== 'CallExpr')
        cursor.fail(`'${token}' must be followed by a call`, call.start);
      return { kind: token === 'go' ? 'GoStmt' : 'DeferStmt', start, end: call.end, call };
    }
    case 'break':
    case 'continue':
    case 'goto':
    case 'fallthrough': {
      cursor.next();
      const hasLabel = token === 'goto' || (token !== 'fallthrough' && cursor.at('identifier'));
      const label = hasLabel ? cursor.identifier() : undefined;
      return { kind: 'BranchStmt', start, end: cursor.previousEnd, keyword: token, label };
    }
    case '{':
      return parseBlock(cursor);
    default:
      return parseSimpleStmt(cursor);
  }
}

function parseSimpleOrLabeled(cursor: Cursor): Statement {
  const left = parseExprList(cursor);
  const label = left[0]!;
  if (label.kind !== 'Identifier' || left.length > 1 || !cursor.eat(':')) {
    return parseSimpleStmtFrom(cursor, left);
  }
  const statement = atStatementEnd(cursor) ? undefined : parseStatement(cursor);
  return { kind: 'LabeledStmt', start: label.start, end: cursor.previousEnd, label, statement };
}

export function parseSimpleStmt(cursor: Cursor): SimpleStmt {
  return parseSimpleStmtFrom(cursor, parseExprList(cursor));
}

/** The rest of a simple statement after its leading expressions. */
export function parseSimpleStmtFrom(cursor: Cursor, left: readonly Expr[]): SimpleStmt {
  const first = left[0]!;
  const { start } = first;
  const { token } = cursor;
  if (token === ':=' || token === '=' || token === 'op=') {
    const operator = token === 'op=' ? cursor.operator : undefined;
    cursor.next();
    return parseAssignedValues(cursor, left, token === ':=', operator);
  }
  if (left.length > 1) cursor.failExpecting("':=' or '='");
  if (token === '++' || token === '--') {
    cursor.next();
    return { kind: 'IncDecStmt', start, end: cursor.previousEnd, operand: first, operator: token };
  }
  if (cursor.eat('<-')) {
    const value = parseExpr(cursor);
    return { kind: 'SendStmt', start, end: value.end, channel: first, value };
  }
  return { kind: 'ExpressionStmt', start, end: first.end, expression: first };
}

/** The right side of an assignment or a short variable declaration. */
export function parseAssignedValues(
  cursor: Cursor,
  targets: readonly Expr[],
  declares: boolean,
  operator: ArithmeticOperator | undefined,
): SimpleStmt {
  const { start } = targets[0]!;
  const values = parseExprList(cursor);
  const end = cursor.previousEnd;
  if (!declares) return { kind: 'Assignment', start, end, targets, operator, values };
  return { kind: 'ShortVarDecl', start, end, names: declaredNames(cursor, targets), values };
}

export function declaredNames(cursor: Cursor, targets: readonly Expr[]): readonly Identifier[] {
  for (const target of targets) {
    if (target.kind !== 'Identifier') cursor.fail("only names may stand before ':='", target.start);
  }
  return targets as readonly Identifier[];
}
