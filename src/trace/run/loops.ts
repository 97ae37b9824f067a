import type * as ast from '../../syntax/ast.ts';
import type { State } from '../memory/state.ts';
import { truthOf, UNKNOWN } from '../memory/values.ts';
import { assume } from './conditions.ts';
import { evaluate } from './expressions.ts';
import type { Flow, Machine, Target } from './machine.ts';
import { declare } from './places.ts';
import { keyOf, shortHash, siteName } from './records.ts';
import { execute, executeList } from './statements.ts';

/**
 * Runs one pass of a loop, and leaves the path at the back edge. While the loop is unrolled, it
 * returns false if it is not known whether there is such a pass. Once the loop is summarised, it
 * stands for every pass from `index` on.
 */
export type Pass = (index: number, isSummary: boolean) => boolean;

/** A pass that was run and taken back; its end need not be found again. */
interface SeenPass {
  readonly state: State;
  readonly firstNewId: number;
}

/** Statements that a loop may run without making a listed call, before it is summarised. */
const MAX_QUIET_WORK = 4000;
/** Real loops settle within a handful of rounds. */
const MAX_ROUNDS = 50;
/** Go 1.22 gave each iteration its own variables. */
const PER_ITERATION_VERSION = 22;

export function hasOwnVariables(m: Machine): boolean {
  return m.frame.facts.file.languageVersion >= PER_ITERATION_VERSION;
}

/** Unrolls a loop for as long as that tells something, then shows the rest of it once. */
export function runLoop(m: Machine, node: ast.Node, isOpenEnded: boolean, pass: Pass): void {
  const { budget, record, frame } = m;
  const workDone = (): number => budget.work + budget.outsideWork;
  const restart = isOpenEnded ? m.checkpoint() : undefined;
  const firstStep = budget.steps;
  const firstChild = record.children.length;
  let quietSince = workDone();
  let limit = budget.budgets.unroll;
  let shown = 0;
  let index = 0;
  let resume: string | undefined;
  let seen: SeenPass | undefined;

  for (; m.alive; index++) {
    if (budget.isShort(frame.isExternal) || workDone() - quietSince > MAX_QUIET_WORK) break;
    if (shown >= limit || (limit === budget.budgets.unroll && budget.hasHadShare(firstStep))) {
      resume = shortHash(`${keyOf(record)}/${siteName(m.siteOf(node))}/${firstChild}/${limit}`);
      if (!budget.isResumed(() => resume!)) break;
      limit += budget.budgets.unroll;
      resume = undefined;
    }
    const undo = m.checkpoint();
    const { steps } = budget;
    const parked = new Map(frame.parked);
    const firstNewId = m.session.ids.next;
    budget.work++;
    const isKnown = pass(index, false);
    const mayHaveLeft = m.alive && hasLeft(m, parked);
    if (!isKnown || (isOpenEnded && mayHaveLeft)) {
      if (isKnown) seen = { state: m.state.copy(), firstNewId };
      undo();
      break;
    }
    if (budget.steps > steps) quietSince = workDone();
    if (budget.steps > steps || mayHaveLeft) shown++;
  }
  if (!m.alive) return;
  if (resume && restart && limit === budget.budgets.unroll) restart();
  const firstRepeated = record.children.length;
  summarise(m, node, () => void pass(index, true), seen);
  const first = record.children[firstRepeated];
  if (resume && first?.repeating) first.cut ??= { budget: 'unroll', resume };
}

function hasLeft(m: Machine, before: ReadonlyMap<Target, Flow>): boolean {
  return [...m.frame.parked].some(([target, flow]) => before.get(target) !== flow);
}

/** Runs the pass on ever vaguer memory until that covers every iteration; only the last run counts. */
function summarise(m: Machine, node: ast.Node, pass: () => void, seen?: SeenPass): void {
  const firstChild = m.record.children.length;
  const { repeating } = m.context;
  const { variables } = m.frame;
  const { loops } = m.session;
  const earlier = loops.get(node);
  const counters = [...variables].filter(([, obj]) => !obj.initial && m.state.has(obj));
  for (const [variable, obj] of earlier ? counters : []) {
    const isCounter = earlier!.unknown.has(variable) && m.state.peek(obj).kind === 'scalar';
    if (isCounter) m.state.define(obj, UNKNOWN);
  }
  let head = seen ? m.state.extend(seen.state, seen.firstNewId, false).state : m.state.copy();
  head.clobber(earlier?.clobbered);

  for (let round = seen ? 1 : 0; ; round++) {
    m.state.become(head);
    const undo = m.checkpoint();
    const parked = new Map(m.frame.parked);
    const firstNewId = m.session.ids.next;
    m.context = { ...m.context, repeating: true };
    pass();
    m.context = { ...m.context, repeating };
    if (!m.alive) {
      for (const child of m.record.children.slice(firstChild)) {
        child.repeating &&= repeating || round > 0;
      }
      return;
    }
    const { state, changed } = head.extend(m.state, firstNewId, round > 0);
    if (!changed) {
      const unknown = counters.filter(([, obj]) => head.peek(obj).kind === 'unknown');
      loops.set(node, {
        clobbered: state.clobbered,
        unknown: new Set(unknown.map(([each]) => each)),
      });
      if (hasLeft(m, parked)) m.retire();
      else m.end('blocks', m.siteOf(node), 'this loop never ends');
      return;
    }
    if (round >= MAX_ROUNDS || (round > 0 && m.budget.isOverdrawn())) {
      // The path stays counted, so nothing after the loop is certain.
      m.record.cut ??= { budget: 'work', resume: keyOf(m.record) };
      m.record.leadsBack = true;
      m.alive = false;
      return;
    }
    undo();
    head = state;
  }
}

/** Runs `body` any number of times, none included. */
export function repeat(m: Machine, node: ast.Node, body: () => void): void {
  if (!m.alive) return;
  const done = {};
  summarise(m, node, () => {
    mayLeave(m, done);
    body();
  });
  m.arrive(done);
}

/** Sends a part of the path to `target`. */
export function mayLeave(m: Machine, target: Target, node?: ast.Node, wording?: string): void {
  const { condition } = m;
  if (m.alive) m.send({ ...m.split(node, wording), condition }, target);
}

export function executeFor(m: Machine, node: ast.ForStmt): void {
  const { init, condition, post, body } = node;
  const { facts, variables } = m.frame;
  execute(m, init);
  const declared = init?.kind === 'ShortVarDecl' && hasOwnVariables(m) ? init.names : [];
  const carried = declared.flatMap((name) => {
    const entity = facts.entityOf(name);
    const obj = entity?.kind === 'variable' ? variables.get(entity) : undefined;
    return entity?.kind === 'variable' && obj && !obj.initial ? [{ entity, obj }] : [];
  });

  runLoop(m, node, !condition, (_, isSummary) => {
    const answer = condition ? truthOf(evaluate(m, condition)) : true;
    if (answer === false) m.park(node);
    if (!m.alive) return true;
    if (answer === undefined) {
      if (!isSummary) return false;
      mayLeave(m, node, condition, 'while %s');
      assume(m, condition!, true);
    }
    // The header keeps one set of objects; what the body captures are copies for this iteration.
    const copies = carried.map(({ entity, obj }) => declare(m, entity, m.state.read(obj), true));
    executeList(m, body.statements);
    m.arrive(body);
    carried.forEach(({ entity, obj }, at) => {
      m.state.define(obj, m.state.read(copies[at]!));
      variables.set(entity, obj);
    });
    execute(m, post);
    return true;
  });
}
