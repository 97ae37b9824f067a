/**
 * Where wrappers travel inside interface values. Order and calling context are ignored, a
 * container stands for its elements, and a call that cannot be followed may reach any function
 * of its signature. So "reaches" means that a route exists, not that a run takes it.
 */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import {
  errorType,
  isInterface,
  typeSet,
  typeString,
  underlying,
  withoutPointer,
} from '../types/index.ts';
import type { BodyFacts, Declared, Func, Named, Signature, Type } from '../types/index.ts';
import type { SourceFile } from '../workspace/model.ts';
import { cached } from './cached.ts';
import type { Hooks } from './rule.ts';
import { assignedPairs, calleeOf, contains, parameterIndex } from './statements.ts';

/** A wrapper type itself, or a variable, field, parameter or result that may hold one. */
export type Holder = Named | string;

export class WrapperFlow {
  private readonly edges = new Map<Holder, Set<string>>();
  private readonly fileNumbers = new Map<SourceFile | undefined, number>();
  private readonly isWrapper: (type: Named) => boolean;
  /** The function literals of the body that is being visited, outermost first. */
  private literals: ast.FunctionLit[] = [];

  constructor(isWrapper: (type: Named) => boolean) {
    this.isWrapper = isWrapper;
  }

  readonly nodes: NonNullable<Hooks['nodes']> = {
    FunctionDecl: (node, facts) => {
      this.literals = [];
      if (facts.func) this.visitFunction(node.signature, facts.func.signature, facts, facts.func);
    },
    FunctionLit: (node, facts) => {
      this.literals.push(node);
      const signature = facts.typeOf(node);
      if (signature.kind === 'signature') this.visitFunction(node.signature, signature, facts);
    },
    Assignment: (node, facts) => this.visitAssignment(node, node.targets, facts),
    ShortVarDecl: (node, facts) => this.visitAssignment(node, node.names, facts),
    ValueSpec: (node, facts) => this.visitAssignment(node, node.names, facts),
    SendStmt: ({ channel, value }, facts) => this.assign(value, channel, facts),
    RangeStmt: ({ operand, key, value = key }, facts) =>
      value && this.assign(operand, value, facts),
    ReturnStmt: (node, facts) => this.visitReturn(node, facts),
    CallExpr: (node, facts) => this.visitCall(node, facts),
    CompositeLit: (node, facts) => this.visitLiteral(node, facts),
  };

  reachedBy(wrapper: Named): Set<Holder> {
    const reached = new Set<Holder>([wrapper]);
    for (const holder of reached)
      for (const next of this.edges.get(holder) ?? []) reached.add(next);
    return reached;
  }

  /** Where the value of an expression, or its `index`th result, comes from. */
  sourcesOf(expression: ast.Expr, facts: BodyFacts, index = 0): Holder[] {
    const node = unparen(expression);
    const whole = facts.typeOf(node);
    const type = whole.kind === 'tuple' ? whole.types[index] : whole;
    const base = type && withoutPointer(type);
    if (base?.kind === 'named' && this.isWrapper(base.origin)) return [base.origin];
    if (!type || !carriesInterfaces(type)) return [];
    switch (node.kind) {
      case 'Identifier':
      case 'SelectorExpr': {
        const entity = facts.entityOf(node.kind === 'Identifier' ? node : node.name);
        return entity ? [this.holderOf(entity)] : [];
      }
      case 'CallExpr': {
        const callee = calleeOf(facts, node);
        if (callee)
          return [
            callee.isAbstract ? `${callee.name}>${index}` : `${this.holderOf(callee)}>${index}`,
          ];
        const passesOn =
          facts.signatureOf(node) === undefined &&
          node.args.length > 0 &&
          !facts.isType(node.args[0]!);
        return passesOn ? node.args.flatMap((argument) => this.sourcesOf(argument, facts)) : [];
      }
      case 'CompositeLit':
        return node.elements.flatMap((each) =>
          this.sourcesOf(each.kind === 'KeyedElement' ? each.value : each, facts),
        );
      default:
        return 'operand' in node && index === 0 ? this.sourcesOf(node.operand, facts) : [];
    }
  }

  private holderOf({ file, identifier }: Declared): string {
    return `${cached(this.fileNumbers, file, () => this.fileNumbers.size)}:${identifier?.start}`;
  }

  private link(sources: readonly Holder[], target: Holder): void {
    if (typeof target !== 'string') return;
    for (const source of sources) cached(this.edges, source, () => new Set()).add(target);
  }

  private assign(value: ast.Expr, target: ast.Expr, facts: BodyFacts, index = 0): void {
    const sources = this.sourcesOf(value, facts, index);
    if (sources.length === 0) return;
    const entity = target.kind === 'Identifier' ? facts.entityOf(target) : undefined;
    if (entity?.kind === 'variable') {
      if (carriesInterfaces(entity.type)) this.link(sources, this.holderOf(entity));
    } else {
      for (const holder of this.sourcesOf(target, facts)) this.link(sources, holder);
    }
  }

  private visitAssignment(
    node: ast.Assignment | ast.ShortVarDecl | ast.ValueSpec,
    targets: readonly ast.Expr[],
    facts: BodyFacts,
  ): void {
    const [only] = node.values;
    if (only && targets.length > node.values.length) {
      for (const [index, target] of targets.entries()) this.assign(only, target, facts, index);
    }
    for (const [target, value] of assignedPairs(node)) this.assign(value, target, facts);
  }

  private visitFunction(
    node: ast.FunctionType,
    signature: Signature,
    facts: BodyFacts,
    func?: Func,
  ): void {
    for (const [index, name] of node.parameters.flatMap(({ names }) => names).entries()) {
      const type = signature.parameters[index]?.type;
      const variable = type && carriesInterfaces(type) && facts.entityOf(name);
      if (!variable) continue;
      const sources = isTelling(type) ? [unfollowedParameter(signature, index)] : [];
      if (func) sources.push(`${this.holderOf(func)}<${index}`);
      this.link(sources, this.holderOf(variable));
    }
    for (const [index, { type }] of signature.results.entries()) {
      if (func?.isMethod && isTelling(type))
        this.link([`${this.holderOf(func)}>${index}`], `${func.name}>${index}`);
    }
  }

  private visitReturn(node: ast.ReturnStmt, facts: BodyFacts): void {
    const { func } = facts;
    if (!func || this.literals.some((literal) => contains(literal, node))) return;
    for (const [index, { type }] of func.signature.results.entries()) {
      const isSpread = node.results.length === 1;
      const value = node.results[isSpread ? 0 : index];
      if (!value || !carriesInterfaces(type)) continue;
      this.link(
        this.sourcesOf(value, facts, isSpread ? index : 0),
        `${this.holderOf(func)}>${index}`,
      );
    }
  }

  private visitCall(call: ast.CallExpr, facts: BodyFacts): void {
    const signature = facts.signatureOf(call);
    if (!signature) return;
    for (const [position, argument] of call.args.entries()) {
      const type = signature.parameters[Math.min(position, signature.parameters.length - 1)]?.type;
      const sources = type && carriesInterfaces(type) ? this.sourcesOf(argument, facts) : [];
      if (!type || sources.length === 0) continue;
      const callee = calleeOf(facts, call);
      if (callee?.package?.origin === 'project' && !callee.isAbstract) {
        const index = Math.min(
          parameterIndex(facts, call, position),
          callee.signature.parameters.length - 1,
        );
        // Every value ends up in some `any`, so those are followed within a package only.
        if (!isAny(type) || callee.package === facts.package)
          this.link(sources, `${this.holderOf(callee)}<${index}`);
      } else if (isTelling(type) && (!callee || callee.isMethod)) {
        this.link(sources, unfollowedParameter(signature, position));
      }
    }
  }

  private visitLiteral(node: ast.CompositeLit, facts: BodyFacts): void {
    const struct = underlying(withoutPointer(facts.typeOf(node)));
    if (struct.kind !== 'struct') return;
    for (const [index, element] of node.elements.entries()) {
      const isKeyed = element.kind === 'KeyedElement';
      const field = isKeyed
        ? element.key.kind === 'Identifier' && facts.entityOf(element.key)
        : struct.fields[index];
      if (field && field.kind === 'field' && carriesInterfaces(field.type)) {
        this.link(this.sourcesOf(isKeyed ? element.value : element, facts), this.holderOf(field));
      }
    }
  }
}

function carriesInterfaces(type: Type): boolean {
  const base = underlying(type);
  return base.kind === 'interface' || ('element' in base && isInterface(base.element));
}

function isAny(type: Type): boolean {
  const base = underlying(type);
  return typeSet('element' in base ? base.element : type).methods.length === 0;
}

/** `any` and `error` are too common for a shared signature to say that two functions meet. */
function isTelling(type: Type): boolean {
  return type !== errorType && isInterface(type) && !isAny(type);
}

const signatureKeys = new WeakMap<Signature, string>();

function unfollowedParameter(signature: Signature, index: number): string {
  const key = cached(signatureKeys, signature, () =>
    [signature.parameters, signature.results]
      .map((list) => list.map(({ type }) => typeString(type)).join())
      .join('>'),
  );
  return `${key}<${index}`;
}
