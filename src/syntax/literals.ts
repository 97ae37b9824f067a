/** The values of literals, from their text as written. The scanner has already vetted that text. */
import { escapedCode, escapeLength } from './escapes.ts';
import { Char } from './tokens.ts';

/** The bytes of a string literal: their count is its `len`. */
export function stringBytes(text: string): Buffer {
  const content = text.slice(1, -1);
  if (text.startsWith('`')) return Buffer.from(content.replaceAll('\r', ''));
  // No escape is shorter than its value, so the value fits where the text's own bytes were.
  const bytes = Buffer.from(content);
  const written = bytes.toString('latin1');
  let length = 0;
  for (let at = 0; at < written.length;) {
    const code = written.charCodeAt(at);
    const letter = code === Char.Backslash ? written[at + 1] : undefined;
    if (letter === undefined) bytes[length++] = code;
    else if (letter !== 'u' && letter !== 'U') bytes[length++] = escapedCode(written, at);
    else length += bytes.write(String.fromCodePoint(escapedCode(written, at)), length);
    at += letter === undefined ? 1 : escapeLength(written, at);
  }
  return bytes.subarray(0, length);
}

/** A string literal's value. Bytes that are not UTF-8 become U+FFFD. */
export function stringValue(text: string): string {
  const isPlain = !text.includes('\\') && !text.includes('\r');
  return isPlain ? text.slice(1, -1) : stringBytes(text).toString();
}

export function runeValue(text: string): number {
  return text[1] === '\\' ? escapedCode(text, 1) : (text.codePointAt(1) ?? 0);
}

export function intValue(text: string): bigint {
  const digits = text.replaceAll('_', '');
  return BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
}

/** The nearest double to a decimal or hexadecimal floating-point literal. */
export function floatValue(text: string): number {
  const digits = text.replaceAll('_', '');
  const hexadecimal = /^0x([\da-f]*)\.?([\da-f]*)p(.+)$/i.exec(digits);
  if (!hexadecimal) return Number(digits);
  const [, whole = '', fraction = '', exponent] = hexadecimal;
  return parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

/** Whether a name starts with an upper-case letter. */
export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 128 ? first >= 65 && first <= 90 : /^\p{Lu}/u.test(name);
}
