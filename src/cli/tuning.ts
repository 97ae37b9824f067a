/** V8's defaults suit a server that runs for days; a command is over in a second or two. */
import { setFlagsFromString } from 'node:v8';

/** With full inlining, the optimising compiler takes more processor time than it wins back. */
export function tuneForShortRun(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}

/** Keeps the young generation small, which costs nothing where most of what is made stays. */
export function tuneForLittleGarbage(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}
