import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { create } from 'fontkit';
import { JSDOM } from 'jsdom';
import { execFileSync, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { THEMES } from '../diagram/theme.ts';
import { fallbackFontsFor } from './fallback-fonts.ts';
import { fitScale } from './raster.ts';
import { writeStill } from './still.ts';

const NAMES = [
  'Pair[K, map[string][]V]',
  'say "hi" & \'bye\' \\n \\',
  '<b>bold</b> <-chan <script>alert(1)</script>',
  'Größe Журнал 世界',
  '**T *x* __y__ --z-- //i// ~~w~~ `q` [[link]] [a](b) $$x$$',
  '%%{init}%% %date() #35; &amp; {static} a|b; end',
  '- style a:#fff; fa:fa-user',
  '*T and (*U).M',
  '1. first()',
];

function sceneWith(names = NAMES, kind = 'graph') {
  const nodes = names.map((name, index) => ({
    id: name,
    x: 10,
    y: 30 + index * 40,
    width: 500,
    height: 30,
    shapes: [
      { kind: 'rect', x: 0, y: 0, width: 500, height: 30, radius: 8, fill: 'structSoft' },
      { kind: 'text', x: 10, y: 20, text: name, font: 'mono', size: 12, fill: 'text' },
    ],
    group: index === 0 ? 'group' : undefined,
    label: name,
    details: [`${name} 1`],
    description: name,
  }));
  const edges = nodes.slice(1).map((node, index) => ({
    id: `edge ${index}`,
    from: nodes[index].id,
    to: node.id,
    route: {
      kind: 'polyline',
      points: [
        { x: 400, y: node.y - 10 },
        { x: 400, y: node.y },
      ],
    },
    style: {
      color: 'edge',
      line: ['solid', 'dashed'][index % 2],
      head: ['arrow', 'cross', 'hollow-triangle'][index % 3],
      tail: 'diamond',
    },
    caption: `${node.label} 2`,
    description: node.label,
  }));
  const groups = [{ id: 'group', label: `${names[0]} 3`, x: 0, y: 0, width: 520, height: 66 }];
  const legend = [{ label: 'a line', edge: { color: 'edge', line: 'solid' } }];
  return {
    kind,
    title: `${names[2] ?? 'Title'} 4`,
    width: 520,
    height: 30 + names.length * 40,
    nodes,
    edges,
    groups,
    legend,
    notes: [names[1] ?? 'Note'],
  };
}

function write(format, options = {}, scene = sceneWith()) {
  const look = { theme: 'light', title: true, legend: true, transparent: false, ...options };
  return writeStill(scene, format, look, () => ({ view: 'embedding', problems: [] }));
}

const textOf = async (...request) => Buffer.from((await write(...request)).bytes).toString();
const parseXml = (xml) => new JSDOM(xml, { contentType: 'image/svg+xml' }).window.document;
const textsIn = (svg) =>
  [...parseXml(svg).querySelectorAll('text')].map((text) =>
    text.textContent.replaceAll('\u00a0', ' ').trim(),
  );

/** Continuous integration installs these; elsewhere their absence is said, not hidden. */
function isInstalled(command, flag) {
  const found = spawnSync(command, [flag]).error === undefined;
  if (!found && process.env.METHODSCOPE_REQUIRE_GO) throw new Error(`These tests need ${command}.`);
  if (!found) console.warn(`${command} is not installed, so the tests that use it did not run.`);
  return found;
}

describe('SVG', () => {
  test('text stays text, markup included', async () => {
    const svg = await textOf('svg');
    expect(textsIn(svg)).toEqual(expect.arrayContaining(NAMES));
    expect(parseXml(svg).querySelector('script, b')).toBeNull();
  });

  test('characters that XML forbids do not break the file', async () => {
    expect(textsIn(await textOf('svg', {}, sceneWith(['a\0b\x1bc\ud800'])))).toContain(
      'a\ufffdb\ufffdc\ufffd',
    );
  });

  test('carries the letters that it uses and no others, without ligatures', async () => {
    const fonts = [...(await textOf('svg')).matchAll(/base64,([^)]+)/g)].map(([, data]) =>
      create(Buffer.from(data, 'base64')),
    );
    const has = (letter) => fonts.map((font) => font.hasGlyphForCodePoint(letter.codePointAt(0)));
    expect([has('Ж'), has('<'), has('Щ')]).toEqual([
      Array(4).fill(true),
      Array(4).fill(true),
      Array(4).fill(false),
    ]);
    expect(fonts.filter((font) => font.GSUB)).toEqual([]);
  });

  test('title and legend can be left out', async () => {
    const extras = (texts) => texts.filter((text) => text === 'a line' || text.endsWith(' 4'));
    expect(extras(textsIn(await textOf('svg')))).toHaveLength(2);
    expect(extras(textsIn(await textOf('svg', { title: false, legend: false })))).toEqual([]);
  });
});

describe('PNG', () => {
  const plain = sceneWith(['Derived']);
  const pixelsOf = async (options, scene = plain) =>
    PNG.sync.read(Buffer.from((await write('png', options, scene)).bytes));
  const corner = ({ data }) => `#${data.subarray(0, 4).toString('hex')}`;

  test('has the scale, the theme and the transparency asked for', async () => {
    const { width, height } = await write('svg', {}, plain);
    const [light, dark, clear] = [
      await pixelsOf({}),
      await pixelsOf({ theme: 'dark', scale: 1 }),
      await pixelsOf({ transparent: true }),
    ];
    expect([light.width, light.height, dark.width]).toEqual([width * 2, height * 2, width]);
    expect([light, dark, clear].map(corner)).toEqual([
      `${THEMES.light.canvas}ff`,
      `${THEMES.dark.canvas}ff`,
      '#00000000',
    ]);
  });

  test('draws its text', async () => {
    const look = { title: false, legend: false, scale: 1 };
    const darkPixels = async (text) => {
      const scene = { ...sceneWith([text]), groups: [], notes: [] };
      return (await pixelsOf(look, scene)).data.filter(
        (value, index) => index % 4 === 0 && value < 120,
      ).length;
    };
    expect(await darkPixels(' ')).toBe(0);
    expect(await darkPixels('Журнал')).toBeGreaterThan(40);
  });

  test('finds an installed font for a letter that the bundled one lacks', async () => {
    const font = createRequire(import.meta.url).resolve(
      '@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf',
    );
    const { fonts, warnings } = await fallbackFontsFor('a ▸ b', ['no such folder', dirname(font)]);
    expect([fonts.map(({ covers }) => [...covers]), warnings]).toEqual([[[0x25b8]], []]);
  });

  test('says so when no font has a letter', async () => {
    expect(await fallbackFontsFor('Größe Журнал', [])).toEqual({ fonts: [], warnings: [] });
    expect((await fallbackFontsFor('世界', [])).warnings[0]).toContain(
      'No installed font has the letters 世界',
    );
  });

  test('is scaled down when too large, and refused when that would be unreadable', () => {
    expect(fitScale({ width: 1000, height: 1000 }, 2)).toEqual({ scale: 2, warnings: [] });
    const { scale, warnings } = fitScale({ width: 500, height: 16_000 }, 2);
    expect([scale, warnings.length]).toEqual([1.02, 1]);
    expect(() => fitScale({ width: 500, height: 50_000 }, 2)).toThrow(
      /500 × 50000 pixels .* Export SVG or PDF/,
    );
  });
});

describe('PDF', () => {
  test('is the same each time', async () => {
    expect((await write('pdf')).bytes.equals((await write('pdf')).bytes)).toBe(true);
  });

  test('a page that is too long is scaled', async () => {
    const { bytes, warnings } = await write(
      'pdf',
      {},
      { ...sceneWith(['Derived']), height: 40_000 },
    );
    expect(bytes.toString('latin1')).toMatch(/MediaBox \[0 0 [\d.]+ 14400\]/);
    expect(warnings[0]).toContain('scaled to 47%');
  });

  test.runIf(isInstalled('pdftotext', '-v'))('is vectors and text', async () => {
    const { bytes: input } = await write('pdf');
    const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input, encoding: 'utf8' });
    for (const name of [NAMES[0], NAMES[2], 'Größe Журнал']) expect(text).toContain(name);
    expect(input.toString('latin1')).not.toContain('/Subtype /Image');
  });
});

describe.each(['graph', 'sequence'])('the languages, for a %s', (kind) => {
  const scene = sceneWith(NAMES, kind);
  const captions = scene.edges.map(({ caption }) => caption);

  test('Graphviz draws every name as it is', async () => {
    const svg = (await Graphviz.load()).layout(await textOf('dot', {}, scene), 'svg', 'dot');
    const texts = textsIn(svg).map((text) => text.replace(/^\(\d\) /, ''));
    expect(texts).toEqual(
      expect.arrayContaining([...NAMES, ...captions, `${NAMES[1]} 1`, scene.title]),
    );
  });

  test.runIf(isInstalled('plantuml', '-version'))(
    'PlantUML draws every name as it is',
    async () => {
      const input = await textOf('plantuml', {}, scene);
      const svg = execFileSync('plantuml', ['-tsvg', '-pipe', '-charset', 'UTF-8'], {
        input,
        encoding: 'utf8',
      });
      const details = kind === 'graph' ? NAMES.map((name) => `${name} 1`) : [];
      expect(textsIn(svg.replace(/<!--[^]*?-->/g, ''))).toEqual(
        expect.arrayContaining([...NAMES, ...captions, ...details, scene.title]),
      );
    },
  );

  test('Mermaid parses every name as it is', async () => {
    const { window } = new JSDOM();
    Object.assign(globalThis, { window, document: window.document });
    try {
      const { default: mermaid } = await import('mermaid');
      const source = await textOf('mermaid', {}, scene);
      await mermaid.parse(source);
      const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
      // Mermaid holds entity codes as these placeholders until it draws.
      const decode = (text) => text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));
      const [labels, messages] =
        kind === 'graph'
          ? [
              [...db.getVertices().values()].map(({ text }) => text.match(/^<b>(.*?)<\/b>/)[1]),
              db.getEdges().map(({ text }) => text),
            ]
          : [
              [...db.getActors().values()].map(({ description }) => description),
              db.getMessages().map(({ message }) => message),
            ];
      expect([labels.map(decode), messages.map(decode)]).toEqual([NAMES, captions]);
    } finally {
      delete globalThis.window;
      delete globalThis.document;
    }
  });
});

test('Mermaid sees no Markdown, and plain Go stays readable', async () => {
  const source = await textOf('mermaid');
  for (const text of ['*T and (*U).M', '1#46; first()', '#42;#42;T *x#42;'])
    expect(source).toContain(text);
});

test('JSON has the meaning and the positions', async () => {
  const document = JSON.parse(await textOf('json'));
  expect(document).toMatchObject({ schema: 1, view: 'embedding', problems: [] });
  expect(document.nodes[0]).toMatchObject({
    id: NAMES[0],
    group: 'group',
    x: 10,
    y: 30,
    details: [`${NAMES[0]} 1`],
  });
  expect(document.edges[0]).toMatchObject({ from: NAMES[0], to: NAMES[1], label: `${NAMES[1]} 2` });
});
