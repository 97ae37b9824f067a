import * as v from 'valibot';
import { explainMember, explainType } from '../../findings/explain.ts';
import type { MemberExplanation, TypeExplanation } from '../../findings/explain.ts';
import { nearMisses } from '../../findings/near-misses.ts';
import type { WhyNotTable } from '../../findings/why-not-table.ts';
import { whyNot } from '../../findings/why-not.ts';
import { isExported } from '../../syntax/literals.ts';
import { isInterface, members, pointerTo, typeId } from '../../types/index.ts';
import type { Named } from '../../types/index.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { query } from '../query.ts';

/** A name can be both a member and an interface: the field of an embedded interface is. */
export interface Explanation {
  type?: TypeExplanation;
  member?: MemberExplanation;
  satisfaction?: WhyNotTable;
}

const MAX_MEMBERS_LISTED = 20;

export const explainQueries = {
  whyNot: query(v.object({ type: v.string(), interface: v.string() }), (analysis, params) =>
    tableOf(analysis, params.type, findInterface(analysis, params.interface)),
  ),
  nearMisses: query(v.object({ type: v.string() }), (analysis, params) => {
    const type = analysis.findType(params.type);
    const of = isInterface(type) ? { interface: typeId(type) } : { type: typeId(type) };
    return { isInterface: isInterface(type), misses: nearMisses(analysis.checker, of) };
  }),
  explain: query(
    v.object({ type: v.string(), name: v.optional(v.string()) }),
    (analysis, { type, name }) => explain(analysis, type, name),
  ),
};

function explain(analysis: Analysis, typeName: string, name: string | undefined): Explanation {
  const type = analysis.findType(typeName.replace(/^\*/, ''));
  if (name === undefined) return { type: explainType(analysis.checker, type) };
  const member = /[./]/.test(name) ? undefined : explainMember(analysis.workspace, type, name);
  try {
    const satisfaction = tableOf(analysis, typeName, findInterface(analysis, name));
    return member?.result === 'unknown' ? { satisfaction } : { satisfaction, member };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    if (member) return { member };
    throw new UserError(
      `${type.name} has no field or method ${name}${memberList(type)}. ${error.message}`,
    );
  }
}

function memberList(type: Named): string {
  const visible = members(type).filter(
    ({ member }) => isExported(member.name) || member.package === type.entity.package,
  );
  const names = [...new Set(visible.map(({ member }) => member.name))];
  const more = names.length > MAX_MEMBERS_LISTED ? ', …' : '';
  return names.length > 0
    ? ` (it has ${names.slice(0, MAX_MEMBERS_LISTED).join(', ')}${more})`
    : '';
}

function findInterface(analysis: Analysis, name: string): Named {
  const type = analysis.findType(name);
  if (!isInterface(type)) throw new UserError(`${typeId(type)} is not an interface.`);
  return type;
}

/** With a star before its name, the table is about the pointer. */
function tableOf(analysis: Analysis, typeName: string, iface: Named): WhyNotTable {
  const type = analysis.findType(typeName.replace(/^\*/, ''));
  return whyNot(analysis.workspace, typeName.startsWith('*') ? pointerTo(type) : type, iface);
}
