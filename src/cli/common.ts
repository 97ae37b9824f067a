/** What every command that opens a project shares. */
import type { Command } from 'commander';
import { Project } from '../api/project.ts';
import type { OpenOptions } from '../api/project.ts';
import type { Problem } from '../workspace/model.ts';
import { printable, writeLines } from './output.ts';
import { tuneForHeapSize } from './tuning.ts';

/** The flags that `projectCommand` adds. */
export interface ProjectFlags {
  readonly json?: boolean;
  readonly tests?: boolean;
  readonly tags?: string[];
  readonly goos?: string;
  readonly goarch?: string;
  /** False after `--no-cgo`. */
  readonly cgo: boolean;
}

const MAX_PROBLEMS_SHOWN = 50;

/** A command whose first argument is the project's path. */
export function projectCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<path>', 'a folder (with all packages below it) or one .go file')
    .option('--json', 'print JSON');
  return buildFlags(command);
}

/** Adds the flags that choose which files belong to the project. */
export function buildFlags(command: Command): Command {
  return command
    .option('--tests', 'include _test.go files')
    .option('--tags <a,b>', 'build tags', (list) => list.split(/[, ]+/).filter(Boolean))
    .option('--goos <os>', 'the operating system to select files for')
    .option('--goarch <arch>', 'the architecture to select files for')
    .option('--no-cgo', 'as CGO_ENABLED=0');
}

/** Go users type `./...` by habit, and a folder already means that. */
export function folderOf(target: string): string {
  return target.replace(/(^|[\\/])\.\.\.$/, '$1') || '.';
}

export function openProject(
  target: string,
  flags: ProjectFlags,
  options: OpenOptions = {},
): Project {
  const { tests, tags, goos, goarch } = flags;
  return Project.open(folderOf(target), {
    tests,
    tags,
    goos,
    goarch,
    cgo: flags.cgo && undefined,
    onProgress: tuneForHeapSize,
    ...options,
  });
}

/**
 * Prints a document: `schema`, these fields and `problems`, with one row of each list a line.
 * A list may be any iterable, and a field is read only when those before it have been printed.
 */
export function printJson(
  project: Project,
  fields: object,
  problems: readonly Problem[] = project.problems(),
): void {
  writeLines(jsonLines(fields as Record<string, unknown>, problems));
}

function* jsonLines(
  fields: Record<string, unknown>,
  problems: readonly Problem[],
): Generator<string> {
  yield '{';
  yield* fieldLines('schema', 1, ',');
  for (const key in fields) if (fields[key] !== undefined) yield* fieldLines(key, fields[key], ',');
  yield* fieldLines('problems', problems, '');
  yield '}';
}

function* fieldLines(key: string, value: unknown, comma: string): Generator<string> {
  const label = `  ${JSON.stringify(key)}: `;
  if (!isList(value)) return yield label + JSON.stringify(value) + comma;
  // A row waits for the next, which decides whether it ends in a comma.
  let waiting: string | undefined;
  for (const row of value) {
    yield waiting === undefined ? `${label}[` : `${waiting},`;
    waiting = `    ${JSON.stringify(row)}`;
  }
  yield waiting === undefined ? `${label}[]${comma}` : `${waiting}\n  ]${comma}`;
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Prints text for people, and the project's problems on standard error. */
export function printText(
  project: Project,
  lines: Iterable<string>,
  problems: readonly Problem[] = project.problems(),
): void {
  writeLines(lines, printable);
  for (const { pos, message } of problems.slice(0, MAX_PROBLEMS_SHOWN)) {
    process.stderr.write(`${printable(`${pos}: ${message}`)}\n`);
  }
  const more = problems.length - MAX_PROBLEMS_SHOWN;
  if (more > 0) process.stderr.write(`${more} more problems; --json lists them all.\n`);
}
