/** `npm run bench`. docs/performance.md describes the method. */
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { measureApp } from './app.ts';
import { measureCommands } from './commands.ts';
import { measureFrames } from './frames.ts';
import { buildPeers } from './measure.ts';
import { measureScaling } from './scaling.ts';
import { subjectNamed } from './subject.ts';

const PARTS = ['commands', 'app', 'frames', 'scaling'];

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

async function run(names: string[], flags: { rounds: number; only: string[] }): Promise<void> {
  buildPeers();
  const go = execFileSync('go', ['env', 'GOVERSION'], { encoding: 'utf8' }).trim();
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
  console.log(`Medians of ${flags.rounds}; ${machine}; Node ${process.versions.node}; ${go}.`);
  const isDefault = names.length === 0;
  for (const name of isDefault ? ['std', 'cmd'] : names) {
    if (flags.only.includes('commands')) await measureCommands(subjectNamed(name), flags.rounds);
    if (flags.only.includes('app')) await measureApp(subjectNamed(name), flags.rounds);
  }
  if (isDefault && flags.only.includes('frames')) await measureFrames();
  if (isDefault && flags.only.includes('scaling')) await measureScaling(flags.rounds);
}

await new Command('npm run bench --')
  .argument('[projects...]', 'std, cmd or folders; without any: std, cmd and generated code')
  .option('--rounds <n>', 'counted runs of each', positive, 5)
  .addOption(new Option('--only <parts...>', 'what to measure').choices(PARTS).default(PARTS))
  .action(run)
  .parseAsync();
