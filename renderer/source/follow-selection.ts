import { ask } from '../../electron/client.ts';
import { showSource, useApp, type Selection } from '../state/index.ts';
import { afterDiagram } from '../state/turns.ts';

/** Asks where a selection is declared. Absent for what is predeclared, such as `error`. */
export async function declarationOf(selection: Selection): Promise<string | undefined> {
  switch (selection.kind) {
    case 'package':
      return (await ask('declaration', { package: selection.path })).pos;
    case 'type':
      return (await ask('declaration', { type: selection.id })).pos;
    case 'function':
      return (await ask('declaration', { func: selection.id })).pos;
    case 'member': {
      const { type, name, func } = selection;
      return (await ask('declaration', func ? { func } : { type, member: name })).pos;
    }
    case 'embedding':
      return (await ask('declaration', { type: selection.type, member: selection.field })).pos;
    case 'satisfaction':
      return (await ask('declaration', { type: selection.type })).pos;
  }
}

/** Moves the source pane to the declaration of whatever is selected without a position. */
export function followSelection(): void {
  useApp.subscribe(({ selection, location }, before) => {
    const located = location !== null && location !== before.location;
    if (!selection || selection === before.selection || located) return;
    afterDiagram()
      .then(() => declarationOf(selection))
      .then(
        (pos) => {
          const now = useApp.getState();
          if (pos && now.selection === selection && now.location === location) showSource(pos);
        },
        // The inspector asks about the same selection, and shows why that fails.
        () => undefined,
      );
  });
}
