/** Where the player is. The view state holds the current step too, so that it is saved and restored. */
import type { DispatchOptionsInput } from '../../src/diagram/dispatch/options.ts';
import { beatOf, callsAt, callStack } from '../../src/diagram/dispatch/playback.ts';
import { OVERVIEW, type Storyboard } from '../../src/diagram/dispatch/storyboard.ts';
import { prefersStillness } from '../canvas/motion.ts';
import { showSource, showTrace, useApp, type Selection } from '../state/index.ts';
import { createPacedStore } from '../state/paced-store.ts';
import { adjust } from './changes.ts';

export const SPEEDS = [0.5, 1, 2, 4];
/** Beats played before a step that is to be shown; more would keep the user waiting for it. */
const RUN_UP = 3;

interface PlayerState {
  board: Storyboard | undefined;
  position: number;
  playing: boolean;
  /** Playing stops once this call is made. */
  until: string | undefined;
  speed: number;
  /** When the current beat began to move, by `performance.now()`; undefined if it was jumped to. */
  began: number | undefined;
  /** The last `step` that the player put in the view state. Any other comes from outside. */
  ownStep: string | undefined;
  /** Play the trace that was asked for, as soon as it is shown. */
  autoplay: boolean;
  /** What to do once the storyboard that was asked for has come. */
  pending: ((board: Storyboard) => void) | undefined;
}

const IDLE = {
  board: undefined,
  position: OVERVIEW,
  playing: false,
  until: undefined,
  began: undefined,
  pending: undefined,
};

export const usePlayer = createPacedStore<PlayerState>({
  ...IDLE,
  speed: 1,
  autoplay: false,
  ownStep: undefined,
});

export function seek(target: number, { moving = false, playing = false } = {}): void {
  const { board } = usePlayer.getState();
  if (!board) return;
  const position = Math.max(OVERVIEW, Math.min(target, board.beats.length - 1));
  const [call] = callsAt(board, position);
  const step = call?.step.key;
  usePlayer.setState({
    position,
    playing,
    began: moving ? performance.now() : undefined,
    ownStep: step,
  });
  if (step !== useApp.getState().view.dispatch.step) adjust({ step });
  if (call) showSource(call.step.pos);
}

export function seekCall(id: string): void {
  const { board } = usePlayer.getState();
  const call = board?.calls[id];
  if (!board || !call) return;
  seek(beatOf(board, id), { moving: true });
  // Of two compared calls, the source shows the one that was chosen.
  showSource(call.step.pos);
}

export function togglePlaying(): void {
  const { board, playing, position } = usePlayer.getState();
  if (playing) return usePlayer.setState({ playing: false });
  usePlayer.setState({ until: undefined });
  const atEnd = position + 1 >= (board?.beats.length ?? 0);
  seek(atEnd ? 0 : position + 1, { moving: true, playing: true });
}

/** The next beat of a playing trace. It stops on the last one. */
export function advance(): void {
  const { board, position, until } = usePlayer.getState();
  if (!board) return;
  const end = until === undefined ? board.beats.length - 1 : beatOf(board, until);
  if (position >= end) usePlayer.setState({ playing: false });
  else seek(position + 1, { moving: true, playing: position + 1 < end });
}

/** Takes a new storyboard, or a new `step` in the view state, and keeps the place if it still exists. */
export function follow(board: Storyboard, step: string | undefined): void {
  const before = usePlayer.getState();
  const [current] = before.board ? callsAt(before.board, before.position) : [];
  if (board === before.board && step === current?.step.key) return;
  const calls = Object.values(board.calls).filter(({ role }) => role !== 'more');
  const known = calls.find((call) => call.step.key === step);
  const isOwn = step === before.ownStep;
  // A step that was folded or edited away leaves the player at the nearest caller that remains.
  const callers = isOwn && before.board && current ? callStack(before.board, current) : [];
  const id = known?.id ?? callers.find((frame) => board.calls[frame.id ?? ''])?.id;
  const position =
    step === undefined ? OVERVIEW : id === undefined ? board.start : beatOf(board, id);
  const continues = isOwn && known !== undefined;
  usePlayer.setState({
    ...IDLE,
    board,
    position,
    ...(continues && { playing: before.playing, until: before.until }),
  });
  if (position === OVERVIEW) showEntry(board, before.board);
  if (before.pending && board !== before.board) before.pending(board);
  else if (!continues && position !== OVERVIEW) seek(position, { moving: id === undefined });
}

/** Fills an empty source pane, and follows a change of entry. */
function showEntry(board: Storyboard, before: Storyboard | undefined): void {
  const [start] = callsAt(board, 0);
  const changed = before !== undefined && before.sides[0]?.entry !== board.sides[0]?.entry;
  if (start && (changed || useApp.getState().location === null)) showSource(start.step.pos);
}

/** Shows a trace and plays it, as far as `options.step` if there is one. */
export function playTrace(options: DispatchOptionsInput, selection?: Selection): void {
  showTrace(options, selection);
  usePlayer.setState({ autoplay: true });
}

/** Plays up to the current step, or everything if there is none. */
export function playUpToHere(): void {
  const { board, position } = usePlayer.getState();
  const [goal] = board ? callsAt(board, position) : [];
  usePlayer.setState({ autoplay: false, until: goal?.id });
  if (prefersStillness()) return seek(Math.max(position, 0));
  seek(Math.max(position - RUN_UP, 0), { moving: true, playing: position !== 0 });
}

export function leave(): void {
  usePlayer.setState({ ...IDLE, ownStep: undefined });
}
