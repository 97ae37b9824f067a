import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyOfCase, expect, test } from './harness.ts';

test('a tour from the gallery ends in its finding, and what-if tries the fix', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await app.clickMenu('project.gallery');
  await page.getByRole('button', { name: /^The heap that stays empty/ }).click();
  const tour = page.getByRole('region', { name: 'Tour' });
  await expect(tour).toContainText('1 of 3');
  await expect(page.getByRole('table', { name: 'Required methods' })).toContainText('Push');
  await tour.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByRole('tab', { name: 'Dispatch' })).toHaveAttribute(
    'aria-selected',
    'true',
  );
  await tour.getByRole('button', { name: 'Next' }).click();
  const details = page.getByRole('region', { name: 'Selected finding' });
  await expect(details).toContainText('queue.Push has a value receiver');

  await details.getByRole('button', { name: 'Try a pointer receiver' }).click();
  const whatIf = page.getByRole('region', { name: 'What if' });
  await expect(whatIf.getByRole('group', { name: 'Method sets' })).toContainText(
    'queue loses Push',
  );
  await expect(whatIf.getByRole('group', { name: 'Traces' })).toContainText('on the original');
  await expect(page.getByText('No findings')).toBeVisible();
});

test('what-if flips an embedding in memory only', async ({ launch }) => {
  const folder = copyOfCase('base-derived');
  const source = () => readFileSync(join(folder, 'main.go'), 'utf8');
  const before = source();
  const app = await launch({ path: folder });
  const { page } = app;
  await app.typeRow('Derived').click();
  await page.getByRole('button', { name: 'What if' }).click();
  await page.getByRole('button', { name: 'Flip the embedded Base' }).click();
  const whatIf = page.getByRole('region', { name: 'What if' });
  await expect(whatIf).toContainText('Derived gains Step1AsMethod');
  await expect(page.locator('.source-line')).toContainText('struct{ *Base }');
  await page.getByRole('button', { name: 'Flip the receiver of Step2AsMethod' }).click();
  await expect(whatIf).toContainText('Derived now satisfies Thing');
  expect(source()).toBe(before);

  await whatIf.getByRole('button', { name: 'Undo all' }).click();
  await expect(whatIf).toBeHidden();
  await expect(page.locator('.source-line')).toContainText('struct{ Base }');
});

test('the scratchpad follows typing, keeps the text through a sample, and survives a restart', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  const editorOf = (window) => window.getByRole('textbox', { name: /^Scratchpad/ });
  await app.clickMenu('project.scratchpad');
  await expect(editorOf(page)).toContainText('type Derived');
  await editorOf(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(
    'type Engine struct{ on bool }\ntype Car struct{ Engine }\n\nfunc main() { Car{}.Start() }\n',
  );
  await page.keyboard.type('func (e Engine) Start() { e.on = true }');
  await expect(page.locator('.cm-lintRange-warning')).toHaveText(['e']);
  for (const [view, text] of [
    ['Embedding', 'Car'],
    ['Dispatch', 'Engine.Start'],
  ]) {
    await page.getByRole('tab', { name: view }).click();
    await expect(page.getByRole('tabpanel', { name: view })).toContainText(text);
  }

  await page.getByRole('button', { name: 'Samples' }).click();
  await page
    .getByRole('button', { name: 'Edit “One variable, many defers” in the scratchpad' })
    .click();
  await expect(editorOf(page)).toContainText('//go:build go1.21');
  await expect(page.locator('.cm-lintRange-warning')).toHaveText(['run']);
  await page.getByRole('button', { name: 'Your earlier text' }).click();
  await page.getByRole('menuitem', { name: /Engine, Car/ }).click();
  await expect(editorOf(page)).toContainText('e.on = true');
  await app.close();

  const again = await launch({ dataFolder: app.dataFolder });
  await expect(editorOf(again.page)).toContainText('e.on = true');
});

test('the first sample opens on its comparison, and its tour can be left and taken again', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: /Try the Base\/Derived sample/ }).click();
  const tour = page.getByRole('region', { name: 'Tour' });
  await expect(page.getByRole('button', { name: 'Compare' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  for (let stop = 1; stop < 5; stop++) await tour.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByRole('region', { name: 'Selected finding' })).toContainText(
    'never Derived.Step2AsMethod',
  );
  await expect(page.locator('.source-line')).toContainText('b.Step2AsMethod()');
  await tour.getByRole('button', { name: 'End the tour' }).click();
  await tour.getByRole('button', { name: 'Take the tour' }).click();
  await expect(tour).toContainText('1 of 5');
});
