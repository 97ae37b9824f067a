/** The animation as one page that needs nothing else, and can be stepped through. */
import { createHash } from 'node:crypto';
import { beatAfter, callsAt, captionsAt } from '../../diagram/dispatch/playback.ts';
import { OVERVIEW, type Storyboard } from '../../diagram/dispatch/storyboard.ts';
import type { PageOptions } from '../../diagram/page.ts';
import { escapeMarkup } from '../../diagram/svg-markup.ts';
import { THEMES } from '../../diagram/theme.ts';
import { writeAnimatedSvg } from './animated-svg.ts';
import { PLAYER_SCRIPT, playerStyle } from './html-player.ts';
import { reelOf, type Shot } from './reel.ts';

const SPEEDS = [0.5, 1, 2, 4];
const HINT = 'Play, or step with the arrow keys. Click a call to go to it.';

export function writeHtml(storyboard: Storyboard, options: PageOptions): string {
  const { scene } = storyboard;
  // The page scrolls, so the window is the whole scene.
  const reel = reelOf(storyboard, scene);
  const shots = JSON.stringify(reel.shots.map((shot) => shotData(storyboard, shot)));
  const hash = createHash('sha256').update(PLAYER_SCRIPT).digest('base64');
  const speeds = SPEEDS.map(
    (speed) => `<option value="${speed}"${speed === 1 ? ' selected' : ''}>${speed}×</option>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; font-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(scene.title)}</title>
<style>${playerStyle(options.theme, THEMES[options.theme])}</style>
</head>
<body>
<main tabindex="0" aria-label="Call path">${writeAnimatedSvg(storyboard, reel, options)}</main>
<footer>
<nav aria-label="Player">
<button id="whole" title="Home">Whole path</button>
<button id="back" title="Left arrow">Back</button>
<button id="play" title="Space">Play</button>
<button id="next" title="Right arrow">Step in</button>
<button id="over" title="Down arrow">Step over</button>
<input id="scrub" type="range" min="0" max="${reel.shots.length - 1}" value="0" aria-label="Step">
<span id="count"></span>
<select id="speed" aria-label="Speed">${speeds.join('')}</select>
</nav>
<div id="captions" aria-live="polite"></div>
</footer>
<script type="application/json" id="shots">${shots.replaceAll('<', '\\u003c')}</script>
<script>${PLAYER_SCRIPT}</script>
</body>
</html>
`;
}

function shotData(storyboard: Storyboard, { position, start, motion, rest }: Shot): object {
  const calls = callsAt(storyboard, position);
  const captions = captionsAt(storyboard, position).map((why, index) => {
    const step = calls[index]?.step;
    return { why, source: step ? `${step.pos}  ${step.sourceLine}` : '' };
  });
  return {
    start,
    motion,
    rest,
    calls: calls.map(({ id }) => id),
    captions: position === OVERVIEW ? [{ why: HINT, source: '' }] : captions,
    over: beatAfter(storyboard, position, 'over') + 1,
  };
}
