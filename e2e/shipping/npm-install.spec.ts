import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/build/paths.ts';
import { ensureDisplay } from '../app/harness-display.ts';
import { copyOfCase, expect, scratchFolder, test } from '../app/harness.ts';

test.skip(process.platform !== 'linux', 'The window is looked for with xdotool.');

const env = { ...process.env, METHODSCOPE_OUT: '' };

function run(cwd: string, program: string, ...args: string[]) {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** The working tree as it is now, committed to a repository of its own. */
function freshRepository() {
  const copy = scratchFolder();
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(copy, file));
  }
  run(copy, 'git', 'init');
  run(copy, 'git', 'add', '.');
  run(copy, 'git', '-c', 'user.name=t', '-c', 'user.email=t@example.com', 'commit', '-m', 'copy');
  return copy;
}

function install(...specifier: string[]) {
  const prefix = scratchFolder({ 'package.json': '{}' });
  run(prefix, 'npm', 'install', '--prefer-offline', '--no-audit', ...specifier);
  return join(prefix, 'node_modules', '.bin', 'methodscope');
}

function expectEveryCommandToRun(methodscope: string) {
  const project = copyOfCase('base-derived');
  const json = (...args: string[]) => JSON.parse(run(project, methodscope, ...args, '--json'));
  expect(json('model', '.').types).toHaveLength(3);
  expect(json('calls', '.').calls).toHaveLength(4);
  expect(json('trace', '.').steps[0].func).toMatch(/\.main$/);
  expect(run(project, methodscope, 'explain', '.', 'Derived', 'Thing')).toContain('Step1AsMethod');

  const check = spawnSync(methodscope, ['check', project], { encoding: 'utf8' });
  expect([check.status, check.stdout]).toEqual([1, expect.stringContaining('bypassed-override')]);

  const beginnings = { png: 'PNG', svg: '<svg', pdf: '%PDF', gif: 'GIF89a', html: '<html' };
  for (const [extension, beginning] of Object.entries(beginnings)) {
    const view = ['gif', 'html'].includes(extension) ? 'dispatch' : 'embedding';
    run(project, methodscope, 'export', '.', '--view', view, '-o', `out.${extension}`);
    expect(readFileSync(join(project, `out.${extension}`), 'latin1').slice(0, 200)).toContain(
      beginning,
    );
  }
}

async function expectWindowToOpen(methodscope: string) {
  await ensureDisplay();
  const project = join(scratchFolder({ 'installed/a.go': 'package a\ntype A int\n' }), 'installed');
  const child = spawn(methodscope, [project], {
    env: { ...process.env, METHODSCOPE_DATA_DIR: scratchFolder() },
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  // The title names the project only once the engine has loaded it and the page has heard so.
  const search = () =>
    spawnSync('xdotool', ['search', '--name', '^installed .* Methodscope$']).status;
  try {
    await expect.poll(search, { timeout: 300_000 }).toBe(0);
  } finally {
    child.kill();
    await exited;
  }
}

test("installed from npm pack's tarball, every command runs and the window opens", async () => {
  const [folder, clone] = [scratchFolder(), freshRepository()];
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'));
  run(clone, 'npm', 'pack', '--pack-destination', folder);
  const methodscope = install(join(folder, readdirSync(folder)[0]));
  expectEveryCommandToRun(methodscope);
  await expectWindowToOpen(methodscope);
});

test('installed from a git URL, every command runs and the window opens', async () => {
  const methodscope = install(`git+${pathToFileURL(freshRepository())}`);
  expectEveryCommandToRun(methodscope);
  await expectWindowToOpen(methodscope);
});
