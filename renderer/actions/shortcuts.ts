import { ACTION_IDS, describeAction, type ActionId } from './table.ts';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export const IS_MAC: boolean = globalThis.navigator?.platform?.startsWith('Mac') ?? false;

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  '+': '=',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
};
const ARROWS: Record<string, string> = { Left: '←', Right: '→' };
const MAC_CAPS: Record<string, string> = { ...ARROWS, CmdOrCtrl: '⌘', Shift: '⇧', Alt: '⌥' };
const OTHER_CAPS: Record<string, string> = { ...ARROWS, CmdOrCtrl: 'Ctrl' };

export function actionForKey(press: KeyPress, isMac: boolean = IS_MAC): ActionId | undefined {
  if (isMac ? press.ctrlKey : press.metaKey) return undefined;
  const key = KEY_NAMES[press.key] ?? (press.key.length > 1 ? press.key : press.key.toUpperCase());
  // Many layouts need Shift to type a digit or a punctuation mark, so it does not count for them.
  const shift = press.shiftKey && /^[A-Z]/.test(key);
  const command = isMac ? press.metaKey : press.ctrlKey;
  const accelerator = [command && 'CmdOrCtrl', press.altKey && 'Alt', shift && 'Shift', key]
    .filter(Boolean)
    .join('+');
  return ACTION_IDS.find((id) => describeAction(id).shortcut === accelerator);
}

/** The caps to press: `['Ctrl', 'P']`, or `['⌘', 'P']` on a Mac. */
export function keyCaps(shortcut: string, isMac: boolean = IS_MAC): string[] {
  return shortcut.split('+').map((part) => (isMac ? MAC_CAPS : OTHER_CAPS)[part] ?? part);
}
