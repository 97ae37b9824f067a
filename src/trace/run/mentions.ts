/** What the text round a name tells, without parsing the function that it is in. */
import { Scanner } from '../../syntax/scanner.ts';

/** In code, all that is not ASCII is part of a name. Unicode classes are slow to compile. */
const IN_NAME = /[\w\u0080-\uffff]/;
const ADDRESS_TAKEN = /&[\s(]*([\w\u0080-\uffff]+\s*\.\s*)?$/;
const COMMENT = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const LOOK_BEHIND = 200;
/** A longer list is a table, and reading the rest of it from each item would take quadratic time. */
const MAX_TOKENS_AHEAD = 100;

/** Where the name stands as a whole word, in code or not, unless it is selected from something else. */
export function mentionsOf(name: string, text: string, qualifiers: readonly string[]): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const isWhole = !IN_NAME.test(text.charAt(at - 1) + text.charAt(at + name.length));
    if (isWhole && !isMember(text, at, qualifiers)) offsets.push(at);
  }
  return offsets;
}

function isMember(text: string, offset: number, qualifiers: readonly string[]): boolean {
  const isSelected = text.charAt(offset - 1) === '.' && /[\w)\]]/.test(text.charAt(offset - 2));
  return isSelected && !qualifiers.some((qualifier) => text.endsWith(qualifier, offset - 1));
}

/** False only if the name at `offset` is not assigned, as a whole, and has no `&` before it. */
export function mayBeAssigned(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  if (ADDRESS_TAKEN.test(before) || ADDRESS_TAKEN.test(before.replace(COMMENT, ' '))) return true;
  const scanner = new Scanner(text);
  scanner.seek(offset);
  do scanner.next();
  while (scanner.token === ')');
  if (scanner.token === ',') return endsInAssignment(scanner);
  return ['=', 'op=', '++', '--'].includes(scanner.token);
}

/** Reads the rest of a list. */
function endsInAssignment(scanner: Scanner): boolean {
  for (let depth = 0, read = 0; depth >= 0 && scanner.token !== 'end'; scanner.next()) {
    if (++read > MAX_TOKENS_AHEAD) return true;
    const { token } = scanner;
    if (token === '(' || token === '[' || token === '{') depth++;
    else if (token === ')' || token === ']' || token === '}') depth--;
    else if (depth === 0 && token === '=') return true;
    else if (depth === 0 && (token === ';' || token === ':')) return false;
  }
  return false;
}
