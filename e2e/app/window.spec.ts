import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { casePath, copyOfCase, expect, scratchFolder, test } from './harness.ts';
import { drawn, goToSymbol, pane, rowsOf, writeProject } from './window-helpers.ts';

test('finding the way: search, source links, history, saved views and panes', async ({
  launch,
}) => {
  const path = copyOfCase('base-derived');
  const app = await launch({ path });
  const { page } = app;
  const heading = pane(page, 'Inspector').getByRole('heading', { level: 2 });
  const shownLine = pane(page, 'Source').locator('.source-line');
  const tab = page.getByRole('tablist', { name: 'Views' }).getByRole('tab', { selected: true });
  const sidebarWidth = async (where) =>
    Math.round((await pane(where, 'Sidebar').boundingBox()).width);
  await expect(page.getByRole('tree')).toBeVisible();

  await test.step('a few letters find a type, and the inspector says what it embeds', async () => {
    await goToSymbol(page, 'drvd');
    await expect(heading).toHaveText('Derived');
    await expect(rowsOf(page, 'Embeds')).toHaveText(['Base']);
    await expect(page.getByRole('treeitem', { selected: true })).toHaveText('Derived');
  });

  await test.step('the sidebar finds an interface, and who implements it', async () => {
    await page.keyboard.press('ControlOrMeta+k');
    await expect(page.getByRole('combobox', { name: 'Search' })).toBeFocused();
    await page.keyboard.type('thing');
    await page.keyboard.press('Enter');
    await expect(rowsOf(page, 'Implemented by')).toHaveText([
      /Base.*only \*T/,
      /Derived.*only \*T/,
    ]);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('treeitem', { selected: true })).toHaveText('Thing');
  });

  await test.step('from a selector to its graph, to its declaration, and back', async () => {
    await goToSymbol(page, 'main.main');
    await expect(tab).toHaveText('Dispatch');
    await expect(shownLine).toHaveText('func main() {');
    const selector = pane(page, 'Source').locator('.source-link-promoted');
    await selector.hover();
    await expect(page.locator('.source-tip')).toContainText('is derived.Base.Step1AsMethod');
    await selector.click();
    await expect(tab).toHaveText('Embedding');
    await expect(page.getByRole('group', { name: 'Selected member' })).toContainText(
      'd.Step1AsMethod means d.Base.Step1AsMethod',
    );
    await expect(shownLine).toContainText('derived.Step1AsMethod()');
    await page.keyboard.press('F12');
    await expect(shownLine).toHaveText('func (b *Base) Step1AsMethod() {');
    await page.keyboard.press('Alt+ArrowLeft');
    await expect(shownLine).toContainText('derived.Step1AsMethod()');
    await page.getByRole('button', { name: 'Back', exact: true }).click();
    await expect(tab).toHaveText('Dispatch');
    await page.keyboard.press('Alt+ArrowRight');
    await expect(heading).toHaveText('Derived');
  });

  await test.step('a saved file keeps the focus, the selection and the line', async () => {
    const file = join(path, 'main.go');
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(
        'func main() {',
        'func (Base) Added() {}\n\nfunc main() {',
      ),
    );
    await expect(rowsOf(page, 'Methods').filter({ hasText: 'd.Base.Added' })).toBeVisible();
    await expect(drawn(page, 'Embedding')).toContainText('Added');
    await expect(page.getByRole('group', { name: 'Selected member' })).toContainText(
      'Step1AsMethod',
    );
    await expect(shownLine).toContainText('derived.Step1AsMethod()');
    await expect(pane(page, 'Source').getByRole('heading')).toHaveText('main.go:42');
  });

  await test.step('a saved view comes back from the palette', async () => {
    await page.keyboard.press('ControlOrMeta+d');
    await page.getByRole('textbox', { name: 'Name of this view' }).fill('Promotion');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.keyboard.press('ControlOrMeta+3');
    await page.keyboard.press('ControlOrMeta+Shift+p');
    await page.getByRole('combobox', { name: 'Command' }).fill('promotion');
    await expect(rowsOf(page, 'Commands').first()).toContainText('Saved view');
    await page.keyboard.press('Enter');
    await expect(tab).toHaveText('Embedding');
  });

  await test.step('the smallest window leaves the diagram the largest pane', async () => {
    await app.resize(1100, 700);
    await expect.poll(() => sidebarWidth(page)).toBe(200);
    const { width, height } = await page.getByRole('application').boundingBox();
    expect(width).toBeGreaterThan(1100 / 2);
    expect(height).toBeGreaterThan(700 / 2);
  });

  await test.step('panes, theme, view and selection are as they were at the next launch', async () => {
    await page.getByRole('separator', { name: 'Resize the sidebar' }).press('ArrowRight');
    await expect.poll(() => sidebarWidth(page)).toBeGreaterThan(200);
    const width = await sidebarWidth(page);
    await page.keyboard.press('ControlOrMeta+j');
    await expect(pane(page, 'Source')).toBeHidden();
    await app.clickMenu('theme.dark');
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await goToSymbol(page, 'Base');
    await app.close();

    const next = (await launch({ dataFolder: app.dataFolder })).page;
    await expect(pane(next, 'Inspector').getByRole('heading', { level: 2 })).toHaveText('Base');
    await expect(next.getByRole('button', { name: /^Focus: .*Base$/ })).toBeVisible();
    await expect(next.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expect(pane(next, 'Source')).toBeHidden();
    await expect.poll(() => sidebarWidth(next)).toBe(width);
    await next.keyboard.press('ControlOrMeta+d');
    await next.getByRole('button', { name: 'Delete Promotion' }).click();
    await expect(next.getByRole('list', { name: 'Saved views' }).getByRole('listitem')).toHaveCount(
      0,
    );
  });
});

const MARKUP = '<img src=x onerror=alert(1)>';

test('whatever is opened gets a picture or a clear message', async ({ launch }) => {
  const app = await launch({ path: join(scratchFolder(), 'no-such-folder') });
  const { page } = app;

  await test.step('a missing path, and a folder without Go', async () => {
    await expect(page.getByRole('alert')).toContainText('no-such-folder');
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await app.drop(writeProject('notes', { 'notes.txt': 'Not Go.' }));
    await expect(page.getByRole('alert')).toContainText(/no Go files/i);
  });

  await test.step('a file that does not parse is listed, and the rest shows', async () => {
    const files = {
      'go.mod': 'module example.com/m\n\ngo 1.22\n',
      'broken.go': 'package m\n\ntype Half struct {\n\tx int =\n}\n',
      'whole.go': 'package m\n\ntype Whole struct{}\n',
      'only_windows.go': 'package m\n\ntype OnWindows struct{}\n',
      'tagged.go': '//go:build extra\n\npackage m\n\ntype Tagged struct{}\n',
      'whole_test.go': 'package m\n\ntype InTest struct{}\n',
    };
    await app.drop(writeProject('broken', files));
    await expect(page.getByRole('treeitem', { name: 'Whole' })).toBeVisible();
    await page.getByRole('button', { name: '1 problem' }).click();
    await rowsOf(page, 'Problems').filter({ hasText: 'broken.go:4:8' }).click();
    await expect(pane(page, 'Source').locator('.source-line')).toContainText('x int =');
  });

  await test.step('build options choose the files', async () => {
    await page.getByRole('tab', { name: 'Types' }).click();
    const optional = page.getByRole('treeitem', { name: /InTest|OnWindows|Tagged/ });
    await expect(optional).toHaveCount(0);
    await app.clickMenu('project.options');
    await page.getByRole('combobox', { name: 'GOOS' }).click();
    await page.getByRole('option', { name: 'windows' }).click();
    await page.getByRole('textbox', { name: 'Build tags' }).fill('a&b');
    await expect(page.getByRole('button', { name: 'Apply' })).toBeDisabled();
    await page.getByRole('textbox', { name: 'Build tags' }).fill('extra');
    await page.getByRole('checkbox', { name: 'Include _test.go files' }).check();
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(optional).toHaveCount(3);
    await expect(page.getByRole('button', { name: /windows\/.*extra.*with tests/ })).toBeVisible();
  });

  await test.step('markup in paths, comments, tags and messages stays text', async () => {
    const code = `package m\n\nimport "<b>gone</b>"\n\n// Doc ${MARKUP}\ntype Marked struct {\n\tInner struct{ F int \`${MARKUP}\` }\n}\n`;
    await app.drop(writeProject(MARKUP, { 'go.mod': 'module example.com/m\n', '<i>.go': code }));
    await page.getByRole('treeitem', { name: 'Marked' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(MARKUP);
    await expect(pane(page, 'Inspector')).toContainText(`Doc ${MARKUP}`);
    await expect(rowsOf(page, 'Fields')).toContainText(MARKUP);
    await expect(pane(page, 'Source').getByRole('heading')).toContainText('<i>.go');
    await page.getByRole('tab', { name: 'Problems' }).click();
    await expect(page.getByRole('listbox', { name: 'Problems' })).toContainText('<b>gone</b>');
    await expect(page.locator('img[src=x], b, i')).toHaveCount(0);
  });

  await test.step('of thousands of types, only those in sight are rows', async () => {
    const types = Array.from(
      { length: 3000 },
      (_, n) => `type T${n} struct{}\nfunc (T${n}) M() {}\n`,
    );
    const code = `package m\ntype Any interface{ M() }\n${types.join('')}`;
    await app.drop(writeProject('many', { 'go.mod': 'module example.com/m\n', 'm.go': code }));
    await page.getByRole('treeitem', { name: 'Any' }).click();
    await expect(page.getByRole('button', { name: /Implemented by 3,?000/ })).toBeVisible();
    expect(await page.locator('.virtual-row').count()).toBeLessThan(120);
    await page.getByRole('tree').press('End');
    await expect(page.getByRole('treeitem', { name: 'T999' })).toBeVisible();
    await page.getByRole('textbox', { name: 'Filter: Implemented by' }).fill('t2999');
    await expect(rowsOf(page, 'Implemented by')).toHaveCount(1);
  });

  await test.step('a closed project is on the recent list', async () => {
    await app.drop(casePath('diamond'));
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('diamond');
    await app.clickMenu('project.close');
    await page.getByRole('button', { name: /^broken / }).click();
    await expect(page.getByRole('treeitem', { name: 'OnWindows' })).toBeVisible();
  });
});
