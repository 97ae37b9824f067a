/** go.mod and go.work, which share one syntax. A bad line is reported and the others still count. */
import path from 'node:path';
import { hasValidEscapes } from '../syntax/escapes.ts';
import { stringValue } from '../syntax/literals.ts';
import { type FileProblem, problemAt, type Reader, Unreadable } from './reader.ts';

export interface ModuleVersion {
  readonly path: string;
  readonly version: string;
}

export interface Replacement {
  readonly path: string;
  /** Undefined replaces every version. */
  readonly version: string | undefined;
  /** Another module, or an absolute folder. */
  readonly by: ModuleVersion | string;
}

export interface ModFile {
  readonly file: string;
  readonly folder: string;
  modulePath: string | undefined;
  /** As written: `1.22` or `1.22.3`. */
  go: string | undefined;
  toolchain: string | undefined;
  readonly requires: ModuleVersion[];
  readonly excludes: ModuleVersion[];
  readonly replacements: Replacement[];
  readonly ignores: string[];
  /** The absolute folders of go.work's `use`. */
  readonly uses: { readonly folder: string; readonly line: number }[];
  readonly problems: FileProblem[];
}

const MAX_PROBLEMS = 5;

/** The version that Go assumes for a module that names none. */
export const DEFAULT_LANGUAGE_VERSION = 16;

/** The N of `1.N`, `1.N.2`, `go1.Nrc1` and the like. */
export function minorVersion(version: string | undefined): number | undefined {
  const minor = /(?:^|go)1\.(\d+)/.exec(version ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}

export function languageVersionOf(mod: ModFile | undefined): number {
  return minorVersion(mod?.go) ?? DEFAULT_LANGUAGE_VERSION;
}

function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (const word of line.match(
    /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g,
  ) ?? []) {
    if (word.startsWith('//')) break;
    const isQuoted = /^(["`]).*\1$/.test(word) && hasValidEscapes(word);
    words.push(isQuoted ? stringValue(word) : word);
  }
  return words;
}

/** Whether a path is one that cannot lead out of the folder that it is joined to. */
export function isCleanPath(importPath: string): boolean {
  return !/^$|^\/|\/$|\/\/|(?:^|\/)\.+(?:\/|$)|[\s\\:"'`<>|*?\p{Cc}]/u.test(importPath);
}

function moduleVersion([modulePath, version, extra]: readonly string[]): ModuleVersion | undefined {
  if (!modulePath || !version || extra !== undefined) return undefined;
  const isValid = isCleanPath(modulePath) && /^v\d[\w.+-]*$/.test(version);
  return isValid ? { path: modulePath, version } : undefined;
}

function localFolder(mod: ModFile, written: string): string {
  return path.resolve(mod.folder, written.replaceAll('\\', '/'));
}

function replacement(mod: ModFile, words: readonly string[]): Replacement | undefined {
  const arrow = words.indexOf('=>');
  if (arrow !== 1 && arrow !== 2) return undefined;
  const right = words.slice(arrow + 1);
  const isFolder = right.length === 1 && /^(?:\.\.?(?:$|[/\\])|[/\\]|[A-Za-z]:)/.test(right[0]!);
  const by = isFolder ? localFolder(mod, right[0]!) : moduleVersion(right);
  return by ? { path: words[0]!, version: arrow === 2 ? words[1] : undefined, by } : undefined;
}

function add<T>(list: T[], item: T | undefined): boolean {
  if (item !== undefined) list.push(item);
  return item !== undefined;
}

/** Records one directive. Returns what is wrong with it, if anything. */
function apply(
  mod: ModFile,
  verb: string,
  words: readonly string[],
  line: number,
): string | undefined {
  const only = words.length === 1 ? words[0] : undefined;
  const unless = (isValid: boolean, usage: string): string | undefined =>
    isValid ? undefined : `expected "${verb} ${usage}"`;
  switch (verb) {
    case 'module':
      if (words[0] && isCleanPath(words[0])) mod.modulePath ??= words[0];
      return unless(only !== undefined && mod.modulePath === only, 'example.com/name');
    case 'go':
      if (minorVersion(only) !== undefined) mod.go ??= only;
      return unless(minorVersion(only) !== undefined, '1.23');
    case 'toolchain':
      mod.toolchain = only;
      return unless(only !== undefined, 'go1.23.0');
    case 'require':
      return unless(add(mod.requires, moduleVersion(words)), 'example.com/name v1.2.3');
    case 'exclude':
      return unless(add(mod.excludes, moduleVersion(words)), 'example.com/name v1.2.3');
    case 'replace':
      return unless(
        add(mod.replacements, replacement(mod, words)),
        'example.com/name => ../folder',
      );
    case 'ignore':
      return unless(add(mod.ignores, only), './folder');
    case 'use':
      return unless(
        add(mod.uses, only ? { folder: localFolder(mod, only), line } : undefined),
        './folder',
      );
    case 'godebug':
    case 'retract':
    case 'tool':
      return undefined;
    default:
      return /^([<=>|])\1{6}$|^={6}/.test(verb)
        ? 'unresolved merge conflict'
        : `unknown directive ${JSON.stringify(verb.slice(0, 40))}`;
  }
}

function parseLines(mod: ModFile, text: string): void {
  const report = (message: string | undefined, line: number): void => {
    if (message && mod.problems.length < MAX_PROBLEMS)
      mod.problems.push(problemAt(mod.file, message, line));
  };
  let block: { verb: string; line: number } | undefined;
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    const words = wordsOf(content);
    const [first, second] = words;
    if (first === undefined) continue;
    if (second === '(') {
      if (block) report("this '(' is never closed", block.line);
      block = words[2] === ')' ? undefined : { verb: first, line };
    } else if (!block) report(apply(mod, first, words.slice(1), line), line);
    else if (first === ')') block = undefined;
    else report(apply(mod, block.verb, words, line), line);
  }
  if (block) report("this '(' is never closed", block.line);
}

/** An update reads again only the texts that changed, so this spares it parsing the others. */
const parsed = new WeakMap<object, ModFile>();

export function readModFile(
  reader: Reader,
  file: string,
  folder: string = path.dirname(file),
): ModFile {
  const read = reader.read(file);
  const known = parsed.get(read);
  if (known?.folder === folder) return known;
  const mod: ModFile = {
    file,
    folder,
    modulePath: undefined,
    go: undefined,
    toolchain: undefined,
    requires: [],
    excludes: [],
    replacements: [],
    ignores: [],
    uses: [],
    problems: [],
  };
  if (read instanceof Unreadable) {
    mod.problems.push(problemAt(file, `cannot be read: ${read.reason}`));
    return mod;
  }
  if (read.warning) {
    const line = read.text.slice(0, read.warning.offset).split('\n').length;
    mod.problems.push({ ...problemAt(file, read.warning.message, line), severity: 'warning' });
  }
  parseLines(mod, read.text);
  parsed.set(read, mod);
  return mod;
}
