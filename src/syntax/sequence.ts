import { ABANDON, type Cursor, trimmed } from './cursor.ts';

/** One of the grammar's semicolon-separated lists: statements, fields, interface elements, specs. */
export interface Sequence<T> {
  readonly closer: '}' | ')';
  /** `case` and `default` end it too. */
  readonly isClause: boolean;
  readonly parseItem: (cursor: Cursor) => T;
  /** What stands for an item that did not parse. */
  readonly broken: (start: number, end: number) => T | undefined;
}

function atEnd<T>(cursor: Cursor, sequence: Sequence<T>): boolean {
  const { token } = cursor;
  if (token === sequence.closer || token === 'end') return true;
  return sequence.isClause && (token === 'case' || token === 'default');
}

/** Parses up to the closer, which it leaves. A broken item costs only itself if the cursor recovers. */
export function parseSequence<T>(cursor: Cursor, sequence: Sequence<T>): readonly T[] {
  const items: T[] = [];
  const { depth, header } = cursor;
  while (!atEnd(cursor, sequence)) {
    if (cursor.eat(';')) continue;
    const { start, deepest } = cursor;
    try {
      cursor.header = 'none';
      const item = sequence.parseItem(cursor);
      if (!cursor.eat(';') && !atEnd(cursor, sequence)) cursor.failExpecting('the end of the line');
      items.push(item);
    } catch (error) {
      if (error !== ABANDON || !cursor.recovers) throw error;
      cursor.depth = depth;
      cursor.deepest = deepest;
      skipBrokenItem(cursor, start, sequence.closer);
      const placeholder = sequence.broken(start, cursor.previousEnd);
      if (placeholder) items.push(placeholder);
    }
  }
  cursor.header = header;
  return trimmed(items);
}

/** Moves to the first semicolon after the error that is outside the item's own braces. */
function skipBrokenItem(cursor: Cursor, start: number, closer: '}' | ')'): void {
  const failedAt = cursor.start;
  let braces = 0;
  let parens = 0;
  for (cursor.seek(start); !cursor.at('end'); cursor.next()) {
    const { token } = cursor;
    const mayStop = braces <= 0 && cursor.start >= failedAt && cursor.start > start;
    if (mayStop && (token === ';' || (token === closer && (closer === '}' || parens <= 0)))) return;
    if (token === '{') braces++;
    else if (token === '}') braces--;
    else if (token === '(') parens++;
    else if (token === ')') parens--;
  }
}

/** Takes the closer. Where it is missing, a cursor that recovers keeps what came before. */
export function close(cursor: Cursor, closer: '}' | ')', open: number): void {
  if (cursor.eat(closer)) return;
  if (!cursor.at('end') || !cursor.recovers) cursor.failExpecting(`'${closer}'`);
  cursor.report(`this '${cursor.text[open]}' is never closed`, open);
}
