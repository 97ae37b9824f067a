/** `check` and `explain` as built: their formats and exit codes. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder } from '../../electron/testing.ts';
import { cliFile, root } from '../../scripts/build/paths.ts';

afterAll(removeScratchFolders);

function run(command, folder, ...args) {
  const target = folder.includes('/') ? folder : join(root, 'e2e/cases', folder);
  return spawnSync(process.execPath, [cliFile, command, target, ...args], { encoding: 'utf8' });
}

function projectOf(file, text) {
  const folder = scratchFolder();
  writeFileSync(join(folder, file), text);
  return `${folder}/`;
}

test('check prints findings with their fixes, and exits with 1', () => {
  const { status, stdout } = run('check', 'diamond');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^main\.go:16:6: warning: .* \[ambiguous-selector\]\n/);
  expect(stdout).toMatch(/Fix: Declare `Get` on `Both`.*\n\n1 warning\.\n$/);
});

test('check exits with 0 for notes and for rules that are off, and 2 for an unknown rule', () => {
  const notes = run(
    'check',
    projectOf('e.go', 'package e\ntype E struct { error; Code int }'),
    '--json',
  );
  expect(notes.status).toBe(0);
  expect(JSON.parse(notes.stdout)).toMatchObject({
    schema: 1,
    findings: [{ rule: 'promoted-marshaler', severity: 'note', pos: 'e.go:2:6' }],
    problems: [],
  });
  expect(run('check', 'diamond', '--disable', 'ambiguous-selector')).toMatchObject({
    status: 0,
    stdout: 'No findings.\n',
  });
  expect(run('check', 'diamond', '--only', 'lost-write').status).toBe(0);
  expect(run('check', 'diamond', '--disable', 'typo')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No rule is named typo'),
  });
});

test('SARIF has encoded URIs, and columns in UTF-16 units', () => {
  const folder = projectOf(
    'my café.go',
    'package p\ntype Ü struct{ n int }\nfunc (t Ü) Set() { t.n = 1 }\n',
  );
  const { version, runs } = JSON.parse(run('check', folder, '--format', 'sarif').stdout);
  const [{ tool, results }] = runs;
  expect(version).toBe('2.1.0');
  expect(results).toMatchObject([{ ruleId: 'lost-write', level: 'warning' }]);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('lost-write');
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'my%20caf%C3%A9.go' },
    region: { startLine: 3, startColumn: 20 },
  });
});

test('explain marks the difference between two signatures', () => {
  const { status, stdout } = run('explain', 'does-not-compile', 'Note', 'Saver');
  expect(status).toBe(0);
  expect(stdout).toContain(
    'want  Save(string) error\n                 ^^^^^^  ^^^^^\n      have  Save()\n',
  );
});

test('explain gives a type, a member or a table as JSON, and refuses an unknown name', () => {
  const json = (...names) => JSON.parse(run('explain', 'base-derived', ...names, '--json').stdout);
  expect(json('Derived').type.implements).toMatchObject([{ verdict: 'pointer-only' }]);
  expect(json('Derived', 'Step1AsMethod').member.selected.path).toEqual(['Base']);
  expect(json('*Derived', 'Thing').satisfaction.verdict).toBe('yes');
  expect(run('explain', 'base-derived', 'Derived', 'Step3')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no field or method Step3.*Step1AsMethod/),
  });
});
