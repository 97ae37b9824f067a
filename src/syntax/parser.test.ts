import v8 from 'node:v8';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withTransientBodies } from './deferred.ts';
import { MAX_NESTING } from './limits.ts';
import { parseFile } from './parser.ts';
import { outline } from './testing.ts';
import { forEachChild, nodesAt } from './walk.ts';

function parseClean(source) {
  const tree = parseFile(`package p\n${source}`);
  expect(tree.allErrors()).toEqual([]);
  return tree;
}
const declaration = (source) => outline(parseClean(source).declarations[0]);
const typeSpec = (source) => outline(parseClean(`type ${source}`).declarations[0].specs[0]);
const expression = (source) =>
  outline(parseClean(`var _ = ${source}`).declarations[0].specs[0].values[0]);
const statements = (source) =>
  parseClean(`func f() {\n${source}\n}`).declarations[0].body.statements;
const firstError = (source) => parseFile(`package p\n${source}`).allErrors()[0]?.message;

function height(node) {
  let deepest = 0;
  forEachChild(node, (child) => (deepest = Math.max(deepest, height(child))));
  return deepest + 1;
}

test.each([
  ['a + b*c - d', 'BinaryExpr-(BinaryExpr+(a BinaryExpr*(b c)) d)'],
  ['a - b - c', 'BinaryExpr-(BinaryExpr-(a b) c)'],
  ['a || b && c &^ d == e', 'BinaryExpr||(a BinaryExpr&&(b BinaryExpr==(BinaryExpr&^(c d) e)))'],
  ['-*p.x', 'UnaryExpr-(StarExpr(SelectorExpr(p x)))'],
  ['f(a, b...)', 'CallExpr...(f a b)'],
  ['new(1 + 2)', 'CallExpr(new BinaryExpr+(1 2))'],
  ['F[int, []T](x)', 'CallExpr(IndexExpr(F int SliceType(T)) x)'],
  ['s[1:2:3][:]', 'SliceExpr(SliceExpr(s 1 2 3))'],
  ['x.(*T)', 'TypeAssertion(x StarExpr(T))'],
  [
    '[...]T{2: {a: 1}}',
    'CompositeLit(ArrayType(T) KeyedElement(2 CompositeLit(KeyedElement(a 1))))',
  ],
  ['[]byte(s)', 'CallExpr(SliceType(byte) s)'],
  ['func() {}()', 'CallExpr(FunctionLit(FunctionType() Block()))'],
  ['<-chan int(c)', 'UnaryExpr<-(CallExpr(ChannelType:both(int) c))'],
  ['(<-chan <-chan int)', 'ParenExpr(ChannelType:receive(ChannelType:receive(int)))'],
  ['(chan<- chan int)', 'ParenExpr(ChannelType:send(ChannelType:both(int)))'],
  ['größe.𝒳1', 'SelectorExpr(größe 𝒳1)'],
  ['0xe+1', 'BinaryExpr+(0xe 1)'],
])('expression %s', (source, expected) => expect(expression(source)).toBe(expected));

test.each([
  ['T [N]int', 'TypeSpec(T ArrayType(N int))'],
  ['T [N * M]int', 'TypeSpec(T ArrayType(BinaryExpr*(N M) int))'],
  [
    'T [len([2]int{})]int',
    'TypeSpec(T ArrayType(CallExpr(len CompositeLit(ArrayType(2 int))) int))',
  ],
  ['T[P *C,] int', 'TypeSpec(T TypeParameterDecl(P StarExpr(C)) int)'],
  [
    'T[P *C | ~int] int',
    'TypeSpec(T TypeParameterDecl(P BinaryExpr|(StarExpr(C) UnaryExpr~(int))) int)',
  ],
  [
    'T[P []E, E any] = P',
    'TypeSpec=(T TypeParameterDecl(P SliceType(E)) TypeParameterDecl(E any) P)',
  ],
  [
    'T struct { A; *p.B[int]; c [2]int; D[int] "tag"; e, f int }',
    'TypeSpec(T StructType(FieldDecl(A) FieldDecl(StarExpr(IndexExpr(SelectorExpr(p B) int))) ' +
      'FieldDecl(c ArrayType(2 int)) FieldDecl(IndexExpr(D int) "tag") FieldDecl(e f int)))',
  ],
  [
    'T interface { p.I; M(); int | ~uint }',
    'TypeSpec(T InterfaceType(SelectorExpr(p I) MethodElem(M FunctionType()) BinaryExpr|(int UnaryExpr~(uint))))',
  ],
  [
    'T func(a, b int, c ...T)',
    'TypeSpec(T FunctionType(ParameterDecl(a b int) ParameterDecl...(c T)))',
  ],
  ['T func(a, L[b])', 'TypeSpec(T FunctionType(ParameterDecl(a) ParameterDecl(IndexExpr(L b))))'],
])('type %s', (source, expected) => expect(typeSpec(source)).toBe(expected));

test('a method may have type parameters of its own', () => {
  expect(declaration('func (l *List[T]) Map[U any](T) U')).toBe(
    'FunctionDecl(ParameterDecl(l StarExpr(IndexExpr(List T))) Map TypeParameterDecl(U any) ' +
      'FunctionType(ParameterDecl(T) ParameterDecl(U)))',
  );
});

test.each([
  ['a, b := <-c', 'ShortVarDecl(a b UnaryExpr<-(c))'],
  ['a &^= 1; c <- a; a++', 'Assignment&^(a 1) SendStmt(c a) IncDecStmt++(a)'],
  ['a /* one\ntwo */ b', 'ExpressionStmt(a) ExpressionStmt(b)'],
  ['L: for { break L }; M:', 'LabeledStmt(L ForStmt(Block(BranchStmt:break(L)))) LabeledStmt(M)'],
  [
    'if x == T {} else if y := (T{}); z {} else {}',
    'IfStmt(IfBranch(BinaryExpr==(x T) Block()) IfBranch(ShortVarDecl(y ParenExpr(CompositeLit(T))) z Block()) Block())',
  ],
  [
    'for i := 0; i < n; i++ {}',
    'ForStmt(ShortVarDecl(i 0) BinaryExpr<(i n) IncDecStmt++(i) Block())',
  ],
  ['for k, v := range []T{a} {}', 'RangeStmt(k v CompositeLit(SliceType(T) a) Block())'],
  ['for range 3 {}', 'RangeStmt(3 Block())'],
  [
    'if func() T { return T{} }() == x {}',
    'IfStmt(IfBranch(BinaryExpr==(CallExpr(FunctionLit(FunctionType(ParameterDecl(T)) Block(ReturnStmt(CompositeLit(T))))) x) Block()))',
  ],
  [
    'switch f(); v := x.(type) { case A, nil: default: }',
    'TypeSwitchStmt(ExpressionStmt(CallExpr(f)) v x CaseClause(A nil) CaseClause())',
  ],
  [
    'switch { case a: fallthrough\ncase b: }',
    'SwitchStmt(CaseClause(a BranchStmt:fallthrough()) CaseClause(b))',
  ],
  [
    'select { case v := <-c: go f() }',
    'SelectStmt(CommClause(ShortVarDecl(v UnaryExpr<-(c)) GoStmt(CallExpr(f))))',
  ],
])('statement %s', (source, expected) =>
  expect(statements(source).map(outline).join(' ')).toBe(expected),
);

test.each([
  ['var _ = 09', 'malformed number'],
  ['var _ = 1__0', 'malformed number'],
  ['var _ = 0x1.8', 'malformed number'],
  ["var _ = 'ab'", 'a rune literal holds exactly one character'],
  ['var _ = "\\q"', 'unknown escape sequence'],
  ['var _ = "\\ud800"', 'unknown escape sequence'],
  ['var _ = "\\400"', 'unknown escape sequence'],
  ['var _ = "open', 'this string is never closed'],
  ['var _ = “a”', 'invalid character U+201C'],
  ['func f(a, b int, string)', 'either all parameters have names or none has'],
  ['func f(a ...int, b int)', "only the last parameter may have '...'"],
  ['func f() { defer x }', "'defer' must be followed by a call"],
  ['func f() { g(1\n) }', "expected ',' or ')', found the end of the line"],
  ['x := 1', "expected a declaration, found 'x'"],
])('%s is an error', (source, message) => expect(firstError(source)).toBe(message));

test('nodes span exactly their text', () => {
  const source = 'package p\nfunc f() { x := a.b(1) // c\n}';
  const texts = nodesAt(parseFile(source), source.indexOf('b(')).map(({ start, end }) =>
    source.slice(start, end),
  );
  expect(texts.slice(3)).toEqual(['x := a.b(1)', 'a.b(1)', 'a.b', 'b']);
});

describe('bodies', () => {
  test('are not parsed until they are read', () => {
    const tree = parseFile('package p\nfunc f() { x y }\nvar v = T{a b}');
    expect(tree.errors).toEqual([]);
    expect(tree.allErrors().map(({ offset }) => offset)).toEqual([23, 39]);
  });

  test('keep their nodes, unless first read transiently', () => {
    const [f, g] = parseFile('package p\nfunc f() { a() }\nfunc g() { b() }').declarations;
    const kept = f.body.statements;
    const [, dropped] = withTransientBodies(() => [f.body.statements, g.body.statements]);
    expect(f.body.statements).toBe(kept);
    expect(g.body.statements).not.toBe(dropped);
    expect(g.body.statements).toEqual(dropped);
  });

  test('may hold what looks like a declaration', () => {
    expect(statements('var a = `\nfunc g() {`\nfunc () {}()\ntype T int')).toHaveLength(3);
  });
});

describe('size', () => {
  const many = (text, count = 200_000) => text.repeat(count);

  test.each([
    ['parentheses', `var _ = ${many('(')}1${many(')')}`],
    ['unclosed brackets', `var _ = ${many('[')}`],
    ['blocks', `func f() ${many('{')}${many('}')}`],
    ['unclosed blocks', `func f() ${many('{')}`],
    ['literals', `var _ = T${many('{')}${many('}')}`],
    ['pointers', `type T ${many('*')}int`],
    ['structs', `type T ${many('struct{ a ')}int${many('}')}`],
    ['function types', `type T ${many('func(')}${many(')')}`],
    ['negations', `var _ = ${many('!')}a`],
    ['selectors', `var _ = a${many('.b')}`],
    ['subtractions', `var _ = a${many('-b')}`],
    ['labels', `func f() { ${many('L: ')} }`],
    ['chains inside chains', `var _ = ${many('(', 200)}a${many(`${many('.b', 200)})`, 200)}`],
  ])('%s nested past the limit cost only their declaration', (_, source) => {
    const tree = parseFile(`package p\n${source}\ntype After int`);
    expect(
      tree
        .allErrors()
        .map(({ message }) => message)
        .join(),
    ).toContain(`more than ${MAX_NESTING} levels`);
    expect(outline(tree.declarations.at(-1))).toBe('TypeDecl(TypeSpec(After int))');
    expect(height(tree)).toBeLessThan(3 * MAX_NESTING);
  });

  test('a file or a literal that would not fit in the heap is left out', () => {
    const heap = vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: 32 << 20 });
    onTestFinished(() => heap.mockRestore());
    const file = parseFile(`package p\nvar _ = f(${many('a,')})`);
    const literal = parseFile(`package p\nvar _ = T{${many('a,')}}`);
    expect([file.declarations.length, literal.declarations.length]).toEqual([0, 1]);
    const message = 'left out: this is too large to parse with this much memory';
    expect([...file.errors, ...literal.allErrors()]).toEqual([
      { offset: 0, message },
      { offset: 19, message },
    ]);
  });

  test('long generated chains are shallow and keep their order', () => {
    const terms = Array.from({ length: 50_000 }, (_, index) => `a${index}`);
    const tree = parseClean(`var _ = ${terms.join(' + ')}
      type U interface { ${terms.join(' | ')} }
      func f() { if a {} ${many('else if a {} ', 50_000)} }`);
    expect(height(tree)).toBeLessThan(30);
    expect(outline(tree.declarations[0]).match(/a\d+/g)).toEqual(terms);
  });
});
