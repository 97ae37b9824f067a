import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { removeScratchFolders, scratchFolder } from './testing.ts';
import { Watcher } from './watcher.ts';

afterAll(removeScratchFolders);

function watchProject({ readAt = Infinity, recursive = false } = {}) {
  const root = scratchFolder({ 'go.mod': 'module m', 'a.go': '', 'sub/b.go': '' });
  const batches: string[][] = [];
  const watcher = new Watcher({
    onChange: (paths) => batches.push(paths.map((path) => relative(root, path) || '.')),
    onExhausted: () => undefined,
    recursiveRoot: recursive ? root : undefined,
  });
  const follow = () => watcher.follow([root, join(root, 'sub')], readAt);
  follow();
  onTestFinished(() => watcher.close());
  return {
    root,
    batches,
    follow,
    write: (name: string) => writeFileSync(join(root, name), `${Math.random()}`),
    async expectReported(...names: string[]) {
      await expect
        .poll(() => batches.flat(), { timeout: 30_000 })
        .toEqual(expect.arrayContaining(names));
      return batches.splice(0).flat();
    },
  };
}

test('a file saved by renaming is seen every time, and its temporary file never', async () => {
  const { root, write, expectReported } = watchProject();
  for (let round = 0; round < 3; round++) {
    write('.a.go.swp');
    write('a.go.tmp');
    renameSync(join(root, 'a.go.tmp'), join(root, 'a.go'));
    expect(new Set(await expectReported('a.go'))).toEqual(new Set(['a.go']));
  }
});

test.each([false, true])('edits, additions and removals (recursive: %s)', async (recursive) => {
  const { root, write, expectReported } = watchProject({ recursive });
  write('go.mod');
  write('sub/c.go');
  rmSync(join(root, 'a.go'));
  mkdirSync(join(root, 'new'));
  await expectReported('go.mod', join('sub', 'c.go'), 'a.go', 'new');
});

test('a file that stays empty, or stays away, is reported too', async () => {
  const { root, expectReported } = watchProject();
  writeFileSync(join(root, 'a.go'), '');
  await expectReported('a.go');
  renameSync(join(root, 'a.go'), join(root, 'a.go~'));
  await expectReported('a.go');
});

test('many files written together are one change', async () => {
  const { write, batches } = watchProject();
  for (let index = 0; index < 100; index++) write(`f${index}.go`);
  await expect.poll(() => batches[0]?.length, { timeout: 30_000 }).toBe(100);
});

test('a folder that a branch switch replaces is watched again', async () => {
  const { root, write, follow, expectReported } = watchProject();
  rmSync(join(root, 'sub'), { recursive: true });
  mkdirSync(join(root, 'sub'));
  await expectReported('sub');
  follow();
  write('sub/later.go');
  await expectReported(join('sub', 'later.go'));
});

test('the project folder may vanish and come back', async () => {
  const { root, write, expectReported } = watchProject();
  rmSync(root, { recursive: true });
  await expectReported('.');
  await sleep(100);
  mkdirSync(root);
  await expectReported('.');
  await sleep(1100);
  write('back.go');
  await expectReported('back.go');
});

test('what changed between reading and watching is reported', async () => {
  await watchProject({ readAt: Date.now() - 60_000 }).expectReported('a.go', join('sub', 'b.go'));
});
