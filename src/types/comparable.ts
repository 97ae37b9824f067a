import { underlying } from './basics.ts';
import { TypeBudget } from './limits.ts';
import type { Answer, Type } from './model.ts';
import { typeSet } from './type-set.ts';

/** "No" if any is, else "may" if any is. */
export function allOf<T>(items: readonly T[], ask: (item: T) => Answer): Answer {
  let result: Answer = 'yes';
  for (const item of items) {
    const answer = ask(item);
    if (answer === 'no') return 'no';
    if (answer === 'may') result = 'may';
  }
  return result;
}

export interface ComparableOptions {
  /** Interfaces do not count, because comparing them may panic. */
  readonly strictly: boolean;
  /** Type parameters for which any type argument may be chosen. */
  readonly isOpen: (type: Type) => boolean;
}

export function comparable(root: Type, { strictly, isOpen }: ComparableOptions): Answer {
  const budget = new TypeBudget();
  const visited = new Set<Type>();

  function visit(type: Type): Answer {
    if (visited.has(type)) return 'yes';
    visited.add(type);
    if (!budget.enter()) return 'may';
    const answer = visitMeaning(underlying(type));
    budget.leave();
    return answer;
  }

  function visitTypeSet(type: Type): Answer {
    const { terms, requiresComparable, unknowns } = typeSet(type);
    if (requiresComparable) return 'yes';
    if (terms && isOpen(type)) {
      return terms.some((term) => visit(term.type) !== 'no') ? 'yes' : 'no';
    }
    if (terms) return allOf(terms, (term) => visit(term.type));
    if (isOpen(type)) return 'yes';
    return unknowns.length > 0 ? 'may' : 'no';
  }

  function visitMeaning(type: Type): Answer {
    switch (type.kind) {
      case 'basic':
      case 'pointer':
      case 'channel':
        return 'yes';
      case 'array':
        return visit(type.element);
      case 'struct':
        return allOf(type.fields, (field) => visit(field.type));
      case 'interface':
        return strictly ? visitTypeSet(type) : 'yes';
      case 'type-parameter':
        return visitTypeSet(type);
      case 'unknown':
        return 'may';
      default:
        return 'no';
    }
  }

  return visit(root);
}
