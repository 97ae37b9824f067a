import { expect, test } from 'vitest';
import { diskFileSystem, overlayFileSystem } from '../workspace/file-system.ts';
import { FIXTURE_ROOT, fixtureFiles } from '../workspace/testing.ts';
import { Project } from './project.ts';

const CODE = `package main

import "example.org/missing"

// Stepper takes steps.
type Stepper interface{ Step() }

type Base struct{ ID int }

func (b *Base) Step() {}
func (Base) Name() string { return "" }

type Other struct{ ID int }

type Derived struct {
	Base
	*Other
}

func (Derived) Name() string { return "" }

type Wrapped struct{ missing.Thing }

func main() {
	d := &Derived{}
	d.Step()
}
`;

const project = Project.fromText(CODE);

test('every member is own, promoted, shadowed or ambiguous, with its full path', async () => {
  const { members } = await project.ask('typeDetails', { id: 'Derived' });
  expect(members.map((m) => `${m.status} ${m.selector}`).toSorted()).toEqual([
    'ambiguous d.Base.ID',
    'ambiguous d.Other.ID',
    'own d.Base',
    'own d.Name',
    'own d.Other',
    'promoted d.Base.Step',
    'shadowed d.Base.Name',
  ]);
  expect(members.find((m) => m.status === 'shadowed').hiddenBy).toEqual(['d.Name']);
  expect(members.filter((m) => m.pointerOnly).map((m) => m.name)).toEqual(['Step']);
});

test('embedding is listed both ways, and by value or by pointer', async () => {
  const { embeds } = await project.ask('typeDetails', { id: 'Derived' });
  expect(embeds).toMatchObject([
    { name: 'Base', pointer: false },
    { name: 'Other', pointer: true },
  ]);
  const { embeddedBy } = await project.ask('typeDetails', { id: 'Other' });
  expect(embeddedBy).toMatchObject([{ name: 'Derived', pointer: true }]);
});

test('an unknown embedded type makes "may", never yes or no', async () => {
  const { implementedBy, doc } = await project.ask('typeDetails', { id: 'Stepper' });
  expect(doc.trim()).toBe('Stepper takes steps.');
  expect(implementedBy).toMatchObject([
    { name: 'Base', pointerOnly: true, may: false },
    { name: 'Derived', pointerOnly: true, may: false },
    { name: 'Wrapped', may: true },
  ]);
  expect((await project.ask('typeDetails', { id: 'Wrapped' })).incomplete).toHaveLength(1);
});

test('a method knows what requires it and what it is promoted to', async () => {
  const step = await project.ask('functionDetails', { id: 'Base.Step' });
  expect(step.implements).toMatchObject([{ type: { name: 'Stepper' } }]);
  expect(step.promotedTo).toMatchObject([{ type: { name: 'Derived' }, path: ['Base'] }]);
  expect((await project.ask('functionDetails', { id: 'Base.Name' })).promotedTo).toEqual([]);
});

test('a name typed in full is the first hit, and a few of its letters still find it', async () => {
  const first = async (text, kinds) => (await project.ask('search', { text, kinds }))[0].name;
  expect(await first('base')).toBe('Base');
  expect(await first('Base.Step')).toBe('Base.Step');
  expect(await first('drvd')).toBe('Derived');
  expect(await first('', ['function'])).toBe('main');
});

test('of two types of one name, the one in the upper package comes first', async () => {
  const files =
    '-- server/a/a.go --\npackage a\ntype Handler int\n-- server/s.go --\npackage server\ntype Handler int\n-- go.mod --\nmodule m\n';
  const fileSystem = overlayFileSystem(diskFileSystem, fixtureFiles(files));
  const hits = await Project.open(FIXTURE_ROOT, { fileSystem }).ask('search', { text: 'Handler' });
  expect(hits.map(({ label }) => label)).toEqual(['server.Handler', 'a.Handler']);
});

test('search also finds interface methods, aliases and what is embedded from outside', async () => {
  const other = Project.fromText(`import "sync"
    type Store interface{ Fetch() }
    type Guarded struct{ sync.Mutex }
    type Nickname = Guarded`);
  const first = async (text) => (await other.ask('search', { text }))[0];
  expect(await first('Fetch')).toMatchObject({ kind: 'method', name: 'Store.Fetch' });
  expect(await first('Nickname')).toMatchObject({ label: 'main.Nickname', name: 'Guarded' });
  expect(await first('Mutex')).toMatchObject({ id: 'sync.Mutex' });
});

test('search follows an edit', async () => {
  const other = Project.fromText('type T int; func (T) Before() {}');
  const found = async (text) => (await other.ask('search', { text })).map(({ name }) => name);
  expect(await found('Before')).toEqual(['T.Before']);
  other.update({ text: 'type T int; func (T) After() {}' });
  expect([await found('Before'), await found('After')]).toEqual([[], ['T.After']]);
});

test('a promoted member is declared where its owner declares it', async () => {
  expect(await project.ask('declaration', { type: 'Derived', member: 'Step' })).toEqual({
    pos: 'main.go:10:16',
  });
});

test.each(['\n', '\r\n'])('links cover their names where lines end in %j', async (end) => {
  const source = await Project.fromText(CODE.replaceAll('\n', end)).ask('source', {
    file: 'main.go',
  });
  expect(source.text).toBe(CODE);
  expect(source.links.map(({ from, to }) => CODE.slice(from, to))).toEqual(
    source.links.map(({ name }) => name),
  );
  expect(source.links.at(-1)).toMatchObject({
    path: ['Base'],
    meaning: expect.stringContaining('d.Step is d.Base.Step'),
  });
});

test('a go.mod can be read while a problem points into it, and not otherwise', async () => {
  const withGoMod = (text) => {
    const fileSystem = overlayFileSystem(
      diskFileSystem,
      fixtureFiles(`type T int\n-- go.mod --\n${text}`),
    );
    return Project.open(FIXTURE_ROOT, { fileSystem }).ask('source', { file: 'go.mod' });
  };
  expect((await withGoMod('module m\nrequire (\n')).text).toBe('module m\nrequire (\n');
  await expect(withGoMod('module m\n')).rejects.toThrow('is not a source');
});

test('a file that is not a source of the project is refused', async () => {
  await expect(project.ask('source', { file: import.meta.filename })).rejects.toThrow(
    'is not a source',
  );
});
