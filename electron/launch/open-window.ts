import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { UserError } from '../../src/workspace/user-error.ts';
import { ensureElectron } from './find-electron.ts';
import { type LaunchRequest, toArguments } from './launch-request.ts';
import { isRoot } from './system-packages.ts';

/** Chromium logs much that is harmless, so only the end is kept, to explain a failure. */
const LOG_LENGTH = 8192;

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** Chromium refuses to start its sandbox as root. */
export function sandboxArguments(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}

/** Runs the built app in `appFolder` until it ends or hands over to a running one. */
export async function openWindow(appFolder: string, request: LaunchRequest): Promise<void> {
  const { executable } = await ensureElectron();
  // The terminals of editors built on Electron set this, and it would turn Electron into Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const args = [...sandboxArguments(), appFolder, ...toArguments(request)];
  const child = spawn(executable, args, { env, stdio: ['ignore', 'inherit', 'pipe'] });

  let log = '';
  child.stderr.on('data', (chunk: Buffer) => {
    if (process.env.METHODSCOPE_DEBUG) process.stderr.write(chunk);
    log = (log + chunk.toString()).slice(-LOG_LENGTH);
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));

  const [code] = await once(child, 'exit');
  if (code !== 0 && !child.killed) throw new UserError(explainFailure(log, executable));
}

function explainFailure(log: string, executable: string): string {
  if (/SUID sandbox|No usable sandbox/.test(log)) {
    const helper = `"${join(dirname(executable), 'chrome-sandbox')}"`;
    return `Electron's sandbox needs setting up. Run: sudo chown root ${helper} && sudo chmod 4755 ${helper}`;
  }
  if (/Missing X server/.test(log))
    return `The display ${process.env.DISPLAY} could not be opened.`;
  const lastLine = log.trim().split('\n').at(-1);
  return `The app ended unexpectedly. METHODSCOPE_DEBUG=1 shows its log. ${lastLine}`;
}
