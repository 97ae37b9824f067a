/** The same questions, put to go/types and to the real command line. */
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { CallRow } from '../../src/api/calls.ts';
import type { ImplementsRow, TypeRow } from '../../src/api/model.ts';

export interface Answers {
  readonly types: readonly TypeRow[];
  readonly implements: readonly ImplementsRow[];
  readonly calls: readonly CallRow[];
}

export interface GoAnswers extends Answers {
  readonly goVersion: string;
  readonly packages: number;
  /** Where there are any, go/types is no judge of the code around them. */
  readonly errors: readonly string[];
}

export interface Selection {
  readonly tests?: boolean;
  readonly tags?: string;
}

const HERE = path.dirname(fileURLToPath(import.meta.url));
const REPOSITORY = path.join(HERE, '..', '..');
const run = promisify(execFile);
const UNBOUNDED = { maxBuffer: Infinity };

/** Absent where Go is not installed. */
export function goRoot(): string | undefined {
  const result = spawnSync('go', ['env', 'GOROOT'], { encoding: 'utf8' });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

export async function askGo(target: string, { tests, tags }: Selection = {}): Promise<GoAnswers> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'methodscope-oracle-'));
  const oracle = path.join(folder, 'oracle.exe');
  try {
    // Built for this machine, whatever the platform that the project is to be checked for.
    const env = { ...process.env, GOOS: '', GOARCH: '', GOFLAGS: '', GOWORK: 'off' };
    const cwd = path.join(HERE, 'oracle');
    await run('go', ['build', '-buildvcs=false', '-o', oracle, '.'], { cwd, env });
    const flags = [`-tests=${tests ?? false}`, `-tags=${tags ?? ''}`];
    return JSON.parse((await run(oracle, [...flags, target], UNBOUNDED)).stdout) as GoAnswers;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function askMethodscope(target: string, selection: Selection = {}): Promise<Answers> {
  const flags = [
    '--json',
    ...(selection.tests ? ['--tests'] : []),
    ...(selection.tags ? ['--tags', selection.tags] : []),
  ];
  // GOTOOLCHAIN may choose another Go than the one on PATH, and both sides must read the same one.
  const options = { ...UNBOUNDED, cwd: REPOSITORY, env: { ...process.env, GOROOT: goRoot() } };
  const ask = async (command: string): Promise<Answers> => {
    const words = ['--import', 'tsx', 'src/cli/main.ts', command, target, ...flags];
    return JSON.parse((await run(process.execPath, words, options)).stdout) as Answers;
  };
  const model = await ask('model');
  return { ...model, calls: (await ask('calls')).calls };
}
