import { casePath, expect, test } from './harness.ts';

test('a finding is explained, proved, and can be turned off', async ({ launch }) => {
  const app = await launch({ path: casePath('wrappers') });
  const { page } = app;
  await page.getByRole('tab', { name: /Findings/ }).click();
  const rows = page.getByRole('listbox', { name: 'Findings' }).getByRole('option');
  const details = page.getByRole('region', { name: 'Selected finding' });
  await expect(rows).toContainText(['promoted-marshaler', 'bypassed-wrapper', 'hidden-interface']);

  await rows.nth(2).click();
  await expect(details).toContainText('Declare Flush on recorder');
  await expect(page.getByRole('tab', { name: 'Interfaces' })).toHaveAttribute(
    'aria-selected',
    'true',
  );
  await expect(page.getByRole('table', { name: 'Required methods' })).toContainText(
    /Flush.*missing/,
  );

  await rows.nth(0).click();
  await expect(page.getByRole('tab', { name: 'Embedding' })).toHaveAttribute(
    'aria-selected',
    'true',
  );
  await expect(page.locator('.source-line')).toContainText('type Event struct');
  await expect(page.locator('.canvas [data-node$=".Event"]')).toContainText('e.Time.MarshalJSON');

  await page.getByRole('textbox', { name: 'Filter findings' }).fill('io.Copy');
  await expect(rows).toHaveCount(1);
  await rows.click();
  await details.getByRole('button', { name: 'Turn this rule off' }).click();
  await page.getByRole('textbox', { name: 'Filter findings' }).fill('');
  await expect(rows).toContainText(['promoted-marshaler', 'hidden-interface']);
  await expect(rows).toHaveCount(2);

  await app.clickMenu('app.settings');
  const rule = page.getByRole('checkbox', { name: /bypassed-wrapper/ });
  await expect(rule).not.toBeChecked();
  await rule.check();
  await page.keyboard.press('Escape');
  await expect(rows).toHaveCount(3);
});

test('the why-not table marks the difference, for any type and interface', async ({ launch }) => {
  const app = await launch({ path: casePath('does-not-compile') });
  const { page } = app;
  const table = page.getByRole('table', { name: 'Required methods' });
  await app.typeRow('Note').click();
  await page
    .getByRole('list', { name: 'Near misses' })
    .getByRole('button', { name: /Saver/ })
    .click();
  await expect(table).toContainText('wrong signature');
  await expect(table.locator('mark')).toHaveText(['string', 'error']);

  await app.typeRow('Saver').click();
  await page.getByRole('button', { name: /Check a type against this interface/ }).click();
  await page.keyboard.type('Draft');
  await page.getByRole('option', { name: /Draft/ }).click();
  await expect(table).toContainText('Draft is defined from Doc, and gets none of its methods');
});
