import { lineEnd, quotedEnd } from './lexemes.ts';
import { Char } from './tokens.ts';

function charTable(characters: string): Uint8Array {
  const table = new Uint8Array(Char.FirstNonAscii);
  for (const character of characters) table[character.charCodeAt(0)] = 1;
  return table;
}

const MATTERS = charTable('{}()[]"\'`/\n');
// No statement or element can end in one of these, so before `}` they betray unfinished code.
const UNFINISHED = charTable('.=&|!<%^');

function endsUnfinished(text: string, brace: number, lastCommentEnd: number): boolean {
  let at = brace - 1;
  while (text.charCodeAt(at) <= Char.Space) at--;
  return at >= lastCommentEnd && UNFINISHED[text.charCodeAt(at)] === 1;
}

/**
 * The offset after the `}` that matches the `{` at `open`, found without tokenising. Returns -1
 * where the text looks half-typed, and the caller must parse it to know: brackets that do not
 * balance, an open string, a dangling operator, or `func` at the start of a line.
 */
export function skipBraces(text: string, open: number): number {
  const length = text.length;
  let braces = 0;
  let brackets = 0;
  let lastCommentEnd = 0;
  for (let at = open; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= Char.FirstNonAscii || MATTERS[code] === 0) continue;
    switch (code) {
      case Char.Newline:
        if (at + 1 < length && text.charCodeAt(at + 1) === Char.LowerF) {
          if (text.startsWith('func ', at + 1)) return -1;
        }
        break;
      case Char.OpenParen:
      case Char.OpenBracket:
        brackets++;
        break;
      case Char.CloseParen:
      case Char.CloseBracket:
        brackets--;
        break;
      case Char.OpenBrace:
        braces++;
        break;
      case Char.CloseBrace:
        if (endsUnfinished(text, at, lastCommentEnd)) return -1;
        if (--braces === 0) return brackets === 0 ? at + 1 : -1;
        break;
      case Char.Slash:
        if (text.charCodeAt(at + 1) === Char.Slash) {
          lastCommentEnd = lineEnd(text, at);
          at = lastCommentEnd - 1;
        } else if (text.charCodeAt(at + 1) === Char.Star) {
          at = text.indexOf('*/', at + 2) + 1;
          if (at === 0) return -1;
        }
        break;
      case Char.Backtick:
        at = text.indexOf('`', at + 1);
        if (at < 0) return -1;
        break;
      default:
        at = quotedEnd(text, at) - 1;
        if (at < 0) return -1;
    }
  }
  return -1;
}
