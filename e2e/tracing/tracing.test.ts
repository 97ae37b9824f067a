import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project } from '../../src/api/project.ts';
import { gorootForTests } from '../../src/workspace/testing.ts';
import { treeOf, unforeseenCalls, wrongSteps } from './compare.ts';
import { generate } from './generator.ts';
import { judge, traceOf, type Program } from './programs.ts';
import { readRun } from './real-run.ts';

const CASES = path.join(import.meta.dirname, '../cases');
const PROGRAMS = path.join(import.meta.dirname, 'programs');

test.each(readdirSync(CASES).filter((name) => existsSync(path.join(CASES, name, 'trace.txt'))))(
  '%s enters the functions of its trace.txt',
  async (name) => {
    const { steps } = await Project.open(path.join(CASES, name)).ask('trace', {});
    const expected = readFileSync(path.join(CASES, name, 'trace.txt'), 'utf8')
      .trim()
      .split(/\r?\n/);
    expect(steps.map((step) => step.func)).toEqual(
      name === 'embedded-interface' ? [...expected, null] : expected,
    );
    expect(new Set(steps.map((step) => step.certainty))).toEqual(new Set(['certain']));
  },
);

describe('the comparison', () => {
  const source = 'package main\nfunc main() { a(); b() }\nfunc a() {}\nfunc b() {}\n';
  const entry = () =>
    treeOf(traceOf({ name: '', source, isStraight: true }).steps, (step) => step.declPos!);
  const run = (...lines: number[]) =>
    readRun(lines.map((line) => ({ Goroutine: 1, Pos: line ? `main.go:${line}:6` : '' })));

  test('accepts the right run', () => {
    expect(wrongSteps(entry(), run(2, 3, 0, 4, 0))).toEqual([]);
  });

  test.each([
    ['is missing', [2, 3, 0]],
    ['comes too early', [2, 4, 0, 3, 0]],
    ['has another caller', [2, 3, 4, 0, 0]],
  ])('blames a call that %s', (_, lines) => {
    expect(wrongSteps(entry(), run(...lines)).map((step) => step.label)).toEqual(['b']);
  });

  test('notices a call that no step stands for', () => {
    expect(unforeseenCalls([entry()], run(2, 9, 0).roots[0]!)).toHaveLength(1);
  });
});

test.skipIf(!gorootForTests())(
  'written and generated programs agree with their real runs',
  () => {
    const written = readdirSync(PROGRAMS).map((name): Program => {
      const source = readFileSync(path.join(PROGRAMS, name), 'utf8');
      return { name, source, isStraight: source.startsWith('// straight') };
    });
    const seeds = Array.from({ length: 12 }, (_, index) => index + 1);
    const generated = seeds.flatMap((seed) => [generate(seed, true), generate(seed, false)]);
    const verdicts = judge([...written, ...generated]);
    expect(
      verdicts.flatMap(({ program, faults }) => faults.map((fault) => `${program.name}: ${fault}`)),
    ).toEqual([]);
    expect(Math.min(...verdicts.map(({ steps }) => steps.length))).toBeGreaterThan(3);
  },
  600_000,
);
