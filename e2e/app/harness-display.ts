import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { hasDisplay } from '../../electron/launch/open-window.ts';
import { ensureTools } from '../../electron/launch/system-packages.ts';

/** Without a display, starts an Xvfb that lasts as long as this process, and points DISPLAY at it. */
export async function ensureDisplay(): Promise<void> {
  if (hasDisplay()) return;
  ensureTools(['Xvfb']);
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => xvfb.kill());
  const [number] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  process.env.DISPLAY = `:${String(number).trim()}`;
  xvfb.unref();
  (xvfb.stdout as Socket).unref();
}
