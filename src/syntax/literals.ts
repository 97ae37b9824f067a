/** The values of literals, from their text as written. The scanner has already vetted that text. */

const SIMPLE_ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{3}|.)/gs;
const LAST_CODE_POINT = 0x10ffff;

function escapedCode(escape: string): number {
  const letter = escape.charAt(1);
  if (escape.length === 2) return (SIMPLE_ESCAPES[letter] ?? letter).charCodeAt(0);
  const isOctal = letter >= '0' && letter <= '7';
  const code = isOctal ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
  return code > LAST_CODE_POINT ? 0xfffd : code;
}

/** The bytes of a string literal: their count is its `len`. */
export function stringBytes(text: string): Buffer {
  const content = text.slice(1, -1);
  if (text.startsWith('`')) return Buffer.from(content.replaceAll('\r', ''));
  const parts: Buffer[] = [];
  let done = 0;
  for (const { 0: escape, index } of content.matchAll(ESCAPE)) {
    const code = escapedCode(escape);
    const isCodePoint = escape[1] === 'u' || escape[1] === 'U';
    parts.push(Buffer.from(content.slice(done, index)));
    parts.push(isCodePoint ? Buffer.from(String.fromCodePoint(code)) : Buffer.from([code]));
    done = index + escape.length;
  }
  parts.push(Buffer.from(content.slice(done)));
  return Buffer.concat(parts);
}

/** A string literal's value. Bytes that are not UTF-8 become U+FFFD. */
export function stringValue(text: string): string {
  const isPlain = !text.includes('\\') && !text.includes('\r');
  return isPlain ? text.slice(1, -1) : stringBytes(text).toString();
}

export function runeValue(text: string): number {
  return text[1] === '\\' ? escapedCode(text.slice(1, -1)) : (text.codePointAt(1) ?? 0);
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
