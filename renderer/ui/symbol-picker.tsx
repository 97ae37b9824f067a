import { ChevronDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { SearchHit, SearchKind } from '../../src/api/browse/search.ts';
import { Button } from './button.tsx';
import { Popover } from './overlays.tsx';
import { SymbolSearch } from './symbol-search.tsx';

interface SymbolPickerProps {
  /** The accessible name. */
  label: string;
  kinds: readonly SearchKind[];
  /** What the button shows. */
  value?: string;
  placeholder?: string;
  onPick(hit: SearchHit): void;
}

/** A button that opens a fuzzy search for a type, a function or a package. */
export function SymbolPicker(props: SymbolPickerProps): ReactElement {
  const { label, kinds, value, placeholder = label } = props;
  const [text, setText] = useState<string | null>(null);
  const trigger = (
    <Button
      className="select symbol-picker"
      aria-label={`${label}: ${value ?? placeholder}`}
      title={value}
    >
      <span className={value ? 'truncate' : 'truncate muted'}>{value ?? placeholder}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Popover
      label={label}
      className="picker"
      trigger={trigger}
      open={text !== null}
      onOpenChange={(open) => setText(open ? '' : null)}
    >
      <SymbolSearch
        label={label}
        placeholder="Type to search"
        kinds={kinds}
        text={text ?? ''}
        onTextChange={setText}
        onPick={(hit) => {
          setText(null);
          props.onPick(hit);
        }}
      />
    </Popover>
  );
}
