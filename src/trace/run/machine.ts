/**
 * The state of one run of the interpreter, and its control flow.
 *
 * One path runs at a time. At an unknown condition it splits; a path that jumps is parked at its
 * target, where the others join it. `flows` counts the paths that have split and not joined again,
 * so a call is certain exactly when it is 1.
 */
import type * as ast from '../../syntax/ast.ts';
import {
  invalidType,
  substitute,
  type BodyFacts,
  type Checker,
  type Substitution,
  type Type,
  type Variable,
} from '../../types/index.ts';
import type { Arithmetic } from '../memory/arithmetic.ts';
import type { Races } from '../memory/races.ts';
import { hasProjectMethods, isInProject } from '../memory/shapes.ts';
import { State, type World } from '../memory/state.ts';
import {
  pointer,
  UNKNOWN,
  type Boxed,
  type Obj,
  type Pointer,
  type Value,
} from '../memory/values.ts';
import type { Budget } from './budget.ts';
import type { Deferred } from './defer.ts';
import type { Globals } from './globals.ts';
import type { PureCalls } from './pure-calls.ts';
import type { CallRecord, Condition, Site } from './records.ts';

/** What the runs of one trace share. */
export interface Session {
  readonly checker: Checker;
  readonly arithmetic: Arithmetic;
  readonly races: Races;
  /** By step key or by position. */
  readonly pins: ReadonlyMap<string, Type>;
  readonly all: boolean;
  readonly isQuick: boolean;
  /** The package variables that never change, once they are worked out. */
  readonly settled: Map<Variable, Obj>;
  /** The first values of numbers and strings that share a declaration with a settled variable. */
  readonly siblings: Map<Variable, Value>;
  /** What summarising a loop came to last time. Starting from there saves a nested one its rounds. */
  readonly loops: Map<object, { clobbered: State['clobbered']; unknown: ReadonlySet<Variable> }>;
  readonly pureCalls: PureCalls;
  readonly ids: { next: number };
}

/** Thrown when the project's package variables matter after all: the trace starts again with them. */
export class NeedsInitialisation extends Error {}

/** Thrown to give up a long run that is already known to be in vain. */
export class StaleRun extends Error {}

export interface Flow {
  readonly state: State;
  readonly condition: Condition | undefined;
}

export type Target = object | string;
export const RETURN: Target = 'return';
export const PANIC: Target = 'panic';

export interface Frame {
  readonly facts: BodyFacts;
  readonly types: Substitution;
  readonly variables: Map<Variable, Obj>;
  readonly isExternal: boolean;
  parked: Map<Target, Flow>;
  /** The statements that `break` and `continue` can name, innermost last. */
  readonly enclosing: { statement: ast.Statement; label: string | undefined }[];
  resultTypes: readonly Type[];
  /** Unnamed results hold nothing until a `return`. */
  results: readonly Obj[];
  hasNamedResults: boolean;
  /** The state's version at the latest panic that may be. */
  riskedAt?: number;
  /** For a deferred call: holds the panic that it may recover. */
  readonly recovers: Obj | undefined;
}

/** The part of a machine that goes with where it is in the program, and is put back afterwards. */
export interface Context {
  readonly lane: number;
  /** Inside a loop that is shown once. */
  readonly repeating: boolean;
  /** The project handed the outside code that is running a value that it may call, of unknown type. */
  readonly holdsUnknown: boolean;
  /** The count of paths when the project last called outside code. */
  readonly flowsOutside: number;
  /** A deferred call that may recover is waiting, so any operation that may panic matters. */
  readonly recovering: boolean;
}

export class Machine implements World {
  clock = 0;
  readonly races: Races;
  spawnedAt: number | undefined;
  waits = 0;
  readonly state: State = new State(this);
  condition: Condition | undefined;
  /** False once the path has jumped or ended; what is evaluated then has no effect. */
  alive = true;
  flows = 1;
  frame!: Frame;
  /** The call that is running. */
  record!: CallRecord;
  context: Context = {
    lane: 0,
    repeating: false,
    holdsUnknown: false,
    flowsOutside: 1,
    recovering: false,
  };
  lanes = 0;
  deferred: Deferred[] = [];
  /** Holds the value of the panic that is unwinding. */
  readonly panicValue: Obj;
  /** The calls that have panicked and are not recovered yet. */
  panics: CallRecord[] = [];
  /** Why the latest path to end did so. */
  ending: { kind: 'panics' | 'exits' | 'blocks'; site: Site; message: string } | undefined;
  /** Calls made so far, built-in ones aside. */
  calls = 0;
  /** As far as is seen, package log still writes to standard error. */
  logsAsUsual = false;
  /** The values that pins have decided. */
  readonly pinned = new Map<Value, { value: Boxed; pin: string }>();
  /** Operations so far that may panic, whether or not that was followed. */
  risks = 0;
  /** Collects the objects that are made, if it is set. */
  born: Obj[] | undefined;

  constructor(
    readonly session: Session,
    public budget: Budget,
    readonly globals: Globals,
  ) {
    this.races = session.races;
    this.panicValue = this.allocate(invalidType, this, UNKNOWN).obj;
  }

  isProjectCode(value: Value): boolean {
    switch (value.kind) {
      case 'interface':
        return hasProjectMethods(value.type);
      case 'closure':
        return value.facts.package.origin === 'project';
      case 'function':
      case 'bound':
        return isInProject(value.func) || value.typeArguments.some(hasProjectMethods);
      case 'method-expression':
        return hasProjectMethods(value.hop.type);
      default:
        return false;
    }
  }

  exposedGlobals(state: State): readonly Value[] {
    return this.globals.exposed(this, state);
  }

  resolve(type: Type): Type {
    return this.frame.types.size > 0 ? substitute(type, this.frame.types) : type;
  }

  typeOf(node: ast.Expr): Type {
    return this.resolve(this.frame.facts.typeOf(node));
  }

  siteOf(node: ast.Node, offset: number = node.start): Site {
    return { facts: this.frame.facts, node, offset };
  }

  /** An object with nothing in it yet; see `Obj.initial` for one that Go code never writes. */
  newObject(type: Type, site: object, initial?: Value): Obj {
    const obj: Obj = { id: this.session.ids.next++, type, site, name: null, initial };
    this.born?.push(obj);
    return obj;
  }

  allocate(type: Type, site: object, value: Value): Pointer {
    const obj = this.newObject(type, site);
    this.state.define(obj, value);
    return pointer(obj);
  }

  /** Splits the path in two. This one goes on; the other is returned, for `resume`. */
  split(node?: ast.Node, here = '%s', there = here): Flow {
    this.flows++;
    const other = { state: this.state.copy(), condition: this.within(node, there) };
    this.condition = this.within(node, here);
    return other;
  }

  resume(flow: Flow): void {
    this.state.become(flow.state);
    this.condition = flow.condition;
    this.alive = true;
  }

  /** Jumps to a target in the running function. */
  park(target: Target): void {
    if (!this.alive) return;
    this.send({ state: this.state.copy(), condition: this.condition }, target);
    this.alive = false;
  }

  /** Parks a path that is not the running one. */
  send(flow: Flow | undefined, target: Target): void {
    if (!flow) return;
    const waiting = this.frame.parked.get(target);
    this.frame.parked.set(target, waiting ? this.joined(waiting, flow) : flow);
  }

  /** Reaches a target: the paths that jumped to it join this one. */
  arrive(target: Target): void {
    const waiting = this.take(target);
    if (waiting) this.resume(this.alive ? this.joined(waiting, this) : waiting);
  }

  take(target: Target): Flow | undefined {
    const waiting = this.frame.parked.get(target);
    if (waiting) this.frame.parked.delete(target);
    return waiting;
  }

  /** Drops a path that others stand for, or that is assumed not to be taken. */
  retire(): void {
    if (this.alive) this.flows--;
    this.alive = false;
  }

  /** Ends the path for good. It stays counted, so nothing that follows it is certain. */
  end(kind: 'exits' | 'blocks', site: Site, message: string): void {
    if (this.alive) this.ending = { kind, site, message };
    this.alive = false;
  }

  /** Runs each alternative on a path of its own, and joins the paths and their values. */
  eachOf<T>(
    options: readonly T[],
    run: (option: T) => Value,
    describe?: (option: T) => [node: ast.Node, wording: string],
  ): Value {
    if (options.length === 1) return run(options[0]!);
    if (!this.alive) return UNKNOWN;
    const start = { state: this.state.copy(), condition: this.condition };
    const done = {};
    const values: Value[] = [];
    this.flows += options.length - 1;
    for (const option of options) {
      this.resume(start);
      if (describe) this.condition = this.within(...describe(option));
      const value = run(option);
      if (this.alive) values.push(value);
      this.park(done);
    }
    this.arrive(done);
    return this.state.either(values);
  }

  /** Runs `body` if the answer is yes, and on one of two paths if it is not known. */
  when(answer: boolean | undefined, body: () => void, node?: ast.Node, wording?: string): void {
    if (answer === false || !this.alive) return;
    if (answer) return body();
    const done = {};
    const other = this.split(node, wording);
    body();
    this.park(done);
    this.resume(other);
    this.arrive(done);
  }

  withContext<T>(change: Partial<Context>, run: () => T): T {
    const { context } = this;
    this.context = { ...context, ...change };
    const result = run();
    this.context = context;
    return result;
  }

  /** Returns a function that undoes everything from here on, in the running function. */
  checkpoint(): () => void {
    const { flows, lanes, ending, condition, context, record, frame } = this;
    const { leadsBack } = record;
    const state = this.state.copy();
    const parked = new Map(frame.parked);
    const deferred = this.deferred.slice();
    const panics = this.panics.slice();
    const children = record.children.length;
    const { steps } = this.budget;
    return () => {
      Object.assign(this, { flows, lanes, ending, context });
      this.resume({ state, condition });
      this.deferred = deferred.slice();
      this.panics = panics.slice();
      this.budget.steps = steps;
      frame.parked = new Map(parked);
      record.children.length = children;
      record.leadsBack = leadsBack;
    };
  }

  private within(node: ast.Node | undefined, wording: string): Condition | undefined {
    const outer = this.condition;
    if (!node) return outer;
    return { outer, depth: (outer?.depth ?? 0) + 1, facts: this.frame.facts, node, wording };
  }

  private joined(a: Flow, b: Flow): Flow {
    this.flows--;
    let [left, right] = [a.condition, b.condition];
    while (left !== right) {
      if ((left?.depth ?? 0) >= (right?.depth ?? 0)) left = left?.outer;
      else right = right?.outer;
    }
    return { state: a.state.merge(b.state), condition: left };
  }
}
