import { InvalidArgumentError, type Command } from 'commander';
import type { Budgets, Caller, Step, Trace } from '../../trace/step.ts';
import { openProject, printJson, printText, projectCommand } from '../common.ts';
import type { ProjectFlags } from '../common.ts';
import { printable } from '../output.ts';
import { tuneForTracing } from '../tuning.ts';

interface TraceFlags extends ProjectFlags {
  readonly entry?: string;
  readonly receiver?: string;
  readonly pin?: Record<string, string>;
  readonly resume?: string[];
  readonly budget?: Partial<Budgets>;
  readonly all?: boolean;
  readonly unfold?: boolean;
  readonly why?: boolean;
}

const BUDGET_NAMES = ['steps', 'depth', 'unroll', 'work'];
const CANDIDATES_SHOWN = 5;

export function register(program: Command): void {
  projectCommand(program, 'trace', 'follow the calls from one function, receiver by receiver')
    .option('--entry <func>', 'the function or method to start at (default: main)')
    .option('--receiver <type>', 'call the entry on, or with, a value of this type: *Derived')
    .option('--pin <key=type>', 'give an unknown receiver a type, by step key or position', addPin)
    .option('--resume <key>', 'go on where a budget ended a path', (key, keys: string[] = []) => [
      ...keys,
      key,
    ])
    .option('--budget <name=n>', `change a budget: ${BUDGET_NAMES.join(', ')}`, addBudget)
    .option('--all', 'list every call outside the project, not only those that lead back')
    .option('--unfold', 'show the calls between outside functions')
    .option('--why', 'explain every step, the obvious ones too')
    .action(async (target: string, flags: TraceFlags) => {
      const project = openProject(target, flags);
      tuneForTracing();
      const { entry, receiver, pin: pins, resume, budget: budgets, all } = flags;
      const trace = await project.ask('trace', { entry, receiver, pins, resume, budgets, all });
      for (const key of Object.keys(pins ?? {})) {
        if (trace.steps.some((step) => step.pinned === key)) continue;
        process.stderr.write(
          `${printable(`The pin ${key} names no unknown receiver that can have that type.`)}\n`,
        );
      }
      if (flags.json) printJson(project, trace);
      else printText(project, traceLines(trace, flags));
    });

  projectCommand(program, 'callers', 'list who calls a method, and with which receivers')
    .argument('<method>', 'a method, by any unambiguous suffix: Base.Step')
    .action(async (target: string, func: string, flags: ProjectFlags) => {
      const project = openProject(target, flags);
      const callers = await project.ask('callers', { func });
      if (flags.json) printJson(project, { callers });
      else
        printText(
          project,
          callers.length > 0 ? callers.flatMap(callerLines) : ['Nothing in the project calls it.'],
        );
    });
}

function pairOf(text: string, form: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at < 1 || at === text.length - 1) throw new InvalidArgumentError(`Write it as ${form}.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

function addPin(text: string, pins: Record<string, string> = {}): Record<string, string> {
  const [key, type] = pairOf(text, 'KEY=TYPE');
  return { ...pins, [key]: type };
}

function addBudget(text: string, budgets: Partial<Budgets> = {}): Partial<Budgets> {
  const [name, limit] = pairOf(text, 'NAME=NUMBER');
  if (!BUDGET_NAMES.includes(name))
    throw new InvalidArgumentError(`The budgets are ${BUDGET_NAMES.join(', ')}.`);
  return { ...budgets, [name]: Number(limit) };
}

function callerLines({ pos, callerLabel, written, dispatch, receivers }: Caller): string[] {
  return [
    `${pos}  ${written} in ${callerLabel}  [${dispatch}]`,
    ...receivers.map(({ label, path, certainty }) => {
      const through = path.length > 0 ? `, through ${path.join('.')}` : '';
      return `    ${certainty === 'certain' ? 'on' : 'if it holds'} ${label}${through}`;
    }),
  ];
}

function* traceLines(trace: Trace, flags: TraceFlags): Generator<string> {
  const children = new Map<string | null, Step[]>();
  const shownParent = new Map<string, string | null>();
  let folded = 0;
  for (const step of trace.steps) {
    const parent = step.parent === null ? null : shownParent.get(step.parent)!;
    const isHidden = step.folded && !step.cut && !flags.unfold && !flags.all;
    shownParent.set(step.key, isHidden ? parent : step.key);
    if (isHidden) folded++;
    else if (children.has(parent)) children.get(parent)!.push(step);
    else children.set(parent, [step]);
  }

  const explained = new Set<string>();
  function* tree(step: Step, lead: string, indent: string): Generator<string> {
    const below = children.get(step.key) ?? [];
    yield lead + headline(step);
    // One unknown value is often called many times over.
    const isRepeat = step.certainty === 'unknown' && explained.has(step.why) && !flags.why;
    explained.add(step.why);
    for (const note of isRepeat ? [] : notes(step, flags))
      yield `${indent}${below.length > 0 ? '│' : ' '}  ${note}`;
    for (const child of below) {
      const isLast = child === below.at(-1);
      yield* tree(child, indent + (isLast ? '└─ ' : '├─ '), indent + (isLast ? '   ' : '│  '));
    }
  }
  for (const entry of children.get(null) ?? []) yield* tree(entry, '', '');
  yield '';
  yield* summary(trace, folded);
}

function headline(step: Step): string {
  const { label, written, certainty, branch } = step;
  const target = step.panic ? 'panic' : step.func === null ? '?' : label;
  const isNamed = step.parent === null || (step.func !== null && step.dispatch === 'function');
  const call = step.parent === null || written.startsWith('func(') ? label : written;
  const keyword = step.deferred ? 'defer ' : step.spawned && !call.startsWith('go ') ? 'go ' : '';
  const tags = [
    step.dispatch !== 'function' && step.dispatch !== 'static' && step.dispatch,
    step.path.length > 0 && 'promoted',
    step.pinned && 'pinned',
    certainty === 'unknown' && branch?.label,
    certainty === 'possible' && (branch ? `possible: ${branch.label}` : 'possible'),
    step.repeating && 'repeats',
    step.recursion && 'recursive, not followed again',
    step.reentered && 'recursive',
  ].filter(Boolean);
  return `${keyword}${isNamed ? call : `${call} → ${target}`}${tags.length > 0 ? `  [${tags.join(', ')}]` : ''}  ${shortPosition(step.pos)}`;
}

/** A file outside the project goes by its folder and name. */
function shortPosition(pos: string): string {
  return pos.startsWith('../') ? `…/${pos.split('/').slice(-2).join('/')}` : pos;
}

function* notes(step: Step, flags: TraceFlags): Generator<string> {
  const isObvious = step.func !== null && step.path.length === 0 && !step.ghost;
  if (step.path.length > 0 && step.meaning !== step.written) yield `means ${step.meaning}`;
  if ((flags.why || !isObvious) && !(step.ghost && !flags.why)) yield step.why;
  if (step.ghost) yield `! ${step.ghost.why}`;
  if (step.panic) yield `panic: ${step.panic.message}${step.panic.recovered ? ' (recovered)' : ''}`;
  if (step.unknown?.candidates.length) {
    const { candidates, more, pin } = step.unknown;
    const hidden = more + Math.max(candidates.length - CANDIDATES_SHOWN, 0);
    const labels = candidates.slice(0, CANDIDATES_SHOWN).map((each) => each.label);
    yield `Could be ${labels.join(', ')}${hidden > 0 ? ` or ${hidden} more` : ''}. Choose with --pin '${pin}=${labels[0]}'`;
  }
  if (step.cut) yield `${step.cut.message} Go on with --resume ${step.cut.resume}`;
}

function* summary({ steps, outcome, ending }: Trace, folded: number): Generator<string> {
  const counts = (['certain', 'possible', 'unknown'] as const).flatMap((certainty) => {
    const count = steps.filter((step) => step.certainty === certainty).length;
    return count > 0 ? [`${count} ${certainty}`] : [];
  });
  yield `${steps.length} ${steps.length === 1 ? 'step' : 'steps'}: ${counts.join(', ')}.`;
  if (folded > 0)
    yield `${folded} of them, inside outside code, ${folded === 1 ? 'is' : 'are'} folded; --unfold shows them.`;
  if (ending) yield `The run ${outcome} at ${ending.pos}: ${ending.message}`;
}
