/** The animation as one SVG. It uses SMIL, which plays in an `<img>` and needs no script. */
import { spritesOf } from '../../diagram/dispatch/motion.ts';
import { callsAt, entrances } from '../../diagram/dispatch/playback.ts';
import { EASING_SPLINE, type Sprite } from '../../diagram/dispatch/sprites.ts';
import type { Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { inflate } from '../../diagram/geometry.ts';
import type { PageOptions } from '../../diagram/page.ts';
import type { Shape } from '../../diagram/scene.ts';
import { DIMMED_OPACITY, round, sceneLayers } from '../../diagram/shapes.ts';
import { layersToSvg, shapesToSvg } from '../../diagram/svg-markup.ts';
import { THEMES, type Theme } from '../../diagram/theme.ts';
import { writeSvg } from '../svg.ts';
import { viewBoxOf, type Reel, type Shot } from './reel.ts';

const PAN_MS = 400;

/** For those who ask for less motion, the picture stays whole and still. */
export const STILL_WHEN_ASKED =
  '@media (prefers-reduced-motion:reduce){.motion{display:none}.turn{opacity:1!important}}';

type Key = [time: number, value: string | number];

export function writeAnimatedSvg(
  storyboard: Storyboard,
  reel: Reel,
  options: PageOptions,
  style?: string,
): string {
  const theme = THEMES[options.theme];
  const turns = entrances(storyboard);
  const [, ...shots] = reel.shots;
  const layers = sceneLayers(storyboard.scene).map((layer) => {
    const markup = layersToSvg([layer], theme);
    const turn = shots[turns.get(layer.id) ?? -1];
    if (!turn || !shots[0] || turn === shots[0]) return markup;
    const keys: Key[] = [
      [0, 1],
      [shots[0].start, DIMMED_OPACITY],
      [turn.start, 1],
    ];
    return `<g class="turn">${jump('opacity', keys, reel)}${markup}</g>`;
  });
  const motion = shots.map((shot) => shotMarkup(storyboard, shot, reel, theme)).join('\n');
  const markup = `${cameraMarkup(reel)}${layers.join('\n')}\n<g class="motion" pointer-events="none">${motion}</g>`;
  const { x, y, width, height } = viewBoxOf(reel, { x: 0, y: 0 });
  // A nested <svg> would clip as well, but Chromium gives it a clock of its own.
  const clip = `<clipPath id="window"><rect x="${x}" y="${y}" width="${width}" height="${height}"/></clipPath>`;
  const body = `${clip}<g clip-path="url(#window)"><g class="camera">${markup}</g></g>`;
  return writeSvg({ ...storyboard.scene, ...reel.window }, options, { body, style });
}

function cameraMarkup(reel: Reel): string {
  const view = ({ camera }: Shot): string => `${-camera.x} ${-camera.y}`;
  const keys = reel.shots.flatMap((shot, index): Key[] => {
    const before = reel.shots[index - 1];
    if (!before || view(before) === view(shot)) return [];
    return [
      [shot.start, view(before)],
      [shot.start + Math.min(PAN_MS, shot.motion), view(shot)],
    ];
  });
  return glide('transform', keys, reel);
}

function shotMarkup(storyboard: Storyboard, shot: Shot, reel: Reel, theme: Theme): string {
  const beat = storyboard.beats[shot.position];
  if (!beat) return '';
  const current = new Set(callsAt(storyboard, shot.position).map(({ id }) => id));
  const halos = storyboard.scene.nodes
    .filter(({ id }) => current.has(id))
    .map((node): Shape => ({
      kind: 'rect',
      ...inflate(node, 2),
      radius: 12,
      stroke: 'accent',
      strokeWidth: 4,
      opacity: 0.3,
    }));
  const sprites = spritesOf(storyboard, beat).map((sprite) =>
    spriteMarkup(sprite, shot, reel, theme),
  );
  const keys: Key[] = [
    [0, 'none'],
    [shot.start, 'inline'],
    [shot.start + shot.motion + shot.rest, 'none'],
  ];
  return `<g class="beat" display="none">${jump('display', keys, reel)}${shapesToSvg(halos, theme)}${sprites.join('')}</g>`;
}

function spriteMarkup(
  { shapes, ring, poses }: Sprite,
  shot: Shot,
  reel: Reel,
  theme: Theme,
): string {
  const track = (attribute: 'transform' | 'opacity' | 'width' | 'height'): string => {
    const keys = poses.map((pose): Key => [
      shot.start + pose.at * shot.motion,
      attribute === 'transform' ? `${round(pose.x)} ${round(pose.y)}` : round(pose[attribute]),
    ]);
    return glide(attribute, keys, reel);
  };
  const outline = ring
    ? shapesToSvg(
        [
          {
            kind: 'rect',
            x: 0,
            y: 0,
            width: poses[0]?.width ?? 0,
            height: poses[0]?.height ?? 0,
            ...ring,
          },
        ],
        theme,
      )
    : '';
  const resizing = outline.replace(/\/>$/, `>${track('width')}${track('height')}</rect>`);
  return `<g>${track('transform')}${track('opacity')}${resizing}${shapesToSvg(shapes, theme)}</g>`;
}

/** Eases from key to key, and holds the first value before them and the last after them. */
function glide(attribute: string, keys: Key[], reel: Reel): string {
  const [first, last] = [keys[0], keys.at(-1)];
  if (!first || !last) return '';
  const whole: Key[] = [[0, first[1]], ...keys, [reel.duration, last[1]]];
  const splines = Array.from({ length: whole.length - 1 }, () => EASING_SPLINE).join(';');
  return animate(attribute, whole, reel, `calcMode="spline" keySplines="${splines}"`);
}

function jump(attribute: string, keys: Key[], reel: Reel): string {
  return animate(attribute, keys, reel, 'calcMode="discrete"');
}

function animate(attribute: string, keys: Key[], { duration }: Reel, mode: string): string {
  const element = attribute === 'transform' ? 'animateTransform type="translate"' : 'animate';
  const times = keys.map(([time]) => Number((time / duration).toFixed(7))).join(';');
  const values = keys.map(([, value]) => value).join(';');
  return `<${element} attributeName="${attribute}" dur="${duration}ms" repeatCount="indefinite" ${mode} keyTimes="${times}" values="${values}"/>`;
}
