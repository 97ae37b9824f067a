/** What the checker knows about the code inside one function or package-level declaration. */
import type * as ast from '../syntax/ast.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';
import type {
  ConstantValue,
  Entity,
  Func,
  Lookup,
  Signature,
  Type,
  TypeParameter,
  Variable,
} from './model.ts';

/** A selector that is not a qualified identifier. */
export interface SelectorFact {
  readonly node: ast.SelectorExpr;
  /** The type of the operand; for a method expression, the type that it names. */
  readonly receiver: Type;
  /** `T.M` rather than `x.M`. */
  readonly isMethodExpression: boolean;
  /** The operand is a variable, so `x.M` may mean `(&x).M`. */
  readonly isAddressable: boolean;
  /** It is the callee of a call. */
  readonly isCalled: boolean;
  /** `found` even where the method needs an address that the operand lacks: see `needsAddress`. */
  readonly lookup: Lookup;
}

export interface Instantiation {
  /** The name of the generic function, method, type or alias (the `F` of `pkg.F[int]`). */
  readonly identifier: ast.Identifier;
  readonly typeParameters: readonly TypeParameter[];
  /** Written or inferred; unknown where inference fails. */
  readonly typeArguments: readonly Type[];
  /** The ones that are written. */
  readonly argumentNodes: readonly ast.Expr[];
  /** The instantiated signature or type. */
  readonly type: Type;
}

export type FlowKind =
  'assignment' | 'argument' | 'return' | 'element' | 'key' | 'send' | 'conversion';

/** A value given to a place whose type is `to`. Short declarations of new variables are not flows. */
export interface Flow {
  readonly kind: FlowKind;
  readonly node: ast.Expr;
  /** Which of the node's values, where it has several; otherwise 0. */
  readonly index: number;
  /** An untyped constant already has the type that it takes here. */
  readonly from: Type;
  readonly to: Type;
}

export interface Body {
  readonly package: SourcePackage;
  readonly file: SourceFile;
  readonly node: ast.FunctionDecl | ast.ValueSpec | ast.TypeSpec;
  /** Absent for package-level variables, constants and types. */
  readonly func: Func | undefined;
}

/** Covers the signature, the type expressions and the function literals within the body too. */
export interface BodyFacts extends Body {
  /** Of a value or a type expression. A call with several results is a tuple. */
  typeOf(node: ast.Expr): Type;
  /** The expression denotes a type, so a call of it is a conversion. */
  isType(node: ast.Expr): boolean;
  isAddressable(node: ast.Expr): boolean;
  constantOf(node: ast.Expr): ConstantValue | undefined;
  /** For uses and declarations alike: parameters, the name of a selector, keys of struct literals. */
  entityOf(node: ast.Identifier): Entity | undefined;
  /** Absent for a qualified identifier. */
  selectorOf(node: ast.SelectorExpr): SelectorFact | undefined;
  /** For the key of a struct literal; its path is not empty where it names a promoted field. */
  keyOf(node: ast.KeyedElement): Lookup | undefined;
  /** Pass a callee or a type as written: `F`, `pkg.F`, `x.M[int]`, `(F)`. */
  instantiationOf(node: ast.Expr): Instantiation | undefined;
  /** Instantiated. Absent for conversions, built-ins and unknown callees. */
  signatureOf(node: ast.CallExpr): Signature | undefined;
  /** The variable that `switch v := x.(type)` declares in this clause. */
  clauseVariable(node: ast.CaseClause): Variable | undefined;
  readonly selectors: readonly SelectorFact[];
  readonly instantiations: readonly Instantiation[];
  readonly flows: readonly Flow[];
}
