/** The values of GOOS and GOARCH that the go command knows, retired and reserved ones included. */

// prettier-ignore
export const UNIX_SYSTEMS: ReadonlySet<string> = new Set([
  'aix', 'android', 'darwin', 'dragonfly', 'freebsd', 'hurd', 'illumos', 'ios', 'linux', 'netbsd',
  'openbsd', 'solaris',
]);

// prettier-ignore
export const SYSTEMS: ReadonlySet<string> = new Set([
  ...UNIX_SYSTEMS, 'js', 'nacl', 'plan9', 'wasip1', 'windows', 'zos',
]);

// prettier-ignore
export const ARCHITECTURES: ReadonlySet<string> = new Set([
  '386', 'amd64', 'amd64p32', 'arm', 'armbe', 'arm64', 'arm64be', 'loong64', 'mips', 'mipsle',
  'mips64', 'mips64le', 'mips64p32', 'mips64p32le', 'ppc', 'ppc64', 'ppc64le', 'riscv', 'riscv64',
  's390', 's390x', 'sparc', 'sparc64', 'wasm',
]);

/** A system that also builds the files of another. */
export const PARENT_SYSTEMS: ReadonlyMap<string, string> = new Map([
  ['android', 'linux'],
  ['illumos', 'solaris'],
  ['ios', 'darwin'],
]);

const GO_NAMES: Readonly<Record<string, string>> = {
  win32: 'windows',
  sunos: 'solaris',
  x64: 'amd64',
  ia32: '386',
  ppc64: 'ppc64le',
  mipsel: 'mipsle',
};

/** Go's name for one of Node's `process.platform` or `process.arch`. */
export function goName(nodeName: string): string {
  return GO_NAMES[nodeName] ?? nodeName;
}
