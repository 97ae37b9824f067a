import type { MemberRow } from '../../src/api/browse/type-details.ts';

const code = (text: string): string => `\`${text}\``;

/** One or two plain sentences on what `x.name` means for this member of `type`, with code in backticks. */
export function explainMember(member: MemberRow, type: { name: string; kind: string }): string {
  const { kind, path, hiddenBy } = member;
  const outer = code(type.name);
  const owner = code(member.owner.name);
  const full = code(member.selector);
  const short = code(`${member.selector.slice(0, member.selector.indexOf('.'))}.${member.name}`);
  const rivals = hiddenBy.map(code).join(' and ');
  const pointer = member.pointerOnly
    ? ` Its receiver is a pointer, so only ${code(`*${type.name}`)} has it in its method set.`
    : '';
  switch (member.status) {
    case 'own':
      return `${outer} declares this ${kind} itself.${pointer}`;
    case 'promoted':
      if (type.kind === 'interface') return `${outer} requires it by embedding ${owner}.`;
      if (kind === 'field') return `${short} means ${full}.`;
      return member.owner.kind === 'interface'
        ? `${short} means ${full}: it calls whatever is stored in ${code(path.join('.'))}, and panics if that is nil.`
        : `${short} means ${full}. It runs on the ${owner}, which knows nothing of the ${outer} round it.${pointer}`;
    case 'shadowed':
      return `It is hidden by the shallower ${rivals}. Write ${full} to reach this one.`;
    case 'ambiguous':
      return `It ties with ${rivals} at the same depth, so ${short} does not compile. Write ${full} to choose this one.`;
  }
}
