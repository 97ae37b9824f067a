/** Remembers outside calls that only computed, such as cleaning a constant path. */
import type { Func } from '../../types/index.ts';
import type { Scalar, Value } from '../memory/values.ts';
import type { Callee } from './invoke.ts';
import type { Machine } from './machine.ts';

interface PureCall {
  readonly result: Value;
  /** What it added to these counts. */
  readonly work: number;
  readonly outsideWork: number;
  readonly risks: number;
}

/** By function, and then by arguments. */
export type PureCalls = Map<Func, Map<string, PureCall>>;

/**
 * The result of `run`, or that of an earlier call with the same numbers and strings which touched
 * nothing outside itself. That one's work is charged again, so the budgets end where they would have.
 */
export function runRemembered(
  m: Machine,
  callee: Callee,
  args: readonly Value[],
  run: () => Value,
): Value {
  const isCandidate = callee.kind === 'function' && callee.typeArguments.length === 0;
  if (!isCandidate || !args.every(isScalar)) return run();
  const { budget, session } = m;
  let calls = session.pureCalls.get(callee.func);
  if (!calls) session.pureCalls.set(callee.func, (calls = new Map()));
  const key = JSON.stringify(args.map(({ value }) => spelled(value)));
  const known = calls.get(key);
  if (known && !budget.isOutsideSpent(known.outsideWork)) {
    budget.work += known.work;
    budget.outsideWork += known.outsideWork;
    m.risks += known.risks;
    return known.result;
  }
  const before = effectsOf(m);
  const { work, outsideWork } = budget;
  const { risks } = m;
  const result = run();
  const isPure = m.alive && effectsOf(m).every((effect, index) => effect === before[index]);
  const isKnown = result.kind === 'aggregate' ? result.items.every(isScalar) : isScalar(result);
  if (isPure && isKnown) {
    calls.set(key, {
      result,
      work: budget.work - work,
      outsideWork: budget.outsideWork - outsideWork,
      risks: m.risks - risks,
    });
  }
  return result;
}

function isScalar(value: Value): value is Scalar {
  return value.kind === 'scalar';
}

function spelled(value: Scalar['value']): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** All that changes when a call reads or writes beyond its own variables, or may not return. */
function effectsOf(m: Machine): unknown[] {
  const { record } = m;
  return [
    m.clock,
    m.flows,
    m.lanes,
    m.waits,
    m.logsAsUsual,
    m.globals.uses,
    record.children.length,
    record.leadsBack,
  ];
}
