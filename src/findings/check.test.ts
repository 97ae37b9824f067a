import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createChecker } from '../types/index.ts';
import { fixture } from '../types/testing.ts';
import { loadWorkspace } from '../workspace/load.ts';
import { gorootForTests } from '../workspace/testing.ts';
import { badgesOf } from './badges.ts';
import { check } from './check.ts';
import { splitPosition } from './sites.ts';

const TESTDATA = path.join(import.meta.dirname, 'testdata');
const CASES = path.join(import.meta.dirname, '../../e2e/cases');
const goroot = gorootForTests();

function foldersIn(parent) {
  return fs
    .readdirSync(parent)
    .filter((name) => fs.statSync(path.join(parent, name)).isDirectory());
}

/** `// want RULE` marks a warning or an error, and `// note RULE` a note. */
function marksIn(folder) {
  const files = fs.readdirSync(folder).filter((name) => name.endsWith('.go'));
  return files.toSorted().flatMap((file) =>
    fs
      .readFileSync(path.join(folder, file), 'utf8')
      .split('\n')
      .flatMap((line, index) => {
        const mark = /\/\/ ((?:want|note) [\w-]+)\s*$/.exec(line);
        return mark ? `${file}:${index + 1} ${mark[1]}` : [];
      }),
  );
}

function findingsIn(folder, options = {}) {
  return check(createChecker(loadWorkspace(folder, options)));
}

function asMarks(findings) {
  return findings.map(({ pos, severity, rule }) => {
    const { file, line } = splitPosition(pos);
    return `${file}:${line} ${severity === 'note' ? 'note' : 'want'} ${rule}`;
  });
}

describe('reports exactly what is marked', () => {
  test.each(foldersIn(CASES))('in the case %s', (name) => {
    const folder = path.join(CASES, name);
    expect(asMarks(findingsIn(folder))).toEqual(marksIn(folder));
    expect(asMarks(findingsIn(folder, { env: {} }))).toEqual(marksIn(folder));
  });

  // Some shapes hand the receiver to the standard library, whose bodies come with Go.
  test.skipIf(!goroot).each(foldersIn(TESTDATA))(
    'among the shapes and look-alikes of %s',
    (name) => {
      const folder = path.join(TESTDATA, name);
      expect(asMarks(findingsIn(folder))).toEqual(marksIn(folder));
    },
  );
});

test.skipIf(!goroot)('errors are on just the lines that the compiler rejects (needs Go)', () => {
  const { stderr } = spawnSync(path.join(goroot, 'bin', 'go'), ['build', '-gcflags=-e', './...'], {
    cwd: TESTDATA,
    encoding: 'utf8',
  });
  const rejected = new Set(stderr.replaceAll('\\', '/').match(/^\S+\.go:\d+/gm));
  const errors = findingsIn(TESTDATA).filter(({ severity }) => severity === 'error');
  expect(errors.length).toBeGreaterThan(40);
  expect(new Set(errors.map(({ pos }) => pos.replace(/:\d+$/, '')))).toEqual(rejected);
});

test('a finding names its fix, its badges and its proof', () => {
  const findings = findingsIn(path.join(CASES, 'base-derived'));
  const [type, method] = [
    'example.com/base-derived.Derived',
    '(*example.com/base-derived.Derived).Step2AsMethod',
  ];
  expect(findings).toMatchObject([
    {
      message: expect.stringContaining('calls `Base.Step2AsMethod`, never `Derived.Step2AsMethod`'),
      fix: expect.stringContaining('Declare `Step1AsMethod` on `Derived`'),
      related: [{ pos: 'main.go:18:4' }, { pos: 'main.go:21:16' }],
      proof: {
        view: 'dispatch',
        entry: '(*example.com/base-derived.Base).Step1AsMethod',
        receiver: `*${type}`,
      },
    },
  ]);
  const badge = { severity: 'warning', count: 1, rules: ['bypassed-override'] };
  expect(badgesOf(findings)).toEqual({ [type]: badge, [method]: badge });
});

test('what depends on an unknown type is not reported', () => {
  const { checker } = fixture(`
    import "example.org/absent"
    type Saver interface{ Save(absent.Path) }
    type Doc struct{ absent.Base; n int }
    type Draft absent.Base
    type Note struct{}
    func (Note) Save(string) {}
    func (d Doc) Set() { d.Field = 1; d.Touch() }
    var _, _, _, _ Saver = Doc{}, Draft{}, Note{}, absent.New()
    func main() { Doc{}.Touch(); Draft{}.Touch() }
  `);
  expect(check(checker)).toEqual([]);
});

test('only the rules that are enabled run', () => {
  const checker = createChecker(loadWorkspace(path.join(CASES, 'wrappers')));
  expect(check(checker, ['hidden-interface']).map(({ rule }) => rule)).toEqual([
    'hidden-interface',
  ]);
});

test('a project too large to trace throughout is still traced where a nil is left', () => {
  const filler = Array.from({ length: 400 }, (_, index) => `func f${index}() {}`).join('\n');
  const { checker } = fixture(`type I interface{ M() }
    type stub struct{ I }
    func use(i I) { i.M() }
    func Literal() { use(&stub{}) }
    func Variable() { var i I; i.M() }
    ${filler}`);
  expect(asMarks(check(checker))).toEqual([
    'main.go:3 want nil-dispatch',
    'main.go:5 want nil-dispatch',
  ]);
});

test('a write that the callee reads back is not called unread', () => {
  const [shown] = findingsIn(path.join(TESTDATA, 'writes')).filter(({ message }) =>
    message.startsWith('`page.Show`'),
  );
  expect(shown.message).toContain('lasts until the method returns');
});
