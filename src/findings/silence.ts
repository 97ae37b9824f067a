/**
 * `//methodscope:ignore [rule,rule] [reason]` silences its own line or, standing alone, the next
 * line of code; above a declaration, all of it. `//methodscope:ignore-file` silences the file.
 */
import type { Comment } from '../syntax/comments.ts';
import type { SourceFile } from '../workspace/model.ts';
import { cached } from './cached.ts';
import type { RuleId } from './finding.ts';
import type { Site } from './sites.ts';

interface Silence {
  readonly start: number;
  readonly end: number;
  /** Empty for all rules. */
  readonly rules: readonly string[];
}

const DIRECTIVE = /^\/[/*]\s*methodscope:ignore(-file)?(?![\w-])[ \t]*([\w-]+(?:,\s*[\w-]+)*)?/;
const silences = new WeakMap<SourceFile, Silence[]>();

export function isSilenced({ file, offset }: Site, rule: RuleId): boolean {
  return cached(silences, file, () => silencesOf(file)).some(
    ({ start, end, rules }) =>
      start <= offset && offset <= end && (rules.length === 0 || rules.includes(rule)),
  );
}

function silencesOf(file: SourceFile): Silence[] {
  if (!file.text.includes('methodscope:ignore')) return [];
  return file.comments.flatMap((comment) => {
    const [directive, wholeFile, words = ''] = DIRECTIVE.exec(comment.text) ?? [];
    if (!directive) return [];
    const span = wholeFile ? { start: 0, end: file.text.length } : reachOf(file, comment);
    return { ...span, rules: namedRules(words) };
  });
}

/** A word with a hyphen is taken for a rule, so that a misspelt one silences nothing. */
function namedRules(words: string): string[] {
  const names = words.split(/,\s*/);
  return names.some((name) => /\w-\w/.test(name)) ? names : [];
}

function reachOf(file: SourceFile, comment: Comment): { start: number; end: number } {
  let { line } = file.lineColumn(comment.start);
  const standsAlone = file.lineText(line).trim() === comment.text.trim();
  if (standsAlone) {
    const lastLine = file.lineColumn(file.text.length).line;
    do line++;
    while (line < lastLine && file.lineText(line).trimStart().startsWith('//'));
  }
  const start = file.offsetAt(line, 1);
  const lineEnd = start + file.lineText(line).length;
  const declaration = file.tree.declarations.find(
    (each) => start <= each.start && each.start <= lineEnd,
  );
  return { start, end: standsAlone && declaration ? declaration.end : lineEnd };
}
