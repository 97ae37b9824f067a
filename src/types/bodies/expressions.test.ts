import { describe, expect, test } from 'vitest';
import { walk } from '../../syntax/walk.ts';
import { needsAddress, typeString } from '../index.ts';
import { fixture } from '../testing.ts';

const PRELUDE = `import ("iter"; "time"; "unsafe"; . "strings"; text "unicode/utf8")
  type Color uint8
  const ( Red Color = iota + 1; Green; Blue )
  type Inner struct{ Depth int }
  type Node struct{ Inner; Next *Node; Pair [2]int16 }
  func (n *Node) Name() string
  type List[E any] []E
  func (l List[T]) Map[R any](func(T) R) List[R]
  func (l List[_]) Len() int
  type Set[K comparable] = map[K]bool
  func two() (Color, error)
  func Id[T any](T) T
  func Max[T ~int | ~float64](...T) T
  func First[S ~[]E, E any](S) E
  func Apply[A, B any](A, func(A) B) B
  func Make[T any, P interface{ *T }]() P
  func Drain[T any](<-chan T) T
  type Getter[T any] interface{ Get() T }
  func (Color) Get() bool
  func Unbox[T any](Getter[T]) T
  var ( nodes map[string]Node; colors chan Color; seq iter.Seq2[Color, *Node]; boxed any )
`;

function factsOf(body) {
  const project = fixture(`${PRELUDE} func main[P ~[]Color, Q Getter[int]](p P, q Q) { ${body} }`);
  return { facts: project.checker.facts(project.func('main')), pkg: project.package };
}

/** The type, and any constant value, of the argument of `print`. */
function printed(body) {
  const { facts, pkg } = factsOf(body);
  let node;
  walk(facts.node, (each) => {
    if (each.kind === 'CallExpr' && each.callee.name === 'print') node = each.args[0];
  });
  const value = facts.constantOf(node);
  const shown = value?.numerator ? `${value.numerator}/${value.denominator}` : value;
  return typeString(facts.typeOf(node), pkg) + (value === undefined ? '' : ` = ${shown}`);
}

describe('expressions', () => {
  test.each([
    ['Blue', 'Color = 3'],
    ['^Red', 'Color = 254'],
    ['2 * time.Second', 'time.Duration = 2000000000'],
    ['7 / 2', 'untyped int = 3'],
    ['7 / 2.0', 'untyped float = 7/2'],
    ['0x1p-2 + 1_0e-1', 'untyped float = 5/4'],
    ['float32(0.1)', 'float32 = 13421773/134217728'],
    ["'a' + 1", 'untyped rune = 98'],
    ['1 << 100 >> 98', 'untyped int = 4'],
    ['real((1 + 2i) * 3i)', 'untyped float = -6/1'],
    ['min(3, 2.5)', 'untyped float = 5/2'],
    ['"b" >= "a" + "z"', 'untyped bool = true'],
    ['len("é\\xff")', 'int = 3'],
    ['string(rune(65))', 'string = A'],
    ['len([...]int{5: 1, 2})', 'int = 7'],
    ['len(nodes[""].Pair)', 'int = 2'],
    ['len(Id(Node{}).Pair)', 'int'],
    ['unsafe.Sizeof(Node{})', 'uintptr = 24'],
    ['unsafe.Offsetof(Node{}.Pair)', 'uintptr = 16'],
    ['unsafe.Slice(new(Color), 1)', '[]Color'],
    ['text.RuneError', 'untyped rune = 65533'],
    ['NewReader("")', '*strings.Reader'],
    ['new(Red)', '*Color'],
    ['new(1.5)', '*float64'],
    ['<-colors', 'Color'],
    ['boxed.(*Node).Next.Depth', 'int'],
    ['(*Node).Name', 'func(*Node) string'],
    ['(&Node{}).Pair[:]', '[]int16'],
    ['append(p, Red)[0]', 'Color'],
    ['q.Get()', 'int'],
    ['Set[Color]{}', 'map[Color]bool'],
    ['List[Color]{}.Len', 'func() int'],
  ])('%s is %s', (expression, expected) => {
    expect(printed(`print(${expression})`)).toBe(expected);
  });
});

describe('inference', () => {
  test.each([
    ['Id(1)', 'int'],
    ['Max(1, 2.5)', 'float64'],
    ['Max(1, time.Second)', 'time.Duration'],
    ['First(List[Color]{})', 'Color'],
    ['First(p)', 'Color'],
    ['Apply(Red, Id)', 'Color'],
    ['Apply(List[bool]{}, First)', 'bool'],
    ['Make[Node]()', '*Node'],
    ['Drain(colors)', 'Color'],
    ['Unbox(Red)', 'bool'],
    ['Unbox(q)', 'int'],
    ['Id(Id[Color])', 'func(Color) Color'],
    ['List[Color]{}.Map(Color.Get)', 'List[bool]'],
    ['List[Color].Map(nil, Id)', 'List[Color]'],
    ['Id(undeclared)', '?'],
    ['Max(1, undeclared)', '?'],
  ])('%s is %s', (expression, expected) => {
    expect(printed(`print(${expression})`)).toBe(expected);
  });

  test('a generic function takes its arguments from wherever it is put', () => {
    const { facts, pkg } = factsOf(`var f func(int) int = Id
      _ = []func(Color) Color{Id}
      _ = func() func(...float64) float64 { return Max }`);
    const inferred = facts.instantiations.filter(({ argumentNodes }) => argumentNodes.length === 0);
    expect(inferred.map(({ typeArguments }) => typeString(typeArguments[0], pkg))).toEqual([
      'int',
      'Color',
      'float64',
    ]);
  });

  test('of two types that fit, the defined one is inferred', () => {
    const body = 'print(pick([]int{}, List[int]{}))} \n func pick[T any](a, b T) T {';
    expect(printed(body)).toBe('List[int]');
  });
});

describe('statements', () => {
  test.each([
    ['_, x := two(); print(x)', 'error'],
    ['_, x := nodes[""]; print(x)', 'bool'],
    ['x := Red; { x := "" ; _ = x }; print(x)', 'Color'],
    ['x := Red; { x := []Color{x}; print(x) }', '[]Color'],
    ['var x any; x, y := two(); print(x)', 'any'],
    ['if x := 1; false {} else if y := 1.5; false {} else { print(x) }', 'int'],
    ['for x := range Blue { print(x) }', 'Color'],
    ['for _, x := range "a" { print(x) }', 'rune'],
    ['for _, x := range seq { print(x) }', '*Node'],
    ['for _, x := range p { print(x) }', 'Color'],
    ['switch x := boxed.(type) { case Color: print(x) }', 'Color'],
    ['switch x := boxed.(type) { case Color, nil: print(x) }', 'any'],
    ['select { case x, _ := <-colors: print(x) }', 'Color'],
    ['const ( a = 1 << iota; b; c ); print(c)', 'untyped int = 4'],
    ['type L struct{ c Color }; type Color string; print(L{}.c + Red)', 'Color'],
    ['_ = map[Inner][]*Node{{1}: {{Next: func() *Node { print(p); return nil }()}}}', 'P'],
  ])('%s', (body, expected) => expect(printed(body)).toBe(expected));
});

test('values flow to typed places, constants with the type that they take there', () => {
  const { facts, pkg } = factsOf(`boxed = 1.5; colors <- 1; _ = Node{Depth: 2}; _ = any(Red)
    Id[any](nodes); boxed, _ = two(); _ = func() error { return nil }`);
  const flows = facts.flows.map(
    ({ kind, from, to }) => `${kind} ${typeString(from, pkg)} > ${typeString(to, pkg)}`,
  );
  expect(flows).toEqual([
    'assignment float64 > any',
    'send Color > Color',
    'element int > int',
    'conversion Color > any',
    'argument map[string]Node > any',
    'assignment Color > any',
    'return untyped nil > error',
  ]);
});

test('a selector tells whether its operand has the address that the method needs', () => {
  const { facts } = factsOf('var n Node; n.Name(); nodes[""].Name(); _ = n.Next.Name');
  const named = facts.selectors.filter(({ node }) => node.name.name === 'Name');
  expect(named.map((it) => [needsAddress(it.lookup), it.isAddressable, it.isCalled])).toEqual([
    [true, true, true],
    [true, false, true],
    [false, true, false],
  ]);
});

test('a promoted field may be the key of a literal', () => {
  const { facts } = factsOf('_ = Node{Depth: 1}');
  const [element] = facts.node.body.statements[0].values[0].elements;
  expect(facts.keyOf(element).path.map((field) => field.name)).toEqual(['Inner']);
});
