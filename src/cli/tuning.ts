/** V8's defaults suit a server that runs for days; a command is over in a second or two. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** The declarations of the standard library take half of this. */
const LARGE_HEAP_BYTES = 64 << 20;

let keepsYoungSmall = false;

/** With full inlining, the optimising compiler takes more processor time than it wins back. */
export function tuneForShortRun(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}

/** Keeps the young generation small, which costs nothing where most of what is made stays. */
export function tuneForLittleGarbage(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  keepsYoungSmall = true;
}

/**
 * Undoes `tuneForLittleGarbage` once a project proves large. Each young collection also visits
 * every page of the old heap, so many small ones would take quadratic time.
 */
export function tuneForHeapSize(): void {
  if (!keepsYoungSmall || getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) return;
  setFlagsFromString('--semi-space-growth-factor=2');
  keepsYoungSmall = false;
}
