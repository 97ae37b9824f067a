/** How quickly the real window answers, beside a cold `model` of the same project. */
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { launchApp } from '../e2e/app/harness.ts';
import type { TypeRow } from '../src/api/model.ts';
import { inTurn, median, percentile, product, withScratchFolder } from './measure.ts';
import { preparePage, timeUntil } from './page-timing.ts';
import { milliseconds, printRow, ratioText, startTable } from './report.ts';
import type { Subject } from './subject.ts';

const SAMPLES = 15;
/** A user looks at a picture for a moment before the next click. */
const PAUSE_MS = 700;

export async function measureApp(subject: Subject, rounds: number): Promise<void> {
  const [cold] = await inTurn([product(['model', subject.folder, '--json'])], rounds);
  const title = `${subject.title}: the app (cold \`model\`: ${milliseconds(cold!.ms)})`;
  startTable(title, ['Work', 'Median', 'Slowest', 'Median, of cold `model`']);
  const print = (work: string, times: number[], limit?: number): void =>
    printRow([
      work,
      milliseconds(median(times)),
      milliseconds(percentile(times, 1)),
      ratioText(median(times) / cold!.ms, limit),
    ]);

  await withScratchFolder(async (scratch) => {
    const { folder, env } = editableCopy(subject, scratch);
    const launches: number[] = [];
    for (let round = 1; round <= rounds; round++) {
      const started = Date.now();
      const app = await launchApp({ path: folder, env });
      await preparePage(app.page);
      launches.push((await timeUntil(app.page, '.canvas[data-title]', () => {})).painted - started);
      if (round === rounds) {
        print('launch to the first diagram', launches);
        const { clicks, saves } = await browseAndEdit(app.page, subject, folder);
        print('a click to the new Embedding diagram', clicks, 1 / 20);
        print('a saved file to the updated view', saves, 1 / 10);
        await app.clickMenu('view.interfaces');
        print(
          'a click to the new Interfaces diagram',
          await clickInterfaces(app.page, subject),
          1 / 20,
        );
        print('a click to the new Dispatch diagram', await clickMethods(app.page, subject), 1 / 20);
      }
      await app.close();
    }
  });
}

/** Files are saved during the run, and the user's own must not be. */
function editableCopy(
  { folder, goroot }: Subject,
  scratch: string,
): { folder: string; env: Record<string, string> } {
  const copy = (from: string, to: string): void =>
    fs.cpSync(from, to, { recursive: true, dereference: true });
  if (goroot === undefined) {
    copy(folder, path.join(scratch, 'project'));
    return { folder: path.join(scratch, 'project'), env: {} };
  }
  for (const name of ['src', 'VERSION']) copy(path.join(goroot, name), path.join(scratch, name));
  return { folder: path.join(scratch, path.relative(goroot, folder)), env: { GOROOT: scratch } };
}

function nameOf({ id }: TypeRow): string {
  return id.slice(id.lastIndexOf('.') + 1);
}

/** Evenly through the project. */
function spread<Item>(items: readonly Item[]): Item[] {
  const step = Math.max(1, Math.floor(items.length / SAMPLES));
  return items.filter((_, index) => index % step === 0).slice(0, SAMPLES);
}

/** No other type has its name, so a search finds it first. */
function hasOwnName({ model }: Subject): (type: TypeRow) => boolean {
  const counts = new Map<string, number>();
  for (const name of model.types.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return (type) => counts.get(nameOf(type)) === 1;
}

async function clickInterfaces(page: Page, subject: Subject): Promise<number[]> {
  const satisfied = new Set(subject.model.implements.map((row) => row.interface));
  const interfaces = subject.model.types
    .filter(hasOwnName(subject))
    .filter(({ id }) => satisfied.has(id));
  const times: number[] = [];
  for (const name of spread(interfaces).map(nameOf))
    times.push(await timeClick(page, name, ['Interfaces', name]));
  return times;
}

async function clickMethods(page: Page, subject: Subject): Promise<number[]> {
  const methods = subject.model.types
    .filter(hasOwnName(subject))
    .filter(({ kind }) => kind !== 'interface')
    .flatMap((type) =>
      type.methods
        .filter((method) => method.path.length === 0)
        .map((method) => [nameOf(type), method.name]),
    );
  const times: number[] = [];
  for (const names of spread(methods)) times.push(await timeClick(page, names.join('.'), names));
  return times;
}

async function browseAndEdit(
  page: Page,
  subject: Subject,
  folder: string,
): Promise<{ clicks: number[]; saves: number[] }> {
  const isFindable = hasOwnName(subject);
  const embedded = new Set(subject.model.types.flatMap((t) => t.embeds.map((each) => each.type)));
  const outermost = subject.model.types.filter(
    (t) => t.kind === 'struct' && t.embeds.length > 0 && !embedded.has(t.id) && isFindable(t),
  );
  const clicks: number[] = [];
  const saves: number[] = [];
  for (const [index, type] of spread(outermost).entries()) {
    clicks.push(await timeClick(page, nameOf(type), ['Embedding', nameOf(type)]));
    await page.waitForTimeout(PAUSE_MS);
    const file = path.join(folder, type.pos.replace(/:\d+:\d+$/, ''));
    fs.chmodSync(file, 0o644);
    let saved = NaN;
    const { painted } = await timeUntil(page, `.canvas [data-node$=".Added${index}"]`, () => {
      saved = Date.now();
      fs.appendFileSync(file, `\ntype Added${index} struct{ ${nameOf(type)} }\n`);
    });
    saves.push(painted - saved);
  }
  return { clicks, saves };
}

/** Clicks a result of the sidebar's search, and waits for a diagram with these words in its title. */
async function timeClick(page: Page, name: string, title: readonly string[]): Promise<number> {
  await page.getByPlaceholder('Search types and functions').fill(name);
  const result = page
    .getByRole('region', { name: 'Sidebar' })
    .getByRole('option')
    .filter({ hasText: name })
    .first();
  await result.waitFor();
  await page.waitForTimeout(PAUSE_MS);
  const drawn = `.canvas${title.map((word) => `[data-title*="${word}"]`).join('')}`;
  const { pressed, painted } = await timeUntil(page, drawn, () => result.click());
  if (!(painted > pressed)) throw new Error(`${name} was drawn before it was clicked.`);
  return painted - pressed;
}
