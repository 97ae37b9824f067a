import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { version } from '../../../package.json';
import { severities } from '../../findings/badges.ts';
import { ruleIds, ruleSummaries } from '../../findings/finding.ts';
import type { Finding } from '../../findings/finding.ts';
import { counted } from '../../findings/words.ts';
import { openProject, printJson, printText, projectCommand } from '../common.ts';
import type { ProjectFlags } from '../common.ts';
import { writeLines } from '../output.ts';

interface CheckFlags extends ProjectFlags {
  readonly format?: 'text' | 'json' | 'sarif';
  readonly disable?: string[];
  readonly only?: string[];
}

const FOUND_SOMETHING = 1;

export function register(program: Command): void {
  projectCommand(program, 'check', 'find the bugs that embedding and receivers cause')
    .addOption(
      new Option('--format <format>', 'how to print findings (default: text)').choices([
        'text',
        'json',
        'sarif',
      ]),
    )
    .option('--disable <rule,rule>', 'turn these rules off', ruleList)
    .option('--only <rule,rule>', 'run just these rules', ruleList)
    .addHelpText('after', rulesHelp)
    .action(run);
}

async function run(target: string, flags: CheckFlags): Promise<void> {
  const { disable = [], only = ruleIds, format = flags.json ? 'json' : 'text' } = flags;
  const disabledRules = ruleIds.filter((rule) => disable.includes(rule) || !only.includes(rule));
  const project = openProject(target, flags);
  const findings = await project.ask('findings', { disabledRules });
  const problems = project.problems({ allBodies: true });
  if (format === 'sarif') {
    writeLines([JSON.stringify(await project.ask('sarif', { disabledRules, version }), null, 2)]);
  } else if (format === 'json') {
    printJson(project, { findings }, problems);
  } else {
    printText(project, [...findings.flatMap(findingLines), tally(findings)], problems);
  }
  if (findings.some(({ severity }) => severity !== 'note')) process.exitCode = FOUND_SOMETHING;
}

function ruleList(text: string, earlier: string[] = []): string[] {
  const names = text.split(/[, ]+/).filter(Boolean);
  const unknown = names.find((name) => !Object.hasOwn(ruleSummaries, name));
  if (unknown)
    throw new InvalidArgumentError(
      `No rule is named ${unknown}. The rules: ${ruleIds.join(', ')}.`,
    );
  return [...earlier, ...names];
}

function rulesHelp(): string {
  const width = Math.max(...ruleIds.map(({ length }) => length));
  return [
    '\nRules:',
    ...ruleIds.map((rule) => `  ${rule.padEnd(width)}  ${ruleSummaries[rule]}`),
    '\nTo silence a finding, put //methodscope:ignore RULE on its line or above it.',
    'Exits with 1 if there is a warning or an error; notes do not count.',
  ].join('\n');
}

function findingLines({ pos, severity, message, rule, fix, related }: Finding): string[] {
  return [
    `${pos}: ${severity}: ${message} [${rule}]`,
    ...related.map((each) => `    ${each.pos}: ${each.message}`),
    `    Fix: ${fix}`,
    '',
  ];
}

function tally(findings: readonly Finding[]): string {
  const counts = severities.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  return counts.length > 0 ? `${counts.join(', ')}.` : 'No findings.';
}
