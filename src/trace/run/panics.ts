import type * as ast from '../../syntax/ast.ts';
import type { State } from '../memory/state.ts';
import { isNil, NON_NIL, withoutNil, type Value } from '../memory/values.ts';
import { PANIC, type Machine } from './machine.ts';
import type { Site } from './records.ts';

export const NIL_DEREFERENCE = 'runtime error: invalid memory address or nil pointer dereference';

export function panic(m: Machine, site: Site, message: string, value: Value = NON_NIL): void {
  if (!m.alive) return;
  // Libraries guard against misuse all the time; like a bad index, that is assumed not to happen.
  const isGuard = m.frame.isExternal && m.flows > m.context.flowsOutside;
  m.risks++;
  if (isGuard && !m.context.recovering) return m.retire();
  m.ending = { kind: 'panics', site, message };
  m.state.define(m.panicValue, value);
  m.park(PANIC);
}

export function runtimeError(m: Machine, node: ast.Node, message: string): void {
  panic(m, m.siteOf(node), `runtime error: ${message}`);
}

/** An operation on unknown values. Its panic is followed only if the program may go on after it. */
export function mayPanic(m: Machine): void {
  m.risks++;
  if (!m.context.recovering || !m.alive) return;
  if (m.frame.riskedAt === m.state.version && m.frame.parked.has(PANIC)) return;
  const other = m.split();
  m.state.define(m.panicValue, NON_NIL);
  m.park(PANIC);
  m.resume(other);
  m.frame.riskedAt = m.state.version;
}

/** Something may have panicked at any time since `earlier`. */
export function mayPanicSince(m: Machine, earlier: State): void {
  if (!m.alive) return;
  earlier.define(m.panicValue, NON_NIL);
  m.flows++;
  m.send({ state: earlier, condition: m.condition }, PANIC);
  mayPanic(m);
}

/** The pointer, on the path where following it does not panic. */
export function checked(m: Machine, address: Value, node: ast.Node): Value {
  const answer = isNil(address);
  if (answer) panic(m, m.siteOf(node), NIL_DEREFERENCE);
  else if (answer === undefined) mayPanic(m);
  return withoutNil(address);
}
