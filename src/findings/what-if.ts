/** What differs between a project and the same project with receivers or embeddings flipped. */
import { fullName, methodSet, typeId } from '../types/index.ts';
import type { Checker, Func, Named } from '../types/index.ts';
import type { Step } from '../trace/step.ts';
import { activeBox } from './receiver-use.ts';
import { bodyOf } from './statements.ts';
import { stepsFrom } from './traces.ts';

export interface MethodSetChange {
  type: string;
  /** Methods that `T` itself now has, or no longer has. `*T` has them either way. */
  gained: string[];
  lost: string[];
}

export interface SatisfactionChange {
  type: string;
  interface: string;
  /** Whether `T` satisfies it now; before, it was the other way. `*T` does either way. */
  valueSatisfies: boolean;
}

/** The first call at which the two traces of an entry part. */
export interface TraceChange {
  entry: string;
  label: string;
  /** The call, as it is written. */
  call: string;
  before: string;
  after: string;
  /** The key of the step in the new trace. */
  step: string | null;
}

export interface Changes {
  methodSets: MethodSetChange[];
  interfaces: SatisfactionChange[];
  traces: TraceChange[];
  entriesCompared: number;
}

const MAX_ENTRIES = 24;
const OPTIONS = { budgets: { work: 4000, steps: 300 } };

/** `flipped` holds the types whose declarations were edited, as `before` has them. */
export function changesBetween(
  before: Checker,
  after: Checker,
  flipped: readonly Named[],
): Changes {
  const affected = withEmbedders(before, flipped);
  const pairs = affected.flatMap((type) => {
    const now = after.typeById(typeId(type));
    return now ? { type, now } : [];
  });
  const methodSets = pairs.flatMap(({ type, now }) => methodSetChange(type, now) ?? []);
  const entries = entriesNear(before, affected);
  return {
    methodSets,
    interfaces: pairs
      .filter(({ type }) => methodSets.some((change) => change.type === typeId(type)))
      .flatMap(({ type, now }) => satisfactionChanges(before, type, after, now)),
    traces: entries.flatMap((entry) => traceChange(before, after, entry) ?? []),
    entriesCompared: entries.length,
  };
}

function withEmbedders(checker: Checker, types: readonly Named[]): Named[] {
  const all = new Set(types);
  for (const type of all) for (const { outer } of checker.embedders(type)) all.add(outer);
  return [...all];
}

function methodSetChange(type: Named, now: Named): MethodSetChange | undefined {
  const [had, has] = [type, now].map((each) =>
    methodSet(each).methods.flatMap(({ member, pointerOnly }) => (pointerOnly ? [] : member.name)),
  ) as [string[], string[]];
  const gained = has.filter((name) => !had.includes(name));
  const lost = had.filter((name) => !has.includes(name));
  return gained.length + lost.length > 0 ? { type: typeId(type), gained, lost } : undefined;
}

function satisfactionChanges(
  before: Checker,
  type: Named,
  after: Checker,
  now: Named,
): SatisfactionChange[] {
  const verdicts = new Map(
    before.interfacesOf(type).map((each) => [typeId(each.interface), each.verdict]),
  );
  return after.interfacesOf(now).flatMap(({ interface: iface, verdict }) => {
    if (verdicts.get(typeId(iface)) === verdict) return [];
    return { type: typeId(type), interface: typeId(iface), valueSatisfies: verdict === 'yes' };
  });
}

/** `main`, then the functions that name an affected type, then those types' own methods. */
function entriesNear(checker: Checker, types: readonly Named[]): Func[] {
  const mentions = new RegExp(
    `(?<![\\p{L}\\p{N}_])(${types.map(({ name }) => name).join('|')})(?![\\p{L}\\p{N}_])`,
    'u',
  );
  const homes = new Set(types.map(({ entity }) => entity.package));

  function rank(func: Func): number {
    const body = bodyOf(func);
    if (!body || !func.file) return 0;
    if (func.name === 'main' && !func.isMethod) return homes.has(func.package) ? 4 : 1;
    if (!homes.has(func.package)) return 0;
    if (mentions.test(func.file.text.slice(body.start, body.end))) return 3;
    return func.owner && types.includes(func.owner) ? 2 : 0;
  }

  return checker
    .functions()
    .map((func) => ({ func, rank: rank(func) }))
    .filter((each) => each.rank > 0)
    .toSorted((a, b) => b.rank - a.rank)
    .slice(0, MAX_ENTRIES)
    .map(({ func }) => func);
}

function traceChange(before: Checker, after: Checker, entry: Func): TraceChange | undefined {
  const now = after.functionByName(fullName(entry));
  if (!now) return undefined;
  const was = stepsFrom(before, entry, OPTIONS);
  const is = stepsFrom(after, now, OPTIONS);
  for (let index = 1; index < Math.max(was.length, is.length); index++) {
    const [old, fresh] = [outcomeOf(was[index]), outcomeOf(is[index])];
    if (old === fresh) continue;
    return {
      entry: fullName(now),
      label: is[0]?.label ?? now.name,
      call: (is[index] ?? was[index]!).written,
      before: old,
      after: fresh,
      step: is[index]?.key ?? null,
    };
  }
  return undefined;
}

function outcomeOf(step: Step | undefined): string {
  if (!step) return 'is not reached';
  if (step.panic) return `panics, as \`${step.panic.subject}\` is nil`;
  if (!step.func) return 'has no known target';
  const { card, label } = step;
  if (card?.role !== 'receiver') return `runs \`${label}\``;
  return `runs \`${label}\` on ${activeBox(card)?.state === 'nil' ? 'nil' : card.copy ? 'a copy' : 'the original'}`;
}
