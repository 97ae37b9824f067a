/** Which reads can see the value that a write leaves. */
import type * as ast from '../syntax/ast.ts';
import type { Accesses, Read, Write } from './accesses.ts';
import { isPrefix, overlaps } from './places.ts';
import { contains, statementsOf } from './statements.ts';

export function laterReads(write: Write, { reads, writes }: Accesses): Read[] {
  return reads.filter(
    (read) =>
      overlaps(read.path, write.path) && comesAfter(read, write) && !feedsOnlyWrite(read, writes),
  );
}

function isLoop(node: ast.Node): node is ast.ForStmt | ast.RangeStmt {
  return node.kind === 'ForStmt' || node.kind === 'RangeStmt';
}

export function isInClosure({ enclosing }: Read | Write): boolean {
  return enclosing.some(({ kind }) => kind === 'FunctionLit');
}

function comesAfter(read: Read, write: Write): boolean {
  if (contains(write.by, read.node)) return false;
  if (isInClosure(read) || isInClosure(write)) return true;
  // A block that ends in `return` is as far as the write reaches.
  for (const node of write.enclosing.toReversed()) {
    if (contains(node, read.node)) {
      if (read.node.start >= write.by.end && !isInOtherBranch(node, write)) return true;
      if (isLoop(node) && (node.kind === 'ForStmt' || contains(node.body, read.node))) return true;
    }
    if (statementsOf(node).at(-1)?.kind === 'ReturnStmt') return false;
  }
  return false;
}

/** Given the innermost node that holds both: a write in one branch never reaches the next. */
function isInOtherBranch(common: ast.Node, write: Write): boolean {
  return common.kind === 'IfStmt' && common.branches.some(({ body }) => contains(body, write.node));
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
