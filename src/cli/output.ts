import { fstatSync, writeSync } from 'node:fs';
import { UserError } from '../workspace/user-error.ts';
import { tuneForHeapSize } from './tuning.ts';

const STANDARD_OUTPUT = 1;

/** Large enough to make few system calls, small enough not to hold a whole document twice. */
const CHUNK_LENGTH = 1 << 15;

export function writeLines(lines: Iterable<string>, clean?: (text: string) => string): void {
  let chunk = '';
  const flush = (): void => {
    write(clean ? clean(chunk) : chunk);
    chunk = '';
    // Making the lines may have loaded dependencies.
    tuneForHeapSize();
  };
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length >= CHUNK_LENGTH) flush();
  }
  flush();
}

/** Waits for the reader. Node's own stream would queue in memory all that a pipe cannot take. */
export function write(text: string): void {
  // A Windows console takes UTF-16, which only the stream knows.
  if (process.platform === 'win32' && fstatSync(STANDARD_OUTPUT).isCharacterDevice()) {
    process.stdout.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(STANDARD_OUTPUT, bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // A reader such as `head` may stop early; that is no failure.
      if (code === 'EPIPE' || code === 'EOF') return;
      if (code !== 'EAGAIN') throw new UserError(`Could not write the output: ${message}`);
      pause();
    }
  }
}

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** Control characters in Go source or in file names must not steer the user's terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
