import type { ArithmeticOperator, LiteralKind } from './ast.ts';
import { hasValidEscapes, isOneRune } from './escapes.ts';
import { detached, lineEnd, numberEnd, numberKind, quotedEnd } from './lexemes.ts';
import { Char, isAsciiLetter, isDigit, KEYWORDS, type Token } from './tokens.ts';

// Recently seen words, by hash. Most words repeat, so most need no new string and no keyword lookup.
const WORD_SLOTS = 1 << 15;
const words: string[] = Array<string>(WORD_SLOTS).fill('');
const wordTokens: Token[] = Array<Token>(WORD_SLOTS).fill('identifier');

/** By character code, the tokens that are one character whatever follows. */
const PUNCTUATION = Array<Token | undefined>(Char.FirstNonAscii).fill(undefined);
for (const token of ['(', ')', '[', ']', '{', '}', ',', ';', '~'] as const) {
  PUNCTUATION[token.charCodeAt(0)] = token;
}

const UNICODE_WORD = /[\p{L}_][\p{L}\p{Nd}_]*/uy;

function spells(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}

/** A cursor over the tokens of a text. It allocates no tokens: the current one is in its fields. */
export class Scanner {
  readonly text: string;
  /** Tokens from here on read as 'end'. */
  limit: number;
  token: Token = ';';
  start: number = 0;
  end: number = 0;
  /** Where the previous token ends. */
  previousEnd: number = 0;
  /** The spelling of an identifier or a literal; for 'illegal', what is wrong. */
  value: string = '';
  literal: LiteralKind = 'int';
  /** For 'op='. */
  operator: ArithmeticOperator = '+';
  /** A line end after the current token reads as a semicolon. */
  private endsStatement: boolean = false;

  constructor(text: string, limit: number = text.length) {
    this.text = text;
    this.limit = limit;
  }

  /** Goes to the first token from `offset`. */
  seek(offset: number): void {
    this.end = offset;
    this.endsStatement = false;
    this.next();
  }

  /** Goes on as if the current token were a closing brace that ends at `offset`. */
  resumeAfterBrace(offset: number): void {
    this.end = offset;
    this.endsStatement = true;
    this.next();
  }

  next(): void {
    const { text, limit } = this;
    let at = (this.previousEnd = this.end);
    while (at < limit) {
      const code = text.charCodeAt(at);
      if (code === Char.Space || code === Char.Tab || code === Char.Return) {
        at++;
      } else if (code === Char.Newline) {
        if (this.endsStatement) break;
        at++;
      } else if (isAsciiLetter(code)) {
        return this.scanWord(at);
      } else if (code !== Char.Slash) {
        const token = code < Char.FirstNonAscii ? PUNCTUATION[code] : undefined;
        if (token === undefined) return this.scanOther(at, code);
        return this.accept(token, at, at + 1, token === ')' || token === '}' || token === ']');
      } else if (text.charCodeAt(at + 1) === Char.Slash) {
        if (this.endsStatement) break;
        at = lineEnd(text, at);
      } else if (text.charCodeAt(at + 1) === Char.Star) {
        const close = text.indexOf('*/', at + 2);
        const isClosed = close >= 0 && close < limit;
        if (this.endsStatement && (!isClosed || text.slice(at, close).includes('\n'))) break;
        if (!isClosed) return this.reject(at, limit, 'this comment is never closed');
        at = close + 2;
      } else {
        return this.scanOperator(at, '/');
      }
    }
    // An inserted semicolon has no width, and sits right after the token before it.
    if (this.endsStatement) this.accept(';', this.end, this.end, false);
    else this.accept('end', limit, limit, false);
  }

  private accept(token: Token, start: number, end: number, endsStatement: boolean): void {
    this.token = token;
    this.start = start;
    this.end = end;
    this.endsStatement = endsStatement;
  }

  private reject(start: number, end: number, reason: string): void {
    this.value = reason;
    this.accept('illegal', start, Math.min(end, this.limit), true);
  }

  private scanWord(start: number): void {
    const { text, limit } = this;
    let hash = 0;
    let end = start;
    for (; end < limit; end++) {
      const code = text.charCodeAt(end);
      if (code >= Char.FirstNonAscii) return this.scanUnicodeWord(start);
      if (!isAsciiLetter(code) && !isDigit(code)) break;
      hash = (Math.imul(hash, 31) + code) | 0;
    }
    const slot = (hash ^ (hash >>> 15)) & (WORD_SLOTS - 1);
    let word = words[slot]!;
    if (!spells(word, text, start, end)) {
      word = words[slot] = detached(text.slice(start, end));
      wordTokens[slot] = KEYWORDS.get(word) ?? 'identifier';
    }
    const token = wordTokens[slot]!;
    this.value = word;
    const endsStatement =
      token === 'identifier' ||
      token === 'return' ||
      token === 'break' ||
      token === 'continue' ||
      token === 'fallthrough';
    this.accept(token, start, end, endsStatement);
  }

  private scanUnicodeWord(start: number): void {
    UNICODE_WORD.lastIndex = start;
    const word = UNICODE_WORD.exec(this.text)?.[0];
    if (word === undefined) {
      const code = this.text.codePointAt(start)!;
      const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
      return this.reject(start, start + (code > 0xffff ? 2 : 1), `invalid character ${name}`);
    }
    this.value = detached(word);
    this.accept(KEYWORDS.get(word) ?? 'identifier', start, start + word.length, true);
  }

  private scanOther(at: number, code: number): void {
    switch (code) {
      case Char.Dot:
        if (isDigit(this.text.charCodeAt(at + 1))) return this.scanNumber(at);
        if (this.follows(at, Char.Dot) && this.follows(at + 1, Char.Dot)) {
          return this.accept('...', at, at + 3, false);
        }
        return this.accept('.', at, at + 1, false);
      case Char.Quote:
      case Char.Apostrophe:
        return this.scanQuoted(at, code === Char.Quote ? 'string' : 'rune');
      case Char.Backtick:
        return this.scanRawString(at);
      case Char.Colon:
        return this.scanMaybeEqual(at, ':', ':=');
      case Char.Equal:
        return this.scanMaybeEqual(at, '=', '==');
      case Char.Bang:
        return this.scanMaybeEqual(at, '!', '!=');
      case Char.Star:
        return this.scanOperator(at, '*');
      case Char.Percent:
        return this.scanOperator(at, '%');
      case Char.Caret:
        return this.scanOperator(at, '^');
      case Char.Plus:
        if (this.follows(at, code)) return this.accept('++', at, at + 2, true);
        return this.scanOperator(at, '+');
      case Char.Minus:
        if (this.follows(at, code)) return this.accept('--', at, at + 2, true);
        return this.scanOperator(at, '-');
      case Char.Bar:
        if (this.follows(at, code)) return this.accept('||', at, at + 2, false);
        return this.scanOperator(at, '|');
      case Char.Ampersand:
        if (this.follows(at, code)) return this.accept('&&', at, at + 2, false);
        return this.scanOperator(at, this.follows(at, Char.Caret) ? '&^' : '&');
      case Char.Less:
        if (this.follows(at, Char.Minus)) return this.accept('<-', at, at + 2, false);
        if (this.follows(at, code)) return this.scanOperator(at, '<<');
        return this.scanMaybeEqual(at, '<', '<=');
      case Char.Greater:
        if (this.follows(at, code)) return this.scanOperator(at, '>>');
        return this.scanMaybeEqual(at, '>', '>=');
      default:
        return isDigit(code) ? this.scanNumber(at) : this.scanUnicodeWord(at);
    }
  }

  private follows(at: number, code: number): boolean {
    return this.text.charCodeAt(at + 1) === code;
  }

  private scanMaybeEqual(at: number, alone: Token, withEqual: Token): void {
    if (this.follows(at, Char.Equal)) this.accept(withEqual, at, at + 2, false);
    else this.accept(alone, at, at + 1, false);
  }

  private scanOperator(at: number, operator: ArithmeticOperator): void {
    const end = at + operator.length;
    if (!this.follows(end - 1, Char.Equal)) return this.accept(operator, at, end, false);
    this.operator = operator;
    this.accept('op=', at, end + 1, false);
  }

  private acceptLiteral(literal: LiteralKind, start: number, value: string): void {
    this.literal = literal;
    this.value = value;
    this.accept('literal', start, start + value.length, true);
  }

  private scanNumber(start: number): void {
    const end = numberEnd(this.text, start);
    const value = this.text.slice(start, end);
    const kind = value.length === 1 ? 'int' : numberKind(value);
    if (kind) this.acceptLiteral(kind, start, value);
    else this.reject(start, end, 'malformed number');
  }

  private scanQuoted(start: number, kind: 'string' | 'rune'): void {
    const end = quotedEnd(this.text, start);
    if (end < 0 || end > this.limit) {
      return this.reject(start, lineEnd(this.text, start), `this ${kind} is never closed`);
    }
    const value = this.text.slice(start, end);
    if (!hasValidEscapes(value)) this.reject(start, end, 'unknown escape sequence');
    else if (kind === 'string' || isOneRune(value)) this.acceptLiteral(kind, start, value);
    else this.reject(start, end, 'a rune literal holds exactly one character');
  }

  private scanRawString(start: number): void {
    const close = this.text.indexOf('`', start + 1);
    if (close < 0 || close >= this.limit) {
      return this.reject(start, lineEnd(this.text, start), 'this raw string is never closed');
    }
    this.acceptLiteral('string', start, this.text.slice(start, close + 1));
  }
}
