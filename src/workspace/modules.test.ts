import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoryFileSystem } from './file-system.ts';
import { loadWorkspace } from './load.ts';
import { compareVersions } from './semver.ts';
import { FIXTURE_ROOT, fixtureFiles, packageSummary, problemSummary } from './testing.ts';

const at = (name) => path.join(FIXTURE_ROOT, name);

function open(target, fixture, env = {}) {
  const fileSystem = memoryFileSystem(fixtureFiles(fixture));
  return loadWorkspace(at(target), { fileSystem, env: { GOMODCACHE: at('cache'), ...env } });
}

/** Where an import of the first package leads, or the advice. */
function follow(workspace, importPath, from = workspace.packages[0]) {
  const result = workspace.resolveImport(from, importPath);
  if (result.kind !== 'found') return result.advice;
  return path.relative(FIXTURE_ROOT, result.package.directory).replaceAll(path.sep, '/');
}

const APP = '-- app/main.go --\npackage main\n';
const goMod = (lines) => `${APP}-- app/go.mod --\nmodule example.com/app\n${lines}\n`;

describe('which packages are the project', () => {
  const TREE = `
    -- m/go.mod --
    module "example.com/m" // quoted
    ignore (
      ./web
      gen/out
    )
    ${[
      'a',
      'x/web',
      'web',
      'x/gen/out',
      'testdata',
      'node_modules/x',
      '_old',
      '.git',
      'vendor/v',
      'nested',
      'nested/deep',
    ]
      .map((folder) => `-- m/${folder}/f.go --\npackage p\n`)
      .join('')}
    -- m/a/g.go --
    package p
    -- m/a/_draft.go --
    package p
    -- m/a/gen.go --
    //go:build ignore

    package main
    -- m/nested/go.mod --
    module example.com/nested
  `;

  test('those that ./... matches', () => {
    const workspace = open('m', TREE);
    expect(packageSummary(workspace)).toEqual([
      'example.com/m/a: f.go g.go',
      'example.com/m/x/web: f.go',
    ]);
    expect(workspace.otherModules).toEqual(['nested']);
    expect(workspace.problems()).toEqual([]);
  });

  test('a folder inside a module finds the go.mod above it', () => {
    const workspace = open('m\\x/...', TREE);
    expect(packageSummary(workspace)).toEqual(['example.com/m/x/web: f.go']);
    expect(workspace.resolveImport(workspace.packages[0], 'example.com/m/a').package.origin).toBe(
      'dependency',
    );
  });

  test('one file stands alone, whatever its constraints', () => {
    expect(packageSummary(open('m/a/g.go', TREE))).toEqual(['example.com/m/a: g.go']);
    const generator = open('m/a/gen.go', TREE);
    expect(packageSummary(generator)).toEqual(['command-line-arguments: gen.go']);
    expect(generator.resolveImport(generator.packages[0], 'example.com/m/a').package.name).toBe(
      'p',
    );
  });

  test('a folder above many modules opens them all, even two of one name', () => {
    const workspace = open(
      '.',
      `
      -- one/go.mod --
      module demo
      -- one/main.go --
      package main
      -- one/lib/lib.go --
      package lib
      -- two/go.mod --
      module demo
      -- two/main.go --
      package main
      -- two/lib/lib.go --
      package lib
    `,
    );
    expect(workspace.packages.map(({ importPath }) => importPath)).toEqual([
      'demo',
      'demo/lib',
      'demo/two',
      'demo/two/lib',
    ]);
    expect(follow(workspace, 'demo/lib', workspace.packages[0])).toBe('one/lib');
    expect(follow(workspace, 'demo/lib', workspace.packages[2])).toBe('two/lib');
  });

  test('a loose folder, which may import its own packages', () => {
    const workspace = open('app', `${APP}-- app/util/u.go --\npackage util`);
    expect(packageSummary(workspace)).toEqual([
      'command-line-arguments: main.go',
      'command-line-arguments/util: u.go',
    ]);
    expect(follow(workspace, './util')).toBe('app/util');
    expect(follow(workspace, 'github.com/someone/app/util')).toBe('app/util');
    expect(follow(workspace, 'github.com/someone/else')).toContain('go mod init');
  });

  test('GOPATH, where the nearest vendor folder wins', () => {
    const files = ['h.io/app', 'h.io/app/vendor/x.io/a', 'x.io/a', 'x.io/b'].map(
      (folder) => `-- gp/src/${folder}/f.go --\npackage p\n`,
    );
    const workspace = open('gp/src/h.io/app', files.join(''), { GOPATH: at('gp') });
    expect(packageSummary(workspace)).toEqual(['h.io/app: f.go']);
    expect(workspace.findPackage('x.io/a').importPath).toBe('h.io/app/vendor/x.io/a');
    expect(follow(workspace, 'x.io/b')).toBe('gp/src/x.io/b');
  });

  test.each([
    ['nowhere', 'does not exist'],
    ['docs', 'There are no Go files'],
    ['docs/a.txt', 'neither a folder nor a Go file'],
    ['tests', 'They are tests, or need another system'],
  ])('%s is refused', (target, message) => {
    expect(() => open(target, '-- docs/a.txt --\n-- tests/a_test.go --\npackage a')).toThrow(
      message,
    );
  });
});

describe('dependencies', () => {
  const cached = (folder) => `-- cache/${folder}/f.go --\npackage p\n`;
  const cachedMod = (module, version, lines) =>
    `-- cache/cache/download/${module}/@v/${version}.mod --\nmodule ${module}\n${lines}\n`;

  test('come from the module cache, with its escaping, by the longest module path', () => {
    const workspace = open(
      'app',
      goMod('go 1.22\nrequire (\nx.io/Big v1.0.0-RC\nx.io/Big/sub v0.2.0 // indirect\n)') +
        cached('x.io/!big@v1.0.0-!r!c/pkg') +
        cached('x.io/!big@v1.0.0-!r!c/sub') +
        cached('x.io/!big/sub@v0.2.0'),
    );
    expect(follow(workspace, 'x.io/Big/pkg')).toBe('cache/x.io/!big@v1.0.0-!r!c/pkg');
    expect(follow(workspace, 'x.io/Big/sub')).toBe('cache/x.io/!big/sub@v0.2.0');
  });

  test('may be replaced by a folder or by another module', () => {
    const workspace = open(
      'app',
      goMod(`go 1.22
        require x.io/a v1.0.0
        require x.io/b v1.0.0
        replace x.io/a => "../my fork"
        replace x.io/b v1.0.0 => y.io/b v2.0.0+incompatible
        replace x.io/b => ../unused`) +
        '-- my fork/a.go --\npackage a\n' +
        cached('y.io/b@v2.0.0+incompatible'),
    );
    expect(follow(workspace, 'x.io/a')).toBe('my fork');
    expect(follow(workspace, 'x.io/b')).toBe('cache/y.io/b@v2.0.0+incompatible');
  });

  test('before Go 1.17, are the highest versions in the whole graph', () => {
    const workspace = open(
      'app',
      goMod('go 1.13\nrequire x.io/a v1.0.0\nrequire x.io/c v1.9.0\nexclude x.io/c v1.11.0') +
        cachedMod('x.io/a', 'v1.0.0', 'require x.io/b v1.0.0\nrequire x.io/c v1.11.0') +
        cachedMod('x.io/b', 'v1.0.0', 'require x.io/c v1.10.0\nrequire x.io/a v1.0.0') +
        cached('x.io/b@v1.0.0') +
        cached('x.io/c@v1.9.0') +
        cached('x.io/c@v1.10.0'),
    );
    expect(follow(workspace, 'x.io/b')).toBe('cache/x.io/b@v1.0.0');
    expect(follow(workspace, 'x.io/c')).toBe('cache/x.io/c@v1.10.0');
  });

  test('versions are ordered as semver orders them', () => {
    const ordered = [
      'v0.0.0-2020-abc',
      'v0.9.0',
      'v1.0.0-rc.2',
      'v1.0.0-rc.10',
      'v1.0.0-rc.a',
      'v1.0.0',
      'v1.10.0',
      'v2.0.0+incompatible',
    ];
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
  });

  test('come from vendor, unless GOFLAGS or an old go line says otherwise', () => {
    const fixture = (go) =>
      goMod(`go ${go}\nrequire x.io/a v1.0.0`) +
      cached('x.io/a@v1.0.0') +
      '-- app/vendor/x.io/a/a.go --\npackage a\n-- app/vendor/modules.txt --\n# x.io/a v1.0.0\n## explicit; go 1.19\nx.io/a\n';
    expect(follow(open('app', fixture('1.22')), 'x.io/a')).toBe('app/vendor/x.io/a');
    expect(open('app', fixture('1.22')).findPackage('x.io/a').files[0].languageVersion).toBe(19);
    expect(follow(open('app', fixture('1.22'), { GOFLAGS: '-mod=mod' }), 'x.io/a')).toBe(
      'cache/x.io/a@v1.0.0',
    );
    expect(follow(open('app', fixture('1.13')), 'x.io/a')).toBe('cache/x.io/a@v1.0.0');
  });

  test('that are not in the cache come from a vendor folder that Go would pass over', () => {
    const fixture = `${goMod('go 1.13\nrequire x.io/a v1.0.0')}-- app/vendor/x.io/a/a.go --\npackage a`;
    expect(follow(open('app', fixture), 'x.io/a')).toBe('app/vendor/x.io/a');
  });

  test('that are not downloaded are unknown, with advice, once', () => {
    const workspace = open(
      'app',
      `${goMod('go 1.22\nrequire gopkg.in/yaml.v3 v3.0.1')}-- app/a.go --\npackage main\nimport "gopkg.in/yaml.v3"\nimport "C"\n` +
        '-- app/b.go --\npackage main\nimport "gopkg.in/yaml.v3"',
      { CGO_ENABLED: '1' },
    );
    expect(problemSummary(workspace)).toEqual([
      'a.go:2:8: Package gopkg.in/yaml.v3 is unknown, because gopkg.in/yaml.v3 v3.0.1 is not downloaded. Run `go mod download`.',
    ]);
    expect(workspace.resolveImport(workspace.packages[0], 'gopkg.in/yaml.v3').likelyName).toBe(
      'yaml',
    );
    expect(workspace.resolveImport(workspace.packages[0], 'C')).toEqual({ kind: 'cgo' });
  });

  test('follow the file that -modfile names', () => {
    const fixture = `${goMod('')}${cached('x.io/a@v1.0.0')}-- app/dev.mod --\nmodule dev\nrequire x.io/a v1.0.0`;
    expect(follow(open('app', fixture, { GOFLAGS: '-modfile=dev.mod' }), 'x.io/a')).toBe(
      'cache/x.io/a@v1.0.0',
    );
  });

  test('a go.mod that has lost its module line still finds its own packages', () => {
    const workspace = open(
      'app',
      `${APP}-- app/go.mod --\ngo 1.22\n-- app/sub/s.go --\npackage sub`,
    );
    expect(follow(workspace, 'example.com/app/sub')).toBe('app/sub');
  });

  test('an import path cannot climb out of its module', () => {
    const workspace = open('app', `${goMod('')}-- other/o.go --\npackage other`);
    expect(follow(workspace, 'example.com/app/../other')).toContain('not a valid import path');
  });

  describe('go.work', () => {
    const WORK = `${goMod('go 1.22\nrequire x.io/a v1.0.0\nrequire example.com/lib v1.0.0')}
      -- go.work --
      go 1.22
      use ./app
      use ./lib
      -- lib/go.mod --
      module example.com/lib
      require x.io/a v1.2.0
      -- lib/lib.go --
      package lib
      -- unused/go.mod --
      module example.com/unused
      -- unused/u.go --
      package unused
      ${cached('x.io/a@v1.0.0')}${cached('x.io/a@v1.2.0')}`;

    test('opens the modules that it uses', () => {
      expect(packageSummary(open('.', WORK))).toEqual([
        'example.com/app: main.go',
        'example.com/lib: lib.go',
      ]);
    });

    test('gives its modules each other, and one version of each dependency', () => {
      expect(follow(open('app', WORK), 'example.com/lib')).toBe('lib');
      expect(follow(open('app', WORK), 'x.io/a')).toBe('cache/x.io/a@v1.2.0');
    });

    test('is ignored under GOWORK=off, and for a module that it does not use', () => {
      expect(follow(open('app', WORK, { GOWORK: 'off' }), 'x.io/a')).toBe('cache/x.io/a@v1.0.0');
      expect(follow(open('unused', WORK), 'example.com/lib')).toContain('requires no module');
    });
  });
});

describe('the standard library', () => {
  const GO = `${goMod('go 1.21')}-- sdk/bin/go --\n-- sdk/VERSION --\ngo1.21.3\n-- sdk/src/runtime/r.go --\npackage runtime\n`;

  test('is found from the go on PATH, or from the settings file', () => {
    expect(follow(open('app', GO, { PATH: at('sdk/bin') }), 'runtime')).toBe('sdk/src/runtime');
    const { target } = open(
      'app',
      `${GO}-- env --\nGOROOT=${at('sdk')}\nGOFLAGS=-tags=a,b\nGOOS=plan9`,
      { GOENV: at('env') },
    );
    expect(target).toMatchObject({
      goroot: at('sdk'),
      goVersion: 21,
      tags: ['a', 'b'],
      goos: 'plan9',
      cgo: false,
    });
  });

  test('comes from the index where there is no Go, unexported methods included', () => {
    const workspace = open('app', GO);
    const testing = workspace.findPackage('testing');
    expect(testing).toMatchObject({ origin: 'standard', hasBodies: false });
    const file = testing.files.find(({ text }) => text.includes('func (c *common) private()'));
    expect(workspace.fileName(file)).toBe('$GOROOT/src/testing/testing.go');
    expect(workspace.findFile('$GOROOT/src/testing/testing.go').file).toBe(file);
  });

  test.each(['linux', 'darwin', 'windows', 'js', 'plan9'])('the index is whole for %s', (GOOS) => {
    const workspace = open('app', GO, { GOOS });
    const reached = new Set(
      ['net/http', 'os/exec', 'go/types', 'database/sql', 'testing'].map((name) =>
        workspace.findPackage(name),
      ),
    );
    for (const from of reached) {
      for (const { tree } of from.files) {
        expect(tree.allErrors()).toEqual([]);
        for (const spec of tree.imports)
          reached.add(workspace.resolveImport(from, spec.path).package);
      }
    }
    expect(reached.size).toBeGreaterThan(40);
  });
});
