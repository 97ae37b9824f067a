/**
 * The syntax tree of a Go file, in the spec's words.
 *
 * - `start` and `end` are offsets into the file's text; `end` is exclusive.
 * - Nodes are immutable and keep their identity, so they serve as keys of caches.
 * - Types are expressions, because only names tell `a[b]` the index from `a[b]` the instantiation.
 * - Function bodies and package-level literals are parsed when `Block.statements` or
 *   `CompositeLit.elements` is first read. Leave them unread unless you need them.
 * - MAX_NESTING (limits.ts) bounds the depth of every tree, so plain recursion over one is safe.
 */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SyntaxProblem {
  readonly offset: number;
  readonly message: string;
}

export interface SyntaxTree extends Span {
  readonly kind: 'SyntaxTree';
  /** Absent when the package clause is missing or broken. */
  readonly packageName: Identifier | undefined;
  readonly imports: readonly ImportSpec[];
  readonly declarations: readonly Declaration[];
  /** The declarations that method sets rest on. Free to read, even where the others were dropped. */
  readonly typesAndMethods: readonly (TypeDecl | FunctionDecl)[];
  /** Errors outside bodies, and in bodies that are visibly half-typed. Never changes. */
  readonly errors: readonly SyntaxProblem[];
  /** Every syntax error, in order. Parses all bodies. */
  allErrors(): readonly SyntaxProblem[];
}

export interface ImportSpec extends Span {
  readonly kind: 'ImportSpec';
  /** The name before the path, which may be `.` or `_`. */
  readonly name: Identifier | undefined;
  /** Without its quotes. */
  readonly path: string;
  readonly pathStart: number;
}

// Declarations

export type Declaration = ConstDecl | VarDecl | TypeDecl | FunctionDecl;

export interface ConstDecl extends Span {
  readonly kind: 'ConstDecl';
  /** A spec's index is its `iota`. */
  readonly specs: readonly ValueSpec[];
}

export interface VarDecl extends Span {
  readonly kind: 'VarDecl';
  readonly specs: readonly ValueSpec[];
}

/** As written: a constant that repeats the previous spec has no type and no values. */
export interface ValueSpec extends Span {
  readonly kind: 'ValueSpec';
  readonly names: readonly Identifier[];
  readonly type: Expr | undefined;
  readonly values: readonly Expr[];
}

export interface TypeDecl extends Span {
  readonly kind: 'TypeDecl';
  readonly specs: readonly TypeSpec[];
}

export interface TypeSpec extends Span {
  readonly kind: 'TypeSpec';
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly isAlias: boolean;
  readonly type: Expr;
}

/** A function, or a method if it has a receiver. Either may have type parameters. */
export interface FunctionDecl extends Span {
  readonly kind: 'FunctionDecl';
  /** For `(l *List[T])` the type is StarExpr(IndexExpr(List, [T])). */
  readonly receiver: ParameterDecl | undefined;
  /**
   * For `(l *List[T])`, 'List'; '' if the receiver names no type; absent for a function. This, the
   * two flags and `name` are free to read, while the other parts are built on demand.
   */
  readonly receiverBase: string | undefined;
  readonly hasStarReceiver: boolean;
  /** It or its receiver has type parameters. */
  readonly isGeneric: boolean;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly signature: FunctionType;
  /** Absent for assembly functions and throughout the standard-library index. */
  readonly body: Block | undefined;
  /** The signature for one reading: its nodes need not be kept, so they may be new each time. */
  peekSignature(): FunctionType;
}

/** `K, V any`. A union is a BinaryExpr with `|`, and `~T` a UnaryExpr. */
export interface TypeParameterDecl extends Span {
  readonly kind: 'TypeParameterDecl';
  readonly names: readonly Identifier[];
  readonly constraint: Expr;
}

/** `a, b int`, or a bare type with no names. */
export interface ParameterDecl extends Span {
  readonly kind: 'ParameterDecl';
  readonly names: readonly Identifier[];
  /** For `...T`, this is T. */
  readonly type: Expr;
  readonly isVariadic: boolean;
}

/** An embedded field has no names. */
export interface FieldDecl extends Span {
  readonly kind: 'FieldDecl';
  readonly names: readonly Identifier[];
  readonly type: Expr;
  readonly tag: BasicLit | undefined;
}

export interface MethodElem extends Span {
  readonly kind: 'MethodElem';
  readonly name: Identifier;
  readonly signature: FunctionType;
}

// Expressions and types

export type Expr =
  | BadExpr
  | Identifier
  | BasicLit
  | CompositeLit
  | FunctionLit
  | ParenExpr
  | SelectorExpr
  | IndexExpr
  | SliceExpr
  | TypeAssertion
  | CallExpr
  | StarExpr
  | UnaryExpr
  | BinaryExpr
  | ArrayType
  | SliceType
  | StructType
  | FunctionType
  | InterfaceType
  | MapType
  | ChannelType;

/** Text that did not parse. As a field's type or an interface element: "more members, unknown". */
export interface BadExpr extends Span {
  readonly kind: 'BadExpr';
}

export interface Identifier extends Span {
  readonly kind: 'Identifier';
  readonly name: string;
}

export type LiteralKind = 'int' | 'float' | 'imaginary' | 'rune' | 'string';

export interface BasicLit extends Span {
  readonly kind: 'BasicLit';
  readonly literal: LiteralKind;
  /** As written, quotes included; literals.ts gives the value. */
  readonly text: string;
}

export interface CompositeLit extends Span {
  readonly kind: 'CompositeLit';
  /** Absent where it is elided. */
  readonly type: Expr | undefined;
  readonly elements: readonly (Expr | KeyedElement)[];
}

export interface KeyedElement extends Span {
  readonly kind: 'KeyedElement';
  readonly key: Expr;
  readonly value: Expr;
}

export interface FunctionLit extends Span {
  readonly kind: 'FunctionLit';
  readonly signature: FunctionType;
  readonly body: Block;
}

export interface ParenExpr extends Span {
  readonly kind: 'ParenExpr';
  readonly operand: Expr;
}

/** `x.name`, a qualified identifier included. */
export interface SelectorExpr extends Span {
  readonly kind: 'SelectorExpr';
  readonly operand: Expr;
  readonly name: Identifier;
}

/** An index or an instantiation; there is at least one index. */
export interface IndexExpr extends Span {
  readonly kind: 'IndexExpr';
  readonly operand: Expr;
  readonly indices: readonly Expr[];
}

export interface SliceExpr extends Span {
  readonly kind: 'SliceExpr';
  readonly operand: Expr;
  readonly low: Expr | undefined;
  readonly high: Expr | undefined;
  readonly max: Expr | undefined;
}

/** `x.(T)`. The `x.(type)` of a type switch is part of TypeSwitchStmt instead. */
export interface TypeAssertion extends Span {
  readonly kind: 'TypeAssertion';
  readonly operand: Expr;
  readonly type: Expr;
}

/** A call or a conversion. The argument of `new` may be a type or a value. */
export interface CallExpr extends Span {
  readonly kind: 'CallExpr';
  readonly callee: Expr;
  readonly args: readonly Expr[];
  /** The last argument is followed by `...`. */
  readonly hasSpread: boolean;
}

/** `*x`: a pointer type or an indirection. */
export interface StarExpr extends Span {
  readonly kind: 'StarExpr';
  readonly operand: Expr;
}

export type UnaryOperator = '+' | '-' | '!' | '^' | '&' | '<-' | '~';

export interface UnaryExpr extends Span {
  readonly kind: 'UnaryExpr';
  readonly operator: UnaryOperator;
  readonly operand: Expr;
}

export type ArithmeticOperator = '+' | '-' | '|' | '^' | '*' | '/' | '%' | '<<' | '>>' | '&' | '&^';
export type BinaryOperator =
  ArithmeticOperator | '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=';

/** A very long run of one associative operator is a balanced tree, with its operands in order. */
export interface BinaryExpr extends Span {
  readonly kind: 'BinaryExpr';
  readonly operator: BinaryOperator;
  readonly left: Expr;
  readonly right: Expr;
}

export interface ArrayType extends Span {
  readonly kind: 'ArrayType';
  /** Absent for `[...]T`. */
  readonly length: Expr | undefined;
  readonly element: Expr;
}

export interface SliceType extends Span {
  readonly kind: 'SliceType';
  readonly element: Expr;
}

export interface StructType extends Span {
  readonly kind: 'StructType';
  /** Free to read, while the fields may be built on demand. */
  readonly hasEmbedded: boolean;
  readonly fields: readonly FieldDecl[];
}

/** Also the signature of a function, a method or a literal. */
export interface FunctionType extends Span {
  readonly kind: 'FunctionType';
  readonly parameters: readonly ParameterDecl[];
  readonly results: readonly ParameterDecl[];
}

export interface InterfaceType extends Span {
  readonly kind: 'InterfaceType';
  /** Methods, embedded types and unions. */
  readonly elements: readonly (MethodElem | Expr)[];
}

export interface MapType extends Span {
  readonly kind: 'MapType';
  readonly key: Expr;
  readonly element: Expr;
}

export type ChannelDirection = 'both' | 'send' | 'receive';

export interface ChannelType extends Span {
  readonly kind: 'ChannelType';
  readonly direction: ChannelDirection;
  readonly element: Expr;
}

// Statements. Empty statements are left out.

export type SimpleStmt = ExpressionStmt | SendStmt | IncDecStmt | Assignment | ShortVarDecl;

export type Statement =
  | SimpleStmt
  | BadStmt
  | ConstDecl
  | VarDecl
  | TypeDecl
  | LabeledStmt
  | GoStmt
  | DeferStmt
  | ReturnStmt
  | BranchStmt
  | Block
  | IfStmt
  | SwitchStmt
  | TypeSwitchStmt
  | SelectStmt
  | ForStmt
  | RangeStmt;

/** Text that did not parse: it could do anything. */
export interface BadStmt extends Span {
  readonly kind: 'BadStmt';
}

export interface Block extends Span {
  readonly kind: 'Block';
  readonly statements: readonly Statement[];
}

export interface ExpressionStmt extends Span {
  readonly kind: 'ExpressionStmt';
  readonly expression: Expr;
}

export interface SendStmt extends Span {
  readonly kind: 'SendStmt';
  readonly channel: Expr;
  readonly value: Expr;
}

export interface IncDecStmt extends Span {
  readonly kind: 'IncDecStmt';
  readonly operand: Expr;
  readonly operator: '++' | '--';
}

export interface Assignment extends Span {
  readonly kind: 'Assignment';
  readonly targets: readonly Expr[];
  /** `+` for `+=`; absent for plain `=`. */
  readonly operator: ArithmeticOperator | undefined;
  readonly values: readonly Expr[];
}

export interface ShortVarDecl extends Span {
  readonly kind: 'ShortVarDecl';
  readonly names: readonly Identifier[];
  readonly values: readonly Expr[];
}

export interface LabeledStmt extends Span {
  readonly kind: 'LabeledStmt';
  readonly label: Identifier;
  readonly statement: Statement | undefined;
}

export interface GoStmt extends Span {
  readonly kind: 'GoStmt';
  readonly call: CallExpr;
}

export interface DeferStmt extends Span {
  readonly kind: 'DeferStmt';
  readonly call: CallExpr;
}

export interface ReturnStmt extends Span {
  readonly kind: 'ReturnStmt';
  readonly results: readonly Expr[];
}

export interface BranchStmt extends Span {
  readonly kind: 'BranchStmt';
  readonly keyword: 'break' | 'continue' | 'goto' | 'fallthrough';
  readonly label: Identifier | undefined;
}

/** A whole `if … else if … else` chain, flat, because generated ones run to thousands. */
export interface IfStmt extends Span {
  readonly kind: 'IfStmt';
  /** At least one. What an `init` declares is in scope in the later branches and in `otherwise`. */
  readonly branches: readonly IfBranch[];
  readonly otherwise: Block | undefined;
}

export interface IfBranch extends Span {
  readonly kind: 'IfBranch';
  readonly init: SimpleStmt | undefined;
  readonly condition: Expr;
  readonly body: Block;
}

export interface SwitchStmt extends Span {
  readonly kind: 'SwitchStmt';
  readonly init: SimpleStmt | undefined;
  readonly tag: Expr | undefined;
  readonly clauses: readonly CaseClause[];
}

/** `switch init; binding := operand.(type) { … }` */
export interface TypeSwitchStmt extends Span {
  readonly kind: 'TypeSwitchStmt';
  readonly init: SimpleStmt | undefined;
  readonly binding: Identifier | undefined;
  readonly operand: Expr;
  readonly clauses: readonly CaseClause[];
}

export interface CaseClause extends Span {
  readonly kind: 'CaseClause';
  /** Values or types; empty for `default`. */
  readonly cases: readonly Expr[];
  readonly statements: readonly Statement[];
}

export interface SelectStmt extends Span {
  readonly kind: 'SelectStmt';
  readonly clauses: readonly CommClause[];
}

export interface CommClause extends Span {
  readonly kind: 'CommClause';
  /** Absent for `default`. */
  readonly communication: SimpleStmt | undefined;
  readonly statements: readonly Statement[];
}

export interface ForStmt extends Span {
  readonly kind: 'ForStmt';
  readonly init: SimpleStmt | undefined;
  readonly condition: Expr | undefined;
  readonly post: SimpleStmt | undefined;
  readonly body: Block;
}

export interface RangeStmt extends Span {
  readonly kind: 'RangeStmt';
  readonly key: Expr | undefined;
  readonly value: Expr | undefined;
  /** Written with `:=`, so key and value are identifiers that it declares. */
  readonly declares: boolean;
  readonly operand: Expr;
  readonly body: Block;
}

export type Node =
  | SyntaxTree
  | ImportSpec
  | FunctionDecl
  | ValueSpec
  | TypeSpec
  | TypeParameterDecl
  | ParameterDecl
  | FieldDecl
  | MethodElem
  | KeyedElement
  | IfBranch
  | CaseClause
  | CommClause
  | Expr
  | Statement;
