/**
 * Go's types and the entities that names denote, in the spec's words.
 *
 * - Everything is immutable. Properties marked "lazy" are resolved when first read, and never throw.
 * - Aliases are resolved away. Compare types with `identical`; only origins are safe with `===`.
 * - What cannot be known is an `Unknown`, never a guess.
 */
import type * as ast from '../syntax/ast.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';

export type Type =
  | Basic
  | Named
  | TypeParameter
  | Pointer
  | Slice
  | ArrayType
  | MapType
  | Channel
  | Struct
  | Signature
  | Interface
  | Union
  | Tuple
  | Unknown;

export type BasicCategory =
  'boolean' | 'integer' | 'float' | 'complex' | 'string' | 'unsafe-pointer' | 'nil';

export interface Basic {
  readonly kind: 'basic';
  /** As Go prints it: `byte`, `unsafe.Pointer`, `untyped rune`, `untyped nil`. */
  readonly name: string;
  /** `uint8` for byte and `int32` for rune; otherwise the name. */
  readonly canonicalName: string;
  readonly category: BasicCategory;
  readonly isUntyped: boolean;
}

/** A defined type, or an instance of a generic one. */
export interface Named {
  readonly kind: 'named';
  readonly name: string;
  /** Shared by all instances. */
  readonly entity: TypeName;
  /** The type as declared; itself unless this is an instance. */
  readonly origin: Named;
  /** The origin's. */
  readonly typeParameters: readonly TypeParameter[];
  /** Empty for an origin. */
  readonly typeArguments: readonly Type[];
  /** For a type declared in a generic function, what that function's type parameters stand for. */
  readonly enclosingArguments: readonly Type[];
  /** Lazy. Never a Named or a TypeParameter. */
  readonly underlying: Type;
  /** Lazy. What follows the name: `A` for `type B A`. */
  readonly definition: Type;
  /** Lazy. Declared methods in source order, duplicates included. An interface's are in `typeSet`. */
  readonly methods: readonly Func[];
}

export interface TypeParameter {
  readonly kind: 'type-parameter';
  readonly name: string;
  readonly index: number;
  /** Lazy. An interface, named or not: `~int` is read as `interface{ ~int }`. */
  readonly constraint: Type;
}

export interface Pointer {
  readonly kind: 'pointer';
  readonly element: Type;
}

export interface Slice {
  readonly kind: 'slice';
  readonly element: Type;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Lazy. Absent where it is not known. */
  readonly length: bigint | undefined;
}

export interface MapType {
  readonly kind: 'map';
  readonly key: Type;
  readonly element: Type;
}

export interface Channel {
  readonly kind: 'channel';
  readonly direction: ast.ChannelDirection;
  readonly element: Type;
}

export interface Struct {
  readonly kind: 'struct';
  /** Fields that did not parse are one embedded field of unknown type, named `_`. */
  readonly fields: readonly Field[];
  readonly node: ast.StructType;
}

export interface Parameter {
  /** Empty if it has none. */
  readonly name: string;
  readonly type: Type;
}

/** A function type. A method's does not include its receiver. */
export interface Signature {
  readonly kind: 'signature';
  /** The function's or method's own; empty once instantiated. */
  readonly typeParameters: readonly TypeParameter[];
  /** For `...T`, the last has type `[]T`. */
  readonly parameters: readonly Parameter[];
  readonly results: readonly Parameter[];
  readonly isVariadic: boolean;
}

/** As written; `typeSet` gives all of its methods and terms. */
export interface Interface {
  readonly kind: 'interface';
  readonly methods: readonly Func[];
  /** Lazy. Interfaces, unions and single types. */
  readonly embedded: readonly Type[];
}

export interface Term {
  readonly tilde: boolean;
  readonly type: Type;
}

/** `~int | string`; only ever an element of an interface. */
export interface Union {
  readonly kind: 'union';
  readonly terms: readonly Term[];
}

/** The value of a call with no result or with several. */
export interface Tuple {
  readonly kind: 'tuple';
  readonly types: readonly Type[];
}

export interface Unknown {
  readonly kind: 'unknown';
  readonly cause: 'missing-package' | 'cgo' | 'undeclared' | 'invalid' | 'limit';
  /** `import/path.Name` or `C.name` where a name stands for the type; otherwise empty. */
  readonly id: string;
  /** As written (`yaml.Node`), or `?`. */
  readonly name: string;
  /** A whole sentence for the user. */
  readonly reason: string;
}

/** The meaning of an interface, with all that it embeds. */
export interface TypeSet {
  /** Sorted by name. */
  readonly methods: readonly Func[];
  /** Absent where any type will do. */
  readonly terms: readonly Term[] | undefined;
  readonly requiresComparable: boolean;
  /** Embedded types that may require more. */
  readonly unknowns: readonly Unknown[];
}

// Entities

export type Entity = Variable | Constant | TypeName | Func | Field | ImportName | Predeclared;

/** Predeclared entities (`error`, its `Error`, `true`) have no package, file or identifier. */
export interface Declared {
  readonly name: string;
  readonly package: SourcePackage | undefined;
  readonly file: SourceFile | undefined;
  /** Where it is declared; for an embedded field, the type's name. */
  readonly identifier: ast.Identifier | undefined;
}

export interface Variable extends Declared {
  readonly kind: 'variable';
  readonly role: 'package' | 'local' | 'parameter' | 'result' | 'receiver';
  /** Lazy. */
  readonly type: Type;
  /** For a package variable, the spec that declares and initialises it. */
  readonly declaration: ast.ValueSpec | undefined;
}

export interface Rational {
  readonly numerator: bigint;
  /** Positive. */
  readonly denominator: bigint;
}

export interface Complex {
  readonly real: Rational;
  readonly imaginary: Rational;
}

/** Integers and runes are bigints. */
export type ConstantValue = boolean | string | bigint | Rational | Complex;

export interface Constant extends Declared {
  readonly kind: 'constant';
  /** Lazy. */
  readonly type: Type;
  /** Lazy. Absent where it is not known. */
  readonly value: ConstantValue | undefined;
}

/** A defined type, an alias or a type parameter. */
export interface TypeName extends Declared {
  readonly kind: 'type-name';
  /** Lazy. For an alias, the type that it stands for. */
  readonly type: Type;
  readonly typeParameters: readonly TypeParameter[];
  readonly isAlias: boolean;
  /** Declared inside a function. */
  readonly isLocal: boolean;
  readonly declaration: ast.TypeSpec | undefined;
}

/** A function, a concrete method or an interface's method. */
export interface Func extends Declared {
  readonly kind: 'function';
  /** Lazy. For a method of an instance, with the receiver's type arguments filled in. */
  readonly signature: Signature;
  readonly declaration: ast.FunctionDecl | ast.MethodElem | undefined;
  readonly isMethod: boolean;
  /** Declared in an interface, so it has no body. */
  readonly isAbstract: boolean;
  readonly hasPointerReceiver: boolean;
  /** The type that declares the method. Absent for a function and in an unnamed interface. */
  readonly owner: Named | undefined;
  /** The receiver as `fullName` spells it: `*Base`, or an alias. Empty if none is written. */
  readonly receiverName: string;
  /** The `E` of `func (l *List[E])`, as the body sees it; pair them with `owner.typeArguments`. */
  readonly receiverTypeParameters: readonly TypeParameter[];
  /** The method as declared; itself unless it belongs to an instance. */
  readonly origin: Func;
}

export interface Field extends Declared {
  readonly kind: 'field';
  /** Lazy. `*T` for an embedded pointer. */
  readonly type: Type;
  /** Its place in `Struct.fields`. */
  readonly index: number;
  readonly isEmbedded: boolean;
  readonly tag: string;
  readonly declaration: ast.FieldDecl;
  /** The field as declared; itself unless it belongs to an instance. */
  readonly origin: Field;
}

export interface ImportName extends Declared {
  readonly kind: 'import';
  readonly importPath: string;
  /** Absent for "C" and for a package that is missing. */
  readonly imported: SourcePackage | undefined;
}

/** `nil`, or a built-in function: `len`, or `Sizeof` of package unsafe. */
export interface Predeclared extends Declared {
  readonly kind: 'builtin' | 'nil';
}

// Selectors

export type Member = Func | Field;

/** A field or method, and the way to it. */
export interface Selection<M extends Member = Member> {
  readonly kind: 'found';
  readonly member: M;
  /** The embedded fields passed through, outermost first. */
  readonly path: readonly Field[];
  /** The operand, or a field of the path, is a pointer. */
  readonly indirect: boolean;
}

/** A type that is not known, and the embedded fields that lead to it. */
export interface Blocker {
  readonly type: Unknown;
  readonly path: readonly Field[];
}

/** What `x.name` means. */
export type Lookup =
  | Selection
  | { readonly kind: 'ambiguous'; readonly rivals: readonly Selection[] }
  | { readonly kind: 'missing' }
  | {
      readonly kind: 'unknown';
      readonly blockers: readonly Blocker[];
      /** What it means unless a blocker has the name too. */
      readonly candidate: Selection | undefined;
    };

/** One depth of the search, for explanations. */
export interface LookupLevel {
  readonly depth: number;
  readonly searched: readonly { readonly type: Type; readonly path: readonly Field[] }[];
  /** Members of that name at this depth. The first level with any decides; the rest are shadowed. */
  readonly matches: readonly Selection[];
}

export interface ListedMember extends Selection {
  readonly status: 'own' | 'promoted' | 'shadowed' | 'ambiguous';
  /** For a shadowed member, those that hide it; for an ambiguous one, those it ties with. */
  readonly rivals: readonly Selection[];
}

export interface MethodSetEntry extends Selection<Func> {
  /** `*T` has it and `T` does not. */
  readonly pointerOnly: boolean;
  /** False where an unknown embedded type may hide it or tie with it. */
  readonly isCertain: boolean;
}

export interface MethodSet {
  /** Sorted by name. Generic methods are here too, though they satisfy no interface. */
  readonly methods: readonly MethodSetEntry[];
  /** If any, the type may have more methods, and promoted ones may be hidden. */
  readonly blockers: readonly Blocker[];
}

// Satisfaction

/** How a type meets one method of an interface, or why it does not. */
export type Requirement = { readonly method: Func } & (
  | {
      readonly status: 'met' | 'pointer-receiver' | 'wrong-signature' | 'generic-method';
      readonly selection: Selection<Func>;
    }
  | { readonly status: 'hidden-by-field'; readonly selection: Selection<Field> }
  /** The name is missing; `selection` is the method that looks like it. */
  | { readonly status: 'other-package' | 'other-case'; readonly selection: Selection<Func> }
  | { readonly status: 'ambiguous'; readonly rivals: readonly Selection[] }
  | { readonly status: 'missing' }
  | { readonly status: 'unknown'; readonly selection: Selection<Func> | undefined }
);

export type Verdict = 'yes' | 'pointer-only' | 'may' | 'no';

/** "Only where `parameter` is `type`." Parameters that are not listed may be anything. */
export interface TypeBinding {
  readonly parameter: TypeParameter;
  readonly type: Type;
}

export interface Satisfaction {
  readonly verdict: Verdict;
  /** One for each method of the interface, sorted by name. */
  readonly requirements: readonly Requirement[];
  /** For a generic type or interface, the type arguments for which the verdict holds. */
  readonly bindings: readonly TypeBinding[];
  /** A reason for "no" that is not about one method. */
  readonly obstacle: 'not-in-type-set' | 'not-comparable' | 'constraint' | undefined;
}

export interface Implementation {
  readonly type: Named;
  readonly interface: Named;
  readonly verdict: Exclude<Verdict, 'no'>;
  /** Either has type parameters. */
  readonly generic: boolean;
  readonly bindings: readonly TypeBinding[];
}

/** A type embedded in a struct (with its `field`) or in an interface. */
export interface Embedding {
  readonly outer: Named;
  /** Without the `*`. */
  readonly type: Type;
  readonly pointer: boolean;
  readonly field: Field | undefined;
}

export type Substitution = ReadonlyMap<TypeParameter, Type>;

/** `may` where an unknown type decides. */
export type Answer = 'yes' | 'no' | 'may';
