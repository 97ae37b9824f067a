import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { UserError } from '../workspace/user-error.ts';
import { printable, write } from './output.ts';
import { tuneForShortRun } from './tuning.ts';

const COULD_NOT_RUN = 2;

type CommandModule = { register(program: Command): void };

const commands = new Map<string, () => Promise<CommandModule>>([
  ['model', () => import('./commands/model.ts')],
  ['calls', () => import('./commands/calls.ts')],
  ['explain', () => import('./commands/explain.ts')],
  ['trace', () => import('./commands/trace.ts')],
  ['check', () => import('./commands/check.ts')],
  ['export', () => import('./commands/export.ts')],
]);

async function run(args: readonly string[]): Promise<void> {
  const program = new Command('methodscope')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .configureOutput({ writeOut: write, outputError: (text) => fail(text.replace(/^error: /, '')) })
    .exitOverride();
  // Only the command that is asked for is loaded, since start-up is much of a short run.
  const named = commands.get(args[0] ?? '');
  const loaders = named ? [named] : [...commands.values(), () => import('./commands/open.ts')];
  for (const load of loaders) (await load()).register(program);
  tuneForShortRun();
  await program.parseAsync(args, { from: 'user' });
}

function fail(message: string): void {
  process.stderr.write(`methodscope: ${printable(message.trim().replace(/\s*\n\s*/g, ' '))}\n`);
  process.exitCode = COULD_NOT_RUN;
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = COULD_NOT_RUN;
  } else if (error instanceof UserError) {
    fail(error.message);
  } else {
    fail(`Internal error: ${String(error)}. METHODSCOPE_DEBUG=1 shows where.`);
    if (process.env.METHODSCOPE_DEBUG) console.error(error);
  }
}

// Once nothing is left to do, freeing the heap object by object would only take time.
process.once('beforeExit', () => process.exit());
run(process.argv.slice(2)).catch(report);
