import { expect, test } from 'vitest';
import { Project } from '../project.ts';

const SOURCE = `type Stepper interface{ Step() }
type Base struct{ n int }
func (b *Base) Step() { b.n++; keep(b); *b = Base{} }
type List []int
func (l List) Push(n int) { l = append(l, l[0]/len(l)); fill(&l) }
type Outer struct{ Base }
type Top struct{ Outer }
func main() { top := Top{}; top.Step(); _ = Outer{Base{}}; _ = Outer{Base: top.Base} }
func keep(*Base) {}
func fill(*List) {}
`;

function flipsOf(...names) {
  return names.map((name) => {
    const [type, member] = name.split('.');
    return { type: `scratchpad.${type}`, member };
  });
}

async function flippedText(text, ...names) {
  const { overlays } = await Project.fromText(text).ask('whatIfOverlays', {
    flips: flipsOf(...names),
  });
  return overlays['main.go'];
}

test.each([
  ['Base.Step', 'func (b Base) Step() { b.n++; keep(&b); b = Base{} }'],
  ['List.Push', 'func (l *List) Push(n int) { *l = append(*l, (*l)[0]/len(*l)); fill(l) }'],
  ['Outer.Base', '_ = Outer{&Base{}}; _ = Outer{Base: &top.Base} }'],
])('flipping %s adapts its uses, and flipping back restores them', async (name, line) => {
  const text = await flippedText(SOURCE, name);
  expect(text).toContain(line);
  expect((await flippedText(text, name)).replace('(l)[0]', 'l[0]')).toBe(SOURCE);
});

test('a value receiver widens the method sets of all that embed it', async () => {
  const changes = await Project.fromText(SOURCE).ask('whatIfChanges', {
    flips: flipsOf('Base.Step'),
  });
  const types = ['Base', 'Outer', 'Top'].map((name) => `scratchpad.${name}`);
  expect(changes.methodSets).toEqual(types.map((type) => ({ type, gained: ['Step'], lost: [] })));
  expect(changes.interfaces).toEqual(
    types.map((type) => ({ type, interface: 'scratchpad.Stepper', valueSatisfies: true })),
  );
  expect(changes.traces[0]).toMatchObject({
    call: 'top.Step()',
    before: 'runs `(*Base).Step` on the original',
    after: 'runs `Base.Step` on a copy',
  });
});

test('flips are relative to the stored text, whatever is laid over it', async () => {
  const project = Project.fromText(SOURCE);
  const params = { flips: flipsOf('Outer.Base', 'Outer.Gone') };
  const first = await project.ask('whatIfOverlays', params);
  project.update({ overlays: first.overlays });
  expect(first.applied).toMatchObject([{ now: 'Outer{Base}', flipped: 'Outer{*Base}' }]);
  expect(await project.ask('whatIfOverlays', params)).toEqual(first);
  expect((await project.ask('whatIfChanges', params)).traces[0].after).toContain('on nil');
});

test('an embedded interface cannot be flipped', async () => {
  const project = Project.fromText('type I interface{ M() }\ntype S struct{ I }');
  expect(await project.ask('flippable', { type: 'S' })).toEqual([]);
});
