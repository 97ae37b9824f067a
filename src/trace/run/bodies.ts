import type * as ast from '../../syntax/ast.ts';
import {
  invalidType,
  substitutionOf,
  type BodyFacts,
  type Signature,
  type Substitution,
  type Variable,
} from '../../types/index.ts';
import { zeroOf } from '../memory/shapes.ts';
import {
  record,
  UNKNOWN,
  type Bound,
  type Declared,
  type Obj,
  type Value,
} from '../memory/values.ts';
import type { Call } from './calls.ts';
import { runDeferred } from './defer.ts';
import type { Callee } from './invoke.ts';
import { PANIC, RETURN, type Frame, type Machine } from './machine.ts';
import { declare } from './places.ts';
import { executeList } from './statements.ts';

const NO_TYPES: Substitution = new Map();

export function newFrame(facts: BodyFacts, types = NO_TYPES, recovers?: Obj): Frame {
  return {
    facts,
    types,
    variables: new Map(),
    isExternal: facts.package.origin !== 'project',
    parked: new Map(),
    enclosing: [],
    resultTypes: [],
    results: [],
    hasNamedResults: false,
    recovers,
  };
}

/** Interprets a function that has a body, and gives its results. */
export function runBody(m: Machine, call: Call, callee: Callee): Value {
  const { frame: caller, context, flows, condition } = m;
  const isClosure = callee.kind === 'closure';
  const facts = isClosure ? callee.facts : m.session.checker.facts(callee.func.origin);
  const node = isClosure ? callee.node : (facts.node as ast.FunctionDecl);
  const signature = isClosure ? facts.typeOf(callee.node) : callee.func.origin.signature;
  const frame = newFrame(facts, isClosure ? callee.types : typesOf(callee), call.recovers);
  m.frame = frame;
  if (context.repeating) m.context = { ...context, repeating: false };

  if (isClosure) callee.captured.forEach((obj, variable) => frame.variables.set(variable, obj));
  if (callee.kind === 'bound' && node.kind === 'FunctionDecl' && node.receiver) {
    declareAll(m, [node.receiver], [callee.receiver]);
  }
  declareAll(m, node.signature.parameters, call.args);
  declareResults(m, node.signature, signature.kind === 'signature' ? signature : undefined);

  executeList(m, node.body!.statements);
  m.park(RETURN);
  runDeferred(m, context.recovering);
  m.arrive(RETURN);
  const results = frame.results.map((obj) => m.state.read(obj));
  const panicking = m.take(PANIC);

  m.frame = caller;
  m.context = context;
  if (m.flows === flows && !panicking) m.condition = condition;
  m.send(panicking, PANIC);
  return results.length === 1 ? results[0]! : record(results);
}

function typesOf({ func, typeArguments }: Declared | Bound): Substitution {
  const { receiverTypeParameters, signature } = func.origin;
  const ownerArguments = func.owner?.typeArguments ?? [];
  if (ownerArguments.length === 0 && typeArguments.length === 0) return NO_TYPES;
  return new Map([
    ...(ownerArguments.length > 0 ? substitutionOf(receiverTypeParameters, ownerArguments) : []),
    ...(typeArguments.length > 0 ? substitutionOf(signature.typeParameters, typeArguments) : []),
  ]);
}

/** One for each parameter, whether or not it has a name. */
function variablesOf(
  m: Machine,
  parameters: readonly ast.ParameterDecl[],
): (Variable | undefined)[] {
  const variables: (Variable | undefined)[] = [];
  for (const { names } of parameters) {
    if (names.length === 0) variables.push(undefined);
    for (const name of names) {
      const entity = m.frame.facts.entityOf(name);
      variables.push(entity?.kind === 'variable' ? entity : undefined);
    }
  }
  return variables;
}

function declareAll(
  m: Machine,
  parameters: readonly ast.ParameterDecl[],
  values: readonly Value[],
): void {
  variablesOf(m, parameters).forEach((variable, index) => {
    if (variable) declare(m, variable, values[index] ?? UNKNOWN);
  });
}

function declareResults(
  m: Machine,
  node: ast.FunctionType,
  signature: Signature | undefined,
): void {
  const { frame } = m;
  const variables = variablesOf(m, node.results);
  frame.resultTypes = variables.map((_, index) =>
    m.resolve(signature?.results[index]?.type ?? invalidType),
  );
  frame.hasNamedResults = (node.results[0]?.names.length ?? 0) > 0;
  frame.results = frame.resultTypes.map((type, index) => {
    const variable = variables[index];
    if (variable) return declare(m, variable, zeroOf(type), true);
    return frame.hasNamedResults
      ? m.allocate(type, node, zeroOf(type)).obj
      : m.newObject(type, node);
  });
}
