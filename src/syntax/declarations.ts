import type {
  ConstDecl,
  Expr,
  ImportSpec,
  TypeDecl,
  TypeParameterDecl,
  TypeSpec,
  ValueSpec,
  VarDecl,
} from './ast.ts';
import { type Cursor, NONE } from './cursor.ts';
import { binary, parseExprFrom, parseExprList } from './expressions.ts';
import { detached } from './lexemes.ts';
import { stringValue } from './literals.ts';
import { packed } from './packed.ts';
import { close, parseSequence, type Sequence } from './sequence.ts';
import { parseTypeParameterFrom, parseTypeParametersFrom, typeParameter } from './signatures.ts';
import {
  parseArrayFrom,
  parseArrayOrSliceFrom,
  parseNamesFrom,
  parseType,
  startsType,
} from './type-syntax.ts';

/** At a declaration's keyword: one spec, or a group of them in parentheses. */
function parseSpecs<T>(cursor: Cursor, specs: Sequence<T>): readonly T[] {
  cursor.next();
  const open = cursor.start;
  if (!cursor.eat('(')) return [specs.parseItem(cursor)];
  const group = parseSequence(cursor, specs);
  close(cursor, ')', open);
  return group;
}

export function parseImportDecl(cursor: Cursor): readonly ImportSpec[] {
  return parseSpecs(cursor, IMPORT_SPECS);
}

/** At `const`, `var` or `type`. */
export function parseSpecDecl(cursor: Cursor): ConstDecl | VarDecl | TypeDecl {
  const { token, start } = cursor;
  if (token === 'type') {
    const specs = parseSpecs(cursor, TYPE_SPECS);
    return { kind: 'TypeDecl', start, end: cursor.previousEnd, specs };
  }
  const specs = parseSpecs(cursor, token === 'const' ? CONST_SPECS : VAR_SPECS);
  return {
    kind: token === 'const' ? 'ConstDecl' : 'VarDecl',
    start,
    end: cursor.previousEnd,
    specs,
  };
}

function parseImportSpec(cursor: Cursor): ImportSpec {
  const { start } = cursor;
  let name = cursor.at('identifier') ? cursor.identifier() : undefined;
  if (!name && cursor.eat('.')) name = { kind: 'Identifier', start, end: start + 1, name: '.' };
  if (!cursor.at('literal') || cursor.literal !== 'string') cursor.failExpecting('an import path');
  const { start: pathStart, end, value } = cursor;
  cursor.next();
  return { kind: 'ImportSpec', start, end, name, path: detached(stringValue(value)), pathStart };
}

function parseValueSpec(cursor: Cursor): ValueSpec {
  const { start } = cursor;
  const names = parseNamesFrom(cursor, cursor.identifier());
  const type = startsType(cursor.token) ? parseType(cursor) : undefined;
  const values = cursor.eat('=') ? parseExprList(cursor) : NONE;
  return { kind: 'ValueSpec', start, end: cursor.previousEnd, names, type, values };
}

function parseVarSpec(cursor: Cursor): ValueSpec {
  const spec = parseValueSpec(cursor);
  return spec.type || spec.values.length > 0 ? spec : cursor.failExpecting("a type or '='");
}

function parseTypeSpec(cursor: Cursor): TypeSpec {
  const name = cursor.identifier();
  const { start } = name;
  const opening = cursor.at('[') ? parseArrayOrTypeParameter(cursor) : undefined;
  let typeParameters: readonly TypeParameterDecl[] = NONE;
  if (opening?.kind === 'TypeParameterDecl') {
    typeParameters = parseTypeParametersFrom(cursor, opening);
  } else if (opening) {
    const { end } = opening;
    return { kind: 'TypeSpec', start, end, name, typeParameters, isAlias: false, type: opening };
  }
  const isAlias = cursor.eat('=');
  const type = cursor.dropsValues ? packed(cursor, parseType(cursor)) : parseType(cursor);
  return { kind: 'TypeSpec', start, end: type.end, name, typeParameters, isAlias, type };
}

/** After `type T`, a `[` opens either a whole array or slice type, or the first type parameter. */
function parseArrayOrTypeParameter(cursor: Cursor): Expr | TypeParameterDecl {
  const open = cursor.start;
  cursor.next();
  if (!cursor.at('identifier')) return parseArrayOrSliceFrom(cursor, open);
  const name = cursor.identifier();
  const { token } = cursor;
  if (token === ',' || token === '~' || (startsType(token) && token !== '*' && token !== '(')) {
    return parseTypeParameterFrom(cursor, name);
  }
  // The spec reads `P *C` and `P (C)` as a length, unless a comma follows or C can only be a type.
  const length = parseExprFrom(cursor, name);
  const constraint = withoutLeadingName(cursor, length);
  if (constraint && (cursor.at(',') || isSurelyType(constraint))) {
    return typeParameter([name], constraint);
  }
  return parseArrayFrom(cursor, open, length);
}

/** Turns `P * C | D` into `*C | D`, and `P(C)` into `(C)`. */
function withoutLeadingName(cursor: Cursor, expression: Expr): Expr | undefined {
  const { end } = expression;
  if (expression.kind === 'CallExpr') {
    const { callee, args } = expression;
    if (callee.kind !== 'Identifier' || args.length !== 1) return undefined;
    return {
      kind: 'ParenExpr',
      start: cursor.text.indexOf('(', callee.end),
      end,
      operand: args[0]!,
    };
  }
  if (expression.kind !== 'BinaryExpr') return undefined;
  const { operator, left, right } = expression;
  if (operator === '*' && left.kind === 'Identifier') {
    return { kind: 'StarExpr', start: cursor.text.indexOf('*', left.end), end, operand: right };
  }
  const first = operator === '|' ? withoutLeadingName(cursor, left) : undefined;
  return first && binary('|', first, right);
}

function isSurelyType(expression: Expr): boolean {
  switch (expression.kind) {
    case 'StarExpr':
    case 'ParenExpr':
      return isSurelyType(expression.operand);
    case 'UnaryExpr':
      return expression.operator === '~';
    case 'BinaryExpr':
      return isSurelyType(expression.left) || isSurelyType(expression.right);
    default:
      return expression.kind.endsWith('Type');
  }
}

function specsOf<T>(parseItem: Sequence<T>['parseItem']): Sequence<T> {
  return { closer: ')', isClause: false, parseItem, broken: () => undefined };
}

const IMPORT_SPECS = specsOf(parseImportSpec);
const TYPE_SPECS = specsOf(parseTypeSpec);
const VAR_SPECS = specsOf(parseVarSpec);
const CONST_SPECS: Sequence<ValueSpec> = {
  ...specsOf(parseValueSpec),
  // A nameless spec keeps the iota of those after it.
  broken: (start, end) => ({
    kind: 'ValueSpec',
    start,
    end,
    names: NONE,
    type: undefined,
    values: [{ kind: 'BadExpr', start, end }],
  }),
};
