/** Large enough to make few system calls, small enough not to hold a whole document twice. */
const CHUNK_LENGTH = 1 << 16;

export function writeLines(lines: Iterable<string>, clean?: (text: string) => string): void {
  let chunk = '';
  const flush = (): void => {
    process.stdout.write(clean ? clean(chunk) : chunk);
    chunk = '';
  };
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length >= CHUNK_LENGTH) flush();
  }
  flush();
}

/** Control characters in Go source or in file names must not steer the user's terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
