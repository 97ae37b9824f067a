import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { propertyRuns } from '../../src/syntax/testing.ts';
import { gorootForTests } from '../../src/workspace/testing.ts';
import { askGo, askMethodscope } from './answers.ts';
import { compare, describeDifference } from './compare.ts';
import { hierarchy, hierarchyFiles, selectorFile } from './hierarchies.ts';

const goroot = gorootForTests();

/** `least` guards against a comparison of nothing with nothing. */
async function expectAgreement(folder, least) {
  const go = await askGo(folder);
  const measures = compare(go, await askMethodscope(folder));
  expect(measures.flatMap((each) => each.differences.map(describeDifference))).toEqual([]);
  for (const { name, agreed } of measures) expect(agreed, name).toBeGreaterThanOrEqual(least);
  return go;
}

describe.skipIf(!goroot)('agreement with go/types (not run unless Go is installed)', () => {
  test('the standard library', { timeout: 900_000 }, async () => {
    const go = await expectAgreement(path.join(goroot, 'src'), 10);
    expect(go.errors).toEqual([]);
  });

  test('the corners of the language', async () => {
    const go = await expectAgreement(fileURLToPath(new URL('corners', import.meta.url)), 3);
    expect(go.errors).toEqual([]);
  });

  test('random embedding hierarchies', { timeout: 900_000 }, async () => {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'methodscope-hierarchies-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const files = { 'go.mod': 'module hierarchies\n\ngo 1.23\n' };
    fc.sample(hierarchy, propertyRuns(200)).forEach((declarations, index) => {
      Object.assign(files, hierarchyFiles(`h${index}`, declarations));
      files[`h${index}/upper/selectors.go`] = selectorFile(declarations);
    });
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), text);
    }
    const go = await expectAgreement(folder, 100);
    expect(go.errors.filter((error) => !error.includes('selectors.go'))).toEqual([]);
    expect(go.errors.some((error) => error.includes('ambiguous selector'))).toBe(true);
  });
});

test('the comparison reports facts that are missing, extra or different', () => {
  const answers = (calls) => ({ types: [], implements: [], calls });
  const call = (pos, func, through = []) => ({ pos, func, path: through });
  const selectors = compare(
    answers([call('a', 'F'), call('b', 'F'), call('c', 'F', ['Base'])]),
    answers([call('a', 'F'), call('b', null), call('c', 'F'), call('d', 'F')]),
  ).find((each) => each.name === 'selectors');
  expect(selectors.agreed).toBe(1);
  expect(selectors.differences.map((each) => each.subject)).toEqual(['b', 'c', 'd']);
});
