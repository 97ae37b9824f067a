import {
  memo,
  useCallback,
  useDeferredValue,
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Point } from '../../src/diagram/scene.ts';
import { useAction } from '../actions/index.ts';
import { useAfterDiagram } from '../state/turns.ts';
import { ContextMenu, type MenuItem } from '../ui/index.ts';
import { toScreen } from './camera.ts';
import { CanvasFooter } from './canvas-footer.tsx';
import type { SceneCanvasProps } from './canvas-props.ts';
import { surroundingsOf, type Hit } from './hits.ts';
import { HoverTip } from './hover-tip.tsx';
import { Minimap } from './minimap.tsx';
import { SceneList } from './scene-list.tsx';
import { KEYBOARD_HELP, useCursor } from './use-cursor.ts';
import { Viewport, type Gesture } from './viewport.ts';
import './canvas.css';

const ZOOM_STEP = 1.3;
/** The pointer must rest this long before the tip and the spotlight come, so that passing over is calm. */
const REST_MS = 350;
const FEW_NODES = 60;
const NONE: readonly string[] = [];

/** A scene with its camera, pointer and keyboard handling, legend, minimap and list. */
export const SceneCanvas = memo(function SceneCanvas(props: SceneCanvasProps): ReactElement {
  const {
    scene,
    theme,
    label,
    cameraKey,
    subject,
    home,
    leastZoom,
    keepFitted = false,
    selected = NONE,
    spotlight,
    ref,
  } = props;
  const surface = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState<Viewport>();
  const [hover, setHover] = useState<{ hit: Hit; at: Point; rested: boolean }>();
  const [menu, setMenu] = useState<{ at: Point; items: MenuItem[] }>();
  const [showsList, setShowsList] = useState(false);
  const [cameByPointer, setCameByPointer] = useState(false);
  const helpId = useId();

  const select = (hit: Hit | undefined): void => {
    if (hit) viewport?.holdStill(hit);
    props.onSelect?.(hit);
  };
  const activate = (hit: Hit): void => {
    viewport?.holdStill(hit);
    props.onActivate?.(hit);
  };
  const openMenu = (hit: Hit | undefined, at: Point): void => {
    const own = props.menuFor?.(hit) ?? [];
    const fit = { label: 'Fit the diagram', run: (): void => viewport?.fit() };
    setMenu({ at, items: own.length > 0 ? [...own, 'separator', fit] : [fit] });
  };
  const cursor = useCursor(scene, viewport, selected, {
    select,
    activate,
    openMenu(hit) {
      const frame = surface.current!.getBoundingClientRect();
      const inside = hit && viewport ? toScreen(viewport.getCamera(), hit.box) : { x: 0, y: 0 };
      openMenu(hit, {
        x: frame.left + Math.max(0, inside.x) + 16,
        y: frame.top + Math.max(0, inside.y) + 16,
      });
    },
  });

  const onGesture = (gesture: Gesture, hit: Hit | undefined, at: Point): void => {
    if (gesture === 'hover')
      return setHover((last) =>
        last?.hit.key === hit?.key ? last : hit && { hit, at, rested: false },
      );
    setHover(undefined);
    cursor.clear();
    setCameByPointer(true);
    surface.current?.focus({ preventScroll: true });
    if (gesture === 'menu') openMenu(hit, at);
    else if (gesture === 'tap') select(hit);
    else if (!hit) viewport?.fit();
    // The two clicks have already done what these do.
    else if (hit.ref?.kind !== 'expand' && hit.ref?.kind !== 'collapse') activate(hit);
  };
  const latest = useRef({ onGesture, select });
  useLayoutEffect(() => {
    latest.current = { onGesture, select };
  });
  const pick = useCallback((hit: Hit): void => latest.current.select(hit), []);

  useLayoutEffect(() => {
    const created = new Viewport(surface.current!, (...gesture) =>
      latest.current.onGesture(...gesture),
    );

    setViewport(created);
    return () => created.destroy();
  }, []);
  useLayoutEffect(
    () => viewport?.show(scene, { cameraKey, subject, home, leastZoom, keepFitted }),
    [viewport, scene, cameraKey, subject, home, leastZoom, keepFitted],
  );
  useLayoutEffect(() => {
    const lit = spotlight && hover?.rested ? surroundingsOf(scene, hover.hit.id) : undefined;
    const marks = {
      selected: new Set(selected),
      hovered: hover?.hit,
      cursor: cursor.hit,
      spotlight: lit && lit.size > 1 ? lit : undefined,
    };
    viewport?.setLook(theme, marks);
  }, [viewport, scene, theme, selected, hover, cursor.hit, spotlight]);
  useEffect(() => {
    const timer =
      hover && !hover.rested
        ? setTimeout(() => setHover({ ...hover, rested: true }), REST_MS)
        : undefined;
    return () => clearTimeout(timer);
  }, [hover]);
  useEffect(() => setHover(undefined), [cameraKey]);
  useImperativeHandle(ref, () => viewport!, [viewport]);
  useAction('canvas.fit', () => viewport?.fit());
  useAction('canvas.zoomIn', () => viewport?.zoomBy(ZOOM_STEP));
  useAction('canvas.zoomOut', () => viewport?.zoomBy(1 / ZOOM_STEP));
  const around = useAfterDiagram(scene);
  const deferred = useDeferredValue(around);
  // A small picture that only changes costs little to list, since most of its rows stay.
  const listed =
    scene.nodes.length <= FEW_NODES && scene.title === deferred.title ? scene : deferred;

  return (
    <div className="canvas" data-title={scene.title}>
      <div className="canvas-frame">
        <div
          ref={surface}
          className="canvas-surface"
          data-pointing={hover?.hit.ref !== undefined}
          data-by-pointer={cameByPointer}
          role="application"
          aria-label={label}
          aria-describedby={helpId}
          tabIndex={showsList ? -1 : 0}
          onKeyDown={(event) => (props.sharesKeys && cameByPointer) || cursor.onKeyDown(event)}
          onBlur={() => setCameByPointer(false)}
          onPointerLeave={() => setHover(undefined)}
        />
        {viewport && props.overlay && <Overlay viewport={viewport}>{props.overlay}</Overlay>}
        {viewport && <Minimap scene={scene} viewport={viewport} />}
        <SceneList scene={listed} label={label} visible={showsList} onPick={pick} />
        {scene.nodes.length === 0 && <p className="canvas-empty">{scene.notes?.join(' ')}</p>}
      </div>
      {scene.nodes.length > 0 &&
        scene.notes?.map((note) => (
          <p key={note} className="canvas-note">
            {note}
          </p>
        ))}
      <CanvasFooter
        legend={around.legend}
        theme={theme}
        showsList={showsList}
        onShowList={setShowsList}
      />
      <p id={helpId} hidden>
        {KEYBOARD_HELP}
      </p>
      <p className="visually-hidden" aria-live="polite">
        {cursor.hit?.description}
      </p>
      {hover?.rested && !menu && hover.hit.description && (
        <HoverTip
          at={hover.at}
          description={hover.hit.description}
          actions={props.menuFor?.(hover.hit) ?? []}
        />
      )}
      {menu && <ContextMenu {...menu} onClose={() => setMenu(undefined)} />}
    </div>
  );
});

/** Follows the camera without rendering again. */
function Overlay({
  viewport,
  children,
}: {
  viewport: Viewport;
  children: ReactNode;
}): ReactElement {
  const group = useRef<SVGGElement>(null);
  useLayoutEffect(() => {
    const follow = (): void => {
      const { zoom, pan } = viewport.getCamera();
      group.current?.setAttribute('transform', `translate(${pan.x} ${pan.y}) scale(${zoom})`);
    };
    follow();
    return viewport.watch(follow);
  }, [viewport]);
  return (
    <svg className="canvas-overlay" aria-hidden>
      <g ref={group}>{children}</g>
    </svg>
  );
}
