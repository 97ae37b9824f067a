/** Questions about structs and their replaced methods that several rules ask. */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import { identical, isMethod, lookupLevels, substitute, substitutionOf } from '../types/index.ts';
import type { Field, Func, Named, Selection, Struct } from '../types/index.ts';

/** The struct that a declaration spells out, if it embeds anything. `type B A` spells out none. */
export function writtenStruct({ definition }: Named): Struct | undefined {
  const embeds =
    definition.kind === 'struct' && definition.fields.some((field) => field.isEmbedded);
  return embeds ? definition : undefined;
}

/** The embedded methods, at any depth, that `method` of `type` hides and could stand in for. */
export function replacedMethods(type: Named, method: Func): Selection<Func>[] {
  const substitution = substitutionOf(method.receiverTypeParameters, type.typeParameters);
  const signature = substitute(method.signature, substitution);
  return lookupLevels(type, method.name, method.package)
    .flatMap(({ depth, matches }) => (depth > 0 ? matches : []))
    .filter(isMethod)
    .filter(({ member }) => identical(member.signature, signature));
}

export function startsWith(path: readonly Field[], prefix: readonly Field[]): boolean {
  return prefix.every((field, index) => path[index]?.origin === field.origin);
}

/** The body is only `x.Inner.M(args)` with its own arguments, so going round it changes nothing. */
export function onlyForwards({ declaration, name, signature }: Func): boolean {
  const statements =
    declaration?.kind === 'FunctionDecl' ? declaration.body?.statements : undefined;
  const call = statements?.length === 1 ? soleExpression(statements[0]!) : undefined;
  if (call?.kind !== 'CallExpr' || call.callee.kind !== 'SelectorExpr') return false;
  if (call.callee.name.name !== name || unparen(call.callee.operand).kind !== 'SelectorExpr')
    return false;
  return call.args.every(
    (argument, index) =>
      argument.kind === 'Identifier' && argument.name === signature.parameters[index]?.name,
  );
}

function soleExpression(statement: ast.Statement): ast.Expr | undefined {
  if (statement.kind === 'ExpressionStmt') return statement.expression;
  return statement.kind === 'ReturnStmt' && statement.results.length === 1
    ? statement.results[0]
    : undefined;
}
