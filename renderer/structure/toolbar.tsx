import { Group, LayoutGrid, UnfoldVertical } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { Structure } from '../../src/api/queries/structure.ts';
import { withFocus, type ViewState } from '../../src/api/view-state.ts';
import { goTo, navigate, useApp } from '../state/index.ts';
import { Button, IconButton, Select, SymbolPicker, Tooltip, type Choice } from '../ui/index.ts';
import { FilterPopover } from './filter-popover.tsx';

const DEPTHS = [1, 2, 3, 4, 6, 10];
const FOCUS_KINDS = ['type', 'package'] as const;

export const Toolbar = memo(function Toolbar({
  focus,
}: {
  focus: Structure['focus'];
}): ReactElement {
  const view = useApp((state) => state.view);
  // Expansions belong to one picture; under other options their keys would mean something else.
  const change = (options: Partial<ViewState>): void =>
    navigate({ expanded: [], collapsed: [], ...options });
  const depths: Choice<string>[] = [
    { value: 'auto', label: 'Depth: auto' },
    ...[...new Set([...DEPTHS, view.depth ?? 1])].map((depth) => ({
      value: String(depth),
      label: `Depth: ${depth}`,
    })),
  ];
  return (
    <div className="toolbar structure-toolbar" role="group" aria-label="Diagram options">
      <IconButton
        icon={LayoutGrid}
        label="Overview"
        disabled={!view.focus}
        onClick={() => navigate(withFocus(view, undefined))}
      />
      <SymbolPicker
        label="Focus"
        kinds={FOCUS_KINDS}
        value={view.focus && (focus?.name ?? view.focus)}
        placeholder="Whole project"
        onPick={({ id, kind }) =>
          goTo(kind === 'package' ? { kind, path: id } : { kind: 'type', id })
        }
      />
      {focus?.kind === 'type' && (
        <Select
          label="Depth"
          value={String(view.depth ?? 'auto')}
          options={depths}
          onChange={(value) => change({ depth: value === 'auto' ? undefined : Number(value) })}
        />
      )}
      <span className="spacer" />
      {view.view === 'interfaces' && (
        <>
          <Tooltip content="Types that almost satisfy an interface">
            <Button
              variant="ghost"
              pressed={view.nearMisses}
              onClick={() => change({ nearMisses: !view.nearMisses })}
            >
              Near misses
            </Button>
          </Tooltip>
          <Tooltip content="Interfaces that embed or imply others">
            <Button
              variant="ghost"
              pressed={view.related}
              onClick={() => change({ related: !view.related })}
            >
              Related
            </Button>
          </Tooltip>
        </>
      )}
      <IconButton
        icon={Group}
        label="Group by package"
        pressed={view.groupByPackage}
        onClick={() => navigate({ groupByPackage: !view.groupByPackage })}
      />
      <IconButton
        icon={UnfoldVertical}
        label="Expand everything"
        pressed={view.all}
        onClick={() => change({ all: !view.all })}
      />
      <FilterPopover />
    </div>
  );
});
