/** A type, or one member of it, described as plain data. */
import { isExported } from '../syntax/literals.ts';
import {
  bindingsString,
  embeddings,
  isInterface,
  lookup,
  lookupLevels,
  members,
  methodSet,
  needsAddress,
  positionOf,
  signatureString,
  typeId,
  typeString,
} from '../types/index.ts';
import type {
  Checker,
  Implementation,
  ListedMember,
  Lookup,
  Named,
  Selection,
} from '../types/index.ts';
import type { Workspace } from '../workspace/model.ts';
import { nearMisses } from './near-misses.ts';
import { rivalList } from './requirement-words.ts';
import { uninheritedMethod } from './uninherited.ts';
import type { NearMiss, Provider } from './why-not-table.ts';
import { providerOf } from './why-not.ts';
import { code, fieldNames, funcCode, listed, spelledOut, typeCode } from './words.ts';

export interface MemberRow extends Provider {
  kind: 'field' | 'method';
  status: ListedMember['status'];
  /** A method's signature, or a field's type. */
  signature: string;
  /** `*T` has the method and `T` does not. */
  pointerOnly: boolean;
}

export interface ImplementationRow {
  type: string;
  interface: string;
  verdict: 'yes' | 'pointer-only' | 'maybe';
  /** The type arguments for which it holds, or null for any. */
  where: string | null;
}

export interface TypeExplanation {
  id: string;
  /** The kind of the underlying type. */
  kind: string;
  pos: string | null;
  embeds: { type: string; pointer: boolean }[];
  members: MemberRow[];
  /** Embedded types that are not known, and may bring more members. */
  unknown: { type: string; reason: string }[];
  /** The interfaces that a type satisfies, or the types that satisfy an interface. */
  implements: ImplementationRow[];
  nearMisses: NearMiss[];
}

export interface MemberExplanation {
  type: string;
  name: string;
  result: Lookup['kind'];
  summary: string;
  /** What the selector means; absent unless it is found. */
  selected: MemberRow | null;
  levels: { depth: number; searched: string[]; matches: MemberRow[] }[];
}

export function explainType(checker: Checker, type: Named): TypeExplanation {
  const { workspace } = checker;
  const id = typeId(type);
  const options = { includeMay: true };
  const pairs = isInterface(type)
    ? checker.implementers(type, options)
    : checker.interfacesOf(type, options);
  return {
    id,
    kind: type.underlying.kind,
    pos: positionOf(workspace, type.entity) ?? null,
    embeds: embeddings(type).map((each) => ({ type: typeId(each.type), pointer: each.pointer })),
    members: members(type)
      .filter(({ member }) => isExported(member.name) || member.package === type.entity.package)
      .map((each) => memberRow(workspace, type, each, each.status)),
    unknown: methodSet(type).blockers.map(({ type: { name, reason } }) => ({ type: name, reason })),
    implements: pairs.map(implementationRow),
    nearMisses: nearMisses(checker, isInterface(type) ? { interface: id } : { type: id }),
  };
}

/** Absent where neither the type nor any that it embeds or is defined from has the name. */
export function explainMember(
  workspace: Workspace,
  type: Named,
  name: string,
): MemberExplanation | undefined {
  const holder = members(type).find(({ member }) => member.name === name)?.member;
  const from = holder?.package ?? type.entity.package;
  const result = lookup(type, name, from);
  const levels = lookupLevels(type, name, from);
  const deciding = levels.find(({ matches }) => matches.length > 0);
  const hidden = levels.flatMap((level) => (level === deciding ? [] : level.matches));
  const summary = summaryOf(type, name, result, hidden);
  if (summary === undefined) return undefined;
  const found = deciding?.depth === 0 ? 'own' : 'promoted';
  const status = result.kind === 'ambiguous' ? 'ambiguous' : found;
  return {
    type: typeId(type),
    name,
    result: result.kind,
    summary,
    selected: result.kind === 'found' ? memberRow(workspace, type, result, found) : null,
    levels: levels.map((level) => ({
      depth: level.depth,
      searched: level.searched.map((each) => typeString(each.type, type.entity.package)),
      matches: level.matches.map((each) =>
        memberRow(workspace, type, each, level === deciding ? status : 'shadowed'),
      ),
    })),
  };
}

function memberRow(
  workspace: Workspace,
  type: Named,
  selection: Selection,
  status: MemberRow['status'],
): MemberRow {
  const { member } = selection;
  const from = type.entity.package;
  return {
    ...providerOf(workspace, selection),
    kind: member.kind === 'field' ? 'field' : 'method',
    status,
    signature:
      member.kind === 'field'
        ? typeString(member.type, from)
        : signatureString(member.signature, from),
    pointerOnly: needsAddress(selection),
  };
}

function implementationRow({
  type,
  interface: iface,
  verdict,
  bindings,
}: Implementation): ImplementationRow {
  return {
    type: typeId(type),
    interface: typeId(iface),
    verdict: verdict === 'may' ? 'maybe' : verdict,
    where: bindings.length > 0 ? bindingsString(bindings, type.entity.package) : null,
  };
}

function summaryOf(
  type: Named,
  name: string,
  result: Lookup,
  hidden: readonly Selection[],
): string | undefined {
  const from = type.entity.package;
  const selector = code(`x.${name}`);
  switch (result.kind) {
    case 'found':
      return [meaningOf(type, result), hidden.length > 0 ? `It shadows ${rivalList(hidden)}.` : []]
        .flat()
        .join(' ');
    case 'ambiguous':
      return `${selector} does not compile: ${rivalList(result.rivals)} tie at the same depth. Write the path out, or declare ${code(name)} on ${code(type.name)}.`;
    case 'unknown': {
      const blockers = listed(result.blockers.map((each) => code(each.type.name)));
      const likely = result.candidate
        ? `means ${code(`x.${spelledOut(result.candidate)}`)}, unless it comes`
        : 'may come';
      return `${selector} ${likely} from the embedded ${blockers}. ${result.blockers[0]?.type.reason ?? ''}`.trim();
    }
    case 'missing': {
      const lost = uninheritedMethod(type, name, from);
      return (
        lost &&
        `${selector} does not compile: ${typeCode(lost.heir, from)} is defined from ${typeCode(lost.source, from)}, and gets none of its methods.`
      );
    }
  }
}

function meaningOf(type: Named, selection: Selection): string {
  const { member, path } = selection;
  const from = type.entity.package;
  const selector = code(`x.${member.name}`);
  const kind = member.kind === 'field' ? 'field' : 'method';
  const sentences = [
    path.length === 0
      ? `${selector} is a ${kind} of ${code(type.name)} itself.`
      : `${selector} is a promoted ${kind}, and means ${code(`x.${spelledOut(selection)}`)}.`,
  ];
  if (member.kind === 'field') return sentences[0]!;
  if (path.length > 0) {
    const part = code(['x', ...fieldNames(path)].join('.'));
    sentences.push(
      member.isAbstract
        ? `It runs the method of whatever ${part} holds, and panics if that is nil.`
        : `${funcCode(member, from)} gets only ${part} as its receiver, and cannot reach the ${code(type.name)} around it.`,
    );
  }
  if (needsAddress(selection)) {
    sentences.push(
      `It has a pointer receiver, so it is in the method set of ${code(`*${type.name}`)} only.`,
    );
  } else if (!member.isAbstract && !member.hasPointerReceiver) {
    sentences.push('It has a value receiver, so it works on a copy.');
  }
  return sentences.join(' ');
}
