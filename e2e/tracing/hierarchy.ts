/**
 * A random family of types that all implement I. A method calls only methods later in METHODS, so
 * every program ends. Counters steer some of those calls, so a wrong copy or alias shows in the order.
 */
import type { Random } from './random.ts';

export const METHODS = ['A', 'B', 'C', 'D'];

export interface Member {
  readonly name: string;
  /** The methods that only a pointer has. */
  readonly pointerOnly: ReadonlySet<string>;
  /** How deep each method lies. */
  readonly depths: ReadonlyMap<string, number>;
  readonly embeds?: {
    readonly field: string;
    readonly member?: Member;
    readonly isPointer: boolean;
  };
  /** An expression for a new value. */
  literal(): string;
}

export class Hierarchy {
  readonly members: Member[] = [];
  readonly declarations: string[] = [];

  constructor(private readonly random: Random) {
    random.times(2 + random.below(2), (index) => this.addBase(`Base${index}`));
    random.times(3 + random.below(4), (index) => this.addWrapper(`Wrap${index}`));
  }

  /** A new value that implements I. */
  fresh(member: Member = this.random.pick(this.members)): string {
    const isValue = member.pointerOnly.size === 0 && this.random.chance(60);
    return isValue ? member.literal() : `&${member.literal()}`;
  }

  private addBase(name: string): void {
    const { random } = this;
    this.declarations.push(`type ${name} struct {\n\tn int\n\tpeer I\n}`);
    const allValues = random.chance(35);
    const pointerOnly = new Set(METHODS.filter(() => !allValues && random.chance(60)));
    const literal = (): string => `${name}{n: ${random.below(3)}}`;
    const member = {
      name,
      pointerOnly,
      depths: new Map(METHODS.map((each) => [each, 0])),
      literal,
    };
    for (const method of METHODS) this.addMethod(member, method, pointerOnly.has(method));
    this.declarations.push(
      `func (r *${name}) Link(peer I) { r.peer = peer }`,
      `func (r ${name}) String() string { return "${name}" }`,
    );
    this.members.push(member);
  }

  private addWrapper(name: string): void {
    const { random } = this;
    const target = random.pick(this.members);
    const how = random.pick(['value', 'value', 'pointer', 'interface']);
    const inner = how === 'interface' ? undefined : target;
    const field = inner?.name ?? 'I';
    const pointerOnly = new Set(how === 'value' ? target.pointerOnly : []);
    const depths = new Map(METHODS.map((method) => [method, (inner?.depths.get(method) ?? 0) + 1]));

    // A second embedded type wins one method by lying shallower.
    const won = random.chance(40) ? METHODS.find((method) => depths.get(method)! > 1) : undefined;
    if (won) {
      this.declarations.push(`type Mix${name} struct{}`, `func (Mix${name}) ${won}() {}`);
      depths.set(won, 1);
      pointerOnly.delete(won);
    }
    const own = METHODS.filter(() => random.chance(35)).map(
      (method) => [method, random.chance(55)] as const,
    );
    for (const [method, isPointer] of own) {
      depths.set(method, 0);
      if (isPointer) pointerOnly.add(method);
      else pointerOnly.delete(method);
    }
    const embedded = `${how === 'pointer' ? '*' : ''}${field}`;
    this.declarations.push(
      `type ${name} struct {\n\tn int\n\t${embedded}\n${won ? `\tMix${name}\n` : ''}}`,
    );
    const content = (): string =>
      inner ? `${how === 'pointer' ? '&' : ''}${inner.literal()}` : this.fresh(target);
    const member: Member = {
      name,
      pointerOnly,
      depths,
      embeds: { field, member: inner, isPointer: how === 'pointer' },
      literal: () => `${name}{n: ${random.below(3)}, ${field}: ${content()}}`,
    };
    for (const [method, isPointer] of own) this.addMethod(member, method, isPointer);
    this.members.push(member);
  }

  private addMethod(
    { name, embeds, pointerOnly }: Member,
    method: string,
    isPointer: boolean,
  ): void {
    const { random } = this;
    const later = METHODS.slice(METHODS.indexOf(method) + 1);
    const next = (): string => random.pick(later);
    const self = isPointer || (pointerOnly.size === 0 && random.chance(50)) ? 'r' : '&r';
    const forms = [(): string => 'r.n++'];
    if (embeds) forms.push(() => `r.${embeds.field}.${method}()`);
    if (later.length > 0) {
      forms.push(
        () => `r.${next()}()`,
        () => `use${next()}(${self})`,
        () => `defer r.${next()}()`,
        () => `if r.n%2 == 0 {\n\t\tr.${next()}()\n\t} else {\n\t\tleaf()\n\t}`,
        () => (embeds ? 'r.n += 3' : `if r.peer != nil {\n\t\tr.peer.${next()}()\n\t}`),
      );
    }
    const body = random.times(random.below(3), () => `\t${random.pick(forms)()}\n`).join('');
    this.declarations.push(`func (r ${isPointer ? '*' : ''}${name}) ${method}() {\n${body}}`);
  }
}

/** The struct that holds `peer`, if a member reaches it through no interface. */
export function hasBase(member: Member): boolean {
  return !member.embeds || (member.embeds.member !== undefined && hasBase(member.embeds.member));
}
