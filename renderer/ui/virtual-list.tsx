import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useId,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { actOnPress } from './press.ts';

interface VirtualListProps<Item> {
  /** The accessible name. */
  label: string;
  items: readonly Item[];
  itemKey(item: Item): string;
  /** A row's content. It must hold no controls: the row is the control. */
  children(item: Item): ReactNode;
  /** An estimate; rows are measured. */
  rowHeight?: number;
  selectedKey?: string;
  /** A click, Enter or Space. */
  onActivate(item: Item): void;
  actsOnPress?: boolean;
  /** Sees keys first; `preventDefault` claims one. `moveTo` moves the keyboard cursor. */
  onItemKeyDown?(event: KeyboardEvent, item: Item, moveTo: (key: string) => void): void;
  itemProps?(item: Item): HTMLAttributes<HTMLDivElement>;
  role?: 'listbox' | 'tree';
  className?: string;
}

const PAGE_ROWS = 12;

function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const targets: Record<string, number> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    PageDown: index + PAGE_ROWS,
    PageUp: index - PAGE_ROWS,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(count - 1, target));
}

/** A list of any length that is one tab stop. It fills its flex parent and scrolls by itself. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactElement {
  const { items, itemKey, selectedKey, role = 'listbox', rowHeight = 26 } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [cursorKey, setCursorKey] = useState<string>();
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => itemKey(items[index]!),
    estimateSize: () => rowHeight,
    overscan: 8,
    useFlushSync: false,
  });
  const indexOf = (key: string | undefined): number =>
    key === undefined ? -1 : items.findIndex((item) => itemKey(item) === key);
  const cursor = Math.max(0, indexOf(cursorKey));
  const moveTo = (key: string, align: 'auto' | 'center' = 'auto'): void => {
    setCursorKey(key);
    virtualizer.scrollToIndex(indexOf(key), { align });
  };

  const revealedKey = useRef<string>(undefined);
  useEffect(() => {
    if (selectedKey === revealedKey.current || indexOf(selectedKey) < 0) return;
    revealedKey.current = selectedKey;
    const index = indexOf(selectedKey);
    const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
    moveTo(selectedKey!, index < startIndex || index > endIndex ? 'center' : 'auto');
  });

  function onKeyDown(event: KeyboardEvent): void {
    const item = items[cursor];
    if (item === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    props.onItemKeyDown?.(event, item, moveTo);
    if (event.defaultPrevented) return;
    const target = indexAfterKey(event.key, cursor, items.length);
    if (target !== undefined) moveTo(itemKey(items[target]!));
    else if (event.key === 'Enter' || event.key === ' ') props.onActivate(item);
    else return;
    event.preventDefault();
  }

  const rows = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      className={`virtual-list ${props.className ?? ''}`}
      role={role}
      aria-label={props.label}
      aria-activedescendant={rows.some((r) => r.index === cursor) ? `${id}-${cursor}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start, key }) => {
          const item = items[index]!;
          const activate = (): void => {
            setCursorKey(itemKey(item));
            props.onActivate(item);
          };
          return (
            <div
              key={key}
              id={`${id}-${index}`}
              ref={virtualizer.measureElement}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-selected={key === selectedKey}
              aria-setsize={items.length}
              aria-posinset={index + 1}
              {...props.itemProps?.(item)}
              className="virtual-row"
              data-index={index}
              data-cursor={index === cursor || undefined}
              style={{ transform: `translateY(${start}px)` }}
              onClick={activate}
              {...(props.actsOnPress && actOnPress(activate))}
            >
              {props.children(item)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
