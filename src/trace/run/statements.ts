import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { coreType, type Type } from '../../types/index.ts';
import { assigned, isData, zeroOf } from '../memory/shapes.ts';
import { pointer, scalar, truthOf, UNKNOWN, type Value } from '../memory/values.ts';
import { prepareCall } from './calls.ts';
import { assume } from './conditions.ts';
import { executeDefer } from './defer.ts';
import { evaluate, evaluateAll, evaluateInto, isPlainRead, operate } from './expressions.ts';
import { spawn, synchronise } from './goroutines.ts';
import { executeFor, runLoop } from './loops.ts';
import { RETURN, type Machine } from './machine.ts';
import { mapLookup, mapStore } from './maps.ts';
import { addressOf, declare } from './places.ts';
import { executeRange } from './ranges.ts';
import { executeSelect, executeSwitch, executeTypeSwitch } from './switches.ts';

/** Runs the statements from index `from` on. A `goto` back to that index is the caller's to follow. */
export function executeList(m: Machine, statements: readonly ast.Statement[], from = -1): void {
  const labelled: number[] = [];
  for (let index = Math.max(from, 0); index < statements.length; index++) {
    const statement = statements[index]!;
    if (statement.kind === 'LabeledStmt') {
      if (index > from) labelled.push(index);
      for (const label of labelsOf(statement)) m.arrive(label);
    }
    if (m.alive) execute(m, statement);
  }
  for (const index of labelled.reverse()) {
    const statement = statements[index] as ast.LabeledStmt;
    const labels = labelsOf(statement);
    if (!labels.some((label) => m.frame.parked.has(label))) continue;
    const goBack = (): void => {
      m.park(statement);
      for (const label of labels) m.arrive(label);
    };
    goBack();
    runLoop(m, statement, true, () => {
      executeList(m, statements, index);
      goBack();
      return true;
    });
    m.arrive(statement);
  }
}

function labelsOf({ label, statement }: ast.LabeledStmt): string[] {
  return [`goto ${label.name}`, ...(statement?.kind === 'LabeledStmt' ? labelsOf(statement) : [])];
}

export function execute(m: Machine, node: ast.Statement | undefined, label?: string): void {
  if (!node || !m.alive) return;
  if (m.frame.isExternal) m.budget.outsideWork++;
  else m.budget.work++;
  switch (node.kind) {
    case 'ExpressionStmt':
      return void evaluate(m, node.expression);
    case 'ShortVarDecl':
      return define(m, node.names, node.values);
    case 'VarDecl':
      return node.specs.forEach((spec) => define(m, spec.names, spec.values));
    case 'Assignment':
      if (node.operator) return update(m, node.targets[0]!, node.operator, node.values[0]);
      return assign(m, node.targets, (typeAt) =>
        evaluateInto(m, node.values, node.targets.length, typeAt),
      );
    case 'IncDecStmt':
      return update(m, node.operand, node.operator === '++' ? '+' : '-', undefined);
    case 'SendStmt':
      return synchronise(m, node, evaluateSend(m, node));
    case 'ReturnStmt':
      return executeReturn(m, node);
    case 'BranchStmt':
      return executeBranch(m, node);
    case 'Block':
      return executeList(m, node.statements);
    case 'IfStmt':
      return executeIf(m, node);
    case 'LabeledStmt':
      return execute(m, node.statement, node.label.name);
    case 'DeferStmt':
      return executeDefer(m, node);
    case 'GoStmt':
      return spawn(m, prepareCall(m, node.call, true));
    case 'BadStmt':
      return executeUnreadable(m);
    case 'ConstDecl':
    case 'TypeDecl':
      return;
    default:
      return executeBreakable(m, node, label);
  }
}

type Breakable = ast.ForStmt | ast.RangeStmt | ast.SwitchStmt | ast.TypeSwitchStmt | ast.SelectStmt;

function executeBreakable(m: Machine, node: Breakable, label: string | undefined): void {
  m.frame.enclosing.push({ statement: node, label });
  if (node.kind === 'ForStmt') executeFor(m, node);
  else if (node.kind === 'RangeStmt') executeRange(m, node);
  else if (node.kind === 'SwitchStmt') executeSwitch(m, node);
  else if (node.kind === 'TypeSwitchStmt') executeTypeSwitch(m, node);
  else executeSelect(m, node);
  m.frame.enclosing.pop();
  m.arrive(node);
}

/** `break` goes to the statement, and `continue` to its body. */
function executeBranch(m: Machine, { keyword, label }: ast.BranchStmt): void {
  if (keyword === 'fallthrough') return;
  if (keyword === 'goto') return m.park(`goto ${label?.name}`);
  const target = m.frame.enclosing.findLast((each) =>
    label ? each.label === label.name : keyword === 'break' || 'body' in each.statement,
  )?.statement;
  if (target) m.park(keyword === 'continue' && 'body' in target ? target.body : target);
}

function executeIf(m: Machine, node: ast.IfStmt): void {
  for (const { init, condition, body } of node.branches) {
    execute(m, init);
    if (!m.alive) break;
    const answer = truthOf(evaluate(m, condition));
    if (answer === false || !m.alive) continue;
    const other = answer ? undefined : m.split(condition, 'if %s', 'unless %s');
    if (other) assume(m, condition, true);
    executeList(m, body.statements);
    if (!other) return m.arrive(node);
    m.park(node);
    m.resume(other);
    assume(m, condition, false);
  }
  execute(m, node.otherwise);
  m.arrive(node);
}

function executeReturn(m: Machine, node: ast.ReturnStmt): void {
  const { results, resultTypes } = m.frame;
  if (node.results.length > 0) {
    const values = evaluateInto(m, node.results, results.length, (index) => resultTypes[index]);
    results.forEach((obj, index) => {
      if (m.frame.hasNamedResults) m.state.store(pointer(obj), values[index]!);
      else m.state.define(obj, values[index]!);
    });
  }
  m.park(RETURN);
}

/** Text that did not parse may do anything, leaving the function included. */
function executeUnreadable(m: Machine): void {
  for (const [variable, obj] of m.frame.variables) {
    m.state.lose(pointer(obj));
    if (obj.initial) declare(m, variable, UNKNOWN, true);
  }
  m.state.leak();
  m.state.havoc();
  m.flows++;
}

/** The channel; what is sent may turn up anywhere. */
export function evaluateSend(m: Machine, node: ast.SendStmt): Value {
  const shape = coreType(m.typeOf(node.channel));
  const element = shape.kind === 'channel' ? shape.element : undefined;
  const [channel, value] = evaluateAll(m, [node.channel, node.value], (at) =>
    at ? element : undefined,
  );
  m.state.lose(value!);
  return channel!;
}

function define(m: Machine, names: readonly ast.Identifier[], nodes: readonly ast.Expr[]): void {
  const typeAt = (index: number): Type | undefined => {
    const entity = m.frame.facts.entityOf(names[index]!);
    return entity?.kind === 'variable' ? m.resolve(entity.type) : undefined;
  };
  const values =
    nodes.length > 0
      ? evaluateInto(m, nodes, names.length, typeAt)
      : names.map((_, index) => (typeAt(index) ? zeroOf(typeAt(index)!) : UNKNOWN));
  names.forEach((name, index) => bindName(m, name, values[index]!));
}

/** Declares the name, unless `:=` only reuses it. */
export function bindName(m: Machine, name: ast.Identifier, value: Value): void {
  const entity = m.frame.facts.entityOf(name);
  if (entity?.kind !== 'variable') return;
  if (entity.identifier === name) declare(m, entity, value);
  else m.state.store(addressOf(m, name), value);
}

interface Destination {
  load(): Value;
  store(value: Value): void;
}

function isBlank(node: ast.Expr): boolean {
  return node.kind === 'Identifier' && node.name === '_';
}

function destinationOf(m: Machine, target: ast.Expr): Destination {
  const node = unparen(target);
  if (isBlank(node)) return { load: () => UNKNOWN, store: () => undefined };
  const shape = node.kind === 'IndexExpr' ? coreType(m.typeOf(node.operand)) : undefined;
  if (node.kind === 'IndexExpr' && shape?.kind === 'map') {
    const [map, key] = evaluateAll(m, [node.operand, node.indices[0]!], (at) =>
      at ? shape.key : undefined,
    );
    return {
      load: () => mapLookup(m, shape, map!, key!)[0],
      store: (value) => mapStore(m, node, shape, map!, key!, value),
    };
  }
  const address = addressOf(m, node);
  return {
    load: () => m.state.load(address),
    store: (value) =>
      m.state.store(address, value, address.kind !== 'pointer' && isData(m.typeOf(node))),
  };
}

/** As the compiler does, this reads the variables in a target only after the calls on the right. */
export function assign(
  m: Machine,
  targets: readonly ast.Expr[],
  valuesFor: (typeAt: (index: number) => Type | undefined) => readonly Value[],
): void {
  const early = targets.map((target) =>
    isPlainRead(target) ? undefined : destinationOf(m, target),
  );
  const values = valuesFor((index) =>
    isBlank(targets[index]!) ? undefined : m.typeOf(targets[index]!),
  );
  const destinations = targets.map((target, index) => early[index] ?? destinationOf(m, target));
  destinations.forEach((destination, index) => destination.store(values[index]!));
}

/** Assigns values of known types that no expression stands for. */
export function assignValues(
  m: Machine,
  targets: readonly ast.Expr[],
  values: readonly (readonly [Value, Type])[],
): void {
  assign(m, targets, (typeAt) =>
    targets.map((_, index) => {
      const [value, type] = values[index] ?? [UNKNOWN];
      const to = typeAt(index);
      return type && to ? assigned(m.state, value, type, to) : value;
    }),
  );
}

function update(
  m: Machine,
  target: ast.Expr,
  operator: ast.ArithmeticOperator,
  operand: ast.Expr | undefined,
): void {
  const early = isPlainRead(target) ? undefined : destinationOf(m, target);
  const right = operand ? evaluate(m, operand) : scalar(1n);
  const destination = early ?? destinationOf(m, target);
  destination.store(operate(m, target, operator, destination.load(), right, m.typeOf(target)));
}
