import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mangled, propertyRuns } from '../syntax/testing.ts';
import { fixture } from '../types/testing.ts';
import { check } from './check.ts';

const TESTDATA = path.join(import.meta.dirname, 'testdata');

test('half-typed code gives findings with positions, and never an exception', () => {
  const sources = fs
    .readdirSync(TESTDATA, { recursive: true })
    .filter((name) => name.endsWith('.go'))
    .toSorted()
    .map((name) => fs.readFileSync(path.join(TESTDATA, name), 'utf8'));
  fc.assert(
    fc.property(mangled(sources), (source) => {
      const { checker } = fixture(`-- main.go --\n${source}\n-- valid/valid.go --\npackage valid`, {
        env: {},
      });
      for (const { pos } of check(checker)) expect(pos).toMatch(/^main\.go:\d+:\d+$/);
    }),
    propertyRuns(40),
  );
});
