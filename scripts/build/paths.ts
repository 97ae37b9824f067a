import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The build's output, which is also the folder that Electron runs. */
export const out = resolve(root, process.env.METHODSCOPE_OUT || 'dist');

export const cliFile = resolve(out, 'methodscope.cjs');
