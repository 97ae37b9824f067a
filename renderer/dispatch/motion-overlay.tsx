import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { spritesOf, timingOf } from '../../src/diagram/dispatch/motion.ts';
import { spriteLayers } from '../../src/diagram/dispatch/sprites.ts';
import { layersToSvg } from '../../src/diagram/svg-markup.ts';
import { THEMES } from '../../src/diagram/theme.ts';
import { prefersStillness } from '../canvas/motion.ts';
import { useApp } from '../state/index.ts';
import { usePlayer } from './player-state.ts';

/** The travelling receiver card. Frames bypass React and the canvas, so their cost is the same on any trace. */
export function MotionOverlay(): ReactElement {
  const group = useRef<SVGGElement>(null);
  const { board, position, began, speed } = usePlayer.useNow();
  const theme = THEMES[useApp((state) => state.theme)];

  useLayoutEffect(() => {
    const element = group.current;
    const beat = board?.beats[position];
    if (!element || !board || !beat) return undefined;
    const sprites = spritesOf(board, beat);
    const duration = timingOf(board, beat).motion / speed;
    let frame = 0;
    const draw = (): void => {
      const still = began === undefined || prefersStillness();
      const time = still ? 1 : Math.min(1, (performance.now() - began) / duration);
      // The markup comes from the SVG writer, which escapes all text.
      element.innerHTML = layersToSvg(spriteLayers(sprites, time), theme);
      element.dataset.moving = String(time < 1);
      if (time < 1) frame = requestAnimationFrame(draw);
    };
    draw();
    return () => {
      cancelAnimationFrame(frame);
      element.replaceChildren();
      element.dataset.moving = 'false';
    };
  }, [board, position, began, speed, theme]);

  return <g ref={group} className="dispatch-motion" textRendering="geometricPrecision" />;
}
