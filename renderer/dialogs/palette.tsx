import { Command } from 'cmdk';
import fuzzysort from 'fuzzysort';
import { useState, type ReactElement } from 'react';
import { runAction, useEffects } from '../actions/registry.ts';
import { describeAction, MENUS } from '../actions/table.ts';
import { goToSymbol } from '../sidebar/go-to-symbol.ts';
import { openProject, showDialog, useApp } from '../state/index.ts';
import { Dialog, Keys } from '../ui/index.ts';
import { SymbolSearch } from '../ui/symbol-search.tsx';
import { openSavedView, useSavedViews } from './saved-views-dialog.tsx';

const WIDTH = 620;
const MIN_SCORE = 0.25;

export function GoToSymbol({ onClose }: { onClose(): void }): ReactElement {
  const [text, setText] = useState('');
  return (
    <Dialog bare title="Go to symbol" width={WIDTH} onClose={onClose}>
      <SymbolSearch
        label="Go to symbol"
        placeholder="Go to a type, function, method or package, or type > for commands"
        text={text}
        onTextChange={(typed) => (typed === '>' ? showDialog('palette') : setText(typed))}
        onPick={(hit) => {
          onClose();
          goToSymbol(hit);
        }}
      />
    </Dialog>
  );
}

interface Entry {
  key: string;
  group: string;
  label: string;
  shortcut?: string;
  run(): unknown;
}

function useEntries(): Entry[] {
  const effects = useEffects();
  const recent = useApp((state) => state.recent);
  const [savedViews] = useSavedViews();
  const actions = MENUS.flatMap(({ label: group, groups }) =>
    groups
      .flat()
      .filter((id) => id !== 'go.palette' && effects[id]?.length)
      .map((id) => ({ key: id, group, ...describeAction(id), run: () => runAction(id) })),
  );
  return [
    ...actions,
    ...savedViews.map((saved) => ({
      key: `view ${saved.name}`,
      group: 'Saved view',
      label: saved.name,
      run: () => openSavedView(saved),
    })),
    ...recent.map(({ name, path }) => ({
      key: `recent ${path}`,
      group: 'Recent',
      label: name,
      run: () => openProject({ kind: 'recent', path }),
    })),
  ];
}

export function CommandPalette({ onClose }: { onClose(): void }): ReactElement {
  const [text, setText] = useState('');
  const entries = useEntries();
  const matches = text.trim()
    ? fuzzysort
        .go(text, entries, { keys: ['label', 'group'], threshold: MIN_SCORE })
        .map((result) => result.obj)
    : entries;
  function choose(entry: Entry): void {
    onClose();
    // After the dialog has given the focus back, as some commands move it.
    setTimeout(entry.run);
  }
  return (
    <Dialog bare title="Command palette" width={WIDTH} onClose={onClose}>
      <Command label="Command" shouldFilter={false} vimBindings={false}>
        <Command.Input placeholder="Run a command" value={text} onValueChange={setText} />
        <Command.List label="Commands" hidden={matches.length === 0}>
          {matches.map((entry) => (
            <Command.Item
              key={entry.key}
              value={entry.key}
              className="menu-item"
              onSelect={() => choose(entry)}
            >
              <span className="muted palette-group">{entry.group}</span>
              <span className="truncate spacer">{entry.label}</span>
              {entry.shortcut && <Keys shortcut={entry.shortcut} />}
            </Command.Item>
          ))}
        </Command.List>
        {matches.length === 0 && (
          <p className="picker-note" role="status">
            No command matches.
          </p>
        )}
      </Command>
    </Dialog>
  );
}
