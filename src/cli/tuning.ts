/** V8's defaults suit a server that runs for days; a command is over in a second or two. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** The declarations of the standard library take a third of this. */
const LARGE_HEAP_BYTES = 64 << 20;

let keepsYoungSmall = false;

/** With full inlining, the optimising compiler takes more processor time than it wins back. */
export function tuneForShortRun(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}

/** For a command that reads only declarations, and so is over before much tuning by V8 could pay. */
export function tuneForDeclarations(): void {
  // A small young generation costs nothing where most of what is made stays, and needs no helpers.
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--no-parallel-scavenge');
  // Optimising only the hottest code, and plainly, keeps the compiler's own memory small.
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--max-inlined-bytecode-size=40');
  // Later versions have no such flag, and would complain.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=350000');
  keepsYoungSmall = true;
}

/**
 * Lets the young generation grow once a project proves large. Each young collection also visits
 * every page of the old heap, so many small ones would take quadratic time.
 */
export function tuneForHeapSize(): void {
  if (!keepsYoungSmall || getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) return;
  setFlagsFromString('--semi-space-growth-factor=2');
  setFlagsFromString('--parallel-scavenge');
  keepsYoungSmall = false;
}
