/** Comments are not in the tree; these read them from the text when they are wanted. */
import type { Span } from './ast.ts';
import { lineEnd, lineStart } from './lexemes.ts';
import { Scanner } from './scanner.ts';

export interface Comment extends Span {
  /** With its `//` or its delimiters. */
  readonly text: string;
}

/** Adds the comments in a stretch of text that holds no token. */
function collectBetween(text: string, from: number, to: number, comments: Comment[]): void {
  for (let start = from; start < to; start++) {
    if (text[start] !== '/') continue;
    const end = text[start + 1] === '/' ? lineEnd(text, start) : text.indexOf('*/', start + 2) + 2;
    comments.push({ start, end, text: text.slice(start, end).trimEnd() });
    start = end - 1;
  }
}

export function allComments(text: string): Comment[] {
  const comments: Comment[] = [];
  const scanner = new Scanner(text);
  do {
    scanner.next();
    collectBetween(text, scanner.previousEnd, scanner.start, comments);
  } while (scanner.token !== 'end');
  return comments;
}

/** What can be learnt of a file without parsing it. */
export interface FileHeader {
  /** The comments above the package clause. */
  readonly comments: readonly Comment[];
  /** Where the package clause, or whatever is there instead, starts. */
  readonly clauseStart: number;
  readonly packageName: string | undefined;
}

export function readHeader(text: string): FileHeader {
  const comments: Comment[] = [];
  const scanner = new Scanner(text);
  scanner.next();
  const { start: clauseStart, token: first } = scanner;
  collectBetween(text, 0, clauseStart, comments);
  scanner.next();
  const hasName = first === 'package' && scanner.token === 'identifier';
  return { comments, clauseStart, packageName: hasName ? scanner.value : undefined };
}

const DIRECTIVE = /^\/\/(?:line |extern |export |[a-z\d]+:[a-z\d])/;

/** The words of the comment that ends on the line above `offset`'s, without markers and directives. */
export function docCommentAbove(text: string, offset: number): string {
  const lines: string[] = [];
  for (let end = lineStart(text, offset) - 1; end > 0; end = lineStart(text, end) - 1) {
    const line = text.slice(lineStart(text, end), end).trim();
    if (line.startsWith('//')) {
      if (!DIRECTIVE.test(line)) lines.push(line.replace(/^\/\/ ?/, ''));
      continue;
    }
    if (lines.length === 0 && line.endsWith('*/')) {
      const open = text.lastIndexOf('/*', end);
      const standsAlone = open >= 0 && text.slice(lineStart(text, open), open).trim() === '';
      const content = text.slice(open + 2, text.lastIndexOf('*/', end));
      if (standsAlone) return content.replaceAll('\r', '').trim();
    }
    break;
  }
  return lines.reverse().join('\n').trim();
}
