import { underlying } from '../../types/index.ts';
import { join, type Joining } from './join.ts';
import type { Races, Writer } from './races.ts';
import { Trie } from './trie.ts';
import {
  ANY_INDEX,
  forEachPart,
  itemOf,
  MAX_ITEMS,
  NIL,
  optionsOf,
  pointer,
  UNKNOWN,
  type Obj,
  type Pointer,
  type Value,
} from './values.ts';

/** What all the states of one run have in common. */
export interface World {
  clock: number;
  readonly races: Races;
  /** The clock when the running goroutine, or the first that led to it, began; absent for the entry's. */
  readonly spawnedAt: number | undefined;
  /** How often the entry's goroutine has waited for others. */
  readonly waits: number;
  /** Whoever holds this value can run the project's code. */
  isProjectCode(value: Value): boolean;
  /** What that code can reach in turn: the project's package variables. */
  exposedGlobals(state: State): readonly Value[];
}

interface Cell {
  readonly obj: Obj;
  readonly value: Value;
  /** Unseen code can reach the object, and all that it leads to. */
  readonly escaped: boolean;
  /** The fields of a struct that have escaped on their own. They hold unknown values from then on. */
  readonly loose?: readonly number[];
  readonly writtenAt: number;
}

/** All of memory on one path through the program. */
export class State implements Joining {
  /** Unseen code can call the project's. */
  leaked = false;
  /** Changes whenever this state does. */
  version = 0;
  /** What has escaped and was written before these times is unknown: all of it, or its data. */
  private havocAt = 0;
  private blurAt = 0;
  /** For the head of a loop: how much the last pass clobbered. */
  clobbered: 'all' | 'data' | undefined;

  constructor(
    private readonly world: World,
    private cells = new Trie<Cell>(),
    /** Objects with an `initial` value, for which a missing cell means something. */
    private overrides = new Trie<Cell>(),
  ) {}

  copy(): State {
    return new State(this.world, this.cells.copy(), this.overrides.copy()).inherit(this, this);
  }

  /** Takes on another path's memory, in place, so that no caller is left holding a stale state. */
  become(other: State): void {
    this.cells = other.cells.copy();
    this.overrides = other.overrides.copy();
    this.inherit(other, other).version++;
  }

  has(obj: Obj): boolean {
    return this.cells.get(obj.id) !== undefined;
  }

  hasEscaped(obj: Obj): boolean {
    return this.cells.get(obj.id)?.escaped ?? (obj.foreign || !obj.initial);
  }

  read(obj: Obj): Value {
    const cell = (obj.initial ? this.overrides : this.cells).get(obj.id);
    if (!cell) return obj.initial ?? UNKNOWN;
    return obj.shared ? this.masked(obj, this.current(cell)) : this.current(cell);
  }

  /** As `read`, where the program itself does not look. */
  peek(obj: Obj): Value {
    const cell = this.cells.get(obj.id);
    return cell ? this.current(cell) : UNKNOWN;
  }

  /** Sets what an object holds without counting as a write: at its birth, or on learning more. */
  define(obj: Obj, value: Value): void {
    const cells = obj.initial ? this.overrides : this.cells;
    const { escaped = obj.foreign ?? false, loose } = cells.get(obj.id) ?? {};
    const kept = loose?.reduce(
      (rest, part) => this.replace(rest, [part], 0, UNKNOWN, false),
      value,
    );
    cells.set(obj.id, { obj, value: kept ?? value, escaped, loose, writtenAt: this.world.clock });
    this.version++;
    if (escaped) this.lose(value);
    else for (const part of loose ?? []) this.lose(itemOf(value, part));
  }

  load(address: Value): Value {
    if (address.kind === 'choice') return this.either(address.options.map((at) => this.load(at)));
    if (address.kind !== 'pointer') return UNKNOWN;
    let value = this.read(address.obj);
    for (const index of address.path) {
      const isSpread = index === ANY_INDEX && value.kind === 'aggregate';
      value = isSpread ? this.anyItem(value) : itemOf(value, index);
    }
    return value;
  }

  /** `isData`: the value's type holds no references, so a stray write cannot redirect a call. */
  store(address: Value, value: Value, isData = false, weak = false): void {
    const targets = optionsOf(address);
    for (const target of targets) {
      if (target.kind === 'pointer') {
        this.write(target, value, weak || targets.length > 1);
        if (target.obj.twins) this.writeTwins(target, value);
      } else if (target !== NIL) {
        this.lose(value);
        if (isData) this.blur();
        else this.havoc();
      }
    }
  }

  /** The write may also land in the arrays that this one may be. */
  writeTwins({ obj, path }: Pointer, value: Value): void {
    const index = path[0] ?? ANY_INDEX;
    for (const twin of obj.twins ?? []) {
      if (twin === obj || !this.has(twin)) continue;
      const content = this.read(twin);
      const isOutside = content.kind === 'aggregate' && index >= content.items.length;
      if (isOutside && content.rest === UNKNOWN) continue;
      this.write(pointer(twin, path.length > 0 ? [index, ...path.slice(1)] : []), value, true);
    }
  }

  /** A value that stands for any of these. */
  either(values: readonly Value[]): Value {
    return values.length === 0 ? UNKNOWN : values.reduce((a, b) => join(a, b, this));
  }

  /** Lets a value escape: from now on, unseen code may change all that it leads to. */
  lose(value: Value): void {
    if (value.kind === 'scalar' || value.kind === 'unknown') return;
    const seen = new Set<Value>([value]);
    const visit = (part: Value): void => void (part.kind !== 'scalar' && seen.add(part));
    const visitObject = (obj: Obj, part = ANY_INDEX): void => {
      if (obj.initial) return visit(obj.initial);
      const cell = this.cells.get(obj.id);
      if (!cell || cell.escaped || cell.loose?.includes(part)) return;
      const isField = part !== ANY_INDEX && underlying(obj.type).kind === 'struct';
      if (obj.shared) this.noteWrite(obj, 'escape', isField ? part : ANY_INDEX);
      this.version++;
      if (isField) {
        const rest = this.replace(cell.value, [part], 0, UNKNOWN, false);
        this.cells.set(obj.id, { ...cell, value: rest, loose: [...(cell.loose ?? []), part] });
        return visit(itemOf(cell.value, part));
      }
      this.cells.set(obj.id, { ...cell, escaped: true, writtenAt: this.world.clock });
      visit(cell.value);
      for (const twin of obj.twins ?? []) visit(pointer(twin));
    };
    for (const each of seen) {
      if (each.kind === 'native') each.escaped = true;
      if (!this.leaked && this.world.isProjectCode(each)) this.leak();
      forEachPart(each, visit, visitObject);
    }
  }

  leak(): void {
    if (this.leaked) return;
    this.leaked = true;
    for (const value of this.world.exposedGlobals(this)) this.lose(value);
  }

  /** Unseen code has run. */
  havoc(): void {
    this.havocAt = ++this.world.clock;
    this.version++;
  }

  /** Numbers, strings or a map's entries were written through an unknown reference. */
  blur(): void {
    this.blurAt = ++this.world.clock;
    this.version++;
  }

  /** Hands values to another goroutine. */
  share(values: readonly Value[]): void {
    const seen = new Set(values);
    const objects = new Set<Obj>();
    const visit = (part: Value): void => void seen.add(part);
    const visitObject = (obj: Obj): void => {
      if (obj.initial) return visit(obj.initial);
      const cell = this.cells.get(obj.id);
      if (!cell || objects.has(obj)) return;
      objects.add(obj);
      visit(cell.value);
      for (const twin of obj.twins ?? []) visit(pointer(twin));
    };
    for (const each of seen) forEachPart(each, visit, visitObject);
    const { races, waits } = this.world;
    for (const obj of objects) {
      for (const part of races.partsOf(obj, ['escape'])) this.lose(pointer(obj, [part]));
    }
    for (const obj of objects) obj.shared = { isReadBlindly: false, ...obj.shared, waits };
  }

  /** A state that stands for both paths. */
  merge(other: State): State {
    return this.combine(other, false, 0).state;
  }

  /**
   * The state at the head of a loop after one more pass, which ended in `next`. Objects from
   * `firstNewId` on were made by that pass, so they matter only through the older ones.
   */
  extend(next: State, firstNewId: number, widen: boolean): { state: State; changed: boolean } {
    const result = this.combine(next, widen, firstNewId);
    // What one pass clobbers is unknown at the head of the next, whatever was written since.
    if (next.havocAt > this.havocAt) result.state.clobber('all');
    else if (next.blurAt > this.blurAt) result.state.clobber('data');
    result.changed ||= result.state.clobbered !== undefined && !this.covers(result.state);
    return result;
  }

  /** Makes this the head of a loop whose passes run unseen code, or write through unknown references. */
  clobber(extent: State['clobbered']): void {
    if (extent === undefined || this.clobbered === 'all') return;
    if (extent === 'all') this.havoc();
    else this.blur();
    this.clobbered = extent;
  }

  private covers(next: State): boolean {
    return this.clobbered === 'all' || this.clobbered === next.clobbered;
  }

  private combine(
    other: State,
    widen: boolean,
    firstNewId: number,
  ): { state: State; changed: boolean } {
    const lost: Value[] = [];
    const how: Joining = { widen, lose: (value) => void lost.push(value) };
    let changed = other.leaked && !this.leaked;
    const combineCells = (mine: Cell | undefined, theirs: Cell | undefined): Cell | undefined => {
      const { obj } = (mine ?? theirs)!;
      const before = mine ? this.current(mine) : obj.initial!;
      const value = join(before, theirs ? other.current(theirs) : obj.initial!, how);
      const escaped = Boolean(mine?.escaped || theirs?.escaped);
      if (obj.id < firstNewId)
        changed ||= value !== before || (escaped && !mine?.escaped && !obj.foreign);
      if (escaped) lost.push(value);
      if (value === obj.initial) return undefined;
      const loose = theirs?.loose
        ? [...new Set([...(mine?.loose ?? []), ...theirs.loose])]
        : mine?.loose;
      if (obj.id < firstNewId) changed ||= loose?.length !== mine?.loose?.length;
      return { obj, value, escaped, loose, writtenAt: this.world.clock };
    };
    const cells = this.cells.merge(other.cells, combineCells, false);
    const overrides = this.overrides.merge(other.overrides, combineCells, true);
    const state = new State(this.world, cells, overrides).inherit(this, other);
    for (const value of lost) state.lose(value);
    return { state, changed };
  }

  private inherit(a: State, b: State): this {
    this.leaked = a.leaked || b.leaked;
    this.havocAt = Math.max(a.havocAt, b.havocAt);
    this.blurAt = Math.max(a.blurAt, b.blurAt);
    return this;
  }

  private current(cell: Cell): Value {
    if (!cell.escaped) return cell.value;
    if (cell.writtenAt < this.havocAt) return UNKNOWN;
    return cell.writtenAt < this.blurAt ? withoutData(cell.value) : cell.value;
  }

  private anyItem(value: Value): Value {
    if (value.kind !== 'aggregate') return UNKNOWN;
    return this.either([...value.items, value.rest]);
  }

  private write({ obj, path }: Pointer, value: Value, weak: boolean): void {
    if (!obj.initial && !this.has(obj)) return this.lose(value);
    if (obj.shared) {
      this.noteWrite(obj, 'goroutine', path[0] ?? ANY_INDEX);
      if (obj.shared.isReadBlindly || this.world.spawnedAt !== undefined) this.lose(value);
    }
    this.define(obj, this.replace(this.read(obj), path, 0, value, weak));
  }

  private noteWrite(obj: Obj, inGoroutine: Writer, part: number): void {
    const { races, spawnedAt, waits } = this.world;
    const own = waits > obj.shared!.waits ? 'late' : 'early';
    races.noteWrite(obj, spawnedAt === undefined ? own : inGoroutine, part);
  }

  /** Without the parts that another goroutine may have written by now. */
  private masked(obj: Obj, value: Value): Value {
    const { races, spawnedAt } = this.world;
    const writers: Writer[] = ['goroutine'];
    if (spawnedAt !== undefined) writers.push('early');
    if (spawnedAt !== undefined && this.havocAt > spawnedAt) writers.push('late');
    let rest = value;
    for (const part of races.partsOf(obj, writers)) {
      obj.shared!.isReadBlindly = true;
      this.lose(part === ANY_INDEX ? rest : itemOf(rest, part));
      rest = part === ANY_INDEX ? UNKNOWN : this.replace(rest, [part], 0, UNKNOWN, false);
    }
    return rest;
  }

  private replace(
    old: Value,
    path: readonly number[],
    depth: number,
    value: Value,
    weak: boolean,
  ): Value {
    const index = path[depth];
    if (index === undefined) return weak ? join(old, value, this) : value;
    const whole = old.kind === 'aggregate' ? old : EMPTY;
    const within = (item: Value, isWeak: boolean): Value =>
      this.replace(item, path, depth + 1, value, isWeak);
    if (index === ANY_INDEX) {
      const items = whole.items.map((item) => within(item, true));
      return { ...whole, items, rest: within(whole.rest, true) };
    }
    if (index >= MAX_ITEMS && index >= whole.items.length) {
      return { ...whole, rest: within(whole.rest, true) };
    }
    const items = whole.items.slice();
    while (items.length <= index) items.push(whole.rest);
    items[index] = within(items[index]!, weak);
    return { ...whole, items };
  }
}

const EMPTY = { kind: 'aggregate', items: [], rest: UNKNOWN } as const satisfies Value;

const blurred = new WeakMap<Value, Value>();

function withoutData(value: Value): Value {
  if (value.kind === 'scalar' || value.kind === 'entries') return UNKNOWN;
  if (value.kind !== 'aggregate') return value;
  let result = blurred.get(value);
  if (!result) {
    result = { ...value, items: value.items.map(withoutData), rest: withoutData(value.rest) };
    blurred.set(value, result);
  }
  return result;
}
