import { expect, test } from 'vitest';
import { isPartial, movedLine, smallestChange } from './edits.ts';

const lines = (letters) => [...letters].join('\n');

test.each([
  ['an edit above it', 'abXc', 'abzzXc', 5],
  ['an edit below it', 'abXc', 'abXzzc', 3],
  ['edits on both sides', 'abXc', 'zabXcz', 4],
  ['a twin that moves into its place', 'aXXc', 'zaXXc', 4],
  ['an edit of the line itself', 'abXc', 'abYc', 3],
])('line 3 is followed through %s', (_, before, after, line) => {
  expect(movedLine(lines(before), lines(after), 3)).toBe(line);
});

test('a line that the old text lacks stays where it is', () => {
  expect(movedLine('', lines('abXc'), 3)).toBe(3);
});

test.each([
  ['emptied', '', true],
  ['half written', 'ab', true],
  ['shortened above the line', 'Xc', false],
  ['shortened below the line', 'abXz', false],
  ['shortened on both sides', 'X', false],
])('a file that is %s', (_, after, expected) => {
  expect(isPartial(lines('abXc'), lines(after), 3)).toBe(expected);
});

test('the head and the tail that stay never overlap', () => {
  expect(smallestChange('aa', 'aaa')).toEqual({ from: 2, to: 2, insert: 'a' });
  expect(smallestChange('a-b-c', 'a+b+c')).toEqual({ from: 1, to: 4, insert: '+b+' });
});
