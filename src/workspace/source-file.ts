import type { Span, SyntaxProblem, SyntaxTree } from '../syntax/ast.ts';
import { allComments, type Comment, docCommentAbove, readHeader } from '../syntax/comments.ts';
import { lineEnd } from '../syntax/lexemes.ts';
import { parseFile } from '../syntax/parser.ts';
import { type Constraint, constraintOf, leastGoVersion } from './constraints.ts';
import type { DecodedText } from './decode.ts';
import type { LineColumn, Problem, SourceFile } from './model.ts';
import type { FileProblem } from './reader.ts';

/** `//go:build go1.N` cannot take a file below this version, the first in which it had that effect. */
const FIRST_PER_FILE_VERSION = 21;

/** How far apart, in characters, the byte counts of a long line are remembered. */
const BYTE_COUNT_STEP = 1024;

function isGeneratedMark({ text }: Comment): boolean {
  return text.includes('DO NOT EDIT.') && /^\/\/ Code generated .* DO NOT EDIT\.$/m.test(text);
}

/** The UTF-8 length of a stretch of text. Each half of a surrogate pair counts for two bytes. */
function utf8Length(text: string, from: number, to: number): number {
  let bytes = to - from;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) bytes += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2;
  }
  return bytes;
}

export class GoFile implements SourceFile {
  readonly path: string;
  readonly text: string;
  readonly isTest: boolean;
  readonly isGenerated: boolean;
  readonly languageVersion: number;
  readonly encodingWarning: SyntaxProblem | undefined;
  readonly packageName: string | undefined;
  readonly clauseStart: number;
  readonly constraint: Constraint | SyntaxProblem | undefined;
  #tree: SyntaxTree | undefined;
  #comments: readonly Comment[] | undefined;
  #lineStarts: Uint32Array | undefined;
  #bytesAtSteps: number[] | undefined;

  constructor(path: string, { text, warning }: DecodedText, moduleVersion: number) {
    const header = readHeader(text);
    this.path = path;
    this.text = text;
    this.isTest = path.endsWith('_test.go');
    this.isGenerated = header.comments.some(isGeneratedMark);
    this.encodingWarning = warning;
    this.packageName = header.packageName;
    this.clauseStart = header.clauseStart;
    const constraint = (this.constraint = constraintOf(text, header));
    const own = constraint && 'kind' in constraint ? leastGoVersion(constraint) : 0;
    this.languageVersion = own > 0 ? Math.max(own, FIRST_PER_FILE_VERSION) : moduleVersion;
  }

  get tree(): SyntaxTree {
    return (this.#tree ??= parseFile(this.text));
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= allComments(this.text));
  }

  docComment(node: Span): string {
    return docCommentAbove(this.text, node.start);
  }

  lineColumn(offset: number): LineColumn {
    const starts = this.#lines();
    let line = 1;
    for (let last = starts.length; line < last;) {
      const middle = (line + last) >>> 1;
      if (starts[middle]! <= offset) line = middle + 1;
      else last = middle;
    }
    const start = starts[line - 1]!;
    const isNear = offset - start <= BYTE_COUNT_STEP;
    const bytes = isNear
      ? utf8Length(this.text, start, offset)
      : this.#bytesBefore(offset) - this.#bytesBefore(start);
    return { line, column: bytes + 1 };
  }

  offsetAt(line: number, column: number): number {
    const { text } = this;
    let offset = this.#lines()[Math.max(line, 1) - 1] ?? text.length;
    const end = lineEnd(text, offset);
    for (let bytes = 1; bytes < column && offset < end; offset++) {
      bytes += utf8Length(text, offset, offset + 1);
    }
    return offset;
  }

  lineText(line: number): string {
    const start = this.offsetAt(line, 1);
    const content = this.text.slice(start, lineEnd(this.text, start));
    return content.endsWith('\r') ? content.slice(0, -1) : content;
  }

  problem(
    { offset, message }: SyntaxProblem,
    severity: Problem['severity'] = 'error',
  ): FileProblem {
    return { path: this.path, ...this.lineColumn(offset), message, severity };
  }

  #lines(): Uint32Array {
    if (!this.#lineStarts) {
      const starts = [0];
      for (let at = 0; (at = this.text.indexOf('\n', at) + 1) > 0;) starts.push(at);
      this.#lineStarts = new Uint32Array(starts);
    }
    return this.#lineStarts;
  }

  #bytesBefore(offset: number): number {
    const counts = (this.#bytesAtSteps ??= [0]);
    const step = Math.floor(offset / BYTE_COUNT_STEP);
    while (counts.length <= step) {
      const end = counts.length * BYTE_COUNT_STEP;
      counts.push(counts.at(-1)! + utf8Length(this.text, end - BYTE_COUNT_STEP, end));
    }
    return counts[step]! + utf8Length(this.text, step * BYTE_COUNT_STEP, offset);
  }
}
