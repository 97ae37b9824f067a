import { create } from 'zustand';
import type { Flip } from '../../src/api/queries/what-if.ts';
import { useApp } from '../state/index.ts';

interface WhatIfState {
  flips: Flip[];
  /** The overlays that the engine was last given, as JSON. */
  laid: string;
}

const INITIAL: WhatIfState = { flips: [], laid: '{}' };

export const useWhatIf = create<WhatIfState>(() => INITIAL);

useApp.subscribe(({ project }, before) => {
  if (project?.id !== before.project?.id) useWhatIf.setState(INITIAL);
});

export function isSameFlip(a: Flip, b: Flip): boolean {
  return a.type === b.type && a.member === b.member;
}

/** Flips a receiver or an embedding in memory, or flips it back. */
export function toggleFlip({ type, member }: Flip): void {
  const flip = { type, member };
  useWhatIf.setState(({ flips }) => {
    const others = flips.filter((each) => !isSameFlip(each, flip));
    return { flips: others.length < flips.length ? others : [...flips, flip] };
  });
}

export function clearFlips(): void {
  useWhatIf.setState({ flips: [] });
}
