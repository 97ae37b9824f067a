/** `npm test [-- --shipping]`: sets up, builds, and runs the unit tests and the tests in Electron. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureElectron } from '../electron/launch/find-electron.ts';
import { hasDisplay } from '../electron/launch/open-window.ts';
import { ensureTools, isRoot, type Tool } from '../electron/launch/system-packages.ts';
import { buildAll } from './build/parts.ts';
import { root } from './build/paths.ts';
import { runScript } from './run-script.ts';

/** The real programs that judge the exports. Without them, those tests say that they did not run. */
const JUDGES: Tool[] = ['dot', 'plantuml', 'pdftotext'];

interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

const withShipping = process.argv.includes('--shipping');

function runUnitTests(report: string): Tally {
  const args = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  return runSuite(['vitest/vitest.mjs', ...args], report, (text) => {
    const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(text);
    return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests };
  });
}

function runAppTests(report: string): Tally {
  // Each worker gets an Xvfb of its own; on a real display they would share focus and clipboard.
  const args = ['test', '--reporter=list,json', `--workers=${hasDisplay() ? 1 : 2}`];
  if (!withShipping) args.push('--project=app');
  return runSuite(['@playwright/test/cli.js', ...args], report, (text) => {
    const { expected, unexpected, flaky, skipped } = JSON.parse(text).stats;
    return { passed: expected, failed: unexpected + flaky, skipped };
  });
}

/** A runner that fails without a failed test, on a file that does not load say, counts as one. */
function runSuite(
  [runner, ...args]: string[],
  report: string,
  count: (report: string) => Tally,
): Tally {
  const { status } = spawnSync(process.execPath, [`node_modules/${runner}`, ...args], {
    cwd: root,
    stdio: 'inherit',
    // Building the window leaves NODE_ENV at "production", where React has no test helpers.
    env: { ...process.env, NODE_ENV: 'test', PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  });
  if (!existsSync(report)) return { passed: 0, failed: 1, skipped: 0 };
  const tally = count(readFileSync(report, 'utf8'));
  return { ...tally, failed: Math.max(tally.failed, status === 0 ? 0 : 1) };
}

function neededTools(): Tool[] {
  if (process.platform !== 'linux') return [];
  return [
    ...(hasDisplay() ? [] : ['Xvfb' as const]),
    ...(isRoot() || process.env.CI ? JUDGES : []),
    ...(withShipping ? (['7za', 'xdotool'] as const) : []),
  ];
}

await runScript(async () => {
  ensureTools(neededTools());
  await ensureElectron();
  await buildAll();

  const reports = mkdtempSync(join(tmpdir(), 'methodscope-reports-'));
  const tallies = [
    runUnitTests(join(reports, 'unit.json')),
    runAppTests(join(reports, 'app.json')),
  ];
  rmSync(reports, { recursive: true });

  const total = (key: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[key], 0);
  const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : '';
  console.log(`\n${total('passed')} passed, ${total('failed')} failed${skipped}`);
  process.exitCode = total('failed') > 0 ? 1 : 0;
});
