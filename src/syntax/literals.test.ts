import { expect, test } from 'vitest';
import {
  floatValue,
  intValue,
  isExported,
  runeValue,
  stringBytes,
  stringValue,
} from './literals.ts';

test('numbers', () => {
  expect(['0', '0_17', '0O17', '0B11', '0X_fF', '1_000'].map(intValue)).toEqual([
    0n,
    15n,
    15n,
    3n,
    255n,
    1000n,
  ]);
  expect(['1.', '.5e1', '01_0.5', '0x1.8p1', '0X.8P-1'].map(floatValue)).toEqual([
    1, 5, 10.5, 3, 0.25,
  ]);
});

test('runes', () => {
  const literals = ["'a'", "'𝒳'", "'\\n'", "'\\''", "'\\377'", "'\\x41'", "'\\U0001F600'"];
  expect(literals.map(runeValue)).toEqual([97, 0x1d4b3, 10, 39, 255, 65, 0x1f600]);
});

test('strings', () => {
  expect(stringValue('"a\\t\\"\\xc3\\xa9\\u00e9\\\\n"')).toBe('a\t"éé\\n');
  expect(stringValue('`a\\t\r\n`')).toBe('a\\t\n');
  expect(stringBytes('"é\\xff\\u00ff"')).toHaveLength(5);
});

test('exported names start with an upper-case letter of any script', () => {
  expect(['A', 'Édith', 'Ω', 'a', '_A', 'é', '世界'].filter(isExported)).toEqual([
    'A',
    'Édith',
    'Ω',
  ]);
});
