import type { ReactElement } from 'react';
import { describeAction, MENUS } from '../actions/table.ts';
import { Dialog, Keys } from '../ui/index.ts';

type Row = readonly [label: string, shortcut: string];

/** Keys that belong to one pane, and work while it has the focus. */
const PANE_KEYS: readonly (readonly [string, readonly Row[]])[] = [
  [
    'In a diagram',
    [
      ['Move between nodes', 'Arrows'],
      ['Pan', 'Shift+Arrows'],
      ['Next row or edge of a node', 'PageDown'],
      ['Select', 'Space'],
      ['Focus or expand', 'Enter'],
      ['Context menu', 'Shift+F10'],
      ['Clear the selection', 'Esc'],
    ],
  ],
  [
    'In the source',
    [
      ['Show the name in its graph', 'Enter'],
      ['Go to its declaration', 'F12'],
      ['Find', 'CmdOrCtrl+F'],
    ],
  ],
];

const MENU_KEYS = MENUS.map(({ label: title, groups }) => {
  const rows = groups
    .flat()
    .map(describeAction)
    .flatMap(({ label, shortcut }): Row[] =>
      shortcut ? [[label.replace('…', ''), shortcut]] : [],
    );
  return [title, rows] as const;
});

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" width={920} onClose={onClose}>
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        {[...MENU_KEYS, ...PANE_KEYS].map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([label, shortcut]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    <Keys shortcut={shortcut} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
