/** A traced path calls a method through a nil interface or a nil embedded field. */
import type { Step } from '../../trace/step.ts';
import { fullName } from '../../types/index.ts';
import type { Checker, Func } from '../../types/index.ts';
import { nilEntries } from '../nil-entries.ts';
import { activeBox, usesReceiverAtOnce } from '../receiver-use.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { siteAt, splitPosition } from '../sites.ts';
import { stepsFrom } from '../traces.ts';
import { code, funcCode } from '../words.ts';

interface NilCall {
  readonly subject: string;
  readonly what: 'interface' | 'embedded interface' | 'embedded pointer';
}

export function nilDispatch(report: Reporter, checker: Checker): Hooks {
  const { hooks, entries } = nilEntries();
  return {
    ...hooks,
    finish() {
      for (const { func: entry, options } of entries()) {
        const steps = stepsFrom(checker, entry, options);
        for (const step of steps) {
          const nilCall = nilCallOf(checker, step);
          if (nilCall && !isOneOfSeveral(step, steps))
            describe(report, checker, entry, chainTo(step, steps), nilCall);
        }
      }
    },
  };
}

function nilCallOf(checker: Checker, { panic, card, func }: Step): NilCall | undefined {
  if (panic?.kind === 'nil-interface') return { subject: panic.subject, what: 'interface' };
  if (panic?.kind === 'nil-embedded-interface')
    return { subject: panic.subject, what: 'embedded interface' };
  if (panic?.kind === 'nil-embedded-pointer')
    return { subject: panic.subject, what: 'embedded pointer' };
  // A pointer method is entered with nil, and panics only when it looks inside.
  if (!func || card?.role !== 'receiver' || card.active.length === 0) return undefined;
  const box = activeBox(card);
  if (box?.embedding !== 'pointer' || box.state !== 'nil') return undefined;
  const method = checker.functionByName(func);
  if (!method || !usesReceiverAtOnce(checker.facts(method))) return undefined;
  return {
    subject: [card.name ?? card.root.type, ...card.active].join('.'),
    what: 'embedded pointer',
  };
}

/** Nil is one of several values here, which mostly means one that comes with an error. */
function isOneOfSeveral({ certainty, key, parent, pos }: Step, steps: readonly Step[]): boolean {
  return (
    certainty !== 'certain' &&
    steps.some(
      (other) => other.parent === parent && other.pos === pos && !other.panic && other.key !== key,
    )
  );
}

/** The step and the calls that lead to it, innermost first. */
function chainTo(step: Step, steps: readonly Step[]): Step[] {
  const parent = steps.find(({ key }) => key === step.parent);
  return parent ? [step, ...chainTo(parent, steps)] : [step];
}

function describe(
  report: Reporter,
  checker: Checker,
  entry: Func,
  chain: readonly Step[],
  { subject, what }: NilCall,
): void {
  const { workspace } = checker;
  const [step] = chain as [Step];
  // A panic in a library is reported at the project's call into it.
  const ours = chain.findIndex(
    ({ pos }) => workspace.findFile(splitPosition(pos).file)?.package.origin === 'project',
  );
  const call = chain[ours];
  if (!call) return;
  const condition = chain.find(({ branch }) => branch)?.branch;
  const isCertain = chain.every(({ certainty }) => certainty === 'certain');
  const when = isCertain
    ? ''
    : ` if it is reached${condition ? ` (${code(condition.label)})` : ''}`;
  const holder = chain[ours + 1]?.func;
  report({
    // A test that recovers is checking for this very panic.
    severity: step.panic?.recovered && entry.file?.isTest ? 'note' : 'warning',
    at: siteAt(workspace, call.pos),
    message: `On a path from ${funcCode(entry, entry.package)}, ${code(step.written)} panics${when}: the ${what} ${code(subject)} is nil.${step.panic?.recovered ? ' A deferred call recovers.' : ''}`,
    fix:
      what === 'interface'
        ? `Give ${code(subject)} a value before the call, or test it for nil.`
        : `Set ${code(subject)} where the value is built, or declare the method on the outer type.`,
    related: chain
      .slice(0, -1)
      .filter((each) => each !== call)
      .map(({ pos, written }) => ({
        at: siteAt(workspace, pos),
        message: `The path goes through ${code(written)}.`,
      })),
    types: [step.card?.root.typeId ? checker.typeById(step.card.root.typeId) : undefined],
    functions: [holder ? checker.functionByName(holder) : entry],
    proof: { view: 'dispatch', entry: fullName(entry), stopAt: step.key },
  });
}
