import { createHash } from 'node:crypto';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { callsAt } from '../../diagram/dispatch/playback.ts';
import { THEMES } from '../../diagram/theme.ts';
import { reelOf, SCREEN } from '../../export/animation/reel.ts';
import { Studio } from '../../export/animation/studio.ts';
import { Project } from '../project.ts';

const MARKUP = '</script><b id="x">&';
const SOURCE = `
type Inner struct{}
func (*Inner) Say(string) {}
type Größe struct{ Inner }
func main() { g := &Größe{}; g.Say(\`${MARKUP}\`) }`;

function exported(text, format, dispatch = {}, look = {}) {
  return Project.fromText(text).ask('export', {
    state: { view: 'dispatch', dispatch },
    format,
    ...look,
  });
}

async function parsed(text, format, contentType, look) {
  const { bytes } = await exported(text, format, {}, look);
  return new JSDOM(Buffer.from(bytes), { contentType }).window.document;
}

const manyCalls = (amount) => `func f() {}\nfunc main() {${' f();'.repeat(amount)} }`;

test('an animated SVG is well formed, has no script, and its clocks only go forward', async () => {
  const document = await parsed(SOURCE, 'animated-svg', 'image/svg+xml');
  expect(document.querySelectorAll('script, b')).toHaveLength(0);
  expect([...document.querySelectorAll('text')].map((text) => text.textContent)).toEqual(
    expect.arrayContaining([
      `g.Say(\`${MARKUP}\`)`,
      'Größe',
      'What runs from main',
      'promoted: goes to an embedded part',
    ]),
  );
  const animations = [...document.querySelectorAll('animate, animateTransform')];
  expect(animations.length).toBeGreaterThan(10);
  for (const animation of animations) {
    const list = (name) => animation.getAttribute(name)?.split(';');
    const times = list('keyTimes').map(Number);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect([times[0], times.length]).toEqual([0, list('values').length]);
    if (list('keySplines'))
      expect([times.at(-1), list('keySplines').length]).toEqual([1, times.length - 1]);
  }
});

test('a big animated SVG keeps to a screen and moves its window', async () => {
  const document = await parsed(manyCalls(40), 'animated-svg', 'image/svg+xml', {
    title: false,
    legend: false,
  });
  expect(document.documentElement.getAttribute('height')).toBe('1004');
  const views = document.querySelector('.camera > animateTransform').getAttribute('values');
  expect(new Set(views.split(';')).size).toBeGreaterThan(1);
});

test('the HTML file refers to nothing, allows only its own script, and keeps markup as text', async () => {
  const document = await parsed(SOURCE, 'html', 'text/html', { theme: 'dark' });
  expect(document.querySelectorAll('[src], [href], b')).toHaveLength(0);
  const [data, script, ...others] = document.querySelectorAll('script');
  expect(others).toEqual([]);
  expect(JSON.parse(data.textContent).at(-1).captions[0].source).toContain(MARKUP);
  const hash = createHash('sha256').update(script.textContent).digest('base64');
  expect(document.querySelector('meta[http-equiv]').content).toContain(
    `default-src 'none'; script-src 'sha256-${hash}'`,
  );
  expect(document.querySelector('style').textContent).toContain('color-scheme:dark');
});

test('a GIF is as big as it says, and keeps its background', async () => {
  const look = { scale: 0.5, transparent: true, title: false, legend: false };
  const { bytes, width, height, warnings } = await exported(manyCalls(1), 'gif', {}, look);
  const header = Buffer.from(bytes);
  expect(header.toString('latin1', 0, 6)).toBe('GIF89a');
  expect([header.readUInt16LE(6), header.readUInt16LE(8)]).toEqual([width, height]);
  expect(warnings).toEqual([expect.stringContaining('keeps its background')]);
});

test('the frames of a scene many screens high show the current call', async () => {
  const board = await Project.fromText(manyCalls(140)).ask('dispatch', { depth: 1 });
  const reel = reelOf(board, SCREEN);
  const studio = new Studio(board, reel, { theme: 'light', title: false, legend: false }, 1);
  for (const shot of [reel.shots[1], reel.shots[70], reel.shots.at(-1)]) {
    const { pixels, width } = await studio.backdrop(shot);
    const [{ box, role }] = callsAt(board, shot.position);
    const [x, y] = [box.x + 32 + 5, box.y - shot.camera.y + 32 + 15];
    const color = `#${Buffer.from(pixels.slice(4 * (y * width + x)).slice(0, 3)).toString('hex')}`;
    expect(color).toBe(role === 'entry' ? THEMES.light.surface : THEMES.light.namedSoft);
  }
});

test('a GIF of too many steps is refused, with what to do instead', async () => {
  await expect(exported(manyCalls(160), 'gif', { depth: 1 })).rejects.toThrow(
    /161 steps, and a GIF may have 150\. Export HTML/,
  );
});
