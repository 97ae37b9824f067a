/** V8's defaults suit a server that runs for days; a command is over in a second or two. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** The declarations of the standard library take two thirds of this. */
const LARGE_HEAP_BYTES = 40 << 20;

/** Each flag with its undoing. V8 reads these at every use, so they are safe to change as it runs. */
const FRUGAL_FLAGS: (readonly [set: string, undo: string])[] = [
  // A small young generation costs nothing where most of what is made stays, and needs no helpers.
  ['--semi-space-growth-factor=1', '--semi-space-growth-factor=2'],
  ['--no-parallel-scavenge', '--parallel-scavenge'],
  // Optimising only the hottest code, and plainly, keeps the compiler's own memory small.
  ['--no-turbo-loop-peeling', '--turbo-loop-peeling'],
  ['--max-inlined-bytecode-size=40', '--max-inlined-bytecode-size=460'],
];
// Node 20's. Later versions have no such flag, and would complain.
const HAS_INTERRUPT_BUDGET = process.versions.v8.startsWith('11.3.');
if (HAS_INTERRUPT_BUDGET) {
  FRUGAL_FLAGS.push(['--interrupt-budget=350000', '--interrupt-budget=67584']);
}

let isFrugal = false;

/** With full inlining, the optimising compiler takes more processor time than it wins back. */
export function tuneForShortRun(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}

/** The interpreter has many warm functions and no hot loop, so compiling each plainly wins. */
export function tuneForTracing(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--no-turbo-loop-peeling');
  if (HAS_INTERRUPT_BUDGET) setFlagsFromString('--interrupt-budget=200000');
  // Its values die young, so the young generation may as well reach its full size at once.
  setFlagsFromString('--semi-space-growth-factor=16');
}

/** For a command that reads only declarations. */
export function tuneForDeclarations(): void {
  for (const [set] of FRUGAL_FLAGS) setFlagsFromString(set);
  isFrugal = true;
}

/**
 * Undoes `tuneForDeclarations` once a project proves large. Each young collection also visits
 * every page of the old heap, so many small ones would take quadratic time.
 */
export function tuneForHeapSize(): void {
  if (!isFrugal || getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) return;
  for (const [, undo] of FRUGAL_FLAGS) setFlagsFromString(undo);
  isFrugal = false;
}
