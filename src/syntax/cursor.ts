import type { Identifier, SyntaxProblem } from './ast.ts';
import { HEAP_BYTES_PER_PART, heapSize, MAX_ERRORS_PER_FILE, MAX_NESTING } from './limits.ts';
import { Scanner } from './scanner.ts';
import type { Token } from './tokens.ts';

/** Shared by all empty lists of all trees. */
export const NONE: readonly never[] = [];

/** A list that grew by `push` keeps spare room, which over millions of nodes doubles a tree. */
export function trimmed<T>(list: T[]): readonly T[] {
  return list.length === 0 ? NONE : list.slice();
}

/** Thrown to abandon the construct being parsed. One instance, as capturing stacks is slow. */
export const ABANDON: Error = new Error('syntax error');

/** Thrown to give up on all that is being parsed, when its tree would not fit in memory. */
export const TOO_LARGE: Error = new Error(
  'left out: this is too large to parse with this much memory',
);

/** How many parts are parsed between looks at the size of the heap. */
const PARTS_PER_CHECK = 1 << 17;

/** What the bodies of one file share with it. */
export interface ParsedText {
  readonly content: { readonly text: string };
  /** The errors of the skipped parts that have been parsed since, by where each opens. */
  lateErrors?: Map<number, readonly SyntaxProblem[]>;
}

/** The scanner plus the state of a parse. The grammar is in the functions that take one. */
export class Cursor extends Scanner {
  readonly source: ParsedText;
  readonly errors: SyntaxProblem[] = [];
  /** Skip bodies and literals, and parse them when they are read. */
  skipsBraces: boolean = false;
  /** See `ParseOptions`. */
  dropsValues: boolean = false;
  /** After an error, go on with the next statement, field or spec, rather than give up. */
  recovers: boolean = false;
  /** Between `if`, `for` or `switch` and its block, where `T {` does not open a literal. */
  header: 'none' | 'plain' | 'switch' = 'none';
  depth: number = 0;
  /** The greatest depth in the current expression, counting the operators wrapped round it so far. */
  deepest: number = 0;
  private parts: number = 0;

  constructor(source: ParsedText, limit?: number) {
    super(source.content.text, limit);
    this.source = source;
  }

  /** A call, so that the compiler does not assume that the token stays as it was last tested. */
  at(token: Token): boolean {
    return this.token === token;
  }

  eat(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: Token): void {
    if (this.token !== token) this.failExpecting(`'${token}'`);
    this.next();
  }

  identifier(): Identifier {
    if (this.token !== 'identifier') this.failExpecting('a name');
    this.countPart();
    const node: Identifier = {
      kind: 'Identifier',
      start: this.start,
      end: this.end,
      name: this.value,
    };
    this.next();
    return node;
  }

  /** Goes one level down. The caller comes back up with `depth--`. */
  descend(): void {
    this.countPart();
    if (++this.depth > this.deepest) this.deepen(this.depth - this.deepest);
  }

  /** Counts new nodes above the expression so far, as `.b` and `+ b` put above `a`. */
  deepen(levels: number): void {
    this.deepest += levels;
    if (this.deepest > MAX_NESTING) {
      this.fail(`nested more than ${MAX_NESTING} levels deep, which is the limit`);
    }
  }

  report(message: string, offset: number = this.start): void {
    const isNew = this.errors.at(-1)?.offset !== offset;
    if (isNew && this.errors.length < MAX_ERRORS_PER_FILE) this.errors.push({ offset, message });
  }

  reportExpecting(expected: string): void {
    if (this.token === 'illegal') this.report(this.value);
    else if (this.token === 'end') this.report(`expected ${expected}`, this.previousEnd);
    else this.report(`expected ${expected}, found ${this.describeToken()}`);
  }

  fail(message: string, offset: number = this.start): never {
    this.report(message, offset);
    throw ABANDON;
  }

  failExpecting(expected: string): never {
    this.reportExpecting(expected);
    throw ABANDON;
  }

  private countPart(): void {
    if (++this.parts % PARTS_PER_CHECK > 0) return;
    if (this.parts * HEAP_BYTES_PER_PART > heapSize().limit) throw TOO_LARGE;
  }

  private describeToken(): string {
    if (this.start === this.end) return 'the end of the line';
    if (this.token === 'literal') return this.literal === 'string' ? 'a string' : 'a literal';
    return `'${this.text.slice(this.start, Math.min(this.end, this.start + 40))}'`;
  }
}
