import { createStore, useStore, type StoreApi } from 'zustand';
import { useTurns } from './turns.ts';

type Hook<State> = <Part = State>(selector?: (state: State) => Part) => Part;

/** Called as a hook, it waits for the diagram's turn to end. Its methods, and `useNow`, never wait. */
export type PacedStore<State> = StoreApi<State> & Hook<State> & { useNow: Hook<State> };

export function createPacedStore<State extends object>(initial: State): PacedStore<State> {
  const current = createStore<State>(() => initial);
  const shown = createStore<State>(() => initial);
  function catchUp(): void {
    if (!useTurns.getState().hold) shown.setState(current.getState(), true);
  }
  current.subscribe(catchUp);
  useTurns.subscribe(catchUp);
  const useShown: Hook<State> = (selector) => useStore(shown, selector!);
  const useNow: Hook<State> = (selector) => useStore(current, selector!);
  return Object.assign(useShown, current, { useNow });
}
