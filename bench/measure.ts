/** Runs the product and its peers in turn, and takes medians. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cliFile, root } from '../scripts/build/paths.ts';

const BUILT_PEERS = path.join(root, 'node_modules', '.cache', 'methodscope-peers');

export interface Cost {
  ms: number;
  mb: number;
}

export interface Run {
  readonly command: readonly string[];
  readonly cwd: string;
}

export function buildPeers(): void {
  const cwd = path.join(import.meta.dirname, 'peers');
  execFileSync('go', ['build', '-o', BUILT_PEERS + path.sep, '.', 'tool'], {
    cwd,
    stdio: 'inherit',
  });
}

export function peer(name: 'peers' | 'gopls' | 'callgraph', args: string[], cwd: string): Run {
  return { command: [path.join(BUILT_PEERS, name), ...args], cwd };
}

export function product(args: string[]): Run {
  return { command: [process.execPath, cliFile, ...args], cwd: '.' };
}

export function productJson<Document>(args: string[]): Document {
  const [node, ...rest] = product([...args, '--json']).command;
  return JSON.parse(execFileSync(node!, rest, { encoding: 'utf8', maxBuffer: 1 << 30 }));
}

export async function withScratchFolder<Result>(
  use: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'methodscope-bench-')));
  try {
    return await use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Every run starts with empty caches, ours and gopls's. */
function coldCost({ command, cwd }: Run): Promise<Cost> {
  return withScratchFolder((cache) => {
    const env = { ...process.env, METHODSCOPE_CACHE_DIR: cache, GOPLSCACHE: cache };
    const stopwatch = path.join(BUILT_PEERS, 'peers');
    const options = { cwd, env, encoding: 'utf8', stdio: 'pipe' } as const;
    return JSON.parse(execFileSync(stopwatch, ['measure', ...command], options));
  });
}

/** The median cost of each run. A first, uncounted round warms the disk and Go's build cache. */
export async function inTurn(runs: readonly Run[], rounds: number): Promise<Cost[]> {
  const costs = runs.map((): Cost[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, run] of runs.entries()) {
      const cost = await coldCost(run);
      if (round > 0) costs[index]!.push(cost);
    }
  }
  return costs.map((each) => ({
    ms: median(each.map((cost) => cost.ms)),
    mb: median(each.map((cost) => cost.mb)),
  }));
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function percentile(values: readonly number[], fraction: number): number {
  if (values.length === 0) throw new Error('Nothing was measured.');
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(place)]!;
  return below + (sorted[Math.ceil(place)]! - below) * (place % 1);
}
