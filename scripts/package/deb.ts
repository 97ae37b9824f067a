/** Makes the .deb with dpkg-deb. electron-builder's own target downloads a Ruby and fpm to do it. */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { root } from '../build/paths.ts';

const INSTALL_FOLDER = '/opt/methodscope';

const DEPENDS = [
  'libgtk-3-0t64 | libgtk-3-0',
  'libasound2t64 | libasound2',
  'libnss3',
  'libgbm1',
  'libxss1',
];

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=Methodscope
Comment=${manifest.description}
Exec=${INSTALL_FOLDER}/methodscope %f
Icon=methodscope
Categories=Development;
Keywords=Go;golang;interface;embedding;
StartupWMClass=methodscope
`;

export function buildDeb(unpacked: string, suffix: string): string {
  const architecture = execFileSync('dpkg', ['--print-architecture'], { encoding: 'utf8' }).trim();
  const output = dirname(unpacked);
  const deb = join(output, `methodscope-${manifest.version}-linux-${architecture}${suffix}.deb`);
  const stage = join(output, 'deb-stage');

  function place(path: string): string {
    fs.mkdirSync(dirname(join(stage, path)), { recursive: true });
    return join(stage, path);
  }

  fs.rmSync(stage, { recursive: true, force: true });
  fs.cpSync(unpacked, place(INSTALL_FOLDER), { recursive: true });
  fs.symlinkSync(`${INSTALL_FOLDER}/methodscope`, place('usr/bin/methodscope-app'));
  fs.writeFileSync(place('usr/share/applications/methodscope.desktop'), DESKTOP_ENTRY);
  fs.copyFileSync(
    join(root, 'assets/icon.svg'),
    place('usr/share/icons/hicolor/scalable/apps/methodscope.svg'),
  );
  fs.copyFileSync(join(root, 'LICENSE'), place('usr/share/doc/methodscope/copyright'));
  const kilobytes = parseInt(execFileSync('du', ['-sk', stage], { encoding: 'utf8' }));
  fs.writeFileSync(place('DEBIAN/control'), control(architecture, kilobytes));
  execFileSync('chmod', ['-R', 'u=rwX,go=rX', stage]);
  // Chromium's sandbox falls back on this helper where user namespaces are restricted.
  fs.chmodSync(place(`${INSTALL_FOLDER}/chrome-sandbox`), 0o4755);
  execFileSync('dpkg-deb', ['--root-owner-group', '-Zgzip', '-z4', '--build', stage, deb]);
  fs.rmSync(stage, { recursive: true });
  return deb;
}

function control(architecture: string, kilobytes: number): string {
  return `Package: methodscope
Version: ${manifest.version}
Architecture: ${architecture}
Maintainer: ${manifest.author}
Installed-Size: ${kilobytes}
Depends: ${DEPENDS.join(', ')}
Section: devel
Priority: optional
Description: ${manifest.description}
`;
}
