// @vitest-environment jsdom
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createPacedStore } from './paced-store.ts';
import { diagramFirst, goFirst, releasePanes, useAfterDiagram } from './turns.ts';

let useCount, page, root;

function Probe() {
  const now = useCount.useNow((state) => state.count);
  const pane = useCount((state) => state.count);
  return `diagram ${now}, legend ${useAfterDiagram(now)}, pane ${pane}`;
}

const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));

/** Makes a change whose diagram comes when the returned function is called. */
async function move(count) {
  let answer;
  await act(async () =>
    diagramFirst(() => {
      useCount.setState({ count });
      void goFirst(new Promise((resolve) => (answer = resolve)));
    }),
  );
  return answer;
}

beforeEach(async () => {
  vi.useFakeTimers();
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  useCount = createPacedStore({ count: 0 });
  page = document.createElement('div');
  root = createRoot(page);
  await act(async () => root.render(createElement(Probe)));
});
afterEach(async () => {
  await pass(1000);
  await act(async () => root.unmount());
  vi.useRealTimers();
});

test('the panes follow once the diagram is painted, and code never reads the old state', async () => {
  const answer = await move(1);
  await pass(10);
  expect(page.textContent).toBe('diagram 1, legend 0, pane 0');
  expect(useCount.getState().count).toBe(1);
  answer();
  await pass(50);
  expect(page.textContent).toBe('diagram 1, legend 1, pane 1');
});

test('the panes do not wait for a slow diagram', async () => {
  await move(1);
  await pass(100);
  expect(page.textContent).toBe('diagram 1, legend 1, pane 1');
});

test('an input brings the panes up to date first', async () => {
  await move(1);
  await act(async () => releasePanes());
  expect(page.textContent).toBe('diagram 1, legend 1, pane 1');
});

test('a change that asks for no diagram holds nothing back', async () => {
  await act(async () => diagramFirst(() => useCount.setState({ count: 1 })));
  expect(page.textContent).toBe('diagram 1, legend 1, pane 1');
});

test('changes in quick succession cannot hold the panes for ever', async () => {
  for (const count of [1, 2, 3]) {
    await move(count);
    await pass(60);
  }
  expect(page.textContent).not.toContain('pane 0');
});
