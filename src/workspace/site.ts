/** All about a project that does not depend on what its Go files say, and so outlives a save. */
import path from 'node:path';
import { type GoEnv, readGoEnv } from './go-env.ts';
import { findLayout, type Layout, type Opened } from './layout.ts';
import { Locator } from './locator.ts';
import type { LoadOptions } from './model.ts';
import { type Reader, Unreadable } from './reader.ts';
import { chooseToolchain, type Toolchain } from './toolchain.ts';

export interface Site {
  readonly opened: Opened;
  readonly reader: Reader;
  readonly env: GoEnv;
  readonly layout: Layout;
  readonly toolchain: Toolchain;
  readonly locator: Locator;
}

export function surveySite(opened: Opened, options: LoadOptions, reader: Reader): Site {
  const env = readGoEnv(reader, options.env ?? process.env);
  const layout = findLayout(reader, env, opened, options.onProgress);
  const toolchain = chooseToolchain(reader, env, layout);
  const locator = new Locator(opened.root, reader, env, layout, toolchain);
  return { opened, reader, env, layout, toolchain, locator };
}

/** Whether each path was a Go file when its folder was listed, and still is one. */
export function areEditsInPlace(reader: Reader, changedPaths: readonly string[]): boolean {
  const isEdit = (file: string): boolean => {
    const [folder, name] = [path.dirname(file), path.basename(file)];
    const listing = name.endsWith('.go') ? reader.listed(folder) : undefined;
    if (!listing || listing instanceof Unreadable) return false;
    const entry = listing.find((each) => each.name === name);
    return entry?.kind === 'file' && reader.hasFile(folder, name);
  };
  return changedPaths.length > 0 && changedPaths.every(isEdit);
}
