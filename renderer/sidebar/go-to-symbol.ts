import type { SymbolRow } from '../../src/api/browse/symbols.ts';
import { focusCentre } from '../layout/pane-focus.ts';
import { goTo, useApp } from '../state/index.ts';

/** Draws a row of the tree or a search hit, staying in the current view where that can show it. */
export function goToSymbol({ kind, id }: Pick<SymbolRow, 'kind' | 'id'>): void {
  if (kind === 'package') return goTo({ kind, path: id });
  if (kind === 'function' || kind === 'method') {
    focusCentre();
    return goTo({ kind: 'function', id });
  }
  const leavingDispatch = useApp.getState().view.view === 'dispatch';
  goTo({ kind: 'type', id }, kind === 'interface' && leavingDispatch ? 'interfaces' : undefined);
}
