import { isAscii, isUtf8 } from 'node:buffer';
import type { SyntaxProblem } from '../syntax/ast.ts';

export interface DecodedText {
  readonly text: string;
  /** Known to be all ASCII, so that offsets are byte counts. */
  readonly isAscii: boolean;
  /** Set where the bytes are readable but Go itself would refuse them. */
  readonly warning: SyntaxProblem | undefined;
}

const NEWLINE = 10;

function withoutMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** By its byte-order mark, or by the zero bytes of the two ASCII characters that start Go text. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  const [first, second, third, fourth] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (first === 0xff && second === 0xfe) return 'little';
  if (first === 0xfe && second === 0xff) return 'big';
  if (first && third && second === 0 && fourth === 0) return 'little';
  return second && fourth && first === 0 && third === 0 ? 'big' : undefined;
}

/** Line by line, so that one Latin-1 comment does not garble the UTF-8 names elsewhere. */
function decodeMixed(bytes: Buffer): DecodedText {
  let text = '';
  let warning: SyntaxProblem | undefined;
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const isValid = isUtf8(line);
    if (!isValid) {
      warning ??= {
        offset: text.length + line.findIndex((byte) => byte > 0x7f),
        message: 'not valid UTF-8, which Go refuses; read as Latin-1',
      };
    }
    text += line.toString(isValid ? 'utf8' : 'latin1');
  }
  return { text, isAscii: false, warning };
}

export function decode(bytes: Buffer): DecodedText {
  const decoded = decodeCharacters(bytes);
  const { text } = decoded;
  if (text.includes('\n') || !text.trim().includes('\r')) return decoded;
  const message = 'lines end in a carriage return alone, which Go does not take for a line end';
  return { ...decoded, text: text.replaceAll('\r', '\n'), warning: { offset: 0, message } };
}

function decodeCharacters(bytes: Buffer): DecodedText {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    const text = withoutMark((order === 'big' ? units.swap16() : units).toString('utf16le'));
    return {
      text,
      isAscii: false,
      warning: { offset: 0, message: 'saved as UTF-16, which Go refuses; use UTF-8' },
    };
  }
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const content = hasMark ? bytes.subarray(3) : bytes;
  if (isAscii(content))
    return { text: content.toString('latin1'), isAscii: true, warning: undefined };
  return isUtf8(content)
    ? { text: content.toString(), isAscii: false, warning: undefined }
    : decodeMixed(content);
}
