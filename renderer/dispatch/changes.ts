/** The ways in which the Dispatch view changes its own options. */
import type { DispatchOptions, Side } from '../../src/diagram/dispatch/options.ts';
import { navigate, setView, useApp } from '../state/index.ts';

function current(): DispatchOptions {
  return useApp.getState().view.dispatch;
}

/** Without a history entry. */
export function adjust(change: Partial<DispatchOptions>): void {
  setView({ dispatch: { ...current(), ...change } });
}

/** With one, so that Back undoes it. */
export function revise(change: Partial<DispatchOptions>): void {
  navigate({ dispatch: { ...current(), ...change } });
}

/** Draws other sides, keeping pins and folds, which name their steps by call site. */
export function showSides([side, other]: Side[]): void {
  const { entry, receiver, call } = side ?? {};
  const start = { entry, receiver, step: undefined, lostField: undefined };
  revise(
    side && other
      ? { ...start, call: undefined, compare: [side, other] }
      : { ...start, call, compare: undefined },
  );
}

export function unfold(key: string): void {
  const { unfolded, folded } = current();
  adjust({ unfolded: [...without(unfolded, key), key], folded: without(folded, key) });
}

export function fold(key: string): void {
  const { unfolded, folded } = current();
  adjust({ unfolded: without(unfolded, key), folded: [...without(folded, key), key] });
}

function without(keys: string[], key: string): string[] {
  return keys.filter((other) => other !== key);
}
