/** Helpers for tests: a project of many files from one string. */
import path from 'node:path';
import { diskFileSystem, overlayFileSystem } from './file-system.ts';
import { loadWorkspace } from './load.ts';
import type { LoadOptions, Workspace } from './model.ts';

/** Where fixtures appear to be; nothing is written there. */
export const FIXTURE_ROOT: string = path.resolve('/fixture');

/**
 * Splits text at lines like `-- shapes/circle.go --`, into contents by absolute path. Text before
 * the first such line is main.go; if it has no package clause, `package main; ` is put on its
 * first line, so that line numbers hold.
 */
export function fixtureFiles(fixture: string): Record<string, string> {
  const [first = '', ...rest] = fixture.split(/^[ \t]*-- (.+) --[ \t]*\n/m);
  const files: Record<string, string> = {};
  if (first.trim() !== '') {
    const hasClause = /^\s*package\s/m.test(first);
    files[path.join(FIXTURE_ROOT, 'main.go')] = hasClause ? first : `package main; ${first}`;
  }
  for (let index = 0; index < rest.length; index += 2) {
    files[path.resolve(FIXTURE_ROOT, rest[index]!)] = rest[index + 1]!;
  }
  return files;
}

/**
 * Loads a fixture as module `example.com/m` at Go 1.27, unless it brings its own go.mod. The
 * standard library is the installed one; pass `env: {}` for the bundled index.
 */
export function fixtureWorkspace(fixture: string, options: LoadOptions = {}): Workspace {
  const fileSystem = overlayFileSystem(diskFileSystem, {
    [path.join(FIXTURE_ROOT, 'go.mod')]: 'module example.com/m\n\ngo 1.27\n',
    ...fixtureFiles(fixture),
  });
  return loadWorkspace(FIXTURE_ROOT, { fileSystem, ...options });
}
