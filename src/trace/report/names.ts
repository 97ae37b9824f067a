import type * as ast from '../../syntax/ast.ts';
import { walk } from '../../syntax/walk.ts';
import {
  fullName,
  typeId,
  typeString,
  type Checker,
  type Func,
  type Type,
} from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { Closure } from '../memory/values.ts';

/** `*example.com/m.Derived` */
export function fullTypeName(type: Type): string {
  return type.kind === 'pointer' ? `*${fullTypeName(type.element)}` : typeId(type);
}

/** `(*Base).Step`, `Queue.Len`, `sort.Sort` */
export function functionLabel(func: Func, from: SourcePackage | undefined): string {
  const qualifier = func.package && func.package !== from ? `${func.package.name}.` : '';
  if (!func.isMethod) return qualifier + func.name;
  if (!func.owner) return func.name;
  const owner = qualifier + func.owner.name;
  return func.hasPointerReceiver ? `(*${owner}).${func.name}` : `${owner}.${func.name}`;
}

/** `a *Derived`, `an Article` */
export function aType(type: Type, from: SourcePackage | undefined): string {
  const name = typeString(type, from);
  return `${/^([aeioAEIO]|http|[FHLMNRSX](?![a-z]))/.test(name) ? 'an' : 'a'} ${name}`;
}

export function closureNames(
  checker: Checker,
  { facts, node }: Closure,
  from: SourcePackage | undefined,
): { func: string; label: string } {
  if (facts.func) {
    const suffix = ordinals([facts.node], node);
    return { func: fullName(facts.func) + suffix, label: functionLabel(facts.func, from) + suffix };
  }
  // The literals in a package's variable declarations belong to its initialiser.
  const specs = checker.bodies(facts.package).filter((body) => body.node.kind === 'ValueSpec');
  const upToOwn = specs.slice(0, specs.findIndex((body) => body.node === facts.node) + 1);
  const withLiterals = upToOwn.filter(({ file, node: spec }) =>
    file.text.slice(spec.start, spec.end).includes('func'),
  );
  const name = `init${ordinals(
    withLiterals.map((body) => body.node),
    node,
  )}`;
  const qualifier = facts.package === from ? '' : `${facts.package.name}.`;
  return { func: `${facts.package.importPath}.${name}`, label: qualifier + name };
}

/** `$2$1` for the first literal within the second. The last root holds it. */
function ordinals(roots: readonly ast.Node[], literal: ast.FunctionLit): string {
  const literals: ast.FunctionLit[] = [];
  for (const root of roots) {
    walk(root, (node) => {
      if (node.kind === 'FunctionLit') literals.push(node);
      return node.kind !== 'FunctionLit';
    });
  }
  const index = literals.findLastIndex(
    ({ start, end }) => start <= literal.start && literal.end <= end,
  );
  const outer = literals[index];
  return `$${index + 1}${outer && outer !== literal ? ordinals([outer.body], literal) : ''}`;
}

export function declarationPosition(
  { workspace }: Checker,
  { file, identifier }: Func,
): string | null {
  return file && identifier ? workspace.position(file, identifier.start) : null;
}
