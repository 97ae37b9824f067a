import { useEffect, useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';
import type { ActionId } from './table.ts';

type Effect = () => void;

/** The effects that mounted components supply. The last one supplied for an action is the one run. */
export const useEffects = create<Partial<Record<ActionId, readonly Effect[]>>>(() => ({}));

/** Supplies what an action does, while the component is mounted and `enabled`. */
export function useAction(id: ActionId, run: () => unknown, enabled: boolean = true): void {
  const latest = useRef(run);
  useLayoutEffect(() => {
    latest.current = run;
  });
  useEffect(() => {
    if (!enabled) return undefined;
    const effect: Effect = () => void latest.current();
    useEffects.setState((all) => ({ [id]: [...(all[id] ?? []), effect] }));
    return () => useEffects.setState((all) => ({ [id]: all[id]?.filter((e) => e !== effect) }));
  }, [id, enabled]);
}

export function useIsAvailable(id: ActionId): boolean {
  return useEffects((all) => Boolean(all[id]?.length));
}

/** Runs an action and says whether it was available. */
export function runAction(id: ActionId): boolean {
  const effect = useEffects.getState()[id]?.at(-1);
  effect?.();
  return effect !== undefined;
}
