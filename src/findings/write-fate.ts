/** What becomes of a write to a value receiver: is it lost, or is the copy put to use? */
import type * as ast from '../syntax/ast.ts';
import { errorType, withoutPointer } from '../types/index.ts';
import type { BodyFacts, Func } from '../types/index.ts';
import type { Accesses, Read, Write } from './accesses.ts';
import { isPrefix, overlaps } from './places.ts';
import {
  assignedPairs,
  builtinOf,
  calleeOf,
  contains,
  isPrinting,
  statementsOf,
} from './statements.ts';

/**
 * `unread`: nothing looks at the new value. `local`: only this call does, and a change that lasts
 * was probably meant. `handed-on`: other code gets the changed copy, which is often the intent.
 */
export type Fate = 'unread' | 'local' | 'handed-on' | 'fine';

export function fateOf(write: Write, accesses: Accesses, method: Func, facts: BodyFacts): Fate {
  const reads = accesses.reads.filter(({ path }) => overlaps(path, write.path));
  if (reads.some(keepsAddress)) return 'fine';
  const later = reads.filter(
    (read) => comesAfter(read, write) && !feedsOnlyWrite(read, accesses.writes),
  );
  if (write.how === 'call' && isScratchCall(write, method)) return 'fine';
  if (later.length === 0) return 'unread';

  const copies = later.filter((read) => read.how !== 'method' && read.path.length === 0);
  const hasResult = method.signature.results.some(({ type }) => type !== errorType);
  if (hasResult && (givesOwnType(method) || later.some(isInClosure))) return 'fine';
  if (copies.some((read) => leavesMethod(read, facts))) return 'fine';
  if (later.some((read) => read.callee?.origin === method.origin || steersLoop(read, write)))
    return 'fine';
  if (isDefault(write, reads)) return later.some(isWrittenThrough) ? 'local' : 'fine';
  if (hasResult) return isCounting(write, later, method) ? 'local' : 'fine';
  if (
    write.path.length === 0 &&
    write.how !== 'append' &&
    !later.every((read) => isPrinted(read, facts))
  )
    return 'fine';
  if (write.path.length === 0) return 'local';
  return copies.some(
    (read) =>
      !isPrinted(read, facts) &&
      argumentOf(read)?.kind === 'CallExpr' &&
      !builtinOf(facts, argumentOf(read)!),
  )
    ? 'handed-on'
    : 'local';
}

/** A pointer into the copy is stored or returned, so the copy lives on, whenever it is written. */
function keepsAddress(read: Read): boolean {
  return (
    read.how === 'address' &&
    (!argumentOf(read) ||
      (read.enclosing.some(({ kind }) => kind === 'ReturnStmt') && read.path.length === 0))
  );
}

function parentOf({ enclosing }: Read): ast.Node | undefined {
  return enclosing.findLast(({ kind }) => kind !== 'ParenExpr');
}

/** The call of which the read is an argument. */
function argumentOf(read: Read): ast.CallExpr | undefined {
  const parent = parentOf(read);
  return parent?.kind === 'CallExpr' && !contains(parent.callee, read.node) ? parent : undefined;
}

function isLoop(node: ast.Node): node is ast.ForStmt | ast.RangeStmt {
  return node.kind === 'ForStmt' || node.kind === 'RangeStmt';
}

function isInClosure({ enclosing }: Read | Write): boolean {
  return enclosing.some(({ kind }) => kind === 'FunctionLit');
}

function comesAfter(read: Read, write: Write): boolean {
  if (contains(write.by, read.node)) return false;
  if (isInClosure(read) || isInClosure(write)) return true;
  // A block that ends in `return` is as far as the write reaches.
  for (const node of write.enclosing.toReversed()) {
    if (contains(node, read.node)) {
      const inOtherBranch =
        node.kind === 'IfStmt' || node.kind === 'SwitchStmt' || node.kind === 'TypeSwitchStmt';
      const isHeader =
        inOtherBranch &&
        !write.enclosing
          .slice(write.enclosing.indexOf(node))
          .some((each) => statementsOf(each).length > 0);
      if (
        read.node.start >= write.by.end &&
        (!inOtherBranch || isHeader || node.kind === 'SwitchStmt')
      )
        return true;
      if (isLoop(node) && (node.kind === 'ForStmt' || contains(node.body, read.node))) return true;
    }
    if (statementsOf(node).at(-1)?.kind === 'ReturnStmt') return false;
  }
  return false;
}

/** The `t.items` in a later `t.items = append(t.items, x)` keeps nothing alive. */
function feedsOnlyWrite(read: Read, writes: readonly Write[]): boolean {
  return writes.some(
    (write) =>
      contains(write.by, read.node) &&
      overlaps(write.path, read.path) &&
      (write.how === 'call'
        ? write.enclosing.at(-2)?.kind === 'ExpressionStmt'
        : isPrefix(write.path, read.path)),
  );
}

/** `return it.next()` in a method that has a result of its own: the copy is there to be used up. */
function isScratchCall({ enclosing, callee, node }: Write, method: Func): boolean {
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
  if (parent.kind === 'SelectorExpr')
    return facts.selectorOf(parent)?.isCalled === false && isMethodValue(parent, facts);
  if (assignedPairs(parent).some(([target]) => target.kind === 'Identifier' && target.name === '_'))
    return false;
  return [
    'ReturnStmt',
    'Assignment',
    'ShortVarDecl',
    'ValueSpec',
    'SendStmt',
    'CompositeLit',
    'KeyedElement',
  ].includes(parent.kind);
}

function isMethodValue(node: ast.SelectorExpr, facts: BodyFacts): boolean {
  return facts.entityOf(node.name)?.kind === 'function';
}

/** The copy is a cursor: the loop that writes it also tests it. */
function steersLoop(read: Read, write: Write): boolean {
  return write.enclosing.some(
    (node) => node.kind === 'ForStmt' && node.condition && contains(node.condition, read.node),
  );
}

/** `if t.limit == 0 { t.limit = 10 }`, or `t.limit = max(t.limit, 1)`. */
function isDefault(write: Write, reads: readonly Read[]): boolean {
  if (write.how !== 'set' && write.how !== 'call') return false;
  const tests = write.enclosing.flatMap((node): readonly ast.Node[] => {
    if (node.kind === 'IfStmt')
      return node.branches.flatMap(({ init, condition }) =>
        init ? [init, condition] : [condition],
      );
    if (node.kind === 'CaseClause') return node.cases;
    return node.kind === 'SwitchStmt' && node.tag ? [node.tag] : [];
  });
  const isCallValue = assignedPairs(write.by).some(
    ([target, value]) => target === write.node && value.kind === 'CallExpr',
  );
  return reads.some(
    ({ node }) =>
      tests.some((test) => contains(test, node)) || (isCallValue && contains(write.by, node)),
  );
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

/** In a method with a result, a copy is often scratch space; a counter, a list or a setter is not. */
function isCounting(write: Write, later: readonly Read[], method: Func): boolean {
  if (/^[sS]et(\p{Lu}|$)/u.test(method.name)) return true;
  const isReturnedAsIs = later.every((read) => parentOf(read)?.kind === 'ReturnStmt');
  const isOnlyMeasured = later.every((read) => {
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
