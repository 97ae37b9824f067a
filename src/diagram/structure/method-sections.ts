/** The inside of a type's card in the Interfaces view. */
import { methodSet, satisfaction, typeId } from '../../types/index.ts';
import type { Checker, Named, Selection } from '../../types/index.ts';
import type { Row, Section } from './card.ts';
import { packageOf, shortName, type CardContext } from './lens.ts';
import { fitSections, isVisibleFrom, memberRow, ready, unknownRows, variableFor } from './rows.ts';
import { isMet, statusLabel } from './satisfaction-links.ts';

/** The methods that meet the drawn interfaces' requirements, those that fail to, and the rest. */
export function methodSections(
  checker: Checker,
  type: Named,
  { links, isFocus, budget }: CardContext,
): Section[] {
  const meets = new Map<string, string[]>();
  const failures = new Map<string, Row>();
  for (const { to } of links) {
    for (const requirement of satisfaction(type, to.type).requirements) {
      const { name } = requirement.method;
      if (isMet(requirement)) {
        meets.set(name, [...(meets.get(name) ?? []), shortName(to.type)]);
      } else if (requirement.status !== 'unknown') {
        const text = statusLabel(requirement);
        const description = `${variableFor(type)}.${name} for ${shortName(to.type)}: ${text}`;
        const ref = { kind: 'satisfaction', type: typeId(type), interface: to.id } as const;
        const tag = { text, tone: 'danger' } as const;
        failures.set(`${name} ${text}`, {
          mark: 'unmet',
          path: '',
          name,
          suffixes: [''],
          tag,
          ref,
          summary: `${name} — ${text}`,
          description,
        });
      }
    }
  }
  const { methods, blockers } = methodSet(type);
  const rowOf = (entry: Selection) => (): Row => {
    const met = meets.get(entry.member.name);
    const remark = met ? `Required by ${met.join(', ')}.` : '';
    return memberRow(checker, type, entry, entry.path.length > 0 ? 'promoted' : 'method', remark);
  };
  const used = methods.filter(({ member }) => meets.has(member.name));
  const wantsRest = isFocus || links.length === 0 || budget === Infinity;
  const rest = methods.filter(
    ({ member }) => wantsRest && !meets.has(member.name) && isVisibleFrom(packageOf(type), member),
  );
  return fitSections(
    [
      { rows: used.map(rowOf) },
      { rows: [...failures.values()].map((row) => () => row) },
      {
        heading: used.length + failures.size > 0 ? 'Other methods' : undefined,
        rows: rest.map(rowOf),
      },
      ready(unknownRows(type, blockers)),
    ],
    budget,
  );
}
