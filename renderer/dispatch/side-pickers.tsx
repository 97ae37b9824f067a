import { ChevronDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Side } from '../../src/diagram/dispatch/options.ts';
import type { SideSummary } from '../../src/diagram/dispatch/storyboard.ts';
import { useQuery } from '../state/index.ts';
import { Button, Field, Popover, QueryStatus, Select, type Choice } from '../ui/index.ts';
import { shortName } from '../ui/short-name.ts';
import { SymbolSearch } from '../ui/symbol-search.tsx';

/** Stands for "no choice", which a select cannot give as an empty value. */
const NONE = '-';

interface SideProps {
  side: Side;
  /** Absent until the side has been traced. */
  summary: SideSummary | undefined;
  onChange(side: Side): void;
}

export function EntryPicker({ side, summary, onChange }: SideProps): ReactElement {
  const [text, setText] = useState<string | null>(null);
  const name =
    summary?.entryLabel ?? (side.entry === undefined ? 'Choose…' : shortName(side.entry));
  const pick = (entry: string): void => {
    setText(null);
    onChange({ entry });
  };
  const trigger = (
    <Button
      className="select symbol-picker mono"
      aria-label={`Entry: ${name}`}
      title={summary?.entry}
    >
      <span className="truncate">{name}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Popover
      label="Entry"
      className="picker"
      trigger={trigger}
      open={text !== null}
      onOpenChange={(open) => setText(open ? '' : null)}
    >
      <SymbolSearch
        inline
        label="Entry"
        placeholder="Any function or method"
        kinds={['function']}
        text={text ?? ''}
        onTextChange={setText}
        onPick={({ id }) => pick(id)}
      />
      {text === '' && <Suggestions onPick={pick} />}
    </Popover>
  );
}

function Suggestions({ onPick }: { onPick(entry: string): void }): ReactElement {
  const suggestions = useQuery('dispatchEntries', {});
  return (
    <div className="entry-suggestions" role="group" aria-label="Suggested entries">
      {suggestions.data?.map(({ func, label, note }) => (
        <button
          key={func}
          type="button"
          className="menu-item"
          title={func}
          onClick={() => onPick(func)}
        >
          <code className="truncate spacer">{label}</code>
          <span className="muted">{note}</span>
        </button>
      ))}
      <QueryStatus query={suggestions} />
    </div>
  );
}

export function useReceivers(summary: SideSummary | undefined): Choice<string>[] {
  const { data, loading } = useQuery('traceReceivers', summary ? { entry: summary.entry } : null);
  return loading
    ? []
    : (data ?? []).map(({ type, label }) => ({ value: type, label: `on ${label}` }));
}

/** Nothing, where the entry takes no receiver and no interface. */
export function ReceiverPicker({ summary, onChange }: SideProps): ReactElement | null {
  const receivers = useReceivers(summary);
  const value = summary?.receiver ?? NONE;
  if (!summary || (receivers.length === 0 && value === NONE)) return null;
  const options = withCurrent(
    [{ value: NONE, label: 'on any receiver' }, ...receivers],
    value,
    `on ${shortName(value)}`,
  );
  const choose = (type: string): void =>
    onChange({ entry: summary.entry, receiver: type === NONE ? undefined : type });
  return <Select label="Receiver" value={value} options={options} onChange={choose} />;
}

function withCurrent(options: Choice<string>[], value: string, label: string): Choice<string>[] {
  return options.some((option) => option.value === value)
    ? options
    : [...options, { value, label }];
}

function CallPicker({ side, summary, onChange }: SideProps): ReactElement {
  const start = { entry: summary?.entry, receiver: summary?.receiver ?? undefined };
  const calls = useQuery('dispatchCalls', summary ? start : null).data ?? [];
  const value = calls.find(({ written }) => written === side.call)?.key ?? side.call ?? NONE;
  const choices = calls.map(({ key, written, pos }) => ({
    value: key,
    label: `${written} · line ${pos.split(':').at(-2)}`,
  }));
  const options = withCurrent(
    [{ value: NONE, label: 'All of its calls' }, ...choices],
    value,
    summary?.title ?? value,
  );
  return (
    <Select
      label="Call"
      value={value}
      options={options}
      onChange={(call) => onChange({ ...start, call: call === NONE ? undefined : call })}
    />
  );
}

/** One side of a comparison: a button with its title, which opens all that defines it. */
export function SidePicker({ name, ...props }: SideProps & { name: string }): ReactElement {
  const title = props.summary?.title ?? name;
  const trigger = (
    <Button className="select symbol-picker mono" aria-label={`${name}: ${title}`} title={title}>
      <span className="truncate">{title}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Popover label={name} className="popover side-form" trigger={trigger}>
      <Field label="Start in">
        <EntryPicker {...props} />
        <ReceiverPicker {...props} />
      </Field>
      <Field label="Show">
        <CallPicker {...props} />
      </Field>
    </Popover>
  );
}
