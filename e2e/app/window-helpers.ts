import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { expect, scratchFolder } from './harness.ts';

export function pane(page: Page, name: 'Sidebar' | 'Inspector' | 'Source'): Locator {
  return page.getByRole('region', { name, exact: true });
}

export function rowsOf(page: Page, list: string): Locator {
  return page.getByRole('listbox', { name: list, exact: true }).getByRole('option');
}

/** What the diagram says, from the list that stands in for it. */
export function drawn(page: Page, view: 'Embedding' | 'Interfaces' | 'Dispatch'): Locator {
  return page.getByRole('list', { name: `${view} diagram, as a list` });
}

export async function goToSymbol(page: Page, text: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+p');
  await page.getByRole('combobox', { name: 'Go to symbol' }).fill(text);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

export function writeProject(name: string, files: Record<string, string>): string {
  const root = join(scratchFolder(), name);
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}
