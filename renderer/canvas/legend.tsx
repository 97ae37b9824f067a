import type { ReactElement } from 'react';
import type { LegendEntry } from '../../src/diagram/scene.ts';
import { LEGEND_SAMPLE } from '../../src/diagram/scene.ts';
import { legendSample, legendSampleWidth } from '../../src/diagram/shapes.ts';
import { shapesToSvg } from '../../src/diagram/svg-markup.ts';
import { THEMES, type ThemeName } from '../../src/diagram/theme.ts';

/** What the lines and signs of the picture mean. */
export function Legend({
  entries,
  theme,
}: {
  entries: readonly LegendEntry[];
  theme: ThemeName;
}): ReactElement {
  return (
    <ul className="canvas-legend" aria-label="Legend">
      {entries.map((entry) => {
        return (
          <li key={entry.label}>
            <svg
              aria-hidden
              width={legendSampleWidth(entry)}
              height={LEGEND_SAMPLE.height}
              // shapesToSvg escapes all text.
              dangerouslySetInnerHTML={{ __html: shapesToSvg(legendSample(entry), THEMES[theme]) }}
            />
            {entry.label}
          </li>
        );
      })}
    </ul>
  );
}
