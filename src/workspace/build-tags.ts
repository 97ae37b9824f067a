/** Which tags hold for a build, and which file names they let in. */
import path from 'node:path';
import { parseFile } from '../syntax/parser.ts';
import { walk } from '../syntax/walk.ts';
import { releaseOf } from './constraints.ts';
import type { GoEnv } from './go-env.ts';
import type { BuildTarget, LoadOptions } from './model.ts';
import { ARCHITECTURES, goName, PARENT_SYSTEMS, SYSTEMS, UNIX_SYSTEMS } from './platforms.ts';
import type { Reader } from './reader.ts';
import { UserError } from './user-error.ts';

function known(variable: string, value: string, values: ReadonlySet<string>): string {
  if (values.has(value)) return value;
  throw new UserError(
    `Unknown ${variable} "${value}". Use one of ${[...values].sort().join(', ')}.`,
  );
}

export function buildTarget(
  options: LoadOptions,
  env: GoEnv,
  { goVersion, goroot }: Pick<BuildTarget, 'goVersion' | 'goroot'>,
): BuildTarget {
  const [hostSystem, hostArchitecture] = [goName(process.platform), goName(process.arch)];
  const goos = known('GOOS', options.goos || env.get('GOOS') || hostSystem, SYSTEMS);
  const goarch = known(
    'GOARCH',
    options.goarch || env.get('GOARCH') || hostArchitecture,
    ARCHITECTURES,
  );
  const isNative = goos === hostSystem && goarch === hostArchitecture;
  const cgoSetting = env.get('CGO_ENABLED');
  const cgo = options.cgo ?? (cgoSetting === '1' || (cgoSetting !== '0' && isNative));
  const listed = options.tags?.length ? options.tags : (env.flag('tags') ?? '').split(/[,\s]/);
  const instrumented = ['race', 'msan', 'asan'].filter((name) =>
    ['', 'true'].includes(env.flag(name) ?? 'false'),
  );
  const tags = [...listed.filter(Boolean), ...instrumented];
  return { goos, goarch, cgo, tests: options.tests ?? false, tags, goVersion, goroot };
}

/** Each level of a processor family has the tags of those before it. The first is the default. */
const LEVELS: Readonly<Record<string, readonly [variable: string, levels: string]>> = {
  amd64: ['GOAMD64', 'v1 v2 v3 v4'],
  arm: ['GOARM', '5 6 7'],
  arm64: ['GOARM64', 'v8.0 v8.1 v8.2 v8.3 v8.4 v8.5 v8.6 v8.7 v8.8 v8.9'],
  ppc64: ['GOPPC64', 'power8 power9 power10'],
  ppc64le: ['GOPPC64', 'power8 power9 power10'],
  riscv64: ['GORISCV64', 'rva20u64 rva22u64 rva23u64'],
};

function features(goarch: string, env: GoEnv): string[] {
  if (goarch === '386') return [env.get('GO386') || 'sse2'];
  if (goarch === 'wasm') return ['satconv', 'signext'];
  if (goarch.startsWith('mips')) {
    return [env.get(goarch.startsWith('mips64') ? 'GOMIPS64' : 'GOMIPS') || 'hardfloat'];
  }
  const [variable, list] = LEVELS[goarch] ?? [];
  if (!variable || !list) return [];
  const levels = list.split(' ');
  const chosen = env.get(variable).split(',')[0] || (goarch === 'arm' ? '7' : levels[0]!);
  if (goarch !== 'arm64' || !chosen.startsWith('v9.'))
    return levels.slice(0, levels.indexOf(chosen) + 1);
  // Arm 9.N includes 8.(N+5).
  const ninth = levels.map((level) => level.replace('8', '9'));
  const count = ninth.indexOf(chosen) + 1;
  return [...ninth.slice(0, count), ...levels.slice(0, count + 5)];
}

const REGISTER_ARCHITECTURES = ['amd64', 'arm64', 'loong64', 'ppc64', 'ppc64le', 'riscv64'];

/** The experiments that are on by default differ in each release, so read them from the toolchain. */
function baselineExperiments(source: string, { goos, goarch, goVersion }: BuildTarget): string[] {
  const hasRegisters =
    REGISTER_ARCHITECTURES.includes(goarch) || (goarch === 's390x' && goVersion >= 26);
  const holds = (condition: string): boolean => {
    if (condition.startsWith('regabi')) return hasRegisters;
    if (condition.startsWith('dwarf5')) return !['darwin', 'ios', 'aix'].includes(goos);
    return condition !== 'false';
  };
  const names: string[] = [];
  walk(parseFile(source), (node) => {
    if (node.kind !== 'CompositeLit' || node.type?.kind !== 'SelectorExpr') return;
    if (node.type.name.name !== 'Flags') return;
    for (const element of node.elements) {
      if (element.kind !== 'KeyedElement' || element.key.kind !== 'Identifier') continue;
      const { key, value } = element;
      if (value.kind === 'Identifier' && holds(value.name)) names.push(key.name.toLowerCase());
    }
  });
  return names;
}

function experiments(target: BuildTarget, env: GoEnv, reader: Reader): Set<string> {
  const file = target.goroot && path.join(target.goroot, 'src/internal/buildcfg/exp.go');
  const enabled = new Set(baselineExperiments((file && reader.text(file)) || '', target));
  for (const word of env.get('GOEXPERIMENT').split(',')) {
    if (word === 'none') enabled.clear();
    else if (word.startsWith('no')) enabled.delete(word.slice(2));
    else if (word !== '') enabled.add(word);
  }
  return enabled;
}

/** The tags that follow from the toolchain and its settings rather than from the target's fields. */
export function toolTags(target: BuildTarget, env: GoEnv, reader: Reader): string[] {
  return [
    ...features(target.goarch, env).map((feature) => `${target.goarch}.${feature}`),
    ...[...experiments(target, env, reader)].map((name) => `goexperiment.${name}`),
  ];
}

export class BuildTags {
  /** Equal for builds that choose the same files. */
  readonly key: string;
  readonly #tags: ReadonlySet<string>;
  readonly #release: number;

  constructor(
    { goos, goarch, cgo, tags }: BuildTarget,
    release: number,
    others: readonly string[],
  ) {
    const all = new Set([goos, PARENT_SYSTEMS.get(goos) ?? goos, goarch, 'gc', ...tags, ...others]);
    if (cgo) all.add('cgo');
    if (UNIX_SYSTEMS.has(goos)) all.add('unix');
    if (all.has('goexperiment.boringcrypto')) all.add('boringcrypto');
    this.#tags = all;
    this.#release = release;
    this.key = [release, ...all].join();
  }

  readonly has = (tag: string): boolean => {
    const release = releaseOf(tag);
    return this.#tags.has(tag) || (release > 0 && release <= this.#release);
  };

  /** Whether the `_GOOS`, `_GOARCH` or `_GOOS_GOARCH` at the end of a file's name, if any, holds. */
  allowsName(fileName: string): boolean {
    if (!fileName.includes('_')) return true;
    const words = fileName.slice(0, fileName.indexOf('.')).split('_').slice(1);
    if (words.at(-1) === 'test') words.pop();
    const last = words.pop() ?? '';
    const before = words.pop() ?? '';
    if (ARCHITECTURES.has(last))
      return this.has(last) && (!SYSTEMS.has(before) || this.has(before));
    return !SYSTEMS.has(last) || this.has(last);
  }
}
