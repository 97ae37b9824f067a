/** Frame times of playing a trace and of panning a large diagram. */
import type { Page } from '@playwright/test';
import { casePath, launchApp, scratchFolder } from '../e2e/app/harness.ts';
import { percentile } from './measure.ts';
import { frameTimes, preparePage } from './page-timing.ts';
import { milliseconds, printRow, startTable } from './report.ts';

const NODES = 500;
const FAN_OUT = 5;
const PLAYING_MS = 8000;
const PAN_MOVES = 240;

export async function measureFrames(): Promise<void> {
  startTable('Frame times, drawn without a GPU', ['Work', 'Median', '95th percentile', 'Slowest']);
  await playTrace();
  await panDiagram();
}

function print(work: string, times: number[]): void {
  printRow([work, ...[0.5, 0.95, 1].map((part) => milliseconds(percentile(times, part)))]);
}

async function playTrace(): Promise<void> {
  const app = await launchApp({ path: casePath('base-derived') });
  await preparePage(app.page);
  await app.clickMenu('view.dispatch');
  await app.page.getByRole('button', { name: 'Play', exact: true }).click();
  print('playing a trace', await frameTimes(app.page, () => app.page.waitForTimeout(PLAYING_MS)));
  await app.close();
}

async function panDiagram(): Promise<void> {
  const types = Array.from({ length: NODES }, (_, n) => {
    const embedded = n === 0 ? '' : `T${Math.floor((n - 1) / FAN_OUT)}`;
    return `type T${n} struct{ ${embedded} }\nfunc (T${n}) M${n}() {}\n`;
  });
  const path = scratchFolder({ 'go.mod': 'module m\n', 'm.go': `package m\n${types.join('')}` });
  const app = await launchApp({ path });
  const { page } = app;
  await page.locator('.canvas[data-title]').waitFor();
  const { value: state } = await app.call('start');
  const view = { view: 'embedding', focus: 'm.T0', depth: 10, all: true };
  await app.call('rememberView', { projectId: state.project.id, view: { view, selection: null } });
  await page.reload();
  await preparePage(page);
  await page.locator(`.canvas [data-node="m.T${NODES - 1}"]`).waitFor({ state: 'attached' });
  print(`panning ${NODES} nodes, at the opening zoom`, await frameTimes(page, () => drag(page)));
  await app.clickMenu('canvas.fit');
  await page.waitForTimeout(1000);
  print(`panning ${NODES} nodes, all in view`, await frameTimes(page, () => drag(page)));
  await app.close();
}

async function drag(page: Page): Promise<void> {
  const box = (await page.locator('.canvas-surface').boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let move = 0; move < PAN_MOVES; move++) {
    await page.mouse.move(x + 80 * Math.sin(move / 15), y + 80 * Math.sin(move / 23));
  }
  await page.mouse.up();
}
