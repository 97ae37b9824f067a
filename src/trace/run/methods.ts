/** From a selector to a function and its receiver. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import {
  coreType,
  isInterface,
  lookup,
  typeString,
  type Func,
  type Selection,
  type Type,
} from '../../types/index.ts';
import {
  isNil,
  NIL,
  UNKNOWN,
  withoutNil,
  type Bound,
  type Hop,
  type Value,
} from '../memory/values.ts';
import type { Panic } from '../step.ts';
import type { Call } from './calls.ts';
import { openRecord } from './invoke.ts';
import type { Machine } from './machine.ts';
import { mayPanic, NIL_DEREFERENCE, panic } from './panics.ts';
import {
  cursorAt,
  extended,
  follow,
  pointee,
  valueAt,
  wholeOf,
  withOuter,
  type Cursor,
} from './places.ts';

/** A callee without its parentheses and type arguments. */
export function calleeName(m: Machine, callee: ast.Expr): ast.Expr {
  const node = unparen(callee);
  const isInstance = node.kind === 'IndexExpr' && m.frame.facts.instantiationOf(node);
  return isInstance ? unparen(node.operand) : node;
}

export function typeArgumentsOf(m: Machine, callee: ast.Expr): Type[] {
  return m.frame.facts.instantiationOf(callee)?.typeArguments.map((type) => m.resolve(type)) ?? [];
}

/** The method that a value of this type has under the name of `method`. */
export function hopTo(type: Type, method: Pick<Func, 'name' | 'package'>): Hop | undefined {
  const found = lookup(type, method.name, method.package);
  const isMethod = found.kind === 'found' && found.member.kind === 'function';
  return isMethod ? { type, selection: found as Selection<Func> } : undefined;
}

/** The lookup of a selector that names a method, with the type arguments of this call filled in. */
export function staticHop(m: Machine, node: ast.Expr): Hop | undefined {
  const fact = node.kind === 'SelectorExpr' ? m.frame.facts.selectorOf(node) : undefined;
  if (fact?.lookup.kind !== 'found' || fact.lookup.member.kind !== 'function') return undefined;
  const written = { type: fact.receiver, selection: fact.lookup as Selection<Func> };
  const type = m.resolve(fact.receiver);
  return type === fact.receiver ? written : hopTo(type, fact.lookup.member);
}

/** A function, a method value or a method expression that is not being called. */
export function functionValue(m: Machine, expression: ast.Expr): Value {
  const node = calleeName(m, expression);
  const { facts } = m.frame;
  const typeArguments = typeArgumentsOf(m, expression);
  const fact = node.kind === 'SelectorExpr' ? facts.selectorOf(node) : undefined;
  if (!fact) {
    const name = node.kind === 'SelectorExpr' ? node.name : node;
    const func = name.kind === 'Identifier' ? facts.entityOf(name) : undefined;
    return func?.kind === 'function' ? { kind: 'function', func, typeArguments } : UNKNOWN;
  }
  const hop = staticHop(m, node);
  if (fact.isMethodExpression)
    return hop ? { kind: 'method-expression', hop, typeArguments } : UNKNOWN;
  const operand = cursorAt(m, fact.node.operand, true);
  if (!hop) {
    m.state.lose(operand.value);
    return UNKNOWN;
  }
  const site = m.siteOf(fact.node, fact.node.name.start);
  const call: Call = {
    site,
    dispatch: 'static',
    callee: UNKNOWN,
    args: [],
    staticType: fact.receiver,
  };
  return bindNow(m, call, operand, hop, typeArguments);
}

/** As `bind`, for a call that is made later: a nil interface panics at once all the same. */
export function bindNow(
  m: Machine,
  call: Call,
  operand: Cursor,
  hop: Hop,
  typeArguments: readonly Type[],
): Value {
  const method = bind(m, call, operand, hop, typeArguments);
  if (method?.func.isAbstract && method.receiver === NIL) nilInterface(m, call, method);
  return method ?? UNKNOWN;
}

/**
 * Goes through the embedded fields and takes or follows a pointer, as the method needs. `earlier`
 * is the interface's method that led here. Nothing comes back if that panics.
 */
export function bind(
  m: Machine,
  call: Call,
  operand: Cursor,
  hop: Hop,
  typeArguments: readonly Type[],
  earlier?: Bound,
): Bound | undefined {
  const { member: func, path } = hop.selection;
  const hops = [...(earlier?.hops ?? []), hop];
  const isConcrete = !isInterface(hop.type) && hop.type.kind !== 'type-parameter';
  const carried = earlier?.receiver.kind === 'interface' ? earlier.receiver.outer : undefined;
  const start = carried ?? (isConcrete ? wholeOf(m.state, operand) : undefined);
  const subject = earlier?.subject ?? start;
  const method: Bound = { kind: 'bound', func, typeArguments, receiver: UNKNOWN, hops, subject };
  const failAfter = (passed: number): undefined => {
    const names = hops.flatMap((each) => each.selection.path).map((field) => field.name);
    names.length -= path.length - passed;
    const kind = passed > 0 ? 'nil-embedded-pointer' : 'nil-pointer';
    const isWrapped = earlier !== undefined && path.length === 0;
    nilCall(m, call, method, kind, names, isWrapped ? wrapperMessage(func) : NIL_DEREFERENCE);
    return undefined;
  };

  const end = follow(m, operand, path);
  if (typeof end === 'number') return failAfter(end);
  const target = func.isAbstract ? end : pointee(m.state, end);
  let receiver = target.value;
  if (!func.hasPointerReceiver) {
    const isBroken = target.isAddress && isNil(target.value);
    if (isBroken) return failAfter(path.length);
    if (isBroken === undefined) mayPanic(m);
    receiver = target.isAddress ? m.state.load(withoutNil(target.value)) : target.value;
  } else if (!target.isAddress && coreType(end.type).kind !== 'pointer') {
    // Only code that does not compile asks for the address of a value that has none.
    receiver = m.allocate(target.type, call.site.node, valueAt(m.state, target));
  }
  const outer = start && (path.length > 0 || carried) ? extended(start, path) : undefined;
  return { ...method, receiver: outer ? withOuter(receiver, outer) : receiver };
}

function wrapperMessage({ owner, name }: Func): string {
  if (!owner) return NIL_DEREFERENCE;
  const qualified = `${owner.entity.package?.name === 'main' ? 'main' : owner.entity.package?.importPath}.${owner.name}`;
  return `value method ${qualified}.${name} called using nil *${owner.name} pointer`;
}

export function nilInterface(m: Machine, call: Call, method: Bound): void {
  const names = method.hops.flatMap((hop) => hop.selection.path).map((field) => field.name);
  const kind = names.length > 0 ? 'nil-embedded-interface' : 'nil-interface';
  const dispatch = call.dispatch === 'static' ? 'interface' : call.dispatch;
  nilCall(m, { ...call, dispatch }, method, kind, names);
}

/** Lists a call that panics instead of entering a function. */
export function nilCall(
  m: Machine,
  call: Call,
  method: Bound | undefined,
  kind: Panic['kind'],
  fields: readonly string[],
  message: string = NIL_DEREFERENCE,
): void {
  if (!m.alive) return;
  if (m.flows === 1 || !m.frame.isExternal) {
    const record = openRecord(m, call, m.frame.isExternal);
    const holder = method?.hops.find((hop) => !isInterface(hop.type))?.type;
    const name = holder && typeString(holder, call.site.facts.package).replace(/^\*/, '');
    const subject = fields.length > 0 ? [name, ...fields].join('.') : '';
    record.method = method;
    record.panic = { kind, message, subject, recovered: false };
    m.record.leadsBack = true;
    m.panics.push(record);
  }
  panic(m, call.site, message);
}
