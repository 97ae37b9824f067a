import type { ChannelDirection, Expr, FieldDecl, Identifier, MethodElem } from './ast.ts';
import { type Cursor, NONE, trimmed } from './cursor.ts';
import { joinRun, parseBasicLit, parseEnclosedExpr, parseEnclosedList } from './expressions.ts';
import { close, parseSequence, type Sequence } from './sequence.ts';
import { parseSignature } from './signatures.ts';
import type { Token } from './tokens.ts';

export function startsType(token: Token): boolean {
  switch (token) {
    case 'identifier':
    case '*':
    case '[':
    case '(':
    case 'func':
    case 'map':
    case 'chan':
    case '<-':
    case 'struct':
    case 'interface':
      return true;
    default:
      return false;
  }
}

export function parseType(cursor: Cursor): Expr {
  if (cursor.at('identifier')) return parseTypeNameFrom(cursor, cursor.identifier());
  cursor.descend();
  const type = parseTypeLit(cursor);
  cursor.depth--;
  return type;
}

/** `name`, `name.Name` or either with type arguments. */
export function parseTypeNameFrom(cursor: Cursor, first: Identifier): Expr {
  const { start } = first;
  let type: Expr = first;
  if (cursor.eat('.')) {
    const name = cursor.identifier();
    type = { kind: 'SelectorExpr', start, end: name.end, operand: first, name };
  }
  if (!cursor.eat('[')) return type;
  const indices = parseEnclosedList(cursor, parseEnclosedExpr(cursor), ']');
  cursor.expect(']');
  return { kind: 'IndexExpr', start, end: cursor.previousEnd, operand: type, indices };
}

function parseTypeLit(cursor: Cursor): Expr {
  const { token, start } = cursor;
  if (!startsType(token)) cursor.failExpecting('a type');
  cursor.next();
  switch (token) {
    case '*': {
      const operand = parseType(cursor);
      return { kind: 'StarExpr', start, end: operand.end, operand };
    }
    case '[':
      return parseArrayOrSliceFrom(cursor, start);
    case 'func':
      return parseSignature(cursor, start);
    case 'map': {
      cursor.expect('[');
      const key = parseType(cursor);
      cursor.expect(']');
      const element = parseType(cursor);
      return { kind: 'MapType', start, end: element.end, key, element };
    }
    case 'struct': {
      const fields = parseMembers(cursor, FIELDS);
      const hasEmbedded = fields.some(({ names }) => names.length === 0);
      return { kind: 'StructType', start, end: cursor.previousEnd, hasEmbedded, fields };
    }
    case 'interface': {
      const elements = parseMembers(cursor, INTERFACE_ELEMENTS);
      return { kind: 'InterfaceType', start, end: cursor.previousEnd, elements };
    }
    case 'chan':
      return parseChannelElement(cursor, start, cursor.eat('<-') ? 'send' : 'both');
    case '<-':
      cursor.expect('chan');
      return parseChannelElement(cursor, start, 'receive');
    default: {
      const operand = parseType(cursor);
      cursor.expect(')');
      return { kind: 'ParenExpr', start, end: cursor.previousEnd, operand };
    }
  }
}

function parseChannelElement(cursor: Cursor, start: number, direction: ChannelDirection): Expr {
  const element = parseType(cursor);
  return { kind: 'ChannelType', start, end: element.end, direction, element };
}

/** What follows the `[` at `start`. */
export function parseArrayOrSliceFrom(cursor: Cursor, start: number): Expr {
  if (cursor.eat(']')) {
    const element = parseType(cursor);
    return { kind: 'SliceType', start, end: element.end, element };
  }
  return parseArrayFrom(cursor, start, cursor.eat('...') ? undefined : parseEnclosedExpr(cursor));
}

/** What follows an array's length. */
export function parseArrayFrom(cursor: Cursor, start: number, length: Expr | undefined): Expr {
  cursor.expect(']');
  const element = parseType(cursor);
  return { kind: 'ArrayType', start, end: element.end, length, element };
}

/**
 * At the `[` after a name in a field or parameter list. Gives the type of `name [N]T` or `name []T`,
 * or else an IndexExpr for `Name[Args]`, where the name is part of the type.
 */
export function parseBracketsAfterName(cursor: Cursor, name: Identifier): Expr {
  const { start } = cursor;
  cursor.next();
  if (cursor.at(']') || cursor.at('...')) return parseArrayOrSliceFrom(cursor, start);
  const indices = parseEnclosedList(cursor, parseEnclosedExpr(cursor), ']');
  cursor.expect(']');
  if (indices.length === 1 && startsType(cursor.token)) {
    const element = parseType(cursor);
    return { kind: 'ArrayType', start, end: element.end, length: indices[0], element };
  }
  return { kind: 'IndexExpr', start: name.start, end: cursor.previousEnd, operand: name, indices };
}

function parseTypeTerm(cursor: Cursor): Expr {
  const { start } = cursor;
  if (!cursor.eat('~')) return parseType(cursor);
  const operand = parseType(cursor);
  return { kind: 'UnaryExpr', start, end: operand.end, operator: '~', operand };
}

/** A constraint or an interface's type element: `~int | string`. */
export function parseUnion(cursor: Cursor, first: Expr = parseTypeTerm(cursor)): Expr {
  if (!cursor.at('|')) return first;
  const terms = [first];
  while (cursor.eat('|')) terms.push(parseTypeTerm(cursor));
  return joinRun(cursor, '|', terms);
}

export function parseNamesFrom(cursor: Cursor, first: Identifier): readonly Identifier[] {
  const names = [first];
  if (!cursor.at(',')) return names;
  while (cursor.eat(',')) names.push(cursor.identifier());
  return trimmed(names);
}

function parseMembers<T>(cursor: Cursor, sequence: Sequence<T>): readonly T[] {
  const open = cursor.start;
  cursor.expect('{');
  let members = parseSequence(cursor, sequence);
  // With the brace still open, more members are on their way.
  if (cursor.at('end'))
    members = [...members, sequence.broken(cursor.previousEnd, cursor.previousEnd)!];
  close(cursor, '}', open);
  return members;
}

function parseField(cursor: Cursor): FieldDecl {
  const { start } = cursor;
  let names: readonly Identifier[] = NONE;
  let type: Expr;
  if (cursor.eat('*')) {
    const operand = parseTypeNameFrom(cursor, cursor.identifier());
    type = { kind: 'StarExpr', start, end: operand.end, operand };
  } else {
    const name = cursor.identifier();
    if (cursor.at('[')) {
      type = parseBracketsAfterName(cursor, name);
      if (type.kind !== 'IndexExpr') names = [name];
    } else if (cursor.at(',') || startsType(cursor.token)) {
      names = parseNamesFrom(cursor, name);
      type = parseType(cursor);
    } else {
      type = parseTypeNameFrom(cursor, name);
    }
  }
  const tag =
    cursor.at('literal') && cursor.literal === 'string' ? parseBasicLit(cursor) : undefined;
  return { kind: 'FieldDecl', start, end: cursor.previousEnd, names, type, tag };
}

function parseInterfaceElement(cursor: Cursor): MethodElem | Expr {
  if (!cursor.at('identifier')) return parseUnion(cursor);
  const name = cursor.identifier();
  if (!cursor.at('(')) return parseUnion(cursor, parseTypeNameFrom(cursor, name));
  const signature = parseSignature(cursor, cursor.start);
  return { kind: 'MethodElem', start: name.start, end: signature.end, name, signature };
}

const FIELDS: Sequence<FieldDecl> = {
  closer: '}',
  isClause: false,
  parseItem: parseField,
  broken: (start, end) => ({
    kind: 'FieldDecl',
    start,
    end,
    names: NONE,
    type: { kind: 'BadExpr', start, end },
    tag: undefined,
  }),
};

const INTERFACE_ELEMENTS: Sequence<MethodElem | Expr> = {
  closer: '}',
  isClause: false,
  parseItem: parseInterfaceElement,
  broken: (start, end) => ({ kind: 'BadExpr', start, end }),
};
