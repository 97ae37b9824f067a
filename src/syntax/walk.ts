import type { Expr, Node } from './ast.ts';

type Visit = (node: Node) => void;

/** Visits `node` and all below it in source order. Returning false skips a node's children. */
export function walk(node: Node, enter: (node: Node) => boolean | void): void {
  const visit = (child: Node): void => {
    if (enter(child) !== false) forEachChild(child, visit);
  };
  visit(node);
}

/** The nodes that contain `offset`, outermost first. Parses only the body that it lies in. */
export function nodesAt(root: Node, offset: number): Node[] {
  const enclosing: Node[] = [];
  walk(root, (node) => {
    if (offset < node.start || offset >= node.end) return false;
    enclosing.push(node);
    return true;
  });
  return enclosing;
}

export function unparen(expression: Expr): Expr {
  let inner = expression;
  while (inner.kind === 'ParenExpr') inner = inner.operand;
  return inner;
}

function each(nodes: readonly Node[], visit: Visit): void {
  for (const node of nodes) visit(node);
}

/** Visits the direct children of `node` in source order, declared names included. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'Identifier':
    case 'BasicLit':
    case 'BadExpr':
    case 'BadStmt':
      return;
    case 'SelectorExpr':
      visit(node.operand);
      return visit(node.name);
    case 'CallExpr':
      visit(node.callee);
      return each(node.args, visit);
    case 'BinaryExpr':
      visit(node.left);
      return visit(node.right);
    case 'ParenExpr':
    case 'StarExpr':
    case 'UnaryExpr':
    case 'IncDecStmt':
      return visit(node.operand);
    case 'IndexExpr':
      visit(node.operand);
      return each(node.indices, visit);
    case 'SliceExpr':
      visit(node.operand);
      if (node.low) visit(node.low);
      if (node.high) visit(node.high);
      if (node.max) visit(node.max);
      return;
    case 'TypeAssertion':
      visit(node.operand);
      return visit(node.type);
    case 'CompositeLit':
      if (node.type) visit(node.type);
      return each(node.elements, visit);
    case 'KeyedElement':
      visit(node.key);
      return visit(node.value);
    case 'FunctionLit':
      visit(node.signature);
      return visit(node.body);
    case 'ArrayType':
      if (node.length) visit(node.length);
      return visit(node.element);
    case 'SliceType':
    case 'ChannelType':
      return visit(node.element);
    case 'MapType':
      visit(node.key);
      return visit(node.element);
    case 'StructType':
      return each(node.fields, visit);
    case 'InterfaceType':
      return each(node.elements, visit);
    case 'FunctionType':
      each(node.parameters, visit);
      return each(node.results, visit);
    case 'Block':
      return each(node.statements, visit);
    case 'ExpressionStmt':
      return visit(node.expression);
    case 'SendStmt':
      visit(node.channel);
      return visit(node.value);
    case 'Assignment':
      each(node.targets, visit);
      return each(node.values, visit);
    case 'ShortVarDecl':
      each(node.names, visit);
      return each(node.values, visit);
    case 'LabeledStmt':
      visit(node.label);
      if (node.statement) visit(node.statement);
      return;
    case 'GoStmt':
    case 'DeferStmt':
      return visit(node.call);
    case 'ReturnStmt':
      return each(node.results, visit);
    case 'BranchStmt':
      if (node.label) visit(node.label);
      return;
    case 'IfStmt':
      each(node.branches, visit);
      if (node.otherwise) visit(node.otherwise);
      return;
    case 'IfBranch':
      if (node.init) visit(node.init);
      visit(node.condition);
      return visit(node.body);
    case 'SwitchStmt':
      if (node.init) visit(node.init);
      if (node.tag) visit(node.tag);
      return each(node.clauses, visit);
    case 'TypeSwitchStmt':
      if (node.init) visit(node.init);
      if (node.binding) visit(node.binding);
      visit(node.operand);
      return each(node.clauses, visit);
    case 'CaseClause':
      each(node.cases, visit);
      return each(node.statements, visit);
    case 'SelectStmt':
      return each(node.clauses, visit);
    case 'CommClause':
      if (node.communication) visit(node.communication);
      return each(node.statements, visit);
    case 'ForStmt':
      if (node.init) visit(node.init);
      if (node.condition) visit(node.condition);
      if (node.post) visit(node.post);
      return visit(node.body);
    case 'RangeStmt':
      if (node.key) visit(node.key);
      if (node.value) visit(node.value);
      visit(node.operand);
      return visit(node.body);
    case 'SyntaxTree':
      if (node.packageName) visit(node.packageName);
      each(node.imports, visit);
      return each(node.declarations, visit);
    case 'ImportSpec':
      if (node.name) visit(node.name);
      return;
    case 'ConstDecl':
    case 'VarDecl':
    case 'TypeDecl':
      return each(node.specs, visit);
    case 'ValueSpec':
      each(node.names, visit);
      if (node.type) visit(node.type);
      return each(node.values, visit);
    case 'TypeSpec':
      visit(node.name);
      each(node.typeParameters, visit);
      return visit(node.type);
    case 'FunctionDecl':
      if (node.receiver) visit(node.receiver);
      visit(node.name);
      each(node.typeParameters, visit);
      visit(node.signature);
      if (node.body) visit(node.body);
      return;
    case 'TypeParameterDecl':
      each(node.names, visit);
      return visit(node.constraint);
    case 'ParameterDecl':
      each(node.names, visit);
      return visit(node.type);
    case 'FieldDecl':
      each(node.names, visit);
      visit(node.type);
      if (node.tag) visit(node.tag);
      return;
    case 'MethodElem':
      visit(node.name);
      return visit(node.signature);
    default:
      return node satisfies never;
  }
}
