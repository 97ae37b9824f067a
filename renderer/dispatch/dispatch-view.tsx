import { Route } from 'lucide-react';
import {
  memo,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { withBadges } from '../../src/diagram/badges.ts';
import { focusAt, sceneAt } from '../../src/diagram/dispatch/playback.ts';
import type { Storyboard } from '../../src/diagram/dispatch/storyboard.ts';
import type { SceneNode } from '../../src/diagram/scene.ts';
import type { SceneCanvasHandle } from '../canvas/canvas-props.ts';
import { SceneCanvas } from '../canvas/scene-canvas.tsx';
import { showTrace, useApp, useQuery, type QueryState } from '../state/index.ts';
import { Button, EmptyState, QueryStatus } from '../ui/index.ts';
import { menuFor, onActivate, onSelect } from './canvas-actions.ts';
import './dispatch.css';
import { MotionOverlay } from './motion-overlay.tsx';
import { follow, leave, playUpToHere, usePlayer } from './player-state.ts';
import { DispatchToolbar } from './toolbar.tsx';

/** Cards are read rather than glanced at: a picture opens no smaller than this, and plays at the next. */
const LEAST_ZOOM = 0.62;
const READABLE_ZOOM = 0.9;
const OVERLAY = <MotionOverlay />;

/** Asks for the storyboard and hands it to the player. Stepping asks nothing. */
function useStoryboard(): QueryState<Storyboard> {
  const options = useApp.useNow((state) => state.view.dispatch);
  const { step } = options;
  const ownStep = usePlayer.useNow((state) => state.ownStep);
  // A step named from outside may lie in a folded part, which the engine has to open.
  const [sought, setSought] = useState(step);
  if (step !== ownStep && step !== sought) setSought(step);

  const query = useQuery('dispatch', { ...options, step: sought });
  const { data, loading } = query;
  useLayoutEffect(() => {
    if (!data) leave();
    else if (!loading) follow(data, step);
    else if (step !== usePlayer.getState().ownStep) usePlayer.setState({ playing: false });
  }, [data, loading, step]);
  const autoplay = usePlayer.useNow((state) => state.autoplay);
  useLayoutEffect(() => {
    if (autoplay && !loading) playUpToHere();
  }, [autoplay, loading]);
  useEffect(() => leave, []);
  return query;
}

export function DispatchView(): ReactElement {
  const query = useStoryboard();
  const board = usePlayer.useNow((state) => state.board);
  const chosen = useApp(({ view: { dispatch } }) =>
    Boolean(dispatch.entry ?? dispatch.call ?? dispatch.compare),
  );
  return (
    <div className="pane dispatch-view" aria-busy={query.loading}>
      <DispatchToolbar />
      <div className="pane dispatch-stage">
        {board && <Stage board={board} />}
        {query.error === undefined || board ? (
          <QueryStatus query={query} floating />
        ) : (
          <EmptyState icon={Route} title="Nothing to trace">
            <p role="alert">{query.error}</p>
            {chosen ? (
              <Button onClick={() => showTrace({})}>Start from the default entry</Button>
            ) : (
              <Button onClick={query.retry}>Try again</Button>
            )}
          </EmptyState>
        )}
      </div>
    </div>
  );
}

/** Marks the functions that have findings, once those are known. */
function useBadges(board: Storyboard): Storyboard {
  const disabledRules = useApp((state) => state.settings.disabledRules);
  const { data } = useQuery('badges', { disabledRules }, { background: true });
  return useMemo(() => {
    if (!data) return board;
    const subjectOf = ({ ref }: SceneNode): string | undefined =>
      ref?.kind === 'step'
        ? (board.calls[ref.id]?.step.func ?? undefined)
        : ref?.kind === 'function'
          ? ref.id
          : undefined;
    return { ...board, scene: withBadges(board.scene, data, subjectOf) };
  }, [board, data]);
}

const Stage = memo(function Stage({ board }: { board: Storyboard }): ReactElement {
  const canvas = useRef<SceneCanvasHandle>(null);
  const theme = useApp((state) => state.theme);
  const position = usePlayer.useNow((state) => state.position);
  const badged = useBadges(board);
  const scene = useMemo(() => sceneAt(badged, position), [badged, position]);
  const wasPlaying = useRef(false);
  useEffect(() => {
    const focus = focusAt(board, position);
    // Only the first step zooms in, so that a zoom which the user then chooses stays.
    if (focus) canvas.current?.reveal(focus, wasPlaying.current ? undefined : READABLE_ZOOM);
    else if (wasPlaying.current) canvas.current?.reset();
    wasPlaying.current = focus !== undefined;
  }, [board, position]);

  const sides = board.sides.map(({ entry, receiver, title }) => [entry, receiver, title]);
  return (
    <SceneCanvas
      ref={canvas}
      scene={scene}
      theme={theme}
      label="Dispatch diagram"
      cameraKey={JSON.stringify(['dispatch', scene.kind, sides])}
      subject={board.sides[0]?.entry}
      leastZoom={LEAST_ZOOM}
      sharesKeys
      onSelect={onSelect}
      onActivate={(target) => onActivate(board, target)}
      menuFor={(target) => menuFor(board, target)}
      overlay={OVERLAY}
    />
  );
});
