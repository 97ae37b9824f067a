import { TypeBudget } from './limits.ts';
import type { Type } from './model.ts';

/**
 * Whether `test` holds for the type or for any type written in it. Names are not followed, and
 * neither is a part for which the test says `skip`.
 */
export function someTypePart(root: Type, test: (part: Type) => boolean | 'skip'): boolean {
  const budget = new TypeBudget();

  function visit(type: Type): boolean {
    const outcome = test(type);
    if (outcome) return outcome !== 'skip';
    if (!budget.enter()) return false;
    const isFound = visitParts(type);
    budget.leave();
    return isFound;
  }

  function visitHolder(holder: { readonly type: Type }): boolean {
    return visit(holder.type);
  }

  function visitParts(type: Type): boolean {
    switch (type.kind) {
      case 'named':
        return type.typeArguments.some(visit) || type.enclosingArguments.some(visit);
      case 'pointer':
      case 'slice':
      case 'array':
      case 'channel':
        return visit(type.element);
      case 'map':
        return visit(type.key) || visit(type.element);
      case 'signature':
        return type.parameters.some(visitHolder) || type.results.some(visitHolder);
      case 'struct':
        return type.fields.some(visitHolder);
      case 'interface':
        return type.methods.some((method) => visit(method.signature)) || type.embedded.some(visit);
      case 'union':
        return type.terms.some(visitHolder);
      case 'tuple':
        return type.types.some(visit);
      default:
        return false;
    }
  }

  return visit(root);
}
