/** A project to measure, and the questions to ask of it. */
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { root } from '../scripts/build/paths.ts';
import type { Model, TypeRow } from '../src/api/model.ts';
import { productJson } from './measure.ts';

export interface Subject {
  readonly title: string;
  readonly folder: string;
  /** Set where the folder is a part of GOROOT. */
  readonly goroot?: string;
  readonly model: Model;
  /** The interface with methods that has the most implementers. */
  readonly popularInterface: TypeRow;
  /** The folder of a main package, if the project has one. */
  readonly program: string | undefined;
}

function go(args: string[], cwd: string): string {
  return execFileSync('go', args, { cwd, encoding: 'utf8' }).trim();
}

export function importPathOf(folder: string): string {
  return go(['list', '-e', '.'], folder);
}

/** `name` is `std`, `cmd` or a folder. */
export function subjectNamed(name: string): Subject {
  const goroot = go(['env', 'GOROOT'], '.');
  const source = path.join(goroot, 'src');
  if (name === 'std') {
    // The library has no main package, so a program that imports much of it stands in.
    const program = path.join(root, 'e2e/cases/wrappers');
    return { ...describe('The standard library', source, program), goroot };
  }
  if (name === 'cmd') {
    const folder = path.join(source, 'cmd');
    return { ...describe("GOROOT's src/cmd", folder, path.join(folder, 'go')), goroot };
  }
  const folder = path.resolve(name);
  const programs = go(
    ['list', '-e', '-f', '{{if eq .Name "main"}}{{.Dir}}{{end}}', './...'],
    folder,
  );
  return describe(path.basename(folder), folder, programs.split('\n')[0] || undefined);
}

function describe(title: string, folder: string, program: string | undefined): Subject {
  const model = productJson<Model>(['model', folder]);
  const counts = new Map<string, number>();
  for (const row of model.implements)
    counts.set(row.interface, (counts.get(row.interface) ?? 0) + 1);
  // gopls does not answer for constraints.
  const [popularInterface] = model.types
    .filter((type) => counts.has(type.id) && type.methods.length > 0)
    .toSorted((a, b) => counts.get(b.id)! - counts.get(a.id)!);
  if (!popularInterface) throw new Error(`No type in ${folder} satisfies one of its interfaces.`);
  return { title, folder, model, popularInterface, program };
}
