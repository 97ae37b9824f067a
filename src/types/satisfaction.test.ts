import { describe, expect, test } from 'vitest';
import {
  assignable,
  bindingsString,
  compareTypes,
  satisfaction,
  satisfiesConstraint,
  typeId,
} from './index.ts';
import { fixture } from './testing.ts';

/** How T stands to I: the verdict, each requirement, and any type arguments. */
function judge(source, options) {
  const project = fixture(source, options);
  const result = satisfaction(project.type('T'), project.type('I'));
  const listed = project.checker
    .implementers(project.type('I'), { includeMay: true })
    .find((pair) => pair.type === project.type('T'));
  expect(listed?.verdict ?? 'no').toBe(result.verdict);
  return [
    result.verdict,
    ...result.requirements.map((row) => row.status),
    result.obstacle,
    bindingsString(result.bindings, project.package),
  ]
    .filter(Boolean)
    .join(' ');
}

describe('each requirement says why', () => {
  const I = 'type I interface{ Save(string) error };';
  test.each([
    ['type T int; func (T) Save(path string) error', 'yes met'],
    ['type T int; func (*T) Save(string) error', 'pointer-only pointer-receiver'],
    ['type T struct{ I }', 'yes met'],
    ['type T int', 'no missing'],
    ['type T int; func (T) Save(...string) error', 'no wrong-signature'],
    ['type T int; func (T) save(string) error', 'no other-case'],
    ['type T struct{ I; Save func(string) error }', 'no hidden-by-field'],
    ['type J I; type T struct{ I; J }', 'no ambiguous'],
    ['type T int; func (T) Save[P any](string) error', 'no generic-method'],
  ])('%s', (source, expected) => expect(judge(I + source)).toBe(expected));

  test('an unexported method of another package', () => {
    const source = `type T int; func (T) seal() {}
      -- a/a.go --
      package a
      type I interface{ seal() }`;
    expect(judge(source)).toBe('no other-package');
  });
});

describe('generics hold for some type arguments', () => {
  const BOX = 'func (T[E]) Get() E;';
  test.each([
    [`type T[P any] int; ${BOX} type I interface{ Get() string }`, 'yes met P = string'],
    [`type T[P any] int; ${BOX} type I[U any] interface{ Get() []U }`, 'yes met P = []U'],
    [`type T[P ~int] int; ${BOX} type I interface{ Get() string }`, 'no met constraint'],
    [`type T[P ~int] int; ${BOX} type I[U ~string] interface{ Get() U }`, 'no met constraint'],
    [
      `type T[P any] int; ${BOX} func (T[E]) Put(E); type I interface{ Get() int; Put(bool) }`,
      'no met wrong-signature',
    ],
    [
      `type T[P any] int; ${BOX} func (T[E]) Put([]E); type I[U any] interface{ Get() U; Put(U) }`,
      'no met wrong-signature',
    ],
    ['type T int; func (T) Add(T) T; type I[A I[A]] interface{ Add(A) A }', 'yes met A = T'],
    [
      'type G[P any] int; func (G[P]) Get() P; type T struct{ G[byte] }; type I interface{ Get() uint8 }',
      'yes met',
    ],
    [
      'type T[S ~[]E, E any] int; func (T[S, _]) All() S; type I interface{ All() []bool }',
      'yes met S = []bool, E = bool',
    ],
  ])('%s', (source, expected) => expect(judge(source)).toBe(expected));
});

describe('type sets', () => {
  test.each([
    ['type T int; type I interface{ ~int | string }', 'yes'],
    ['type T string; type I interface{ ~int | string }', 'no not-in-type-set'],
    [
      'type T int; type N interface{ ~int | ~uint }; type I interface{ N; ~uint }',
      'no not-in-type-set',
    ],
    ['type T[P any] []P; type I interface{ ~[]int }', 'yes P = int'],
    ['type T int; type I[P any] interface{ *P }', 'pointer-only P = T'],
    ['type T struct{ f func() }; type I interface{ comparable }', 'pointer-only'],
  ])('%s', (source, expected) => expect(judge(source)).toBe(expected));

  test('an interface satisfies comparable without implementing it', () => {
    const project = fixture('type I interface{ M() }; type C interface{ comparable }');
    expect(satisfaction(project.type('I'), project.type('C')).verdict).toBe('no');
    expect(satisfiesConstraint(project.type('I'), project.type('C'))).toBe('yes');
  });
});

describe('unknown types give no false yes or no', () => {
  const GONE = 'import "example.org/gone";';
  test.each([
    ['type T struct{ gone.X }; type I interface{ M() }', 'may unknown'],
    ['type T gone.X; type I interface{ M() }', 'may unknown'],
    ['type T struct{ gone.X }; func (T) M(); type I interface{ M() }', 'yes met'],
    ['type T struct{ gone.X }; func (T) M(int); type I interface{ M() }', 'no wrong-signature'],
    ['type T int; func (T) M(gone.X); type I interface{ M(gone.X) }', 'yes met'],
    ['type T int; func (T) M(gone.X); type I interface{ M(gone.Y) }', 'may unknown'],
    ['type T int; func (T) M(gone.G[int]); type I interface{ M(gone.G[bool]) }', 'may unknown'],
    [
      'type T int; func (T) M(gone.X, int); type I interface{ M(gone.Y, bool) }',
      'no wrong-signature',
    ],
    ['type T int; func (T) M(); type I interface{ M(); gone.X }', 'may met'],
    ['type T int; type I interface{ M(); gone.X }', 'no missing'],
    ['type T int; type I interface{ ~string | gone.X }', 'may'],
  ])('%s', (source, expected) => expect(judge(GONE + source)).toBe(expected));

  test('a value from C may have any type, and comes with an error', () => {
    const project = fixture('import "C"; type I interface{ M() }; var a, b = C.f()', { cgo: true });
    const scope = project.checker.scope(project.package);
    expect(satisfaction(scope.lookup('a').type, project.type('I')).verdict).toBe('may');
    expect(typeId(scope.lookup('b').type)).toBe('error');
  });

  test('a type defined as a number of C has its underlying type', () => {
    const source = 'import "C"; type T C.int; type I interface{ ~int32 }';
    expect(judge(source, { cgo: true })).toBe('yes');
  });

  test('a type from C has no methods', () => {
    const source = 'import "C"; type T C.struct_point; type I interface{ M() }';
    expect(judge(source, { cgo: true })).toBe('no missing');
  });
});

/** The types of variables a and b. */
function pair(a, b) {
  const project = fixture(`import "unsafe"; type N []int; type Pair[A, B any] struct{}
    type Twin[A any] = Pair[A, A]; const two = len("é"); var a ${a}; var b ${b}`);
  const scope = project.checker.scope(project.package);
  return [scope.lookup('a').type, scope.lookup('b').type];
}

test.each([
  ['[]byte', '[]uint8', 'yes'],
  ['any', 'interface{}', 'yes'],
  ['interface{ error }', 'interface{ Error() string }', 'yes'],
  ['Twin[rune]', 'Pair[int32, rune]', 'yes'],
  ['[two << 1]int', '[unsafe.Sizeof(int32(0))]int', 'yes'],
  ['[2]int', '[3]int', 'no'],
  ['[2]int', '[undeclared]int', 'may'],
  ['func(...int)', 'func([]int)', 'no'],
  ['chan int', '<-chan int', 'no'],
  ['struct{ A int `x` }', 'struct{ A int "x" }', 'yes'],
  ['struct{ A int `x` }', 'struct{ A int }', 'no'],
  ['struct{ N }', 'struct{ N N }', 'no'],
  ['N', '[]int', 'no'],
])('identity of %s and %s: %s', (a, b, expected) => {
  expect(compareTypes(...pair(a, b))).toBe(expected);
});

test.each([
  ['N', '[]int', 'yes'],
  ['chan int', '<-chan int', 'yes'],
  ['<-chan int', 'chan int', 'no'],
  ['int', 'int64', 'no'],
  ['N', 'any', 'yes'],
  ['N', 'error', 'no'],
  ['Undeclared', 'error', 'may'],
])('assignability of %s to %s: %s', (a, b, expected) => {
  expect(assignable(...pair(a, b))).toBe(expected);
});

test('the index tells many namesakes apart by signature', () => {
  const many = Array.from({ length: 40 }, (_, n) => `type T${n} int; func (T${n}) Get() T${n}`);
  const project = fixture(`${many.join('\n')}
    type Any[P any] int; func (Any[P]) Get() P
    type I interface{ Get() T7 }`);
  const found = project.checker.implementers(project.type('I'));
  expect(found.map(({ type, generic }) => [type.name, generic])).toEqual([
    ['T7', false],
    ['Any', true],
  ]);
});

test.each([
  ['through another package', 'import "m/store"; func F() { store.Buffer().ReadFrom(nil) }', true],
  [
    'on a type of its own',
    'type T int; func (T) ReadFrom(any) {}; func F() { T(0).ReadFrom(nil) }',
    false,
  ],
])('a method that takes an outside interface, called %s', (_, code, isMet) => {
  const { checker } = fixture(`
-- go.mod --
module m
-- store/store.go --
package store
import "bytes"
func Buffer() *bytes.Buffer { return nil }
-- use/use.go --
package use
import _ "strings"
${code}`);
  expect(checker.importedInterfaces().map(typeId).includes('io.Reader')).toBe(isMet);
});

test('imported interfaces are those that code names or meets in what it calls', () => {
  const project = fixture(`import ("io"; "sort"; "bytes"; "fmt")
    // A fmt.Stringer in a comment does not count.
    type T []int
    func (T) Read([]byte) (int, error)
    var _ io.Closer
    func main() { sort.Sort(nil); var b bytes.Buffer; b.ReadFrom(T{}); fmt.Print("fmt.Scanner") }`);
  expect(project.checker.importedInterfaces().map(typeId)).toEqual([
    'error',
    'io.Closer',
    'io.Reader',
    'sort.Interface',
  ]);
  const satisfied = project.checker.interfacesOf(project.type('T'));
  expect(satisfied.map((each) => typeId(each.interface))).toEqual(['io.Reader']);
});
