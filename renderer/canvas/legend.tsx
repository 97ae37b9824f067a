import { useEffect, useRef, type ReactElement } from 'react';
import { LEGEND_SAMPLE, type LegendEntry } from '../../src/diagram/scene.ts';
import { legendSample, legendSampleWidth } from '../../src/diagram/shapes.ts';
import { THEMES, type ThemeName } from '../../src/diagram/theme.ts';
import { loadFonts, Painter } from './paint.ts';

/** Room for strokes that reach beyond the sample's box. */
const BLEED = 2;

/** What the lines and signs of the picture mean. */
export function Legend({
  entries,
  theme,
}: {
  entries: readonly LegendEntry[];
  theme: ThemeName;
}): ReactElement {
  return (
    <ul className="canvas-legend" aria-label="Legend" tabIndex={0}>
      {entries.map((entry) => (
        <li key={entry.label}>
          <Sample entry={entry} theme={theme} />
          {entry.label}
        </li>
      ))}
    </ul>
  );
}

function Sample({ entry, theme }: { entry: LegendEntry; theme: ThemeName }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [legendSampleWidth(entry) + 2 * BLEED, LEGEND_SAMPLE.height + 2 * BLEED];
  useEffect(() => {
    void loadFonts().then(() => {
      const context = canvas.current?.getContext('2d');
      if (!context) return;
      context.canvas.width = width * devicePixelRatio;
      context.canvas.height = height * devicePixelRatio;
      context.scale(devicePixelRatio, devicePixelRatio);
      new Painter(context, THEMES[theme], 1).paint(legendSample(entry), BLEED, BLEED, 1);
    });
  }, [entry, theme, width, height]);
  return <canvas ref={canvas} aria-hidden style={{ width, height }} />;
}
