import type { Command } from 'commander';
import type { CallRow } from '../../api/calls.ts';
import { openProject, printJson, printText, projectCommand } from '../common.ts';
import type { ProjectFlags } from '../common.ts';

export function register(program: Command): void {
  projectCommand(program, 'calls', 'list every method selector, and what it selects').action(
    (target: string, flags: ProjectFlags) => {
      const project = openProject(target, flags);
      const calls = project.calls();
      // The bodies have just been parsed, and an error in one may have cost a row.
      const problems = project.problems({ allBodies: true });
      if (flags.json) printJson(project, { calls }, problems);
      else if (calls.length === 0) printText(project, ['No method is selected.'], problems);
      else printText(project, calls.map(callLine), problems);
    },
  );
}

function callLine({ pos, func, path, reason }: CallRow): string {
  if (func === null) return `${pos}  unknown: ${reason}`;
  return `${pos}  ${func}${path.length > 0 ? `  through ${path.join('.')}` : ''}`;
}
