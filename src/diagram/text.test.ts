import { create } from 'fontkit';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { count, measureText, truncateText, wrapText } from './text.ts';

const FILES = {
  sans: 'inter/400Regular/Inter_400Regular.ttf',
  'sans-bold': 'inter/600SemiBold/Inter_600SemiBold.ttf',
  mono: 'jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf',
  'mono-bold': 'jetbrains-mono/700Bold/JetBrainsMono_700Bold.ttf',
};

test.each(Object.entries(FILES))('%s is measured as the font file has it', (name, file) => {
  const font = create(
    readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/${file}`)),
  );
  const real = (text) => (font.layout(text).advanceWidth / font.unitsPerEm) * 100;
  for (let code = 0x20; code < 0x7f; code++) {
    const letter = String.fromCharCode(code);
    const excess = measureText(letter, name, 100) - real(letter);
    expect(excess, letter).toBeGreaterThanOrEqual(-0.001);
    expect(excess, letter).toBeLessThan(1.001);
  }
  for (const word of ['Größe', 'ЖурналШирины', 'Μέγεθος', 'a · b…']) {
    expect(measureText(word, name, 100), word).toBeGreaterThanOrEqual(real(word) - 0.001);
  }
});

test('truncating keeps whole characters and fits the width', () => {
  expect(truncateText('abcdef', 'mono', 10, 36)).toBe('abcdef');
  expect(truncateText('abcdefg', 'mono', 10, 36)).toBe('abcde…');
  expect(truncateText('𝒳𝒳𝒳𝒳', 'mono', 10, 30)).toBe('𝒳𝒳…');
});

test('wrapping breaks at spaces, and inside a word only if it must', () => {
  expect(wrapText('one two three', 'mono', 10, 48)).toEqual(['one two', 'three']);
  expect(wrapText('abcdefghij\nk', 'mono', 10, 25)).toEqual(['abcd', 'efgh', 'ij', 'k']);
  expect(wrapText('ab', 'mono', 10, 1)).toEqual(['a', 'b']);
});

test('counts have plurals and thousands', () => {
  expect([count(1, 'type'), count(0, 'type'), count(1234567, 'family', 'families')]).toEqual([
    '1 type',
    '0 types',
    '1,234,567 families',
  ]);
});
