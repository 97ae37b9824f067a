import type * as ast from '../../syntax/ast.ts';
import { anyType } from '../../types/index.ts';
import { zeroOf } from '../memory/shapes.ts';
import {
  FALSE,
  isNil,
  NIL,
  optionsOf,
  TRUE,
  truthOf,
  UNKNOWN,
  withoutNil,
  type Obj,
  type Value,
} from '../memory/values.ts';
import { perform, prepareCall, type Call } from './calls.ts';
import { repeat } from './loops.ts';
import { PANIC, RETURN, type Frame, type Machine } from './machine.ts';

export interface Deferred {
  readonly frame: Frame;
  readonly node: ast.DeferStmt;
  readonly call: Call;
  /** Holds whether this path came by the statement; absent if it lies in a loop that is shown once. */
  readonly armed: Obj | undefined;
  readonly mayRecover: boolean;
}

/** Unwinds like a panic, but cannot be recovered. */
export const GOEXIT: Value = { kind: 'native', run: () => UNKNOWN, holds: [] };

export function executeDefer(m: Machine, node: ast.DeferStmt): void {
  const call = prepareCall(m, node.call, true);
  if (!m.alive) return;
  const armed = m.context.repeating ? undefined : m.newObject(anyType, node, FALSE);
  if (armed) m.state.define(armed, TRUE);
  else for (const value of [call.callee, ...call.args]) m.state.lose(value);
  const mayRecover = optionsOf(call.callee).some(callsRecover);
  m.deferred.push({ frame: m.frame, node, call, armed, mayRecover });
  if (mayRecover) m.context = { ...m.context, recovering: true };
}

function callsRecover(callee: Value): boolean {
  const isDeclared = callee.kind === 'function' || callee.kind === 'bound';
  const file = isDeclared
    ? callee.func.file
    : callee.kind === 'closure'
      ? callee.facts.file
      : undefined;
  const node = isDeclared
    ? callee.func.declaration
    : callee.kind === 'closure'
      ? callee.node
      : undefined;
  return node !== undefined && /\brecover\s*\(/.test(file?.text.slice(node.start, node.end) ?? '');
}

/** Runs the function's deferred calls, once for the paths that return and those that panic. */
export function runDeferred(m: Machine, callerRecovers: boolean): void {
  const { frame } = m;
  const waiting = m.deferred.filter((each) => each.frame === frame);
  if (waiting.length === 0) return;
  m.deferred = m.deferred.filter((each) => each.frame !== frame);
  const pending = m.newObject(anyType, frame, NIL);
  const gather = (): void => {
    m.park(RETURN);
    m.arrive(PANIC);
    if (m.alive) {
      m.state.define(pending, withoutNil(m.state.read(m.panicValue)));
      m.state.define(m.panicValue, UNKNOWN);
      for (const obj of frame.results) if (!m.state.has(obj)) m.state.define(obj, zeroOf(obj.type));
    }
    m.arrive(RETURN);
  };

  gather();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, armed, call } = next;
    m.context = {
      ...m.context,
      recovering: callerRecovers || waiting.some((each) => each.mayRecover),
    };
    const run = (): void => void perform(m, { ...call, recovers: pending });
    if (armed) m.when(truthOf(m.state.read(armed)), run, node, 'if “%s” was reached');
    else repeat(m, node, run);
    gather();
  }
  const unwinding = m.state.read(pending);
  m.state.define(pending, NIL);
  const isOver = isNil(unwinding);
  m.when(isOver === undefined ? undefined : !isOver, () => {
    m.state.define(m.panicValue, withoutNil(unwinding));
    m.park(PANIC);
  });
}

export function recover(m: Machine): Value {
  const { recovers } = m.frame;
  if (!recovers || !m.alive) return NIL;
  const options = optionsOf(m.state.read(recovers));
  m.state.define(recovers, m.state.either(options.map((each) => (each === GOEXIT ? each : NIL))));
  const value = m.state.either(options.map((each) => (each === GOEXIT ? NIL : each)));
  if (value !== NIL) markRecovered(m);
  return value;
}

/** Marks the panics that arose below the function whose deferred call is running. */
export function markRecovered(m: Machine, within = m.record.parent): void {
  m.panics = m.panics.filter((record) => {
    let above = record.parent;
    while (above && above !== within) above = above.parent;
    if (above) record.panic!.recovered = true;
    return !above;
  });
}
