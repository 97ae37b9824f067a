/** A project of one text that exists in memory only. */
import path from 'node:path';
import { diskFileSystem, overlayFileSystem } from '../workspace/file-system.ts';
import type { FileSystem } from '../workspace/file-system.ts';

export const SCRATCHPAD_ROOT: string = path.resolve('/methodscope-scratchpad');
export const SCRATCHPAD_FILE: string = path.join(SCRATCHPAD_ROOT, 'main.go');

/** The disk stays visible below it, for the standard library. */
export function scratchpadFileSystem(text: string): FileSystem {
  return overlayFileSystem(diskFileSystem, {
    [path.join(SCRATCHPAD_ROOT, 'go.mod')]: 'module scratchpad\n\ngo 1.27\n',
    [SCRATCHPAD_FILE]: text,
  });
}
