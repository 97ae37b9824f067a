/** The legend of a dispatch picture: only what the picture uses. Pure. */
import { LEGEND_SAMPLE, type LegendEntry, type Paint } from '../scene.ts';
import { CALL_KINDS, GHOST_STYLE, kindOf } from './call-kinds.ts';
import { HIGHLIGHT } from './receiver-shapes.ts';
import type { PlacedCall } from './storyboard.ts';

function boxSample(label: string, paint: Paint): LegendEntry {
  const size = { width: LEGEND_SAMPLE.width - 8, height: LEGEND_SAMPLE.height - 2 };
  return { label, shapes: [{ kind: 'rect', x: 6, y: 1, ...size, radius: 4, ...paint }] };
}

export function legendOf(placed: readonly PlacedCall[], ghosts: boolean): LegendEntry[] {
  const steps = placed.filter(({ role }) => role === 'call').map(({ step }) => step);
  const plans = placed.flatMap(({ slot }) => (slot ? [slot.plan] : []));
  const used = new Set<string>(steps.map(kindOf));
  const legend: LegendEntry[] = Object.entries(CALL_KINDS)
    .filter(([kind]) => used.has(kind))
    .map(([, { legend: label, color, head }]) => ({
      label,
      edge: { color, head, line: 'solid', width: 2 },
    }));
  if (steps.some(({ certainty }) => certainty !== 'certain')) {
    legend.push({
      label: 'possible, not certain',
      edge: { color: 'edge', line: 'dashed', width: 2 },
    });
  }
  if (ghosts && steps.some(({ ghost }) => ghost))
    legend.push({ label: 'as inheritance would', edge: GHOST_STYLE });
  if (plans.length > 0)
    legend.push(boxSample('what the function has', { fill: 'accentSoft', ...HIGHLIGHT }));
  if (plans.some(({ active, copy }) => active.length > 0 || copy)) {
    legend.push(
      boxSample('out of its reach', { fill: 'surface', stroke: 'borderStrong', line: 'dashed' }),
    );
  }
  return legend;
}
