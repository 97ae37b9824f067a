/**
 * Package variables. From `main`, the project's are initialised as Go would, without steps. From any
 * other entry, and outside the project, only those that nothing ever changes are known.
 */
import type * as ast from '../../syntax/ast.ts';
import type { Variable } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { Races } from '../memory/races.ts';
import { isData, isInProject, zeroOf } from '../memory/shapes.ts';
import type { State } from '../memory/state.ts';
import { pointer, UNKNOWN, type Obj, type Value } from '../memory/values.ts';
import { newFrame } from './bodies.ts';
import { Budget } from './budget.ts';
import { perform } from './calls.ts';
import { evaluateInto } from './expressions.ts';
import type { InitialisationPlan } from './init-order.ts';
import { Machine, NeedsInitialisation, type Session } from './machine.ts';
import { nameTarget } from './places.ts';
import { rootRecord } from './records.ts';
import { stabilityOf, type Stability } from './stability.ts';

/** Longer initialisers are tables of data, which cost much and decide no call. */
const MAX_INITIALISER_LENGTH = 20_000;
const INITIALISATION_BUDGETS = { steps: 5000, depth: 24, unroll: 64, work: 40_000 };
/** A number or a string that takes longer than this to work out nearly always ends as unknown. */
const DATA_BUDGETS = { ...INITIALISATION_BUDGETS, work: 2000 };

const FOREIGN = { foreign: true, initial: UNKNOWN };

export class Globals {
  /** How often any package variable has been read or written. */
  uses = 0;
  private readonly objects = new Map<Variable, Obj>();

  /** `untouched`: the entry is `main`, and initialising has not yet been worth its cost. */
  constructor(private readonly mode: 'untouched' | 'initialised' | 'unknown') {}

  objectOf(m: Machine, variable: Variable): Obj {
    if (this.mode === 'untouched' && isInProject(variable)) throw new NeedsInitialisation();
    this.uses++;
    const obj = this.objects.get(variable);
    if (obj && m.spawnedAt !== undefined) m.races.noteUse(obj);
    return obj ?? settled(m, variable);
  }

  sharedAddresses(m: Machine): Value[] {
    return [...this.objects.values()]
      .filter((obj) => m.races.isUsed(obj))
      .map((obj) => pointer(obj));
  }

  /** What the project's code can change through its package variables. */
  exposed(m: Machine, state: State): Value[] {
    return [...this.objects].map(([variable, obj]) => {
      const stability = stabilityOf(m.session.checker, variable);
      if (stability === 'changing') return pointer(obj);
      const value = state.read(obj);
      const container = stability === 'frozen' ? containerOf(value) : undefined;
      return container ? state.read(container) : value;
    });
  }

  initialise(m: Machine, plan: InitialisationPlan): void {
    for (const variable of plan.variables) {
      const { obj } = m.allocate(
        variable.type,
        variable,
        isLinked(variable) ? UNKNOWN : zeroOf(variable.type),
      );
      obj.name = variable.name;
      this.objects.set(variable, obj);
    }
    const { budget } = m;
    m.budget = new Budget(INITIALISATION_BUDGETS);
    for (const action of plan.actions) {
      const facts = m.session.checker.facts(action);
      m.frame = newFrame(facts);
      m.record = rootRecord(m);
      if (facts.func) {
        const callee = { kind: 'function', func: facts.func, typeArguments: [] } as const;
        perform(m, { site: m.record.site, dispatch: 'function', callee, args: [] });
      } else {
        for (const [variable, value] of evaluateSpec(m, facts.node as ast.ValueSpec)) {
          const obj = this.objects.get(variable);
          if (obj) m.state.store(pointer(obj), value);
          if (m.state.leaked) m.state.lose(value);
        }
      }
    }
    // The entry runs only if all this came to an end.
    Object.assign(m, { budget, flows: 1, lanes: 0, condition: undefined, panics: [] });
  }
}

/** The toolchain, not the source, gives it its value. */
function isLinked({ file, identifier }: Variable): boolean {
  if (!file || !identifier) return false;
  const { line } = file.lineColumn(identifier.start);
  return line > 1 && /^\s*\/\/go:(embed|linkname)/.test(file.lineText(line - 1));
}

function containerOf(value: Value): Obj | undefined {
  return value.kind === 'map' ? value.obj : value.kind === 'slice' ? value.array.obj : undefined;
}

function evaluateSpec(m: Machine, spec: ast.ValueSpec): [Variable, Value][] {
  const { facts } = m.frame;
  const variables = spec.names.map((name) => {
    const entity = facts.entityOf(name);
    return entity?.kind === 'variable' ? entity : undefined;
  });
  const isTable = spec.end - spec.start > MAX_INITIALISER_LENGTH;
  if (isTable) {
    m.state.leak();
    m.state.havoc();
  }
  const values = isTable
    ? []
    : evaluateInto(m, spec.values, variables.length, (at) => variables[at]?.type);
  return variables.flatMap((variable, index): [Variable, Value][] => {
    const value = values[index] ?? UNKNOWN;
    if (variable) nameTarget(value, variable.name);
    return variable ? [[variable, value]] : [];
  });
}

/** The runtime and the linker set variables of these packages behind the source's back. */
function isSystem({ importPath, origin }: SourcePackage): boolean {
  return (
    origin !== 'dependency' &&
    /^(runtime|syscall|reflect|internal\/(cpu|abi|bytealg|goarch))(\/|$)/.test(importPath)
  );
}

/** A variable whose history is not traced: it keeps its first value if nothing can change that. */
function settled(m: Machine, variable: Variable): Obj {
  const { session } = m;
  let obj = session.settled.get(variable);
  if (obj) return obj;
  obj = {
    id: session.ids.next++,
    type: variable.type,
    site: variable,
    name: variable.name,
    ...FOREIGN,
  };
  session.settled.set(variable, obj);
  const spec = variable.declaration;
  if (session.isQuick || !spec?.values.length || spec.end - spec.start > MAX_INITIALISER_LENGTH)
    return obj;
  const stability = isSystem(variable.package!)
    ? 'changing'
    : stabilityOf(session.checker, variable);
  if (stability === 'changing') return obj;
  const value = session.siblings.get(variable) ?? firstValue(session, variable, spec, stability);
  return value ? Object.assign(obj, { foreign: false, initial: value }) : obj;
}

/** Runs the declaration on a machine of its own. Absent if that does not come to an end. */
function firstValue(
  session: Session,
  variable: Variable,
  spec: ast.ValueSpec,
  stability: Stability,
): Value | undefined {
  const scratch = new Machine(
    { ...session, races: new Races(), pins: new Map(), all: false },
    new Budget(isData(variable.type) ? DATA_BUDGETS : INITIALISATION_BUDGETS),
    new Globals('unknown'),
  );
  scratch.races.assumeAll = true;
  scratch.state.leaked = true;
  scratch.born = [];
  scratch.frame = newFrame(session.checker.facts(variable));
  scratch.record = rootRecord(scratch);
  const values = new Map(evaluateSpec(scratch, spec));
  if (!scratch.alive) return undefined;
  for (const [each, its] of values) if (isData(each.type)) session.siblings.set(each, its);
  const value = values.get(variable) ?? UNKNOWN;
  const container = stability === 'frozen' ? containerOf(value) : undefined;
  // A literal is the only way to be sure that nothing else refers to the container.
  if (container && spec.values.every((node) => node.kind === 'CompositeLit')) {
    container.initial = scratch.state.read(container);
  }
  for (const each of scratch.born) if (!each.initial) Object.assign(each, FOREIGN);
  return value;
}
