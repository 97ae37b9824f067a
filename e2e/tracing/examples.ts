/** Builds the standard library's examples, with every function instrumented, in a scratch folder. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  EVENT_LIMIT,
  go,
  HOOK_SOURCE,
  instrument,
  readRun,
  type HookEvent,
  type RealRun,
} from './real-run.ts';

/** Every example of these that `go test` would run is taken. None of them uses the network. */
export const PACKAGES =
  `archive/tar archive/zip bufio bytes cmp compress/flate compress/gzip compress/zlib
  container/heap container/list container/ring context encoding/base32 encoding/base64 encoding/binary
  encoding/csv encoding/gob encoding/hex encoding/json encoding/pem encoding/xml errors flag fmt go/ast
  go/constant go/format go/parser go/printer go/scanner go/token hash hash/crc32 html html/template image
  index/suffixarray io io/fs iter log log/slog maps math/big mime mime/multipart mime/quotedprintable path
  regexp slices sort strconv strings sync testing/iotest text/scanner text/tabwriter text/template time`.split(
    /\s+/,
  );

const OUTSIDE_WORLD = /^\s*(import )?"(net(\/.*)?|os\/(exec|signal)|internal\/.*)"$/m;
/** The hook rests on these, or the compiler replaces calls to them. */
const UNINSTRUMENTED =
  /^(runtime|internal|syscall|unsafe|sync\/atomic|math(\/bits)?$|crypto|vendor)/;

export interface Example {
  readonly pkg: string;
  readonly name: string;
}

export interface Build {
  readonly examples: readonly Example[];
  /** The declarations that report to the hook. */
  readonly instrumented: ReadonlySet<string>;
  run(example: Example): RealRun | { failure: string };
}

export function buildExamples(goroot: string, folder: string): Build {
  const source = path.join(goroot, 'src');
  const instrumented = new Set<string>();
  const write = (name: string, text: string): string => {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  };
  const hooked = (file: string): string =>
    instrument(readFileSync(file, 'utf8'), file, 'tracehook', instrumented);

  const examples = PACKAGES.flatMap((pkg) => {
    const directory = path.join(source, pkg);
    if (existsSync(path.join(directory, 'testdata'))) {
      cpSync(path.join(directory, 'testdata'), path.join(folder, 'module', pkg, 'testdata'), {
        recursive: true,
      });
    }
    return readdirSync(directory).flatMap((name) => {
      if (!/example.*_test\.go$/.test(name)) return [];
      const file = path.join(directory, name);
      const text = readFileSync(file, 'utf8');
      if (
        OUTSIDE_WORLD.test(text) ||
        !/^package \w+_test$/m.test(text) ||
        /^\/\/go:build/m.test(text)
      )
        return [];
      write(path.join('module', pkg, name.replace('_test.go', '_copy.go')), hooked(file));
      const runnable = [...text.matchAll(/^func (Example\w*)\(\) \{\n([^]*?)^\}/gm)].filter(
        ([, , body]) => /\/\/ *(Unordered )?output:/i.test(body!),
      );
      return runnable.map(([, example]) => ({ pkg, name: example! }));
    });
  });
  write(
    'module/go.mod',
    `module example.com/examples\n\ngo ${/go(1\.\d+)/.exec(readFileSync(path.join(goroot, 'VERSION'), 'utf8'))![1]}\n`,
  );
  write('module/main.go', driver(examples));

  const module = path.join(folder, 'module');
  const Replace = {
    [path.join(source, 'tracehook/hook.go')]: write('overlay/hook.go', HOOK_SOURCE),
  };
  for (const file of standardFiles(source))
    Replace[file] = write(path.join('overlay', path.relative(source, file)), hooked(file));
  go(module, [
    'build',
    '-overlay',
    write('overlay.json', JSON.stringify({ Replace })),
    '-o',
    'examples.exe',
    '.',
  ]);

  const run: Build['run'] = ({ pkg, name }) => {
    const output = path.join(folder, 'events.json');
    const { status, stderr, error } = spawnSync(path.join(module, 'examples.exe'), [], {
      cwd: path.join(module, pkg),
      env: { TMPDIR: folder, EXAMPLE: `${pkg}.${name}`, EVENTS: output },
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
      timeout: 60_000,
    });
    if (status !== 0) return { failure: error?.message ?? stderr.split('\n')[0]! };
    const events = JSON.parse(readFileSync(output, 'utf8')) as HookEvent[];
    return events.length < EVENT_LIMIT ? readRun(events) : { failure: 'it makes too many calls' };
  };
  return { examples, instrumented, run };
}

function standardFiles(source: string): string[] {
  const format = '{{.ImportPath}} {{join .GoFiles " "}}';
  const env = { ...process.env, CGO_ENABLED: '0', GOPROXY: 'off' };
  const { stdout } = spawnSync('go', ['list', '-deps', '-f', format, ...PACKAGES], {
    cwd: source,
    env,
    encoding: 'utf8',
  });
  return stdout
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [pkg = '', ...files] = line.split(' ');
      return UNINSTRUMENTED.test(pkg) ? [] : files.map((file) => path.join(source, pkg, file));
    });
}

function driver(examples: readonly Example[]): string {
  const packages = [...new Set(examples.map(({ pkg }) => pkg))];
  return `package main

import (
	"encoding/json"
	"os"
	"tracehook"

${packages.map((pkg, index) => `\tp${index} "example.com/examples/${pkg}"`).join('\n')}
)

var examples = map[string]func(){
${examples.map(({ pkg, name }) => `\t"${pkg}.${name}": p${packages.indexOf(pkg)}.${name},`).join('\n')}
}

func main() {
	events, _ := json.Marshal(tracehook.Record(examples[os.Getenv("EXAMPLE")]))
	os.WriteFile(os.Getenv("EVENTS"), events, 0o600)
}
`;
}
