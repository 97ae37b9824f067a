import type { Command } from 'commander';
import type { CallRow } from '../../api/calls.ts';
import { openProject, printJson, printText, projectCommand } from '../common.ts';
import type { ProjectFlags } from '../common.ts';

export function register(program: Command): void {
  projectCommand(program, 'calls', 'list every method selector, and what it selects').action(
    (target: string, flags: ProjectFlags) => {
      const project = openProject(target, flags);
      const calls = project.calls();
      if (flags.json) printJson(project, { calls });
      else printText(project, calls.length > 0 ? calls.map(callLine) : ['No method is selected.']);
    },
  );
}

function callLine({ pos, func, path, reason }: CallRow): string {
  if (func === null) return `${pos}  unknown: ${reason}`;
  return `${pos}  ${func}${path.length > 0 ? `  through ${path.join('.')}` : ''}`;
}
