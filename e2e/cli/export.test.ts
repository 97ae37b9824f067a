/** The built `export` command: its formats, its refusals, and what it leaves on the disk. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder } from '../../electron/testing.ts';
import { cliFile, root } from '../../scripts/build/paths.ts';

afterAll(removeScratchFolders);

const sample = join(root, 'e2e/cases/base-derived');

function exportTo(file, ...flags) {
  return spawnSync(process.execPath, [cliFile, 'export', sample, '-o', file, ...flags], {
    encoding: 'utf8',
  });
}

test.each([
  ['a.png', ['--focus', 'Derived'], /^\x89PNG/],
  ['a.PDF', ['--view', 'interfaces', '--theme', 'dark'], /^%PDF-/],
  ['a.svg', ['--view', 'dispatch'], /^<svg[^]*Step2AsMethod/],
  ['moving.svg', ['--animate'], /@keyframes|<animate/],
  ['a.mmd', ['--view', 'dispatch', '--layout', 'sequence'], /sequenceDiagram/],
  ['a.puml', ['--view', 'interfaces'], /only \*T satisfies/],
  ['a.dot', [], /label="embeds an interface", style=dashed/],
  ['a.json', ['--focus', 'Base', '--depth', '0'], /"schema": 1[^]*"label": "1 more"/],
])('%s %j', (name, flags, content) => {
  const file = join(scratchFolder(), name);
  const { status, stderr } = exportTo(file, ...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(readFileSync(file, 'latin1')).toMatch(content);
});

test.each([
  ['a.png', ['--focus', 'Nothing'], 'There is no type named "Nothing"'],
  ['a.gif', ['--view', 'embedding'], 'Only the Dispatch view'],
  ['a.png', ['--animate'], 'A .png file cannot be animated'],
  ['a.bmp', [], 'Cannot tell the format'],
  ['a.png', ['--scale', '0'], 'from 0.1 to 16'],
])('a failed export leaves %s untouched: %j', (name, flags, reason) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), 'precious');
  const { status, stderr } = exportTo(join(folder, name), ...flags);
  expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(reason)]]);
  expect([readdirSync(folder), readFileSync(join(folder, name), 'utf8')]).toEqual([
    [name],
    'precious',
  ]);
});

test('a missing folder is named', () => {
  const folder = join(scratchFolder(), 'missing');
  expect(exportTo(join(folder, 'a.svg'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`there is no folder ${folder}`),
  });
});
