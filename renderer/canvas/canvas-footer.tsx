import { Info, List, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import * as v from 'valibot';
import type { LegendEntry } from '../../src/diagram/scene.ts';
import type { ThemeName } from '../../src/diagram/theme.ts';
import { usePreference } from '../state/index.ts';
import { ActionButton, IconButton } from '../ui/index.ts';
import { Legend } from './legend.tsx';

const FLAG = v.boolean();

interface CanvasFooterProps {
  legend: readonly LegendEntry[];
  theme: ThemeName;
  showsList: boolean;
  onShowList(showsList: boolean): void;
}

/** The legend and the canvas's own buttons. */
export const CanvasFooter = memo(function CanvasFooter(props: CanvasFooterProps): ReactElement {
  const { legend, theme, showsList, onShowList } = props;
  const [showsLegend, setShowsLegend] = usePreference('canvas.legend', FLAG, true);
  return (
    <div className="canvas-footer">
      {showsLegend && <Legend entries={legend} theme={theme} />}
      <div className="canvas-controls" role="group" aria-label="Canvas">
        <IconButton
          icon={Info}
          label="Legend"
          pressed={showsLegend}
          onClick={() => setShowsLegend(!showsLegend)}
        />
        <IconButton
          icon={List}
          label="Show as a list"
          pressed={showsList}
          onClick={() => onShowList(!showsList)}
        />
        <ActionButton action="canvas.zoomOut" icon={ZoomOut} />
        <ActionButton action="canvas.zoomIn" icon={ZoomIn} />
        <ActionButton action="canvas.fit" icon={Maximize} />
      </div>
    </div>
  );
});
