/** A pane's main widget is worth more as a landing place than its toolbar. */
const LANDING_PLACES = [
  '[role=application], [role=tree], [role=listbox].virtual-list, .cm-content',
  '[tabindex="0"]:not([role=tabpanel]), button:enabled:not([tabindex="-1"]), input',
];

/** Moves the focus to the next or the previous open pane. */
export function focusNextPane(direction: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')];
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const start = current < 0 && direction < 0 ? 0 : current;
  const pane = panes.at((start + direction) % panes.length);
  const landing = LANDING_PLACES.flatMap((selector) => [
    ...(pane?.querySelectorAll<HTMLElement>(selector) ?? []),
  ]).find((element) => element.checkVisibility());
  (landing ?? pane)?.focus();
}

/** Hands the keyboard to the centre, where Space and the arrows reach the player. */
export function focusCentre(): void {
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.centre')?.focus());
}

/** A ref for a pane whose controls replace its contents: it takes the focus when theirs is removed. */
export function keepFocusWithin(pane: HTMLElement): () => void {
  let focused: Node | undefined;
  const remember = (event: FocusEvent): void => {
    focused = event.target as Node;
  };
  const observer = new MutationObserver(() => {
    if (!focused || focused.isConnected) return;
    focused = undefined;
    if (document.activeElement === document.body) pane.focus();
  });
  pane.addEventListener('focusin', remember);
  observer.observe(pane, { childList: true, subtree: true });
  return () => {
    pane.removeEventListener('focusin', remember);
    observer.disconnect();
  };
}
