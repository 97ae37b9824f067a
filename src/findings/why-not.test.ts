import { expect, test } from 'vitest';
import { fixture } from '../types/testing.ts';
import { explainMember, explainType } from './explain.ts';
import { nearMisses } from './near-misses.ts';
import { whyNot } from './why-not.ts';

const { workspace, checker, type } = fixture(`
  import ("context"; "example.org/absent"; "example.com/m/sealed")
  type Saver interface{ Save(path string) error }
  type Own struct{}
  func (Own) Save(string) error { return nil }
  type Promoted struct{ Own }
  type Deep struct{ *Promoted }
  type Empty struct{}
  type Pointer struct{}
  func (*Pointer) Save(string) error { return nil }
  type Wrong struct{}
  func (Wrong) Save(ctx context.Context, path string) bool { return false }
  type Variadic struct{}
  func (Variadic) Save(...string) error { return nil }
  type Tied struct{ Own; *Pointer }
  type Hidden struct{ Own; Save bool }
  type Lower struct{}
  func (Lower) save(string) error { return nil }
  type Generic struct{}
  func (Generic) Save[T any](T) error { return nil }
  type Unknown struct{ absent.Base }
  type Defined Own
  type Box[T any] struct{}
  func (Box[T]) Save(T) error { return nil }
  type Outsider struct{}
  func (Outsider) mark() {}
  type Number interface{ ~int | ~float64 }
  type Shadows struct{ Own }
  func (*Shadows) Save(string) error { return nil }
  var _ sealed.Sealed
  -- sealed/sealed.go --
  package sealed
  type Sealed interface{ mark() }
`);

function table(name, iface = 'Saver') {
  return whyNot(workspace, type(name), type(iface));
}

function marked(parts) {
  return parts.map(({ text, differs }) => (differs ? `«${text}»` : text)).join('');
}

test.each([
  ['Own', 'yes', 'met', 'Met by `Own.Save`.', null],
  ['Deep', 'yes', 'met', 'promoted through `Promoted.Own`', null],
  ['Empty', 'no', 'missing', 'has no method `Save`', 'Declare `Save(string) error` on `Empty`.'],
  ['Pointer', 'pointer-only', 'pointer-receiver', 'only `*Pointer` has it', 'Use a `*Pointer`'],
  ['Wrong', 'no', 'wrong-signature', 'is wanted', 'Change it to `Save(string) error`.'],
  ['Tied', 'no', 'ambiguous', '`Own.Save` and `Pointer.Save` tie', 'call the one that you mean'],
  ['Hidden', 'no', 'hidden-by-field', 'is the field `Save`', 'Rename the field'],
  ['Lower', 'no', 'wrong-case', 'another case', 'Rename it to `Save`.'],
  ['Generic', 'no', 'generic-method', 'never satisfies', 'declare a plain `Save(string) error`'],
  ['Unknown', 'maybe', 'unknown', 'embedded `absent.Base`', null],
  ['Defined', 'no', 'missing', 'defined from `Own`', 'Embed `Own`'],
])('%s as a Saver is %s: %s', (name, verdict, status, reason, fix) => {
  expect(table(name)).toMatchObject({
    verdict,
    rows: [
      { status, reason: expect.stringContaining(reason), fix: fix && expect.stringContaining(fix) },
    ],
  });
});

test('an unexported method belongs to its package', () => {
  expect(table('Outsider', 'Sealed').rows).toMatchObject([
    { status: 'unexported', fix: expect.stringContaining('Embed `sealed.Sealed`') },
  ]);
});

test.each([
  ['Wrong', 'Save(string) «error»', 'Save(«context.Context», string) «bool»'],
  ['Variadic', 'Save(«string») error', 'Save(«...string») error'],
  ['Lower', '«Save»(string) error', '«save»(string) error'],
  ['Box', 'Save(string) error', 'Save(T) error'],
])('only the difference of %s is marked', (name, want, have) => {
  const [row] = table(name).rows;
  expect([marked(row.want), marked(row.have)]).toEqual([want, have]);
});

test('remarks give type arguments and type sets', () => {
  expect(table('Box').remarks).toEqual(['This holds only where `T = string`.']);
  expect(table('Own', 'Number').remarks[0]).toContain('only `~int` and `~float64`');
});

test('a near miss has the name, and something else wrong', () => {
  const misses = nearMisses(checker, { interface: 'example.com/m.Saver' });
  expect(misses.map((miss) => miss.type.split('.').at(-1)).toSorted()).toEqual([
    'Generic',
    'Hidden',
    'Lower',
    'Tied',
    'Variadic',
    'Wrong',
  ]);
  expect(nearMisses(checker, { type: 'example.com/m.Lower' })).toMatchObject([
    { interface: 'example.com/m.Saver', label: 'Save: spelled in another case' },
  ]);
});

test('a member is explained depth by depth', () => {
  expect(explainMember(workspace, type('Deep'), 'Save').summary).toContain(
    'means `x.Promoted.Own.Save`',
  );
  expect(explainMember(workspace, type('Shadows'), 'Save').levels).toMatchObject([
    { depth: 0, matches: [{ status: 'own', pointerOnly: true }] },
    { depth: 1, matches: [{ status: 'shadowed', path: ['Own'] }] },
  ]);
  expect(explainMember(workspace, type('Tied'), 'Save').result).toBe('ambiguous');
  expect(explainMember(workspace, type('Defined'), 'Save').summary).toContain(
    'none of its methods',
  );
  expect(explainMember(workspace, type('Empty'), 'Save')).toBeUndefined();
});

test('a type is explained with its members and interfaces', () => {
  expect(explainType(checker, type('Box'))).toMatchObject({
    kind: 'struct',
    members: [{ name: 'Save', status: 'own', signature: '(T) error' }],
    implements: [{ interface: 'example.com/m.Saver', verdict: 'yes', where: 'T = string' }],
  });
});
