/** Backslash escapes in string and rune literals. `at` is the offset of the backslash. */
import { Char, isDigit } from './tokens.ts';

const LETTERS = 'abfnrtv\\\'"';
const MEANINGS = '\x07\b\f\n\r\t\v\\\'"';
const LAST_CODE_POINT = 0x10ffff;

export function escapeLength(text: string, at: number): number {
  const letter = text[at + 1];
  if (letter === 'x' || isDigit(text.charCodeAt(at + 1))) return 4;
  if (letter === 'u') return 6;
  return letter === 'U' ? 10 : 2;
}

function digitValue(code: number): number {
  if (isDigit(code)) return code - Char.Zero;
  const lower = code | Char.Space;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : 16;
}

/** The byte or code point that an escape stands for, or -1 if it is not one of Go's. */
export function escapedCode(text: string, at: number): number {
  const end = at + escapeLength(text, at);
  if (end === at + 2) {
    const index = LETTERS.indexOf(text[at + 1]!);
    return index < 0 ? -1 : MEANINGS.charCodeAt(index);
  }
  const base = isDigit(text.charCodeAt(at + 1)) ? 8 : 16;
  let code = 0;
  for (let next = base === 8 ? at + 1 : at + 2; next < end; next++) {
    const digit = digitValue(text.charCodeAt(next));
    if (digit >= base) return -1;
    code = code * base + digit;
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return isSurrogate || code > (base === 8 ? 0xff : LAST_CODE_POINT) ? -1 : code;
}

export function hasValidEscapes(literal: string): boolean {
  const otherQuote = literal[0] === '"' ? Char.Apostrophe : Char.Quote;
  for (let at = literal.indexOf('\\'); at >= 0 && at < literal.length; at++) {
    if (literal.charCodeAt(at) !== Char.Backslash) continue;
    if (literal.charCodeAt(at + 1) === otherQuote || escapedCode(literal, at) < 0) return false;
    at += escapeLength(literal, at) - 1;
  }
  return true;
}

export function isOneRune(literal: string): boolean {
  if (literal[1] === '\\') return literal.length === escapeLength(literal, 1) + 2;
  return literal.length === (literal.codePointAt(1)! > 0xffff ? 4 : 3);
}
