import { fullName, type Checker, type Func, type Type } from '../types/index.ts';
import { UserError } from '../workspace/user-error.ts';
import { runEntry } from './entry.ts';
import { Arithmetic } from './memory/arithmetic.ts';
import { Races } from './memory/races.ts';
import { report } from './report/trace.ts';
import { Budget } from './run/budget.ts';
import { Globals } from './run/globals.ts';
import { planInitialisation, type InitialisationPlan } from './run/init-order.ts';
import { Machine, NeedsInitialisation, StaleRun, type Session } from './run/machine.ts';
import { defaultBudgets, type Trace, type TraceRequest } from './step.ts';

export interface TraceOptions extends Pick<TraceRequest, 'resume' | 'budgets' | 'all'> {
  readonly receiver?: Type;
  /** For sweeps over many entries: no package variable is known, and no outside body is read. */
  readonly quick?: boolean;
  /** By `UnknownReceiver.pin`, or by the position of a call. */
  readonly pins?: ReadonlyMap<string, Type>;
}

/** Runs that may each find more writes to shared memory, before all of it is given up on. */
const MAX_RACE_RUNS = 5;

/** The calls that `entry` makes, in order. */
export function trace(checker: Checker, entry: Func, options: TraceOptions = {}): Trace {
  const session: Session = {
    checker,
    arithmetic: new Arithmetic(checker.workspace.target.goarch),
    races: new Races(),
    pins: options.pins ?? new Map(),
    all: options.all ?? false,
    isQuick: options.quick ?? false,
    settled: new Map(),
    siblings: new Map(),
    loops: new Map(),
    pureCalls: new Map(),
    ids: { next: 0 },
  };
  const budgets = { ...defaultBudgets };
  for (const [name, limit] of Object.entries(options.budgets ?? {})) {
    if (limit !== undefined) Object.assign(budgets, { [name]: limit });
  }
  const isMain = !entry.isMethod && entry.name === 'main' && entry.package?.name === 'main';
  let globals: 'untouched' | 'initialised' | 'unknown' =
    isMain && !options.quick ? 'untouched' : 'unknown';
  let plan: InitialisationPlan | undefined;

  for (let raceRuns = 0; ;) {
    const budget = new Budget(budgets, new Set(options.resume));
    const m = new Machine(session, budget, new Globals(globals));
    m.state.leaked = globals === 'unknown';
    m.logsAsUsual = globals !== 'unknown';
    session.races.stale = false;
    try {
      if (plan) m.globals.initialise(m, plan);
      if (!m.alive) {
        [globals, plan] = ['unknown', undefined];
        continue;
      }
      const root = runEntry(m, entry, options.receiver, isMain);
      if (!session.races.stale) return report(m, root, entry, options.receiver);
      session.races.assumeAll = ++raceRuns >= MAX_RACE_RUNS;
    } catch (error) {
      if (error instanceof RangeError && /call stack/.test(error.message)) {
        throw new UserError(
          `The code below ${fullName(entry)} is nested too deeply to trace. Try a lower depth budget.`,
        );
      }
      if (error instanceof StaleRun) {
        session.races.assumeAll = true;
        continue;
      }
      if (!(error instanceof NeedsInitialisation)) throw error;
      plan = planInitialisation(checker, entry.package!);
      globals = plan ? 'initialised' : 'unknown';
    }
  }
}
