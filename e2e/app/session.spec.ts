import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cliFile } from '../../scripts/build/paths.ts';
import { type App, casePath, copyOfCase, expect, scratchFolder, test } from './harness.ts';

const recentMenu = (app: App) =>
  app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()!
      .getMenuItemById('recent')!
      .submenu!.items.map(({ label }) => label),
  );

test('the window, the project, its options and the view come back at the next launch', async ({
  launch,
}) => {
  const path = copyOfCase('base-derived');
  const first = await launch({ path, args: ['--goos=windows', '--tags=one,two'] });
  const { dataFolder } = first;
  await first.typeRow('Derived').click();
  await first.clickMenu('view.interfaces');
  await first.clickMenu('theme.dark');
  await first.resize(1111, 777);
  await expect
    .poll(async () => (await first.call('start')).value.project.lastView?.view.view)
    .toBe('interfaces');
  await first.call('setScratchpad', 'type Kept int');
  first.electron.process().kill('SIGINT');
  await first.electron.waitForEvent('close');

  const second = await launch({ dataFolder });
  await expect(second.page.getByRole('tab', { name: 'Interfaces', selected: true })).toBeVisible();
  await expect(second.typeRow('Derived')).toHaveAttribute('aria-selected', 'true');
  await expect(second.page.getByText(/windows\/.*tags one,two/)).toBeVisible();
  expect(await second.page.evaluate(() => innerWidth)).toBe(1111);
  expect((await second.call('start')).value).toMatchObject({
    settings: { theme: 'dark' },
    scratchpad: 'type Kept int',
  });
  await second.close();

  rmSync(path, { recursive: true });
  const third = await launch({ dataFolder });
  await expect(third.page.getByRole('alert').filter({ hasText: 'base-derived' })).toBeVisible();
  await expect(third.page.getByRole('button', { name: /^Open a Go project/ })).toBeVisible();
});

test('a second launch hands its path to the first, and menus list recent projects', async ({
  launch,
}) => {
  const app = await launch({ path: casePath('base-derived') });
  await expect(app.typeRow('Derived')).toBeVisible();

  const cwd = scratchFolder({ 'my café/a.go': 'package a\ntype HandedOver int\n' });
  const env = { ...process.env, METHODSCOPE_DATA_DIR: app.dataFolder };
  await promisify(execFile)(process.execPath, [cliFile, 'my café', '--tests'], { cwd, env });
  await expect(app.typeRow('HandedOver')).toBeVisible();
  await expect(app.page.getByText('with tests')).toBeVisible();

  const recent = [join(cwd, 'my café'), casePath('base-derived')];
  expect(await recentMenu(app)).toEqual([...recent, '', 'Clear Recent']);
  await app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()!.getMenuItemById('recent')!.submenu!.items[1].click(),
  );
  await expect(app.typeRow('Derived')).toBeVisible();

  await app.drop(join(cwd, 'my café', 'a.go'));
  await expect(app.page).toHaveTitle(/^a\.go/);
});

test('a damaged settings file is set aside, and the user is told', async ({ launch }) => {
  const dataFolder = scratchFolder({ 'settings.json': '{ "format": 1, "the' });
  const { page } = await launch({ dataFolder });
  await expect(
    page.getByRole('alert').filter({ hasText: 'settings.json is damaged' }),
  ).toBeVisible();
  const aside = readdirSync(dataFolder).find((name) => name.startsWith('settings.json.damaged'))!;
  expect(readFileSync(join(dataFolder, aside), 'utf8')).toBe('{ "format": 1, "the');
});
