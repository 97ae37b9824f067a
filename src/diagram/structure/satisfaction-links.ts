/** The edges of the Interfaces view, and the words that go with them. */
import { statusLabels, type RowStatus } from '../../findings/why-not-table.ts';
import { bindingsString, fullName, satisfaction, typeString } from '../../types/index.ts';
import type { Named, Requirement, TypeBinding, Verdict } from '../../types/index.ts';
import { edgeLabel, packageOf, shortName, subjectOf, type Link } from './lens.ts';
import { selectorOf } from './rows.ts';

const MAX_LINES = 14;

const VERDICT_LABELS: Record<Verdict, string> = {
  yes: '',
  'pointer-only': 'only *T',
  may: 'may',
  no: 'no',
};

export function satisfactionLink(
  type: Named,
  iface: Named,
  {
    verdict,
    bindings = [],
    label,
  }: { verdict: Verdict; bindings?: readonly TypeBinding[]; label?: string },
): Link {
  const [from, to] = [subjectOf(type), subjectOf(iface)];
  const condition = bindingsString(bindings, packageOf(type));
  const text =
    label ?? [VERDICT_LABELS[verdict], condition && `if ${condition}`].filter(Boolean).join(', ');
  return {
    id: `${from.id} satisfies ${to.id}`,
    kind: verdict,
    from,
    to,
    ...(text && { label: edgeLabel(text) }),
    detail: label ?? (condition && `if ${condition}`),
    explain() {
      const [name, wanted] = [shortName(type), shortName(iface)];
      const headline = {
        yes: `${name} and *${name} satisfy ${wanted}`,
        'pointer-only': `Only *${name} satisfies ${wanted}`,
        may: `${name} may satisfy ${wanted}: an unknown type is in the way`,
        no: `${name} does not satisfy ${wanted}`,
      }[verdict];
      const { requirements } = satisfaction(type, iface);
      const lines = requirements
        .toSorted((a, b) => Number(isMet(a)) - Number(isMet(b)))
        .slice(0, MAX_LINES)
        .map((requirement) => requirementLine(type, requirement));
      const rest =
        requirements.length > MAX_LINES ? [`and ${requirements.length - MAX_LINES} more`] : [];
      return {
        ref: { kind: 'satisfaction', type: from.id, interface: to.id },
        description: [`${headline}${condition && `, if ${condition}`}.`, ...lines, ...rest].join(
          '\n',
        ),
      };
    },
  };
}

export function impliesLink(larger: Named, smaller: Named, isMutual: boolean): Link {
  const [from, to] = [subjectOf(larger), subjectOf(smaller)];
  const [name, implied] = [shortName(larger), shortName(smaller)];
  const description = isMutual
    ? `${name} and ${implied} require the same methods.`
    : `${name} implies ${implied} without embedding it.\nWhatever satisfies ${name} satisfies ${implied} too.`;
  return {
    id: `${from.id} implies ${to.id}`,
    kind: 'implies',
    from,
    to,
    ...(isMutual && { label: 'same methods', detail: 'same methods' }),
    explain: () => ({
      ref: { kind: 'satisfaction', type: from.id, interface: to.id },
      description,
    }),
  };
}

export function isMet({ status }: Requirement): boolean {
  return status === 'met' || status === 'pointer-receiver';
}

export function statusLabel({ status }: Requirement): string {
  const renamed: RowStatus =
    status === 'other-package' ? 'unexported' : status === 'other-case' ? 'wrong-case' : status;
  return statusLabels[renamed];
}

/** `Close: d.Base.Close, from (*Base).Close` */
function requirementLine(type: Named, requirement: Requirement): string {
  const { name } = requirement.method;
  if (requirement.status !== 'met' && requirement.status !== 'pointer-receiver') {
    return `${name}: ${statusLabel(requirement)}`;
  }
  const { selection } = requirement;
  const { owner, hasPointerReceiver } = selection.member;
  const receiver = owner && typeString(owner, packageOf(type));
  const method = receiver
    ? `${hasPointerReceiver ? `(*${receiver})` : receiver}.${name}`
    : fullName(selection.member);
  const origin =
    selection.path.length > 0 ? `promoted as ${selectorOf(type, selection)}` : 'its own';
  return `${name}: ${method}, ${origin}${requirement.status === 'pointer-receiver' ? ', only on *T' : ''}`;
}
