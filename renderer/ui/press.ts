import type { MouseEvent } from 'react';

interface PressHandlers {
  onMouseDown(event: MouseEvent): void;
  onClickCapture(event: MouseEvent): void;
}

let pressed: EventTarget | undefined;

/**
 * Makes a row act when the button goes down, as the system's lists do: a finger rests on it for
 * longer than a diagram takes. A click that no press led to, as a screen reader's, still gets through.
 */
export function actOnPress(act: () => void): PressHandlers {
  return {
    onMouseDown(event) {
      if (event.button !== 0 || event.ctrlKey) return;
      pressed = event.currentTarget;
      addEventListener('mouseup', () => setTimeout(() => (pressed = undefined)), { once: true });
      // The second press of a double click would undo a toggle.
      if (event.detail <= 1) act();
    },
    onClickCapture(event) {
      if (pressed === event.currentTarget) event.stopPropagation();
    },
  };
}
