/** Which variables a body can change. The rest keep their value whatever unseen code does. */
import type * as ast from '../../syntax/ast.ts';
import { unparen, walk } from '../../syntax/walk.ts';
import { coreType, needsAddress, type BodyFacts, type Variable } from '../../types/index.ts';

export interface VariableUses {
  /** Assigned after their declaration, in whole or in part, or with their address taken. */
  readonly written: ReadonlySet<Variable>;
  /** Package variables that are used in some other way than to read their elements or length. */
  readonly exposed: ReadonlySet<Variable>;
}

const usesByBody = new WeakMap<BodyFacts, VariableUses>();

export function variableUses(facts: BodyFacts): VariableUses {
  let uses = usesByBody.get(facts);
  if (!uses) usesByBody.set(facts, (uses = findUses(facts)));
  return uses;
}

/** The variable that `x` or `pkg.X` names. */
export function variableOf(facts: BodyFacts, expression: ast.Expr): Variable | undefined {
  const node = unparen(expression);
  const isQualified = node.kind === 'SelectorExpr' && !facts.selectorOf(node);
  const name = isQualified ? node.name : node;
  const entity = name.kind === 'Identifier' ? facts.entityOf(name) : undefined;
  return entity?.kind === 'variable' ? entity : undefined;
}

function findUses(facts: BodyFacts): VariableUses {
  const written = new Set<Variable>();
  const exposed = new Set<Variable>();
  const harmless = new Set<ast.Node>();
  const read = (expression: ast.Expr): void => {
    const node = unparen(expression);
    harmless.add(node.kind === 'SelectorExpr' ? node.name : node);
  };
  const write = (expression: ast.Expr | undefined): void => {
    if (!expression) return;
    const node = unparen(expression);
    const variable = variableOf(facts, node);
    if (variable) return void written.add(variable);
    if (node.kind === 'SelectorExpr') {
      const found = facts.selectorOf(node)?.lookup;
      if (found?.kind !== 'found' || !found.indirect) write(node.operand);
    } else if (node.kind === 'IndexExpr') {
      const { kind } = coreType(facts.typeOf(node.operand));
      const container = variableOf(facts, node.operand);
      if (kind !== 'slice' && kind !== 'map' && kind !== 'pointer') write(node.operand);
      else if (container) exposed.add(container);
    }
  };

  walk(facts.node, (node) => {
    switch (node.kind) {
      case 'Assignment':
        return node.targets.forEach(write);
      case 'ShortVarDecl':
        return node.names
          .filter((name) => facts.entityOf(name)?.identifier !== name)
          .forEach(write);
      case 'IncDecStmt':
        return write(node.operand);
      case 'RangeStmt':
        read(node.operand);
        return node.declares ? undefined : [node.key, node.value].forEach(write);
      case 'UnaryExpr':
        return node.operator === '&' ? write(node.operand) : undefined;
      case 'SliceExpr':
        return coreType(facts.typeOf(node.operand)).kind === 'array'
          ? write(node.operand)
          : undefined;
      case 'IndexExpr':
        return read(node.operand);
      case 'CallExpr': {
        const isLength = node.callee.kind === 'Identifier' && node.callee.name === 'len';
        return isLength ? node.args.forEach(read) : undefined;
      }
      case 'SelectorExpr': {
        const found = facts.selectorOf(node)?.lookup;
        const takesAddress = found && (found.kind !== 'found' || needsAddress(found));
        return takesAddress ? write(node.operand) : undefined;
      }
      case 'Identifier': {
        const entity = facts.entityOf(node);
        if (entity?.kind !== 'variable' || entity.role !== 'package') return;
        if (entity.identifier !== node && !harmless.has(node)) exposed.add(entity);
      }
    }
  });
  return { written, exposed };
}

const freeByLiteral = new WeakMap<ast.Node, { facts: BodyFacts; free: Variable[] }>();

/** The local variables that a function literal or a loop's body uses and does not declare. */
export function freeVariables(facts: BodyFacts, root: ast.Node): readonly Variable[] {
  const known = freeByLiteral.get(root);
  if (known?.facts === facts) return known.free;
  const free = new Set<Variable>();
  walk(root, (node) => {
    const entity = node.kind === 'Identifier' ? facts.entityOf(node) : undefined;
    if (entity?.kind !== 'variable' || entity.role === 'package') return;
    const declaredAt = entity.identifier?.start ?? -1;
    if (declaredAt < root.start || declaredAt >= root.end) free.add(entity);
  });
  freeByLiteral.set(root, { facts, free: [...free] });
  return [...free];
}
