import type { Expr, FunctionType, Identifier, ParameterDecl, TypeParameterDecl } from './ast.ts';
import { type Cursor, NONE, trimmed } from './cursor.ts';
import {
  parseBracketsAfterName,
  parseNamesFrom,
  parseType,
  parseTypeNameFrom,
  parseUnion,
  startsType,
} from './type-syntax.ts';

/** Parameters and results. The node begins at `start`, which is the `func` of a type or literal. */
export function parseSignature(cursor: Cursor, start: number): FunctionType {
  const parameters = parseParameters(cursor);
  let results: readonly ParameterDecl[] = NONE;
  if (cursor.at('(')) results = parseParameters(cursor);
  else if (startsType(cursor.token))
    results = [parameter(cursor.start, NONE, parseType(cursor), false)];
  return { kind: 'FunctionType', start, end: cursor.previousEnd, parameters, results };
}

function parameter(
  start: number,
  names: readonly Identifier[],
  type: Expr,
  isVariadic: boolean,
): ParameterDecl {
  return { kind: 'ParameterDecl', start, end: type.end, names, type, isVariadic };
}

export function parseParameters(cursor: Cursor): readonly ParameterDecl[] {
  cursor.expect('(');
  if (cursor.eat(')')) return NONE;
  const entries = [parseParameterEntry(cursor)];
  while (cursor.eat(',') && !cursor.at(')')) {
    if (entries.at(-1)!.isVariadic) cursor.fail("only the last parameter may have '...'");
    entries.push(parseParameterEntry(cursor));
  }
  if (!cursor.eat(')')) cursor.failExpecting("',' or ')'");
  if (entries.length === 1) return entries;
  return trimmed(entries.some(isNamed) ? groupNames(cursor, entries) : entries);
}

function isNamed(entry: ParameterDecl): boolean {
  return entry.names.length > 0;
}

/** What stands between two commas. A lone name is taken for a type until the list shows otherwise. */
function parseParameterEntry(cursor: Cursor): ParameterDecl {
  const { start } = cursor;
  let names: readonly Identifier[] = NONE;
  if (cursor.at('identifier')) {
    const name = cursor.identifier();
    if (cursor.at('[')) {
      const type = parseBracketsAfterName(cursor, name);
      return parameter(start, type.kind === 'IndexExpr' ? NONE : [name], type, false);
    }
    if (!startsType(cursor.token) && !cursor.at('...')) {
      return parameter(start, NONE, parseTypeNameFrom(cursor, name), false);
    }
    names = [name];
  }
  const isVariadic = cursor.eat('...');
  return parameter(start, names, parseType(cursor), isVariadic);
}

/** In `a, b int`, gives `a` to the declaration of `b`. */
function groupNames(cursor: Cursor, entries: readonly ParameterDecl[]): ParameterDecl[] {
  const groups: ParameterDecl[] = [];
  let waiting: Identifier[] = [];
  for (const entry of entries) {
    if (!isNamed(entry)) {
      if (entry.type.kind !== 'Identifier' || entry.isVariadic || entry === entries.at(-1)) {
        cursor.fail('either all parameters have names or none has', entry.start);
      }
      waiting.push(entry.type);
    } else if (waiting.length === 0) {
      groups.push(entry);
    } else {
      const names = waiting.concat(entry.names);
      groups.push(parameter(names[0]!.start, names, entry.type, entry.isVariadic));
      waiting = [];
    }
  }
  return groups;
}

export function typeParameter(names: readonly Identifier[], constraint: Expr): TypeParameterDecl {
  return {
    kind: 'TypeParameterDecl',
    start: names[0]!.start,
    end: constraint.end,
    names,
    constraint,
  };
}

export function parseTypeParameterFrom(cursor: Cursor, name: Identifier): TypeParameterDecl {
  return typeParameter(parseNamesFrom(cursor, name), parseUnion(cursor));
}

/** The rest of a type parameter list, with its `]`. */
export function parseTypeParametersFrom(
  cursor: Cursor,
  first: TypeParameterDecl,
): readonly TypeParameterDecl[] {
  const list = [first];
  while (cursor.eat(',') && !cursor.at(']')) {
    list.push(parseTypeParameterFrom(cursor, cursor.identifier()));
  }
  cursor.expect(']');
  return trimmed(list);
}
