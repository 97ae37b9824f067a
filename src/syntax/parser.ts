import type {
  Declaration,
  FunctionDecl,
  Identifier,
  ImportSpec,
  SyntaxProblem,
  SyntaxTree,
  TypeDecl,
} from './ast.ts';
import { ABANDON, Cursor, type ParsedText, TOO_LARGE, trimmed } from './cursor.ts';
import { parseImportDecl, parseSpecDecl } from './declarations.ts';
import { checkDeferred, withTransientBodies } from './deferred.ts';
import { parseFunctionDecl } from './functions.ts';
import { MAX_ERRORS_PER_FILE } from './limits.ts';
import { CONFLICT_MARKER, DeclarationFinder, keepFirstSides } from './recovery.ts';
import { walk } from './walk.ts';

export interface ParseOptions {
  /** Leave no body for later. */
  readonly isEager?: boolean;
  /** Where to get the text again when a body is read. With this, the tree does not keep it alive. */
  readonly content?: { readonly text: string };
  /**
   * Keep nodes only for what method sets rest on. Constants, variables, functions and the fields
   * of most structs are checked, and parsed again if they are read.
   */
  readonly dropsValues?: boolean;
}

/**
 * Parses a Go file. Always returns a tree: a broken statement, field or spec costs only itself,
 * and any other error only its declaration. A missing package clause is not an error here, so that
 * snippets parse.
 */
export function parseFile(text: string, options: ParseOptions = {}): SyntaxTree {
  const { isEager, dropsValues, content = { text } } = options;
  if (!text.includes(CONFLICT_MARKER))
    return new FileParser({ content }, { isEager, dropsValues }).parse();
  // Markers inside a string or a comment are not a conflict, and only parsing tells.
  const asWritten = new FileParser({ content }, { isEager: true }).parse();
  if (asWritten.errors.length === 0) return asWritten;
  const resolved = keepFirstSides(text);
  return new FileParser({ content: resolved }, { isEager: true }, resolved.conflicts).parse();
}

function isTypeOrMethod(node: Declaration): node is TypeDecl | FunctionDecl {
  return node.kind === 'FunctionDecl' ? node.receiverBase !== undefined : node.kind === 'TypeDecl';
}

function inOrder(errors: readonly SyntaxProblem[]): SyntaxProblem[] {
  return errors.toSorted((a, b) => a.offset - b.offset).slice(0, MAX_ERRORS_PER_FILE);
}

class FileTree implements SyntaxTree {
  readonly kind = 'SyntaxTree';
  readonly start: number = 0;
  readonly end: number;
  readonly packageName: Identifier | undefined;
  readonly imports: readonly ImportSpec[];
  readonly errors: readonly SyntaxProblem[];
  readonly #source: ParsedText;
  #declarations: readonly Declaration[];
  #lacksValues: boolean;
  #allErrors: readonly SyntaxProblem[] | undefined;

  constructor(parser: FileParser) {
    this.#source = parser.cursor.source;
    this.end = parser.cursor.text.length;
    this.packageName = parser.packageName;
    this.imports = trimmed(parser.imports);
    this.#declarations = trimmed(parser.declarations);
    this.#lacksValues = parser.hasDroppedValues;
    this.errors = inOrder(parser.cursor.errors);
  }

  get declarations(): readonly Declaration[] {
    if (this.#lacksValues) {
      const { declarations } = new FileParser(this.#source, {}).parse();
      const values = declarations.filter((node): boolean => !isTypeOrMethod(node));
      // The nodes that were kept must keep their identity.
      this.#declarations = [...this.#declarations, ...values].sort((a, b) => a.start - b.start);
      this.#lacksValues = false;
    }
    return this.#declarations;
  }

  get typesAndMethods(): readonly (TypeDecl | FunctionDecl)[] {
    return this.#declarations.filter(isTypeOrMethod);
  }

  allErrors(): readonly SyntaxProblem[] {
    if (!this.#allErrors) {
      withTransientBodies(() => walk(this, checkDeferred));
      const late = this.#source.lateErrors?.values() ?? [];
      this.#allErrors = inOrder([this.errors, ...late].flat());
    }
    return this.#allErrors;
  }
}

class FileParser {
  readonly cursor: Cursor;
  readonly imports: ImportSpec[] = [];
  readonly declarations: Declaration[] = [];
  packageName: Identifier | undefined;
  hasDroppedValues: boolean = false;
  #skipsBraces: boolean;
  #finder: DeclarationFinder | undefined;

  constructor(
    source: ParsedText,
    { isEager = false, dropsValues = false }: Omit<ParseOptions, 'content'>,
    knownErrors: readonly SyntaxProblem[] = [],
  ) {
    this.cursor = new Cursor(source);
    this.cursor.dropsValues = dropsValues;
    this.#skipsBraces = !isEager;
    for (const { message, offset } of knownErrors) this.cursor.report(message, offset);
  }

  parse(): SyntaxTree {
    const { cursor } = this;
    cursor.seek(0);
    if (cursor.eat('package')) {
      if (cursor.at('identifier')) this.packageName = cursor.identifier();
      else cursor.reportExpecting('the name of the package');
    }
    try {
      this.#parseDeclarations();
    } catch (error) {
      if (error !== TOO_LARGE) throw error;
      this.declarations.length = cursor.errors.length = 0;
      cursor.report(TOO_LARGE.message, 0);
    }
    return new FileTree(this);
  }

  #parseDeclarations(): void {
    const { cursor } = this;
    while (!cursor.at('end')) {
      if (cursor.eat(';')) continue;
      const { start } = cursor;
      const errorCount = cursor.errors.length;
      if (this.#tryDeclaration()) continue;
      cursor.errors.length = errorCount;
      this.#salvage(start);
    }
  }

  /** Parses a broken declaration again, fenced off from those after it, keeping what it can. */
  #salvage(start: number): void {
    const { cursor } = this;
    this.#finder ??= new DeclarationFinder(cursor.text);
    this.#skipsBraces = false;
    const fence = this.#finder.after(start);
    cursor.limit = fence;
    cursor.recovers = true;
    cursor.seek(start);
    while (!cursor.at('end') && (cursor.eat(';') || this.#tryDeclaration()));
    cursor.limit = cursor.text.length;
    cursor.recovers = false;
    cursor.seek(fence);
  }

  #tryDeclaration(): boolean {
    const { cursor } = this;
    cursor.depth = cursor.deepest = 0;
    cursor.header = 'none';
    cursor.skipsBraces = this.#skipsBraces;
    try {
      if (cursor.at('import')) {
        const specs = parseImportDecl(cursor);
        this.#endDeclaration();
        for (const spec of specs) this.imports.push(spec);
      } else {
        const declaration = this.#parseDeclaration();
        this.#endDeclaration();
        if (cursor.dropsValues && !isTypeOrMethod(declaration)) this.hasDroppedValues = true;
        else this.declarations.push(declaration);
      }
      return true;
    } catch (error) {
      if (error !== ABANDON) throw error;
      return false;
    }
  }

  #parseDeclaration(): Declaration {
    const { cursor } = this;
    if (cursor.at('func')) return parseFunctionDecl(cursor);
    if (cursor.at('type') || cursor.at('var') || cursor.at('const')) return parseSpecDecl(cursor);
    return cursor.failExpecting('a declaration');
  }

  #endDeclaration(): void {
    const { cursor } = this;
    if (cursor.at(';') || cursor.at('end')) return;
    if (cursor.recovers) cursor.reportExpecting('the end of the line');
    else cursor.failExpecting('the end of the line');
  }
}
