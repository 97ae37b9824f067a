import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project } from '../../src/api/project.ts';
import { casePath, expect, scratchFolder, test } from './harness.ts';

async function exported(format, name) {
  const compare = [{ call: 'derived.Step1AsMethod()' }, { call: 'Step1AsFunction(derived)' }];
  const state = { view: 'dispatch', dispatch: { compare } };
  const result = await Project.open(casePath('base-derived')).ask('export', { state, format });
  const file = join(scratchFolder(), name);
  writeFileSync(file, result.bytes);
  return { ...result, file };
}

/** A plain Chromium window with a session of its own, as a reader's browser would be. */
async function browse({ electron }, file) {
  const opened = electron.waitForEvent('window');
  await electron.evaluate(
    ({ BrowserWindow }, path) =>
      new BrowserWindow({
        width: 1000,
        height: 1000,
        webPreferences: { partition: 'reader' },
      }).loadFile(path),
    file,
  );
  return opened;
}

test('the animated exports play in a browser', async ({ launch }) => {
  const app = await launch();

  await test.step('HTML', async () => {
    const page = await browse(app, (await exported('html', 'calls.html')).file);
    const opacity = () =>
      page
        .locator('.turn:has(> .node[data-id^=ghost])')
        .evaluate((group) => getComputedStyle(group).opacity);
    await expect(page.locator('#count')).toHaveText('Whole path');
    await expect.poll(opacity).toBe('1');
    await page.keyboard.press('ArrowRight');
    await page.getByRole('button', { name: 'Step in' }).click();
    await expect(page.locator('#count')).toHaveText('2 of 3');
    await expect(page.locator('#captions code')).toHaveText([
      /derived\.Step1AsMethod\(\)$/,
      /Step1AsFunction\(derived\)$/,
    ]);
    await expect.poll(opacity).toBe('0.3');
    await page.getByRole('button', { name: 'Whole path' }).click();
    await expect.poll(opacity).toBe('1');
    await page.getByRole('slider').fill('2');
    await expect(page.locator('.beat').nth(1)).toHaveCSS('display', 'inline');
    await page.getByRole('button', { name: 'Play' }).click();
    await expect(page.locator('#captions code')).toHaveText([
      /b\.Step2AsMethod\(\)$/,
      /t\.Step2AsMethod\(\)$/,
    ]);
    await expect.poll(opacity).toBe('1');
  });

  await test.step('SVG', async () => {
    const page = await browse(app, (await exported('animated-svg', 'calls.svg')).file);
    const widths = await page.evaluate(async () => {
      const svg = document.documentElement;
      const ring = svg.querySelectorAll('.beat')[1].querySelector('rect[stroke-width="3"]');
      svg.pauseAnimations();
      const widthAt = async (seconds) => {
        svg.setCurrentTime(seconds);
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        return ring.width.animVal.value;
      };
      return [await widthAt(6), await widthAt(8)];
    });
    expect(widths[1]).toBeLessThan(widths[0] * 0.6);
  });

  await test.step('GIF', async () => {
    const { bytes, width, height } = await exported('gif', 'calls.gif');
    const frames = await app.page.evaluate(async (base64) => {
      const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type: 'image/gif' });
      await decoder.tracks.ready;
      await decoder.completed;
      const seen = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const pixels = new Uint8Array(image.allocationSize());
        await image.copyTo(pixels);
        let [sum, holes] = [0, 0];
        for (let offset = 0; offset < pixels.length; offset += 4) {
          sum += pixels[offset];
          holes += pixels[offset + 3] === 0 ? 1 : 0;
        }
        seen.push({
          size: [image.displayWidth, image.displayHeight],
          sum,
          holes,
          ms: image.duration / 1000,
        });
        image.close();
      }
      return seen;
    }, Buffer.from(bytes).toString('base64'));
    expect(frames[0]).toMatchObject({ size: [width, height], ms: 4000 });
    expect(new Set(frames.map(({ sum }) => sum)).size).toBeGreaterThan(30);
    expect(frames.filter(({ holes }) => holes > 0)).toEqual([]);
  });
});
