/** Which methods a method calls on its own receiver, itself or through code that it hands it to. */
import type * as ast from '../syntax/ast.ts';
import { unparen, walk } from '../syntax/walk.ts';
import { isInterface, isMethod, lookup, typeSet, withoutPointer } from '../types/index.ts';
import type {
  BodyFacts,
  Checker,
  Field,
  Flow,
  Func,
  Selection,
  Type,
  Variable,
} from '../types/index.ts';
import type { SourcePackage } from '../workspace/model.ts';
import { cached } from './cached.ts';
import { printedMethods } from './printing.ts';
import type { Site } from './sites.ts';
import {
  assignedPairs,
  bodyOf,
  calleeOf,
  isVariadicParameter,
  parameterIndex,
  parameterOf,
  RECEIVER,
  variableOf,
} from './statements.ts';

export interface SelfCall {
  /** The method reached, and the embedded fields from the first receiver to its own. */
  readonly selection: Selection<Func>;
  /** The call or the hand-over, in the first method's body. */
  readonly site: Site;
  /** The function or method called there, unless it is the one reached. */
  readonly via?: Func | undefined;
  /** The receiver is kept as this interface, by code that may make the call later. */
  readonly keptAs?: Type | undefined;
}

/** A value that is the receiver, or an embedded part of it. */
interface Self {
  readonly type: Type;
  readonly path: readonly Field[];
}

const MAX_CALL_DEPTH = 12;

export class SelfCalls {
  private readonly checker: Checker;
  private readonly known = new Map<Func, Map<number, Map<Type, readonly SelfCall[]>>>();
  private depth = 0;

  constructor(checker: Checker) {
    this.checker = checker;
  }

  ofMethod(method: Func): readonly SelfCall[] {
    return method.owner ? this.of(method, RECEIVER, method.owner) : [];
  }

  /** The calls on parameter `index` of `func`, when that holds a `type`. */
  of(func: Func, index: number, type: Type): readonly SelfCall[] {
    const key = type.kind === 'named' ? type.origin : type;
    const byType = cached(
      cached(this.known, func.origin, () => new Map()),
      index,
      () => new Map(),
    );
    if (!byType.has(key)) {
      if (this.depth >= MAX_CALL_DEPTH || !bodyOf(func)) return [];
      byType.set(key, []);
      this.depth++;
      const facts = this.checker.facts(func.origin);
      const variable = parameterOf(facts, index);
      if (variable) byType.set(key, new Search(this, facts, variable, key).run());
      this.depth--;
    }
    return byType.get(key)!;
  }
}

class Search {
  private readonly found = new Map<string, SelfCall>();
  private readonly aliases = new Map<Variable, Self>();
  /** Uses that are accounted for, so that the receiver is not also taken to be kept there. */
  private readonly followed = new Set<ast.Expr>();
  private readonly calls: SelfCalls;
  private readonly facts: BodyFacts;

  constructor(calls: SelfCalls, facts: BodyFacts, variable: Variable, type: Type) {
    this.calls = calls;
    this.facts = facts;
    this.aliases.set(variable, { type, path: [] });
  }

  run(): SelfCall[] {
    walk(this.facts.node, (node) => {
      if (node.kind === 'SelectorExpr') this.visitSelector(node);
      else if (node.kind === 'CallExpr') this.visitArguments(node);
      else if (node.kind === 'TypeSwitchStmt') this.visitTypeSwitch(node);
      else this.visitAssignment(node);
    });
    for (const flow of this.facts.flows) this.visitFlow(flow);
    return [...this.found.values()];
  }

  private selfOf(expression: ast.Expr): Self | undefined {
    const node = unparen(expression);
    switch (node.kind) {
      case 'Identifier': {
        const variable = variableOf(this.facts, node);
        return variable && this.aliases.get(variable);
      }
      case 'UnaryExpr':
        return node.operator === '&' ? this.selfOf(node.operand) : undefined;
      case 'StarExpr':
      case 'TypeAssertion':
        return this.selfOf(node.operand);
      case 'CallExpr': {
        const converts =
          node.args.length === 1 &&
          this.facts.isType(node.callee) &&
          isInterface(this.facts.typeOf(node.callee));
        return converts ? this.selfOf(node.args[0]!) : undefined;
      }
      case 'SelectorExpr': {
        const found = this.select(node.operand, node.name.name);
        if (
          found?.member.kind !== 'field' ||
          !found.member.isEmbedded ||
          isInterface(found.member.type)
        )
          return undefined;
        return { type: withoutPointer(found.member.type), path: [...found.path, found.member] };
      }
      default:
        return undefined;
    }
  }

  private select(operand: ast.Expr, name: string): Selection | undefined {
    const self = this.selfOf(operand);
    return self && selectOn(self, name, this.facts.package);
  }

  private add(call: SelfCall): void {
    const { path, member } = call.selection;
    const key = [...path, member].map(({ name }) => name).join('.');
    const earlier = this.found.get(key);
    if (!earlier || (earlier.keptAs && !call.keptAs)) this.found.set(key, call);
  }

  private addInner(
    inner: readonly SelfCall[],
    path: readonly Field[],
    node: ast.Span,
    via: Func,
    keptAs?: Type,
  ): void {
    for (const call of inner) {
      const selection = { ...call.selection, path: [...path, ...call.selection.path] };
      this.add({ selection, site: this.siteOf(node), via, keptAs: keptAs ?? call.keptAs });
    }
  }

  private siteOf(node: ast.Span): Site {
    return { file: this.facts.file, offset: node.start };
  }

  private reach(
    selection: Selection | undefined,
    node: ast.Span,
    more: Pick<SelfCall, 'via' | 'keptAs'> = {},
    isCounted = true,
  ): void {
    if (!selection || !isMethod(selection) || selection.member.isAbstract) return;
    const { member, path } = selection;
    if (isCounted) this.add({ selection, site: this.siteOf(node), ...more });
    if (!more.keptAs) this.addInner(this.calls.ofMethod(member), path, node, more.via ?? member);
  }

  private visitSelector(node: ast.SelectorExpr): void {
    const selection = this.select(node.operand, node.name.name);
    if (selection) this.reach(selection, node.name, {}, !this.isSuperCall(node, selection));
  }

  /** `b.Inner.M()` where `b.M()` is another method: inheritance would not divert that either. */
  private isSuperCall(node: ast.SelectorExpr, { member }: Selection): boolean {
    let root = unparen(node.operand);
    while (root.kind === 'SelectorExpr') root = unparen(root.operand);
    return this.select(root, member.name)?.member.origin !== member.origin;
  }

  private visitArguments(call: ast.CallExpr): void {
    if (this.facts.isType(call.callee)) return void this.followed.add(call.args[0]!);
    for (const [position, argument] of call.args.entries()) {
      const self = this.selfOf(argument);
      const callee = self && calleeOf(this.facts, call);
      if (!self || !callee) continue;
      const index = parameterIndex(this.facts, call, position);
      if (index === RECEIVER) {
        this.reach(selectOn(self, callee.name, callee.package), argument);
      } else if (isVariadicParameter(callee, index)) {
        const printed = printedMethods(this.facts, call, callee, position).map((name) =>
          selectOn(self, name, undefined),
        );
        this.reach(printed.find(Boolean), argument, { via: callee });
        continue;
      } else if (bodyOf(callee)) {
        this.addInner(this.calls.of(callee, index, self.type), self.path, argument, callee);
      } else continue;
      this.followed.add(argument);
    }
  }

  private visitTypeSwitch({ operand, clauses }: ast.TypeSwitchStmt): void {
    const self = this.selfOf(operand);
    if (!self) return;
    for (const clause of clauses) {
      const variable = this.facts.clauseVariable(clause);
      if (variable && canHold(variable.type, self.type)) this.aliases.set(variable, self);
    }
  }

  private visitAssignment(node: ast.Node): void {
    const isCommaOk =
      node.kind === 'ShortVarDecl' &&
      node.names.length === 2 &&
      node.values[0]?.kind === 'TypeAssertion' &&
      node.values.length === 1;
    const pairs = isCommaOk ? [[node.names[0]!, node.values[0]!] as const] : assignedPairs(node);
    for (const [target, value] of pairs) {
      const self = this.selfOf(value);
      if (!self) continue;
      const variable = variableOf(this.facts, target);
      if (variable && variable.role !== 'package') {
        if (canHold(variable.type, self.type)) this.aliases.set(variable, self);
        this.followed.add(value);
      }
      // `b.self = b` is the default of late binding by hand: the outer type sets the field again.
      const isOwnField = target.kind === 'SelectorExpr' && this.selfOf(target.operand);
      if (isOwnField || (target.kind === 'Identifier' && target.name === '_'))
        this.followed.add(value);
    }
  }

  /** The receiver goes, as an interface, where it cannot be followed. */
  private visitFlow({ node, to, kind }: Flow): void {
    if (kind === 'return' || !isInterface(to) || this.followed.has(node)) return;
    const self = this.selfOf(node);
    if (!self) return;
    for (const { name, package: home } of typeSet(to).methods) {
      this.reach(selectOn(self, name, home), node, { keptAs: to });
    }
  }
}

function selectOn(
  self: Self,
  name: string,
  from: SourcePackage | undefined,
): Selection | undefined {
  const found = lookup(self.type, name, from);
  return found.kind === 'found' ? { ...found, path: [...self.path, ...found.path] } : undefined;
}

/** False where an assertion or a case names what the receiver is not. */
function canHold(holder: Type, type: Type): boolean {
  if (isInterface(holder) || holder.kind === 'type-parameter') {
    return typeSet(holder).methods.every(
      ({ name, package: home }) => lookup(type, name, home).kind === 'found',
    );
  }
  const base = withoutPointer(holder);
  return base.kind === 'named' && type.kind === 'named' && base.origin === type.origin;
}
