import type { LoadOptions, Workspace } from './model.ts';

/** Opens a folder (as `./...`) or one file. Throws UserError if there is no Go to show there. */
export declare function loadWorkspace(target: string, options?: LoadOptions): Workspace;
