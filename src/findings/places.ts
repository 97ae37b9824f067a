/** Which variable's own storage an expression names: a pointer, slice or map on the way ends it. */
import type * as ast from '../syntax/ast.ts';
import { unparen } from '../syntax/walk.ts';
import { isMethod, underlying } from '../types/index.ts';
import type { BodyFacts, Func, Selection, Variable } from '../types/index.ts';
import { variableOf } from './statements.ts';
import { fieldNames } from './words.ts';

/** Field names from the variable inwards, with `[]` for any element of an array. */
export type Path = readonly string[];

export interface Place {
  readonly root: Variable;
  readonly path: Path;
}

export function isPrefix(prefix: Path, path: Path): boolean {
  return prefix.every((name, index) => path[index] === name);
}

export function overlaps(a: Path, b: Path): boolean {
  return isPrefix(a, b) || isPrefix(b, a);
}

export class Places {
  readonly facts: BodyFacts;
  /** Pointers and slices whose target is known. */
  readonly pointers = new Map<Variable, Place>();

  constructor(facts: BodyFacts) {
    this.facts = facts;
  }

  placeOf(expression: ast.Expr): Place | undefined {
    const node = unparen(expression);
    switch (node.kind) {
      case 'Identifier': {
        const root = variableOf(this.facts, node);
        return root && !this.pointers.has(root) ? { root, path: [] } : undefined;
      }
      case 'StarExpr':
        return this.targetOf(node.operand);
      case 'SelectorExpr': {
        const found = this.facts.selectorOf(node)?.lookup;
        if (found?.kind !== 'found' || found.member.kind !== 'field') return undefined;
        return extended(this.holderOf(node.operand, found), [found.member.name]);
      }
      case 'IndexExpr':
        return extended(this.elementsOf(node.operand), ['[]']);
      default:
        return undefined;
    }
  }

  /** The place that a pointer, or a slice of an array, refers to. */
  targetOf(expression: ast.Expr): Place | undefined {
    const node = unparen(expression);
    if (node.kind === 'UnaryExpr')
      return node.operator === '&' ? this.placeOf(node.operand) : undefined;
    if (node.kind === 'SliceExpr') return this.elementsOf(node.operand);
    if (node.kind === 'CallExpr') {
      return node.args.length === 1 && this.facts.isType(node.callee)
        ? this.targetOf(node.args[0]!)
        : undefined;
    }
    const variable = variableOf(this.facts, node);
    return variable && this.pointers.get(variable);
  }

  /** The struct, perhaps an embedded one, that declares what is selected on `operand`. */
  holderOf(operand: ast.Expr, { path }: Selection): Place | undefined {
    if (path.some(({ type }) => type.kind === 'pointer')) return undefined;
    const isPointer = underlying(this.facts.typeOf(operand)).kind === 'pointer';
    return extended(isPointer ? this.targetOf(operand) : this.placeOf(operand), fieldNames(path));
  }

  private elementsOf(operand: ast.Expr): Place | undefined {
    const isArray = underlying(this.facts.typeOf(operand)).kind === 'array';
    return isArray ? this.placeOf(operand) : this.targetOf(operand);
  }
}

function extended(place: Place | undefined, path: Path): Place | undefined {
  return place && { root: place.root, path: [...place.path, ...path] };
}

/** For a call of a pointer method: the place whose address it gets, written with `&` or not. */
export function addressedReceiver(
  places: Places,
  call: ast.CallExpr,
): { place: Place; method: Func; name: ast.Identifier } | undefined {
  const callee = unparen(call.callee);
  const selector = callee.kind === 'SelectorExpr' ? places.facts.selectorOf(callee) : undefined;
  const found = selector?.lookup;
  if (!selector || found?.kind !== 'found' || !isMethod(found) || !found.member.hasPointerReceiver)
    return undefined;
  const operand = selector.isMethodExpression ? call.args[0] : selector.node.operand;
  const place = operand && places.holderOf(operand, found);
  return place && { place, method: found.member, name: selector.node.name };
}
