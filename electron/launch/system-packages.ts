import { execFileSync, spawnSync } from 'node:child_process';
import { UserError } from '../../src/workspace/user-error.ts';
import { findOnPath } from './find-on-path.ts';

/** Each need's package names for apt, dnf and pacman. */
const PACKAGES = {
  libraries: {
    'apt-get': 'libgtk-3-0 libnss3 libasound2 libgbm1 libxss1',
    dnf: 'gtk3 nss alsa-lib mesa-libgbm libXScrnSaver',
    pacman: 'gtk3 nss alsa-lib mesa libxss',
  },
  Xvfb: { 'apt-get': 'xvfb', dnf: 'xorg-x11-server-Xvfb', pacman: 'xorg-server-xvfb' },
  unzip: { 'apt-get': 'unzip', dnf: 'unzip', pacman: 'unzip' },
  '7za': { 'apt-get': 'p7zip-full', dnf: 'p7zip', pacman: '7zip' },
  xdotool: { 'apt-get': 'xdotool', dnf: 'xdotool', pacman: 'xdotool' },
  dot: { 'apt-get': 'graphviz', dnf: 'graphviz', pacman: 'graphviz' },
  plantuml: { 'apt-get': 'plantuml', dnf: 'plantuml', pacman: 'plantuml' },
  pdftotext: { 'apt-get': 'poppler-utils', dnf: 'poppler-utils', pacman: 'poppler' },
};

const INSTALL_STEPS = {
  'apt-get': ['apt-get update', 'apt-get install -y --no-install-recommends'],
  dnf: ['dnf install -y'],
  pacman: ['pacman -S --needed --noconfirm'],
};

type Need = keyof typeof PACKAGES;
type Manager = keyof typeof INSTALL_STEPS;
export type Tool = Exclude<Need, 'libraries'>;

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

export function ensureTools(tools: Tool[]): void {
  const missing = tools.filter((tool) => !findOnPath(tool));
  if (missing.length > 0) install(missing, `This needs ${missing.join(', ')}.`);
}

export function ensureLibrariesOf(executable: string): void {
  if (process.platform !== 'linux') return;
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  const missing = [...(stdout ?? '').matchAll(/(\S+) => not found/g)].map((match) => match[1]);
  if (missing.length > 0) {
    install(['libraries'], `Electron needs ${[...new Set(missing)].join(', ')}.`);
  }
}

function install(needs: Need[], reason: string): void {
  const manager = (Object.keys(INSTALL_STEPS) as Manager[]).find((name) => findOnPath(name));
  if (!manager) throw new UserError(`${reason} Install that with your package manager.`);
  if (!isRoot()) {
    const command = installCommands(manager, needs).map((step) => `sudo ${step}`);
    throw new UserError(`${reason} Run: ${command.join(' && ')}`);
  }
  console.error(`${reason} Installing with ${manager}.`);
  // The package names depend on the lists that the first step fetches, so ask again for each step.
  for (let step = 0; step < INSTALL_STEPS[manager].length; step++) {
    run(installCommands(manager, needs)[step] ?? '');
  }
}

function installCommands(manager: Manager, needs: Need[]): string[] {
  const names = needs
    .flatMap((need) => PACKAGES[need][manager].split(' '))
    .map((name) => (manager === 'apt-get' ? withTime64Suffix(name) : name));
  const steps = INSTALL_STEPS[manager];
  return [...steps.slice(0, -1), `${steps.at(-1)} ${names.join(' ')}`];
}

/** Ubuntu 24.04 and Debian 13 renamed some libraries, and the old names no longer install. */
function withTime64Suffix(name: string): string {
  const renamed = `${name}t64`;
  const exists = name.startsWith('lib') && spawnSync('apt-cache', ['show', renamed]).status === 0;
  return exists ? renamed : name;
}

function run(command: string): void {
  const [program = '', ...rest] = command.split(' ');
  try {
    execFileSync(program, rest, {
      stdio: ['ignore', process.stderr, process.stderr],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  } catch {
    throw new UserError(`"${command}" failed.`);
  }
}
