import type { Declared } from '../types/index.ts';
import type { SourceFile, Workspace } from '../workspace/model.ts';

/** A place in the source. Turning it into a position costs a line table, so that is done last. */
export interface Site {
  readonly file: SourceFile;
  readonly offset: number;
}

/** Absent for what is predeclared. */
export function siteOf({ file, identifier }: Declared): Site | undefined {
  return file && identifier && { file, offset: identifier.start };
}

export function splitPosition(pos: string): { file: string; line: number; column: number } {
  const [, file = pos, line = '1', column = '1'] = /^(.*):(\d+):(\d+)$/s.exec(pos) ?? [];
  return { file, line: Number(line), column: Number(column) };
}

export function siteAt(workspace: Workspace, pos: string): Site | undefined {
  const { file: name, line, column } = splitPosition(pos);
  const file = workspace.findFile(name)?.file;
  return file && { file, offset: file.offsetAt(line, column) };
}
