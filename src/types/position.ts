import type { Workspace } from '../workspace/model.ts';
import type { Declared } from './model.ts';

/** Where an entity is declared, as `file:line:column`. Absent for what is predeclared. */
export function positionOf(
  workspace: Workspace,
  { file, identifier }: Declared,
): string | undefined {
  return file && identifier && workspace.position(file, identifier.start);
}
