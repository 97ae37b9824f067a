import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder } from '../testing.ts';
import { Storage } from './storage.ts';

afterAll(removeScratchFolders);

const shop = { kind: 'path', path: '/home/me/shop' } as const;

function open(folder: string) {
  const notices: string[] = [];
  return { storage: new Storage(folder, ({ message }) => notices.push(message)), notices };
}

const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

test('files of format 1 are read in full', () => {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, 'fixtures/format-1'), folder, { recursive: true });
  const { storage, notices } = open(folder);
  expect(notices).toEqual([]);
  expect(storage.windowSettings()).toEqual({
    theme: 'dark',
    editor: 'custom',
    disabledRules: ['lost-write'],
    preferences: { speed: 2 },
  });
  expect(storage.settings.value.editorProgram).toBe('/usr/bin/gvim');
  expect(storage.scratchpad.value.text).toBe('type Café struct{}\n');
  expect(storage.savedViews(shop)).toEqual([{ name: 'Carts', view: { view: 'interfaces' } }]);
  expect(storage.recent()).toEqual([{ name: 'shop', path: shop.path }]);
  expect(storage.visitOf(shop)).toEqual({
    project: shop,
    options: { goos: 'windows', tags: ['e2e'], tests: true },
    lastView: { view: 'dispatch' },
  });
  expect(storage.session.value).toMatchObject({
    open: shop,
    window: { x: 10, y: 20, width: 1200, height: 800, maximized: false },
    exportFolder: '/home/me/pictures',
  });
});

test('a first run has defaults, and writes nothing until something changes', () => {
  const folder = scratchFolder();
  const { storage, notices } = open(folder);
  storage.flush();
  expect(storage.windowSettings().theme).toBe('system');
  expect([notices, readdirSync(folder)]).toEqual([[], []]);
});

test('a change reaches the disk by itself, by replacing the file', async () => {
  const folder = scratchFolder({ 'scratchpad.json': '{ "format": 1, "text": "old" }' });
  const { ino } = statSync(join(folder, 'scratchpad.json'));
  open(folder).storage.scratchpad.update({ text: 'new' });
  await expect
    .poll(() => JSON.parse(read(folder, 'scratchpad.json')), { timeout: 30_000 })
    .toEqual({ format: 1, text: 'new' });
  expect(statSync(join(folder, 'scratchpad.json')).ino).not.toBe(ino);
  expect(readdirSync(folder)).toEqual(['scratchpad.json']);
});

test.each([
  ['cut short', '{ "format": 1, "text": "pack', 'damaged', 'is damaged'],
  ['empty', '', 'damaged', 'is damaged'],
  ['without a format', '{ "text": "x" }', 'damaged', 'is damaged'],
  ['of the wrong shape', '{ "format": 1, "text": 7 }', 'damaged', 'is damaged'],
  ['of a newer format', '{ "format": 2, "tabs": [] }', 'format-2', 'was written by a newer'],
])('a file that is %s is set aside, and the user is told', (_, text, tag, told) => {
  const folder = scratchFolder({ 'scratchpad.json': text });
  const { storage, notices } = open(folder);
  storage.scratchpad.update({ text: 'fresh' });
  storage.flush();
  const aside = readdirSync(folder).find((name) => name.startsWith(`scratchpad.json.${tag}-`))!;
  expect(read(folder, aside)).toBe(text);
  expect(notices).toEqual([expect.stringContaining(`scratchpad.json ${told}`)]);
  expect(notices[0]).toContain(aside);
  expect(open(folder).storage.scratchpad.value.text).toBe('fresh');
});

test('fields of a later release are kept, and preferences merge', () => {
  const old = { format: 1, zoom: 2, preferences: { a: 1 } };
  const folder = scratchFolder({ 'settings.json': JSON.stringify(old) });
  const { storage } = open(folder);
  storage.updateSettings({ preferences: { b: 2 }, theme: undefined });
  storage.flush();
  expect(JSON.parse(read(folder, 'settings.json'))).toMatchObject({
    zoom: 2,
    theme: 'system',
    preferences: { a: 1, b: 2 },
  });
});

test('a write that fails is reported once', () => {
  const folder = scratchFolder();
  const { storage, notices } = open(folder);
  mkdirSync(join(folder, 'scratchpad.json'));
  storage.scratchpad.update({ text: 'x' });
  storage.flush();
  storage.flush();
  expect(notices).toEqual([expect.stringContaining('could not be saved')]);
});

test('saved views belong to their project, and a name is replaced or removed', () => {
  const folder = scratchFolder();
  const { storage } = open(folder);
  storage.setSavedView({ kind: 'scratchpad' }, 'a', { name: 'a', view: 0 });
  storage.setSavedView(shop, 'a', { name: 'a', view: 1 });
  storage.setSavedView(shop, 'a', { name: 'a', view: 2 });
  expect(open(folder).storage.savedViews(shop)).toEqual([{ name: 'a', view: 2 }]);
  expect(storage.setSavedView(shop, 'a')).toEqual([]);
  expect(storage.savedViews({ kind: 'scratchpad' })).toEqual([{ name: 'a', view: 0 }]);
});

test('recent projects are folders and files, newest first, each once', () => {
  const { storage } = open(scratchFolder());
  for (const path of ['/a', '/b', '/c', '/a']) storage.recordVisit({ kind: 'path', path }, {});
  storage.recordVisit({ kind: 'scratchpad' }, {});
  storage.forgetRecent('/b');
  expect(storage.recent().map(({ name }) => name)).toEqual(['a', 'c']);
  storage.forgetRecent(undefined);
  expect(storage.recent()).toEqual([]);
});
