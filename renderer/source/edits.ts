/** Following a file from one text to the next, when all that is known is both texts. */

export interface Change {
  from: number;
  to: number;
  insert: string;
}

/** The one stretch that differs. Replacing only that keeps an editor's scroll position and marks. */
export function smallestChange(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** The number that a line has after an edit: the nearest line with its text, or else its old number. */
export function movedLine(before: string, after: string, line: number): number {
  const [old, now] = [before.split('\n'), after.split('\n')];
  if (line > old.length) return line;
  const growth = now.length - old.length;
  const isBelowEdit = old.slice(line - 1).every((text, at) => text === now[line - 1 + at + growth]);
  if (isBelowEdit) return line + growth;
  const alike = now.flatMap((text, at) => (text === old[line - 1] ? [at + 1] : []));
  return alike.toSorted((a, b) => Math.abs(a - line) - Math.abs(b - line))[0] ?? line;
}

/** Whether `after` looks read in the middle of a slow save: it stops before it gets to the line. */
export function isPartial(before: string, after: string, line: number): boolean {
  const now = after.split('\n');
  return now.length <= line && !now.includes(before.split('\n')[line - 1] ?? '');
}
