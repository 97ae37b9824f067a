import type { MemberRow } from '../../src/api/browse/type-details.ts';

/** One or two plain sentences on what `x.name` means for this member of `type`. */
export function explainMember(member: MemberRow, type: { name: string; kind: string }): string {
  const { name, owner, selector, kind, hiddenBy } = member;
  const written = `${selector.slice(0, selector.indexOf('.'))}.${name}`;
  const pointer = member.pointerOnly
    ? ` It has a pointer receiver, so it is in the method set of *${type.name} and not of ${type.name}.`
    : '';
  switch (member.status) {
    case 'own':
      return `${type.name} declares this ${kind} itself.${pointer}`;
    case 'promoted':
      if (type.kind === 'interface') return `${type.name} requires it by embedding ${owner.name}.`;
      if (kind === 'field') return `${written} means ${selector}.`;
      return owner.kind === 'interface'
        ? `${written} means ${selector}: it calls whatever value is stored in ${member.path.at(-1)}, and panics if that is nil.`
        : `${written} means ${selector}. The receiver is the ${owner.name}, which knows nothing of the ${type.name} round it.${pointer}`;
    case 'shadowed':
      return hiddenBy.length > 1
        ? `${hiddenBy.join(' and ')} are shallower, and hide it. Write ${selector} to reach this one.`
        : `${hiddenBy.join('')} is shallower, and hides it. Write ${selector} to reach this one.`;
    case 'ambiguous':
      return `It ties with ${hiddenBy.join(' and ')} at the same depth, so ${written} does not compile. Write ${selector} to choose this one.`;
  }
}
