import { appendFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { THEMES } from '../../src/diagram/theme.ts';
import { casePath, expect, scratchFolder, test } from './harness.ts';

const surface = (page) => page.locator('.canvas-surface');
const listed = (page, id) => page.locator(`.canvas [data-node="${id}"]`);

/** A node's box in the window, from the Cytoscape instance that holds it. */
function boxOf(page, id) {
  return surface(page).evaluate((element, wanted) => {
    // The graph gets its nodes as the pointer moves.
    for (let move = 0; move < 5; move++) element.dispatchEvent(new PointerEvent('pointermove'));
    const graph = element['_cyreg'].cy;
    const node = graph.getElementById(wanted);
    const { left, top } = element.getBoundingClientRect();
    const zoom = graph.zoom();
    const [width, height] = [node.data('width') * zoom, (node.data('height') - 10) * zoom];
    const { x, y } = node.renderedPosition();
    return {
      x: Math.round(left + x - width / 2),
      y: Math.round(top + y - height / 2),
      width,
      height,
      zoom,
    };
  }, id);
}

/** The window point at this offset, in scene units, from a node's corner; a negative x counts from its right. */
async function pointOn(page, id, dx = 50, dy = 15) {
  await expect(listed(page, id)).toBeAttached();
  const { x, y, width, zoom } = await boxOf(page, id);
  return [x + dx * zoom + (dx < 0 ? width : 0), y + dy * zoom] as const;
}

async function pixelsOfColor(page, color) {
  const { data } = PNG.sync.read(await surface(page).screenshot());
  let total = 0;
  for (let at = 0; at < data.length; at += 4)
    if (data.toString('hex', at, at + 3) === color.slice(1)) total++;
  return total;
}

test('the sample is drawn, explains itself on hover, and works by mouse and by keyboard', async ({
  launch,
}) => {
  const { page } = await launch({ path: casePath('base-derived') });
  await page.emulateMedia({ reducedMotion: 'reduce', colorScheme: 'light' });
  const [derived, base, thing] = ['Derived', 'Base', 'Thing'].map(
    (name) => `example.com/base-derived.${name}`,
  );
  const title = page.locator('.canvas');

  await expect(listed(page, derived)).toContainText('d.Base.Step1AsMethod() — promoted, only *T');
  await expect(listed(page, derived)).toContainText('Derived embeds Base by value');
  await expect.poll(() => pixelsOfColor(page, THEMES.light.structSoft)).toBeGreaterThan(5000);
  await expect.poll(() => pixelsOfColor(page, THEMES.light.interfaceSoft)).toBeGreaterThan(1500);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('embeds an interface');
  await expect(listed(page, derived)).toContainText('1 finding: bypassed-override');

  await page.mouse.move(...(await pointOn(page, base)));
  await expect(page.getByRole('tooltip')).toContainText('Double-clickFocus on it');
  await page.mouse.dblclick(...(await pointOn(page, base)));
  await expect(title).toHaveAttribute('data-title', 'Embedding: Base');

  await page.mouse.click(...(await pointOn(page, base)), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Show in the Interfaces view' }).click();
  await expect(title).toHaveAttribute('data-title', 'Interfaces: Base');
  await expect(listed(page, base)).toContainText('Only *Base satisfies Thing');

  const spoken = page.locator('.canvas [aria-live]');
  await surface(page).focus();
  await page.keyboard.press('ArrowRight');
  await expect(spoken).toContainText('Base: struct');
  await page.keyboard.press('PageUp');
  await expect(spoken).toContainText('Step1AsMethod: (*Base).Step1AsMethod, its own');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(title).toHaveAttribute('data-title', 'Interfaces: Thing');
  await expect(listed(page, derived)).toContainText('promoted as d.Base.Step1AsMethod');

  await page.getByRole('button', { name: 'Show as a list' }).click();
  await expect(listed(page, thing).getByRole('button', { name: /Thing: interface/ })).toBeVisible();
});

test('a large family expands in place, filters, and keeps its camera over a saved file', async ({
  launch,
}) => {
  const folder = scratchFolder();
  const file = path.join(folder, 'main.go');
  const users = Array.from({ length: 40 }, (_, index) => `type User${index + 10} struct{ Hub }`);
  writeFileSync(path.join(folder, 'go.mod'), 'module m\n\ngo 1.22\n');
  writeFileSync(file, ['package main', 'type Hub struct{}', ...users, ''].join('\n'));
  const { page } = await launch({ path: folder });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const cards = page.locator('.canvas [data-node^="m."]');
  const more = 'more before:m.Hub';

  await page.mouse.dblclick(...(await pointOn(page, 'm.Hub')));
  await expect(listed(page, more)).toContainText('28 more types that embed it');
  const before = [await boxOf(page, 'm.Hub'), await boxOf(page, 'm.User10')];
  await expect(page.locator('.canvas-minimap')).toBeHidden();
  await page.mouse.click(...(await pointOn(page, more, 30, 12)));
  await expect(cards).toHaveCount(25);
  expect([await boxOf(page, 'm.Hub'), await boxOf(page, 'm.User10')]).toEqual(before);
  await expect(page.locator('.canvas-minimap')).toBeVisible();

  await page.getByRole('button', { name: 'Zoom In' }).click();
  const zoomed = await boxOf(page, 'm.Hub');
  expect(zoomed.zoom).toBeCloseTo(before[0].zoom * 1.3);
  appendFileSync(file, 'func (Hub) Fresh() {}\n');
  await expect(listed(page, 'm.Hub')).toContainText('Fresh()');
  expect(await boxOf(page, 'm.Hub')).toMatchObject({ x: zoomed.x, y: zoomed.y, zoom: zoomed.zoom });

  await page.getByRole('button', { name: 'Fit Diagram' }).click();
  await expect(page.locator('.canvas-minimap')).toBeHidden();

  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('user4');
  await expect(cards).toHaveCount(11);
  await expect(page.locator('.canvas-note')).toHaveText('The filters hide 30 types.');

  await test.step('a picture that is still asks for no frames', async () => {
    const framesAskedFor = () =>
      page.evaluate(async () => {
        const original = requestAnimationFrame;
        let asked = 0;
        window.requestAnimationFrame = (callback) => (asked++, original(callback));
        for (let frame = 0; frame < 10; frame++) await new Promise(original);
        window.requestAnimationFrame = original;
        return asked;
      });
    await expect.poll(framesAskedFor).toBe(0);
  });
});
