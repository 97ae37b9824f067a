import { describe, expect, test } from 'vitest';
import { fullName, lookup, lookupLevels, members, methodSet, pointerTo } from './index.ts';
import { fixture } from './testing.ts';

const route = ({ path, member }) => [...path, member].map((each) => each.name).join('.');

function select(source, typeName, name) {
  const project = fixture(source);
  const result = lookup(project.type(typeName), name, project.package);
  if (result.kind === 'found') return route(result);
  return result.kind === 'ambiguous' ? result.rivals.map(route) : result.kind;
}

/** A star marks the methods that only *T has. */
function methods(source, typeName) {
  return methodSet(fixture(source).type(typeName)).methods.map(
    (entry) => (entry.pointerOnly ? '*' : '') + route(entry),
  );
}

const BASE = `
  type Base struct{ Size int }
  func (Base) Get() {}
  func (*Base) Set() {}
`;

describe('method sets', () => {
  test('an embedded value promotes its pointer methods to *T only', () => {
    expect(methods(`${BASE} type T struct{ Base }`, 'T')).toEqual(['Base.Get', '*Base.Set']);
  });

  test('a pointer anywhere on the path gives T the pointer methods', () => {
    const source = `${BASE} type Mid struct{ Base }; type T struct{ *Mid }`;
    expect(methods(source, 'T')).toEqual(['Mid.Base.Get', 'Mid.Base.Set']);
  });

  test('a field hides a deeper method of the same name', () => {
    expect(methods(`${BASE} type T struct{ Base; Get int }`, 'T')).toEqual(['*Base.Set']);
  });

  test('a defined type keeps promoted methods and loses declared ones', () => {
    const source = `${BASE} type A struct{ *Base }; func (A) Own() {}; type B A`;
    expect(methods(source, 'B')).toEqual(['Base.Get', 'Base.Set']);
  });

  test('a defined pointer type has the fields and none of the methods', () => {
    const source = `${BASE} type P *Base`;
    expect(methods(source, 'P')).toEqual([]);
    expect(select(source, 'P', 'Size')).toBe('Size');
    expect(select(source, 'P', 'Get')).toBe('missing');
  });

  test('a pointer to an interface has no methods', () => {
    const iface = fixture('type I interface{ M() }').type('I');
    expect(methodSet(pointerTo(iface)).methods).toEqual([]);
  });

  test('an alias embeds under its own name, and declares methods for what it stands for', () => {
    const source = 'type A struct{}; type P = *A; func (P) M() {}; type T struct{ P }';
    expect(methods(source, 'A')).toEqual(['*M']);
    expect(methods(source, 'T')).toEqual(['P.M']);
  });

  test('a method keeps the name of the interface that declares it', () => {
    const project = fixture(`import "io"
      type Source io.ReadCloser
      type Anonymous = interface{ Flush() }
      type T interface { Source; error; Anonymous }`);
    expect(methodSet(project.type('T')).methods.map(({ member }) => fullName(member))).toEqual([
      '(io.Closer).Close',
      '(error).Error',
      '(interface).Flush',
      '(io.Reader).Read',
    ]);
  });
});

describe('selectors', () => {
  const DIAMOND = `${BASE} type L struct{ Base }; type R struct{ Base }`;

  test('one type reached twice at one depth is ambiguous', () => {
    expect(select(`${DIAMOND}; type T struct{ L; R }`, 'T', 'Get')).toEqual([
      'L.Base.Get',
      'R.Base.Get',
    ]);
  });

  test('the shallowest wins', () => {
    expect(select(`${DIAMOND}; type T struct{ L; R; Base }`, 'T', 'Get')).toBe('Base.Get');
  });

  test('two instances of one generic type tie', () => {
    const source = `type G[P any] struct{}; func (G[P]) M() {}
      type A = G[int]; type B = G[string]; type T struct{ A; B }`;
    expect(select(source, 'T', 'M')).toEqual(['A.M', 'B.M']);
  });

  test('unexported names of different packages neither tie nor hide', () => {
    const source = `import "example.com/m/other"
      type Mine struct{}; func (Mine) step() {}
      type T struct{ Mine; other.Theirs }
      -- other/other.go --
      package other
      type Theirs struct{}; func (Theirs) step() {}`;
    expect(select(source, 'T', 'step')).toBe('Mine.step');
    expect(methods(source, 'T')).toEqual(['Mine.step', 'Theirs.step']);
  });

  test('every member is own, promoted, shadowed or ambiguous', () => {
    const project = fixture(`${DIAMOND}; type T struct{ L; R }; func (T) Get() {}`);
    const listed = members(project.type('T')).map((each) => `${route(each)} ${each.status}`);
    expect(listed).toEqual(
      expect.arrayContaining(['Get own', 'L.Base.Get shadowed', 'R.Base.Set ambiguous']),
    );
    expect(members(project.type('L')).map((each) => each.status)).toEqual([
      'own',
      'promoted',
      'promoted',
      'promoted',
    ]);
  });

  test('the levels of a search show where a name is found and what it shadows', () => {
    const project = fixture(`${BASE} type M struct{ Base }; func (M) Get() {}; type T struct{ M }`);
    const levels = lookupLevels(project.type('T'), 'Get', project.package);
    expect(levels.map((level) => level.matches.map(route))).toEqual([
      [],
      ['M.Get'],
      ['M.Base.Get'],
    ]);
  });
});

describe('an unknown embedded type', () => {
  const source = `import "example.org/gone"
    ${BASE}
    func (Base) hidden() {}
    type T struct{ gone.Thing; Base }
    func (T) Own() {}`;

  test('may have any exported name, and may tie with a promoted one', () => {
    expect(select(source, 'T', 'Anything')).toBe('unknown');
    expect(select(source, 'T', 'Get')).toBe('unknown');
  });

  test('cannot hide what is shallower, nor have an unexported name of its importer', () => {
    expect(select(source, 'T', 'Own')).toBe('Own');
    expect(select(source, 'T', 'hidden')).toBe('Base.hidden');
    expect(select(source, 'T', 'other')).toBe('missing');
  });

  test('is named in the method set, whose promoted methods are not certain', () => {
    const set = methodSet(fixture(source).type('T'));
    expect(set.blockers.map(({ type }) => type.id)).toEqual(['example.org/gone.Thing']);
    const certain = set.methods.filter((entry) => entry.isCertain);
    expect(certain.map(route)).toEqual(['Own', 'Base.hidden']);
  });
});
