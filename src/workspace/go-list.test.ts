import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadWorkspace } from './load.ts';
import { gorootForTests } from './testing.ts';

const goroot = gorootForTests();

/** `import/path: files` for the packages of `./...` with their tests, and for all that they import. */
function askGo(folder, env) {
  const fields = 'ImportPath,GoFiles,CgoFiles,TestGoFiles,XTestGoFiles,DepOnly';
  const args = ['list', '-e', '-deps', '-pgo=off', `-json=${fields}`, './...'];
  const output = execFileSync(path.join(goroot, 'bin', 'go'), args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const rows = JSON.parse(`[${output.replaceAll('}\n{', '},{')}]`).flatMap((row) => [
    [row.ImportPath, [row.GoFiles, row.CgoFiles, row.DepOnly ? [] : row.TestGoFiles]],
    [`${row.ImportPath}_test`, [row.DepOnly ? [] : row.XTestGoFiles]],
  ]);
  return rows
    .map(([name, lists]) => `${name}: ${lists.flatMap((list) => list ?? []).sort()}`)
    .filter((row) => !row.endsWith(': '));
}

function askWorkspace(workspace) {
  const reached = new Set(workspace.packages);
  for (const from of reached) {
    for (const spec of from.files.flatMap((file) => (file.isTest ? [] : file.tree.imports))) {
      // The go command adds this import to each package that uses cgo.
      reached.add(
        workspace.resolveImport(from, spec.path === 'C' ? 'runtime/cgo' : spec.path).package,
      );
    }
  }
  return [...reached].map(
    ({ importPath, files }) =>
      `${importPath}: ${files.map((file) => path.basename(file.path)).sort()}`,
  );
}

describe.skipIf(!goroot)('packages and files agree with go list, and all of them parse', () => {
  test.each([
    ['src', 'linux', 'amd64', '1'],
    ['src/cmd', 'darwin', 'arm64', '0'],
    ['src/net', 'windows', '386', '0'],
    ['src/crypto', 'js', 'wasm', '0'],
  ])('%s for %s/%s', (below, GOOS, GOARCH, CGO_ENABLED) => {
    const env = { ...process.env, GOOS, GOARCH, CGO_ENABLED, GOTOOLCHAIN: 'local' };
    const folder = path.join(goroot, below);
    const workspace = loadWorkspace(folder, { env, tests: true });
    expect(askWorkspace(workspace).sort()).toEqual(askGo(folder, env).sort());
    expect(workspace.problems({ allBodies: true })).toEqual([]);
  });
});
