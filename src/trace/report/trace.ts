/** Turns the records of a run into a trace. */
import {
  fullName,
  isInterface,
  typeId,
  typeString,
  type Func,
  type Type,
} from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { isOnProjectType, isMadeOutside } from '../run/invoke.ts';
import { PANIC, type Machine } from '../run/machine.ts';
import { keyOf, type CallRecord } from '../run/records.ts';
import type { Budgets, Candidate, Lane, Step, Trace, UnknownReceiver } from '../step.ts';
import { branchOf } from './branches.ts';
import { candidatesFor } from './candidates.ts';
import { Cards, pathOf } from './cards.ts';
import { ghostOf } from './ghosts.ts';
import { lookupOf } from './lookups.ts';
import { closureNames, declarationPosition, fullTypeName, functionLabel } from './names.ts';
import { whyEntered, whyPanics, whyUnknown } from './reasons.ts';
import { spell, writtenOperand } from './spelling.ts';

const MAX_CANDIDATES = 40;
const MAX_SOURCE_LINE = 240;

export function report(
  m: Machine,
  root: CallRecord,
  entry: Func,
  receiver: Type | undefined,
): Trace {
  const reporter = new Reporter(m, entry.package);
  for (const child of root.children) reporter.add(child, null, 0);
  const { steps, lanes } = reporter;
  const isSure = m.flows === 1;
  const ending = isSure && !m.alive ? m.ending : undefined;
  const outcome = m.frame.parked.has(PANIC) ? 'panics' : (ending?.kind ?? 'returns');
  return {
    entry: fullName(entry),
    receiver: receiver ? fullTypeName(receiver) : null,
    steps,
    lanes,
    outcome: isSure ? outcome : 'unknown',
    ending: ending && { pos: reporter.position(ending.site), message: ending.message },
    complete: !steps.some((step) => step.cut),
    budgets: m.budget.budgets,
  };
}

class Reporter {
  readonly steps: Step[] = [];
  readonly lanes: Lane[] = [{ id: 0, label: 'main', startedBy: null }];
  private readonly laneIds = new Map([[0, 0]]);
  private readonly cards: Cards;
  private readonly candidates = new Map<Func, Map<Type, Candidate[]>>();

  constructor(
    private readonly m: Machine,
    private readonly from: SourcePackage | undefined,
  ) {
    this.cards = new Cards(from);
  }

  position({ facts, offset }: CallRecord['site']): string {
    return this.m.session.checker.workspace.position(facts.file, offset);
  }

  add(record: CallRecord, parent: Step | null, depth: number): void {
    const step = this.describe(record, parent, depth);
    this.steps.push(step);
    for (const child of record.children) this.add(child, step, depth + 1);
  }

  private describe(record: CallRecord, parent: Step | null, depth: number): Step {
    const { from } = this;
    const { checker } = this.m.session;
    const { site, method, callee } = record;
    const { file } = site.facts;
    const key = keyOf(record);
    const names = this.namesOf(record);
    const spelling = spell(record, names.label ?? '', from);
    const label = names.label ?? spelling.written;
    const card = this.cards.of(record);
    const ghost = ghostOf(checker, record, from);
    const wording = { from, label, card, ghost, written: spelling.written, isEntry: !parent };
    const panic = record.panic && {
      ...record.panic,
      subject:
        record.panic.subject ||
        (method && writtenOperand(record)) ||
        spelling.written.replace(/\([^()]*\)$/, ''),
    };
    const why = panic
      ? whyPanics(panic, method?.func.name ?? '')
      : callee
        ? whyEntered(record, wording)
        : whyUnknown(record, wording);
    const concrete = method?.hops.find(
      ({ type }) => !isInterface(type) && type.kind !== 'type-parameter',
    )?.type;
    const owner = callee?.kind === 'bound' ? callee.func.owner : undefined;
    const isFromOutside = isMadeOutside(record) && !(method && isOnProjectType(method));
    return {
      depth,
      pos: this.position(site),
      func: names.func,
      reason: names.func === null ? why : undefined,
      dispatch: record.dispatch,
      path: method ? pathOf(method) : [],
      receiver: concrete ? fullTypeName(concrete) : null,
      certainty: record.certainty,
      key,
      parent: parent?.key ?? null,
      label,
      written: spelling.written,
      meaning: spelling.meaning,
      why,
      staticType: record.staticType ? typeString(record.staticType, from) : null,
      concreteType: concrete ? typeString(concrete, from) : null,
      sourceLine: file.lineText(file.lineColumn(site.offset).line).trim().slice(0, MAX_SOURCE_LINE),
      declPos:
        callee?.kind === 'closure'
          ? this.position({ ...callee, offset: callee.node.start })
          : callee
            ? declarationPosition(checker, callee.func)
            : null,
      ownerId: owner ? typeId(owner) : null,
      lane: this.laneOf(record, key),
      card,
      lookup: method && lookupOf(method.hops, from),
      ghost,
      unknown: this.unknownOf(record, key),
      pinned: record.pinned,
      branch: branchOf(checker, record),
      alternative: record.alternative,
      deferred: (parent !== null && record.deferred) || undefined,
      spawned: record.spawned || undefined,
      repeating: record.repeating || undefined,
      recursion: record.recursion && keyOf(record.recursion),
      reentered: record.reentered || undefined,
      panic,
      cut: record.cut && {
        ...record.cut,
        message: cutMessage(record.cut.budget, this.m.budget.budgets),
      },
      external: (callee !== undefined && record.external) || undefined,
      folded: (isFromOutside && !panic && (record.external || !callee)) || undefined,
    };
  }

  private namesOf({ callee, method }: CallRecord): {
    func: string | null;
    label: string | undefined;
  } {
    if (callee?.kind === 'closure') return closureNames(this.m.session.checker, callee, this.from);
    const func = callee?.func ?? method?.func;
    return {
      func: callee ? fullName(callee.func) : null,
      label: func && functionLabel(func, this.from),
    };
  }

  /** Goroutines that list no call take no lane. */
  private laneOf({ lane }: CallRecord, key: string): number {
    if (!this.laneIds.has(lane)) {
      const id = this.lanes.length;
      this.laneIds.set(lane, id);
      this.lanes.push({ id, label: `goroutine ${id}`, startedBy: key });
    }
    return this.laneIds.get(lane)!;
  }

  private unknownOf({ unknownType, method }: CallRecord, pin: string): UnknownReceiver | undefined {
    if (!unknownType || !method) return undefined;
    const iface = unknownType.kind === 'type-parameter' ? unknownType.constraint : unknownType;
    const byType = this.candidates.get(method.func) ?? new Map<Type, Candidate[]>();
    const all =
      byType.get(iface) ?? candidatesFor(this.m.session.checker, iface, method.func, this.from);
    this.candidates.set(method.func, byType.set(iface, all));
    return {
      pin,
      candidates: all.slice(0, MAX_CANDIDATES),
      more: Math.max(all.length - MAX_CANDIDATES, 0),
    };
  }
}

function cutMessage(budget: keyof Budgets, budgets: Budgets): string {
  switch (budget) {
    case 'steps':
      return `Not followed: this path has had its share of the ${budgets.steps} steps.`;
    case 'depth':
      return 'Not followed: too many calls are open at once.';
    case 'unroll':
      return `The rest of the loop is shown once: no more than ${budgets.unroll} iterations are unrolled at a time.`;
    case 'work':
      return 'Not followed: this path has had its share of the statements that one trace interprets.';
  }
}
