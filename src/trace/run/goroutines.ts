import type * as ast from '../../syntax/ast.ts';
import { NIL, UNKNOWN, type Value } from '../memory/values.ts';
import { perform, type Call } from './calls.ts';
import { PANIC, type Machine } from './machine.ts';

/**
 * Follows a goroutine at once, on a lane and a copy of memory of its own. The two sides never see
 * each other's writes: what one writes of the memory that they share is unknown to the other.
 */
export function spawn(m: Machine, call: Call): void {
  if (!m.alive) return;
  m.state.share([call.callee, ...call.args, ...m.globals.sharedAddresses(m)]);
  const { frame, flows, ending, condition, spawnedAt } = m;
  const { parked } = frame;
  const before = m.state.copy();
  frame.parked = new Map();
  m.ending = undefined;
  m.spawnedAt ??= m.clock;
  m.withContext({ lane: ++m.lanes, recovering: false }, () =>
    perform(m, { ...call, spawned: true }),
  );

  const { kind } = (m.ending as Machine['ending']) ?? {};
  const mayEndProgram = kind === 'exits' || (kind === 'panics' && frame.parked.has(PANIC));
  const { leaked } = m.state;
  frame.parked = parked;
  m.spawnedAt = spawnedAt;
  m.resume({ state: before, condition });
  if (leaked) m.state.leak();
  m.flows = mayEndProgram ? flows + 1 : flows;
  m.ending = ending;
}

/** A channel operation: from here on, what other goroutines did shows. */
export function synchronise(m: Machine, node: ast.Node, channel: Value = UNKNOWN): void {
  if (channel === NIL) return m.end('blocks', m.siteOf(node), 'a nil channel blocks for ever');
  m.state.havoc();
  // Nothing says that a goroutine is ever woken before the program ends.
  if (m.context.lane === 0) m.waits++;
  else if (m.alive) m.flows++;
}
