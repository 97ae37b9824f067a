import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../syntax/testing.ts';
import { memoryFileSystem } from './file-system.ts';
import { loadWorkspace } from './load.ts';
import { FIXTURE_ROOT, packageSummary, problemSummary } from './testing.ts';

const at = (name) => path.join(FIXTURE_ROOT, name);
const fileSystemOf = (files) =>
  memoryFileSystem(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [at(name), text])),
  );
/** One object that follows later changes to `files`, as the disk does. */
const liveFileSystem = (files) => new Proxy({}, { get: (_, name) => fileSystemOf(files)[name] });
const open = (files, fileSystem = fileSystemOf(files)) =>
  loadWorkspace(at('app'), { fileSystem, env: {}, tests: true });

const FILES = {
  'app/go.mod': 'module m\ngo 1.22\nrequire x.io/lib v1.0.0\nreplace x.io/lib => ../lib',
  'app/main.go': 'package main\nimport ("m/a"; "m/a/b"; "x.io/lib"; "io")',
  'app/a/one.go': 'package a',
  'app/a/two.go': 'package a',
  'app/a/b/b.go': 'package b',
  'lib/lib.go': 'package lib',
};

test('reads only what changed, and keeps the identity of the rest', () => {
  const before = open(FILES);
  const io = before.findPackage('io');
  const base = fileSystemOf({ ...FILES, 'app/a/two.go': 'package a\ntype T int' });
  const read = [];
  const readFile = (file, maxBytes) => (read.push(file), base.readFile(file, maxBytes));
  const after = before.update([at('app/a/two.go')], { ...base, readFile });
  expect(read).toEqual([at('app/a/two.go')]);
  expect(after.packages.map((now, index) => now === before.packages[index])).toEqual([
    true,
    false,
    true,
  ]);
  expect(after.packages[1].files[0]).toBe(before.packages[1].files[0]);
  expect(after.findPackage('io')).toBe(io);
  expect(before.packages[1].files[1].text).toBe('package a');
});

test('a save that changes nothing keeps every package', () => {
  const before = open(FILES);
  const after = before.update([at('app')]);
  expect(after.packages.every((now, index) => now === before.packages[index])).toBe(true);
});

test('a save looks again for a dependency that was missing', () => {
  const { 'lib/lib.go': library, ...files } = FILES;
  const before = open(files, liveFileSystem(files));
  expect(before.problems()).toHaveLength(1);
  files['lib/lib.go'] = library;
  expect(before.update([at('app/a/one.go')]).problems()).toEqual([]);
});

test('watches the project and the folders that replace its dependencies', () => {
  expect(open(FILES).watchedFolders()).toEqual(['app', 'app/a', 'app/a/b', 'lib'].map(at));
});

test('finds only files that it has loaded', () => {
  const workspace = open({ ...FILES, 'secret/s.go': 'package s' });
  workspace.problems();
  expect(workspace.findFile('../lib/lib.go').package.importPath).toBe('x.io/lib');
  expect(['../secret/s.go', 'go.mod'].map((name) => workspace.findFile(name))).toEqual([
    undefined,
    undefined,
  ]);
});

function snapshot(workspace) {
  const imported = ['m/a', 'm/a/b', 'x.io/lib'].map((name) => workspace.findPackage(name));
  return {
    packages: packageSummary(workspace),
    files: [...workspace.packages, ...imported].map((found) =>
      found?.files.map((file) => [
        found.name,
        found.origin,
        file.path,
        file.text,
        file.languageVersion,
      ]),
    ),
    problems: problemSummary(workspace),
    watched: workspace.watchedFolders(),
  };
}

test('after any series of edits, the live workspace equals a fresh one', () => {
  const goFile = fc.record({
    name: fc.constantFrom(
      'app/a/one.go',
      'app/a/two.go',
      'app/a/x_test.go',
      'app/a/b/b.go',
      'app/new/deep/n.go',
      'lib/lib.go',
      'lib/a.go',
      'app/vendor/x.io/lib/v.go',
    ),
    text: fc.constantFrom(
      undefined,
      '',
      'package a',
      'package lib',
      'package a_test',
      'package b\nimport "m/a"',
      'package a\nimport "m/a/b"',
      'package a\nfunc f() {',
      '//go:build ignore\npackage a',
    ),
  });
  const modFile = fc.record({
    name: fc.constantFrom('app/go.mod', 'app/a/go.mod', 'lib/go.mod', 'go.work'),
    text: fc.constantFrom(
      undefined,
      FILES['app/go.mod'],
      'module m\ngo 1.21',
      'module x.io/lib\ngo 1.20',
      'use ./app\nuse ./lib',
      'require (',
    ),
  });
  const step = fc.tuple(fc.oneof(goFile, goFile, modFile), fc.boolean(), fc.boolean());
  const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
    const files = { ...FILES };
    const fileSystem = liveFileSystem(files);
    let live = open(files, fileSystem);
    for (const [{ name, text }, namesFolder, isAsked] of steps) {
      if (text === undefined) delete files[name];
      else files[name] = text;
      live = live.update([at(namesFolder ? path.dirname(name) : name)], fileSystem);
      if (isAsked) snapshot(live);
    }
    expect(snapshot(live)).toEqual(snapshot(open(files)));
  });
  fc.assert(property, propertyRuns(300));
});
