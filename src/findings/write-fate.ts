/** What becomes of a write to a value receiver: is it lost, or is the copy put to use? */
import type * as ast from '../syntax/ast.ts';
import { errorType, withoutPointer } from '../types/index.ts';
import type { BodyFacts, Func } from '../types/index.ts';
import type { Accesses, Read, Write } from './accesses.ts';
import { isInClosure, laterReads } from './later-reads.ts';
import { overlaps } from './places.ts';
import { assignedPairs, builtinOf, calleeOf, contains, isPrinting } from './statements.ts';

/**
 * `unread`: nothing looks at the new value. `local`: only this call does, and a change that lasts
 * was probably meant. `handed-on`: other code gets the changed copy, which is often the intent.
 */
export type Fate = 'unread' | 'local' | 'handed-on' | 'fine';

const STORING = new Set([
  'ReturnStmt',
  'Assignment',
  'ShortVarDecl',
  'ValueSpec',
  'SendStmt',
  'CompositeLit',
  'KeyedElement',
]);
const DEFAULTING_NAME = /^(min|max|Or)$|[dD]efault/;
const SETTER_NAME = /^[sS]et(\p{Lu}|$)/u;

export function fateOf(write: Write, accesses: Accesses, method: Func, facts: BodyFacts): Fate {
  const reads = accesses.reads.filter(({ path }) => overlaps(path, write.path));
  if (reads.some(keepsAddress) || isScratchCall(write, method)) return 'fine';
  const later = laterReads(write, accesses);
  const hasResult = method.signature.results.some(({ type }) => type !== errorType);
  if (later.length === 0) {
    if (!write.isReadByCallee) return 'unread';
    return hasResult && !SETTER_NAME.test(method.name) ? 'handed-on' : 'local';
  }

  const copies = later.filter((read) => read.how !== 'method' && read.path.length === 0);
  const isPassedOn =
    write.path.length > 0 && copies.some((read) => isPassedToFunction(read, facts));
  const isCursor = later.some(
    (read) => read.callee?.origin === method.origin || steersLoop(read, write),
  );
  if (isCursor || copies.some((read) => leavesMethod(read, facts))) return 'fine';
  if (hasResult && (isPassedOn || givesOwnType(method) || later.some(isInClosure))) return 'fine';
  if (isDefault(write, reads, later, facts)) return later.some(isWrittenThrough) ? 'local' : 'fine';
  if (SETTER_NAME.test(method.name) && !isPassedOn) return 'local';
  if (hasResult) return isCounting(write, later) ? 'local' : 'fine';

  // A receiver that is no struct is often worked on like any other parameter.
  if (write.path.length === 0) {
    return write.how === 'append' || later.every((read) => isPrinted(read, facts))
      ? 'local'
      : 'fine';
  }
  const isNormalised =
    reads.some(({ node }) => contains(write.by, node)) &&
    later.some((read) => isPassedToFunction(read, facts));
  const isPrepared = write.how === 'set' && (isNormalised || later.some(isReturnedCall));
  return isPassedOn || isPrepared ? 'handed-on' : 'local';
}

/** A pointer into the copy is stored or returned, so the copy lives on, whenever it is written. */
function keepsAddress(read: Read): boolean {
  return read.how === 'address' && !argumentOf(read);
}

function isPassedToFunction(read: Read, facts: BodyFacts): boolean {
  const call = argumentOf(read);
  return call !== undefined && !builtinOf(facts, call) && !isPrinted(read, facts);
}

/** `c.quiet = true; return c.run()`: a variant of another method. */
function isReturnedCall({ how, enclosing }: Read): boolean {
  return how === 'method' && enclosing.at(-2)?.kind === 'ReturnStmt';
}

function parentOf({ enclosing }: Read): ast.Node | undefined {
  return enclosing.findLast(({ kind }) => kind !== 'ParenExpr');
}

/** The call of which the read is an argument. */
function argumentOf(read: Read): ast.CallExpr | undefined {
  const parent = parentOf(read);
  return parent?.kind === 'CallExpr' && !contains(parent.callee, read.node) ? parent : undefined;
}

/** `return it.next()` in a method that has a result of its own: the copy is there to be used up. */
function isScratchCall({ how, enclosing, callee, node }: Write, method: Func): boolean {
  if (how !== 'call') return false;
  const isResultUsed = !['ExpressionStmt', 'GoStmt', 'DeferStmt'].includes(
    enclosing.at(-2)?.kind ?? '',
  );
  const isOnWhole =
    node.kind === 'Identifier' || (node.kind === 'UnaryExpr' && node.operand.kind === 'Identifier');
  const gives = callee?.signature.results.some(({ type }) => type !== errorType) ?? false;
  const isOwn = callee?.owner?.origin === method.owner?.origin || !callee?.isMethod;
  return isResultUsed && gives && isOnWhole && isOwn && method.signature.results.length > 0;
}

function givesOwnType({ signature, owner }: Func): boolean {
  return signature.results.some(({ type }) => {
    const base = withoutPointer(type);
    return base.kind === 'named' && base.origin === owner?.origin;
  });
}

/** The whole copy is returned, stored or sent. */
function leavesMethod(read: Read, facts: BodyFacts): boolean {
  const parent = parentOf(read);
  if (!parent) return false;
  if (parent.kind === 'CallExpr') {
    const isAppended = builtinOf(facts, parent) === 'append' && parent.args[0] !== read.node;
    return isAppended || facts.isType(parent.callee);
  }
  const isMethodValue =
    parent.kind === 'SelectorExpr' && facts.entityOf(parent.name)?.kind === 'function';
  if (isMethodValue) return facts.selectorOf(parent)?.isCalled === false;
  const isDiscarded = assignedPairs(parent).some(
    ([target]) => target.kind === 'Identifier' && target.name === '_',
  );
  return STORING.has(parent.kind) && !isDiscarded;
}

/** The copy is a cursor: the loop that writes it also tests it. */
function steersLoop(read: Read, write: Write): boolean {
  if (write.path.includes('[]') && !read.path.includes('[]')) return false;
  return write.enclosing.some(
    (node) => node.kind === 'ForStmt' && node.condition && contains(node.condition, read.node),
  );
}

/** `if t.limit == 0 { t.limit = 10 }`, or `t.limit = max(t.limit, 1)`. */
function isDefault(
  write: Write,
  reads: readonly Read[],
  later: readonly Read[],
  facts: BodyFacts,
): boolean {
  if (write.how !== 'set' && write.how !== 'call') return false;
  const isChosen = assignedPairs(write.by).some(([, value]) => {
    const name =
      value.kind === 'CallExpr' && (builtinOf(facts, value) ?? calleeOf(facts, value)?.name);
    return name && DEFAULTING_NAME.test(name) && reads.some(({ node }) => contains(value, node));
  });
  // A default is for the code after the test, whichever way that went.
  const isGuarded = write.enclosing.some(
    (guard) =>
      testsOf(guard).some((test) => reads.some(({ node }) => contains(test, node))) &&
      later.some(({ node }) => !contains(guard, node)),
  );
  return isChosen || isGuarded;
}

function testsOf(node: ast.Node): readonly ast.Node[] {
  if (node.kind === 'IfStmt')
    return node.branches.flatMap(({ init, condition }) => [init ?? condition, condition]);
  if (node.kind !== 'SwitchStmt') return [];
  return node.tag ? [node.tag] : node.clauses.flatMap(({ cases }) => cases);
}

/** `t.byName[k] = v` after `t.byName = make(…)`: the default was meant to last. */
function isWrittenThrough({ enclosing, node }: Read): boolean {
  const depth = enclosing.findLastIndex(
    (each) => !('operand' in each) || each.kind === 'IncDecStmt',
  );
  const statement = enclosing[depth];
  if (depth === enclosing.length - 1) return false;
  if (statement?.kind === 'IncDecStmt') return true;
  return (
    statement?.kind === 'Assignment' && statement.targets.some((target) => contains(target, node))
  );
}

/** In a method with a result, a copy is often scratch space; a counter or a list is not. */
function isCounting(write: Write, later: readonly Read[]): boolean {
  const isReturnedAsIs = later.every((read) => parentOf(read)?.kind === 'ReturnStmt');
  const isOnlyMeasured = later.every((read) => {
    if (read.how === 'method') return read.callee?.name === 'Len';
    const callee = argumentOf(read)?.callee;
    return callee?.kind === 'Identifier' && callee.name === 'len';
  });
  if (write.how === 'append') return isOnlyMeasured;
  if (write.path.length === 0) return false;
  return write.how === 'increment' || (write.how === 'update' && isReturnedAsIs);
}

function isPrinted(read: Read, facts: BodyFacts): boolean {
  const call = argumentOf(read);
  if (!call) return false;
  return (
    isPrinting(calleeOf(facts, call)) || (builtinOf(facts, call)?.startsWith('print') ?? false)
  );
}
