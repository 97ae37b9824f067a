/** Pins and budgets. They change the trace, and with it what would open by default. */
import type { DispatchOptions } from '../../src/diagram/dispatch/options.ts';
import { keysKeepingOpen } from '../../src/diagram/dispatch/outline.ts';
import { useApp } from '../state/index.ts';
import { revise } from './changes.ts';
import { usePlayer } from './player-state.ts';

/** Keeps open all that is open now, and opens the calls that the assumption is about. */
function assume(key: string, change: (options: DispatchOptions) => Partial<DispatchOptions>): void {
  const options = useApp.getState().view.dispatch;
  const calls = Object.values(usePlayer.getState().board?.calls ?? {});
  const concerned = calls.filter(
    ({ step }) => step.unknown?.pin === key || step.cut?.resume === key,
  );
  const open = [
    ...options.unfolded,
    ...keysKeepingOpen(calls),
    ...concerned.map(({ step }) => step.key),
  ];
  revise({ ...change(options), unfolded: [...new Set(open)] });
}

export function pin(key: string, type: string): void {
  assume(key, ({ pins }) => ({ pins: { ...pins, [key]: type } }));
}

export function unpin(key: string): void {
  assume(key, ({ pins }) => ({
    pins: Object.fromEntries(Object.entries(pins).filter(([other]) => other !== key)),
  }));
}

export function goOn(key: string): void {
  assume(key, ({ resume }) => ({ resume: [...new Set([...resume, key])] }));
}
