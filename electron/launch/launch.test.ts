import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { removeScratchFolders, scratchFolder } from '../testing.ts';
import { fromArguments, toArguments } from './launch-request.ts';
import { fetchStandIn, standInExecutable } from './stand-in.ts';
import { ensureLibrariesOf, ensureTools } from './system-packages.ts';

afterAll(removeScratchFolders);
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("a launch's path and flags survive the command line, among Chromium's switches", () => {
  const request = {
    path: resolve('/my projects/é'),
    options: { goos: 'js', goarch: 'wasm', tags: ['a', 'b'], tests: true, cgo: false },
  };
  expect(fromArguments(['--no-sandbox', ...toArguments(request)], '/')).toEqual(request);
  expect(fromArguments(['--disable-gpu'], '/')).toEqual({});
  expect(fromArguments(['--goos', 'js', 'b'], '/a').path).toBe(resolve('/a/b'));
});

describe.runIf(process.platform === 'linux')('set-up', () => {
  /** Makes these shell scripts the only programs on PATH. */
  function machineWith(programs: Record<string, string>, uid: number) {
    const scripts = Object.entries(programs).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`]);
    const bin = scratchFolder(Object.fromEntries(scripts));
    for (const name of Object.keys(programs)) chmodSync(join(bin, name), 0o755);
    vi.stubEnv('PATH', bin);
    vi.spyOn(process, 'getuid').mockReturnValue(uid);
    vi.spyOn(console, 'error').mockReturnValue();
    return bin;
  }

  const apt = { 'apt-get': 'echo "$@" >> "$0.log"', 'apt-cache': '[ "$2" = libasound2t64 ]' };

  test('a user is given the exact command for missing libraries, and nothing is run', () => {
    const bin = machineWith({ ...apt, ldd: 'echo "libnss3.so => not found"' }, 1000);
    expect(() => ensureLibrariesOf('electron')).toThrow(
      'Electron needs libnss3.so. Run: sudo apt-get update && sudo apt-get install -y ' +
        '--no-install-recommends libgtk-3-0 libnss3 libasound2t64 libgbm1 libxss1',
    );
    expect(existsSync(join(bin, 'apt-get.log'))).toBe(false);
  });

  test('root gets what is missing installed', () => {
    const bin = machineWith({ ...apt, unzip: '' }, 0);
    ensureTools(['Xvfb', 'unzip']);
    expect(readFileSync(join(bin, 'apt-get.log'), 'utf8')).toBe(
      'update\ninstall -y --no-install-recommends xvfb\n',
    );
  });

  test('Fedora is told its own command', () => {
    machineWith({ dnf: '' }, 1000);
    expect(() => ensureTools(['Xvfb'])).toThrow('sudo dnf install -y xorg-x11-server-Xvfb');
  });

  test('a stand-in with the wrong checksum is not unpacked, and leaves nothing behind', async () => {
    machineWith({ npm: 'echo other > package.tgz', unzip: '' }, 1000);
    vi.stubEnv('XDG_CACHE_HOME', scratchFolder());
    await expect(fetchStandIn()).rejects.toThrow('does not have the expected checksum');
    expect(readdirSync(join(standInExecutable(), '../..'))).toEqual([]);
  });
});
