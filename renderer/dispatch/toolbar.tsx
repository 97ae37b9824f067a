import { Columns2, Ghost, ScanSearch, SlidersHorizontal, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { sidesOf, type Side } from '../../src/diagram/dispatch/options.ts';
import { suggestSides } from '../../src/diagram/dispatch/suggest-sides.ts';
import { useAction } from '../actions/index.ts';
import { useApp } from '../state/index.ts';
import {
  Button,
  Checkbox,
  Field,
  IconButton,
  Popover,
  Segmented,
  Select,
  Tooltip,
} from '../ui/index.ts';
import { adjust, revise, showSides } from './changes.ts';
import { usePlayer } from './player-state.ts';
import { EntryPicker, ReceiverPicker, SidePicker, useReceivers } from './side-pickers.tsx';

const LAYOUTS = [
  { value: 'graph', label: 'Graph' },
  { value: 'sequence', label: 'Sequence' },
] as const;
const AUTOMATIC = 'auto';
const DEPTHS = [1, 2, 3, 4, 6, 8, 12];

export const DispatchToolbar = memo(function DispatchToolbar(): ReactElement {
  const options = useApp((state) => state.view.dispatch);
  const board = usePlayer((state) => state.board);
  const sides = sidesOf(options);
  const [first = {}] = sides;
  const summary = board?.sides[0];
  const receivers = useReceivers(summary).map(({ value }) => value);
  const comparing = sides.length > 1;

  const whole: Side = { entry: summary?.entry ?? first.entry, receiver: first.receiver };
  const toggleCompare = (): void =>
    showSides(comparing || !board ? [whole] : suggestSides(board, receivers));
  const toggleGhosts = (): void => adjust({ ghosts: !options.ghosts });
  useAction('dispatch.compare', toggleCompare);
  useAction('dispatch.ghosts', toggleGhosts);
  useAction('dispatch.layout', () =>
    adjust({ layout: options.layout === 'graph' ? 'sequence' : 'graph' }),
  );

  const single = { side: first, summary, onChange: (side: Side) => showSides([side]) };
  return (
    <div className="toolbar dispatch-toolbar" role="group" aria-label="Dispatch options">
      <div className="dispatch-subject">
        {comparing ? (
          sides.map((side, index) => (
            <SidePicker
              key={index}
              name={index === 0 ? 'Left side' : 'Right side'}
              side={side}
              summary={board?.sides[index]}
              onChange={(next) => showSides(sides.with(index, next))}
            />
          ))
        ) : (
          <>
            <EntryPicker {...single} />
            <ReceiverPicker {...single} />
            {first.call !== undefined && (
              <Button
                className="symbol-picker mono"
                icon={X}
                aria-label="Show all calls"
                title="Show all calls"
                onClick={() => showSides([whole])}
              >
                <span className="truncate">{summary?.title ?? first.call}</span>
              </Button>
            )}
          </>
        )}
      </div>
      <Tooltip content="Two receivers or two calls, side by side">
        <Button variant="ghost" icon={Columns2} pressed={comparing} onClick={toggleCompare}>
          Compare
        </Button>
      </Tooltip>
      <IconButton
        icon={Ghost}
        label="As inheritance would"
        pressed={options.ghosts}
        onClick={toggleGhosts}
      />
      <IconButton
        icon={ScanSearch}
        label="Play each lookup"
        pressed={options.lookups}
        onClick={() => adjust({ lookups: !options.lookups })}
      />
      <Segmented
        label="Layout"
        value={options.layout}
        options={LAYOUTS}
        onChange={(layout) => adjust({ layout })}
      />
      <Popover
        label="More options"
        trigger={
          <Button
            variant="ghost"
            className="button-icon"
            icon={SlidersHorizontal}
            aria-label="More options"
            title="More options"
          />
        }
      >
        <MoreOptions />
      </Popover>
    </div>
  );
});

function MoreOptions(): ReactElement {
  const { depth, all, pins, resume } = useApp((state) => state.view.dispatch);
  const levels = [...new Set([...DEPTHS, depth ?? 1])].toSorted((a, b) => a - b).map(String);
  const depths = [
    { value: AUTOMATIC, label: 'As stays readable' },
    ...levels.map((value) => ({ value, label: value })),
  ];
  const setDepth = (value: string): void =>
    revise({ depth: value === AUTOMATIC ? undefined : Number(value), unfolded: [], folded: [] });
  return (
    <>
      <Field label="Depth">
        <Select
          label="Depth"
          value={String(depth ?? AUTOMATIC)}
          options={depths}
          onChange={setDepth}
        />
      </Field>
      <Field label="Libraries">
        <Checkbox
          label="Show every call into them"
          checked={all}
          onChange={(checked) => revise({ all: checked })}
        />
      </Field>
      <Field label="Assumptions">
        <Button
          disabled={Object.keys(pins).length + resume.length === 0}
          onClick={() => revise({ pins: {}, resume: [] })}
        >
          Clear pins and budgets
        </Button>
      </Field>
    </>
  );
}
