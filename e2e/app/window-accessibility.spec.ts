import { AxeBuilder } from '@axe-core/playwright';
import { casePath, expect, test } from './harness.ts';
import { drawn, goToSymbol, pane, rowsOf } from './window-helpers.ts';

async function seriousFaults(page, within) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  // Electron cannot open the blank page in which axe would otherwise merge its results.
  const { violations } = await new AxeBuilder({ page }).include(within).setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
    );
}

const DIALOGS = [
  'go.symbol',
  'go.palette',
  'export.image',
  'view.save',
  'project.options',
  'project.gallery',
  'app.settings',
  'help.shortcuts',
];

test('axe finds nothing serious on any screen, in either theme', async ({ launch }) => {
  test.slow();
  const app = await launch();
  const { page } = app;

  async function check(screen, within = 'html') {
    for (const theme of ['light', 'dark']) {
      await app.clickMenu(`theme.${theme}`);
      await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
      expect.soft(await seriousFaults(page, within), `${screen}, ${theme}`).toEqual([]);
    }
  }

  await check('first launch');
  await page.getByRole('button', { name: 'Base/Derived sample' }).click();
  await rowsOf(page, 'Calls in order').nth(2).click();
  await check('Dispatch');

  await goToSymbol(page, 'Derived');
  await rowsOf(page, 'Methods').nth(1).click();
  await check('Embedding');

  await rowsOf(page, 'Satisfies').first().click();
  await page.getByRole('tab', { name: 'Findings' }).click();
  await expect(pane(page, 'Sidebar')).toContainText('bypassed-override');
  await check('Interfaces and findings');

  for (const action of DIALOGS) {
    await app.clickMenu(action);
    await expect(page.getByRole('dialog')).toBeVisible();
    await check(action, '[role=dialog]');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  await app.clickMenu('project.scratchpad');
  await expect(page.getByRole('tab', { name: 'Code', selected: true })).toBeVisible();
  await check('scratchpad');
});

test('the keyboard alone reaches every pane and answers a question', async ({ launch }) => {
  const { page } = await launch({ path: casePath('base-derived') });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(page.getByRole('treeitem', { name: 'Derived' })).toBeVisible();
  await expect(drawn(page, 'Embedding')).toContainText('Derived');

  await press('F6');
  await expect(page.getByRole('tree')).toBeFocused();
  await press('ArrowDown', 'ArrowDown', 'Enter');
  await expect(rowsOf(page, 'Embeds')).toHaveText(['Base']);

  await press('F6');
  await expect(page.getByRole('application')).toBeFocused();
  await press('F6');
  await expect(page.getByRole('textbox', { name: 'Source' })).toBeFocused();
  await press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Open in Editor' })).toBeVisible();
  await press('Escape');
  await expect(page.getByRole('textbox', { name: 'Source' })).toBeFocused();

  await press('F6');
  await expect(page.getByRole('listbox', { name: 'Embeds' })).toBeFocused();
  await press('Enter');
  await expect(rowsOf(page, 'Embedded by')).toHaveText(['Derived']);
  await expect(pane(page, 'Inspector'), 'the focus outlives the page it was on').toBeFocused();

  await press('ControlOrMeta+/');
  await expect(page.getByRole('dialog')).toContainText('Go to Symbol');
  await press('Escape');
  await expect(pane(page, 'Inspector')).toBeFocused();

  await goToSymbol(page, 'main.main');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeEnabled();
  await press('Space');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
});
