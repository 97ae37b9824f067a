import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { offsetOf, parsePosition, positionAt } from './positions.ts';

const doc = Text.of(['package main', 'var 名前, 𝑥, y int']);

test('a file name may hold colons', () => {
  expect(parsePosition('C:/a:1/b.go:12:3')).toEqual({ file: 'C:/a:1/b.go', line: 12, column: 3 });
});

test('columns count bytes, and offsets count UTF-16 units', () => {
  const y = doc.toString().indexOf('y');
  expect(positionAt(doc, 'a.go', y)).toBe('a.go:2:19');
  expect(offsetOf(doc, 'a.go:2:19')).toBe(y);
});

test('a position that an edit has left behind is clamped to the text', () => {
  expect(offsetOf(doc, 'a.go:99:99')).toBe(doc.length);
});
