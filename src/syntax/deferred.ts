/** Nodes whose braces were skipped, and whose content is parsed when it is first read. */
import type { Block, CompositeLit, Expr, KeyedElement, Node, Statement } from './ast.ts';
import { ABANDON, Cursor, type ParsedText, TOO_LARGE } from './cursor.ts';
import { parseElements } from './expressions.ts';
import { skipBraces } from './skip-braces.ts';
import { parseBlock } from './statements.ts';

/** For each `withTransientBodies` that is running, what undoes the parsing within it. */
const releases: (() => void)[][] = [];

/**
 * Drops the bodies and literals that are first read during `run` when it ends, so that a pass over
 * a whole project does not hold all of it. Reading them again gives new nodes.
 */
export function withTransientBodies<T>(run: () => T): T {
  releases.push([]);
  try {
    return run();
  } finally {
    for (const release of releases.pop()!) release();
  }
}

/** Keeps what has been read so far within `withTransientBodies`, for when its nodes are needed after all. */
export function keepTransientBodies(): void {
  for (const pending of releases) pending.length = 0;
}

function parseLate<T>(
  source: ParsedText,
  open: number,
  end: number,
  parse: (cursor: Cursor) => T,
): T | undefined {
  const cursor = new Cursor(source, end);
  cursor.recovers = true;
  cursor.seek(open);
  try {
    return parse(cursor);
  } catch (error) {
    if (error === TOO_LARGE) cursor.report(TOO_LARGE.message, open);
    else if (error !== ABANDON) throw error;
    return undefined;
  } finally {
    if (cursor.errors.length > 0) (source.lateErrors ??= new Map()).set(open, cursor.errors);
  }
}

/** Undefined until it is first parsed, and null once it has been dropped again. */
type Content<T> = readonly T[] | null | undefined;

export class DeferredBlock implements Block {
  readonly kind = 'Block';
  readonly start: number;
  readonly end: number;
  readonly #source: ParsedText;
  #statements: Content<Statement>;

  constructor(source: ParsedText, start: number, end: number) {
    this.start = start;
    this.end = end;
    this.#source = source;
  }

  /** Makes sure that its errors are known. */
  check(): void {
    if (this.#statements === undefined) void this.statements;
  }

  get statements(): readonly Statement[] {
    if (!this.#statements) releases.at(-1)?.push(() => (this.#statements = null));
    return (this.#statements ??= parseLate(this.#source, this.start, this.end, parseBlock)
      ?.statements ?? [{ kind: 'BadStmt', start: this.start, end: this.end }]);
  }
}

class DeferredLiteral implements CompositeLit {
  readonly kind = 'CompositeLit';
  readonly start: number;
  readonly end: number;
  readonly type: Expr;
  readonly #source: ParsedText;
  readonly #open: number;
  #elements: Content<Expr | KeyedElement>;

  constructor(source: ParsedText, type: Expr, open: number, end: number) {
    this.start = type.start;
    this.end = end;
    this.type = type;
    this.#source = source;
    this.#open = open;
  }

  check(): void {
    if (this.#elements === undefined) void this.elements;
  }

  get elements(): readonly (Expr | KeyedElement)[] {
    if (!this.#elements) releases.at(-1)?.push(() => (this.#elements = null));
    return (this.#elements ??= parseLate(this.#source, this.#open, this.end, parseElements) ?? [
      { kind: 'BadExpr', start: this.#open, end: this.end },
    ]);
  }
}

/** A visitor for `walk` that parses whatever has never been parsed, so that its errors are known. */
export function checkDeferred(node: Node): boolean {
  const part = node.kind === 'FunctionDecl' ? node.body : node;
  if (part instanceof DeferredBlock || part instanceof DeferredLiteral) part.check();
  else return node.kind !== 'FunctionDecl';
  return false;
}

/** Skips the braces at the cursor if it may and can; false leaves them to be parsed now. */
export function skip(cursor: Cursor): boolean {
  if (!cursor.skipsBraces) return false;
  const end = skipBraces(cursor.text, cursor.start);
  if (end >= 0) cursor.resumeAfterBrace(end);
  // Trying again on each brace inside this one would take quadratic time.
  else cursor.skipsBraces = false;
  return end >= 0;
}

export function parseFunctionBody(cursor: Cursor): Block {
  const { start } = cursor;
  if (!skip(cursor)) return parseBlock(cursor);
  return new DeferredBlock(cursor.source, start, cursor.previousEnd);
}

export function parseCompositeLit(cursor: Cursor, type: Expr): CompositeLit {
  const open = cursor.start;
  if (skip(cursor)) return new DeferredLiteral(cursor.source, type, open, cursor.previousEnd);
  const elements = parseElements(cursor);
  return { kind: 'CompositeLit', start: type.start, end: cursor.previousEnd, type, elements };
}
