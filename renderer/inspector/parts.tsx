import { useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { TypeLink } from '../../src/api/browse/symbols.ts';
import { PositionLink } from '../source/position-link.tsx';
import { goTo } from '../state/index.ts';
import { Button, KindIcon, Section, TextInput, VirtualList } from '../ui/index.ts';

/** Lists longer than this get a filter. */
const LONG_LIST = 12;
const SHORT_DOC_LENGTH = 160;
/** `[io.Reader]`, but not the brackets of `a[i]` or `[N]byte`. */
const DOC_LINK = /(?<![\w\]])\[(\*?(?:[\w/]+\.)*\p{Lu}\w*)\](?![\w[*])/gu;

interface HeadingProps {
  kind: string;
  name: string;
  package?: string;
  pos?: string;
  children?: ReactNode;
}

export function Heading({ kind, name, package: path, pos, children }: HeadingProps): ReactElement {
  return (
    <div className="inspector-heading">
      <h2>
        <KindIcon kind={kind} />
        <span>{name}</span>
      </h2>
      <p className="inspector-where">
        <span>{kind}</span>
        {path && (
          <Button
            variant="link"
            className="package-link"
            title={path}
            onClick={() => goTo({ kind: 'package', path })}
          >
            <span className="truncate truncate-start">
              <bdi>{path}</bdi>
            </span>
          </Button>
        )}
        {pos && <PositionLink pos={pos} />}
      </p>
      {children}
    </div>
  );
}

/** A doc comment, cut short until the reader asks for the rest. */
export function Doc({ text }: { text: string }): ReactElement | null {
  const [whole, setWhole] = useState(false);
  // Indented lines are code or lists; the others were only wrapped to fit the source.
  const flowed = text
    .trim()
    .replace(/(?<=^\S.*)\n(?=\S)/gm, ' ')
    .replace(DOC_LINK, '$1');
  if (flowed === '') return null;
  const opening = flowed.split('\n', 1)[0]!;
  const short =
    opening.length > SHORT_DOC_LENGTH
      ? `${opening.slice(0, SHORT_DOC_LENGTH).replace(/\s+\S*$/, '')}…`
      : opening;
  return (
    <p className="inspector-doc">
      {whole ? flowed : short}{' '}
      {short !== flowed && (
        <Button variant="link" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? 'Less' : 'More'}
        </Button>
      )}
    </p>
  );
}

interface ListSectionProps<Item> {
  title: string;
  items: readonly Item[];
  /** What the filter looks in. */
  textOf(item: Item): string;
  /** Said when there are no items. Without it, the section is left out. */
  empty?: string;
  selected?: Item;
  rowHeight?: number;
  onActivate(item: Item): void;
  children(item: Item): ReactNode;
}

export function ListSection<Item>(props: ListSectionProps<Item>): ReactElement | null {
  const { title, items, empty, selected } = props;
  const [filter, setFilter] = useState('');
  if (items.length === 0 && !empty) return null;
  const isLong = items.length > LONG_LIST;
  const wanted = isLong ? filter.trim().toLowerCase() : '';
  const shown = [...items.keys()].filter((at) =>
    props.textOf(items[at]!).toLowerCase().includes(wanted),
  );
  return (
    <Section title={title} count={items.length}>
      {isLong && (
        <TextInput
          className="list-filter"
          label={`Filter: ${title}`}
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
      )}
      {shown.length === 0 ? (
        <p className="muted">{items.length === 0 ? empty : 'Nothing matches.'}</p>
      ) : (
        <VirtualList
          className="inspector-list"
          label={title}
          items={shown}
          itemKey={String}
          rowHeight={props.rowHeight}
          selectedKey={selected && String(items.indexOf(selected))}
          onActivate={(at) => props.onActivate(items[at]!)}
        >
          {(at) => props.children(items[at]!)}
        </VirtualList>
      )}
    </Section>
  );
}

/** Keeps a row's name whole: badges that do not fit beside it go to the next line. */
export function roomFor(name: string): CSSProperties {
  return { flexBasis: `min(${name.length + 1}ch, 100% - 24px)` };
}

export function TypeName({ type }: { type: TypeLink }): ReactElement {
  return (
    <>
      <KindIcon kind={type.kind} />
      <span className="mono truncate" title={type.id ?? type.name} style={roomFor(type.name)}>
        {type.name}
      </span>
    </>
  );
}
