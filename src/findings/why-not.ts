/** Why a type does or does not satisfy an interface, method by method, and what would fix it. */
import {
  bindingsString,
  fullName,
  isInterface,
  positionOf,
  satisfaction,
  typeId,
  typeSet,
  typeString,
  withoutPointer,
} from '../types/index.ts';
import type { Requirement, Satisfaction, Selection, Type } from '../types/index.ts';
import type { SourcePackage, Workspace } from '../workspace/model.ts';
import { explainRequirement } from './requirement-words.ts';
import { markedSignature } from './signature-difference.ts';
import type { Provider, RowStatus, Verdict, WhyNotRow, WhyNotTable } from './why-not-table.ts';
import { code, fieldNames, homeOf, listed, typeCode } from './words.ts';

export function whyNot(workspace: Workspace, type: Type, iface: Type): WhyNotTable {
  const from = homeOf(type);
  const result = satisfaction(type, iface);
  const verdict = verdictOf(result);
  const rows = result.requirements.map((each) => rowOf(workspace, type, iface, each));
  return {
    type: type.kind === 'pointer' ? `*${typeId(type.element)}` : typeId(type),
    interface: typeId(iface),
    verdict,
    summary: summaryOf(verdict, rows, type, typeCode(iface, from)),
    rows,
    remarks: remarksOn(result, type, iface, from),
  };
}

export function statusOf({ status }: Requirement): RowStatus {
  if (status === 'other-package') return 'unexported';
  return status === 'other-case' ? 'wrong-case' : status;
}

export function providerOf(workspace: Workspace, { member, path }: Selection): Provider {
  return {
    name: member.name,
    func: member.kind === 'function' ? fullName(member) : null,
    path: fieldNames(path),
    pos: positionOf(workspace, member) ?? null,
  };
}

/** The members that meet a requirement, or come close to it. */
export function selectionsOf(requirement: Requirement): readonly Selection[] {
  if (requirement.status === 'ambiguous') return requirement.rivals;
  return requirement.status !== 'missing' && requirement.selection ? [requirement.selection] : [];
}

function verdictOf({ verdict }: Satisfaction): Verdict {
  return verdict === 'may' ? 'maybe' : verdict;
}

function rowOf(workspace: Workspace, type: Type, iface: Type, requirement: Requirement): WhyNotRow {
  const from = homeOf(type);
  const { method, status } = requirement;
  const selections = selectionsOf(requirement);
  const member = status === 'ambiguous' ? undefined : selections[0]?.member;
  const have = member?.kind === 'function' ? member : undefined;
  // A generic type can meet a method with a signature that only looks different.
  const isCompared = status !== 'met' && status !== 'pointer-receiver';
  return {
    name: method.name,
    status: statusOf(requirement),
    want: markedSignature(method, isCompared ? have : undefined, from),
    have: have ? markedSignature(have, isCompared ? method : undefined, from) : [],
    providers: selections.map((selection) => providerOf(workspace, selection)),
    ...explainRequirement(requirement, type, iface, from),
  };
}

function summaryOf(verdict: Verdict, rows: WhyNotRow[], type: Type, iface: string): string {
  const name = typeString(type, homeOf(type));
  if (verdict === 'yes') return `${code(name)} satisfies ${iface}.`;
  if (verdict === 'pointer-only') {
    return `${code(`*${name}`)} satisfies ${iface}, but ${code(name)} does not.`;
  }
  if (verdict === 'maybe') return `${code(name)} may satisfy ${iface}: a type is not known.`;
  const unmet = rows.filter(
    ({ status }) => !['met', 'pointer-receiver', 'unknown'].includes(status),
  );
  const because =
    unmet.length > 0 ? `, because of ${listed(unmet.map((row) => code(row.name)))}` : '';
  return `${code(name)} does not satisfy ${iface}${because}.`;
}

function remarksOn(
  { verdict, bindings, obstacle }: Satisfaction,
  type: Type,
  iface: Type,
  from: SourcePackage | undefined,
): string[] {
  const remarks: string[] = [];
  const { terms, unknowns } = typeSet(iface);
  const name = typeCode(type, from);
  if (bindings.length > 0 && verdict !== 'no') {
    remarks.push(`This holds only where ${code(bindingsString(bindings, from))}.`);
  }
  if (obstacle === 'not-in-type-set') {
    const allowed = (terms ?? []).map((term) =>
      code(`${term.tilde ? '~' : ''}${typeString(term.type, from)}`),
    );
    const admitted = allowed.length > 0 ? `only ${listed(allowed)}` : 'no type at all';
    remarks.push(`${name} is not in the constraint’s type set, which admits ${admitted}.`);
  }
  if (obstacle === 'not-comparable') {
    remarks.push(`The constraint requires \`comparable\`, and ${name} is not strictly comparable.`);
  }
  if (obstacle === 'constraint') {
    remarks.push('The type arguments that would make the methods match break their constraints.');
  }
  if (type.kind === 'pointer' && isInterface(withoutPointer(type))) {
    remarks.push('A pointer to an interface has no methods. Use the interface itself.');
  }
  for (const unknown of unknowns) {
    remarks.push(`The embedded ${code(unknown.name)} may require more. ${unknown.reason}`);
  }
  return remarks;
}
