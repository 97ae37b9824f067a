import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Configuration } from 'electron-builder';
import type { ElectronBinary } from '../../electron/launch/find-electron.ts';
import { STAND_IN_VERSION } from '../../electron/launch/stand-in.ts';
import electron from '../../node_modules/electron/package.json' with { type: 'json' };
import { NOTICES_FILE } from '../build/notices.ts';
import { out, root } from '../build/paths.ts';

const icon = join(root, 'assets', 'icon.png');

/** What the names of the files carry to show that they were not built on the official Electron. */
export function nameSuffix({ isStandIn }: ElectronBinary): string {
  return isStandIn ? `-electron${STAND_IN_VERSION.split('.')[0]}` : '';
}

export function builderConfig(binary: ElectronBinary, output: string): Configuration {
  return {
    appId: 'dev.methodscope.app',
    directories: { output },
    artifactName: `methodscope-\${version}-\${os}-\${arch}${nameSuffix(binary)}.\${ext}`,
    electronVersion: electron.version,
    electronLanguages: ['en-US', 'en'],
    files: ['**/*', '!cli.*', '!methodscope.cjs', '!lib-fuses.cjs', `!${NOTICES_FILE}`],
    // Everything is bundled: there is no node_modules to rebuild or to collect.
    beforeBuild: async () => false,
    // Outside the archive, the samples are real files that an editor can open.
    extraResources: [
      { from: join(root, 'assets'), to: 'assets' },
      { from: join(root, 'LICENSE'), to: 'LICENSE.txt' },
      { from: join(out, NOTICES_FILE), to: NOTICES_FILE },
    ],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      grantFileProtocolExtraPrivileges: false,
      resetAdHocDarwinSignature: true,
    },
    publish: null,
    linux: { icon, target: ['tar.gz'], category: 'Development', executableName: 'methodscope' },
    mac: { icon, target: ['dmg', 'zip'], category: 'public.app-category.developer-tools' },
    win: { icon, target: ['nsis', 'zip'] },
    nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
    ...(binary.isStandIn && standInConfig(binary)),
  };
}

function standInConfig({ executable }: ElectronBinary): Configuration {
  return {
    electronVersion: STAND_IN_VERSION,
    electronDist: dirname(executable),
    afterExtract: ({ appOutDir }) => rm(join(appOutDir, 'resources', 'app'), { recursive: true }),
  };
}
