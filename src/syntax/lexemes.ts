/** Where literals and comments end, and whether literals are well formed. */
import type { LiteralKind } from './ast.ts';
import { Char, isAsciiLetter, isDigit } from './tokens.ts';

/** The offset after the "…" or '…' that opens at `start`, or -1 if its line ends first. */
export function quotedEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === Char.Newline) break;
    if (code === Char.Backslash && text.charCodeAt(at + 1) !== Char.Newline) at++;
  }
  return -1;
}

/** The offset of the next newline, or of the end of the text. */
export function lineEnd(text: string, from: number): number {
  const newline = text.indexOf('\n', from);
  return newline < 0 ? text.length : newline;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset after the number at `start`, taking in any letters that are stuck to it. */
export function numberEnd(text: string, start: number): number {
  const isHex = text[start] === '0' && text[start + 1]?.toLowerCase() === 'x';
  for (let at = start; ; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code) || isAsciiLetter(code) || code === Char.Dot) continue;
    const isSign = code === Char.Plus || code === Char.Minus;
    if (!isSign || text[at - 1]?.toLowerCase() !== (isHex ? 'p' : 'e')) return at;
  }
}

// The spec's productions for numbers. A misplaced `_` is tested apart, to keep these flat.
const INT = /^(?:0[0-7_]*|[1-9][\d_]*|0b[01_]+|0o[0-7_]+|0x[\da-f_]+)$/i;
const DECIMAL_FLOAT = /^(?:\d[\d_]*(?:\.[\d_]*)?|\.[\d_]+)(?:e[+-]?[\d_]+)?$/i;
const HEX_FLOAT = /^0x(?:[\da-f_]+(?:\.[\da-f_]*)?|\.[\da-f_]+)p[+-]?[\d_]+$/i;
const MISPLACED_IN_HEX = /[^\da-fx]_|_(?![\da-f])/i;
const MISPLACED_IN_DECIMAL = /[^\dbo]_|_(?!\d)/i;

/** Undefined for a malformed number. */
export function numberKind(text: string): LiteralKind | undefined {
  if (
    text.includes('_') &&
    (/^0x/i.test(text) ? MISPLACED_IN_HEX : MISPLACED_IN_DECIMAL).test(text)
  ) {
    return undefined;
  }
  if (INT.test(text)) return 'int';
  const isImaginary = text.endsWith('i');
  const real = isImaginary ? text.slice(0, -1) : text;
  const isFloat = DECIMAL_FLOAT.test(real) || HEX_FLOAT.test(real);
  if (isImaginary) return isFloat || INT.test(real) ? 'imaginary' : undefined;
  return isFloat && /[.ep]/i.test(real) ? 'float' : undefined;
}

/** In V8, a slice of this length or more is a view that keeps its whole source alive. */
const SHORTEST_VIEW = 13;

/** A copy of a slice of a file's text, so that keeping it does not keep the file. */
export function detached(slice: string): string {
  return slice.length < SHORTEST_VIEW ? slice : [slice[0], slice.slice(1)].join('');
}
