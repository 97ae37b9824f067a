import { readdirSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { app, utilityProcess } from 'electron';
import type { EngineListener, EngineProcess, Priority } from './protocol.ts';

const OUT_OF_MEMORY = /out of memory|\bOOM\b/i;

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
    else if (priority === 'background') withProcess(child.pid, giveWay);
  });

  return { send: (request) => child.postMessage(request), kill };
}

/** On Linux each thread has a priority of its own, and V8 collects and compiles on helper threads. */
function giveWay(pid: number): void {
  setPriority(pid, constants.priority.PRIORITY_LOW);
  if (process.platform !== 'linux') return;
  for (const thread of readdirSync(`/proc/${pid}/task`)) {
    withProcess(Number(thread), (id) => setPriority(id, constants.priority.PRIORITY_LOW));
  }
}

function withProcess(pid: number | undefined, action: (pid: number) => void): void {
  try {
    if (pid !== undefined) action(pid);
  } catch {
    // The process has ended already, which its owner hears of through `exit`.
  }
}
