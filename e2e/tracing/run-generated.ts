/** Usage: run-generated.ts [STRAIGHT [BRANCHING [FIRST_SEED]]]. Programs that fail are kept. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { generate } from './generator.ts';
import { judge } from './programs.ts';

const BATCH = 100;
const [straight = 500, branching = 200, firstSeed = 1] = process.argv.slice(2).map(Number);

let kept: string | undefined;
for (const [count, isStraight] of [
  [straight, true],
  [branching, false],
] as const) {
  const totals = { passed: 0, certain: 0, steps: 0 };
  for (let done = 0; done < count; done += BATCH) {
    const seeds = Array.from(
      { length: Math.min(BATCH, count - done) },
      (_, at) => firstSeed + done + at,
    );
    for (const { program, steps, faults } of judge(
      seeds.map((seed) => generate(seed, isStraight)),
    )) {
      totals.steps += steps.length;
      totals.certain += steps.filter((step) => step.certainty === 'certain').length;
      if (faults.length === 0) {
        totals.passed++;
        continue;
      }
      kept ??= mkdtempSync(path.join(tmpdir(), 'methodscope-failed-'));
      const file = path.join(kept, `${program.name}.go`);
      writeFileSync(file, program.source);
      console.log(`${file}: ${faults[0]}`);
      process.exitCode = 1;
    }
  }
  const claim = isStraight
    ? 'straight-line programs run in the predicted order'
    : 'programs with unknown conditions agree with every run';
  console.log(
    `${totals.passed} of ${count} ${claim} (${totals.steps} steps, ${totals.certain} certain).`,
  );
}
