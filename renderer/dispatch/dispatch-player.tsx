import {
  ArrowDownToDot,
  ArrowUpFromDot,
  Pause,
  Play,
  RedoDot,
  Square,
  StepBack,
} from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { timingOf } from '../../src/diagram/dispatch/motion.ts';
import { beatAfter, beatOf, callsAt, captionsAt } from '../../src/diagram/dispatch/playback.ts';
import { OVERVIEW, type Storyboard } from '../../src/diagram/dispatch/storyboard.ts';
import { useAction } from '../actions/index.ts';
import { ActionButton, Select } from '../ui/index.ts';
import { hasLookup, playLookup } from './canvas-actions.ts';
import { unfold } from './changes.ts';
import { advance, seek, SPEEDS, togglePlaying, usePlayer } from './player-state.ts';

const SPEED_CHOICES = SPEEDS.map((speed) => ({ value: String(speed), label: `${speed}×` }));

export function DispatchPlayer(): ReactElement {
  const { board, position, playing, speed } = usePlayer();
  usePlayerActions();
  useClock();
  const length = board?.beats.length ?? 0;
  const place = board ? describePlace(board, position) : '';
  return (
    <div className="dispatch-player" role="group" aria-label="Player">
      <ActionButton
        action="player.toggle"
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        variant="primary"
      />
      <ActionButton action="player.stepBack" icon={StepBack} />
      <ActionButton action="player.stepIn" icon={ArrowDownToDot} />
      <ActionButton action="player.stepOver" icon={RedoDot} />
      <ActionButton action="player.stepOut" icon={ArrowUpFromDot} />
      <ActionButton action="player.stop" icon={Square} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={place}
        min={OVERVIEW}
        max={Math.max(length - 1, 0)}
        value={position}
        disabled={!board}
        onChange={(event) => seek(Number(event.target.value))}
      />
      <span className="player-place muted">{place}</span>
      <Select
        label="Speed"
        value={String(speed)}
        options={SPEED_CHOICES}
        onChange={(value) => usePlayer.setState({ speed: Number(value) })}
      />
      <p className="visually-hidden" aria-live="polite">
        {board && captionsAt(board, position).join(' ')}
      </p>
    </div>
  );
}

/** Counts as the cards do, so that "Call 3" is the card with a 3 on it. */
function describePlace(board: Storyboard, position: number): string {
  const [call] = callsAt(board, position);
  if (!call) return 'Whole path';
  if (call.number === 0) return 'Start';
  const total = Object.values(board.calls).filter(
    ({ side, role }) => side === call.side && role === 'call',
  ).length;
  return `Call ${call.number} of ${total}`;
}

function useClock(): void {
  const { board, position, playing, speed, began } = usePlayer();
  useEffect(() => {
    const beat = board?.beats[position];
    if (!playing || !board || !beat) return undefined;
    const { motion, rest } = timingOf(board, beat);
    const spent = began === undefined ? 0 : performance.now() - began;
    const timer = setTimeout(advance, (motion + rest) / speed - spent);
    return () => clearTimeout(timer);
  }, [board, position, playing, speed, began]);
}

function usePlayerActions(): void {
  const { board, position, speed } = usePlayer();
  const last = (board?.beats.length ?? 0) - 1;
  const calls = board ? callsAt(board, position) : [];
  const searching = board?.beats[position]?.moves.some(({ search }) => search);
  const closed = searching
    ? undefined
    : calls.find(({ folds, step }) => folds.some(({ key }) => key === step.key));
  const searchable = calls.find(hasLookup);
  const ahead = position < last;
  const stepTo = (target: number): void => seek(target, { moving: true });
  const stepIn = (): void => {
    if (!closed) return stepTo(position + 1);
    usePlayer.setState({ pending: (next) => stepTo(beatOf(next, closed.id) + 1) });
    unfold(closed.step.key);
  };
  const changeSpeed = (by: number): void =>
    usePlayer.setState({ speed: SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed });

  useAction('player.toggle', togglePlaying, last >= 0);
  useAction('player.stepIn', stepIn, ahead || closed !== undefined);
  useAction('player.stepOver', () => board && stepTo(beatAfter(board, position, 'over')), ahead);
  useAction('player.stepOut', () => board && stepTo(beatAfter(board, position, 'out')), ahead);
  useAction('player.stepBack', () => seek(position - 1), position > OVERVIEW);
  useAction('player.stop', () => seek(OVERVIEW), position > OVERVIEW);
  useAction('player.first', () => seek(0), last >= 0);
  useAction('player.last', () => seek(last), last >= 0);
  useAction('player.faster', () => changeSpeed(1));
  useAction('player.slower', () => changeSpeed(-1));
  useAction(
    'player.lookup',
    () => searchable && playLookup(searchable.id),
    searchable !== undefined,
  );
}
