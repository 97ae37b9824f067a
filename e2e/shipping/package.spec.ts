import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { PNG } from 'pngjs';
import { installedElectron } from '../../electron/launch/find-electron.ts';
import { findOnPath } from '../../electron/launch/find-on-path.ts';
import { sandboxArguments } from '../../electron/launch/open-window.ts';
import { root } from '../../scripts/build/paths.ts';
import { copyOfCase, expect, scratchFolder, test } from '../app/harness.ts';
import { withInstalledApp } from './installed-app.ts';

test.skip(process.platform !== 'linux', 'Only the Linux packages are tested.');
test.describe.configure({ mode: 'serial' });

// Packaging builds, and must not do so under the feet of the tests that run beside it.
const env = () => ({ ...process.env, METHODSCOPE_OUT: 'dist-package' });

const run = (program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd: root, env: env(), encoding: 'utf8' });

let release: string;
let unpacked: string;

const built = (ending: string) =>
  join(
    release,
    readdirSync(release).find((name) => name.endsWith(ending))!,
  );

test.beforeAll(() => {
  release = scratchFolder();
  unpacked = scratchFolder();
  run('npm', 'run', 'package', '--', release);
  run('tar', 'xzf', built('.tar.gz'), '-C', unpacked, '--strip-components=1');
});

test('the archive has its fuses locked, its notices, and an honest name', async () => {
  expect(built('.tar.gz').endsWith('-electron33.tar.gz')).toBe(installedElectron()!.isStandIn);

  const fuses = await getCurrentFuseWire(join(unpacked, 'methodscope'));
  const [off, on] = [...'01'].map((digit) => digit.charCodeAt(0));
  expect(fuses).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
  });

  const notices = readFileSync(join(unpacked, 'resources', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  const expected = [
    'HarfBuzz',
    'Mozilla Public License',
    'The Go Authors',
    'SIL OPEN FONT LICENSE',
  ];
  for (const text of [...expected, 'jetbrains-mono', '\ncytoscape ', '\nreact ', '\npdfkit ']) {
    expect(notices).toContain(text);
  }
  expect(existsSync(join(unpacked, 'LICENSES.chromium.html'))).toBe(true);
});

test('the unpacked app opens a project and exports an image through the real dialog', async () => {
  const image = join(scratchFolder(), 'diagram.png');
  const args = [...sandboxArguments(), '--disable-gpu', '--remote-debugging-port=0'];
  await withInstalledApp(
    join(unpacked, 'methodscope'),
    [...args, copyOfCase('base-derived')],
    async (page) => {
      await page.getByRole('treeitem', { name: 'Derived' }).first().click();
      await page.getByRole('button', { name: 'Export', exact: true }).click();
      await page.getByRole('button', { name: 'Save…' }).click();

      const findDialog = () =>
        spawnSync('xdotool', ['search', '--onlyvisible', '--name', '^Export as PNG'], {
          encoding: 'utf8',
        }).stdout.trim();
      await expect.poll(findDialog).not.toBe('');
      run(
        'xdotool',
        'windowfocus',
        '--sync',
        findDialog(),
        'sleep',
        '1',
        'key',
        'ctrl+a',
        'type',
        image,
      );
      run('xdotool', 'sleep', '1', 'key', 'Return');
      await expect(page.getByText(`Exported to ${image}`)).toBeVisible();
    },
  );

  const { width, data } = PNG.sync.read(readFileSync(image));
  expect(width).toBeGreaterThan(400);
  expect(
    new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size,
  ).toBeGreaterThan(100);
});

test('the .deb holds the same app, a menu entry and a sandbox helper that can work', () => {
  test.skip(!findOnPath('dpkg-deb'), 'dpkg-deb is not installed, so no .deb was built.');
  const contents = run('dpkg-deb', '--contents', built('.deb'));
  expect(contents).toMatch(/^-rwsr-xr-x root\/root .* \.\/opt\/methodscope\/chrome-sandbox$/m);
  expect(contents).toMatch(/^-rwxr-xr-x root\/root .* \.\/opt\/methodscope\/methodscope$/m);
  expect(contents).toContain('./opt/methodscope/resources/app.asar');
  expect(contents).toContain('./usr/share/applications/methodscope.desktop');
});
