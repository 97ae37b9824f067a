import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { coreType, isInterface, typeString, type Type } from '../../types/index.ts';
import { equal } from '../memory/equality.ts';
import { assigned, hasType, isString, lengthOfArray, zeroOf } from '../memory/shapes.ts';
import {
  bool,
  FALSE,
  itemOf,
  NIL,
  numberOf,
  oneOf,
  optionsOf,
  record,
  TRUE,
  truthOf,
  UNKNOWN,
  type Value,
} from '../memory/values.ts';
import { evaluateCall } from './calls.ts';
import { assume } from './conditions.ts';
import { synchronise } from './goroutines.ts';
import { capture, evaluateComposite } from './literals.ts';
import type { Machine } from './machine.ts';
import { mapLookup } from './maps.ts';
import { functionValue } from './methods.ts';
import { checked, mayPanic, panic, runtimeError } from './panics.ts';
import { addressOf, fieldOf, objectOf, valueAt } from './places.ts';
import { checkIndex, elementAt, evaluateSlice, lengthOf } from './slices.ts';

/** The results of a call with several are one aggregate. */
export function evaluate(m: Machine, node: ast.Expr): Value {
  const { facts } = m.frame;
  const constant = facts.constantOf(node);
  if (constant !== undefined) return m.session.arithmetic.constant(constant, m.typeOf(node));
  switch (node.kind) {
    case 'Identifier':
      return evaluateName(m, node, node);
    case 'ParenExpr':
      return evaluate(m, node.operand);
    case 'SelectorExpr': {
      const found = facts.selectorOf(node)?.lookup;
      if (!found) return evaluateName(m, node.name, node);
      if (found.kind === 'found' && found.member.kind === 'function') return functionValue(m, node);
      return valueAt(m.state, fieldOf(m, node, false));
    }
    case 'CallExpr':
      return evaluateCall(m, node);
    case 'CompositeLit':
      return evaluateComposite(m, node);
    case 'FunctionLit':
      return { kind: 'closure', node, facts, types: m.frame.types, captured: capture(m, node) };
    case 'IndexExpr':
      return facts.instantiationOf(node) ? functionValue(m, node) : evaluateIndex(m, node);
    case 'SliceExpr':
      return evaluateSlice(m, node);
    case 'StarExpr': {
      const address = checked(m, evaluate(m, node.operand), node);
      return m.state.load(address);
    }
    case 'TypeAssertion':
      return evaluateAssertion(m, node);
    case 'UnaryExpr':
      return evaluateUnary(m, node);
    case 'BinaryExpr':
      return evaluateBinary(m, node);
    default:
      return UNKNOWN;
  }
}

function evaluateName(m: Machine, name: ast.Identifier, node: ast.Expr): Value {
  const entity = m.frame.facts.entityOf(name);
  if (entity?.kind === 'nil') return NIL;
  if (entity?.kind === 'function') return functionValue(m, node);
  const obj = entity?.kind === 'variable' ? objectOf(m, entity) : undefined;
  return obj ? m.state.read(obj) : UNKNOWN;
}

/** Evaluates in order, each for a place of the type that `typeAt` gives. */
export function evaluateAll(
  m: Machine,
  nodes: readonly ast.Expr[],
  typeAt: (index: number) => Type | undefined,
): Value[] {
  const callsAfter: number[] = [];
  const values = nodes.map((node) => {
    const value = evaluate(m, node);
    callsAfter.push(m.calls);
    return value;
  });
  return nodes.map((node, index) => {
    const value = callsAfter[index] === m.calls ? values[index]! : reread(m, node, values[index]!);
    const to = typeAt(index);
    return to ? assigned(m.state, value, m.typeOf(node), to) : value;
  });
}

/** Go leaves open whether a variable is read before or after a call further to the right. */
export function reread(m: Machine, node: ast.Expr, before: Value): Value {
  return m.alive && isPlainRead(node) ? m.state.either([before, evaluate(m, node)]) : before;
}

export function isPlainRead(node: ast.Expr): boolean {
  switch (node.kind) {
    case 'Identifier':
    case 'BasicLit':
      return true;
    case 'ParenExpr':
    case 'SelectorExpr':
    case 'StarExpr':
      return isPlainRead(node.operand);
    case 'IndexExpr':
      return isPlainRead(node.operand) && node.indices.every(isPlainRead);
    case 'BinaryExpr':
      return isPlainRead(node.left) && isPlainRead(node.right);
    default:
      return false;
  }
}

/** The values for `count` places: one from each node, or all from the only one. */
export function evaluateInto(
  m: Machine,
  nodes: readonly ast.Expr[],
  count: number,
  typeAt: (index: number) => Type | undefined,
): Value[] {
  if (nodes.length === count) return evaluateAll(m, nodes, typeAt);
  const node = nodes[0] && unparen(nodes[0]);
  if (!node) return Array.from({ length: count }, () => UNKNOWN);
  const type = m.typeOf(node);
  const results = node.kind === 'CallExpr' ? evaluate(m, node) : record(evaluateCommaOk(m, node));
  return Array.from({ length: count }, (_, index) => {
    const from = type.kind === 'tuple' ? type.types[index] : index === 0 ? type : undefined;
    const to = typeAt(index);
    const value = itemOf(results, index);
    if (from && to) return assigned(m.state, value, from, to);
    return to && isInterface(to) ? UNKNOWN : value;
  });
}

function evaluateCommaOk(m: Machine, node: ast.Expr): Value[] {
  if (node.kind === 'TypeAssertion') {
    const target = m.typeOf(node.type);
    const { passing, failing } = narrow(evaluate(m, node.operand), target);
    if (!passing) return [zeroOf(target), FALSE];
    return failing ? [m.state.either([passing, zeroOf(target)]), UNKNOWN] : [passing, TRUE];
  }
  const shape = node.kind === 'IndexExpr' ? coreType(m.typeOf(node.operand)) : undefined;
  if (node.kind !== 'IndexExpr' || shape?.kind !== 'map') return [evaluate(m, node), UNKNOWN];
  const [map, key] = evaluateAll(m, [node.operand, node.indices[0]!], (index) =>
    index === 1 ? shape.key : undefined,
  );
  return mapLookup(m, shape, map!, key!);
}

/** Splits an interface's value by `.(target)`: what the assertion yields, and what fails it. */
export function narrow(
  value: Value,
  target: Type,
): { passing: Value | undefined; failing: Value | undefined } {
  const passing: Value[] = [];
  const failing: Value[] = [];
  for (const option of optionsOf(value)) {
    const isKnown = option.kind === 'interface';
    const answer = isKnown ? hasType(option.type, target) : option === NIL ? false : undefined;
    if (answer !== true) failing.push(option);
    if (answer === false) continue;
    if (isKnown) passing.push(isInterface(target) ? option : option.value);
    else passing.push(isInterface(target) ? { kind: 'unknown', nonNil: true } : UNKNOWN);
  }
  // Two types can pass for one concrete type only if that is a type parameter with no argument.
  const isVague = passing.length > 1 && !isInterface(target);
  return {
    passing: passing.length === 0 ? undefined : isVague ? UNKNOWN : oneOf(passing),
    failing: failing.length === 0 ? undefined : oneOf(failing),
  };
}

function evaluateAssertion(m: Machine, node: ast.TypeAssertion): Value {
  const target = m.typeOf(node.type);
  const operand = evaluate(m, node.operand);
  const { passing, failing } = narrow(operand, target);
  if (!passing) {
    const held = operand.kind === 'interface' ? typeString(operand.type) : 'nil';
    const message = `interface conversion: interface is ${held}, not ${typeString(target)}`;
    panic(m, m.siteOf(node), message);
  } else if (failing) mayPanic(m);
  const isFresh = operand.kind === 'unknown' && operand.isOwned && node.operand.kind === 'CallExpr';
  if (isFresh && target.kind === 'pointer') return m.allocate(target.element, node, UNKNOWN);
  return passing ?? UNKNOWN;
}

function evaluateIndex(m: Machine, node: ast.IndexExpr): Value {
  const type = m.typeOf(node.operand);
  const { kind } = coreType(type);
  if (kind === 'map') return evaluateCommaOk(m, node)[0]!;
  if (kind === 'pointer' || (kind === 'array' && m.frame.facts.isAddressable(node.operand))) {
    const address = addressOf(m, node);
    return m.state.load(address);
  }
  const [operand, position] = evaluateAll(m, [node.operand, node.indices[0]!], () => undefined);
  const index = numberOf(position!);
  if (kind === 'slice' || isString(type)) {
    checkIndex(m, node, index, lengthOf(operand!));
    return elementAt(m, operand!, index);
  }
  checkIndex(m, node, index, lengthOfArray(type));
  return kind === 'array' ? arrayItem(m, operand!, index) : forgotten(m, operand!);
}

export function arrayItem(m: Machine, array: Value, index: number | null): Value {
  if (index !== null || array.kind !== 'aggregate') return itemOf(array, index ?? 0);
  return m.state.either([...array.items, array.rest]);
}

export function forgotten(m: Machine, value: Value): Value {
  m.state.lose(value);
  return UNKNOWN;
}

function evaluateUnary(m: Machine, node: ast.UnaryExpr): Value {
  if (node.operator === '&') return addressOf(m, node.operand);
  const operand = evaluate(m, node.operand);
  if (node.operator !== '<-') {
    return m.session.arithmetic.unary(node.operator, operand, m.typeOf(node));
  }
  synchronise(m, node, operand);
  return UNKNOWN;
}

function evaluateBinary(m: Machine, node: ast.BinaryExpr): Value {
  const { operator } = node;
  if (operator === '&&' || operator === '||') return evaluateLogical(m, node, operator === '&&');
  const [left, right] = evaluateAll(m, [node.left, node.right], () => undefined);
  if (operator !== '==' && operator !== '!=') {
    return operate(m, node, operator, left!, right!, m.typeOf(node));
  }
  const same = compare(m, left!, m.typeOf(node.left), right!, m.typeOf(node.right));
  return bool(same === undefined ? undefined : same === (operator === '=='));
}

export function operate(
  m: Machine,
  node: ast.Node,
  operator: ast.BinaryOperator,
  left: Value,
  right: Value,
  type: Type,
): Value {
  if (operator === '/' || operator === '%') {
    if (numberOf(right) === 0) runtimeError(m, node, 'integer divide by zero');
    else if (right.kind !== 'scalar') mayPanic(m);
  }
  return m.session.arithmetic.binary(operator, left, right, type);
}

/** `==`, where one side may be an interface and the other a value that goes into it. */
export function compare(
  m: Machine,
  left: Value,
  leftType: Type,
  right: Value,
  rightType: Type,
): boolean | undefined {
  const type = isInterface(rightType) ? rightType : leftType;
  if (!isInterface(type)) return equal(left, right, type);
  return equal(
    assigned(m.state, left, leftType, type),
    assigned(m.state, right, rightType, type),
    type,
  );
}

function evaluateLogical(m: Machine, node: ast.BinaryExpr, needsBoth: boolean): Value {
  const left = truthOf(evaluate(m, node.left));
  if (left !== undefined) return left === needsBoth ? evaluate(m, node.right) : bool(left);
  return m.eachOf(
    [needsBoth, !needsBoth],
    (outcome) => {
      assume(m, node.left, outcome);
      return outcome === needsBoth ? evaluate(m, node.right) : bool(outcome);
    },
    (outcome) => [node.left, outcome ? 'if %s' : 'unless %s'],
  );
}
