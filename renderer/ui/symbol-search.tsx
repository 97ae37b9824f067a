import { Command } from 'cmdk';
import { useEffect, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import type { SearchHit, SearchKind } from '../../src/api/browse/search.ts';
import { useQuery } from '../state/use-query.ts';
import { QueryStatus } from './display.tsx';
import { KindIcon } from './kind-icon.tsx';
import { actOnPress } from './press.ts';

const MAX_TEXT_LENGTH = 200;
const NO_HITS: readonly SearchHit[] = [];

function Highlighted({ label, indexes }: SearchHit): ReactElement {
  const matched = new Set(indexes);
  const runs: { text: string; matches: boolean }[] = [];
  for (let index = 0; index < label.length; index++) {
    const last = runs.at(-1);
    if (last?.matches === matched.has(index)) last.text += label[index];
    else runs.push({ text: label[index]!, matches: matched.has(index) });
  }
  return (
    <span className="symbol-name truncate truncate-start">
      <bdi>
        {runs.map(({ text, matches }, index) => (matches ? <mark key={index}>{text}</mark> : text))}
      </bdi>{' '}
    </span>
  );
}

interface SymbolSearchProps {
  label: string;
  placeholder: string;
  kinds?: readonly SearchKind[];
  text: string;
  onTextChange(text: string): void;
  onPick(hit: SearchHit): void;
  /** Part of a pane rather than of a popup: no suggestions, and no focus until it is asked for. */
  inline?: boolean;
  /** Only where the list stays: the rest of the click would land on what was behind a popup. */
  picksOnPress?: boolean;
  className?: string;
}

/** Leaves the focus in the search box. */
const keepTyping = (event: MouseEvent): void => event.preventDefault();

const keyOf = ({ id, label }: SearchHit): string => `${id} ${label}`;

/** A search box over the project's symbols, with its hits. */
export function SymbolSearch(props: SymbolSearchProps): ReactElement {
  const { text, kinds, inline, onPick } = props;
  const idle = inline && text === '';
  const search = useQuery('search', idle ? null : { text, kinds: kinds && [...kinds] });
  const hits = search.data ?? NO_HITS;
  const [cursor, setCursor] = useState<{ hits: unknown; key: string }>();
  const [pickWhenReady, setPickWhenReady] = useState(false);
  const current =
    (cursor?.hits === hits && hits.find((hit) => keyOf(hit) === cursor.key)) || hits[0];

  useEffect(() => {
    if (!pickWhenReady || search.loading) return;
    setPickWhenReady(false);
    if (hits[0]) onPick(hits[0]);
  }, [pickWhenReady, search.loading, hits, onPick]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && inline) props.onTextChange('');
    if (event.key !== 'Enter' || !search.loading) return;
    // The hits on screen are for fewer letters than a quick typist has entered.
    event.preventDefault();
    setPickWhenReady(true);
  }

  return (
    <Command
      className={props.className}
      label={props.label}
      shouldFilter={false}
      vimBindings={false}
      value={current ? keyOf(current) : ''}
      onValueChange={(key) => setCursor({ hits, key })}
      onKeyDown={onKeyDown}
    >
      <Command.Input
        autoFocus={!inline}
        placeholder={props.placeholder}
        maxLength={MAX_TEXT_LENGTH}
        value={text}
        onValueChange={props.onTextChange}
      />
      <Command.List label="Matches" hidden={hits.length === 0} onMouseDown={keepTyping}>
        {hits.map((hit) => (
          <Command.Item
            key={keyOf(hit)}
            value={keyOf(hit)}
            className="menu-item"
            title={hit.id}
            onSelect={() => onPick(hit)}
            {...(props.picksOnPress && actOnPress(() => onPick(hit)))}
          >
            <KindIcon kind={hit.form} />
            <Highlighted {...hit} />
            {!inline && hit.kind !== 'package' && (
              <span className="symbol-detail truncate">{hit.package}</span>
            )}
          </Command.Item>
        ))}
      </Command.List>
      {search.data?.length === 0 && (
        <p className="picker-note" role="status">
          Nothing in this project matches.
        </p>
      )}
      <QueryStatus query={search} />
    </Command>
  );
}
