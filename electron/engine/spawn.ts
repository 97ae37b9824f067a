import { setPriority } from 'node:os';
import { join } from 'node:path';
import { app, utilityProcess } from 'electron';
import type { EngineListener, EngineProcess, Priority } from './protocol.ts';

const OUT_OF_MEMORY = /out of memory|\bOOM\b/i;
const BACKGROUND_NICENESS = 15;

export function spawnEngine(listener: EngineListener, priority: Priority): EngineProcess {
  const heapLimit = Number(process.env.METHODSCOPE_ENGINE_HEAP_MB);
  const child = utilityProcess.fork(join(app.getAppPath(), 'engine.cjs'), [], {
    serviceName: `Methodscope ${priority} engine`,
    execArgv: heapLimit ? [`--js-flags=--max-old-space-size=${heapLimit}`] : [],
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  let reason = 'stopped unexpectedly';
  let isKilled = false;

  /** A process that has not started yet has no pid. Ours hold nothing that needs a tidy end. */
  function kill(): void {
    isKilled = true;
    withProcess(child.pid, (pid) => process.kill(pid, 'SIGKILL'));
  }

  child.stderr?.on('data', (chunk: Buffer) => {
    if (OUT_OF_MEMORY.test(chunk.toString())) reason = 'ran out of memory';
    console.error(chunk.toString().trimEnd());
  });
  child.on('message', listener.onMessage);
  child.on('exit', () => listener.onExit(reason));
  child.on('spawn', () => {
    if (isKilled) kill();
    else if (priority === 'background') {
      withProcess(child.pid, (pid) => setPriority(pid, BACKGROUND_NICENESS));
    }
  });

  return { send: (request) => child.postMessage(request), kill };
}

function withProcess(pid: number | undefined, action: (pid: number) => void): void {
  try {
    if (pid !== undefined) action(pid);
  } catch {
    // The process has ended already, which its owner hears of through `exit`.
  }
}
