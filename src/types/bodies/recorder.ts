/** Writes down what the walk over one body finds, and answers questions about it afterwards. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import type { SourceFile, SourcePackage } from '../../workspace/model.ts';
import { NONE, invalidType } from '../basics.ts';
import { publicValue } from '../constants/values.ts';
import type { Observer } from '../context.ts';
import type { Body, BodyFacts, Flow, FlowKind, Instantiation, SelectorFact } from '../facts.ts';
import type {
  ConstantValue,
  Entity,
  Func,
  Lookup,
  Signature,
  Type,
  TypeParameter,
  Variable,
} from '../model.ts';
import { nameIn } from '../type-expressions.ts';
import type { ListedValue } from './assignments.ts';
import { settledOperand, type Operand } from './operand.ts';

export class FactRecorder implements BodyFacts, Observer {
  readonly package: SourcePackage;
  readonly file: SourceFile;
  readonly node: Body['node'];
  readonly func: Func | undefined;
  readonly recorder: FactRecorder = this;
  readonly selectors: SelectorFact[] = [];
  readonly instantiations: Instantiation[] = [];
  readonly flows: Flow[] = [];
  private readonly operands = new Map<ast.Expr, Operand>();
  private readonly entities = new Map<ast.Identifier, Entity>();
  private readonly signatures = new Map<ast.CallExpr, Signature>();
  private keys: Map<ast.KeyedElement, Lookup> | undefined;
  private clauses: Map<ast.CaseClause, Variable> | undefined;
  private selectorsByNode: Map<ast.Expr, SelectorFact> | undefined;
  private instantiationsByName: Map<ast.Expr | undefined, Instantiation> | undefined;

  constructor(body: Body) {
    this.package = body.package;
    this.file = body.file;
    this.node = body.node;
    this.func = body.func;
  }

  typeOf(node: ast.Expr): Type {
    const operand = this.operands.get(node);
    if (operand) return operand.type;
    const entity = node.kind === 'Identifier' ? this.entities.get(node) : undefined;
    if (entity?.kind === 'function') return entity.signature;
    return entity && 'type' in entity ? entity.type : invalidType;
  }

  isType(node: ast.Expr): boolean {
    return this.operands.get(node)?.mode === 'type';
  }

  isAddressable(node: ast.Expr): boolean {
    return this.operands.get(node)?.mode === 'variable';
  }

  constantOf(node: ast.Expr): ConstantValue | undefined {
    return publicValue(this.operands.get(node)?.value);
  }

  entityOf(node: ast.Identifier): Entity | undefined {
    return this.entities.get(node);
  }

  selectorOf(node: ast.SelectorExpr): SelectorFact | undefined {
    this.selectorsByNode ??= new Map(this.selectors.map((fact) => [fact.node, fact]));
    return this.selectorsByNode.get(node);
  }

  keyOf(node: ast.KeyedElement): Lookup | undefined {
    return this.keys?.get(node);
  }

  instantiationOf(node: ast.Expr): Instantiation | undefined {
    if (this.instantiations.length === 0) return undefined;
    this.instantiationsByName ??= new Map(this.instantiations.map((it) => [it.identifier, it]));
    return this.instantiationsByName.get(nameIn(node));
  }

  signatureOf(node: ast.CallExpr): Signature | undefined {
    return this.signatures.get(node);
  }

  clauseVariable(node: ast.CaseClause): Variable | undefined {
    return this.clauses?.get(node);
  }

  /** Every entity that the body declares or uses. */
  mentioned(): Iterable<Entity> {
    return this.entities.values();
  }

  selector(fact: SelectorFact): void {
    this.selectors.push(fact);
  }

  operand(node: ast.Expr, operand: Operand): void {
    this.operands.set(node, operand);
  }

  entity(node: ast.Identifier, entity: Entity): void {
    this.entities.set(node, entity);
  }

  call(node: ast.CallExpr, signature: Signature): void {
    this.signatures.set(node, signature);
  }

  key(node: ast.KeyedElement, result: Lookup): void {
    (this.keys ??= new Map()).set(node, result);
  }

  clause(node: ast.CaseClause, variable: Variable): void {
    (this.clauses ??= new Map()).set(node, variable);
  }

  instantiation(
    node: ast.Expr,
    typeParameters: readonly TypeParameter[],
    typeArguments: readonly Type[],
    type: Type,
  ): void {
    const identifier = nameIn(node);
    const written = unparen(node);
    const argumentNodes = written.kind === 'IndexExpr' ? written.indices : NONE;
    if (!identifier) return;
    this.instantiations.push({ identifier, typeParameters, typeArguments, argumentNodes, type });
  }

  /** An untyped expression takes its final type from the place that it goes to. */
  settle(node: ast.Expr, operand: Operand, target: Type): void {
    const settled = settledOperand(operand, target);
    if (settled === operand) return;
    this.operands.set(node, settled);
    if (node.kind === 'ParenExpr') this.settle(node.operand, operand, target);
  }

  flow(kind: FlowKind, { node, index, operand }: ListedValue, to: Type): void {
    if (index === 0) this.settle(node, operand, to);
    this.flows.push({ kind, node, index, from: settledOperand(operand, to).type, to });
  }
}
