/** Random embedding hierarchies, as Go that compiles. */
import fc from 'fast-check';

/** Few names, so that they often hide each other and tie. */
const NAMES = ['A', 'B', 'C', 'd', 'e'];
const SIGNATURES = ['()', '() int', '(...byte)', '(...uint8)', '([]byte)'];

const memberName = fc.constantFrom(...NAMES);

const declaration = fc.record({
  shape: fc.constantFrom('struct', 'struct', 'struct', 'generic', 'interface', 'copy', 'alias'),
  embeds: fc.array(fc.record({ target: fc.nat(), pointer: fc.boolean() }), { maxLength: 3 }),
  members: fc.uniqueArray(
    fc.record({
      name: memberName,
      form: fc.constantFrom('value', 'value', 'pointer', 'pointer', 'field'),
      signature: fc.oneof(
        { weight: 4, arbitrary: fc.constant(0) },
        { weight: 1, arbitrary: fc.nat(4) },
      ),
    }),
    { maxLength: 3, selector: (member) => member.name },
  ),
});

type Declaration = typeof declaration extends fc.Arbitrary<infer T> ? T : never;

/** The first half of the declarations is a package that the second half imports. */
export const hierarchy = fc.array(declaration, { minLength: 4, maxLength: 14, size: 'max' });

interface Written {
  readonly name: string;
  readonly isLower: boolean;
  readonly isInterface: boolean;
  readonly isGeneric: boolean;
}

/** File contents by path, for the module `hierarchies`. */
export function hierarchyFiles(
  folder: string,
  all: readonly Declaration[],
): Record<string, string> {
  const lower = ['package lower'];
  const upper = ['package upper', `import "hierarchies/${folder}/lower"`, 'var _ lower.T0'];
  const written: Written[] = [];
  all.forEach((each, index) => {
    const isLower = index < all.length / 2;
    const shape = index === 0 ? 'struct' : each.shape;
    const [type, source] = write({ ...each, shape }, `T${index}`, isLower, written);
    (isLower ? lower : upper).push(source);
    written.push(type);
  });
  return {
    [`${folder}/lower/lower.go`]: `${lower.join('\n')}\n`,
    [`${folder}/upper/upper.go`]: `${upper.join('\n')}\n`,
  };
}

function write(
  { shape, embeds, members }: Declaration,
  name: string,
  isLower: boolean,
  earlier: readonly Written[],
): [Written, string] {
  const spell = (type: Written): string =>
    (type.isLower && !isLower ? 'lower.' : '') + type.name + (type.isGeneric ? '[int]' : '');
  const self = {
    name,
    isLower,
    isInterface: shape === 'interface',
    isGeneric: shape === 'generic',
  };
  const picked = new Map<Written, boolean>();
  for (const { target, pointer } of earlier.length > 0 ? embeds : []) {
    picked.set(earlier[target % earlier.length]!, pointer);
  }
  if (shape === 'copy' || shape === 'alias') {
    const original = picked.keys().next().value ?? earlier.at(-1)!;
    const source = `type ${name} ${shape === 'alias' ? '= ' : ''}${spell(original)}`;
    return [{ ...self, isInterface: original.isInterface }, source];
  }
  if (shape === 'interface') {
    // One signature for each name, since embedded interfaces may overlap only if they agree.
    const methods = members.map((each) => each.name + (each.name === 'B' ? '() int' : '()'));
    const embedded = [...picked.keys()].filter((type) => type.isInterface).map(spell);
    return [self, `type ${name} interface{ ${[...methods, ...embedded].join('; ')} }`];
  }
  const fields = [
    ...[...picked].map(
      ([type, pointer]) => (pointer && !type.isInterface ? '*' : '') + spell(type),
    ),
    ...members.filter(({ form }) => form === 'field').map((each) => `${each.name} func()`),
  ];
  const methods = members
    .filter(({ form }) => form !== 'field')
    .map((each) => {
      const receiver = (each.form === 'pointer' ? '*' : '') + name + (self.isGeneric ? '[P]' : '');
      const usual = each.name === 'B' ? `() ${self.isGeneric ? 'P' : 'int'}` : '()';
      const signature = each.signature === 0 ? usual : SIGNATURES[each.signature];
      return `func (${receiver}) ${each.name}${signature} { panic(0) }`;
    });
  const head = `type ${name}${self.isGeneric ? '[P any]' : ''} struct{ ${fields.join('; ')} }`;
  return [self, [head, ...methods].join('\n')];
}

/** Selects every name on every type; Go refuses those that are missing or ambiguous. */
export function selectorFile(all: readonly Declaration[]): string {
  const uses = all.flatMap(({ shape }, index) => {
    if (index < all.length / 2) return [];
    const type = `T${index}${shape === 'generic' ? '[int]' : ''}`;
    return NAMES.map((name) => `func _(x ${type}) { _ = x.${name} }`);
  });
  return `package upper\n${uses.join('\n')}\n`;
}
