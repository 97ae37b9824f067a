import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { app, utilityProcess } from 'electron';
import type { EngineListener, EngineProcess, Priority } from './protocol.ts';

const OUT_OF_MEMORY = /out of memory|\bOOM\b/i;

export function spawnEngine(listener: EngineListener, priority: Priority): EngineProcess {
  const child = utilityProcess.fork(join(app.getAppPath(), 'engine.cjs'), [], {
    serviceName: `Methodscope ${priority} engine`,
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  let reason = 'stopped unexpectedly';
  let isKilled = false;

  child.stderr?.on('data', (chunk: Buffer) => {
    if (OUT_OF_MEMORY.test(chunk.toString())) reason = 'ran out of memory';
    console.error(chunk.toString().trimEnd());
  });
  child.on('message', listener.onMessage);
  child.on('exit', () => listener.onExit(reason));
  child.on('spawn', () => {
    // A process that has not started yet ignores `kill`.
    if (isKilled) child.kill();
    else if (priority === 'background' && child.pid !== undefined) stepAside(child.pid);
  });

  return {
    send: (request) => child.postMessage(request),
    kill(): void {
      isKilled = true;
      child.kill();
    },
  };
}

function stepAside(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL / 2);
  } catch {
    // The process has ended already, which its owner hears of through `exit`.
  }
}
