import type { Command } from 'commander';
import type { ImplementsRow, MethodRow, StreamedModel } from '../../api/model.ts';
import { openProject, printJson, printText, projectCommand } from '../common.ts';
import type { ProjectFlags } from '../common.ts';
import { tuneForDeclarations } from '../tuning.ts';

export function register(program: Command): void {
  projectCommand(program, 'model', 'list types, their method sets and the interfaces they satisfy')
    .option('--imported', 'also list satisfied interfaces that the project uses from its imports')
    .action((target: string, flags: ProjectFlags & { imported?: boolean }) => {
      tuneForDeclarations();
      const project = openProject(target, flags, { dropsText: !flags.imported });
      const model = project.model({ imported: flags.imported });
      if (flags.json) printJson(project, model);
      else printText(project, modelLines(model));
    });
}

function* modelLines(model: StreamedModel): Generator<string> {
  const types = [...model.types];
  const satisfied = new Map<string, string[]>(types.map((type) => [type.id, []]));
  for (const row of model.implements) satisfied.get(row.type)?.push(satisfiesLine(row));
  for (const row of model.mayImplement) {
    satisfied.get(row.type)?.push(`  may satisfy ${row.interface}`);
  }
  if (types.length === 0) yield 'The project defines no types.';
  for (const [index, type] of types.entries()) {
    if (index > 0) yield '';
    yield `${type.id}  ${type.kind}  ${type.pos}`;
    for (const each of type.embeds) yield `  embeds ${each.pointer ? '*' : ''}${each.type}`;
    const width = type.methods.reduce((widest, each) => Math.max(widest, each.name.length), 0);
    for (const method of type.methods) yield methodLine(method, width);
    if (type.unknown) yield `  may have more methods, from ${type.unknown.join(', ')}`;
    yield* satisfied.get(type.id)!;
  }
  if (model.mayImplementTruncated) yield '\nUnknown types leave more pairs open than are listed.';
}

function methodLine(
  { name, func, path, pointerOnly, uncertain }: MethodRow,
  width: number,
): string {
  const through = path.length > 0 ? `  through ${path.join('.')}` : '';
  const notes = (pointerOnly ? '  (only *T)' : '') + (uncertain ? '  (may be hidden)' : '');
  return `  method ${name.padEnd(width)}  ${func}${through}${notes}`;
}

function satisfiesLine(row: ImplementsRow): string {
  const when = row.when ? `  when ${row.when}` : '';
  return `  satisfies ${row.interface}${when}${row.pointerOnly ? '  (only *T)' : ''}`;
}
