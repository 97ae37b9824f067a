import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../syntax/testing.ts';
import { overlayFileSystem } from '../workspace/file-system.ts';
import { FIXTURE_ROOT } from '../workspace/testing.ts';
import { createChecker, fullName, methodSet, typeId } from './index.ts';
import { fixture } from './testing.ts';

const VERSIONS = {
  'base/base.go': [
    'package base; type Base struct{}; func (Base) Step() {}',
    'package base; type Base struct{}; func (*Base) Step() {}',
    'package base; type Base interface{ Step(); Stop() }',
    'package renamed; type Base struct{}',
    'package base; type Base struct{',
  ],
  'mid/mid.go': [
    'package mid; import "example.com/m/base"; type Mid struct{ base.Base }',
    'package mid; import "example.com/m/base"; type Mid struct{ *base.Base }',
    'package mid; import "io"; type Mid struct{ io.Reader }',
  ],
  'top/top.go': [
    'package top; import "example.com/m/mid"; type Top struct{ mid.Mid }; func F(t Top) { t.Step() }',
    'package top; type Top struct{}',
  ],
  'apart/apart.go': ['package apart; type Stepper interface{ Step() }'],
};

const load = () =>
  fixture(
    Object.entries(VERSIONS)
      .map(([file, [first]]) => `-- ${file} --\n${first}\n`)
      .join(''),
    { env: {} },
  ).checker;

function edit(checker, file, text) {
  const { workspace } = checker;
  const absolute = path.join(FIXTURE_ROOT, file);
  const fileSystem = overlayFileSystem(workspace.fileSystem, { [absolute]: text });
  return checker.update(workspace.update([absolute], fileSystem));
}

function summary(checker) {
  const calls = [];
  for (const pkg of checker.workspace.packages) {
    checker.visitSelectors(pkg, ({ lookup }) => calls.push(lookup.member?.name ?? lookup.kind));
  }
  const types = checker.types().map((type) => ({
    id: typeId(type),
    methods: methodSet(type).methods.map((entry) => [fullName(entry.member), entry.pointerOnly]),
    interfaces: checker.interfacesOf(type).map((pair) => [typeId(pair.interface), pair.verdict]),
  }));
  return { types, calls };
}

test('a change keeps the packages that do not depend on it, and only those', () => {
  const before = load();
  summary(before);
  const earlier = new Set(before.types());
  const after = edit(before, 'mid/mid.go', VERSIONS['mid/mid.go'][1]);
  const kept = after.types().filter((type) => earlier.has(type));
  expect(kept.map((type) => type.name)).toEqual(['Stepper', 'Base']);
});

test('after any series of edits, the answers are those of a fresh checker', () => {
  const edits = Object.entries(VERSIONS).flatMap(([file, texts]) => texts.map((t) => [file, t]));
  const series = fc.array(fc.tuple(fc.constantFrom(...edits), fc.boolean()), { maxLength: 6 });
  fc.assert(
    fc.property(series, (steps) => {
      let checker = load();
      for (const [[file, text], isAsked] of steps) {
        if (isAsked) summary(checker);
        checker = edit(checker, file, text);
      }
      expect(summary(checker)).toEqual(summary(createChecker(checker.workspace)));
    }),
    propertyRuns(60),
  );
});

test('facts asked for during a pass over the project stay valid after it', () => {
  const project = fixture('func main() { helper() }\nfunc helper() int { return 7 }');
  const helper = project.func('helper');
  project.checker.visitFacts(project.package, () => project.checker.facts(helper));
  const [result] = helper.declaration.body.statements[0].results;
  expect(project.checker.facts(helper).constantOf(result)).toBe(7n);
});
