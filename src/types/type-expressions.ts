/** From the syntax of a type to the type. */
import type * as ast from '../syntax/ast.ts';
import {
  NONE,
  invalidType,
  isInterface,
  pointerTo,
  signatureOf,
  sliceOf,
  underlying,
  unknownType,
} from './basics.ts';
import { typeOperand } from './bodies/operand.ts';
import { trimmed } from './collections.ts';
import type { Context } from './context.ts';
import type {
  Entity,
  ImportName,
  Named,
  Parameter,
  Signature,
  Term,
  Type,
  TypeParameter,
} from './model.ts';
import { instantiate, substitute, substitutionOf } from './substitute.ts';
import { resolveArray, resolveInterface, resolveStruct } from './type-literals.ts';

/** `owner` is the type that is being declared as this one, if any. */
export function resolveType(context: Context, node: ast.Expr, owner?: Named): Type {
  const type = resolveUnrecorded(context, node, owner);
  context.recorder?.operand(node, typeOperand(type));
  return type;
}

/** An element of an interface, which may be a union. */
export function resolveTypeElement(context: Context, node: ast.Expr): Type {
  if (node.kind !== 'BinaryExpr' && node.kind !== 'UnaryExpr') return resolveType(context, node);
  const terms: Term[] = [];
  collectTerms(context, node, terms);
  return { kind: 'union', terms };
}

export function resolveConstraint(context: Context, node: ast.Expr): Type {
  const type = resolveTypeElement(context, node);
  if (isInterface(type) || underlying(type).kind === 'unknown') return type;
  return { kind: 'interface', methods: NONE, embedded: [type] };
}

export function resolveSignature(
  context: Context,
  node: ast.FunctionType,
  typeParameters?: readonly TypeParameter[],
): Signature {
  return signatureOf(
    resolveParameters(context, node.parameters),
    resolveParameters(context, node.results),
    node.parameters.at(-1)?.isVariadic ?? false,
    typeParameters,
  );
}

/** `generic[indices]`, where `entity` is what the operand names. */
export function resolveInstance(
  context: Context,
  node: ast.IndexExpr,
  generic: Type,
  entity: Entity | undefined,
): Type {
  const typeArguments = node.indices.map((index) => resolveType(context, index));
  // A copy, since two instances of one unknown generic type need not be identical.
  if (generic.kind === 'unknown') return { ...generic };
  if (entity?.kind !== 'type-name') return invalidType;
  const { typeParameters } = entity;
  if (typeParameters.length !== typeArguments.length) return invalidType;
  const type =
    generic.kind === 'named' && !entity.isAlias
      ? instantiate(generic, typeArguments)
      : substitute(generic, substitutionOf(typeParameters, typeArguments));
  context.recorder?.instantiation(node, typeParameters, typeArguments, type);
  return type;
}

/** The `F` of `F`, `pkg.F`, `x.F[int]` or `(F)`. */
export function nameIn(node: ast.Expr): ast.Identifier | undefined {
  const core = withoutTypeArguments(node);
  if (core.kind === 'SelectorExpr') return core.name;
  return core.kind === 'Identifier' ? core : undefined;
}

export function withoutTypeArguments(node: ast.Expr): ast.Expr {
  let core = node;
  while (core.kind === 'ParenExpr' || core.kind === 'IndexExpr') core = core.operand;
  return core;
}

/** The import that a selector's operand names, if the selector is a qualified identifier. */
export function qualifierOf(
  context: Context,
  { operand }: ast.SelectorExpr,
): ImportName | undefined {
  if (operand.kind !== 'Identifier') return undefined;
  const entity = context.lookupQualifier(operand.name);
  if (entity?.kind !== 'import') return undefined;
  context.recorder?.entity(operand, entity);
  return entity;
}

function resolveUnrecorded(context: Context, node: ast.Expr, owner: Named | undefined): Type {
  switch (node.kind) {
    case 'Identifier':
    case 'SelectorExpr':
      return typeNamed(context, node, entityNamed(context, node));
    case 'StarExpr':
      return pointerTo(resolveType(context, node.operand));
    case 'SliceType':
      return sliceOf(resolveType(context, node.element));
    case 'ParenExpr':
      return resolveType(context, node.operand, owner);
    case 'IndexExpr': {
      const generic = resolveType(context, node.operand);
      return resolveInstance(context, node, generic, entityNamed(context, node.operand));
    }
    case 'ArrayType':
      return resolveArray(context, node);
    case 'MapType': {
      const key = resolveType(context, node.key);
      return { kind: 'map', key, element: resolveType(context, node.element) };
    }
    case 'ChannelType': {
      const { direction } = node;
      return { kind: 'channel', direction, element: resolveType(context, node.element) };
    }
    case 'FunctionType':
      return resolveSignature(context, node);
    case 'StructType':
      return resolveStruct(context, node);
    case 'InterfaceType':
      return resolveInterface(context, node, owner);
    default:
      return invalidType;
  }
}

function entityNamed(context: Context, node: ast.Expr): Entity | undefined {
  if (node.kind === 'Identifier') return context.lookupType(node.name);
  if (node.kind !== 'SelectorExpr') return undefined;
  const qualifier = qualifierOf(context, node);
  return qualifier && context.file.importedEntity(qualifier, node.name.name);
}

function typeNamed(
  context: Context,
  node: ast.Identifier | ast.SelectorExpr,
  entity: Entity | undefined,
): Type {
  const identifier = node.kind === 'Identifier' ? node : node.name;
  const { name } = identifier;
  if (entity) {
    context.recorder?.entity(identifier, entity);
    if (entity.kind === 'type-name') return entity.type;
    return unknownType('invalid', `${name} is not a type.`, name);
  }
  if (node.kind === 'Identifier') return context.file.unknownName(name);
  const qualifier = qualifierOf(context, node);
  if (qualifier) return context.file.unknownImported(qualifier, name);
  if (node.operand.kind !== 'Identifier') return invalidType;
  return { ...context.file.unknownName(node.operand.name), name: `${node.operand.name}.${name}` };
}

function resolveParameters(
  context: Context,
  declarations: readonly ast.ParameterDecl[],
): readonly Parameter[] {
  if (declarations.length === 0) return NONE;
  const parameters: Parameter[] = [];
  for (const declaration of declarations) {
    const written = resolveType(context, declaration.type);
    const type = declaration.isVariadic ? sliceOf(written) : written;
    if (declaration.names.length === 0) parameters.push({ name: '', type });
    for (const { name } of declaration.names) parameters.push({ name, type });
  }
  return trimmed(parameters);
}

function collectTerms(context: Context, node: ast.Expr, terms: Term[]): void {
  if (node.kind === 'BinaryExpr' && node.operator === '|') {
    collectTerms(context, node.left, terms);
    collectTerms(context, node.right, terms);
  } else {
    const tilde = node.kind === 'UnaryExpr' && node.operator === '~';
    terms.push({ tilde, type: resolveType(context, tilde ? node.operand : node) });
  }
}
