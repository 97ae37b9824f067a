import { expect, test } from 'vitest';
import { ownCalls, stepNodes } from './call-tree.ts';
import { alignTrees, describeDifference, firstDifference } from './compare.ts';

/** A tree from labels, each indented by its depth. */
function tree(...lines) {
  const open = [];
  const steps = lines.map((line, index) => {
    const label = line.trim();
    const depth = line.length - label.length;
    open[depth] = String(index);
    return { key: String(index), parent: open[depth - 1] ?? null, label, func: label, path: [] };
  });
  return stepNodes(steps)[0];
}

const labels = (pair) => pair.map((node) => node?.step.label ?? '-').join(' | ');

test('calls of one name are level, whatever comes between them', () => {
  const left = tree('run', ' A.open', ' log', '  flush', ' A.close');
  const right = tree('run', ' B.open', ' B.close', ' exit');
  expect(alignTrees([left, right], ownCalls, ({ step }) => step).map(labels)).toEqual([
    'run | run',
    'A.open | B.open',
    'log | -',
    'flush | -',
    'A.close | B.close',
    '- | exit',
  ]);
});

test('two entries that were chosen to differ are not the first difference', () => {
  const difference = firstDifference(tree('one', ' same', ' A.M'), tree('two', ' same', ' B.M'));
  expect(labels(difference)).toBe('A.M | B.M');
});

test('one method that resolves to two functions is', () => {
  expect(labels(firstDifference(tree('A.M'), tree('B.M')))).toBe('A.M | B.M');
});

test('a call on one side only is a difference', () => {
  const difference = firstDifference(tree('f'), tree('f', ' g'));
  expect(describeDifference(difference, true)).toBe(
    'First difference: the left makes no such call, the right runs g.',
  );
});

test('traces that a budget cut short are not said to be the same', () => {
  const difference = firstDifference(tree('f', ' g'), tree('f', ' g'));
  expect(describeDifference(difference, false)).toContain('as far as they were followed');
});
