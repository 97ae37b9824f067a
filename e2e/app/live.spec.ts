import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, scratchFolder, test } from './harness.ts';

const declare = (...names: string[]) =>
  `package m\n${names.map((name) => `type ${name} struct{}\n`).join('')}`;

test('the window follows saves, new and deleted files, go.mod and a branch switch', async ({
  launch,
}) => {
  const path = scratchFolder({ 'go.mod': 'module example.com/m\n', 'a.go': declare('Kept') });
  const write = (name: string, text: string) => writeFileSync(join(path, name), text);
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
      cwd: path,
      stdio: 'pipe',
    });
  git('init', '--initial-branch=first');
  git('add', '.');
  git('commit', '-m', 'first');
  git('switch', '-c', 'second');

  const app = await launch({ path });
  const types = async () =>
    (await app.ask('search', { text: 'Kept', kinds: ['type'] })).value.map(({ id }) => id).sort();
  await app.typeRow('Kept').click();

  await test.step('a save in place, and a save by renaming', async () => {
    write('a.go', declare('Kept', 'InPlace'));
    await expect(app.typeRow('InPlace')).toBeVisible();
    write('a.go.new', declare('Kept', 'Renamed'));
    renameSync(join(path, 'a.go.new'), join(path, 'a.go'));
    await expect(app.typeRow('Renamed')).toBeVisible();
    await expect(app.typeRow('InPlace')).toBeHidden();
    await expect(app.typeRow('Kept')).toHaveAttribute('aria-selected', 'true');
  });

  await test.step('a slow save keeps the line and the focus', async () => {
    const position = app.page.getByRole('region', { name: 'Source' }).getByRole('heading');
    await expect(position).toHaveText('a.go:2');
    write('a.go', '');
    await expect(app.typeRow('Kept')).toBeHidden();
    write('a.go', declare('Above', 'Kept', 'Below', 'Last'));
    await expect(app.typeRow('Last')).toBeVisible();
    await expect(position).toHaveText('a.go:3');
    await expect(app.page.getByRole('tree')).toBeFocused();
  });

  await test.step('a file comes and goes', async () => {
    write('b.go', declare('Added'));
    await expect(app.typeRow('Added')).toBeVisible();
    rmSync(join(path, 'b.go'));
    await expect(app.typeRow('Added')).toBeHidden();
  });

  await test.step('a package in new folders, and a new module path', async () => {
    mkdirSync(join(path, 'x/y'), { recursive: true });
    write('x/y/y.go', declare('KeptBelow'));
    await expect.poll(types).toEqual(['example.com/m.Kept', 'example.com/m/x/y.KeptBelow']);
    write('go.mod', 'module example.com/n\n');
    await expect.poll(types).toEqual(['example.com/n.Kept', 'example.com/n/x/y.KeptBelow']);
  });

  await test.step('to another branch and back, where edits are still seen', async () => {
    git('add', '.');
    git('commit', '-m', 'second');
    git('switch', 'first');
    await expect.poll(types).toEqual(['example.com/m.Kept']);
    git('switch', 'second');
    await expect.poll(types).toEqual(['example.com/n.Kept', 'example.com/n/x/y.KeptBelow']);
    write('x/y/y.go', declare('KeptAgain'));
    await expect.poll(types).toEqual(['example.com/n.Kept', 'example.com/n/x/y.KeptAgain']);
  });

  await test.step('the whole folder goes and comes back', async () => {
    rmSync(path, { recursive: true });
    await expect(app.page.getByText('could not follow the last change').first()).toBeVisible();
    mkdirSync(path);
    write('go.mod', 'module example.com/back\n');
    write('a.go', declare('Kept'));
    await expect.poll(() => types().catch(() => [])).toEqual(['example.com/back.Kept']);
  });
});
