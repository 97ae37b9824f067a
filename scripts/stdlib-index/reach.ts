/** Which declarations of the standard library can matter to a program that imports it. */
import type {
  Expr,
  FunctionDecl,
  ImportSpec,
  Node,
  TypeSpec,
  ValueSpec,
} from '../../src/syntax/ast.ts';
import { isExported } from '../../src/syntax/literals.ts';
import { unparen, walk } from '../../src/syntax/walk.ts';
import type { SourceFile, SourcePackage, Workspace } from '../../src/workspace/model.ts';
import { omittedParts } from './stub.ts';

/** What is kept or dropped as one: a function, a type, a variable spec or a whole group of constants. */
interface Unit {
  readonly node: Node;
  readonly file: SourceFile;
  readonly owner: SourcePackage;
}

/** A type's name also leads to its methods, exported or not: they decide what it satisfies. */
type Scope = Map<string, Unit[]>;

function receiverName(type: Expr): string {
  const inner = unparen(type);
  if (inner.kind === 'StarExpr' || inner.kind === 'IndexExpr') return receiverName(inner.operand);
  return inner.kind === 'Identifier' ? inner.name : '';
}

function namesOf(node: FunctionDecl | TypeSpec | ValueSpec): string[] {
  if (node.kind === 'ValueSpec') return node.names.map(({ name }) => name);
  const isMethod = node.kind === 'FunctionDecl' && node.receiver;
  return [isMethod ? receiverName(node.receiver.type) : node.name.name];
}

function scopeOf(owner: SourcePackage): Scope {
  const scope: Scope = new Map();
  for (const file of owner.files) {
    const declare = (node: Node, names: readonly string[]): void => {
      for (const name of names)
        scope.set(name, [...(scope.get(name) ?? []), { node, file, owner }]);
    };
    for (const declaration of file.tree.declarations) {
      if (declaration.kind === 'FunctionDecl') declare(declaration, namesOf(declaration));
      else if (declaration.kind === 'ConstDecl')
        declare(declaration, declaration.specs.flatMap(namesOf));
      else for (const spec of declaration.specs) declare(spec, namesOf(spec));
    }
  }
  scope.delete('_');
  return scope;
}

/** The units and imports, by file, that the exported names of public packages lead to. */
export function reachableDeclarations(workspace: Workspace): Map<SourceFile, Set<Node>> {
  const kept = new Map<SourceFile, Set<Node>>();
  const scopes = new Map<SourcePackage, Scope>();
  const queue: Unit[] = [];

  const keep = (file: SourceFile, node: Node): boolean => {
    const nodes = kept.get(file) ?? new Set();
    kept.set(file, nodes);
    return nodes.size < nodes.add(node).size;
  };
  const scope = (owner: SourcePackage): Scope => {
    if (!scopes.has(owner)) scopes.set(owner, scopeOf(owner));
    return scopes.get(owner)!;
  };
  const reach = (owner: SourcePackage, name: string): boolean => {
    const units = scope(owner).get(name) ?? [];
    queue.push(...units.filter(({ file, node }) => keep(file, node)));
    return units.length > 0;
  };
  const reachImported = ({ file, owner }: Unit, qualifier: string, name: string): boolean =>
    file.tree.imports.some((spec: ImportSpec) => {
      const result = workspace.resolveImport(owner, spec.path);
      if (result.kind !== 'found' || (spec.name?.name ?? result.package.name) !== qualifier)
        return false;
      const isFound = reach(result.package, name);
      if (isFound) keep(file, spec);
      return isFound;
    });

  for (const owner of workspace.packages) {
    if (owner.name === 'main' || owner.importPath.split('/').includes('internal')) continue;
    // A package that exports nothing can still be imported.
    keep(owner.files[0]!, owner.files[0]!.tree.packageName!);
    for (const name of scope(owner).keys()) if (isExported(name)) reach(owner, name);
  }
  for (const unit of queue) {
    const omitted = omittedParts(unit.node);
    const visit = (node: Node): boolean => {
      if (omitted.some(({ start, end }) => start <= node.start && node.end <= end)) return false;
      if (node.kind === 'Identifier' && !reach(unit.owner, node.name))
        reachImported(unit, '.', node.name);
      if (node.kind === 'SelectorExpr') {
        const { operand, name } = node;
        if (operand.kind !== 'Identifier' || !reachImported(unit, operand.name, name.name))
          walk(operand, visit);
        return false;
      }
      // The names of fields, parameters and methods refer to nothing.
      if (node.kind === 'FieldDecl' || node.kind === 'ParameterDecl') walk(node.type, visit);
      else if (node.kind === 'MethodElem') walk(node.signature, visit);
      else return node.kind !== 'FunctionDecl' || visitFunction(node, visit);
      return false;
    };
    walk(unit.node, visit);
  }
  return kept;
}

function visitFunction(
  { typeParameters, signature }: FunctionDecl,
  visit: (node: Node) => boolean,
): false {
  for (const part of [...typeParameters, signature]) walk(part, visit);
  return false;
}
