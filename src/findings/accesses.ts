/** Every read and write that a function makes of one variable's storage, callees included. */
import type * as ast from '../syntax/ast.ts';
import { forEachChild, unparen, walk } from '../syntax/walk.ts';
import { isMethod, underlying } from '../types/index.ts';
import type { BodyFacts, Checker, Func, Variable } from '../types/index.ts';
import { cached } from './cached.ts';
import { laterReads } from './later-reads.ts';
import { overlaps, Places } from './places.ts';
import type { Path, Place } from './places.ts';
import {
  assignedPairs,
  bodyOf,
  builtinOf,
  calleeOf,
  isVariadicParameter,
  parameterIndex,
  parameterOf,
  RECEIVER,
  variableOf,
} from './statements.ts';

interface Located {
  readonly path: Path;
  /** The expression that names the storage. */
  readonly node: ast.Expr;
  /** Outermost first, without `node`. */
  readonly enclosing: readonly ast.Node[];
}

export interface Write extends Located {
  readonly how: 'set' | 'increment' | 'update' | 'append' | 'call';
  /** The statement or call after which the new value is there. */
  readonly by: ast.Node;
  readonly callee?: Func | undefined;
  /** The callee that writes it goes on to read the new value itself. */
  readonly isReadByCallee?: boolean;
}

export interface Read extends Located {
  /** `method`: by a method called on it. `address`: a pointer to it is kept or handed on. */
  readonly how: 'value' | 'method' | 'address';
  readonly callee?: Func | undefined;
}

export interface Accesses {
  readonly writes: Write[];
  readonly reads: Read[];
}

/** What a callee does to its receiver, or to the target of a pointer parameter. */
interface Effects {
  readonly writes: readonly Path[];
  readonly reads: readonly Path[];
  /** The writes whose new values it reads. */
  readonly readBack?: readonly Path[];
}

const MAX_CALL_DEPTH = 8;
const MAX_PATHS = 32;
const ONLY_READS: Effects = { writes: [], reads: [[]] };
const OVERWRITES: Effects = { writes: [[]], reads: [[]] };
const CHANGES_RECEIVER =
  /^(Add|And$|Or$|Store|Swap|CompareAndSwap|Set|Reset|Write|Unmarshal|Done$|Do$)/;
const FILLS_ARGUMENT = /^(Unmarshal|Decode|[FS]?[sS]can(f|ln)?$|Read(Full|AtLeast)?$)/;
/** A copied lock is `go vet`'s finding, and locking is no change that a caller would look for. */
const LOCKS = new Set(['Mutex', 'RWMutex']);

export class AccessFinder {
  private readonly checker: Checker;
  private readonly effects = new Map<Func, Map<number, Effects>>();
  private depth = 0;

  constructor(checker: Checker) {
    this.checker = checker;
  }

  /** With `isPointer`, the accesses are those of what `root` points to. */
  accessesOf(facts: BodyFacts, body: ast.Block, root: Variable, isPointer = false): Accesses {
    const collector = new Collector(this, facts, root);
    if (isPointer) collector.places.pointers.set(root, { root, path: [] });
    collector.visit(body);
    return collector;
  }

  effectsOf(callee: Func | undefined, index: number): Effects {
    if (!callee) return ONLY_READS;
    const known = cached(this.effects, callee.origin, () => new Map());
    if (!known.has(index)) {
      if (this.depth >= MAX_CALL_DEPTH) return ONLY_READS;
      known.set(index, ONLY_READS);
      this.depth++;
      known.set(index, this.summarise(callee.origin, index));
      this.depth--;
    }
    return known.get(index)!;
  }

  private summarise(func: Func, index: number): Effects {
    const home = func.package?.importPath;
    if (home === 'sync' && LOCKS.has(func.owner?.name ?? '')) return ONLY_READS;
    const body = bodyOf(func);
    const isOpaque =
      !body || home === 'sync' || home === 'sync/atomic' || isVariadicParameter(func, index);
    const parameter = func.signature.parameters[index]?.type;
    if (isOpaque || (parameter && underlying(parameter).kind === 'interface')) {
      return writesByName(func, index) ? OVERWRITES : ONLY_READS;
    }
    const facts = this.checker.facts(func);
    const root = parameterOf(facts, index);
    if (!root) return { writes: [], reads: [] };
    const isPointer = index !== RECEIVER || func.hasPointerReceiver;
    const accesses = this.accessesOf(facts, body, root, isPointer);
    const writes = isPointer ? accesses.writes : [];
    const readBack = writes.filter(
      (write) => write.isReadByCallee || laterReads(write, accesses).length > 0,
    );
    return {
      writes: distinctPaths(writes),
      reads: distinctPaths(accesses.reads),
      readBack: distinctPaths(readBack),
    };
  }
}

/** For callees that write by reflection, in assembly, or in code that is not at hand. */
function writesByName(func: Func, index: number): boolean {
  if (index === RECEIVER) return func.hasPointerReceiver && CHANGES_RECEIVER.test(func.name);
  if (func.package?.importPath !== 'sync/atomic') return FILLS_ARGUMENT.test(func.name);
  return !func.isMethod && index === 0 && !func.name.startsWith('Load');
}

function distinctPaths(accesses: readonly Located[]): Path[] {
  const paths = new Map(accesses.map(({ path }) => [path.join('.'), path]));
  return paths.size > MAX_PATHS ? [[]] : [...paths.values()];
}

class Collector implements Accesses {
  readonly writes: Write[] = [];
  readonly reads: Read[] = [];
  readonly places: Places;
  private readonly stack: ast.Node[] = [];
  private readonly finder: AccessFinder;
  private readonly facts: BodyFacts;
  private readonly root: Variable;

  constructor(finder: AccessFinder, facts: BodyFacts, root: Variable) {
    this.finder = finder;
    this.facts = facts;
    this.root = root;
    this.places = new Places(facts);
  }

  readonly visit = (node: ast.Node): void => {
    if (this.readsWhole(node)) return;
    this.stack.push(node);
    if (node.kind === 'Assignment') this.visitAssignment(node);
    else if (node.kind === 'IncDecStmt') this.visitTarget(node.operand, 'increment', node);
    else if (node.kind === 'ShortVarDecl' || node.kind === 'ValueSpec') this.visitDeclaration(node);
    else if (node.kind === 'CallExpr') this.visitCall(node);
    else if (node.kind === 'SelectorExpr') this.visit(node.operand);
    else forEachChild(node, this.visit);
    this.stack.pop();
  };

  private ours(place: Place | undefined): Path | undefined {
    return place?.root === this.root ? place.path : undefined;
  }

  private read(path: Path, node: ast.Expr, how: Read['how'], callee?: Func): void {
    this.reads.push({ path, node, how, callee, enclosing: [...this.stack] });
  }

  private write(write: Omit<Write, 'enclosing'>): void {
    this.writes.push({ ...write, enclosing: [...this.stack] });
  }

  private writeByCall(
    base: Path,
    node: ast.Expr,
    by: ast.CallExpr,
    effects: Effects,
    callee?: Func,
  ): void {
    for (const inner of effects.writes) {
      const isReadByCallee = effects.readBack?.some((path) => overlaps(path, inner));
      this.write({ path: [...base, ...inner], node, how: 'call', by, callee, isReadByCallee });
    }
  }

  /** Records a node that names our storage or its address, and says whether it is one. */
  private readsWhole(node: ast.Node): boolean {
    if (!NAMING_KINDS.has(node.kind)) return false;
    const expression = node as ast.Expr;
    const value = this.ours(this.places.placeOf(expression));
    const address = value ?? this.ours(this.places.targetOf(expression));
    if (!address) return false;
    this.read(address, expression, value ? 'value' : 'address');
    this.visitIndices(expression);
    return true;
  }

  private visitIndices(node: ast.Expr): void {
    if (node.kind === 'IndexExpr') node.indices.forEach(this.visit);
    if (node.kind === 'SliceExpr')
      for (const bound of [node.low, node.high, node.max]) if (bound) this.visit(bound);
    if ('operand' in node) this.visitIndices(node.operand);
  }

  private visitTarget(target: ast.Expr, how: Write['how'], by: ast.Node): void {
    const path = this.ours(this.places.placeOf(target));
    if (!path) return this.visit(target);
    this.write({ path, node: target, how, by });
    this.visitIndices(target);
  }

  private visitAssignment(node: ast.Assignment): void {
    for (const [index, target] of node.targets.entries()) {
      const value = node.values[index];
      const appends = value && builtinOf(this.facts, unparen(value)) === 'append';
      const increments = node.operator === undefined && value && this.isStepOf(target, value);
      this.visitTarget(
        target,
        appends ? 'append' : node.operator || increments ? 'update' : 'set',
        node,
      );
    }
    node.values.forEach(this.visit);
  }

  /** `x = x + y`, which says what `x += y` says. */
  private isStepOf(target: ast.Expr, value: ast.Expr): boolean {
    const { text } = this.facts.file;
    return (
      value.kind === 'BinaryExpr' &&
      text.slice(value.left.start, value.left.end) === text.slice(target.start, target.end)
    );
  }

  /** After `p := &t.n`, a write through `p` is a write of `t.n`. */
  private visitDeclaration(node: ast.ShortVarDecl | ast.ValueSpec): void {
    const aliased = new Set<ast.Expr>();
    for (const [name, value] of assignedPairs(node)) {
      const place = this.places.targetOf(value);
      const alias = place?.root === this.root && variableOf(this.facts, name);
      if (!alias || underlying(alias.type).kind === 'interface' || this.isReassigned(alias))
        continue;
      this.places.pointers.set(alias, place);
      aliased.add(value);
    }
    for (const value of node.values) if (!aliased.has(value)) this.visit(value);
  }

  private isReassigned(variable: Variable): boolean {
    let found = false;
    walk(this.facts.node, (node) => {
      found ||=
        node.kind === 'Assignment' &&
        node.targets.some((target) => variableOf(this.facts, target) === variable);
      return !found;
    });
    return found;
  }

  private visitCall(call: ast.CallExpr): void {
    const callee = calleeOf(this.facts, call);
    if (!this.visitReceiver(call)) this.visit(call.callee);
    const builtin = builtinOf(this.facts, call);
    for (const [index, argument] of call.args.entries()) {
      const path = this.facts.isType(call.callee)
        ? undefined
        : this.ours(this.places.targetOf(argument));
      if (!path) {
        this.visit(argument);
        continue;
      }
      const fills = index === 0 && (builtin === 'copy' || builtin === 'clear');
      const effects = fills
        ? OVERWRITES
        : this.finder.effectsOf(callee, parameterIndex(this.facts, call, index));
      this.writeByCall(path, argument, call, effects, callee);
      this.read(path, argument, 'address', callee);
      this.visitIndices(argument);
    }
  }

  private visitReceiver(call: ast.CallExpr): boolean {
    const node = unparen(call.callee);
    const found = node.kind === 'SelectorExpr' ? this.facts.selectorOf(node)?.lookup : undefined;
    if (node.kind !== 'SelectorExpr' || found?.kind !== 'found' || !isMethod(found)) return false;
    const path = this.ours(this.places.holderOf(node.operand, found));
    if (!path) return false;
    const effects = this.finder.effectsOf(found.member, RECEIVER);
    this.writeByCall(path, node.operand, call, effects, found.member);
    for (const inner of effects.reads)
      this.read([...path, ...inner], node.operand, 'method', found.member);
    this.visitIndices(node.operand);
    return true;
  }
}

const NAMING_KINDS = new Set([
  'Identifier',
  'SelectorExpr',
  'IndexExpr',
  'StarExpr',
  'UnaryExpr',
  'SliceExpr',
]);
