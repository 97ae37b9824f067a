/** `npm run conformance -- PATH`: compares Methodscope with go/types, and lists each difference. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { askGo, askMethodscope, goRoot, type GoAnswers, type Selection } from './answers.ts';
import { compare, describeDifference, type Measure } from './compare.ts';

interface Flags extends Selection {
  readonly cache?: string;
}

const GO_ERRORS_SHOWN = 10;

const program: Command = new Command('npm run conformance --')
  .argument('<path>', 'a folder or one .go file; GOOS, GOARCH and CGO_ENABLED apply to both sides')
  .option('--tests', 'include _test.go files')
  .option('--tags <a,b>', 'build tags')
  .option('--cache <file>', "keep go/types' answers in this file, and reuse them if it exists")
  .action(run);

await program.parseAsync().catch((error: Error) => program.error(error.message, { exitCode: 2 }));

async function run(given: string, flags: Flags): Promise<void> {
  if (!goRoot()) throw new Error('Go is not installed, so there is nothing to compare with.');
  const startedIn = process.env.INIT_CWD ?? '.';
  const target = path.resolve(startedIn, given);
  const go = await goAnswers(target, flags, flags.cache && path.resolve(startedIn, flags.cache));
  const measures = compare(go, await askMethodscope(target, flags));
  for (const { name, differences } of measures) {
    for (const each of differences) console.log(`${name}: ${describeDifference(each)}`);
  }
  if (go.errors.length > 0) {
    console.log(
      `Go reports ${go.errors.length} errors, and its answers near them are not reliable:`,
    );
    for (const error of go.errors.slice(0, GO_ERRORS_SHOWN)) console.log(`    ${error}`);
  }
  console.log(`${target}: ${go.packages} packages, ${go.goVersion}`);
  for (const measure of measures) console.log(summary(measure));
  process.exitCode = measures.some((each) => each.differences.length > 0) ? 1 : 0;
}

async function goAnswers(target: string, flags: Flags, cache?: string): Promise<GoAnswers> {
  if (cache && existsSync(cache)) return JSON.parse(readFileSync(cache, 'utf8')) as GoAnswers;
  const answers = await askGo(target, flags);
  if (cache) writeFileSync(cache, JSON.stringify(answers));
  return answers;
}

function summary({ name, expected, agreed, differences }: Measure): string {
  const missing = differences.filter((each) => each.methodscope === undefined).length;
  const extra = differences.filter((each) => each.go === undefined).length;
  const percent = expected === 0 ? 100 : Math.floor((agreed / expected) * 100_000) / 1000;
  const faults = `${missing} missing, ${extra} extra, ${differences.length - missing - extra} different`;
  return `  ${name.padEnd(21)} ${agreed} of ${expected} agree (${percent}%): ${faults}`;
}
