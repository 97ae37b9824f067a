import * as v from 'valibot';
import { callersOf, functionLabel, receiversOf, trace } from '../../trace/index.ts';
import type { Trace, TraceRequest } from '../../trace/index.ts';
import { fullName, instantiate, pointerTo } from '../../types/index.ts';
import type { Func, Type } from '../../types/index.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { query } from '../query.ts';

/** Far above the defaults, and low enough that a trace still fits in memory. */
const MAX_BUDGETS = { steps: 100_000, depth: 150, unroll: 10_000, work: 5_000_000 };
const MAX_ENTRIES = 500;

function budget(name: keyof typeof MAX_BUDGETS): v.GenericSchema<number | undefined> {
  const message = `The ${name} budget must be a whole number from 1 to ${MAX_BUDGETS[name]}`;
  return v.optional(
    v.pipe(
      v.number(message),
      v.integer(message),
      v.minValue(1, message),
      v.maxValue(MAX_BUDGETS[name], message),
    ),
  );
}

const requestSchema = v.object({
  entry: v.optional(v.string()),
  receiver: v.optional(v.string()),
  pins: v.optional(v.record(v.string(), v.string())),
  resume: v.optional(v.array(v.string())),
  budgets: v.optional(
    v.partial(
      v.object({
        steps: budget('steps'),
        depth: budget('depth'),
        unroll: budget('unroll'),
        work: budget('work'),
      }),
    ),
  ),
  all: v.optional(v.boolean()),
});

export interface TraceEntry {
  readonly func: string;
  readonly label: string;
  readonly pos: string | undefined;
  readonly kind: 'main' | 'example' | 'test';
}

export function runTrace(analysis: Analysis, request: TraceRequest): Trace {
  const { entry = 'main', receiver, pins = {}, resume, budgets, all } = request;
  return analysis.memo(
    `trace ${JSON.stringify([entry, receiver, pins, resume, budgets, all])}`,
    () => {
      const { func, promotedTo } =
        entry === 'main' ? findMain(analysis) : analysis.findEntry(entry);
      const implied = promotedTo && (func.hasPointerReceiver ? pointerTo(promotedTo) : promotedTo);
      return trace(analysis.checker, func, {
        receiver: receiver ? findValueType(analysis, receiver) : implied,
        pins: new Map(
          Object.entries(pins).map(([key, name]) => [key, findValueType(analysis, name)]),
        ),
        resume,
        budgets,
        all,
      });
    },
  );
}

function findMain(analysis: Analysis): ReturnType<Analysis['findEntry']> {
  const commands = analysis.workspace.packages.filter((pkg) => pkg.name === 'main');
  const mains = commands.flatMap((pkg) => {
    const func = analysis.checker.scope(pkg).lookup('main');
    return func?.kind === 'function' ? [func] : [];
  });
  if (mains.length === 0) {
    throw new UserError(
      'The project has no main function. Choose any function or method as the entry (--entry).',
    );
  }
  // The command in the opened folder is the one that `go run .` would start.
  const func =
    mains.length === 1
      ? mains[0]
      : mains.find((each) => each.package?.directory === analysis.workspace.root);
  return func ? { func, promotedTo: undefined } : analysis.findEntry('main');
}

/** `Derived`, `*m.Derived` or `Table[*User]`. */
function findValueType(analysis: Analysis, written: string): Type {
  const text = written.trim();
  if (text.startsWith('*')) return pointerTo(findValueType(analysis, text.slice(1)));
  const [, name = text, list] = /^([^[]+)\[(.+)\]$/.exec(text) ?? [];
  const type = analysis.findType(name);
  const parts = list?.split(/,(?![^[]*\])/) ?? [];
  const isOwnParameter = (part: string): boolean =>
    type.typeParameters.some((each) => each.name === part.trim());
  if (parts.length !== type.typeParameters.length || parts.every(isOwnParameter)) return type;
  return instantiate(
    type,
    parts.map((part) => findValueType(analysis, part)),
  );
}

function kindOf(func: Func): TraceEntry['kind'] | undefined {
  if (func.isMethod) return undefined;
  if (func.name === 'main' && func.package?.name === 'main') return 'main';
  if (!func.file?.isTest) return undefined;
  return func.name.startsWith('Example')
    ? 'example'
    : func.name.startsWith('Test')
      ? 'test'
      : undefined;
}

/** The functions that Go itself starts: commands, then examples and tests. */
export function traceEntries(analysis: Analysis): TraceEntry[] {
  const { checker, workspace } = analysis;
  const packages = workspace.packages.filter(
    (pkg) => pkg.name === 'main' || workspace.target.tests,
  );
  const entries = packages.flatMap((pkg) =>
    checker.scope(pkg).functions.flatMap((func) => {
      const kind = kindOf(func);
      const label =
        kind === 'main'
          ? `${pkg.importPath.split('/').at(-1)}.main`
          : functionLabel(func, undefined);
      return kind ? [{ func: fullName(func), label, pos: analysis.positionOf(func), kind }] : [];
    }),
  );
  const order = ['main', 'example', 'test'];
  return entries
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
    .slice(0, MAX_ENTRIES);
}

export const traceQueries = {
  trace: query(requestSchema, runTrace),
  traceEntries: query(v.object({}), traceEntries),
  traceReceivers: query(v.object({ entry: v.string() }), (analysis, { entry }) =>
    receiversOf(
      analysis.checker,
      (entry === 'main' ? findMain(analysis) : analysis.findEntry(entry)).func,
    ),
  ),
  callers: query(v.object({ func: v.string() }), (analysis, { func }) =>
    callersOf(analysis.checker, analysis.findFunction(func)),
  ),
};
