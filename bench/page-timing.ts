/** Stopwatches that run inside the app's page, so that the driver's own delay is not counted. */
import type { Page } from '@playwright/test';

/** tsx wraps named functions in this helper, and the page must know it to run ours. */
export async function preparePage(page: Page): Promise<void> {
  await page.evaluate('globalThis.__name = (value) => value');
}

/**
 * Does `act`, and gives the times (as `Date.now()`) of its last pointer press and of the first
 * painted frame after which `selector` matches.
 */
export async function timeUntil(
  page: Page,
  selector: string,
  act: () => Promise<void> | void,
): Promise<{ pressed: number; painted: number }> {
  const watch = await page.evaluateHandle((wanted) => {
    let pressed = NaN;
    addEventListener('pointerdown', () => (pressed = Date.now()), { capture: true, once: true });
    const times = new Promise<{ pressed: number; painted: number }>((resolve, reject) => {
      setTimeout(() => reject(new Error(`${wanted} never appeared.`)), 60_000);
      const check = (): void => {
        if (!document.querySelector(wanted)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve({ pressed, painted: Date.now() })));
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, childList: true, attributes: true });
      check();
    });
    return { times };
  }, selector);
  await act();
  return watch.evaluate(({ times }) => times);
}

/** The intervals between frames while `act` runs. */
export async function frameTimes(page: Page, act: () => Promise<void>): Promise<number[]> {
  const recording = await page.evaluateHandle(() => {
    const state = { stamps: [] as number[], isOn: true };
    const note = (stamp: number): void => {
      state.stamps.push(stamp);
      if (state.isOn) requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
    return state;
  });
  await act();
  const stamps = await recording.evaluate((state) => {
    state.isOn = false;
    return state.stamps;
  });
  return stamps.slice(1).map((stamp, index) => stamp - stamps[index]!);
}
