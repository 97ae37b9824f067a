import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder } from '../testing.ts';
import { Engine } from './engine.ts';
import type { EngineRequest } from './protocol.ts';

afterAll(removeScratchFolders);

function startEngine() {
  let last;
  const engine = new Engine((message) => (last = structuredClone(message)));
  return async (request: EngineRequest) => {
    await engine.receive(request);
    return last.outcome;
  };
}

const specOf = (path: string) =>
  ({ target: { kind: 'disk', path }, options: {}, overlays: {} }) as const;

test('a folder without Go is a refusal that names it', async () => {
  const path = scratchFolder();
  const outcome = await startEngine()({ kind: 'sync', spec: specOf(path), changed: [] });
  expect(outcome).toEqual({ ok: false, kind: 'refused', message: expect.stringContaining(path) });
});

test('memory stays level over 500 reloads', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const path = scratchFolder({
    'go.mod': 'module m\n',
    'a.go': 'package m\n',
    'base/base.go': 'package base\ntype Base struct{}\nfunc (Base) Error() string { return "" }\n',
  });
  const file = join(path, 'a.go');
  const request = startEngine();
  // Were each version of the file kept, this alone would add 20 MB.
  const ballast = `// ${'x'.repeat(40_000)}\n`;

  async function heapAfterReloads(count: number) {
    for (let round = 0; round < count; round++) {
      const id = `ReloadedTypeNumber${round}`;
      const code = `type ${id} struct{ base.Base }\nfunc F(t ${id}) { error(t).Error() }\n`;
      writeFileSync(file, `package m\nimport "m/base"\n${code}${ballast}`);
      await request({ kind: 'sync', spec: specOf(path), changed: [file] });
      const questions = {
        summary: {},
        typeDetails: { id },
        source: { file: 'a.go' },
        findings: {},
      };
      for (const [name, params] of Object.entries(questions)) {
        expect(await request({ kind: 'ask', name, params })).toMatchObject({ ok: true });
      }
    }
    collectGarbage();
    return process.memoryUsage().heapUsed;
  }

  const warm = await heapAfterReloads(50);
  expect((await heapAfterReloads(500)) - warm).toBeLessThan(5_000_000);
});
