import type {
  BasicLit,
  BinaryExpr,
  BinaryOperator,
  ChannelType,
  Expr,
  KeyedElement,
} from './ast.ts';
import { type Cursor, NONE, trimmed } from './cursor.ts';
import { parseCompositeLit, parseFunctionBody } from './deferred.ts';
import { detached } from './lexemes.ts';
import { parseSignature } from './signatures.ts';
import { ASSOCIATIVE, precedenceOf } from './tokens.ts';
import { parseType } from './type-syntax.ts';

/** A run of one operator stays left-leaning, as written, up to this many operands. */
const LONGEST_PLAIN_RUN = 32;

export function parseExpr(cursor: Cursor): Expr {
  return parseBinary(cursor, 1, undefined);
}

/** The rest of an expression whose first operand has been taken. */
export function parseExprFrom(cursor: Cursor, operand: Expr): Expr {
  return parseBinary(cursor, 1, operand);
}

export function parseExprList(cursor: Cursor): readonly Expr[] {
  const list = [parseExpr(cursor)];
  if (!cursor.at(',')) return list;
  while (cursor.eat(',')) list.push(parseExpr(cursor));
  return trimmed(list);
}

/** An expression inside brackets, where a composite literal is never mistaken for a block. */
export function parseEnclosedExpr(cursor: Cursor): Expr {
  const { header } = cursor;
  cursor.header = 'none';
  const expression = parseExpr(cursor);
  cursor.header = header;
  return expression;
}

export function binary(operator: BinaryOperator, left: Expr, right: Expr): BinaryExpr {
  return { kind: 'BinaryExpr', start: left.start, end: right.end, operator, left, right };
}

/** Joins operands from the left, or as a balanced tree if there are very many. */
export function joinRun(cursor: Cursor, operator: BinaryOperator, operands: readonly Expr[]): Expr {
  if (operands.length <= LONGEST_PLAIN_RUN || !ASSOCIATIVE.has(operator)) {
    cursor.deepen(operands.length - 1);
    return operands.reduce((left, right) => binary(operator, left, right));
  }
  const join = (from: number, to: number): Expr => {
    const middle = (from + to) >>> 1;
    return middle === from
      ? operands[from]!
      : binary(operator, join(from, middle), join(middle, to));
  };
  cursor.deepen(Math.ceil(Math.log2(operands.length)));
  return join(0, operands.length);
}

function parseBinary(cursor: Cursor, lowest: number, first: Expr | undefined): Expr {
  const outerDeepest = cursor.deepest;
  cursor.deepest = cursor.depth;
  cursor.descend();
  let left = first ? parseSuffixes(cursor, first) : parseUnary(cursor);
  for (
    let level = precedenceOf(cursor.token);
    level >= lowest;
    level = precedenceOf(cursor.token)
  ) {
    const operator = cursor.token as BinaryOperator;
    cursor.next();
    const right = parseBinary(cursor, level + 1, undefined);
    if (cursor.at(operator)) {
      const operands = [left, right];
      while (cursor.eat(operator)) operands.push(parseBinary(cursor, level + 1, undefined));
      left = joinRun(cursor, operator, operands);
    } else {
      cursor.deepen(1);
      left = binary(operator, left, right);
    }
  }
  cursor.depth--;
  if (outerDeepest > cursor.deepest) cursor.deepest = outerDeepest;
  return left;
}

function parseUnary(cursor: Cursor): Expr {
  const { token, start } = cursor;
  switch (token) {
    case 'identifier':
      return parseSuffixes(cursor, cursor.identifier());
    case 'literal':
      return parseSuffixes(cursor, parseBasicLit(cursor));
    case '*':
    case '&':
    case '!':
    case '-':
    case '+':
    case '^':
    case '~':
    case '<-': {
      cursor.next();
      cursor.descend();
      const operand = parseUnary(cursor);
      cursor.depth--;
      const { end } = operand;
      if (token === '*') return { kind: 'StarExpr', start, end, operand };
      if (token === '<-' && operand.kind === 'ChannelType')
        return receiveOnly(cursor, start, operand);
      return { kind: 'UnaryExpr', start, end, operator: token, operand };
    }
    default:
      return parseSuffixes(cursor, parseOperand(cursor));
  }
}

/** Moves each arrow to the `chan` after it: `<-` before `chan<- chan T` is `<-chan <-chan T`. */
function receiveOnly(cursor: Cursor, start: number, channel: Expr): ChannelType {
  if (channel.kind !== 'ChannelType' || channel.direction === 'receive') {
    return cursor.fail("expected 'chan' after '<-'", channel.start);
  }
  const element =
    channel.direction === 'send'
      ? receiveOnly(cursor, cursor.text.indexOf('<-', channel.start), channel.element)
      : channel.element;
  return { kind: 'ChannelType', start, end: channel.end, direction: 'receive', element };
}

export function parseBasicLit(cursor: Cursor): BasicLit {
  const { start, end, literal, value } = cursor;
  cursor.next();
  // Outside bodies, where braces are being skipped, the node is there to stay.
  const text = cursor.skipsBraces ? detached(value) : value;
  return { kind: 'BasicLit', start, end, literal, text };
}

function parseOperand(cursor: Cursor): Expr {
  const { start } = cursor;
  switch (cursor.token) {
    case '(': {
      cursor.next();
      const operand = parseEnclosedExpr(cursor);
      cursor.expect(')');
      return { kind: 'ParenExpr', start, end: cursor.previousEnd, operand };
    }
    case 'func': {
      cursor.next();
      const signature = parseSignature(cursor, start);
      if (!cursor.at('{')) return signature;
      const body = parseFunctionBody(cursor);
      return { kind: 'FunctionLit', start, end: body.end, signature, body };
    }
    case '[':
    case 'map':
    case 'chan':
    case 'struct':
    case 'interface':
      return parseType(cursor);
    default:
      return cursor.failExpecting('an expression');
  }
}

function parseSuffixes(cursor: Cursor, first: Expr): Expr {
  let operand = first;
  for (;;) {
    const { token } = cursor;
    if (token === '.') operand = parseSelectorOrAssertion(cursor, operand);
    else if (token === '(') operand = parseCall(cursor, operand);
    else if (token === '[') operand = parseIndexOrSlice(cursor, operand);
    else if (token === '{' && opensLiteral(cursor, operand)) {
      operand = parseCompositeLit(cursor, operand);
    } else return operand;
    cursor.deepen(1);
  }
}

function opensLiteral(cursor: Cursor, type: Expr): boolean {
  switch (type.kind) {
    case 'Identifier':
    case 'SelectorExpr':
    case 'IndexExpr':
      return cursor.header === 'none';
    case 'ArrayType':
    case 'SliceType':
    case 'MapType':
    case 'StructType':
      return true;
    default:
      return false;
  }
}

function parseSelectorOrAssertion(cursor: Cursor, operand: Expr): Expr {
  const { start } = operand;
  cursor.next();
  if (!cursor.eat('(')) {
    const name = cursor.identifier();
    return { kind: 'SelectorExpr', start, end: name.end, operand, name };
  }
  // A type switch takes this node apart; the BadExpr is how it recognises `.(type)`.
  const isGuard = cursor.header === 'switch' && cursor.at('type');
  const type: Expr = isGuard
    ? { kind: 'BadExpr', start: cursor.start, end: cursor.end }
    : parseType(cursor);
  if (isGuard) cursor.next();
  cursor.expect(')');
  return { kind: 'TypeAssertion', start, end: cursor.previousEnd, operand, type };
}

function parseCall(cursor: Cursor, callee: Expr): Expr {
  cursor.next();
  let args: readonly Expr[] = NONE;
  let hasSpread = false;
  if (!cursor.at(')')) {
    args = parseEnclosedList(cursor, parseEnclosedExpr(cursor), ')');
    hasSpread = cursor.eat('...');
    if (hasSpread) cursor.eat(',');
  }
  if (!cursor.eat(')')) cursor.failExpecting("',' or ')'");
  return {
    kind: 'CallExpr',
    start: callee.start,
    end: cursor.previousEnd,
    callee,
    args,
    hasSpread,
  };
}

/** The rest of a list that may end in a comma. Leaves the closer. */
export function parseEnclosedList(cursor: Cursor, first: Expr, closer: ')' | ']'): readonly Expr[] {
  const list = [first];
  while (cursor.eat(',') && !cursor.at(closer)) list.push(parseEnclosedExpr(cursor));
  return list.length === 1 ? list : trimmed(list);
}

function parseIndexOrSlice(cursor: Cursor, operand: Expr): Expr {
  const { start } = operand;
  cursor.next();
  const low = cursor.at(':') ? undefined : parseEnclosedExpr(cursor);
  if (low && !cursor.at(':')) {
    const indices = parseEnclosedList(cursor, low, ']');
    cursor.expect(']');
    return { kind: 'IndexExpr', start, end: cursor.previousEnd, operand, indices };
  }
  cursor.next();
  const high = cursor.at(']') ? undefined : parseEnclosedExpr(cursor);
  const max = cursor.eat(':') ? parseEnclosedExpr(cursor) : undefined;
  cursor.expect(']');
  return { kind: 'SliceExpr', start, end: cursor.previousEnd, operand, low, high, max };
}

/** The braces of a composite literal. */
export function parseElements(cursor: Cursor): readonly (Expr | KeyedElement)[] {
  const elements: (Expr | KeyedElement)[] = [];
  cursor.next();
  cursor.descend();
  while (!cursor.at('}')) {
    const key = parseElementValue(cursor);
    if (cursor.eat(':')) {
      const value = parseElementValue(cursor);
      elements.push({ kind: 'KeyedElement', start: key.start, end: value.end, key, value });
    } else {
      elements.push(key);
    }
    if (!cursor.eat(',')) break;
  }
  if (!cursor.eat('}')) cursor.failExpecting("',' or '}'");
  cursor.depth--;
  return trimmed(elements);
}

function parseElementValue(cursor: Cursor): Expr {
  if (!cursor.at('{')) return parseEnclosedExpr(cursor);
  const { start } = cursor;
  const elements = parseElements(cursor);
  return { kind: 'CompositeLit', start, end: cursor.previousEnd, type: undefined, elements };
}
