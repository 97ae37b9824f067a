/** What Go declares before any package does, and package unsafe. */
import {
  NONE,
  anyType,
  comparableInterface,
  predeclaredBasics,
  signatureOf,
  stringType,
  unsafePointerType,
  untypedBool,
  untypedInt,
} from './basics.ts';
import type {
  Constant,
  Entity,
  Func,
  Interface,
  Named,
  Predeclared,
  Type,
  TypeName,
} from './model.ts';

const NOWHERE = { package: undefined, file: undefined, identifier: undefined } as const;

const BUILTINS =
  'append cap clear close complex copy delete imag len make max min new panic print println real recover';
const UNSAFE_BUILTINS = 'Add Alignof Offsetof Sizeof Slice SliceData String StringData';

function typeName(name: string, type: Type, isAlias: boolean = false): TypeName {
  const rest = { typeParameters: NONE, isLocal: false, declaration: undefined };
  return { kind: 'type-name', name, type, isAlias, ...NOWHERE, ...rest };
}

class PredeclaredInterface implements Named {
  readonly kind = 'named';
  readonly entity: TypeName;
  readonly origin: Named = this;
  readonly typeParameters = NONE;
  readonly typeArguments = NONE;
  readonly enclosingArguments = NONE;
  readonly methods = NONE;
  readonly underlying: Interface;
  readonly definition: Interface;

  constructor(
    readonly name: string,
    define: (self: Named) => Interface,
  ) {
    this.entity = typeName(name, this);
    this.definition = this.underlying = define(this);
  }
}

function errorMethod(owner: Named): Func {
  return {
    kind: 'function',
    name: 'Error',
    ...NOWHERE,
    signature: signatureOf(NONE, [{ name: '', type: stringType }], false),
    declaration: undefined,
    isMethod: true,
    isAbstract: true,
    hasPointerReceiver: false,
    receiverName: '',
    owner,
    receiverTypeParameters: NONE,
    get origin(): Func {
      return this;
    },
  };
}

export const errorType: Named = new PredeclaredInterface('error', (self) => ({
  kind: 'interface',
  methods: [errorMethod(self)],
  embedded: NONE,
}));

function constant(name: string, type: Type, value: Constant['value']): Constant {
  return { kind: 'constant', name, type, value, ...NOWHERE };
}

function builtins(names: string): Predeclared[] {
  return names.split(' ').map((name) => ({ kind: 'builtin', name, ...NOWHERE }));
}

export const iota = constant('iota', untypedInt, undefined);

const predeclared: readonly Entity[] = [
  ...predeclaredBasics.map((type) => typeName(type.name, type, type.name !== type.canonicalName)),
  typeName('any', anyType, true),
  errorType.entity,
  new PredeclaredInterface('comparable', () => comparableInterface).entity,
  constant('true', untypedBool, true),
  constant('false', untypedBool, false),
  iota,
  { kind: 'nil', name: 'nil', ...NOWHERE },
  ...builtins(BUILTINS),
];

export const universe: ReadonlyMap<string, Entity> = new Map(
  predeclared.map((entity) => [entity.name, entity]),
);

export const unsafeEntities: readonly Entity[] = [
  typeName('Pointer', unsafePointerType),
  ...builtins(UNSAFE_BUILTINS),
];
