import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { argumentsFor, openInEditor } from './editor.ts';
import { removeScratchFolders, scratchFolder } from './testing.ts';

afterAll(removeScratchFolders);
afterEach(() => void vi.unstubAllEnvs());

const place = { file: '/p/a.go', line: 7, column: 3 };

test.each([
  ['/usr/bin/code', ['--goto', '/p/a.go:7:3']],
  ['/usr/bin/zed', ['/p/a.go:7:3']],
  ['/opt/goland/bin/goland.sh', ['--line', '7', '/p/a.go']],
  ['/usr/bin/emacsclient', ['+7', '/p/a.go']],
  ['/usr/bin/unheard-of', ['/p/a.go']],
])('%s is told the place in its own way', (program, expected) => {
  expect(argumentsFor(program, place)).toEqual(expected);
});

test.runIf(process.platform === 'linux')(
  'the editor on PATH gets a name unread by any shell',
  async () => {
    const bin = scratchFolder({ subl: '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.args"\n' });
    chmodSync(join(bin, 'subl'), 0o755);
    vi.stubEnv('PATH', bin);
    const file = `/p/$(echo x) "; > ${bin}/leaked #.go`;
    await openInEditor({ ...place, file }, 'auto', undefined);
    await expect
      .poll(() => readFileSync(join(bin, 'subl.args'), 'utf8'), { timeout: 30_000 })
      .toBe(`${file}:7:3\n`);
    expect(existsSync(join(bin, 'leaked'))).toBe(false);
    await expect(openInEditor(place, 'zed', undefined)).rejects.toThrow('looked for Zed');
  },
);

test('a chosen editor that is gone is named', async () => {
  const gone = join(scratchFolder(), 'gone');
  await expect(openInEditor(place, 'custom', gone)).rejects.toThrow(`${gone} did not start`);
  await expect(openInEditor(place, 'custom', undefined)).rejects.toThrow('Choose one in Settings');
});
