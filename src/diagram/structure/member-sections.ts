/** The inside of a card in the Embedding view. */
import { isInterface, members, methodSet, typeSet, typeString } from '../../types/index.ts';
import type { Checker, ListedMember, Member, Named } from '../../types/index.ts';
import type { Row, Section } from './card.ts';
import { drawnEmbeddings, embeddingLink } from './embedding-links.ts';
import { packageOf, type CardContext } from './lens.ts';
import type { Mark, Tag } from './marks.ts';
import {
  fitSections,
  isVisibleFrom,
  memberRow,
  ready,
  selectorOf,
  termRows,
  unknownRows,
  type Draft,
} from './rows.ts';

const MAX_PINNED_ROWS = 16;
const HEADINGS = { own: 'Own', promoted: 'Promoted', shadowed: 'Shadowed', ambiguous: 'Ambiguous' };

/** Every member of the type, by how it stands. */
export function memberSections(
  checker: Checker,
  type: Named,
  { budget }: CardContext,
  wanted: readonly string[],
): Section[] {
  if (isInterface(type)) return interfaceSections(checker, type, budget);
  const all = byInterest(members(type), wanted);
  const { blockers } = methodSet(type);
  const hasOthers = all.some(({ status }) => status !== 'own');
  const drafts = (['own', 'promoted', 'ambiguous', 'shadowed'] as const).map((status): Draft => {
    const listed = all.filter((member) => member.status === status);
    const isOpen = listed.some(({ path }) =>
      blockers.some((blocker) => blocker.path.length <= path.length),
    );
    const caveat =
      status === 'promoted' && isOpen ? ', unless the unknown type has the name too' : '';
    const row = (member: ListedMember): Row =>
      memberRow(
        checker,
        type,
        member,
        status === 'own' ? ownMark(member.member) : status,
        standing(type, member),
      );
    return {
      heading: hasOthers ? HEADINGS[status] + caveat : undefined,
      ...draftOf(type, listed, row),
    };
  });
  return fitSections([...drafts, ready(unknownRows(type, blockers))], budget);
}

/** An embedded type's own members, each marked by what becomes of it in the focus. */
export function partSections(
  checker: Checker,
  type: Named,
  { partOf: focus = type, budget }: CardContext,
  wanted: readonly string[],
): Section[] {
  if (isInterface(focus)) return interfaceSections(checker, type, budget);
  const fates = new Map<Member, ListedMember>();
  for (const listed of members(focus)) {
    if (!fates.has(listed.member.origin)) fates.set(listed.member.origin, listed);
  }
  const isLost = ({ member }: ListedMember): boolean =>
    (fates.get(member.origin)?.status ?? 'promoted') !== 'promoted';
  const mark = (row: Row, member: Member): Row => {
    const fate = fates.get(member.origin);
    if (!fate || fate.status === 'own') return row;
    const description = `${row.description.split('\n')[0]}\nIn ${focus.name}: ${standing(focus, fate)}`;
    if (fate.status === 'promoted' || row.port !== undefined) return { ...row, description };
    const tag: Tag = { text: fate.status, tone: fate.status === 'shadowed' ? 'named' : 'danger' };
    return {
      ...row,
      mark: fate.status,
      tag,
      suffixes: row.suffixes.slice(-1),
      summary: row.summary.replace(/ — .*$/, ` — ${fate.status} in ${focus.name}`),
      description,
    };
  };
  if (isInterface(type)) return interfaceSections(checker, type, budget, mark);
  const own = byInterest(
    members(type).filter(({ status }) => status === 'own'),
    wanted,
    isLost,
  );
  const row = (listed: ListedMember): Row =>
    mark(memberRow(checker, type, listed, ownMark(listed.member), ''), listed.member);
  return fitSections(
    [draftOf(focus, own, row), ready(unknownRows(type, methodSet(type).blockers))],
    budget,
  );
}

/** What an interface embeds and declares, and what it requires through what it embeds. */
export function interfaceSections(
  checker: Checker,
  type: Named,
  budget: number,
  adjust: (row: Row, member: Member) => Row = (row) => row,
): Section[] {
  const parts = drawnEmbeddings(type).map((embedding): Row => {
    const { port = '', explain } = embeddingLink(checker, embedding);
    return {
      mark: 'embedded',
      path: '',
      name: port,
      suffixes: [''],
      port,
      summary: `${port} — embedded`,
      ...explain(),
    };
  });
  const { methods, unknowns } = typeSet(type);
  const declared = type.underlying.kind === 'interface' ? type.underlying.methods : [];
  const isOwn = ({ name }: Member): boolean => declared.some((method) => method.name === name);
  const rowOf = (member: (typeof methods)[number]) => (): Row => {
    const origin = member.owner
      ? typeString(member.owner, packageOf(type))
      : 'an embedded interface';
    const remark = isOwn(member) ? '' : `Required through ${origin}.`;
    const row = memberRow(
      checker,
      type,
      { kind: 'found', member, path: [], indirect: false },
      'method',
      remark,
    );
    return adjust(
      isOwn(member) ? row : { ...row, summary: row.summary.replace(/own$/, `from ${origin}`) },
      member,
    );
  };
  const own = [...parts.map((row) => () => row), ...declared.map(rowOf)];
  return fitSections(
    [
      { rows: own, pinned: Math.min(parts.length, MAX_PINNED_ROWS) },
      ready(termRows(type)),
      {
        heading: 'From what it embeds',
        rows: methods.filter((method) => !isOwn(method)).map(rowOf),
      },
      ready(
        unknownRows(
          type,
          unknowns.map((unknown) => ({ type: unknown, path: [] })),
        ),
      ),
    ],
    budget,
  );
}

function ownMark(member: Member): Mark {
  return member.kind === 'function' ? 'method' : member.isEmbedded ? 'embedded' : 'field';
}

function isOwnEmbedded({ member, path }: ListedMember): boolean {
  return member.kind === 'field' && member.isEmbedded && path.length === 0;
}

/** Embedded fields first, since edges start there; then what is wanted; what hides or is hidden; methods; fields. */
function byInterest(
  listed: readonly ListedMember[],
  wanted: readonly string[],
  isLost?: (member: ListedMember) => boolean,
): ListedMember[] {
  const hiding = new Set(
    listed.flatMap(({ status, rivals }) =>
      status === 'shadowed' ? rivals.map(({ member }) => member) : [],
    ),
  );
  const rank = (entry: ListedMember): number => {
    if (isOwnEmbedded(entry)) return -1;
    if (wanted.includes(entry.member.name)) return 0;
    if (hiding.has(entry.member) || isLost?.(entry)) return 1;
    return (
      (entry.member.kind === 'function' ? 2 : 4) + (isVisibleFrom(undefined, entry.member) ? 0 : 1)
    );
  };
  return listed.filter(({ member }) => member.name !== '_').toSorted((a, b) => rank(a) - rank(b));
}

/** Members that code beside `viewer` cannot name come last, and only on request. */
function draftOf(
  viewer: Named,
  listed: readonly ListedMember[],
  row: (member: ListedMember) => Row,
): Draft {
  const isOffered = (entry: ListedMember): boolean =>
    isOwnEmbedded(entry) || isVisibleFrom(packageOf(viewer), entry.member);
  const withheld = listed.filter((entry) => !isOffered(entry));
  return {
    rows: [...listed.filter(isOffered), ...withheld].map((entry) => () => row(entry)),
    pinned: Math.min(listed.filter(isOwnEmbedded).length, MAX_PINNED_ROWS),
    withheld: withheld.length,
  };
}

/** One sentence on why a member is own, promoted, shadowed or ambiguous. */
function standing(type: Named, listed: ListedMember): string {
  const short = selectorOf(type, { ...listed, path: [] });
  const rivals = listed.rivals.map((rival) => selectorOf(type, rival)).join(' and ');
  switch (listed.status) {
    case 'own':
      return `Declared on ${type.name} itself.`;
    case 'promoted':
      return `Promoted: ${short} means ${selectorOf(type, listed)}.`;
    case 'shadowed':
      return `Shadowed by ${rivals}, at a shallower depth. Only the full path reaches it.`;
    case 'ambiguous':
      return `Ambiguous: it ties with ${rivals}, so ${short} does not compile.`;
  }
}
