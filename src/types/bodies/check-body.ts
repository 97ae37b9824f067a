/** Resolves all of one function or package-level spec, for an observer. */
import type * as ast from '../../syntax/ast.ts';
import { invalidType, pointerTo } from '../basics.ts';
import { Context, type Observer } from '../context.ts';
import { receiverSyntax, type DeclaredFunc } from '../declared-functions.ts';
import type { DeclaredTypeName } from '../declared-types.ts';
import type { Type } from '../model.ts';
import type { DeclaredBody } from '../package-scope.ts';
import { instantiate } from '../substitute.ts';
import { resolveConstraint, resolveSignature, resolveType } from '../type-expressions.ts';
import { typeOperand } from './operand.ts';
import { FactRecorder } from './recorder.ts';
import { checkFunctionBody, checkVariableSpec } from './statements.ts';

export function recordFacts(body: DeclaredBody): FactRecorder {
  const recorder = new FactRecorder(body);
  checkBody(body, recorder);
  return recorder;
}

export function checkBody({ fileScope, entities }: DeclaredBody, observer: Observer): void {
  const context = new Context(fileScope, observer);
  for (const entity of entities) {
    context.recorder?.entity(entity.identifier, entity);
    if (entity.kind === 'function') {
      checkFunction(context, entity);
    } else if (entity.kind === 'type-name') {
      checkTypeSpec(context, entity);
    } else if (entity.kind === 'constant') {
      if (entity.source === entity.declaration) entity.evaluate(context);
    } else if (entity === entities[0]) {
      checkVariableSpec(context, entity.declaration);
    }
  }
}

function checkTypeSpec(context: Context, entity: DeclaredTypeName): void {
  const { typeParameters, type } = entity.declaration;
  if (typeParameters.length > 0)
    for (const name of entity.typeParameterNames) context.declare(name);
  for (const { constraint } of typeParameters) resolveConstraint(context, constraint);
  resolveType(context, type, entity.definedType);
}

function checkFunction(context: Context, func: DeclaredFunc): void {
  const { declaration, generics } = func;
  if (generics) {
    for (const name of generics.names) context.declare(name);
    for (const { constraint } of declaration.typeParameters) resolveConstraint(context, constraint);
    context.typeParameters = [...generics.ofReceiver, ...generics.own];
  }
  const { receiver } = declaration;
  const signature = resolveSignature(context, declaration.signature);
  if (receiver) {
    const type = receiverType(context, func, receiver);
    for (const name of receiver.names) context.declareVariable(name, type, 'receiver');
  }
  checkFunctionBody(context, declaration, signature);
}

/** The brackets of a receiver declare type parameters, blank ones too, so they are no expression. */
function receiverType(context: Context, func: DeclaredFunc, receiver: ast.ParameterDecl): Type {
  const { base, parameters } = receiverSyntax(receiver);
  if (parameters.length === 0) return resolveType(context, receiver.type);
  const { owner } = func;
  if (!base || owner?.typeParameters.length !== parameters.length) return invalidType;
  const instance = instantiate(owner, func.receiverTypeParameters);
  const type = func.hasPointerReceiver ? pointerTo(instance) : instance;
  context.recorder?.entity(base, owner.entity);
  context.recorder?.operand(receiver.type, typeOperand(type));
  return type;
}
