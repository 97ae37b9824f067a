/** The style and the script of the HTML export. They are the same in every file. */
import type { Theme, ThemeName } from '../../diagram/theme.ts';

export function playerStyle(name: ThemeName, theme: Theme): string {
  return `
html{color-scheme:${name};height:100%}
body{margin:0;height:100%;display:flex;flex-direction:column;background:${theme.canvas};color:${theme.text};font:14px/1.4 system-ui,sans-serif}
main{flex:1;min-height:0;overflow:auto}
main>svg{display:block;margin:auto}
.node[data-id^=call]{cursor:pointer}
footer{padding:10px 16px;border-top:1px solid ${theme.border};background:${theme.surface}}
nav{display:flex;flex-wrap:wrap;gap:6px;align-items:center}
button,select{padding:5px 12px;border:1px solid ${theme.borderStrong};border-radius:6px;background:${theme.surface};color:inherit;font:inherit;cursor:pointer}
#play{min-width:72px;border-color:${theme.accent};background:${theme.accent};color:${theme.onAccent}}
#scrub{flex:1;min-width:120px;accent-color:${theme.accent}}
#count{min-width:7em;text-align:center;color:${theme.muted}}
#captions{display:flex;gap:24px;height:4.6em;margin-top:8px;overflow:auto}
#captions p{flex:1;margin:0}
#captions code{display:block;color:${theme.muted};font-size:12px}
`;
}

/** It pauses the SVG's own clock and sets it by hand. Text from the trace goes in by `textContent`. */
export const PLAYER_SCRIPT = `
const byId = (id) => document.getElementById(id);
const shots = JSON.parse(byId('shots').textContent);
const svg = document.querySelector('main > svg');
const calm = matchMedia('(prefers-reduced-motion: reduce)');
const nodes = new Map([...svg.querySelectorAll('.node')].map((node) => [node.dataset.id, node]));
const last = shots.length - 1;
let index = 0, elapsed = 0, playing = false, before = 0, frame = 0;

function tick(now) {
  const shot = shots[index];
  elapsed += Math.max(0, now - before) * Number(byId('speed').value);
  before = now;
  svg.setCurrentTime((shot.start + 2 + (calm.matches ? shot.motion : Math.min(elapsed, shot.motion))) / 1000);
  if (playing && elapsed >= shot.motion + shot.rest) return index < last ? go(index + 1, true, true) : go(0);
  if (playing || elapsed < shot.motion) frame = requestAnimationFrame(tick);
}

function go(target, moving = false, keepPlaying = false) {
  cancelAnimationFrame(frame);
  index = Math.max(0, Math.min(target, last));
  playing = keepPlaying;
  const shot = shots[index];
  elapsed = moving ? 0 : shot.motion;
  byId('play').textContent = playing ? 'Pause' : 'Play';
  byId('scrub').value = index;
  byId('count').textContent = index ? index + ' of ' + last : 'Whole path';
  byId('captions').replaceChildren(...shot.captions.map(({ why, source }) => {
    const [paragraph, code] = [document.createElement('p'), document.createElement('code')];
    code.textContent = source;
    paragraph.append(why, code);
    return paragraph;
  }));
  for (const id of shot.calls.toReversed()) nodes.get(id)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  tick((before = performance.now()));
}

const commands = {
  whole: () => go(0),
  back: () => go(index - 1),
  play: () => (playing ? go(index) : go(index < last ? index + 1 : 1, true, true)),
  next: () => go(index + 1, index < last),
  over: () => go(shots[index].over, index < last),
};
const keys = { Home: 'whole', ArrowLeft: 'back', ' ': 'play', ArrowRight: 'next', ArrowDown: 'over' };
for (const [id, command] of Object.entries(commands)) byId(id).addEventListener('click', command);
byId('scrub').addEventListener('input', (event) => go(Number(event.target.value)));
svg.addEventListener('click', (event) => {
  const id = event.target.closest('.node')?.dataset.id;
  const target = shots.findLastIndex((shot) => shot.calls.includes(id));
  if (target >= 0) go(target, true);
});
addEventListener('keydown', (event) => {
  const taken = event.target.matches(event.key === ' ' ? 'button, select' : 'input, select');
  if (taken || event.altKey || event.ctrlKey || event.metaKey || !keys[event.key]) return;
  event.preventDefault();
  commands[keys[event.key]]();
});
svg.pauseAnimations();
go(0);
`;
