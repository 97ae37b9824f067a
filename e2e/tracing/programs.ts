/** Runs many one-file programs in one build, and judges their traces. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { trace, type Step, type Trace } from '../../src/trace/index.ts';
import { fixture } from '../../src/types/testing.ts';
import { treeOf, unforeseenCalls, wrongSteps } from './compare.ts';
import { go, HOOK_SOURCE, instrument, readRun, type HookEvent, type RealRun } from './real-run.ts';

export interface Program {
  readonly name: string;
  /** A `package main`. What it cannot know, it reads from the variable INPUT of the environment. */
  readonly source: string;
  /** Every step must be certain, and the order that of the real run. */
  readonly isStraight: boolean;
}

const GO_MOD = 'module example.com/m\n\ngo 1.23\n';
const INPUTS = ['0', '65535', '21845', '43690', '13107', '52428', '3855', '40503'];

function driver(count: number): string {
  const numbers = Array.from({ length: count }, (_, index) => index);
  return `package main

import (
	"encoding/json"
	"os"

	"example.com/m/tracehook"
${numbers.map((index) => `\t"example.com/m/p${index}"`).join('\n')}
)

func main() {
	runs, _ := json.Marshal([][]tracehook.Event{${numbers.map((index) => `tracehook.Record(p${index}.Main)`).join(', ')}})
	os.WriteFile(os.Args[1], runs, 0o600)
}
`;
}

/** For each input, the run of each program. */
function realRuns(programs: readonly Program[]): RealRun[][] {
  const folder = mkdtempSync(path.join(tmpdir(), 'methodscope-tracing-'));
  const write = (name: string, text: string): void => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  };
  try {
    write('go.mod', GO_MOD);
    write('tracehook/hook.go', HOOK_SOURCE);
    write('main.go', driver(programs.length));
    programs.forEach(({ source }, index) => {
      const text = instrument(source, 'main.go', 'example.com/m/tracehook').replace(
        /^package main/m,
        `package p${index}`,
      );
      write(`p${index}/main.go`, `${text}\nfunc Main() { main() }\n`);
    });
    go(folder, ['build', '-o', 'programs.exe', '.']);
    const inputs = programs.every((program) => program.isStraight) ? INPUTS.slice(0, 1) : INPUTS;
    return inputs.map((INPUT) => {
      const output = path.join(folder, `${INPUT}.json`);
      const { status, stderr } = spawnSync(path.join(folder, 'programs.exe'), [output], {
        env: { INPUT },
        timeout: 100_000,
        maxBuffer: 1 << 28,
      });
      if (status !== 0)
        throw new Error(`The programs did not finish: ${stderr.toString().slice(-3000)}`);
      return (JSON.parse(readFileSync(output, 'utf8')) as HookEvent[][]).map(readRun);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function traceOf({ source }: Program): Trace {
  const { checker, func } = fixture(`${source}\n-- go.mod --\n${GO_MOD}`);
  return trace(checker, func('example.com/m.main'));
}

export interface Verdict {
  readonly program: Program;
  readonly steps: readonly Step[];
  readonly faults: string[];
}

function reportedAt(step: Step): string | undefined {
  return step.func && !step.external ? step.declPos! : undefined;
}

export function judge(programs: readonly Program[]): Verdict[] {
  const runsByInput = realRuns(programs);
  return programs.map((program, index) => {
    const { steps } = traceOf(program);
    const entry = treeOf(steps, reportedAt);
    const runs = runsByInput.map((each) => each[index]!);
    const faults = runs.flatMap((run) => [
      ...wrongSteps(entry, run).map(
        (step) => `${step.label} at ${step.pos} is certain, but was not called`,
      ),
      ...unforeseenCalls([entry], run.roots[0]!).map((call) => `no step stands for ${call}`),
    ]);
    if (program.isStraight) faults.push(...orderFaults(steps, runs[0]!));
    return { program, steps, faults: [...new Set(faults)] };
  });
}

function orderFaults(steps: readonly Step[], { order }: RealRun): string[] {
  const unsure = steps.find((step) => step.certainty !== 'certain' && !step.folded);
  if (unsure) return [`${unsure.written} at ${unsure.pos} is only ${unsure.certainty}`];
  const own = steps.filter(reportedAt);
  const at = own.findIndex((step, index) => step.declPos !== order[index]);
  if (at >= 0)
    return [`${own[at]!.label} at ${own[at]!.pos} is step ${at}, but the run entered ${order[at]}`];
  return own.length === order.length ? [] : [`the run went on to ${order[own.length]}`];
}
