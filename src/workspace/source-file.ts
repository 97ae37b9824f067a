import type { Span, SyntaxProblem, SyntaxTree } from '../syntax/ast.ts';
import { allComments, type Comment, docCommentAbove, readHeader } from '../syntax/comments.ts';
import { lineEnd } from '../syntax/lexemes.ts';
import { parseFile } from '../syntax/parser.ts';
import { CONFLICT_MARKER, keepFirstSides } from '../syntax/recovery.ts';
import { type Constraint, constraintOf, leastGoVersion } from './constraints.ts';
import type { DecodedText } from './decode.ts';
import type { FileSystem } from './file-system.ts';
import { LineIndex } from './line-index.ts';
import type { LineColumn, Problem, SourceFile } from './model.ts';
import { type FileProblem, readText } from './reader.ts';

/** `//go:build go1.N` cannot take a file below this version, the first in which it had that effect. */
const FIRST_PER_FILE_VERSION = 21;

function isGeneratedMark({ text }: Comment): boolean {
  return text.includes('DO NOT EDIT.') && /^\/\/ Code generated .* DO NOT EDIT\.$/m.test(text);
}

export class GoFile implements SourceFile {
  readonly path: string;
  readonly isTest: boolean;
  readonly isGenerated: boolean;
  readonly languageVersion: number;
  readonly encodingWarning: SyntaxProblem | undefined;
  readonly packageName: string | undefined;
  readonly clauseStart: number;
  readonly constraint: Constraint | SyntaxProblem | undefined;
  #tree: SyntaxTree | undefined;
  #comments: readonly Comment[] | undefined;
  #lines: LineIndex | undefined;
  /** By offset. They are what is asked for next, so they outlive a text that is let go. */
  #typePlaces: ReadonlyMap<number, LineColumn> | undefined;
  #text: string | undefined;
  readonly #length: number;
  readonly #isAscii: boolean;
  readonly #rereadFrom: FileSystem | undefined;

  /** With `rereadFrom`, the text is let go once it is parsed, and read again if it is wanted. */
  constructor(path: string, decoded: DecodedText, moduleVersion: number, rereadFrom?: FileSystem) {
    const { text, warning, isAscii } = decoded;
    let header = readHeader(text);
    if (!header.packageName && text.includes(CONFLICT_MARKER))
      header = readHeader(keepFirstSides(text).text);
    this.path = path;
    this.#text = text;
    this.#length = text.length;
    this.#isAscii = isAscii;
    this.#rereadFrom = rereadFrom;
    this.isTest = path.endsWith('_test.go');
    this.isGenerated = header.comments.some(isGeneratedMark);
    this.encodingWarning = warning;
    this.packageName = header.packageName;
    this.clauseStart = header.clauseStart;
    const constraint = (this.constraint = constraintOf(text, header));
    const own = constraint && 'kind' in constraint ? leastGoVersion(constraint) : 0;
    this.languageVersion = own > 0 ? Math.max(own, FIRST_PER_FILE_VERSION) : moduleVersion;
  }

  get text(): string {
    if (this.#text === undefined) {
      const read = readText(this.#rereadFrom!, this.path);
      // If the file has changed meanwhile, blanks make its bodies unknown rather than wrong.
      const isSame = 'text' in read && read.text.length === this.#length;
      this.#text = isSame ? read.text : ' '.repeat(this.#length);
    }
    return this.#text;
  }

  get tree(): SyntaxTree {
    if (this.#tree) return this.#tree;
    const dropsValues = this.#rereadFrom !== undefined;
    const tree = (this.#tree = parseFile(this.text, { content: this, dropsValues }));
    if (this.#rereadFrom) {
      this.#typePlaces = this.#placeTypes(tree);
      this.#text = undefined;
    }
    return tree;
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= allComments(this.text));
  }

  docComment(node: Span): string {
    return docCommentAbove(this.text, node.start);
  }

  lineColumn(offset: number): LineColumn {
    return this.#typePlaces?.get(offset) ?? this.#lineIndex().lineColumn(offset);
  }

  offsetAt(line: number, column: number): number {
    return this.#lineIndex().offsetAt(line, column);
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

  #placeTypes({ typesAndMethods }: SyntaxTree): Map<number, LineColumn> | undefined {
    const specs = typesAndMethods.flatMap((node) => (node.kind === 'TypeDecl' ? node.specs : []));
    if (specs.length === 0) return undefined;
    const lines = new LineIndex(this.text.slice(0, specs.at(-1)!.start), this.#isAscii);
    return new Map(specs.map(({ start }) => [start, lines.lineColumn(start)]));
  }

  #lineIndex(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text, this.#isAscii));
  }
}
