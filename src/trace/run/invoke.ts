/** Enters a function: notes the call, and decides whether its body is followed. */
import {
  errorType,
  isInterface,
  underlying,
  withoutPointer,
  type Func,
} from '../../types/index.ts';
import { join } from '../memory/join.ts';
import { isData, isInProject } from '../memory/shapes.ts';
import {
  forEachPart,
  UNKNOWN,
  type Bound,
  type Closure,
  type Declared,
  type Obj,
  type Value,
} from '../memory/values.ts';
import { isPure, modelOf, treatmentOf } from '../models/index.ts';
import type { Budgets } from '../step.ts';
import { runBody } from './bodies.ts';
import { interfaceOf, type Call } from './calls.ts';
import { StaleRun, type Machine } from './machine.ts';
import { mayPanic, mayPanicSince } from './panics.ts';
import { runRemembered } from './pure-calls.ts';
import { keyOf, type CallRecord } from './records.ts';

export type Callee = Declared | Closure | Bound;

/** A recursion is followed only if it ends within this many open calls, and this many in all. */
const MAX_RECURSION_DEPTH = 8;
const MAX_RECURSIVE_CALLS = 64;
/** Calls open at once, outside code included; it keeps the interpreter's own stack small. */
const MAX_OPEN_CALLS = 160;
/** A run that has to be repeated is given up after this many statements. */
const MAX_WORK_REPEATED = 6000;
/** Values searched for something of the project's. */
const MAX_VALUES_SEARCHED = 300;

export function openRecord(m: Machine, call: Call, external: boolean): CallRecord {
  const record: CallRecord = {
    parent: m.record,
    children: [],
    site: call.site,
    dispatch: call.dispatch,
    state: m.state.copy(),
    lane: m.context.lane,
    condition: m.condition,
    certainty: m.flows === 1 ? 'certain' : 'possible',
    staticType: call.staticType,
    args: call.args,
    pinned: call.pinned,
    alternative: call.alternative,
    deferred: call.recovers !== undefined,
    spawned: call.spawned,
    repeating: m.context.repeating,
    external,
    leadsBack: !external,
  };
  m.record.children.push(record);
  m.budget.steps++;
  return record;
}

export function invoke(m: Machine, call: Call, callee: Callee): Value {
  const isClosure = callee.kind === 'closure';
  const external = isClosure
    ? callee.facts.package.origin !== 'project'
    : !isInProject(callee.func);
  const { steps } = m.budget;
  const caller = m.record;
  const record = openRecord(m, call, external);
  record.callee = callee;
  if (callee.kind === 'bound') {
    record.method = callee;
    record.leadsBack ||= isOnProjectType(callee);
  }

  m.record = record;
  const model = isClosure || call.isEntry ? undefined : modelOf(callee.func);
  const result = model?.(m, inputsOf(record)) ?? enter(m, call, callee);
  m.record = caller;

  const isListed = record.leadsBack || (callee.kind === 'bound' && !isMadeOutside(record));
  if (isListed) caller.leadsBack = true;
  else if (!m.session.all && !call.isEntry) {
    caller.children.pop();
    m.budget.steps = steps;
  }
  return result;
}

/** Outside code makes the call. The body of a range over an outside function is still the project's. */
export function isMadeOutside({ parent, site }: CallRecord): boolean {
  const isBelowOutside =
    parent !== undefined && parent.external && parent.parent?.parent !== undefined;
  return isBelowOutside && (site.written !== undefined || site.facts.package.origin !== 'project');
}

/** An outside method that a type of the project's gets by embedding is as much a callback as its own. */
export function isOnProjectType({ hops }: Bound): boolean {
  return hops.some(({ type }) => {
    const named = withoutPointer(type);
    return named.kind === 'named' && !isInterface(named) && isInProject(named.entity);
  });
}

/** The receiver, if there is one, and the arguments. */
function inputsOf({ callee, args }: CallRecord): readonly Value[] {
  return callee?.kind === 'bound' ? [callee.receiver, ...args] : args;
}

function enter(m: Machine, call: Call, callee: Callee): Value {
  const { record, budget } = m;
  const func = callee.kind === 'closure' ? undefined : callee.func;
  const treatment = func && !call.isEntry ? treatmentOf(func) : 'follow';
  if (treatment === 'inert') return UNKNOWN;
  const declaration = func?.declaration;
  const hasBody = !declaration || (declaration.kind === 'FunctionDecl' && declaration.body);
  const isShut = treatment === 'callbacks' && !reachesProject(m, inputsOf(record));
  if (treatment === 'opaque' || isShut || !hasBody) return skipOutside(m, func!);

  const body = bodyKey(callee);
  const open: CallRecord[] = [];
  let depth = 0;
  for (let each = record.parent; each; each = each.parent, depth++) {
    if (each.callee && bodyKey(each.callee) === body) open.push(each);
  }
  if (budget.recursion?.failed) return skip(m);
  const follow = (): Value => {
    if (depth > MAX_OPEN_CALLS) return cut(m, 'depth');
    const run = (): Value => (record.external ? outside : inside)(m, call, callee);
    return budget.isResumed(() => keyOf(record)) ? budget.afresh(run) : run();
  };
  return open.length > 0 ? recur(m, open, follow) : follow();
}

function bodyKey(callee: Callee): object {
  return callee.kind === 'closure' ? callee.node : callee.func.origin;
}

function inside(m: Machine, call: Call, callee: Callee): Value {
  if (m.races.stale && m.budget.work > MAX_WORK_REPEATED) throw new StaleRun();
  const spent = m.budget.exhausted();
  return spent ? cut(m, spent) : m.budget.inside(m.flows === 1, () => runBody(m, call, callee));
}

function outside(m: Machine, call: Call, callee: Callee): Value {
  const { budget, record } = m;
  const body = bodyKey(callee);
  if (m.session.isQuick && !call.isEntry) return skip(m);
  const canCallBack = m.session.all || call.isEntry || reachesProject(m, [callee, ...call.args]);
  if (canCallBack) {
    const spent = budget.isOutsideSpent() ? 'work' : budget.exhausted();
    if (spent) return cut(m, spent);
  } else if (isFutile(callee, inputsOf(record))) {
    return callee.kind === 'function' && isPure(callee.func) ? UNKNOWN : skip(m);
  } else if (budget.isOutsideSpent() || budget.heavy.has(body) || !budget.hasWorkToSpare()) {
    return skip(m);
  }
  const isOutermost = !isMadeOutside(record);
  const holdsUnknown = isOutermost ? takesUnknown(callee, call.args) : m.context.holdsUnknown;
  // Where nothing is called back, one path before the call and one after stand for all its panics.
  const isWatched = m.context.recovering && !canCallBack;
  const before = isWatched ? m.state.copy() : undefined;
  const flowsOutside = isOutermost ? m.flows : m.context.flowsOutside;
  const { risks } = m;
  const result = budget.outside(canCallBack, () => {
    const recovering = m.context.recovering && !isWatched;
    const run = (): Value =>
      m.withContext({ holdsUnknown, flowsOutside, recovering }, () => runBody(m, call, callee));
    const value = canCallBack ? run() : runRemembered(m, callee, call.args, run);
    if (isOutermost && !canCallBack && budget.isOutsideSpent()) budget.heavy.add(body);
    return value;
  });
  if (before && m.risks > risks) mayPanicSince(m, before);
  return result;
}

/** From unknown data to data: reading the body would tell nothing. */
function isFutile(callee: Callee, inputs: readonly Value[]): boolean {
  if (callee.kind === 'closure' || !inputs.some((input) => input.kind === 'unknown')) return false;
  return (
    inputs.every(isBare) &&
    !takesUnknown(callee, inputs.slice(callee.kind === 'bound' ? 1 : 0)) &&
    callee.func.signature.results.every(
      ({ type }) => type === errorType || isData(type.kind === 'slice' ? type.element : type),
    )
  );
}

function isBare({ kind }: Value): boolean {
  return kind === 'unknown' || kind === 'scalar' || kind === 'nil';
}

function isPlainOutside(m: Machine, value: Value): boolean {
  return value.kind === 'function' && !m.isProjectCode(value);
}

function takesUnknown(callee: Callee, args: readonly Value[]): boolean {
  if (callee.kind === 'closure') return false;
  return callee.func.signature.parameters.some(({ type }, index) => {
    const isCallable =
      type.kind === 'named' &&
      underlying(type).kind === 'interface' &&
      type.name !== 'error' &&
      type.name !== 'Context';
    return args[index]?.kind === 'unknown' && isCallable;
  });
}

/** Something that these values lead to runs the project's code when it is called. */
function reachesProject(m: Machine, values: readonly Value[]): boolean {
  if (values.every((value) => isBare(value) || isPlainOutside(m, value))) return false;
  const seen = new Set(values);
  const objects = new Set<Obj>();
  const visit = (part: Value): void => void (part.kind !== 'scalar' && seen.add(part));
  const visitObject = (obj: Obj): void => {
    if (!objects.has(obj)) visit(m.state.read(obj));
    objects.add(obj);
  };
  for (const value of seen) {
    if (value.kind === 'native' || m.isProjectCode(value)) return true;
    if (seen.size < MAX_VALUES_SEARCHED) forEachPart(value, visit, visitObject);
  }
  return false;
}

/** The function is open already. It is followed again only if that comes to an end soon. */
function recur(m: Machine, open: readonly CallRecord[], follow: () => Value): Value {
  const { record, budget } = m;
  const body = bodyKey(record.callee!);
  const stop = (): Value => {
    record.reentered = false;
    record.recursion = open[0];
    return skip(m);
  };
  if (budget.endless.has(body) || open.some((each) => !isProgress(each, record))) return stop();
  record.reentered = true;
  if (budget.recursion) {
    const isTooLong =
      ++budget.recursion.entries > MAX_RECURSIVE_CALLS || open.length >= MAX_RECURSION_DEPTH;
    budget.recursion.failed ||= isTooLong;
    return isTooLong ? stop() : follow();
  }
  const undo = m.checkpoint();
  const attempt = (budget.recursion = { entries: 1, failed: false });
  const result = follow();
  budget.recursion = undefined;
  if (!attempt.failed) return result;
  budget.endless.add(body);
  undo();
  record.cut = undefined;
  return stop();
}

/** The later call knows something that sets it apart from the earlier one. */
function isProgress(earlier: CallRecord, later: CallRecord): boolean {
  const inputs = (record: CallRecord): readonly Value[] =>
    record.callee?.kind === 'closure' ? [record.callee, ...record.args] : inputsOf(record);
  const before = inputs(earlier);
  const how = { lose: (): void => undefined };
  return inputs(later).some(
    (value, index) =>
      value.kind !== 'unknown' && join(value, before[index] ?? UNKNOWN, how) !== value,
  );
}

/** Goes on without the running call's body, which may do anything with what it can reach. */
export function skip(m: Machine): Value {
  const { callee, args } = m.record;
  return runUnseen(m, callee ? [callee, ...args] : args);
}

export function runUnseen(m: Machine, given: readonly Value[]): Value {
  for (const value of given) m.state.lose(value);
  m.state.havoc();
  mayPanic(m);
  return UNKNOWN;
}

function cut(m: Machine, budget: keyof Budgets): Value {
  m.record.cut = { budget, resume: keyOf(m.record) };
  m.record.leadsBack = true;
  // The body was not seen to return, so what follows is no longer certain.
  m.flows++;
  return skip(m);
}

/** Skips a function that rests on reflection, assembly or the system, and says what that may hide. */
export function skipOutside(m: Machine, func: Func): Value {
  const { record } = m;
  if (reachesProject(m, inputsOf(record))) {
    const site = { ...record.site, written: '…' };
    const hidden = openRecord(m, { site, dispatch: 'interface', callee: UNKNOWN, args: [] }, true);
    hidden.certainty = 'unknown';
    hidden.reason = `${func.name} cannot be followed, and may call methods or functions that it was given.`;
    record.leadsBack = true;
  }
  return skip(m);
}

export function invokeUnknown(m: Machine, call: Call, method: Bound | undefined): Value {
  const caller = m.record;
  const isPlainFunction = call.dispatch === 'function';
  if (m.session.all || !isPlainFunction || m.state.leaked) {
    const record = openRecord(m, call, false);
    record.certainty = 'unknown';
    record.method = method;
    record.reason = call.reason;
    if (method && !call.reason) record.unknownType = interfaceOf(method);
    const mayLeadBack = method !== undefined && m.context.holdsUnknown && m.state.leaked;
    caller.leadsBack ||= mayLeadBack || !isMadeOutside(record);
  }
  return runUnseen(m, [method ?? call.callee, ...call.args]);
}
