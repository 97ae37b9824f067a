import { describe, expect, test } from 'vitest';
import { pointerTo } from '../types/index.ts';
import { fixture } from '../types/testing.ts';
import { callersOf, receiversOf, trace, type Step, type TraceOptions } from './index.ts';

const SHAPES = `
  type Shape interface{ Draw() }
  type A struct{}
  type B struct{ n int }
  func (A) Draw() {}
  func (*B) Draw() {}
  func unknown() bool
  func f() {}
  func g() {}
`;

const FAMILY = `
  type Thing interface{ One(); Two() }
  type Base struct{ Thing }
  type Derived struct{ Base }
  func (b *Base) One() { b.Two() }
  func (b *Base) Two() {}
  func (d *Derived) Two() { d.Base.Two() }
  func Use(t Thing) { t.Two() }
  func main() { derived := &Derived{}; derived.One(); Use(derived) }
`;

function run(source: string, entry = 'main', options: TraceOptions = {}) {
  const { checker, func } = fixture(source);
  return trace(checker, func(entry), options);
}

/** Labels, with `?` for possible, `??` for unknown and `*` for repeating. */
function brief(steps: Step[]): string {
  const marks = { certain: '', possible: '?', unknown: '??' };
  return steps
    .slice(1)
    .filter((step) => step.label !== 'unknown' && !step.folded)
    .map((step) => step.label + marks[step.certainty] + (step.repeating ? '*' : ''))
    .join(' ');
}

const inMain = (body: string, options?: TraceOptions) =>
  run(`${SHAPES} func main() { ${body} }`, 'main', options);

test.each([
  ['if 1 < len("ab") { f() } else { g() }', 'f'],
  ['if unknown() { f() } else { g() }; f()', 'f? g? f'],
  ['if unknown() { return }; f()', 'f?'],
  ['func() { if unknown() { return }; f() }(); g()', 'main$1 f? g'],
  ['var s Shape = A{}; if unknown() { s = &B{} }; s.Draw()', '(*B).Draw? A.Draw?'],
  ['var s Shape = &B{}; if unknown() { s = &B{1} }; s.Draw()', '(*B).Draw'],
  ['for unknown() { f() }; g()', 'f?* g'],
  ['for { f(); if unknown() { break } }; g()', 'f* g'],
  ['for { f() }; g()', 'f*'],
  ['if unknown() { for {} }; g()', 'g?'],
  ['for range 3 { f() }', 'f f f'],
  ['n := 0; for i := 0; i < 1e9; i++ { n++ }; f()', 'f'],
  ['for _, s := range map[int]Shape{1: A{}, 2: &B{}} { s.Draw() }', 'A.Draw?* (*B).Draw?*'],
  ['defer f(); if unknown() { defer g() }', 'g? f'],
  ['for unknown() { defer f() }', 'f?*'],
  ['defer f(); panic("x"); g()', 'f'],
  ['select { case <-make(chan int): f(); default: g() }; f()', 'f? g? f'],
  ['c := make(chan Shape, 1); c <- A{}; (<-c).Draw()', 'Shape.Draw??'],
  ['func(run func(), _ bool) { run() }(new(B).Draw, unknown())', 'main$1 (*B).Draw'],
  ['b := &B{}; func(run func(), _ bool) { run() }(b.Draw, unknown())', 'main$1 (*B).Draw'],
  ['var n uint8 = 200; if 2*n == 144 && float64(n) == 200 { f() }', 'f'],
  ['func() { func() {}(); func() {}() }()', 'main$1 main$1$1 main$1$2'],
])('%s', (body, expected) => {
  expect(brief(inMain(body).steps)).toBe(expected);
});

test('os.Exit ends the run without its deferred calls', () => {
  const result = run(`import "os"; ${SHAPES} func main() { defer f(); os.Exit(1); g() }`);
  expect([brief(result.steps), result.outcome]).toEqual(['', 'exits']);
});

test('a possible step names its condition', () => {
  const { steps } = run(
    `${SHAPES} func Run(err error) { if err != nil { f(); return }; g() }`,
    'Run',
  );
  expect(steps.map((step) => step.branch?.label)).toEqual([
    undefined,
    'if err != nil',
    'if err == nil',
  ]);
});

test('a goroutine has its own lane', () => {
  const { steps, lanes } = inMain('go func() { f() }(); g()');
  expect(steps.map((step) => step.lane)).toEqual([0, 1, 1, 0]);
  expect(lanes[1]!.startedBy).toBe(steps[1]!.key);
});

test.each([
  ['1.21', '(*B).Draw (*B).Draw'],
  ['1.22', '(*B).Draw A.Draw'],
])('loop variables under go %s', (version, expected) => {
  const body = 'for _, s := range []Shape{A{}, &B{}} { defer func() { s.Draw() }() }';
  const { steps } = run(
    `${SHAPES} func main() { ${body} }\n-- go.mod --\nmodule m\ngo ${version}\n`,
  );
  expect(brief(steps).replaceAll('main$1 ', '')).toBe(expected);
});

test('generic methods and promoted keys of Go 1.27', () => {
  const { steps } = run(`${SHAPES}
    type Inner struct{ shape Shape }
    type Outer struct{ Inner }
    func (Inner) With[S Shape](s S) { s.Draw() }
    func main() { o := Outer{shape: A{}}; o.shape.Draw(); o.With(new(B{1})) }`);
  expect(brief(steps)).toBe('A.Draw Inner.With (*B).Draw');
});

test.each([
  ['var s Shape; s.Draw()', 'nil-interface', 's'],
  ['type W struct{ Shape }; W{}.Draw()', 'nil-embedded-interface', 'W.Shape'],
  ['type W struct{ *A }; W{}.Draw()', 'nil-embedded-pointer', 'W.A'],
  ['var a *A; a.Draw()', 'nil-pointer', 'a'],
  ['var h func(); h()', 'nil-function', 'h'],
])('%s ends in a panic', (body, kind, subject) => {
  const { steps, outcome } = inMain(`${body}; f()`);
  expect(steps.at(-1)).toMatchObject({
    func: null,
    reason: expect.stringContaining('panics'),
    certainty: 'certain',
    panic: { kind, subject, recovered: false },
  });
  expect(outcome).toBe('panics');
});

describe('recursion', () => {
  const source = `${SHAPES} func down(n int) { if n > 0 { down(n - 1) } }`;

  test('is marked and cut', () => {
    const { steps } = run(`${source}; func main() { down(1000); f() }`);
    expect(brief(steps)).toBe('down down f');
    expect(steps[2]!.recursion).toBe(steps[1]!.key);
  });

  test('is followed where it soon ends', () => {
    const { steps } = run(`${source}; func main() { down(2) }`);
    expect(steps.map((step) => step.reentered)).toEqual([undefined, undefined, true, true]);
  });
});

describe('budgets', () => {
  test('a path that is cut goes on when it is resumed, under the same keys', () => {
    const source = `${SHAPES} func h() { g() }; func main() { h(); f() }`;
    const cut = run(source, 'main', { budgets: { depth: 2 } });
    const resume = cut.steps.flatMap((step) => step.cut?.resume ?? []);
    const whole = run(source, 'main', { budgets: { depth: 2 }, resume });
    expect([brief(cut.steps), cut.complete]).toEqual(['h g f?', false]);
    expect([brief(whole.steps), whole.complete]).toEqual(['h g f', true]);
    expect(whole.steps.map((step) => step.key)).toEqual(cut.steps.map((step) => step.key));
  });

  test('a long loop is unrolled up to the limit, and further on request', () => {
    const budgets = { unroll: 2 };
    const { steps } = inMain('for range 4 { f() }', { budgets });
    expect(brief(steps)).toBe('f f f?*');
    expect(
      brief(inMain('for range 4 { f() }', { budgets, resume: [steps.at(-1)!.cut!.resume] }).steps),
    ).toBe('f f f f');
  });

  test('calls that double at every level stay within the budget', () => {
    const levels = Array.from(
      { length: 40 },
      (_, n) => `func l${n}() { l${n + 1}(); l${n + 1}() }`,
    );
    const { steps } = run(`${levels.join('\n')}\nfunc l40() {}\nfunc main() { l0() }`);
    expect(steps.length).toBeLessThan(2200);
  });

  test('a loop that writes a package variable of unknown history settles', () => {
    const source = `${SHAPES} var all []int; func Run() { for unknown() { all = append(all, 1) }; f() }`;
    expect(brief(run(source, 'Run').steps)).toBe('f');
  });
});

describe('a package variable, seen from an entry other than main', () => {
  const drawn = (elsewhere) =>
    brief(
      run(
        `${SHAPES} var s Shape = A{}; var other Shape
        type holder struct{ s Shape }
        func take(...any) {}
        func Run() { s.Draw() }
        func Elsewhere(h holder, m map[string]int) { ${elsewhere} }`,
        'Run',
      ).steps,
    );

  test.each([
    's = &B{}',
    '(s) = &B{}',
    's /* later */ = &B{}',
    's, other = other, s',
    's,\n other = other, s',
    's, m["a=)"] = nil, 1',
    'other, s = nil, nil',
    'for s = range map[Shape]int{} {}',
    `s, ${'_, '.repeat(60)}other = nil, ${'0, '.repeat(60)}nil`,
    'take(&s)',
    'take(&(s))',
    'take(& /* of */ s)',
    'take(& // of\n s)',
    '// A sentence.\ns = nil',
  ])('is unknown after %j', (elsewhere) => {
    expect(drawn(elsewhere)).toBe('Shape.Draw??');
  });

  test.each([
    'h.s = nil',
    'other = s',
    'take(s, "a=b")',
    's := 1; s = 2; take(s)',
    'if s == nil && other != s {}',
  ])('keeps its value after %j', (elsewhere) => {
    expect(drawn(elsewhere)).toBe('A.Draw');
  });

  test('keeps its value when a huge table lists it', () => {
    expect(drawn(`take(${'s,\n'.repeat(100_000)})`)).toBe('A.Draw');
  });
});

describe('an unknown receiver', () => {
  const { checker, func, type } = fixture(`${SHAPES} func Run(s Shape) { s.Draw(); s.Draw() }`);

  test('lists candidates, and a pin holds for the later calls', () => {
    const { pin, candidates } = trace(checker, func('Run')).steps[1]!.unknown!;
    expect(candidates.map((each) => each.label)).toEqual(['A', '*B']);
    const pins = new Map([[pin, pointerTo(type('B'))]]);
    expect(brief(trace(checker, func('Run'), { pins }).steps)).toBe('(*B).Draw (*B).Draw');
  });

  test('can be given to the entry', () => {
    expect(brief(trace(checker, func('Run'), { receiver: type('A') }).steps)).toBe('A.Draw A.Draw');
    expect(() => trace(checker, func('f'), { receiver: type('A') })).toThrow(
      'No parameter of f can hold',
    );
  });
});

describe('Base and Derived', () => {
  const { checker, func, type } = fixture(FAMILY);
  const [, promoted, inner, use, dynamic, explicit] = trace(checker, func('main')).steps;

  test('promotion shrinks the card to the inner box', () => {
    expect(promoted).toMatchObject({
      meaning: 'derived.Base.One()',
      card: { name: 'derived', root: { type: 'Derived' }, from: [], active: ['Base'], copy: false },
      lookup: {
        levels: [
          { entries: [{ result: 'absent' }] },
          { entries: [{ result: 'found' }] },
          { entries: [{ result: 'shadowed' }] },
        ],
      },
    });
    expect(promoted!.card!.root.boxes[0]!.boxes[0]).toMatchObject({
      embedding: 'interface',
      state: 'nil',
    });
  });

  test('only a call that inheritance would send elsewhere has a ghost', () => {
    expect(inner!.ghost?.label).toBe('(*Derived).Two');
    expect([promoted!.ghost, dynamic!.ghost, explicit!.ghost]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('the whole box travels in an interface', () => {
    expect(use!.card).toMatchObject({
      role: 'argument',
      active: [],
      via: 'Thing',
      identity: promoted!.card!.identity,
    });
  });

  test('a promoted method can be the entry', () => {
    const { steps } = trace(checker, func('Base.One'), { receiver: pointerTo(type('Derived')) });
    expect([steps[0]!.path, steps[1]!.ghost?.label]).toEqual([['Base'], '(*Derived).Two']);
    expect(receiversOf(checker, func('Base.One')).map((each) => each.label)).toEqual([
      '*Base',
      '*Derived',
    ]);
  });

  test('callers come with their receivers', () => {
    const callers = callersOf(checker, func('Base.Two'));
    expect(
      callers.map(
        ({ callerLabel, receivers }) =>
          `${callerLabel} ${receivers[0]!.label} ${receivers[0]!.certainty}`,
      ),
    ).toEqual(['(*Base).One *Base certain', '(*Derived).Two Base certain', 'Use *Base possible']);
  });

  test('keys survive an edit elsewhere', () => {
    const keys = (source: string) => run(source).steps.map((step) => step.key);
    expect(keys(`func extra() {}\n${FAMILY}`)).toEqual(keys(FAMILY));
  });
});

test.each(['pointer', 'value'])(
  'a ghost is found through %s embedding with value receivers',
  (how) => {
    const [star, and] = how === 'pointer' ? ['*', '&'] : ['', ''];
    const { checker, func, type } = fixture(`
    type Base struct{}
    type Derived struct{ ${star}Base }
    func (b Base) One() { b.Two() }
    func (Base) Two() {}
    func (Derived) Two() {}
    func main() { Derived{${and}Base{}}.One() }`);
    const expected = { ghost: { label: 'Derived.Two' }, card: { copy: true } };
    expect(trace(checker, func('main')).steps[2]).toMatchObject(expected);
    expect(trace(checker, func('Base.One'), { receiver: type('Derived') }).steps[1]).toMatchObject(
      expected,
    );
  },
);

test('outside calls are listed if they are methods or lead back', () => {
  const source = `import ("fmt"; "strings")
    type N int
    func (N) String() string { return "" }
    func main() { fmt.Println("x"); new(strings.Builder).Len(); fmt.Println(N(1)) }`;
  expect(brief(run(source).steps)).toBe('(*strings.Builder).Len fmt.Println N.String');
  expect(brief(run(source, 'main', { all: true }).steps)).toMatch(/^fmt.Println \(/);
});

test('what a missing package may do is unknown', () => {
  const { steps } = run(`import "example.org/gone"; ${SHAPES}
    func main() { var s Shape = A{}; gone.Fill(&s); s.Draw() }`);
  expect(steps.at(-1)).toMatchObject({ func: null, certainty: 'unknown' });
});

test('an embedded file is not taken for an empty string', () => {
  const source = `import _ "embed"; ${SHAPES}
    //go:embed main.go
    var text string
    func main() { if text == "" { f() } }`;
  expect(brief(run(source).steps)).toBe('f?');
});

test('a panic that a library is sure to raise is not assumed away', () => {
  const source = `import "strings"; ${SHAPES} func main() { if unknown() { strings.Repeat("x", -1) }; f() }`;
  expect(brief(run(source).steps)).toBe('f?');
});

test("the body of a range over an outside function is the project's own code", () => {
  const source = `import "slices"; ${SHAPES}
    func Run(all []Shape) { for s := range slices.Values(all) { s.Draw() } }`;
  expect(brief(run(source, 'Run').steps)).toBe('slices.Values$1 Shape.Draw??*');
});

test("an interface's method can be the entry, and be pinned", () => {
  const { checker, func, type } = fixture(SHAPES);
  const entry = func('(example.com/m.Shape).Draw');
  const pins = new Map([[trace(checker, entry).steps[0]!.unknown!.pin, type('A')]]);
  expect(trace(checker, entry, { pins }).steps[0]!.label).toBe('A.Draw');
});

test('a call on what an unknown map may lack leaves the rest in doubt', () => {
  const source = `${SHAPES} func Run(all map[int]Shape) { all[1].Draw(); f() }`;
  expect(brief(run(source, 'Run').steps)).toBe('Shape.Draw?? f?');
});

describe('an outside call that is repeated with the same constants', () => {
  const LIBRARY = `
-- go.mod --
module m
require example.org/lib v1.0.0
-- vendor/modules.txt --
# example.org/lib v1.0.0
## explicit
example.org/lib
-- vendor/example.org/lib/lib.go --
package lib
var Level int
func Double(n int) int { return 2 * n }
func Plus(n int) int { return Level + n }
func Set(n int) int { Level = n; return n }
func Check(n int) int { if n < 0 { panic("negative") }; return n }
`;
  const withLibrary = (body) =>
    brief(
      run(`${LIBRARY}-- main.go --
package main
import "example.org/lib"
${SHAPES}
func is(a, b int) { if a == b { f() } else { g() } }
func main() { ${body} }`).steps.filter(({ label }) => label !== 'is'),
    );

  test.each([
    ['is(lib.Double(2), 4); is(lib.Double(2), 4); is(lib.Double(3), 4)', 'f f g'],
    ['lib.Level = 1; is(lib.Plus(1), 2); lib.Level = 5; is(lib.Plus(1), 2)', 'f g'],
    ['lib.Set(1); lib.Set(2); lib.Set(1); is(lib.Level, 1)', 'f'],
    [
      'func() { defer func() { recover() }(); lib.Check(-1) }(); lib.Check(-1); f()',
      'main$1 main$1$1',
    ],
  ])('%s', (body, expected) => {
    expect(withLibrary(body)).toBe(expected);
  });
});
