import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { spritesOf } from '../../diagram/dispatch/motion.ts';
import {
  beatAfter,
  beatOf,
  callsAt,
  callStack,
  captionsAt,
  sceneAt,
} from '../../diagram/dispatch/playback.ts';
import { poseAt } from '../../diagram/dispatch/sprites.ts';
import { suggestSides } from '../../diagram/dispatch/suggest-sides.ts';
import { measureText } from '../../diagram/text.ts';
import { Project } from '../project.ts';

const CASES = fileURLToPath(new URL('../../../e2e/cases/', import.meta.url));
const SAMPLE = {
  compare: [{ call: 'derived.Step1AsMethod()' }, { call: 'Step1AsFunction(derived)' }],
};

const ofCase = (name, options = {}) => Project.open(CASES + name).ask('dispatch', options);
const ofText = (text, options = {}) => Project.fromText(text).ask('dispatch', options);
const calls = (board) => Object.values(board.calls).filter(({ role }) => role === 'call');
const labels = (board) => calls(board).map(({ step }) => step.label);
const words = (node) => node.shapes.flatMap((shape) => shape.text ?? []).join(' ');
const nodeOf = (board, call) => board.scene.nodes.find(({ id }) => id === call.id);
const clicks = (board) =>
  board.scene.nodes.flatMap(({ parts = [] }) => parts.map(({ ref }) => ref));

describe('Base and Derived', () => {
  test('the comparison marks the two Step2AsMethods as the first difference', async () => {
    const board = await ofCase('base-derived', SAMPLE);
    const [left, right] = board.comparison.calls.map((id) => board.calls[id]);
    expect([left.step.label, right.step.label]).toEqual([
      '(*Base).Step2AsMethod',
      '(*Derived).Step2AsMethod',
    ]);
    expect(left.box.y).toBe(right.box.y);
    expect(board.beats.map(({ moves }) => moves.length)).toEqual([2, 2, 2]);
  });

  test('the highlight shrinks from Derived to Base on the promoted call, and not in the interface', async () => {
    const board = await ofCase('base-derived', SAMPLE);
    const [promoted, passed] = board.beats[1].moves.map((move) => {
      const { poses } = spritesOf(board, { moves: [move] }).findLast(({ ring }) => ring);
      return [poseAt(poses, 0.5).width, poseAt(poses, 0.9).width];
    });
    const [left, right] = callsAt(board, 1).map(({ slot }) => slot.plan);
    expect(left.parts.map(({ title }) => title)).toEqual(['Derived', 'Base']);
    expect(promoted).toEqual(left.parts.map(({ width }) => width));
    expect(passed).toEqual([right.parts[0].width, right.parts[0].width]);
    expect(right.capsule.label).toBe('Thing');
  });

  test('a ghost edge leads to the override, unless ghosts are off', async () => {
    const ghosts = ({ scene }) =>
      scene.edges
        .filter(({ style }) => style.line === 'dotted')
        .map(({ to }) => scene.nodes.find(({ id }) => id === to).label);
    expect(ghosts(await ofCase('base-derived'))).toEqual(['(*Derived).Step2AsMethod']);
    expect(ghosts(await ofCase('base-derived', { layout: 'sequence' }))).toEqual(['Derived']);
    expect(ghosts(await ofCase('base-derived', { ghosts: false }))).toEqual([]);
  });

  test('the lookup is played depth by depth before the call', async () => {
    const board = await ofCase('base-derived', { call: 'derived.Step1AsMethod()', lookups: true });
    expect([1, 2, 3].flatMap((position) => captionsAt(board, position))).toEqual([
      'Depth 0: no Step1AsMethod in Derived. Look one level deeper.',
      'Depth 1: Base declares Step1AsMethod. Found.',
      'Depth 2: Step1AsMethod in Thing is shadowed: the shallower one wins.',
    ]);
    expect(beatOf(board, calls(board)[0].id)).toBe(4);
  });

  test('comparing main suggests the two calls on derived', async () => {
    const compare = suggestSides(await ofCase('base-derived'), []);
    const { sides } = await ofCase('base-derived', { compare });
    expect(sides.map(({ title }) => title)).toEqual(SAMPLE.compare.map(({ call }) => call));
  });

  test('one entry on two receivers', async () => {
    const compare = [{ receiver: '*Base' }, { receiver: '*Derived' }];
    const function_ = await ofCase('base-derived', { entry: 'Step1AsFunction', compare });
    expect(function_.comparison.summary).toContain('the right runs (*Derived).Step2AsMethod');
    const method = await ofCase('base-derived', { entry: 'Base.Step1AsMethod', compare });
    expect(method.comparison).toMatchObject({
      calls: [],
      summary: expect.stringContaining('No difference'),
    });
  });

  test('stepping changes emphasis and nothing else', async () => {
    const board = await ofCase('base-derived');
    const scene = sceneAt(board, 2);
    const emphasis = calls(board).map(
      ({ id }) => scene.nodes.find((node) => node.id === id).emphasis,
    );
    expect(emphasis).toEqual([undefined, 'strong', ...Array(6).fill('dimmed')]);
    expect(scene.nodes.map(({ shapes }) => shapes)).toEqual(
      board.scene.nodes.map(({ shapes }) => shapes),
    );
    expect([
      beatAfter(board, 0, 'over'),
      beatAfter(board, 1, 'over'),
      beatAfter(board, 4, 'out'),
    ]).toEqual([1, 3, 5]);
    expect(callStack(board, calls(board)[5]).map(({ label }) => label)).toEqual([
      '(*Base).Step2AsMethod',
      '(*Base).Step1AsMethod',
      'main',
    ]);
  });

  test('a call that is not made is refused, with those that are', async () => {
    await expect(ofCase('base-derived', { call: 'nothing()' })).rejects.toThrow(
      /main does not lead to the call nothing\(\)\. It makes base\.Step1AsMethod\(\)/,
    );
  });
});

test('a value receiver is drawn as a copy, with the write that is lost', async () => {
  const board = await ofCase('lost-write', { entry: 'Tally.Hit', lostField: 'hits' });
  expect(words(nodeOf(board, callsAt(board, 0)[0]))).toMatch(/Tally copy.*hits changes/);
});

test('calls that share one loop variable say so', async () => {
  const board = await ofCase('loop-variable');
  const said = calls(board).map((call) =>
    words(nodeOf(board, call)).includes('very same job as in call 3'),
  );
  expect(said).toEqual([false, false, false, true]);
});

test('"no way back out" is not said of a part that keeps one', async () => {
  const claims = async (name) =>
    (await ofCase(name)).scene.nodes.filter((node) => words(node).includes('no way back')).length;
  expect([await claims('base-derived'), await claims('self-field')]).toEqual([2, 0]);
});

test("an interface's method as the entry asks for a receiver", async () => {
  const board = await ofCase('base-derived', { entry: 'Thing.Step2AsMethod' });
  expect(board.scene.notes).toEqual(['Pin a receiver to see what runs.']);
  expect(clicks(board).map(({ action }) => action)).toEqual(['pin', 'pin']);
});

test('of several passes through one call site, the one that panics is the one sought', async () => {
  const board = await ofCase('embedded-interface', { step: 'main.go:25' });
  expect(callsAt(board, board.start)[0].step.panic.kind).toBe('nil-embedded-interface');
});

test('an unknown receiver offers pins, and a pin decides the call', async () => {
  const options = { entry: 'Step1AsFunction' };
  const offers = clicks(await ofCase('base-derived', options)).map(({ argument }) =>
    JSON.parse(argument),
  );
  const [key, type] = offers.find(([, offered]) => offered === '*example.com/base-derived.Derived');
  const pinned = await ofCase('base-derived', { ...options, pins: { [key]: type } });
  expect(labels(pinned)).toEqual(['(*Derived).Step2AsMethod']);
  expect(clicks(pinned)).toEqual([{ kind: 'action', action: 'unpin', argument: key }]);
});

const CONTROL = `
import ("os"; "sort")
type byLength []string
func (s byLength) Len() int { return len(s) }
func (s byLength) Less(i, j int) bool { return len(s[i]) < len(s[j]) }
func (s byLength) Swap(i, j int) { s[i], s[j] = s[j], s[i] }
func down(n int) { if n > 0 { down(n - 1) } }
func work() { go inner(); tidy() }
func inner() { tidy() }
func tidy() {}
func each() {}
func main() {
	defer tidy()
	go work()
	for range os.Args { each() }
	down(len(os.Args))
	sort.Sort(byLength{"bb", "a"})
}`;

test('defer, go, loops and recursion are marked in words', async () => {
  const board = await ofText(CONTROL);
  const said = (label) =>
    words(
      nodeOf(
        board,
        calls(board).findLast(({ step }) => step.label === label),
      ),
    );
  expect(said('tidy')).toContain('deferred');
  expect(said('each')).toMatch(/possible.*repeats/);
  expect(said('down')).toContain('recursion');
  expect(board.scene.groups.map(({ label }) => label)).toEqual(['goroutine 1', 'goroutine 2']);
});

test('library calls are folded round their callbacks, and unfold', async () => {
  const folded = await ofText(CONTROL);
  expect(labels(folded)).toContain('byLength.Less');
  expect(labels(folded)).not.toContain('sort.pdqsort');
  const { key } = clicks(folded).find(({ kind }) => kind === 'expand');
  expect(labels(await ofText(CONTROL, { unfolded: [key] }))).toContain('sort.pdqsort');
});

describe('a big trace', () => {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const BIG = `func leaf() {}
${range(30)
  .map((index) => `func f${index}() {\n${'leaf();'.repeat(5)}\n}`)
  .join('\n')}
func main() { ${range(30)
    .map((index) => `f${index}()`)
    .join(';')} }`;

  test('opens folded, and unfolds by its buttons', async () => {
    const board = await ofText(BIG);
    expect(calls(board)).toHaveLength(24);
    expect(board.scene.subtitle).toContain('24 of 180 calls');
    const keys = clicks(board).map(({ key }) => key);
    expect(calls(await ofText(BIG, { unfolded: [keys[0], keys.at(-1)] }))).toHaveLength(35);
    expect(calls(await ofText(BIG, { depth: 2 }))).toHaveLength(180);
  });

  test('opens as far as the step that is sought', async () => {
    const board = await ofText(BIG, { step: 'main.go:90' });
    expect(callStack(board, callsAt(board, board.start)[0]).map(({ label }) => label)).toEqual([
      'leaf',
      'f29',
      'main',
    ]);
  });
});

test('a budget end offers to go on', async () => {
  const chain = Array.from({ length: 60 }, (_, index) => `func f${index}() { f${index + 1}() }`);
  const text = `${chain.join('\n')}\nfunc f60() {}\nfunc main() { f0() }`;
  const stopped = await ofText(text, { depth: 99 });
  const [{ argument }] = clicks(stopped).filter(({ action }) => action === 'resume');
  expect(labels(stopped)).not.toContain('f60');
  expect(labels(await ofText(text, { depth: 99, resume: [argument] }))).toContain('f60');
});

test('a library starts on the entry that shows the most', async () => {
  const { sides } = await ofText(`package shapes
type Shape interface{ Area() int }
type square struct{}
func (square) Area() int { return 1 }
func Version() int { return 1 }
func Unit() int { var s Shape = square{}; return s.Area() }`);
  expect(sides[0].entryLabel).toBe('Unit');
});

describe.each(['graph', 'sequence'])('the %s layout', (layout) => {
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

  function expectTidy({ scene }) {
    const cards = scene.nodes.filter(({ id }) => /^(call|ghost|more|message)/.test(id));
    for (const node of [...scene.nodes, ...scene.groups]) {
      expect(
        Math.min(
          node.x,
          node.y,
          scene.width - node.x - node.width,
          scene.height - node.y - node.height,
        ),
        node.id,
      ).toBeGreaterThanOrEqual(0);
    }
    for (const [index, card] of cards.entries()) {
      expect(
        cards.slice(index + 1).filter((other) => overlap(card, other)),
        card.id,
      ).toEqual([]);
      const spilled = card.shapes.filter(
        ({ kind, x, y, text, font, size }) =>
          kind === 'text' && (y > card.height || x + measureText(text, font, size) > card.width),
      );
      expect(spilled).toEqual([]);
    }
  }

  const cases = readdirSync(CASES).filter((name) => !name.endsWith('.md'));
  test.each(cases)('keeps the cards of %s apart and their text inside', async (name) => {
    expectTidy(await ofCase(name, { layout, lookups: true }));
    expectTidy(await ofCase(name, { layout, compare: [{}, {}] }));
  });

  test('does so with goroutines, and with names of any length', async () => {
    const long = 'Längé'.repeat(30);
    const text = `type ${long} struct{}\nfunc (${long}) ${long}M() {}\ntype T struct{ ${long} }\nfunc main() { go T{}.${long}M() }`;
    for (const source of [CONTROL, text]) {
      expectTidy(await ofText(source, { layout }));
      expectTidy(await ofText(source, { layout, compare: [{}, {}] }));
    }
  });
});
