/** What clicks and menus do on the Dispatch canvas. */
import { callsAt } from '../../src/diagram/dispatch/playback.ts';
import type { Side } from '../../src/diagram/dispatch/options.ts';
import {
  OVERVIEW,
  type PlacedCall,
  type Storyboard,
} from '../../src/diagram/dispatch/storyboard.ts';
import type { CanvasMenuItem, CanvasTarget } from '../canvas/canvas-props.ts';
import { showFindingsOf } from '../findings/findings-state.ts';
import { revealSource } from '../source/positions.ts';
import { goTo, select, showSource, showTrace, useApp } from '../state/index.ts';
import { goOn, pin, unpin } from './assumptions.ts';
import { adjust, fold, showSides, unfold } from './changes.ts';
import { seek, seekCall, usePlayer } from './player-state.ts';

export function onSelect(target: CanvasTarget | undefined): void {
  const ref = target?.ref;
  switch (ref?.kind) {
    case 'step':
      return seekCall(ref.id);
    case 'expand':
      return unfold(ref.key);
    case 'collapse':
      return fold(ref.key);
    case 'function':
      return ref.pos === undefined ? undefined : showSource(ref.pos);
    case 'type':
      return select(ref);
    case 'findings':
      return showFindingsOf(ref.subject);
    case 'action':
      return runCardAction(ref.action, ref.argument ?? '');
  }
}

function runCardAction(action: string, argument: string): void {
  if (action === 'pin') pin(...(JSON.parse(argument) as [string, string]));
  else if (action === 'unpin') unpin(argument);
  else if (action === 'resume') goOn(argument);
}

export function onActivate(board: Storyboard, target: CanvasTarget): void {
  menuFor(board, target)
    .find(({ gesture }) => gesture === 'Double-click')
    ?.run();
}

export function menuFor(board: Storyboard, target: CanvasTarget | undefined): CanvasMenuItem[] {
  const ref = target?.ref;
  if (!target) return [{ label: 'Show the whole path', run: () => seek(OVERVIEW) }];
  if (ref?.kind === 'type')
    return [{ label: 'Show its embedding', gesture: 'Double-click', run: () => goTo(ref) }];
  if (ref?.kind === 'function') {
    return [
      { label: 'Show its source', gesture: 'Click', run: () => onSelect(target) },
      {
        label: 'Trace from here',
        gesture: 'Double-click',
        run: () => showTrace({ entry: ref.id }),
      },
    ];
  }
  const call = ref?.kind === 'step' ? board.calls[ref.id] : undefined;
  return call ? callMenu(board, call) : [];
}

function callMenu(board: Storyboard, call: PlacedCall): CanvasMenuItem[] {
  const { key, func, declPos, ownerId, receiver } = call.step;
  const closed = call.folds.find((item) => item.key === key);
  const [current] = callsAt(board, usePlayer.getState().position);
  const isCall = call.role === 'call';
  const items: [unknown, CanvasMenuItem][] = [
    [true, { label: 'Go to this step', gesture: 'Click', run: () => seekCall(call.id) }],
    [closed, { label: 'Unfold its calls', gesture: 'Double-click', run: () => unfold(key) }],
    [call.open, { label: 'Fold its calls', gesture: 'Double-click', run: () => fold(key) }],
    [hasLookup(call), { label: 'Play the lookup', run: () => playLookup(call.id) }],
    [isCall, { label: 'Show this call alone', run: () => showSides([sideOf(board, call)]) }],
    [
      isCall && current?.role === 'call' && current !== call,
      {
        label: `Compare with ${current?.step.written}`,
        run: () => showSides([sideOf(board, current ?? call), sideOf(board, call)]),
      },
    ],
    [
      func && call.role !== 'entry' && !func.includes('$'),
      {
        label: 'Trace from here',
        run: () =>
          showTrace({ entry: func ?? undefined, receiver: (ownerId && receiver) || undefined }),
      },
    ],
    [declPos, { label: 'Show the declaration', run: () => revealSource(declPos ?? '') }],
    [
      ownerId,
      { label: 'Show its type’s embedding', run: () => goTo({ kind: 'type', id: ownerId ?? '' }) },
    ],
  ];
  return items.filter(([applies]) => applies).map(([, item]) => item);
}

function sideOf({ sides }: Storyboard, { side, step }: PlacedCall): Side {
  return {
    entry: sides[side]?.entry,
    receiver: sides[side]?.receiver ?? undefined,
    call: step.key,
  };
}

export function hasLookup({ step, role }: PlacedCall): boolean {
  return role !== 'origin' && step.lookup !== undefined && step.card !== undefined;
}

/** Turns lookups on if they are off, and plays from the first depth of this call's. */
export function playLookup(id: string): void {
  const play = ({ beats }: Storyboard): void => {
    const first = beats.findIndex(({ moves }) => moves.some(({ call }) => call === id));
    seek(first, { moving: true, playing: true });
    usePlayer.setState({ until: id });
  };
  const { board } = usePlayer.getState();
  if (board && useApp.getState().view.dispatch.lookups) return play(board);
  usePlayer.setState({ pending: play });
  adjust({ lookups: true });
}
