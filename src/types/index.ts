/** All that other folders may use of the type system. */
import type { SourcePackage, Workspace } from '../workspace/model.ts';
import type { Checker } from './checker.ts';
import type * as m from './model.ts';

export type * from './checker.ts';
export type * from './facts.ts';
export type * from './model.ts';

export declare function createChecker(workspace: Workspace): Checker;

/** What `x.name` means in package `from` for an x of this type. */
export declare function lookup(
  type: m.Type,
  name: string,
  from: SourcePackage | undefined,
): m.Lookup;
/** The same search depth by depth, to the last embedded type. */
export declare function lookupLevels(
  type: m.Type,
  name: string,
  from: SourcePackage | undefined,
): m.LookupLevel[];
/** Every field and method, shallowest first. */
export declare function members(type: m.Type): m.ListedMember[];
/** The method has a pointer receiver, and no pointer lies on the way to it. */
export declare function needsAddress(selection: m.Selection): boolean;
/** The methods of `*T`, marking those that `T` lacks. For a pointer or an interface, its own. */
export declare function methodSet(type: m.Type): m.MethodSet;
/** What a defined type embeds directly. */
export declare function embeddings(type: m.Named): readonly m.Embedding[];
/** Of an interface, or of a type parameter's constraint. */
export declare function typeSet(type: m.Type): m.TypeSet;

/** Whether `type` implements `iface`, and why. Generic origins are solved for their arguments. */
export declare function satisfaction(type: m.Type, iface: m.Type): m.Satisfaction;
/** The verdict alone, which is cheaper. */
export declare function implementsInterface(type: m.Type, iface: m.Type): m.Verdict;
/** As a type argument must: an ordinary interface satisfies `comparable`. */
export declare function satisfiesConstraint(type: m.Type, constraint: m.Type): m.Verdict;

export type Answer = 'yes' | 'no' | 'may';
/** True only where that is certain. */
export declare function identical(a: m.Type, b: m.Type): boolean;
export declare function compareTypes(a: m.Type, b: m.Type): Answer;
export declare function assignable(from: m.Type, to: m.Type): Answer;

/** A type parameter stays itself. */
export declare function underlying(type: m.Type): m.Type;
/** The underlying type; for a type parameter the one that all its types share, else itself. */
export declare function coreType(type: m.Type): m.Type;
/** Named or not; false for a type parameter. */
export declare function isInterface(type: m.Type): boolean;
export declare function pointerTo(type: m.Type): m.Pointer;
export declare function sliceOf(type: m.Type): m.Slice;
/** `T` for `*T`; any other type stays itself. */
export declare function withoutPointer(type: m.Type): m.Type;
/** `int` for an untyped integer, and so on; any other type stays itself. */
export declare function defaultType(type: m.Type): m.Type;
export declare function instantiate(origin: m.Named, typeArguments: readonly m.Type[]): m.Named;
export declare function substitute(type: m.Type, substitution: m.Substitution): m.Type;
export declare function substitutionOf(
  parameters: readonly m.TypeParameter[],
  typeArguments: readonly m.Type[],
): m.Substitution;
export declare const errorType: m.Named;
export declare const anyType: m.Interface;
export declare const invalidType: m.Unknown;

/** `import/path.Name`, without type arguments. Other types are printed with full import paths. */
export declare function typeId(type: m.Type): string;
/** `(*example.com/m.Base).Step` */
export declare function fullName(func: m.Func): string;
/** `*http.Server`, `List[int]`. Names from package `from` are not qualified. */
export declare function typeString(type: m.Type, from?: SourcePackage): string;
/** `(p []byte) (n int, err error)` */
export declare function signatureString(signature: m.Signature, from?: SourcePackage): string;
/** `T = string, K = int` */
export declare function bindingsString(
  bindings: readonly m.TypeBinding[],
  from?: SourcePackage,
): string;
