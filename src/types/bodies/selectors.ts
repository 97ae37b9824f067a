/** `x.name`: a qualified identifier, a field, a method value or a method expression. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { defaultType, invalidType, signatureOf, unknownFrom } from '../basics.ts';
import type { Context } from '../context.ts';
import type { SelectorFact } from '../facts.ts';
import { lookup } from '../lookup.ts';
import type { ImportName, Lookup, Signature, Type } from '../model.ts';
import { qualifierOf, withoutTypeArguments } from '../type-expressions.ts';
import { entityOperand, evaluate } from './expressions.ts';
import { operandOf, variableOperand, type Operand } from './operand.ts';

export function evaluateSelector(context: Context, node: ast.SelectorExpr): Operand {
  const qualifier = qualifierOf(context, node);
  if (qualifier) return evaluateQualified(context, qualifier, node.name);
  const { callee } = context;
  const operand = evaluate(context, node.operand);
  const receiver = defaultType(operand.type);
  const result = lookupAsWritten(context, receiver, node.name.name);
  const fact: SelectorFact = {
    node,
    receiver,
    isMethodExpression: operand.mode === 'type',
    isAddressable: operand.mode === 'variable',
    isCalled: callee !== undefined && isCallee(callee, node, result),
    lookup: result,
  };
  context.observer?.selector(fact);
  return selectedOperand(context, fact);
}

/** Where an unknown type could only tie with a member, code that names the member rules that out. */
export function lookupAsWritten(context: Context, type: Type, name: string): Lookup {
  const result = lookup(type, name, context.package);
  if (result.kind !== 'unknown' || !result.candidate) return result;
  const depth = result.candidate.path.length;
  return result.blockers.every(({ path }) => path.length === depth) ? result.candidate : result;
}

/** In `x.M[T]()` the selector is called, but in `x.handlers[i]()` it is not. */
function isCallee(callee: ast.Expr, node: ast.SelectorExpr, result: Lookup): boolean {
  const isMethod = result.kind === 'found' && result.member.kind === 'function';
  return (isMethod ? withoutTypeArguments(callee) : unparen(callee)) === node;
}

function evaluateQualified(context: Context, qualifier: ImportName, name: ast.Identifier): Operand {
  const entity = context.file.importedEntity(qualifier, name.name);
  if (!entity) {
    return variableOperand(unknownFrom(context.file.unknownImported(qualifier, name.name)));
  }
  context.recorder?.entity(name, entity);
  return entityOperand(context, entity);
}

function selectedOperand(context: Context, fact: SelectorFact): Operand {
  const { lookup: result, receiver } = fact;
  if (result.kind === 'unknown') return variableOperand(unknownFrom(result.blockers[0]!.type));
  if (result.kind !== 'found') return variableOperand(invalidType);
  const { member } = result;
  context.recorder?.entity(fact.node.name, member);
  if (member.kind === 'field') {
    const mode = fact.isAddressable || result.indirect ? 'variable' : 'value';
    return operandOf(mode, member.type, undefined, member, fact);
  }
  const type = fact.isMethodExpression
    ? withReceiver(member.signature, receiver)
    : member.signature;
  return operandOf('value', type, undefined, member, fact);
}

function withReceiver(method: Signature, receiver: Type): Signature {
  const parameters = [{ name: '', type: receiver }, ...method.parameters];
  return signatureOf(parameters, method.results, method.isVariadic, method.typeParameters);
}
