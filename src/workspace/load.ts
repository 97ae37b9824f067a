import path from 'node:path';
import { diskFileSystem } from './file-system.ts';
import { findAbove, type Opened } from './layout.ts';
import type { LoadOptions, Workspace } from './model.ts';
import { Reader } from './reader.ts';
import { surveySite } from './site.ts';
import { UserError } from './user-error.ts';
import { LoadedWorkspace } from './workspace.ts';

/** Opens a folder (as `./...`) or one file. Throws UserError if there is no Go to show there. */
export function loadWorkspace(target: string, options: LoadOptions = {}): Workspace {
  const reader = new Reader(options.fileSystem ?? diskFileSystem);
  const workspace = new LoadedWorkspace(
    surveySite(resolveTarget(reader, target), options, reader),
    options,
  );
  // With only broken files there is still something to tell: their problems.
  if (
    workspace.packages.length > 0 ||
    workspace.problems().some(({ pos }) => /\.go:\d+:\d+$/.test(pos))
  ) {
    return workspace;
  }
  const { root, target: build } = workspace;
  if (!workspace.hasGoFiles) throw new UserError(`There are no Go files in ${root}.`);
  throw new UserError(
    `No Go files in ${root} are built for ${build.goos}/${build.goarch}. ` +
      'They are tests, or need another system or other build tags.',
  );
}

function resolveTarget(reader: Reader, written: string): Opened {
  const asWritten = path.resolve(written);
  // A script made on Windows may write `.\cmd\app` on any system.
  const exists = reader.fileSystem.kindOf(asWritten) !== undefined;
  const target = exists
    ? asWritten
    : path.resolve(written.replaceAll('\\', '/').replace(/(^|\/)\.\.\.$/, '$1.'));
  const kind = reader.fileSystem.kindOf(target);
  if (!kind) throw new UserError(`${target} does not exist.`);
  if (kind === 'folder') return { root: withModuleInSight(reader, target), file: undefined };
  const name = path.basename(target);
  const root = withModuleInSight(reader, path.dirname(target));
  if (kind === 'file' && name.endsWith('.go')) return { root, file: name };
  if (name === 'go.mod' || name === 'go.work') return { root, file: undefined };
  throw new UserError(`${target} is neither a folder nor a Go file.`);
}

/** A link to a folder inside a module has no go.mod above it, but the folder itself has. */
function withModuleInSight(reader: Reader, folder: string): string {
  const real = reader.fileSystem.realPath(folder);
  const isHidden = real !== folder && findAbove(reader, folder, 'go.mod') === undefined;
  return isHidden && findAbove(reader, real, 'go.mod') !== undefined ? real : folder;
}
