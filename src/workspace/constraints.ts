/** Build constraints: `//go:build` lines and the older `// +build` lines. */
import type { SyntaxProblem } from '../syntax/ast.ts';
import type { Comment, FileHeader } from '../syntax/comments.ts';
import { detached, lineStart } from '../syntax/lexemes.ts';

export type Constraint =
  | { readonly kind: 'tag'; readonly tag: string }
  | { readonly kind: 'not'; readonly operand: Constraint }
  | { readonly kind: 'all' | 'any'; readonly operands: readonly Constraint[] };

/** Go refuses longer expressions too. It also bounds the recursion here. */
const MAX_WORDS = 2000;

export function satisfies(constraint: Constraint, hasTag: (tag: string) => boolean): boolean {
  switch (constraint.kind) {
    case 'tag':
      return hasTag(constraint.tag);
    case 'not':
      return !satisfies(constraint.operand, hasTag);
    case 'all':
      return constraint.operands.every((operand) => satisfies(operand, hasTag));
    case 'any':
      return constraint.operands.some((operand) => satisfies(operand, hasTag));
  }
}

/** The N of a release tag `go1.N`, or 0. */
export function releaseOf(tag: string): number {
  return tag.startsWith('go1.') && /^[1-9]\d*$/.test(tag.slice(4)) ? Number(tag.slice(4)) : 0;
}

/** The lowest release in which the constraint can hold, or 0 if it asks for none. */
export function leastGoVersion(constraint: Constraint, isNegated: boolean = false): number {
  if (constraint.kind === 'tag') return isNegated ? 0 : releaseOf(constraint.tag);
  if (constraint.kind === 'not') return leastGoVersion(constraint.operand, !isNegated);
  const needsAll = (constraint.kind === 'all') !== isNegated;
  return constraint.operands
    .map((operand) => leastGoVersion(operand, isNegated))
    .reduce((a, b) => (needsAll ? Math.max(a, b) : Math.min(a, b)));
}

/** Undefined if the expression is malformed. */
function parseExpression(expression: string): Constraint | undefined {
  const words = expression.match(/&&|\|\||[\p{L}\p{Nd}_.]+|\S/gu) ?? [];
  if (words.length > MAX_WORDS) return undefined;
  let next = 0;
  let isValid = true;
  const eat = (word: string): boolean => words[next] === word && ++next > 0;
  const parseList = (kind: 'all' | 'any'): Constraint => {
    const operands: Constraint[] = [];
    do operands.push(kind === 'any' ? parseList('all') : parseTerm());
    while (eat(kind === 'any' ? '||' : '&&'));
    return operands.length === 1 ? operands[0]! : { kind, operands };
  };
  const parseTerm = (): Constraint => {
    if (eat('!')) return { kind: 'not', operand: parseTerm() };
    if (eat('(')) {
      const inner = parseList('any');
      if (!eat(')')) isValid = false;
      return inner;
    }
    const tag = words[next++] ?? '';
    if (!/^[\w.]|^[\p{L}\p{Nd}]/u.test(tag)) isValid = false;
    return { kind: 'tag', tag };
  };
  const constraint = parseList('any');
  return isValid && next === words.length ? constraint : undefined;
}

/** In `// +build a,b !c`, a space means "or" and a comma "and". */
function parsePlusBuild(options: string): Constraint {
  const term = (word: string): Constraint =>
    word.startsWith('!')
      ? { kind: 'not', operand: { kind: 'tag', tag: word.slice(1) } }
      : { kind: 'tag', tag: word };
  const alternatives = options.trim().split(/\s+/);
  return {
    kind: 'any',
    operands: alternatives.map((option) => ({
      kind: 'all',
      operands: option.split(',').map(term),
    })),
  };
}

function startsItsLine(text: string, { start }: Comment): boolean {
  return text.slice(lineStart(text, start), start).trim() === '';
}

/** A `+build` line counts only in the opening run of line comments, with a blank line after it. */
function plusBuildLines(text: string, { comments, clauseStart }: FileHeader): Constraint[] {
  const lines: Constraint[] = [];
  let counted = 0;
  for (const [index, comment] of comments.entries()) {
    if (comment.text.startsWith('/*')) break;
    const options = /^\/\/\s*\+build(\s.*|)$/.exec(comment.text)?.[1];
    if (options !== undefined) lines.push(parsePlusBuild(detached(options)));
    const gap = text.slice(comment.end, comments[index + 1]?.start ?? clauseStart);
    if (gap.indexOf('\n') !== gap.lastIndexOf('\n')) counted = lines.length;
  }
  return lines.slice(0, counted);
}

/** The file's constraint, what is wrong with it, or undefined if it has none. */
export function constraintOf(
  text: string,
  header: FileHeader,
): Constraint | SyntaxProblem | undefined {
  const [line, second] = header.comments.filter(
    (comment) => /^\/\/go:build(?:\s|$)/.test(comment.text) && startsItsLine(text, comment),
  );
  if (second) return { offset: second.start, message: 'a file may have only one //go:build line' };
  if (line) {
    const constraint = parseExpression(detached(line.text.slice('//go:build'.length)));
    return constraint ?? { offset: line.start, message: 'malformed //go:build line' };
  }
  if (!header.comments.some((comment) => comment.text.includes('+build'))) return undefined;
  const operands = plusBuildLines(text, header);
  return operands.length > 0 ? { kind: 'all', operands } : undefined;
}
