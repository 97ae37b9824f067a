// @vitest-environment jsdom
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test } from 'vitest';
import { actOnPress } from './press.ts';

test.each([
  ['a press', ['mousedown'], 0, 1],
  ['a whole click', ['mousedown', 'mouseup', 'click'], 0, 1],
  ['a double click', ['mousedown', 'mouseup', 'click', 'mousedown', 'mouseup', 'click'], 0, 1],
  ['a click without a press', ['click'], 0, 1],
  ['the right button', ['mousedown', 'mouseup'], 2, 0],
])('%s', async (_, events, button, expected) => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  let acted = 0;
  const onClick = () => acted++;
  const page = document.body.appendChild(document.createElement('div'));
  await act(async () =>
    createRoot(page).render(createElement('p', { onClick, ...actOnPress(onClick) })),
  );
  let detail = 0;
  for (const name of events) {
    if (name === 'mousedown') detail++;
    page.firstChild.dispatchEvent(new MouseEvent(name, { bubbles: true, button, detail }));
  }
  expect(acted).toBe(expected);
});
