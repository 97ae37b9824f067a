import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { THEMES } from '../../src/diagram/theme.ts';
import { casePath, expect, scratchFolder, test } from './harness.ts';
import { drawn, pane, rowsOf } from './window-helpers.ts';

/** How many pixels of an image have this colour. */
function pixelsOf({ data }, colour) {
  const wanted = Number.parseInt(colour.slice(1), 16);
  let found = 0;
  for (let at = 0; at < data.length; at += 4) if (data.readUIntBE(at, 3) === wanted) found++;
  return found;
}

function borderColours({ data, width, height }) {
  const at = (x, y) => `#${data.toString('hex', (y * width + x) * 4, (y * width + x) * 4 + 3)}`;
  const rows = Array.from({ length: width }, (_, x) => [at(x, 0), at(x, height - 1)]);
  const columns = Array.from({ length: height }, (_, y) => [at(0, y), at(width - 1, y)]);
  return [...new Set([...rows, ...columns].flat())];
}

test('open a folder, visit each view, step through the calls, and export them', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  const exportDialog = page.getByRole('dialog', { name: 'Export' });
  const painted = async (colour) =>
    pixelsOf(PNG.sync.read(await page.getByRole('application').screenshot()), colour);

  async function save(format, name) {
    const file = join(scratchFolder(), name);
    await app.answerSaveDialog(file);
    await page.getByRole('button', { name: 'Export' }).click();
    await exportDialog.getByRole('radio', { name: format }).check();
    await exportDialog.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText(`Exported to ${file}`)).toBeVisible();
    return readFileSync(file);
  }

  await test.step('open', async () => {
    await expect(page.getByRole('button', { name: 'Base/Derived sample' })).toBeVisible();
    await app.answerOpenDialog(casePath('base-derived'));
    await page.getByRole('button', { name: 'Open a Go project' }).click();
    await expect(page.getByRole('treeitem')).toHaveText([
      /main/,
      'Base',
      'Derived',
      'Thing',
      'Step1AsFunction',
      'main',
    ]);
    await app.clickMenu('theme.light');
  });

  await test.step('Embedding', async () => {
    await page.getByRole('treeitem', { name: 'Derived' }).click();
    await expect(drawn(page, 'Embedding').locator('[data-edge]')).toHaveText([
      /Derived embeds.*Base/,
      /Base embeds.*Thing/,
    ]);
    await expect(rowsOf(page, 'Methods')).toHaveText([
      /^Step2AsMethod\(\).*own$/,
      /promoted\s*d\.Base\.Step1AsMethod$/,
      /shadowed\s*d\.Base\.Step2AsMethod$/,
      /shadowed\s*d\.Base\.Thing\.Step2AsMethod$/,
      /shadowed\s*d\.Base\.Thing\.Step1AsMethod$/,
    ]);
    await expect(pane(page, 'Source').locator('.source-line')).toHaveText(
      'type Derived struct{ Base }',
    );
    await expect.poll(() => painted(THEMES.light.structSoft)).toBeGreaterThan(2000);
  });

  await test.step('Interfaces', async () => {
    await page.getByRole('tab', { name: 'Interfaces' }).click();
    await expect(drawn(page, 'Interfaces').locator('[data-edge]')).toHaveText([/\*Derived.*Thing/]);
    await expect.poll(() => painted(THEMES.light.interfaceSoft)).toBeGreaterThan(1000);
    await rowsOf(page, 'Satisfies')
      .filter({ hasText: /Thing.*only \*T/ })
      .click();
    await expect(pane(page, 'Inspector')).toContainText(/Step1AsMethod.*promoted through Base/);
  });

  await test.step('Dispatch', async () => {
    await page.getByRole('tab', { name: 'Dispatch' }).click();
    const order = readFileSync(join(casePath('base-derived'), 'trace.txt'), 'utf8')
      .trim()
      .replaceAll('example.com/base-derived.', '')
      .split('\n');
    await expect(page.getByRole('button', { name: 'Step In' })).toBeEnabled();
    for (const func of order) {
      await page.keyboard.press('ArrowRight');
      await expect(
        page.getByRole('listbox', { name: 'Calls in order' }).locator('[aria-selected=true] code'),
      ).toHaveText(func);
    }
    await expect(pane(page, 'Source').locator('.source-line')).toContainText('t.Step2AsMethod()');
  });

  await test.step('export', async () => {
    const svg = (await save('SVG image', 'calls.svg')).toString();
    const picture = await page.evaluate((markup) => {
      const root = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
      const texts = [...root.querySelectorAll('text')].map((text) => text.textContent);
      return { text: texts.join(''), width: Number(root.getAttribute('width')) };
    }, svg);
    expect(picture.text).toContain('derived.Base.Step1AsMethod()');
    expect(picture.text).toContain('(*Derived).Step2AsMethod');

    const png = PNG.sync.read(await save('PNG image', 'calls.png'));
    expect(png.width).toBe(picture.width * 2);
    expect(pixelsOf(png, THEMES.light.promotedSoft)).toBeGreaterThan(5000);
    expect(borderColours(png), 'nothing reaches the edge').toEqual([THEMES.light.canvas]);

    expect((await save('PDF document', 'calls.pdf')).toString('latin1')).toMatch(/^%PDF-/);
    expect((await save('HTML player', 'calls.html')).toString()).toContain('Step1AsFunction');
  });

  await test.step('the export options, and the clipboard', async () => {
    await page.getByRole('tab', { name: 'Embedding' }).click();
    await page.keyboard.press('ControlOrMeta+e');
    await expect(exportDialog.getByRole('radio', { name: 'Animated GIF' })).toBeDisabled();
    await exportDialog.getByRole('radio', { name: 'Dark' }).click();
    await exportDialog.getByRole('checkbox', { name: 'Transparent' }).check();
    await page.keyboard.press('Escape');
    const png = PNG.sync.read(await save('PNG image', 'dark.png'));
    expect(png.data[3]).toBe(0);
    expect(pixelsOf(png, THEMES.dark.structSoft)).toBeGreaterThan(2000);

    await page.keyboard.press('ControlOrMeta+e');
    await exportDialog.getByRole('radio', { name: 'Graphviz DOT' }).check();
    await exportDialog.getByRole('button', { name: 'Copy' }).click();
    await expect
      .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
      .toMatch(/digraph[^]*Derived/);

    await expect(exportDialog).toBeHidden();
    await page.keyboard.press('ControlOrMeta+Shift+c');
    await expect(page.getByText('Copied to the clipboard: PNG image')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+p');
    const pasted = page.evaluate(
      () =>
        new Promise((resolve) =>
          addEventListener('paste', (event) => resolve(event.clipboardData.files[0]?.type)),
        ),
    );
    await page.getByRole('combobox', { name: 'Go to symbol' }).press('ControlOrMeta+v');
    expect(await pasted).toBe('image/png');
  });
});
