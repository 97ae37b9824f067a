import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mangled, propertyRuns } from '../syntax/testing.ts';
import { compareTypes, lookup, members, methodSet, satisfaction, typeString } from './index.ts';
import { fixture } from './testing.ts';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

/** Asks everything about everything, and returns the project for more. */
function resolveAll(source) {
  const project = fixture(source, { env: {} });
  const { checker, workspace } = project;
  for (const type of checker.types()) {
    members(type);
    typeString(type.underlying);
    for (const iface of checker.interfaces().slice(0, 5)) satisfaction(type, iface);
  }
  for (const iface of checker.interfaces()) checker.implementers(iface, { includeMay: true });
  checker.importedInterfaces();
  for (const pkg of workspace.packages) {
    checker.visitFacts(pkg, ({ flows }) => flows.map(({ from, to }) => compareTypes(from, to)));
  }
  return { ...project, entity: (name) => checker.scope(project.package).lookup(name) };
}

describe('cycles end as unknown', () => {
  test.each([
    'type X Y; type Y X',
    'type X = *Y; type Y = []X',
    'type X[P any] X[[]P]',
    'var X = Y; var Y = X',
    'const X = Y; const Y = X',
    'var X [len(X)]int',
  ])('%s', (source) => {
    const { type } = resolveAll(source).entity('X');
    expect(typeString(type.underlying ?? type)).toContain('?');
  });

  test('embedding that goes round, or expands for ever, still has its methods', () => {
    const project = resolveAll(`type A struct{ *B }; type B struct{ *A }; func (B) M() {}
      type G[P any] struct{ *G[[]P]; A }
      type I[P any] interface{ I[[]P]; M() }
      type J interface{ J; ~int | J }
      type S = struct{ *S; next S }; type U = struct{ *U; next U }; var _ S = U{}
      func f[P any](p P) { f([]P{p}) }`);
    expect(methodSet(project.type('G')).methods.map(({ path }) => path.length)).toEqual([2]);
    expect(satisfaction(project.type('A'), project.type('I')).verdict).toBe('may');
  });
});

test('60 stacked diamonds', () => {
  const project = fixture(`type D60 struct{}; func (D60) M() {}; type I60 interface{ M() }
    ${lines(60, (n) => `type D${n} struct{ L${n}; R${n} }; type L${n} struct{ D${n + 1} }; type R${n} struct{ D${n + 1} }`)}
    ${lines(60, (n) => `type I${n} interface{ J${n}; I${n + 1} }; type J${n} interface{ I${n + 1} }`)}`);
  expect(lookup(project.type('D0'), 'M', undefined).kind).toBe('ambiguous');
  expect(methodSet(project.type('D0')).methods).toEqual([]);
  expect(members(project.type('D0')).length).toBeLessThan(1000);
  expect(satisfaction(project.type('D60'), project.type('I0')).verdict).toBe('yes');
});

test('chains of declarations longer than the stack are resolved exactly', () => {
  const project = resolveAll(`const c9000 = 0; var v9000 bool; type T9000 string; type A9000 = T0
    ${lines(9000, (n) => `const c${n} = c${n + 1} + 1; var v${n} = v${n + 1}; type T${n} T${n + 1}; type A${n} = A${n + 1}`)}`);
  expect(project.entity('c0').value).toBe(9000n);
  expect(typeString(project.entity('v0').type)).toBe('bool');
  expect(typeString(project.entity('A0').type.underlying)).toBe('string');
});

test('a chain of generic declarations past the limit is unknown', () => {
  const project = fixture(`type G5000[P any] struct{ item P }
    ${lines(5000, (n) => `type G${n}[P any] G${n + 1}[P]`)}`);
  expect(typeString(project.type('G4900').underlying)).toBe('struct{item P}');
  expect(project.type('G0').underlying.cause).toBe('limit');
});

test('expressions nested as deeply as the parser allows', () => {
  const nested = (inner) => `${'id('.repeat(160)}${inner}${')'.repeat(160)}`;
  const project = resolveAll(`func id[T any](T) T; var v40 bool
    ${lines(40, (n) => `var v${n} = ${nested(`v${n + 1}`)}`)}`);
  expect(project.workspace.problems()).toEqual([]);
  expect(typeString(project.entity('v39').type)).toBe('bool');
  expect(typeString(project.entity('v0').type)).toBe('bool');
});

test('a very long chain of operators', () => {
  const project = resolveAll(`const sum = 0 ${' + 1'.repeat(100_000)}`);
  expect(project.entity('sum').value).toBe(100_000n);
});

test('types and constants that double on every line are cut off', () => {
  const project = resolveAll(`type A0 = int; type B0 = int; type G0[P any] = P
    const s0, n0 = "ab", 3
    ${lines(70, (n) => `type A${n + 1} = func(A${n}, A${n}); type B${n + 1} = func(B${n}, B${n})`)}
    ${lines(30, (n) => `type G${n + 1}[P any] = map[G${n}[P]]G${n}[P]`)}
    ${lines(70, (n) => `const s${n + 1}, n${n + 1} = s${n} + s${n}, n${n} * n${n}`)}
    const huge = 1e999999999 + 1 << 999999999`);
  expect(compareTypes(project.entity('A70').type, project.entity('B70').type)).toBe('may');
  expect(['s70', 'n70', 'huge'].map((name) => project.entity(name).value)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('embedding past the limit is unknown, not missing', () => {
  const project = fixture(`type T300 struct{}; func (T300) M() {}
    ${lines(300, (n) => `type T${n} struct{ T${n + 1} }`)}`);
  expect(lookup(project.type('T100'), 'M', undefined).kind).toBe('found');
  expect(lookup(project.type('T0'), 'M', undefined).blockers[0].type.cause).toBe('limit');
});

test('the resolver ends and never throws on mutated and truncated Go', () => {
  const cases = new URL('../../e2e/cases/', import.meta.url);
  const sources = readdirSync(cases, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => readFileSync(new URL(`${entry.name}/main.go`, cases), 'utf8'));
  sources.push(
    readFileSync(new URL('../../e2e/conformance/corners/main.go', import.meta.url), 'utf8'),
  );
  fc.assert(
    fc.property(mangled(sources), (source) => {
      resolveAll(`-- a.go --\npackage main\n-- main.go --\n${source}`);
    }),
    propertyRuns(300),
  );
});
