/** Evaluates a call, and works out which function it enters. */
import type * as ast from '../../syntax/ast.ts';
import {
  coreType,
  invalidType,
  isInterface,
  typeString,
  type Signature,
  type Type,
} from '../../types/index.ts';
import { elementOf, hasType } from '../memory/shapes.ts';
import {
  boxed,
  MAYBE_MISSING,
  NIL,
  NON_NIL,
  optionsOf,
  UNKNOWN,
  withoutNil,
  type Bound,
  type Boxed,
  type Obj,
  type Value,
} from '../memory/values.ts';
import type { Dispatch } from '../step.ts';
import { evaluateConversion, prepareBuiltin } from './builtins.ts';
import { refine } from './conditions.ts';
import { evaluate, evaluateInto, isPlainRead, reread } from './expressions.ts';
import { invoke, invokeUnknown, runUnseen } from './invoke.ts';
import type { Machine } from './machine.ts';
import {
  bind,
  bindNow,
  calleeName,
  functionValue,
  hopTo,
  nilCall,
  nilInterface,
  staticHop,
  typeArgumentsOf,
} from './methods.ts';
import { mayPanic } from './panics.ts';
import { addressOf, cursorAt } from './places.ts';
import { childKey, type Site } from './records.ts';
import { soleImplementation } from './sealed.ts';
import { sliceFrom } from './slices.ts';

/** A call whose operands are evaluated. */
export interface Call {
  readonly site: Site;
  readonly dispatch: Dispatch;
  readonly callee: Value;
  readonly args: readonly Value[];
  readonly staticType?: Type;
  /** Why the callee could not be resolved. */
  readonly reason?: string;
  /** The expression that yields the receiver, where a pin can be noted. */
  readonly operand?: ast.Expr;
  readonly pinned?: string;
  readonly alternative?: true;
  /** For a deferred call: holds the panic that it may recover. */
  readonly recovers?: Obj;
  readonly spawned?: boolean;
  /** The function that the user asked for: it is read, however it is treated elsewhere. */
  readonly isEntry?: boolean;
}

/** An embedded interface that holds its own embedder would be looked into for ever. */
const MAX_HOPS = 32;

export function evaluateCall(m: Machine, node: ast.CallExpr): Value {
  if (m.frame.facts.isType(node.callee)) return evaluateConversion(m, node);
  const builtin = builtinName(m, node);
  return builtin ? prepareBuiltin(m, builtin, node)() : perform(m, prepareCall(m, node, false));
}

function builtinName(m: Machine, node: ast.CallExpr): string | undefined {
  const callee = calleeName(m, node.callee);
  const name = callee.kind === 'SelectorExpr' ? callee.name : callee;
  const entity = name.kind === 'Identifier' ? m.frame.facts.entityOf(name) : undefined;
  return entity?.kind === 'builtin' ? entity.name : undefined;
}

/** `isLater`: for `defer` or `go`. */
export function prepareCall(m: Machine, node: ast.CallExpr, isLater: boolean): Call {
  const { facts } = m.frame;
  const callee = calleeName(m, node.callee);
  const site = m.siteOf(node, (callee.kind === 'SelectorExpr' ? callee.name : callee).start);
  const builtin = isLater ? builtinName(m, node) : undefined;
  if (builtin) {
    // `defer recover()` is not called by a deferred function, so it recovers nothing.
    const run = builtin === 'recover' ? (): Value => NIL : prepareBuiltin(m, builtin, node);
    return { site, dispatch: 'function', callee: { kind: 'native', run, holds: [] }, args: [] };
  }

  const fact = callee.kind === 'SelectorExpr' ? facts.selectorOf(callee) : undefined;
  const isField = fact?.lookup.kind === 'found' && fact.lookup.member.kind === 'field';
  if (fact && !isField && !fact.isMethodExpression) {
    const operandNode = fact.node.operand;
    let operand = cursorAt(m, operandNode, true);
    const { calls } = m;
    const args = evaluateArguments(m, node);
    if (m.calls !== calls && !operand.isAddress) {
      operand = { ...operand, value: reread(m, operandNode, operand.value) };
    }
    const dispatch = fact.receiver.kind === 'type-parameter' ? 'generic' : 'static';
    const staticType = fact.receiver;
    const call: Call = { site, dispatch, callee: UNKNOWN, args, staticType };
    const hop = staticHop(m, callee);
    if (!hop) {
      m.state.lose(boxed(operand.type, operand.value));
      return { ...call, reason: whyUnresolved(m, callee) };
    }
    const typeArguments = typeArgumentsOf(m, node.callee);
    const method = (isLater ? bindNow : bind)(m, call, operand, hop, typeArguments);
    // Spelled out, since a spread that adds a field is many times slower.
    const pinnable = isLater ? undefined : operandNode;
    return { site, dispatch, callee: method ?? UNKNOWN, args, staticType, operand: pinnable };
  }

  const name = callee.kind === 'SelectorExpr' ? callee.name : callee;
  const entity = name.kind === 'Identifier' ? facts.entityOf(name) : undefined;
  const isNamed = entity?.kind === 'function';
  let value = isNamed ? functionValue(m, node.callee) : evaluate(m, callee);
  const { calls } = m;
  const args = evaluateArguments(m, node);
  if (m.calls !== calls && !isNamed) value = reread(m, callee, value);
  if (fact?.isMethodExpression) {
    const dispatch = fact.receiver.kind === 'type-parameter' ? 'generic' : 'static';
    return { site, dispatch, callee: value, args, staticType: fact.receiver };
  }
  if (isNamed || callee.kind === 'FunctionLit')
    return { site, dispatch: 'function', callee: value, args };
  const staticType = facts.typeOf(callee);
  if (staticType.kind !== 'unknown')
    return { site, dispatch: 'value', callee: value, args, staticType };
  const dispatch = entity ? 'value' : 'function';
  return { site, dispatch, callee: value, args, reason: whyUnresolved(m, callee) };
}

function whyUnresolved(m: Machine, callee: ast.Expr): string {
  const { facts } = m.frame;
  const fact = callee.kind === 'SelectorExpr' ? facts.selectorOf(callee) : undefined;
  if (fact?.lookup.kind === 'ambiguous')
    return 'The selector is ambiguous, so this does not compile.';
  if (fact?.lookup.kind === 'missing') return 'There is no such method, so this does not compile.';
  const blocker = fact?.lookup.kind === 'unknown' ? fact.lookup.blockers[0]?.type : undefined;
  const type = blocker ?? facts.typeOf(callee);
  return type.kind === 'unknown' ? type.reason : 'The name could not be resolved.';
}

function evaluateArguments(m: Machine, node: ast.CallExpr): Value[] {
  const written = m.frame.facts.signatureOf(node);
  const signature = written && (m.resolve(written) as Signature);
  const only = node.args.length === 1 ? m.typeOf(node.args[0]!) : undefined;
  const count = only?.kind === 'tuple' ? only.types.length : node.args.length;
  if (!signature) return evaluateInto(m, node.args, count, () => invalidType);
  const { parameters } = signature;
  if (!signature.isVariadic || node.hasSpread) {
    return evaluateInto(m, node.args, count, (index) => parameters[index]?.type);
  }
  const last = parameters.length - 1;
  const element = elementOf(parameters[last]!.type);
  const values = evaluateInto(m, node.args, count, (at) =>
    at < last ? parameters[at]!.type : element,
  );
  const rest = values.splice(last);
  return [...values, rest.length > 0 ? sliceFrom(m, element, node, rest) : NIL];
}

export function perform(m: Machine, prepared: Call): Value {
  if (!m.alive) return UNKNOWN;
  m.calls++;
  return eachTarget(m, prepared, prepared.callee, (callee, call) => {
    switch (callee.kind) {
      case 'function':
      case 'closure':
        return invoke(m, call, callee);
      case 'bound':
        return callMethod(m, call, callee);
      case 'method-expression': {
        const { hop, typeArguments } = callee;
        const [value = UNKNOWN, ...args] = call.args;
        const rest = { ...call, args };
        const method = bind(
          m,
          rest,
          { value, isAddress: false, type: hop.type },
          hop,
          typeArguments,
        );
        return method ? callMethod(m, rest, method) : UNKNOWN;
      }
      case 'native':
        return callee.run(call.args);
      case 'nil':
        nilCall(m, call, undefined, 'nil-function', []);
        return UNKNOWN;
      default:
        return invokeUnknown(m, call, undefined);
    }
  });
}

/** Follows each thing that a callee or a receiver may be. */
function eachTarget(
  m: Machine,
  call: Call,
  value: Value,
  run: (option: Value, call: Call) => Value,
): Value {
  // If the key is missing the call panics, so what follows it is no longer certain.
  if (value === MAYBE_MISSING && m.flows === 1 && !m.frame.isExternal) m.flows++;
  // Under a condition, nil is most likely what that condition rules out, as after `if err != nil`.
  const isGuarded = value.kind === 'choice' && (m.flows > 1 || m.frame.isExternal);
  if (isGuarded && value.options.includes(NIL)) mayPanic(m);
  const options = optionsOf(isGuarded ? withoutNil(value) : value);
  const each: Call = options.length > 1 ? { ...call, alternative: true } : call;
  return m.eachOf(
    options,
    (option) => run(option, each),
    (option) => {
      const held =
        option.kind === 'interface' ? typeString(option.type, call.site.facts.package) : '';
      const what =
        option === NIL ? 'if it is nil' : held ? `if it holds ${held}` : 'one of several functions';
      return [call.site.node, what];
    },
  );
}

function callMethod(m: Machine, call: Call, method: Bound): Value {
  if (!method.func.isAbstract) return invoke(m, call, method);
  const dispatch = call.dispatch === 'static' ? 'interface' : call.dispatch;
  return eachTarget(m, { ...call, dispatch }, method.receiver, (option, dynamic) => {
    if (option === NIL) {
      nilInterface(m, dynamic, method);
      return UNKNOWN;
    }
    const pin = option.kind === 'unknown' ? pinFor(m, call, method) : undefined;
    const receiver = pin?.value ?? option;
    if (receiver.kind === 'interface' && method.hops.length <= MAX_HOPS) {
      const pinned = pin?.pin ?? m.pinned.get(receiver)?.pin ?? call.pinned;
      return callHeld(m, pinned === undefined ? dynamic : { ...dynamic, pinned }, method, receiver);
    }
    const sole = soleImplementation(m.session.checker, interfaceOf(method));
    if (!sole || receiver.kind !== 'unknown') return invokeUnknown(m, dynamic, method);
    const site = { ...call.site, because: 'No other type in sight implements this interface' };
    return m.eachOf([true, false], (isThat) =>
      isThat
        ? callHeld(m, { ...dynamic, site }, method, boxed(sole, NON_NIL))
        : runUnseen(m, call.args),
    );
  });
}

function callHeld(m: Machine, call: Call, method: Bound, receiver: Boxed): Value {
  const hop = hopTo(receiver.type, method.func);
  if (!hop) {
    const reason = `What ${typeString(receiver.type)} has as ${method.func.name} could not be resolved.`;
    return invokeUnknown(m, { ...call, reason }, method);
  }
  const operand = { value: receiver.value, isAddress: false, type: receiver.type };
  const found = bind(m, call, operand, hop, [], { ...method, receiver });
  return found ? callMethod(m, call, found) : UNKNOWN;
}

/** Calls a method of an interface's value on behalf of modelled code. */
export function callNamed(
  m: Machine,
  site: Site,
  receiver: Value,
  method: Bound['func'],
  args: readonly Value[],
): Value {
  const type = method.owner ?? invalidType;
  const hops = [
    { type, selection: { kind: 'found', member: method, path: [], indirect: false } as const },
  ];
  const callee: Bound = {
    kind: 'bound',
    func: method,
    typeArguments: [],
    receiver,
    hops,
    subject: undefined,
  };
  return perform(m, { site, dispatch: 'interface', callee, args, staticType: type });
}

/** The interface, or the type parameter, that a method is called through. */
export function interfaceOf({ hops }: Bound): Type {
  const { type, selection } = hops.at(-1)!;
  return selection.path.at(-1)?.type ?? type;
}

function pinFor(m: Machine, call: Call, method: Bound): { value: Boxed; pin: string } | undefined {
  const { pins, checker } = m.session;
  if (pins.size === 0) return undefined;
  const known = m.pinned.get(method.receiver);
  if (known) return known;
  const { site, operand } = call;
  const key = childKey(m.record, site, m.record.children.length);
  const iface = interfaceOf(method);
  const fits = (type: Type | undefined): boolean =>
    type !== undefined &&
    hasType(type, iface.kind === 'type-parameter' ? iface.constraint : iface) !== false;
  const position = checker.workspace.position(site.facts.file, site.offset);
  const pin = [key, position].find((each) => fits(pins.get(each)));
  if (pin === undefined) return undefined;

  const type = pins.get(pin)!;
  const pinned = { value: boxed(type, someValue(m, type, site.node)), pin };
  m.pinned.set(pinned.value, pinned);
  // The pin is about the value, so it holds for later calls on it too.
  if (method.receiver.kind === 'unknown' && method.receiver.isUnique) {
    m.pinned.set(method.receiver, pinned);
  } else if (
    operand &&
    method.hops.length === 1 &&
    isInterface(method.hops[0]!.type) &&
    isPlainRead(operand)
  ) {
    const address = m.frame.facts.isAddressable(operand) ? addressOf(m, operand) : UNKNOWN;
    if (operand.kind === 'Identifier') refine(m, operand, () => pinned.value);
    else if (address.kind === 'pointer' && !address.obj.initial)
      m.state.store(address, pinned.value);
  }
  return pinned;
}

/** Any value of the type, as a caller that is not traced would supply it. */
export function someValue(m: Machine, type: Type, site: object): Value {
  const shape = coreType(type);
  if (shape.kind !== 'pointer') return { kind: 'unknown', isUnique: true };
  const address = m.allocate(shape.element, site, UNKNOWN);
  m.state.lose(address);
  return address;
}
