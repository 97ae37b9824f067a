import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withBadges } from '../../diagram/badges.ts';
import { zoomAtFit } from '../../diagram/layout/pack.ts';
import { collapse, expand } from '../../diagram/structure-options.ts';
import { layoutFaults } from '../../diagram/testing.ts';
import { propertyRuns } from '../../syntax/testing.ts';
import { FIXTURE_ROOT, fixtureWorkspace, gorootForTests } from '../../workspace/testing.ts';
import { Analysis } from '../analysis.ts';
import { viewState } from '../view-state.ts';
import { structureOf } from './structure.ts';

function load(source, options = {}) {
  return Analysis.load(FIXTURE_ROOT, {
    fileSystem: fixtureWorkspace(source).fileSystem,
    env: {},
    ...options,
  });
}

/** Every scene that a test draws is also checked for overlaps and clipped text. */
function draw(project, state = {}, aspect = 1.6) {
  const analysis = typeof project === 'string' ? load(project) : project;
  const { scene } = structureOf(analysis, { state: viewState(state), aspect });
  expect(layoutFaults(scene)).toEqual([]);
  return scene;
}

const card = (scene, label) => scene.nodes.find((node) => node.label === label);
const types = (scene) =>
  scene.nodes
    .filter(({ ref }) => ref?.kind === 'type')
    .map(({ label }) => label)
    .toSorted();
const stubs = (scene) => scene.nodes.filter(({ ref }) => ref?.kind === 'expand');
const lines = (amount, line) =>
  Array.from({ length: amount }, (_, index) => line(index)).join('\n');

function edges(scene) {
  const label = (id) => scene.nodes.find((node) => node.id === id).label;
  return scene.edges
    .filter(({ caption }) => caption)
    .map(({ from, to, caption }) => `${label(from)} > ${label(to)}: ${caption}`)
    .toSorted();
}

describe('the Embedding view', () => {
  const family = `
    type Logger interface{ Log(string) }
    type Left struct{ ID int }
    func (Left) Name() string { return "" }
    func (*Left) Reset() {}
    func (Left) Close() {}
    type Right struct{}
    func (Right) Name() string { return "" }
    func (*Right) Flush() {}
    type Outer struct { Left; *Right; Logger }
    func (Outer) Close() {}
  `;

  test('tells value, pointer and interface embedding apart', () => {
    expect(edges(draw(family))).toEqual([
      'Outer > Left: embeds a value',
      'Outer > Logger: embeds an interface',
      'Outer > Right: embeds a pointer',
    ]);
  });

  test('marks each member own, promoted with its path, ambiguous or shadowed', () => {
    expect(card(draw(family, { focus: 'Outer' }), 'Outer').details).toEqual([
      'Left — embedded',
      '*Right — embedded',
      'Logger — embedded',
      'Close() — own',
      'o.Left.Reset() — promoted, only *T',
      'o.Right.Flush() — promoted',
      'o.Logger.Log(string) — promoted',
      'o.Left.ID int — promoted',
      'o.Left.Name() string — ambiguous',
      'o.Right.Name() string — ambiguous',
      'o.Left.Close() — shadowed',
    ]);
  });

  test("an embedded type's card says what becomes of its members in the focus", () => {
    const left = card(draw(family, { focus: 'Outer' }), 'Left');
    expect(left.details).toContain('Close() — shadowed in Outer');
    expect(left.parts.find(({ ref }) => ref.name === 'Name').description).toContain(
      'it ties with o.Right.Name',
    );
  });

  test('an edge leaves from the row of its field', () => {
    const scene = draw(family, { focus: 'Outer' });
    const outer = card(scene, 'Outer');
    const row = outer.parts.find(({ ref }) => ref.name === 'Right');
    const edge = scene.edges.find(({ ref }) => ref.field === 'Right');
    expect(edge.route.points[0].y).toBe(outer.y + row.y + row.height / 2);
  });

  test('an unknown embedded type means that there may be more methods', () => {
    const scene = draw(`import "example.org/gone"\ntype Wrapper struct{ gone.Client }`, {
      focus: 'Wrapper',
    });
    expect(card(scene, 'Wrapper').details).toContain('may have more methods');
    expect(card(scene, 'gone.Client').description).toContain('unknown type');
  });

  test('what is promoted beside an unknown type is not stated as certain', () => {
    const source = `import "example.org/gone"\ntype Known struct{ N int }\ntype Wrapper struct{ Known; gone.Client }`;
    const texts = card(draw(source, { focus: 'Wrapper' }), 'Wrapper').shapes.map(
      ({ text }) => text,
    );
    expect(texts).toContain('Promoted, unless the unknown type has the name too');
  });

  test('instances of a generic type share a card, and edges carry the arguments', () => {
    const scene = draw(
      `type List[E any] struct{}\ntype Ints struct{ List[int] }\ntype Names struct{ *List[string] }`,
    );
    expect(edges(scene)).toEqual([
      'Ints > List[E]: embeds a value: List[int]',
      'Names > List[E]: embeds a pointer: List[string]',
    ]);
    expect(scene.edges.map(({ label }) => label.text).toSorted()).toEqual(['[int]', '[string]']);
  });

  test('cycles and a type that embeds itself are drawn', () => {
    const scene = draw(
      `type A struct{ *B }\ntype B struct{ *C }\ntype C struct{ *A }\ntype Node struct{ *Node }`,
    );
    expect(edges(scene)).toHaveLength(4);
  });

  test('families that meet only inside a dependency are one picture', () => {
    const scene = draw(`import "io"\ntype A struct{ io.Reader }\ntype B struct{ io.ReadCloser }`);
    expect(types(scene)).toEqual(['A', 'B', 'io.Closer', 'io.ReadCloser', 'io.Reader']);
  });

  test('what is declared or embedded twice is drawn once', () => {
    const source = `type I interface{ M() }\ntype J interface{ I; I }\ntype T struct{ I; I }\ntype L int\ntype L string\ntype _ int\ntype _ int`;
    expect(edges(draw(source))).toEqual([
      'J > I: interface embeds interface',
      'T > I: embeds an interface',
    ]);
  });

  test.each([
    [
      '60 stacked diamonds',
      `type T60 struct{ N int }\n${lines(60, (n) => `type T${n} struct{ L${n}; R${n} }\ntype L${n} struct{ T${n + 1} }\ntype R${n} struct{ T${n + 1} }`)}`,
    ],
    [
      'a chain of 3,000',
      `type T3000 struct{}\n${lines(3000, (n) => `type T${n} struct{ T${n + 1} }`)}`,
    ],
    ['a generic that expands for ever', `type T0[E any] struct{ *T0[[]E]; V E }`],
  ])('%s stays readable', (_, source) => {
    const project = load(source);
    for (const focus of [undefined, 'T0']) {
      const scene = draw(project, { focus });
      expect(scene.edges.length).toBeGreaterThan(0);
      expect(zoomAtFit(scene, 1.6)).toBeGreaterThan(0.6);
    }
  });

  test('a long card is cut, and shows the rest on request', () => {
    const project = load(`type Big struct{}\n${lines(60, (index) => `func (Big) M${index}() {}`)}`);
    const big = card(draw(project, { focus: 'Big' }), 'Big');
    expect(big.details.at(-1)).toBe('36 more');
    expect(
      card(draw(project, { focus: 'Big', expanded: [big.parts.at(-1).ref.key] }), 'Big').details,
    ).toHaveLength(60);
  });

  test('very long names are shortened rather than clipped', () => {
    const name = `Very${'Long'.repeat(60)}`;
    const scene = draw(
      `type ${name} struct{}\nfunc (${name}) ${name}X() {}\ntype 外側 struct{ ${name} }`,
      { focus: '外側' },
    );
    expect(Math.max(...scene.nodes.map(({ width }) => width))).toBeLessThanOrEqual(620);
  });
});

describe('the Interfaces view', () => {
  const view = 'interfaces';
  const shapes = `
    import "io"
    type Shape interface { Area() int; Name() string }
    type named struct{}
    func (named) Name() string { return "" }
    type Square struct{ named }
    func (Square) Area() int { return 0 }
    type Circle struct{ named }
    func (*Circle) Area() int { return 0 }
    func (*Circle) Close() error { return nil }
    type Blob struct{ named }
    func (Blob) Area() float64 { return 0 }
    var _ io.Closer
  `;

  test('tells T from only *T, and has the imported interfaces that the project uses', () => {
    expect(edges(draw(shapes, { view }))).toEqual([
      'Circle > Shape: only *T satisfies',
      'Circle > io.Closer: only *T satisfies',
      'Square > Shape: T and *T satisfy',
    ]);
  });

  test('an edge says which method meets each requirement, and where it comes from', () => {
    const edge = draw(shapes, { view, focus: 'Shape' }).edges.find(({ ref }) =>
      ref.type.endsWith('Circle'),
    );
    expect(edge.description.split('\n')).toEqual([
      'Only *Circle satisfies Shape.',
      'Area: (*Circle).Area, its own, only on *T',
      'Name: named.Name, promoted as c.named.Name',
    ]);
  });

  test('near misses come on request', () => {
    expect(edges(draw(shapes, { view, focus: 'Shape', nearMisses: true }))).toContain(
      'Blob > Shape: does not satisfy: Area: wrong signature',
    );
  });

  test('a chosen pair is drawn however far apart it is', () => {
    const scene = draw(shapes, { view, focus: 'Square', expanded: ['pair:io.Closer'] });
    expect(edges(scene)).toContain('Square > io.Closer: does not satisfy: Close: missing');
  });

  test('a generic interface says for which type arguments', () => {
    const scene = draw(
      `type Getter[V any] interface{ Get() V }\ntype Age struct{}\nfunc (Age) Get() int { return 0 }`,
      { view },
    );
    expect(edges(scene)).toEqual(['Age > Getter[V]: T and *T satisfy: if V = int']);
  });

  test('a type that embeds an unknown one may satisfy', () => {
    const source = `import "example.org/gone"\ntype Doer interface{ Do() }\ntype Wrapper struct{ gone.Client }`;
    expect(edges(draw(source, { view, focus: 'Doer' }))).toEqual(['Wrapper > Doer: may satisfy']);
  });

  test('an empty interface has no edges', () => {
    const scene = draw(`type Anything interface{}\ntype T struct{}`, { view, focus: 'Anything' });
    expect([scene.edges, scene.subtitle]).toEqual([
      [],
      'Anything requires no method, so every type satisfies it.',
    ]);
  });

  test('related interfaces embed or imply, without the edges that follow from others', () => {
    const source = `
      type A interface{ A() }
      type AB interface{ A; B() }
      type ABC interface{ A(); B(); C() }
    `;
    expect(edges(draw(source, { view }))).toEqual([]);
    expect(edges(draw(source, { view, related: true }))).toEqual([
      'AB > A: interface embeds interface',
      'ABC > AB: implies',
    ]);
  });
});

describe('finding the way', () => {
  const hub = load(
    `type Hub struct{}\n${lines(50, (index) => `type User${index + 10} struct{ Hub }`)}`,
  );
  const chain = load(
    `type T0 struct{}\n${lines(4, (index) => `type T${index + 1} struct{ T${index} }`)}`,
  );

  test('"more" nodes count what they hide, and each click shows twice as many', () => {
    let state = viewState({ focus: 'Hub' });
    const labels = [];
    for (let [stub] = stubs(draw(hub, state)); stub; [stub] = stubs(draw(hub, state))) {
      labels.push(stub.label);
      state = { ...state, ...expand(state, stub.ref.key) };
    }
    expect(labels).toEqual(['38 more', '26 more', '2 more']);
    expect(types(draw(hub, state))).toHaveLength(51);
    expect(types(draw(hub, { ...state, ...collapse(state, state.expanded[0]) }))).toHaveLength(13);
  });

  test('the layout stays put when a node expands', () => {
    const before = draw(hub, { focus: 'Hub' });
    const after = draw(hub, { focus: 'Hub', expanded: [stubs(before)[0].ref.key] });
    const places = (scene) =>
      types(before).map((label) => [
        card(scene, label).x - card(scene, 'Hub').x,
        card(scene, label).y - card(scene, 'Hub').y,
      ]);
    expect(places(after)).toEqual(places(before));
  });

  test('opening a card moves only what is below it', () => {
    const before = draw(hub, { focus: 'Hub' });
    const after = draw(hub, { focus: 'Hub', expanded: [card(before, 'User18').parts[0].ref.key] });
    const moved = types(before).filter((label) => card(after, label).y !== card(before, label).y);
    expect(moved).toEqual(['User19', 'User20', 'User21']);
  });

  test('depth bounds both directions', () => {
    expect(types(draw(chain, { focus: 'T2', depth: 1 }))).toEqual(['T1', 'T2', 'T3']);
    expect(types(draw(chain, { focus: 'T2', depth: 0 }))).toEqual(['T2']);
    expect(types(draw(chain, { focus: 'T2' }))).toHaveLength(5);
  });

  test('collapsing a side leaves a "more" node', () => {
    const scene = draw(chain, { focus: 'T2', collapsed: ['after:example.com/m.T2'] });
    expect([types(scene), stubs(scene).map(({ label }) => label)]).toEqual([
      ['T2', 'T3', 'T4'],
      ['1 more'],
    ]);
  });

  const packages = load(
    `
    -- core/core.go --
    package core
    import "sync"
    type Base struct{ sync.Mutex }
    type hidden struct{ Base }
    -- core/gen.go --
    // Code generated by a tool. DO NOT EDIT.

    package core
    type Made struct{ Base }
    -- core/core_test.go --
    package core
    type Fake struct{ Base }
    -- app/app.go --
    package app
    import "example.com/m/core"
    type Service struct{ core.Base }
    `.replace(/^ +/gm, ''),
    { tests: true },
  );
  const everything = ['Base', 'Fake', 'Made', 'app.Service', 'hidden', 'sync.Mutex'];

  test.each([
    [{}, []],
    [{ exportedOnly: true }, ['hidden']],
    [{ tests: false }, ['Fake']],
    [{ generated: false }, ['Made']],
    [{ dependencies: false }, ['sync.Mutex']],
    [{ packages: ['core'] }, ['app.Service', 'sync.Mutex']],
    [{ packages: ['example.com/m/...'] }, ['sync.Mutex']],
    [{ name: 'm*E' }, ['Fake', 'app.Service', 'hidden']],
  ])('the filter %j hides %j', (filters, hidden) => {
    const scene = draw(packages, { focus: 'Base', filters });
    expect(types(scene)).toEqual(everything.filter((label) => !hidden.includes(label)));
    expect(scene.notes).toHaveLength(hidden.length > 0 ? 1 : 0);
  });

  test('grouping frames the types of each package', () => {
    const scene = draw(packages, { focus: 'Base', groupByPackage: true });
    const groupOf = (label) => scene.groups.find(({ id }) => id === card(scene, label).group).label;
    expect(['Service', 'Made', 'Mutex'].map(groupOf)).toEqual([
      'example.com/m/app',
      'example.com/m/core',
      'sync',
    ]);
  });

  test('a package can be the focus, by any suffix', () => {
    expect(types(draw(packages, { focus: 'app' }))).toEqual(['Service', 'core.Base', 'sync.Mutex']);
    expect(() => draw(packages, { focus: 'nowhere' })).toThrow('There is no type named "nowhere"');
  });

  test('an empty picture says why', () => {
    expect(draw('func main() {}').notes).toEqual(['No types are declared here.']);
    expect(draw(hub, { filters: { name: 'zzz' } }).notes).toEqual(['No type passes the filters.']);
    expect(draw('type T int').notes).toEqual(['No type here embeds another.']);
  });

  test('past the limit on nodes, the picture says so', () => {
    const project = load(
      `type Hub struct{}\n${lines(1100, (index) => `type User${index} struct{ Hub }`)}`,
    );
    const { scene } = structureOf(project, {
      state: viewState({ focus: 'Hub', all: true }),
      aspect: 1.6,
    });
    expect([types(scene).length, stubs(scene)[0].label]).toEqual([1000, '101 more']);
    expect(scene.notes[0]).toContain('1,000 types at most');
  });

  test('badges are added without moving anything', () => {
    const scene = draw(chain);
    const badged = withBadges(scene, {
      'example.com/m.T1': { severity: 'warning', count: 2, rules: ['lost-write'] },
    });
    expect(card(badged, 'T1').parts.at(-1).ref).toEqual({
      kind: 'findings',
      subject: 'example.com/m.T1',
    });
    expect(badged.nodes.map(({ x, y }) => [x, y])).toEqual(scene.nodes.map(({ x, y }) => [x, y]));
    expect(card(badged, 'T2')).toBe(card(scene, 'T2'));
  });
});

test('random hierarchies have no overlap, whatever is expanded', () => {
  const declaration = fc.record({
    isInterface: fc.boolean(),
    parts: fc.uniqueArray(fc.nat(29), { maxLength: 3 }),
    methods: fc.uniqueArray(fc.nat(4), { maxLength: 3 }),
  });
  const options = fc.record({
    view: fc.constantFrom('embedding', 'interfaces'),
    focus: fc.constantFrom(undefined, 'T0', 'T1'),
    depth: fc.constantFrom(undefined, 1, 3),
    groupByPackage: fc.boolean(),
    nearMisses: fc.boolean(),
    related: fc.boolean(),
  });
  const declare = ({ isInterface, parts, methods }, index, all) => {
    const known = parts.filter((part) => part < all.length);
    if (isInterface) {
      const embedded = known
        .filter((part) => part < index && all[part].isInterface)
        .map((part) => `T${part}`);
      return `type T${index} interface{ ${[...embedded, ...methods.map((name) => `M${name}()`)].join('; ')} }`;
    }
    const fields = known.map((part) =>
      part >= index && !all[part].isInterface ? `*T${part}` : `T${part}`,
    );
    const funcs = methods.map((name) => `func (${name % 2 ? '*' : ''}T${index}) M${name}() {}`);
    return [`type T${index} struct{ ${fields.join('; ')} }`, ...funcs].join('\n');
  };
  fc.assert(
    fc.property(
      fc.array(declaration, { minLength: 2, maxLength: 30, size: 'max' }),
      options,
      fc.array(fc.nat(), { maxLength: 4 }),
      (declarations, input, clicks) => {
        const project = load(declarations.map(declare).join('\n'));
        let state = viewState(input);
        let scene = draw(project, state);
        for (const click of clicks) {
          const refs = scene.nodes
            .flatMap((node) => [node, ...(node.parts ?? []), ...(node.offers ?? [])])
            .map(({ ref }) => ref);
          const toggles = refs.filter((ref) => ref?.kind === 'expand' || ref?.kind === 'collapse');
          const { kind, key } = toggles[click % toggles.length];
          state = { ...state, ...(kind === 'expand' ? expand : collapse)(state, key) };
          scene = draw(project, state);
        }
      },
    ),
    propertyRuns(40),
  );
});

const goroot = gorootForTests();

describe.runIf(goroot)('on the standard library', () => {
  test.each(['net/http', 'go/ast'])('%s opens readable in both views and any window', (folder) => {
    const project = Analysis.load(`${goroot}/src/${folder}`, {});
    for (const view of ['embedding', 'interfaces']) {
      for (const aspect of [1, 2]) {
        const scene = draw(project, { view }, aspect);
        expect(scene.edges.length).toBeGreaterThan(2);
        expect(zoomAtFit(scene, aspect)).toBeGreaterThan(0.62);
        draw(project, { view, expanded: stubs(scene).map(({ ref }) => ref.key) }, aspect);
      }
    }
  });
});
