/** Instruments Go source, and reads back the calls that a real run made. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isExported } from '../../src/syntax/literals.ts';
import { parseFile } from '../../src/syntax/parser.ts';
import { walk } from '../../src/syntax/walk.ts';

export const HOOK_SOURCE = readFileSync(new URL('hook/hook.go', import.meta.url), 'utf8');
export const EVENT_LIMIT = 200_000;

/** The compiler turns each call of this function of math/big into an instruction, hook and all. */
const INTRINSIC = 'mulWW';
/** Their private functions run pinned to a processor or with the world stopped, where the hook cannot. */
const POOL_FILES = /[\\/]sync[\\/]pool(queue)?\.go$/;

export interface HookEvent {
  Goroutine: number;
  Pos: string;
}

export interface RealCall {
  /** Where the function is declared. */
  pos: string;
  children: RealCall[];
}

export interface RealRun {
  /** Every function entered, in order. */
  order: string[];
  /** The outermost calls of each goroutine; the entry comes first. */
  roots: RealCall[];
}

/** Makes every function report to the hook. No line moves. `found` gets each one's position. */
export function instrument(
  text: string,
  file: string,
  hookPath: string,
  found = new Set<string>(),
): string {
  const tree = parseFile(text);
  const insertions: [number, string][] = [];
  const position = (offset: number): string => {
    const before = text.slice(0, offset);
    const lineStart = before.lastIndexOf('\n') + 1;
    return `${file}:${before.split('\n').length}:${Buffer.byteLength(before.slice(lineStart)) + 1}`;
  };
  walk(tree, (node) => {
    if ((node.kind !== 'FunctionDecl' && node.kind !== 'FunctionLit') || !node.body) return;
    // Such functions must not grow the stack or allocate.
    if (
      /\/\/go:(nosplit|norace|uintptr\w+)\n(\/\/.*\n)*$/.test(
        text.slice(Math.max(node.start - 200, 0), node.start),
      )
    )
      return false;
    const name = node.kind === 'FunctionDecl' ? node.name.name : '';
    if (name === INTRINSIC || (POOL_FILES.test(file) && !isExported(name))) return false;
    const pos = position(node.kind === 'FunctionDecl' ? node.name.start : node.start);
    found.add(pos);
    insertions.push([node.body.start + 1, `defer tracehook.Enter(${JSON.stringify(pos)})();`]);
  });
  if (insertions.length === 0) return text;
  insertions.push([tree.packageName!.end, `; import ${JSON.stringify(hookPath)}`]);
  let result = text;
  for (const [offset, code] of insertions.sort(([a], [b]) => b - a)) {
    result = result.slice(0, offset) + code + result.slice(offset);
  }
  return result;
}

export function readRun(events: readonly HookEvent[] | null): RealRun {
  const run: RealRun = { order: [], roots: [] };
  const stacks = new Map<number, RealCall[]>();
  for (const { Goroutine, Pos } of events ?? []) {
    const stack = stacks.get(Goroutine) ?? [];
    stacks.set(Goroutine, stack);
    if (Pos === '') {
      stack.pop();
      continue;
    }
    const call = { pos: Pos, children: [] };
    (stack.at(-1)?.children ?? run.roots).push(call);
    stack.push(call);
    run.order.push(Pos);
  }
  return run;
}

export function go(folder: string, args: readonly string[]): void {
  const env = {
    ...process.env,
    GOFLAGS: '-mod=mod',
    GOWORK: 'off',
    GOPROXY: 'off',
    CGO_ENABLED: '0',
  };
  const { status, stderr, error } = spawnSync('go', args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1 << 28,
  });
  if (status !== 0)
    throw new Error(`go ${args[0]} failed: ${error?.message ?? stderr.slice(0, 4000)}`);
}
