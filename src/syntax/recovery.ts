/** Where to pick up after text that does not parse. */
import type { SyntaxProblem } from './ast.ts';
import { lineEnd, lineStart } from './lexemes.ts';
import { Scanner } from './scanner.ts';

const DECLARATION_LINE = /\n([ \t]*)(?:func|type|var|const|import)[ \t(]/g;
const LONGEST_INDENT = 64;

function indentBefore(text: string, offset: number): number {
  const before = text.slice(Math.max(0, offset - LONGEST_INDENT), offset);
  return /^[ \t]*/.exec(before.slice(lineStart(before, before.length)))![0].length;
}

/**
 * Finds where the declaration after a broken one starts. Brackets cannot be trusted then, so
 * layout decides: it is the next line that opens with a declaration's keyword and is indented no
 * deeper than the broken one.
 */
export class DeclarationFinder {
  readonly #text: string;
  /** False if a stray backtick or comment opener makes code look like the inside of one. */
  readonly #trustsTokens: boolean;

  constructor(text: string) {
    this.#text = text;
    const scanner = new Scanner(text);
    let trustsTokens = true;
    for (scanner.seek(0); trustsTokens && scanner.token !== 'end'; scanner.next()) {
      const isUnclosed = text[scanner.start] === '`' || text.startsWith('/*', scanner.start);
      if (scanner.token === 'illegal' && isUnclosed) trustsTokens = false;
    }
    this.#trustsTokens = trustsTokens;
  }

  after(brokenStart: number): number {
    const text = this.#text;
    const indent = indentBefore(text, brokenStart);
    const scanner = new Scanner(text);
    if (this.#trustsTokens) scanner.seek(brokenStart);
    DECLARATION_LINE.lastIndex = brokenStart;
    for (let line; (line = DECLARATION_LINE.exec(text));) {
      if (line[1]!.length > indent) continue;
      const keyword = line.index + 1 + line[1]!.length;
      if (!this.#trustsTokens) return keyword;
      while (scanner.start < keyword) scanner.next();
      if (scanner.start === keyword) return keyword;
    }
    return text.length;
  }
}

export const CONFLICT_MARKER = '<<<<<<<';

/** Blanks out conflict markers and all but the first side of each conflict. Offsets stay put. */
export function keepFirstSides(text: string): { text: string; conflicts: SyntaxProblem[] } {
  const conflicts: SyntaxProblem[] = [];
  const lines: string[] = [];
  let side: 'outside' | 'first' | 'other' = 'outside';
  for (let offset = 0; offset <= text.length; offset = lineEnd(text, offset) + 1) {
    const line = text.slice(offset, lineEnd(text, offset));
    const marker = /^(?:<{7}|\|{7}|={7}|>{7})(?:\s|$)/.test(line) ? line[0] : undefined;
    const isDropped = side === 'other' || marker === '<' || (side === 'first' && marker);
    lines.push(isDropped ? ' '.repeat(line.length) : line);
    if (marker === '<') {
      conflicts.push({ offset, message: 'unresolved merge conflict; its first side is shown' });
      side = 'first';
    } else if (marker && side !== 'outside') {
      side = marker === '>' ? 'outside' : 'other';
    }
  }
  return { text: lines.join('\n'), conflicts };
}
