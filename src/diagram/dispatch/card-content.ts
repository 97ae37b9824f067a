/** What one call's card says, whichever layout draws it. Pure. */
import type { Step } from '../../trace/step.ts';
import type { SceneRef } from '../scene.ts';
import { count } from '../text.ts';
import { CALL_KINDS, isNotable, kindOf, marksOf } from './call-kinds.ts';
import type { ChipLook } from './pen.ts';
import { planReceiver, samePath, type Interest, type PlanStyle } from './receiver-plan.ts';
import type { Call, ReceiverPlan } from './storyboard.ts';

const CANDIDATES_SHOWN = 4;

/** What all the cards of one picture share. */
export interface CardContext extends Pick<PlanStyle, 'ghosts' | 'lookups' | 'lostField'> {
  interests: Map<string, Interest>;
  /** In a big picture, ordinary calls get neither a caption nor a receiver card. */
  terse: boolean;
  /** The ids of the calls that miss an override because they cannot get back to the outer value. */
  trapped: ReadonlySet<string>;
  /** By call id, the number of an earlier call of the same statement on the same variable. */
  shared: ReadonlyMap<string, number>;
}

export interface Chip extends ChipLook {
  text: string;
  click?: { ref: SceneRef; description: string };
}

const TONES: Record<'plain' | 'warning' | 'danger', ChipLook> = {
  plain: { color: 'muted', fill: 'surfaceAlt' },
  warning: { color: 'warning', fill: 'warningSoft' },
  danger: { color: 'danger', fill: 'dangerSoft' },
};

export function planOf(
  { step, role }: Call,
  context: CardContext,
  style: Pick<PlanStyle, 'maxWidth' | 'methods'>,
): ReceiverPlan | undefined {
  const { card } = step;
  if (!card || role === 'more') return undefined;
  const needed = context.lookups || (role === 'entry' && context.lostField !== undefined);
  if (context.terse && !needed && !isNotable(step) && card.active.length === 0) return undefined;
  const lostField = role === 'entry' ? context.lostField : undefined;
  // Without embedding there is nothing to choose between, so the other methods would only be noise.
  const alone = context.terse && card.root.boxes.length === 0;
  const interest = alone ? undefined : context.interests.get(card.root.type);
  return planReceiver(step, card, interest, { ...context, ...style, lostField });
}

export function captionOf({ step, role }: Call, { terse }: CardContext): string | undefined {
  if (role !== 'call') return role === 'entry' && isNotable(step) ? step.why : undefined;
  const telling =
    step.func === null ||
    (terse ? kindOf(step) !== 'static' || step.ghost : isNotable(step) || step.card);
  return telling ? step.why : undefined;
}

/** In a big picture, an `&` or a `*` that Go fills in is not worth a line. */
export function showsMeaning({ step, role }: Call, { terse }: CardContext): boolean {
  return role === 'call' && step.meaning !== step.written && (!terse || kindOf(step) !== 'static');
}

/** The receiver card's lesson in a few words. */
export function asideOf(
  plan: ReceiverPlan,
  { id, step, role }: Call,
  { trapped, shared }: CardContext,
): string | undefined {
  const name = (path: string[]): string | undefined => {
    const part = plan.parts.find((each) => samePath(each.path, path));
    return (part?.holds ?? part?.title)?.replace(/^\*/, '');
  };
  const [whole, held] = [name([]), name(plan.active)];
  const [copy] = plan.copy ?? [];
  if (!whole || !held || step.panic || step.func === null) return undefined;
  const holder = step.card?.parameter?.replace(/^_$/, '') || 'It';
  if (copy)
    return `${holder} is a copy.${copy.lostField ? ' The caller never sees the change.' : ''}`;
  if (role === 'origin') {
    const inner = plan.parts[1]?.title;
    return inner && plan.active.length === 0
      ? `One value: ${whole}, with ${inner} inside.`
      : undefined;
  }
  if (shared.has(id)) return `The very same ${held} as in call ${shared.get(id)}.`;
  if (trapped.has(id)) return `${holder} has only the ${held}: no way back out to ${whole}.`;
  if (plan.active.length > 0) return `${holder} has the ${held}, not the whole ${whole}.`;
  return plan.parts.length > 1 ? `${holder} has the whole ${whole}.` : undefined;
}

/** What happens, after the call as it is written. */
export function outcomeOf(step: Step): { verb: string; subject: string } {
  if (step.panic) return { verb: 'panics', subject: `${step.panic.subject} is nil` };
  return { verb: step.func === null ? 'calls' : 'runs', subject: step.label };
}

/** The marks of a call, then all that can be clicked on it. */
export function chipsOf(call: Call): Chip[] {
  const folds = call.folds.map(({ key, label, unfolded }) =>
    button(`${unfolded ? '−' : '+'} ${label}`, `${unfolded ? 'Fold' : 'Unfold'} ${label}`, {
      kind: unfolded ? 'collapse' : 'expand',
      key,
    }),
  );
  if (call.role === 'more' || call.role === 'origin') return folds;
  const { unknown, pinned, cut } = call.step;
  const chips: Chip[] = marksOf(call.step).map(({ text, tone }) => ({ text, ...TONES[tone] }));
  const through = call.through.length;
  if (through > 0)
    chips.push({ text: `called back through ${count(through, 'library call')}`, ...TONES.plain });
  for (const { type, label } of unknown?.candidates.slice(0, CANDIDATES_SHOWN) ?? []) {
    const argument = JSON.stringify([unknown?.pin, type]);
    chips.push(
      button(`pin ${label}`, `Go on as if the receiver is ${type}`, action('pin', argument)),
    );
  }
  const others = unknown ? unknown.candidates.length + unknown.more - CANDIDATES_SHOWN : 0;
  if (others > 0) chips.push({ text: `or ${count(others, 'other')}`, ...TONES.plain });
  if (pinned !== undefined)
    chips.push(button('pinned ×', 'Unpin this receiver', action('unpin', pinned)));
  if (cut) {
    chips.push(
      { text: `stopped: ${cut.budget} budget`, ...TONES.warning },
      button('Go on', `${cut.message} Follow this path further`, action('resume', cut.resume)),
    );
  }
  return [...chips, ...folds];
}

function action(name: string, argument: string): SceneRef {
  return { kind: 'action', action: name, argument };
}

function button(text: string, description: string, ref: SceneRef): Chip {
  return { text, color: 'accent', fill: 'surface', outlined: true, click: { ref, description } };
}

/** For the hover tip and for screen readers. */
export function describeCall(call: Call): string {
  const { step, role, number } = call;
  if (role === 'more') return `${call.folds[0]?.label} are not drawn.`;
  if (role !== 'call') return `${step.label}. ${step.why}`;
  const { verb, subject } = outcomeOf(step);
  const notes = [CALL_KINDS[kindOf(step)].name, ...marksOf(step).map(({ text }) => text)];
  return `${number}. ${step.written} ${verb} ${subject} (${notes.join('; ')}).\n${step.why}`;
}

/** `meaning` in three pieces, of which the middle one is what `written` leaves out. */
export function splitMeaning({ written, meaning }: Step): [string, string, string] {
  const tokens = (text: string): string[] => text.match(/[\p{L}\p{N}_]+|[^]/gu) ?? [];
  const [short, long] = [tokens(written), tokens(meaning)];
  let head = 0;
  while (head < short.length && short[head] === long[head]) head++;
  let tail = 0;
  const spare = Math.min(short.length, long.length) - head;
  while (tail < spare && short.at(-1 - tail) === long.at(-1 - tail)) tail++;
  const end = long.length - tail;
  return [long.slice(0, head).join(''), long.slice(head, end).join(''), long.slice(end).join('')];
}
