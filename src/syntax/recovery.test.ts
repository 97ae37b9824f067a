import { expect, test } from 'vitest';
import { MAX_ERRORS_PER_FILE } from './limits.ts';
import { parseFile } from './parser.ts';
import { outline } from './testing.ts';

function names(tree) {
  return tree.declarations.flatMap((declaration) =>
    declaration.kind === 'FunctionDecl'
      ? declaration.name.name
      : declaration.specs.flatMap((spec) => (spec.names ?? [spec.name]).map(({ name }) => name)),
  );
}

const around = (broken) =>
  `package p\ntype Before int\n${broken}\ntype After struct{ a int \`tag\` }\nfunc (After) Last() {}\n`;

test.each([
  ['func F() {\n\tif x {\n\t\ty()\n}', ['F']],
  ['func F() {\n\tx.\n}', ['F']],
  ['func F() {\n\tx :=\n}', ['F']],
  ['func F() {\n\tg(1,\n}', ['F']],
  ['func F() {\n\ts := "open\n}', ['F']],
  ['func F() {\n\ts := `open\n}', ['F']],
  ['func F() {\n\t/* open\n}', ['F']],
  ['func F() {\n}\n}', ['F']],
  ['func F() {\n\ts := `\nfunc Quoted() {}\n`', ['F']],
  ['func F() {\n\tvar local int', ['F']],
  ['func F(a int', []],
  ['func (b *', []],
  ['func', []],
  ['type', []],
  ['type S struct {\n\ta int', ['S']],
  ['var x =', []],
  ['var x = T{\n\ta: 1,', []],
  ['const (\n\tA = 1', ['A']],
  ['var (\n\ta = 1 +* \n)\nvar b int', ['b']],
  ['import (\n\t"fmt"', []],
  ['@#$', []],
])('%j is noticed without parsing bodies, and costs nothing else', (broken, kept) => {
  const tree = parseFile(around(broken));
  expect(names(tree)).toEqual(['Before', ...kept, 'After', 'Last']);
  expect(tree.errors).not.toEqual([]);
});

test('a missing brace and a spare one do not swallow the functions between them', () => {
  const tree = parseFile('package p\nfunc A() {\nfunc B() {}\nfunc C() {}}\n');
  expect(names(tree)).toEqual(['A', 'B', 'C']);
});

test('indented snippets recover too', () => {
  expect(names(parseFile('\n  func A() {\n    var x int\n  type B int\n  func C() {}'))).toEqual([
    'A',
    'B',
    'C',
  ]);
});

test.each([
  [
    'func f() {\n\ta()\n\tb c {\n\t}\n\td()\n}',
    'Block(ExpressionStmt(CallExpr(a)) BadStmt() ExpressionStmt(CallExpr(d)))',
  ],
  ['type S struct {\n\tA\n\tb map[\n}', 'StructType(FieldDecl(A) FieldDecl(BadExpr()))'],
  ['type S struct {\n\tA', 'StructType(FieldDecl(A) FieldDecl(BadExpr()))'],
  ['type I interface {\n\t?\n\tM()\n}', 'InterfaceType(BadExpr() MethodElem(M FunctionType()))'],
  ['const (\n\tA = iota\n\t1\n\tC\n)', 'ValueSpec(A iota) ValueSpec(BadExpr()) ValueSpec(C)'],
])('in %j a placeholder marks what was lost', (source, expected) => {
  expect(outline(parseFile(source))).toContain(expected);
});

test('of a merge conflict, the first side is kept', () => {
  const conflict =
    '<<<<<<< HEAD\nfunc Ours() {\n||||||| base\nfunc Base() {\n=======\nfunc Theirs() {\n>>>>>>> other\n}';
  const source = around(conflict);
  const tree = parseFile(source);
  expect(names(tree)).toEqual(['Before', 'Ours', 'After', 'Last']);
  expect(tree.errors).toEqual([
    {
      offset: source.indexOf('<<<'),
      message: 'unresolved merge conflict; its first side is shown',
    },
  ]);
});

test('conflict markers in a string are just text', () => {
  expect(parseFile(around('var s = `\n<<<<<<< a\n=======\n>>>>>>> b\n`')).allErrors()).toEqual([]);
});

test('thousands of broken functions give a short list of errors', () => {
  const tree = parseFile(`package p\n${'\tfunc f() {\n'.repeat(20_000)}`);
  expect(tree.declarations).toHaveLength(20_000);
  expect(tree.allErrors()).toHaveLength(MAX_ERRORS_PER_FILE);
});
