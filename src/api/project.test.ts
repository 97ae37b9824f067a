import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoryFileSystem, overlayFileSystem } from '../workspace/file-system.ts';
import { FIXTURE_ROOT, fixtureFiles } from '../workspace/testing.ts';
import { Analysis } from './analysis.ts';
import { Project } from './project.ts';
import { fullName, typeId } from '../types/index.ts';

const fileSystem = overlayFileSystem(
  memoryFileSystem({}),
  fixtureFiles(`
-- go.mod --
module example.com/m
-- main.go --
package main
import ("net/http"; "example.com/m/shapes/v2")
type Base struct{}
func (*Base) Step() {}
type Derived struct{ Base }
type Circle struct{ http.Handler }
type Round = shapes.Circle
type List[T any] struct{}
func (List[T]) Push(T) {}
func main() {}
-- shapes/v2/shapes.go --
package shapes
type Circle struct{}
func (Circle) Area() int { return 0 }
func (Circle) main() {}
`),
);
const options = { fileSystem, env: {} };

describe('names', () => {
  const analysis = () => Analysis.load(FIXTURE_ROOT, options);

  test.each([
    ['Derived', 'example.com/m.Derived'],
    ['m.Circle', 'example.com/m.Circle'],
    ['v2.Circle', 'example.com/m/shapes/v2.Circle'],
    ['shapes.Circle', 'example.com/m/shapes/v2.Circle'],
    ['Round', 'example.com/m/shapes/v2.Circle'],
    ['List[int]', 'example.com/m.List'],
    ['Handler', 'net/http.Handler'],
    ['http.Server', 'net/http.Server'],
    ['io.Reader', 'io.Reader'],
    ['error', 'error'],
  ])('the type %s is %s', (name, id) => {
    expect(typeId(analysis().findType(name))).toBe(id);
  });

  test.each([
    ['main', 'example.com/m.main'],
    ['Step', '(*example.com/m.Base).Step'],
    ['Base.Step', '(*example.com/m.Base).Step'],
    ['(*Base).Step', '(*example.com/m.Base).Step'],
    ['(*example.com/m.Base).Step', '(*example.com/m.Base).Step'],
    ['List[T].Push', '(example.com/m.List).Push'],
    ['shapes.Circle.Area', '(example.com/m/shapes/v2.Circle).Area'],
    ['Circle.Area', '(example.com/m/shapes/v2.Circle).Area'],
    ['io.Reader.Read', '(io.Reader).Read'],
  ])('the function %s is %s', (name, id) => {
    expect(fullName(analysis().findFunction(name))).toBe(id);
  });

  test('a promoted method remembers the type that it was named through', () => {
    const entry = analysis().findEntry('Derived.Step');
    expect(fullName(entry.func)).toBe('(*example.com/m.Base).Step');
    expect(entry.promotedTo.name).toBe('Derived');
  });

  test('an ambiguous or unknown name lists the candidates', () => {
    expect(() => analysis().findType('Circle')).toThrow(
      'ambiguous. Candidates: example.com/m.Circle, example.com/m/shapes/v2.Circle',
    );
    expect(() => analysis().findType('Dervied')).toThrow(/Candidates: example.com\/m.Derived$/);
    expect(() => analysis().findFunction('Base.Stop')).toThrow('(*example.com/m.Base).Step');
  });
});

describe('a project', () => {
  const typeIds = (project) => Array.from(project.model().types, (type) => type.id);

  test('takes overlays, and gives them up again', () => {
    const project = Project.open(FIXTURE_ROOT, options);
    const stored = typeIds(project);
    project.update({ overlays: { 'main.go': 'package main\ntype Only int\n' } });
    expect(typeIds(project)).toEqual(['example.com/m.Only', 'example.com/m/shapes/v2.Circle']);
    project.update({ overlays: {} });
    expect(typeIds(project)).toEqual(stored);
  });

  test('made from text needs no package clause, and follows edits', () => {
    const project = Project.fromText('', { env: {} });
    expect(typeIds(project)).toEqual([]);
    project.update({ text: 'type A struct{}' });
    expect([...project.model().types]).toMatchObject([{ id: 'scratchpad.A', pos: 'main.go:1:6' }]);
    expect(project.problems()).toEqual([]);
  });

  test('gives the paths of its sources and of nothing else', () => {
    const project = Project.open(FIXTURE_ROOT, options);
    expect(project.sourcePath('main.go')).toBe(path.join(FIXTURE_ROOT, 'main.go'));
    expect(project.sourcePath('go.mod')).toBeUndefined();
    expect(project.sourcePath('../other/main.go')).toBeUndefined();
  });

  test('refuses unknown queries and bad parameters', async () => {
    const project = Project.open(FIXTURE_ROOT, options);
    await expect(project.ask('constructor', {})).rejects.toThrow('no query named "constructor"');
    await expect(project.ask('typeDetails', { id: 3 })).rejects.toThrow('Bad request');
  });
});
