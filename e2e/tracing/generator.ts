/** Seeded Go programs that move receivers through every form that the tracer follows. */
import { hasBase, Hierarchy, METHODS, type Member } from './hierarchy.ts';
import type { Program } from './programs.ts';
import { Random } from './random.ts';

const PRELUDE = `package main

import (
	"fmt"
	"os"
	"sort"
	"sync"
)

type I interface {
${METHODS.map((method) => `\t${method}()`).join('\n')}
}

type Fn func()

type Holder struct {
	first I
	rest  [2]I
	run   func()
}

type Box[T I] struct{ item T }

type ranks []int

var _, _, _ = fmt.Sprint, sort.Sort, sync.OnceFunc

${METHODS.map(
  (method) => `func use${method}(i I) { i.${method}() }
func generic${method}[T I](t T) { t.${method}() }
func (f Fn) ${method}() { f() }
func (b Box[T]) ${method}() { b.item.${method}() }`,
).join('\n')}
func (r ranks) Len() int { return len(r) }
func (r ranks) Less(i, j int) bool { return r[i] < r[j] }
func (r ranks) Swap(i, j int) { r[i], r[j] = r[j], r[i] }
func leaf() {}
func same[T any](t T) T { return t }
func swap(a, b I) (I, I) { return b, a }
func set(to *I, i I) { *to = i }
func last(all ...I) I { return all[len(all)-1] }
func later(i I) func() I { return func() I { return i } }
func replaced(a, b I) (result I) {
	defer func() { result = b }()
	return a
}
func each(all ...I) func(func(I) bool) {
	return func(yield func(I) bool) {
		for _, i := range all {
			if !yield(i) {
				return
			}
		}
	}
}
func zero[T any, P interface {
	*T
	I
}]() I {
	return P(new(T))
}
func flip(bit int) bool {
	n := 0
	for _, digit := range os.Getenv("INPUT") {
		n = n*10 + int(digit-'0')
	}
	return n>>bit&1 == 1
}`;

/** `isStraight`: no condition is unknown. Otherwise they come in every kind of statement. */
export function generate(seed: number, isStraight: boolean): Program {
  return {
    name: `${isStraight ? 'straight' : 'branching'}-${seed}`,
    source: new Writer(seed, isStraight).program(),
    isStraight,
  };
}

class Writer {
  private readonly random: Random;
  private readonly family: Hierarchy;
  /** Variables of main, each with a pointer `p` + name and a constructor `new` + name. */
  private readonly values: { name: string; member: Member }[];
  private labels = 0;

  constructor(
    seed: number,
    private readonly isStraight: boolean,
  ) {
    this.random = new Random(seed);
    this.family = new Hierarchy(this.random);
    this.values = this.random.times(3, (index) => ({
      name: `v${index}`,
      member: this.random.pick(this.family.members),
    }));
  }

  program(): string {
    const { random, family, values } = this;
    const fresh = (): string => family.fresh();
    const setUp = [
      ...values.map(({ name, member }) => `${name}, p${name} := ${member.literal()}, new${name}()`),
      `var i0, i1 I = ${fresh()}, ${fresh()}`,
      'pi := &i0',
      `h := Holder{${fresh()}, [2]I{${fresh()}, ${fresh()}}, leaf}`,
      'ph := &Holder{i0, h.rest, leaf}',
      `list := []I{${fresh()}, ${fresh()}, ${fresh()}}`,
      'tail := list[1:]',
      `table := map[string]I{"a": ${fresh()}, "b": ${fresh()}}`,
      'f := leaf',
      `_ = []any{${values.map(({ name }) => `${name}, p${name}`).join(', ')}, i1, pi, ph, tail, table, f}`,
    ];
    const body = random.times(this.isStraight ? 24 : 10, () => this.statement(0, false));
    const ending = random.chance(25) ? [random.pick(NIL_CALLS)(this.method()), 'leaf()'] : [];
    return [
      PRELUDE,
      ...family.declarations,
      ...values.map(
        ({ name, member }) => `func new${name}() *${member.name} { return &${member.literal()} }`,
      ),
      `var g0 I = ${fresh()}\nvar g1 I\nvar registry = map[int]I{}`,
      `func init() {\n\tg1 = ${fresh()}\n\tregistry[7] = g0\n}`,
      `func main() {\n\t${[...setUp, ...body, ...ending].join('\n\t')}\n}\n`,
    ].join('\n\n');
  }

  private method(): string {
    return this.random.pick(METHODS);
  }

  private place(): string {
    return this.random.pick(PLACES);
  }

  /** An expression of type I. It changes nothing, so the order of evaluation cannot matter. */
  private expression(depth = 0): string {
    const { random, family } = this;
    if (depth > 1 || random.chance(45)) return this.place();
    const { name, member } = random.pick(this.values);
    const inner = (): string => this.expression(depth + 1);
    return random.pick([
      () => `I(${family.fresh()})`,
      () => `I(&${name})`,
      () => `I(p${name})`,
      () =>
        member.pointerOnly.size === 0
          ? `I(${random.pick([name, `*p${name}`])})`
          : `I(new${name}())`,
      () => `same(${inner()})`,
      () => `last(${inner()}, ${inner()})`,
      () => `later(${inner()})()`,
      () => `replaced(${inner()}, ${inner()})`,
      () => `any(${inner()}).(I)`,
      () => `I(Fn(${family.fresh().replace(/.*/s, '($&)')}.D))`,
      () => `I(Box[I]{${inner()}})`,
      () => `I(Box[*${member.name}]{p${name}})`,
      () => `zero[${family.members[0]!.name}]()`,
    ])();
  }

  private statement(depth: number, inLoop: boolean): string {
    const { random } = this;
    const nests = depth < 2 && random.chance(this.isStraight ? 12 : 45);
    if (nests)
      return this.isStraight ? this.knownControl(depth) : this.unknownControl(depth, inLoop);
    return random.chance(45) ? this.move() : this.call();
  }

  private block(depth: number, inLoop: boolean): string {
    return this.random
      .times(1 + this.random.below(3), () => this.statement(depth + 1, inLoop))
      .join('\n\t');
  }

  private move(): string {
    const { random } = this;
    const { name, member } = random.pick(this.values);
    const e = (): string => this.expression();
    return random.pick([
      () => `${this.place()} = ${e()}`,
      () => `${this.place()} = ${e()}`,
      () => `i0, i1 = swap(${e()}, ${e()})`,
      () => `set(&${random.pick(['i1', 'h.first', 'list[2]', 'g0', 'ph.rest[1]'])}, ${e()})`,
      () => `pi = &${random.pick(['i1', 'h.first', 'tail[0]', 'g1', 'ph.first'])}`,
      () => random.pick(['*ph = h', 'h = *ph', 'ph = &h', 'h.rest = ph.rest', 'copy(list, tail)']),
      () =>
        random.pick([
          `p${name} = &${name}`,
          `${name} = *p${name}`,
          `*p${name} = ${name}`,
          `p${name}.n++`,
        ]),
      () => `list = append(list[:2:2], ${e()})`,
      () => `tail = append(tail[:1], ${e()})`,
      () => (hasBase(member) ? `${random.pick([name, `p${name}`])}.Link(${e()})` : `${name}.n++`),
      () =>
        member.embeds?.field === 'I'
          ? `${name}.I = ${this.family.fresh()}`
          : `${name} = ${member.literal()}`,
      () => `f = ${random.pick([name, `p${name}`, `(${e()})`])}.${this.method()}`,
      () =>
        `${random.pick(['h.run', 'ph.run', 'f'])} = func() { ${random.pick(['i0', 'i1', name, 'g1'])}.${this.method()}() }`,
      () => `func() { i1 = ${e()} }()`,
    ])();
  }

  private call(): string {
    const { random } = this;
    const { name, member } = random.pick(this.values);
    const operand = random.pick([name, `p${name}`, `(*p${name})`, `(&${name})`]);
    const [m, e] = [this.method(), `(${this.expression()})`];
    const other = random.pick(this.family.members).name;
    return random.pick([
      () => `${e}.${m}()`,
      () => `${e}.${m}()`,
      () => `${operand}.${m}()`,
      () => `${operand}${member.embeds ? `.${member.embeds.field}` : ''}.${m}()`,
      () => `use${m}(${e})`,
      () => `generic${m}(${random.pick([e, `p${name}`, `&${name}`])})`,
      () => `I.${m}(${e})`,
      () => `(*${member.name}).${m}(p${name})`,
      () =>
        member.pointerOnly.has(m)
          ? `same((*${member.name}).${m})(&${name})`
          : `${member.name}.${m}(${name})`,
      () => random.pick(['f()', 'h.run()', 'ph.run()', `Fn(f).${m}()`]),
      () => `defer ${random.pick([e, operand])}.${m}()`,
      () => `func() {\n\t\tdefer ${e}.${m}()\n\t\tdefer f()\n\t\t${this.move()}\n\t}()`,
      () => `if t, ok := ${e}.(*${other}); ok {\n\t\tt.${m}()\n\t} else {\n\t\tleaf()\n\t}`,
      () =>
        `switch t := ${e}.(type) {\n\tcase *${other}:\n\t\tt.${m}()\n\tcase Fn, Box[I]:\n\t\tt.D()\n\tcase interface{ Link(I) }:\n\t\tt.Link(nil)\n\tdefault:\n\t\tuseC(t)\n\t}`,
      () =>
        hasBase(member)
          ? `_ = fmt.Sprintf("%v %T %s", ${name}, ${name}, []any{p${name}})`
          : 'leaf()',
      () => `sort.Sort(${random.pick(['ranks{2, 3, 1}', 'sort.Reverse(ranks{1, 2})'])})`,
      () =>
        `{\n\t\tvar wg sync.WaitGroup\n\t\twg.Add(1)\n\t\tgo func(i I) { defer wg.Done(); i.D() }(${this.family.fresh()})\n\t\twg.Wait()\n\t}`,
      () =>
        `func() {\n\t\tdefer func() { recover(); leaf() }()\n\t\t${random.pick(NIL_CALLS)(m)}\n\t\tf()\n\t}()`,
    ])();
  }

  private knownControl(depth: number): string {
    const [m, body] = [this.method(), this.block(depth, false)];
    return this.random.pick([
      `for _, i := range list {\n\t\ti.${m}()\n\t}`,
      `for n := 0; n < 2; n++ {\n\t\tdefer func() { h.rest[n].${m}() }()\n\t${body}\n\t}`,
      `for i := range each(i0, i1, g0) {\n\t\ti.${m}()\n\t\tif v0.n%2 == 1 {\n\t\t\tbreak\n\t\t}\n\t}`,
      `if _, ok := table["c"]; !ok && len(list) == 3 {\n\t${body}\n\t}`,
      `switch pv1.n % 3 {\n\tcase 0:\n\t\tleaf()\n\t\tfallthrough\n\tcase 1:\n\t${body}\n\t}`,
    ]);
  }

  private unknownControl(depth: number, inLoop: boolean): string {
    const { random } = this;
    const flip = (): string => `flip(${random.below(16)})`;
    const block = (): string => this.block(depth, inLoop);
    const loop = (): string => this.block(depth, true);
    const apart = (): string => this.block(depth, false);
    const label = `L${this.labels++}`;
    return random.pick([
      () => `if ${flip()} {\n\t${block()}\n\t}`,
      () =>
        `if ${flip()} ${random.pick(['&&', '||'])} ${flip()} {\n\t${block()}\n\t} else {\n\t${block()}\n\t}`,
      () =>
        `if ${flip()} && ${flip()} {\n\t\t${inLoop ? random.pick(['break', 'continue']) : random.pick(['return', 'panic("x")'])}\n\t}`,
      () => `for n := ${random.below(8)}; n < 12 && flip(n); n++ {\n\t${loop()}\n\t}`,
      () =>
        `for n := 0; ; n++ {\n\t${this.call()}\n\tif n > 2 || flip(n) {\n\t\tbreak\n\t}\n\t${loop()}\n\t}`,
      () => `for _, i := range table {\n\t\ti.D()\n\t\ti1 = i\n\t}`,
      () => `for i := range each(i0, i1) {\n\t\ti.D()\n\t${loop()}\n\t}`,
      () =>
        `${label}:\n\tfor range 2 {\n\tfor range 2 {\n\t${loop()}\n\tif ${flip()} {\n\t\t${random.pick(['break', 'continue'])} ${label}\n\t}\n\t${this.move()}\n\t}\n\t}`,
      () =>
        `switch {\n\tcase ${flip()}:\n\t${block()}\n\t${random.pick(['', 'fallthrough'])}\n\tcase ${flip()}:\n\t${block()}\n\t}`,
      () => `if ${flip()} {\n\t\tgoto ${label}\n\t}\n\t${block()}\n\t${label}:\n\tleaf()`,
      () =>
        `{\n\tn := 0\n\t${label}:\n\t${block()}\n\tif n++; n < 3 && flip(n) {\n\t\tgoto ${label}\n\t}\n\t}`,
      () =>
        `func() {\n\t\tdefer func() {\n\t\tif recover() != nil {\n\t${this.move()}\n\t}\n\t}()\n\t${apart()}\n\t_ = []int{}[:len(os.Getenv("INPUT"))/5]\n\t${apart()}\n\t}()`,
      () =>
        `{\n\tdone := make(chan bool)\n\tgo func() {\n\t${this.move()}\n\tdone <- true\n\t}()\n\t<-done\n\t}`,
      () =>
        `{\n\tpipe := make(chan func(), 1)\n\tpipe <- func() {\n\t${this.move()}\n\t}\n\t${this.call()}\n\tfunc() { (<-pipe)() }()\n\t}`,
      () => `if ${flip()} {\n\t\tlist = append(list, ${this.expression()})\n\t}`,
    ])();
  }
}

const PLACES = [
  'i0',
  'i1',
  '(*pi)',
  'h.first',
  'h.rest[0]',
  'ph.first',
  'ph.rest[1]',
  'list[0]',
  'list[2]',
  'tail[1]',
  'table["a"]',
  'table["b"]',
  'g0',
  'g1',
  'registry[7]',
];

const NIL_CALLS: ((method: string) => string)[] = [
  (method) => `table["none"].${method}()`,
  (method) => `use${method}(struct{ I }{})`,
  (method) => `I(struct{ *Box[I] }{}).${method}()`,
];
