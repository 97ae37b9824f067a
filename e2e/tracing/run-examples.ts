/** Traces the standard library's examples, and holds each trace against an instrumented run. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Analysis } from '../../src/api/analysis.ts';
import { runTrace } from '../../src/api/queries/trace.ts';
import type { Step } from '../../src/trace/index.ts';
import { gorootForTests } from '../../src/workspace/testing.ts';
import { treeOf, wrongSteps } from './compare.ts';
import { buildExamples, PACKAGES } from './examples.ts';

const MIN_EXAMPLES = 100;
const MIN_SINGLE_TARGETS = 0.8;

const goroot = gorootForTests();
if (!goroot) process.exit(2);
const folder = mkdtempSync(path.join(tmpdir(), 'methodscope-examples-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const build = buildExamples(goroot, folder);
const totals = {
  examples: 0,
  unrecorded: 0,
  steps: 0,
  certain: 0,
  checked: 0,
  wrong: 0,
  interfaceCalls: 0,
  single: 0,
};

/** One call, whatever number of steps its alternatives take. */
function interfaceCalls(steps: readonly Step[]): Step[][] {
  const calls: Step[][] = [];
  const latest = new Map<string | null, Step[]>();
  for (const step of steps.filter(({ dispatch }) => dispatch === 'interface')) {
    const previous = latest.get(step.parent);
    const isAlternative =
      step.alternative &&
      previous?.[0]?.pos === step.pos &&
      previous.every((each) => each.receiver !== step.receiver);
    if (isAlternative) previous.push(step);
    else calls.push([step]);
    latest.set(step.parent, isAlternative ? previous : calls.at(-1)!);
  }
  return calls;
}

for (const pkg of PACKAGES) {
  const root = path.join(goroot, 'src', pkg);
  const analysis = Analysis.load(root, { tests: true, cgo: false });
  const reportedAt = ({ declPos }: Step): string | undefined => {
    const pos = declPos && path.resolve(root, declPos);
    return pos && build.instrumented.has(pos) ? pos : undefined;
  };
  for (const example of build.examples.filter((each) => each.pkg === pkg)) {
    const run = build.run(example);
    if ('failure' in run) {
      totals.unrecorded++;
      console.log(`${pkg}.${example.name}: the real run could not be recorded: ${run.failure}`);
      continue;
    }
    const { steps } = runTrace(analysis, { entry: `${pkg}_test.${example.name}` });
    const wrong = wrongSteps(treeOf(steps, reportedAt), run);
    for (const step of wrong)
      console.log(
        `${pkg}.${example.name}: ${step.label} at ${step.pos} is certain, but was not called`,
      );
    const calls = interfaceCalls(steps);
    const single = calls.filter((call) =>
      call.every(({ func }) => func !== null && func === call[0]!.func),
    );
    if (process.argv.includes('--verbose'))
      console.log(
        `${pkg}.${example.name}: ${single.length} of ${calls.length}, ${steps.length} steps`,
      );
    const certain = steps.filter(({ certainty }) => certainty === 'certain');
    totals.examples++;
    totals.steps += steps.length;
    totals.certain += certain.length;
    totals.checked += certain.filter(reportedAt).length;
    totals.wrong += wrong.length;
    totals.interfaceCalls += calls.length;
    totals.single += single.length;
  }
}

const share = totals.single / totals.interfaceCalls;
console.log(`${totals.examples} examples compared; ${totals.unrecorded} more could not be recorded.
${totals.steps} steps, ${totals.certain} certain; ${totals.checked} of those enter an instrumented function, and ${totals.wrong} are wrong.
${totals.single} of ${totals.interfaceCalls} interface calls have a single target (${(100 * share).toFixed(1)}%).`);
if (totals.wrong > 0 || totals.examples < MIN_EXAMPLES || share < MIN_SINGLE_TARGETS)
  process.exitCode = 1;
