/** All that the inspector says about a type. */
import { isExported } from '../../syntax/literals.ts';
import {
  bindingsString,
  embeddings,
  fullName,
  members,
  methodSet,
  needsAddress,
  signatureString,
  typeString,
} from '../../types/index.ts';
import type { Implementation, ListedMember, Named, Selection } from '../../types/index.ts';
import type { Analysis } from '../analysis.ts';
import { kindOf } from '../model.ts';
import { docOf, isInternal, linkedId, typeLink, typeRow } from './symbols.ts';
import type { TypeLink } from './symbols.ts';

export interface MemberRow {
  name: string;
  kind: 'field' | 'method';
  status: ListedMember['status'];
  path: string[];
  /** The way to it in full: `d.Base.Step1AsMethod`. */
  selector: string;
  /** A method's parameters and results, or a field's type. */
  signature: string;
  /** A method's full name. */
  func: string | undefined;
  /** The id of a field's type, where it has one. */
  fieldType: string | undefined;
  isEmbedded: boolean;
  pointerOnly: boolean;
  /** The type that declares it. */
  owner: TypeLink;
  pos: string | undefined;
  /** The selectors that hide it, or that it ties with. */
  hiddenBy: string[];
}

export interface EmbeddingRow extends TypeLink {
  pointer: boolean;
}

export interface SatisfactionRow extends TypeLink {
  pointerOnly: boolean;
  may: boolean;
  /** The type arguments for which it holds, where it does not for all. */
  when: string | undefined;
}

export interface TypeDetails {
  id: string;
  name: string;
  package: string;
  kind: string;
  /** `[K comparable, V any]`, or empty. */
  typeParams: string;
  /** What follows the name, unless that is a struct or an interface written out. */
  definition: string | undefined;
  doc: string;
  pos: string | undefined;
  members: MemberRow[];
  /** Why there may be more members than are listed; empty if there are not. */
  incomplete: string[];
  embeds: EmbeddingRow[];
  embeddedBy: EmbeddingRow[];
  satisfies: SatisfactionRow[];
  implementedBy: SatisfactionRow[];
}

export function typeDetails(analysis: Analysis, type: Named): TypeDetails {
  const { checker } = analysis;
  const from = type.entity.package;
  const { id, name, package: importPath } = typeRow(type);
  const kind = kindOf(type);
  const isWrittenOut = type.definition.kind === 'struct' || type.definition.kind === 'interface';
  const parameters = type.typeParameters.map((p) => `${p.name} ${typeString(p.constraint, from)}`);
  const satisfies = kind === 'interface' ? [] : checker.interfacesOf(type, { includeMay: true });
  const implementers = kind === 'interface' ? checker.implementers(type, { includeMay: true }) : [];
  const satisfactionRow = (other: Named, pair: Implementation): SatisfactionRow => ({
    ...typeLink(other, from),
    pointerOnly: pair.verdict === 'pointer-only',
    may: pair.verdict === 'may',
    when: pair.bindings.length > 0 ? bindingsString(pair.bindings, from) : undefined,
  });
  return {
    id,
    name,
    package: importPath,
    kind,
    typeParams: parameters.length > 0 ? `[${parameters.join(', ')}]` : '',
    definition: isWrittenOut ? undefined : typeString(type.definition, from),
    doc: docOf(type.entity),
    pos: analysis.positionOf(type.entity),
    members: members(type)
      .toSorted(reachableFirst)
      .map((member) => memberRow(analysis, type, member)),
    incomplete: [...new Set(methodSet(type).blockers.map((blocker) => blocker.type.reason))],
    embeds: embeddings(type).map((e) => ({ ...typeLink(e.type, from), pointer: e.pointer })),
    embeddedBy: checker
      .embedders(type)
      .map((e) => ({ ...typeLink(e.outer, from), pointer: e.pointer })),
    satisfies: certainFirst(satisfies.map((pair) => satisfactionRow(pair.interface, pair))),
    implementedBy: certainFirst(implementers.map((pair) => satisfactionRow(pair.type, pair))),
  };
}

const STATUS_ORDER: readonly MemberRow['status'][] = ['own', 'promoted', 'ambiguous', 'shadowed'];

function reachableFirst(a: ListedMember, b: ListedMember): number {
  const byStatus = STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status);
  return byStatus || Number(isExported(b.member.name)) - Number(isExported(a.member.name));
}

function certainFirst(rows: SatisfactionRow[]): SatisfactionRow[] {
  const isPublic = ({ id = '' }: SatisfactionRow): number =>
    Number(!isInternal(id) && (id === 'error' || isExported(id.slice(id.lastIndexOf('.') + 1))));
  return rows.toSorted((a, b) => Number(a.may) - Number(b.may) || isPublic(b) - isPublic(a));
}

function memberRow(analysis: Analysis, type: Named, listed: ListedMember): MemberRow {
  const { member, path } = listed;
  const from = type.entity.package;
  const isMethod = member.kind === 'function';
  const holder = path.at(-1)?.type ?? type;
  return {
    name: member.name,
    kind: isMethod ? 'method' : 'field',
    status: listed.status,
    path: path.map((field) => field.name),
    selector: fullSelector(type, listed),
    signature: isMethod ? signatureString(member.signature, from) : typeString(member.type, from),
    func: isMethod ? fullName(member) : undefined,
    fieldType: isMethod ? undefined : linkedId(member.type),
    isEmbedded: !isMethod && member.isEmbedded,
    pointerOnly: needsAddress(listed),
    owner: typeLink((isMethod ? member.owner : undefined) ?? holder, from),
    pos: analysis.positionOf(member),
    hiddenBy: listed.rivals.map((rival) => fullSelector(type, rival)),
  };
}

function fullSelector(type: Named, { path, member }: Selection): string {
  const variable = [...type.name][0]!.toLowerCase();
  return [variable, ...path.map((field) => field.name), member.name].join('.');
}
