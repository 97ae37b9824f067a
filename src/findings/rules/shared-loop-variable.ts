/** Before Go 1.22 a loop has one variable, and `go v.M()` hands a pointer method its address. */
import type * as ast from '../../syntax/ast.ts';
import { nodesAt, unparen } from '../../syntax/walk.ts';
import type { BodyFacts, Variable } from '../../types/index.ts';
import { addressedReceiver, Places } from '../places.ts';
import { at, embeddingProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { statementsOf } from '../statements.ts';
import { code, funcCode } from '../words.ts';

const FIRST_VERSION_WITH_FRESH_VARIABLES = 22;
const BREAKABLE = new Set(['ForStmt', 'RangeStmt', 'SwitchStmt', 'TypeSwitchStmt', 'SelectStmt']);

export function sharedLoopVariable(report: Reporter): Hooks {
  function checkCall(statement: ast.GoStmt | ast.DeferStmt, facts: BodyFacts): void {
    const version = facts.file.languageVersion;
    if (version >= FIRST_VERSION_WITH_FRESH_VARIABLES) return;
    const target = addressedReceiver(new Places(facts), statement.call);
    if (!target) return;
    const variable = target.place.root;
    const enclosing = nodesAt(facts.node, statement.start);
    const loop = enclosing.findIndex((node) => declares(node, variable));
    if (loop < 0 || !outlivesIteration(statement, enclosing.slice(loop))) return;

    const name = code(variable.name);
    const effect =
      statement.kind === 'DeferStmt'
        ? 'The deferred calls run after the loop, and all see its last value.'
        : 'The goroutine races with the loop, and may see a later iteration’s value.';
    report({
      severity: 'warning',
      at: at(facts, target.name),
      message: `${funcCode(target.method, facts.package)} has a pointer receiver, so it gets an address in ${name}, and in Go 1.${version} all iterations share one ${name}. ${effect}`,
      fix: `Add ${code(`${variable.name} := ${variable.name}`)} before the call, or raise the \`go\` line of go.mod to 1.22.`,
      related: [remark(variable, `${name} is declared once, for the whole loop.`)],
      types: [target.method.owner],
      functions: [target.method],
      proof: embeddingProof(target.method.owner, target.method.name),
    });
  }

  return { nodes: { GoStmt: checkCall, DeferStmt: checkCall } };
}

function declares(node: ast.Node, { identifier }: Variable): boolean {
  if (node.kind === 'RangeStmt') return node.key === identifier || node.value === identifier;
  return (
    node.kind === 'ForStmt' &&
    node.init?.kind === 'ShortVarDecl' &&
    node.init.names.includes(identifier!)
  );
}

/** `enclosing` runs from the loop down to the statement. */
function outlivesIteration(
  statement: ast.GoStmt | ast.DeferStmt,
  enclosing: readonly ast.Node[],
): boolean {
  const isInLiteral = enclosing
    .slice(0, enclosing.indexOf(statement))
    .some(({ kind }) => kind === 'FunctionLit');
  if (statement.kind === 'DeferStmt' && isInLiteral) return false;
  for (const [depth, node] of enclosing.entries()) {
    const following = statementsOf(node).filter(({ start }) => start >= statement.end);
    if (statement.kind === 'GoStmt' && following.some(waits)) return false;
    if (!isInLiteral && following.some((next) => leavesLoop(next, enclosing.slice(1, depth + 1))))
      return false;
  }
  return true;
}

function leavesLoop(statement: ast.Statement, between: readonly ast.Node[]): boolean {
  if (statement.kind === 'ReturnStmt') return true;
  if (statement.kind !== 'BranchStmt' || statement.keyword !== 'break') return false;
  return statement.label !== undefined || !between.some(({ kind }) => BREAKABLE.has(kind));
}

/** `<-done` or `group.Wait()`: the goroutine has presumably ended before the next iteration. */
function waits(statement: ast.Statement): boolean {
  const values = 'values' in statement ? statement.values : [];
  return (statement.kind === 'ExpressionStmt' ? [statement.expression] : values)
    .map(unparen)
    .some(
      (value) =>
        (value.kind === 'UnaryExpr' && value.operator === '<-') ||
        (value.kind === 'CallExpr' &&
          value.callee.kind === 'SelectorExpr' &&
          value.callee.name.name === 'Wait'),
    );
}
