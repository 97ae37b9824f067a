import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allComments } from './comments.ts';
import { parseFile } from './parser.ts';
import { skipBraces } from './skip-braces.ts';
import { mangled, outline, propertyRuns } from './testing.ts';
import { forEachChild, walk } from './walk.ts';

const TRICKY = `package p
import ( . "a"; _ "b" )
type G[P *C | ~int, Q any] struct { *E[P] \`k:"}"\`; f, g func(a, b int, c ...Q) (<-chan P) }
type S struct { a, b [2]int \`k\`; c *G[S, S] }
type L struct { a [len([1]int{1})]int }
var table = map[string][]T{ "}": {{'{', '\\''}}, \`
func \`: nil, /* } */ "\\"{": { func() { _ = 1 / 2 } } } // {
func (g *G[P, Q]) M[R any](r R) (n int) {
	switch v := any(r).(type) { case int, *G[P, Q]: n <<= 0x1p-2; default: }
	for i := range (T{}).all { if i > 1. { continue } else if j := <-c; j { goto L } }
L:	select { case c <- [...]int{1}[:]: defer func() {}() }
	return // }
}
`;

const cases = new URL('../../e2e/cases/', import.meta.url);
const sources = readdirSync(cases, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.go'))
  .sort()
  .map((name) => readFileSync(new URL(name, cases), 'utf8'));
const texts = fc.oneof(mangled(sources), mangled([TRICKY]));

test('the tricky sample is valid before it is mangled', () => {
  expect(parseFile(TRICKY).allErrors()).toEqual([]);
});

test('any text gives a tree whose nodes lie in order inside their parents', () => {
  const property = fc.property(fc.oneof(texts, texts, fc.string({ unit: 'binary' })), (text) => {
    const tree = parseFile(text);
    let isOrdered = tree.allErrors().every(({ offset }) => offset >= 0 && offset <= text.length);
    walk(tree, (node) => {
      let done = node.start;
      if (node.kind === 'SyntaxTree') return;
      forEachChild(node, (child) => {
        isOrdered &&= child.start >= done && child.end >= child.start && child.end <= node.end;
        done = child.end;
      });
    });
    return isOrdered && allComments(text).every(({ start, end }) => start < end);
  });
  fc.assert(property, propertyRuns(3000));
});

function spans(tree) {
  const found = [];
  walk(tree, ({ kind, start, end }) => void found.push(`${kind} ${start} ${end}`));
  return found;
}

test('a tree that dropped its values gets them back, and keeps its other nodes', () => {
  const property = fc.property(texts, (text) => {
    const [whole, thinned] = [parseFile(text), parseFile(text, { dropsValues: true })];
    const kept = thinned.typesAndMethods;
    expect(kept.map(outline)).toEqual(whole.typesAndMethods.map(outline));
    expect(thinned.errors).toEqual(whole.errors);
    expect(thinned.allErrors()).toEqual(whole.allErrors());
    expect(spans(thinned)).toEqual(spans(whole));
    expect(kept.every((node) => thinned.declarations.includes(node))).toBe(true);
  });
  fc.assert(property, propertyRuns(500));
});

test('skipping a body and parsing it agree on where it ends', () => {
  let compared = 0;
  const property = fc.property(texts, (text) => {
    const [parsed, skipped] = [parseFile(text, { isEager: true }), parseFile(text)];
    expect(skipped.allErrors().length > 0).toBe(parsed.errors.length > 0);
    if (parsed.errors.length > 0) return;
    expect(outline(skipped)).toBe(outline(parsed));
    walk(parsed, (node) => {
      const end = node.kind === 'Block' ? skipBraces(text, node.start) : -1;
      if (end < 0) return;
      expect(end).toBe(node.end);
      compared++;
    });
  });
  fc.assert(property, propertyRuns(3000));
  expect(compared).toBeGreaterThan(1000);
});
