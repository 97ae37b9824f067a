import { runAction } from './registry.ts';
import { actionForKey, IS_MAC } from './shortcuts.ts';
import type { ActionId } from './table.ts';

/** Where plain keys type, or move about inside a widget. */
const TAKES_PLAIN_KEYS =
  'input:not([type=checkbox]), textarea, [contenteditable], [role=menu], [role=listbox], [role=tree], [role=dialog]';
const TAKES_SPACE = 'button, input, summary';
const TAKES_TEXT = 'input, textarea, [contenteditable=true]';

function belongsToTarget(event: KeyboardEvent): boolean {
  const { target } = event;
  if (!(target instanceof Element) || event.ctrlKey || event.metaKey) return false;
  if (event.key === 'F6') return target.closest('[role=dialog]') !== null;
  // Option with an arrow moves by words on a Mac.
  if (event.altKey) return IS_MAC && target.closest(TAKES_TEXT) !== null;
  if (event.key === ' ' && target.closest(TAKES_SPACE)) return true;
  return target.closest(TAKES_PLAIN_KEYS) !== null;
}

const MOUSE_BUTTONS: Record<number, ActionId> = { 3: 'go.back', 4: 'go.forward' };

/** Runs actions from their shortcuts, unless the focused widget wants the key for itself. */
export function listenForKeys(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || belongsToTarget(event)) return;
    const action = actionForKey(event);
    if (action && runAction(action)) event.preventDefault();
  });
  addEventListener('mouseup', (event) => {
    const action = MOUSE_BUTTONS[event.button];
    if (action) runAction(action);
  });
}
