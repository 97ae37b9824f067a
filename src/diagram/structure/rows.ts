/** Members as rows of a card. */
import { isExported } from '../../syntax/literals.ts';
import {
  fullName,
  isInterface,
  needsAddress,
  positionOf,
  signatureString,
  typeId,
  typeSet,
  typeString,
} from '../../types/index.ts';
import type { Blocker, Checker, Member, Named, Selection, Signature } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { wrapText } from '../text.ts';
import type { Row, Section } from './card.ts';
import { packageOf } from './lens.ts';
import { POINTER_TAG, type Mark } from './marks.ts';

/** A name for a value of the type: the `d` of `d.Base`. */
export function variableFor(type: Named): string {
  return [...type.name.replace(/^_+/, '')][0]?.toLowerCase() ?? 'x';
}

/** `d.Base.Step` */
export function selectorOf(type: Named, { path, member }: Selection): string {
  return [variableFor(type), ...path.map(({ name }) => name), member.name].join('.');
}

/** Code in the type's own package can name it. */
export function isVisibleFrom(pkg: SourcePackage | undefined, member: Member): boolean {
  return isExported(member.name) || member.package === pkg;
}

/** A member of `type`, with its path if it has one. `remark` says how it stands. */
export function memberRow(
  checker: Checker,
  type: Named,
  selection: Selection,
  mark: Mark,
  remark: string,
): Row {
  const { member, path } = selection;
  const from = packageOf(type);
  const isEmbedded = member.kind === 'field' && member.isEmbedded && path.length === 0;
  const name = isEmbedded ? typeString(member.type, from) : member.name;
  const suffixes = isEmbedded ? [''] : suffixesOf(member, from);
  const prefix = path.length > 0 ? selectorOf(type, selection).slice(0, -member.name.length) : '';
  const reachable = mark !== 'shadowed' && mark !== 'ambiguous';
  const pointerOnly = reachable && member.kind === 'function' && needsAddress(selection);
  const written = `${prefix}${name}${suffixes[0]}`;
  return {
    mark,
    path: prefix,
    name,
    // A path takes the room of a signature.
    suffixes: path.length > 0 ? suffixes.slice(-1) : suffixes,
    ...(pointerOnly && { tag: POINTER_TAG }),
    ...(isEmbedded && { port: member.name }),
    ref: {
      kind: 'member',
      type: typeId(type),
      name: member.name,
      ...(member.kind === 'function' && { func: fullName(member) }),
      pos: positionOf(checker.workspace, member),
    },
    summary: `${written} — ${isEmbedded ? 'embedded' : path.length > 0 ? mark : 'own'}${pointerOnly ? ', only *T' : ''}`,
    description: [
      written,
      remark,
      pointerOnly ? `Pointer receiver: *${type.name} has it, ${type.name} does not.` : '',
    ]
      .filter(Boolean)
      .join('\n'),
  };
}

function suffixesOf(member: Member, from: SourcePackage | undefined): string[] {
  if (member.kind === 'field') return [` ${typeString(member.type, from)}`, ''];
  const { signature } = member;
  const unnamed = (list: Signature['parameters']): Signature['parameters'] =>
    list.map(({ type }) => ({ name: '', type }));
  const bare = {
    ...signature,
    parameters: unnamed(signature.parameters),
    results: unnamed(signature.results),
  };
  const shortest = signature.parameters.length > 0 ? '(…)' : '()';
  const results = signatureString(
    { ...bare, typeParameters: [], parameters: [], isVariadic: false },
    from,
  ).slice(2);
  return [
    signatureString(signature, from),
    signatureString(bare, from),
    shortest + results,
    shortest,
  ];
}

function remarkRow(mark: Mark, name: string, description: string): Row {
  return { mark, path: '', name, suffixes: [''], summary: name, description };
}

/** What an embedded type that is not known leaves open. */
export function unknownRows(type: Named, blockers: readonly Blocker[]): Row[] {
  if (blockers.length === 0) return [];
  const reasons = new Set(blockers.map((blocker) => blocker.type.reason));
  const row = remarkRow('unknown', 'may have more methods', [...reasons].join('\n'));
  return [{ ...row, ref: { kind: 'type', id: typeId(type) } }];
}

const TERM_LINE_EMS = 22;

/** What a constraint asks for besides methods. */
export function termRows(type: Named): Row[] {
  if (!isInterface(type)) return [];
  const { terms, requiresComparable } = typeSet(type);
  const union = terms?.map(
    (term) => (term.tilde ? '~' : '') + typeString(term.type, packageOf(type)),
  );
  const text = union?.length === 0 ? 'no type at all' : union?.join(' | ');
  const lines = text === undefined ? [] : wrapText(text, 'mono', 1, TERM_LINE_EMS);
  const rows = lines.map((line) => remarkRow('term', line, ''));
  return requiresComparable ? [remarkRow('term', 'comparable', ''), ...rows] : rows;
}

/** A section whose rows are made only if they are drawn. */
export interface Draft {
  heading?: string;
  rows: (() => Row)[];
  /** The first rows that are drawn whatever the budget. */
  pinned?: number;
  /** The last rows, which are drawn only on request. */
  withheld?: number;
}

/** A card that is only a little over its budget is drawn whole. */
const LENIENCE = 1.25;

/** Shares a budget of rows between sections: short ones are whole, and long ones are cut alike. */
export function fitSections(drafts: readonly Draft[], budget: number): Section[] {
  const filled = drafts.filter(({ rows }) => rows.length > 0);
  const offered = ({ rows, withheld = 0 }: Draft): number =>
    rows.length - (budget === Infinity ? 0 : withheld);
  const total = (cap: number): number =>
    filled.reduce((sum, draft) => sum + Math.min(cap, offered(draft)), 0);
  let cap = total(Infinity) <= budget * LENIENCE ? Infinity : 2;
  while (cap < Infinity && total(cap + 1) <= budget) cap++;
  return filled.map((draft) => {
    // "1 more" would take the room of the row that it hides.
    const shown = offered(draft) <= cap + 1 ? offered(draft) : Math.max(cap, draft.pinned ?? 0);
    const rows = draft.rows.slice(0, shown).map((make) => make());
    return { heading: draft.heading, rows, hidden: draft.rows.length - rows.length };
  });
}

export function ready(rows: readonly Row[]): Draft {
  return { rows: rows.map((row) => () => row), pinned: rows.length };
}
