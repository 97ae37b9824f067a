import type { BinaryOperator } from './ast.ts';

// prettier-ignore
const KEYWORD_LIST = [
  'break', 'case', 'chan', 'const', 'continue', 'default', 'defer', 'else', 'fallthrough', 'for',
  'func', 'go', 'goto', 'if', 'import', 'interface', 'map', 'package', 'range', 'return', 'select',
  'struct', 'switch', 'type', 'var',
] as const;

export type Keyword = (typeof KEYWORD_LIST)[number];

/** Tokens are their own spelling. The engine interns these strings, so comparing them is cheap. */
// prettier-ignore
export type Token =
  | 'identifier' | 'literal' | 'illegal' | 'end'
  | Keyword | BinaryOperator
  | 'op=' | '=' | ':=' | '++' | '--' | '<-' | '!' | '~' | '...'
  | '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '.' | ':';

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  KEYWORD_LIST.map((keyword) => [keyword, keyword]),
);

/** How tightly a binary operator binds; 0 for any other token. */
export function precedenceOf(token: Token): number {
  switch (token) {
    case ';':
    case ',':
    case ')':
      return 0;
    case '||':
      return 1;
    case '&&':
      return 2;
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return 3;
    case '+':
    case '-':
    case '|':
    case '^':
      return 4;
    case '*':
    case '/':
    case '%':
    case '<<':
    case '>>':
    case '&':
    case '&^':
      return 5;
    default:
      return 0;
  }
}

export const ASSOCIATIVE: ReadonlySet<BinaryOperator> = new Set<BinaryOperator>([
  '+',
  '*',
  '|',
  '^',
  '&',
  '&&',
  '||',
]);

/** Character codes. */
export const enum Char {
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Less = 60,
  Equal = 61,
  Greater = 62,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerF = 102,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  FirstNonAscii = 128,
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isAsciiLetter(code: number): boolean {
  const lower = code | Char.Space;
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || code === Char.Underscore;
}
