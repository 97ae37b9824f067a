/** What scripts rely on: the built command, its JSON and its exit codes. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder } from '../../electron/testing.ts';
import { cliFile, root } from '../../scripts/build/paths.ts';

afterAll(removeScratchFolders);

const sample = join(root, 'e2e/cases/base-derived');
const pkg = 'example.com/base-derived';

function run(...args) {
  return spawnSync(process.execPath, [cliFile, ...args], { encoding: 'utf8' });
}

function json(...args) {
  const { status, stdout, stderr } = run(...args, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('model gives types, method sets and satisfaction', () => {
  const model = json('model', sample);
  expect(model).toMatchObject({ schema: 1, problems: [] });
  expect(model.types[2]).toEqual({
    id: `${pkg}.Derived`,
    kind: 'struct',
    pos: 'main.go:14:6',
    embeds: [{ type: `${pkg}.Base`, pointer: false }],
    methods: [
      {
        name: 'Step1AsMethod',
        func: `(*${pkg}.Base).Step1AsMethod`,
        path: ['Base'],
        pointerOnly: true,
      },
      {
        name: 'Step2AsMethod',
        func: `(*${pkg}.Derived).Step2AsMethod`,
        path: [],
        pointerOnly: true,
      },
    ],
  });
  expect(model.implements).toEqual([
    { type: `${pkg}.Base`, interface: `${pkg}.Thing`, pointerOnly: true },
    { type: `${pkg}.Derived`, interface: `${pkg}.Thing`, pointerOnly: true },
  ]);
});

test('calls gives what the compiler selects', () => {
  expect(json('calls', join(sample, 'main.go')).calls).toEqual([
    { pos: 'main.go:18:4', func: `(*${pkg}.Base).Step2AsMethod`, path: [] },
    { pos: 'main.go:31:4', func: `(${pkg}.Thing).Step2AsMethod`, path: [] },
    { pos: 'main.go:36:7', func: `(*${pkg}.Base).Step1AsMethod`, path: [] },
    { pos: 'main.go:40:10', func: `(*${pkg}.Base).Step1AsMethod`, path: ['Base'] },
  ]);
});

test('trace gives the order of a real run', () => {
  const { steps } = json('trace', `${sample}/...`);
  const entered = readFileSync(join(sample, 'trace.txt'), 'utf8').trim().split('\n');
  expect(steps.map((step) => step.func)).toEqual(entered);
  expect(steps.at(-1)).toMatchObject({ depth: 2, dispatch: 'interface', certainty: 'certain' });
});

test('check exits with 1 for a warning, and with 0 for none', () => {
  const { status, stdout } = run('check', sample, '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'bypassed-override' }]);
  expect(json('check', join(root, 'e2e/cases/self-field')).findings).toEqual([]);
});

test('the build flags choose the files', () => {
  const folder = scratchFolder({
    'go.mod': 'module m\n\ngo 1.22\n',
    'a.go': 'package m\ntype Always int\n',
    'a_test.go': 'package m\ntype Tested int\n',
    'a_plan9.go': 'package m\ntype Plan9 int\n',
    'a_wasm.go': 'package m\ntype Wasm int\n',
    'b.go': '//go:build x && y\n\npackage m\ntype Tagged int\n',
    'c.go': '//go:build !cgo && z\n\npackage m\ntype Pure int\n',
  });
  const extra = (...flags) =>
    json('model', folder, ...flags)
      .types.map((type) => type.id)
      .filter((id) => id !== 'm.Always');
  expect(extra()).toEqual([]);
  expect(extra('--tests')).toEqual(['m.Tested']);
  expect(extra('--goos', 'plan9')).toEqual(['m.Plan9']);
  expect(extra('--goos', 'js', '--goarch', 'wasm')).toEqual(['m.Wasm']);
  expect(extra('--tags', 'x,y')).toEqual(['m.Tagged']);
  expect(extra('--tags', 'z', '--no-cgo')).toEqual(['m.Pure']);
});

test('a broken file is a problem, and the rest still shows', () => {
  const folder = scratchFolder({
    'go.mod': 'module m\n',
    'good.go': 'package m\ntype Good int\n',
    'bad\u001b[2J.go': 'package m\ntype = \n',
  });
  const model = json('model', folder);
  expect(model.types.map((type) => type.id)).toEqual(['m.Good']);
  expect(model.problems[0].pos).toBe('bad\u001b[2J.go:2:6');
  const { status, stdout, stderr } = run('model', folder);
  expect(status).toBe(0);
  expect(stdout).toContain('m.Good');
  expect(stderr).toContain('bad\uFFFD[2J.go:2:6');
});

test.each([
  [['model', join(sample, 'nowhere')], /nowhere does not exist/],
  [['model', join(root, 'src/cli')], /no Go files/i],
  [['model', sample, '--colour'], /unknown option '--colour'/],
  [['model'], /missing required argument/],
  [['explain', sample, 'Dervied'], /Candidates: .*Derived/],
  [['trace', sample, '--entry', 'Step2AsMethod'], /ambiguous.*Base.*Derived/],
])('%j exits with 2 and one line', (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr.trimEnd().split('\n')).toHaveLength(1);
});

function startLongModel() {
  const types = Array.from({ length: 10_000 }, (_, index) => `type T${index} int`);
  const folder = scratchFolder({
    'go.mod': 'module m\n',
    'a.go': `package m\n${types.join('\n')}`,
  });
  return spawn(process.execPath, [cliFile, 'model', folder, '--json']);
}

test('a slow reader gets the whole of a long answer', async () => {
  const { stdout } = startLongModel();
  await once(stdout, 'readable');
  await setTimeout(300);
  expect(JSON.parse(await text(stdout)).types).toHaveLength(10_000);
});

test('a reader that stops early is no failure', async () => {
  const child = startLongModel();
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, errors }).toEqual({ status: 0, errors: '' });
});
