import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { actionForKey, keyCaps } from './shortcuts.ts';
import { ACTION_IDS, describeAction, MENUS } from './table.ts';

const press = (key, held = {}) => ({
  key,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});
const shortcuts = ACTION_IDS.flatMap((id) => describeAction(id).shortcut ?? []);

test('Ctrl is the command key everywhere but on a Mac', () => {
  expect(actionForKey(press('p', { ctrlKey: true }), false)).toBe('go.symbol');
  expect(actionForKey(press('p', { metaKey: true }), true)).toBe('go.symbol');
  expect(actionForKey(press('p', { ctrlKey: true }), true)).toBeUndefined();
  expect(actionForKey(press('l', { metaKey: true }), false)).toBeUndefined();
});

test('Shift tells letters and arrows apart, but not what it takes to type a sign', () => {
  expect(actionForKey(press('P', { ctrlKey: true, shiftKey: true }), false)).toBe('go.palette');
  expect(actionForKey(press('ArrowRight', { shiftKey: true }), false)).toBe('player.stepOver');
  expect(actionForKey(press('+', { ctrlKey: true, shiftKey: true }), false)).toBe('canvas.zoomIn');
  expect(actionForKey(press('1', { ctrlKey: true, shiftKey: true }), false)).toBe('view.embedding');
});

test('keys are spelled as the platform prints them', () => {
  expect(keyCaps('CmdOrCtrl+Shift+P', true)).toEqual(['⌘', '⇧', 'P']);
  expect(keyCaps('Alt+Left', false)).toEqual(['Alt', '←']);
});

test('no two actions share a shortcut', () => {
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
});

test('every action is in exactly one menu', () => {
  expect(MENUS.flatMap(({ groups }) => groups.flat()).toSorted()).toEqual(ACTION_IDS.toSorted());
});

test('the manual lists every shortcut', () => {
  const manual = readFileSync(new URL('../../docs/shortcuts.md', import.meta.url), 'utf8');
  const unlisted = shortcuts.filter(
    (keys) => !manual.includes(`\`${keyCaps(keys, false).join('+')}\``),
  );
  expect(unlisted).toEqual([]);
});
