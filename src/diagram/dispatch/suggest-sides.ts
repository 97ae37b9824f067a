/** What to put side by side when the user asks to compare and has not said what. Pure. */
import { calledName } from './call-kinds.ts';
import type { Side } from './options.ts';
import type { PlacedCall, Storyboard } from './storyboard.ts';

/**
 * Two receivers for the entry, if it can take several. Otherwise two of its calls: one value
 * handled in two ways, or one function given two types.
 */
export function suggestSides(
  { sides, calls }: Storyboard,
  receivers: readonly string[],
): [Side, Side] {
  const entry = sides[0]?.entry;
  const receiver = sides[0]?.receiver ?? undefined;
  const first = receiver ?? receivers[0];
  const second = receivers.find((type) => type.replace('*', '') !== first?.replace('*', ''));
  if (second !== undefined)
    return [
      { entry, receiver: first },
      { entry, receiver: second },
    ];

  const all = Object.values(calls);
  const own = all.filter(({ depth, role }) => depth === 1 && role === 'call');
  const surprising = new Set<string>();
  for (const call of all.filter(({ step }) => step.ghost ?? step.panic)) {
    for (let open: PlacedCall | undefined = call; open; open = calls[open.parent ?? ''])
      surprising.add(open.id);
  }
  const interest = ([a, b]: [PlacedCall, PlacedCall]): number => {
    const [left, right] = [a.step.card, b.step.card];
    const sameName = calledName(a.step) === calledName(b.step);
    if (!left || !right) return 0;
    const contrast = surprising.has(a.id) === surprising.has(b.id) ? 0 : 2;
    if (left.identity === right.identity) return sameName ? 0 : 2 + contrast;
    return sameName && left.root.type !== right.root.type ? 3 : 0;
  };
  const pairs = own.flatMap((a, index) =>
    own.slice(index + 1).map((b): [PlacedCall, PlacedCall] => [a, b]),
  );
  const [left, right] = pairs.toSorted((a, b) => interest(b) - interest(a))[0] ?? [];
  return [
    { entry, receiver, call: left?.step.key },
    { entry, receiver, call: right?.step.key },
  ];
}
