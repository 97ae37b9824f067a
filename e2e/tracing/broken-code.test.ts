import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mangled, propertyRuns } from '../../src/syntax/testing.ts';
import { trace } from '../../src/trace/index.ts';
import { fixture } from '../../src/types/testing.ts';

const SOURCES = ['programs/language.go', 'programs/unseen.go', 'programs/printing.go'].map((name) =>
  readFileSync(path.join(import.meta.dirname, name), 'utf8'),
);

test('mutated and truncated programs are traced without an error', () => {
  let traced = 0;
  const property = fc.property(mangled(SOURCES), (source) => {
    const { checker } = fixture(source, { env: {} });
    for (const func of checker.functions().filter(({ isMethod }) => !isMethod)) {
      expect(trace(checker, func).steps[0]!.depth).toBe(0);
      traced++;
    }
  });
  fc.assert(property, propertyRuns(20));
  expect(traced).toBeGreaterThan(20);
});

test('the cases need no installed Go', () => {
  const folder = path.join(import.meta.dirname, '../cases/self-field');
  const { checker, func } = fixture(readFileSync(path.join(folder, 'main.go'), 'utf8'), {
    env: {},
  });
  const expected = readFileSync(path.join(folder, 'trace.txt'), 'utf8').replaceAll(
    '/self-field',
    '/m',
  );
  expect(trace(checker, func('main')).steps.map((step) => step.func)).toEqual(
    expected.trim().split(/\r?\n/),
  );
});
