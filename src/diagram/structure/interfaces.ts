/** The Interfaces view: which types satisfy which interfaces, and with which methods. */
import { nearMisses } from '../../findings/near-misses.ts';
import { isExported } from '../../syntax/literals.ts';
import { isInterface, methodSet, satisfaction, typeId, typeSet } from '../../types/index.ts';
import type { Checker, Implementation, Named, Selection } from '../../types/index.ts';
import { expansionKey, type Side, type StructureOptions } from '../structure-options.ts';
import { count } from '../text.ts';
import type { Row, Section } from './card.ts';
import { packageOf, shortName, subjectOf } from './lens.ts';
import type { CardContext, Lens, Link, Source } from './lens.ts';
import { interfaceSections } from './member-sections.ts';
import { relatedLinks, withoutIndirectImplications } from './related-interfaces.ts';
import { fitSections, isVisibleFrom, memberRow, ready, unknownRows, variableFor } from './rows.ts';
import { isMet, satisfactionLink, statusLabel } from './satisfaction-links.ts';

export function interfacesLens(
  { checker }: Source,
  options: StructureOptions,
  focus: Named | undefined,
): Lens {
  const pairPrefix = expansionKey.pair('');
  const partners = options.expanded
    .filter((key) => key.startsWith(pairPrefix))
    .flatMap((key) => checker.typeById(key.slice(pairPrefix.length)) ?? []);
  return {
    name: 'interfaces',
    zigzag: true,
    links({ type }, side) {
      if (type.kind !== 'named') return [];
      const asked =
        type === focus && side === 'after' ? partners.map((iface) => pairLink(type, iface)) : [];
      const satisfied = isInterface(type) === (side === 'before');
      const all = [
        ...asked,
        ...(options.related && isInterface(type) ? relatedLinks(checker, type, side) : []),
        ...(options.nearMisses && satisfied ? nearMissLinks(checker, type, side) : []),
        ...(satisfied ? satisfiedLinks(checker, type, side) : []),
      ];
      return interleaved([...new Map(all.map((link) => [link.id, link])).values()], asked.length);
    },
    mayLink: ({ type }, side) =>
      isInterface(type) ? side === 'before' || options.related : side === 'after',
    prune: withoutIndirectImplications,
    sections: (type, context) =>
      isInterface(type)
        ? interfaceSections(checker, type, context.budget)
        : methodSections(checker, type, context),
    highlights(scope, linksOf) {
      const members = new Set(scope);
      const imported = scope.some((type) => !isInterface(type)) ? checker.importedInterfaces() : [];
      const ranked = [
        ...scope.filter(isInterface),
        ...imported.filter((type) => !members.has(type)),
      ].map((type) => ({
        type,
        // The project's own interfaces say more about it than `error` does.
        weight: linksOf(subjectOf(type), 'before').length * (members.has(type) ? 1 : 0.5),
      }));
      return ranked
        .filter(({ weight }) => weight > 0)
        .toSorted((a, b) => b.weight - a.weight)
        .map(({ type }) => type);
    },
    counts: isInterface,
    words: {
      title: 'Interfaces',
      counted: ['interface', 'interfaces'],
      families: 'Most satisfied interfaces',
      moreFamilies: ['more interface', 'more interfaces'],
      unlinked: 'Neither satisfying nor satisfied',
      nothing: 'No type here satisfies an interface that the project declares or uses.',
      empty: 'No methods',
      neighbours: {
        before: ['type that satisfies it', 'types that satisfy it'],
        after: ['interface', 'interfaces'],
      },
      focus: summarise,
    },
  };
}

/** Every type satisfies it, so edges would say nothing. */
function isEmpty(iface: Named): boolean {
  const { methods, terms, requiresComparable } = typeSet(iface);
  return methods.length === 0 && !terms && !requiresComparable;
}

function summarise(type: Named, links: Record<Side, readonly Link[]>): string {
  const isIface = isInterface(type);
  const tally = (...kinds: Link['kind'][]): number =>
    links[isIface ? 'before' : 'after'].filter(({ kind }) => kinds.includes(kind)).length;
  const [total, pointerOnly, may] = [
    tally('yes', 'pointer-only'),
    tally('pointer-only'),
    tally('may'),
  ];
  if (isIface && isEmpty(type))
    return `${type.name} requires no method, so every type satisfies it.`;
  if (isIface && total === 0 && typeSet(type).terms)
    return `${type.name} is a constraint: it can only bound a type parameter.`;

  const sentence = isIface
    ? `${type.name} is satisfied by ${total > 0 ? count(total, 'type') : 'no type'} of the project`
    : `${type.name} satisfies ${total > 0 ? count(total, 'interface') : 'no interface'} that the project declares or uses`;
  const share = pointerOnly < total ? `${pointerOnly} of them ` : '';
  const pointers = pointerOnly > 0 ? `, ${share}only as a pointer` : '';
  return `${sentence}${pointers}.${may > 0 ? ` An unknown type leaves ${may} more open.` : ''}`;
}

function satisfiedLinks(checker: Checker, type: Named, side: Side): Link[] {
  if (side === 'before' && isEmpty(type)) return [];
  const options = { includeMay: true };
  const found =
    side === 'before' ? checker.implementers(type, options) : checker.interfacesOf(type, options);
  const remoteness = (implementation: Implementation): number => {
    const other = side === 'before' ? implementation.type : implementation.interface;
    const pkg = packageOf(other);
    const isPublic =
      !pkg || (isExported(other.name) && !/(^|\/)(internal|vendor)\//.test(`${pkg.importPath}/`));
    return (
      (implementation.verdict === 'may' ? 4 : 0) +
      (pkg === packageOf(type) ? 0 : isPublic ? 1.5 : 2) +
      (isPublic ? 0 : 1)
    );
  };
  return found
    .map((implementation) => ({ implementation, rank: remoteness(implementation) }))
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ implementation }) =>
      satisfactionLink(implementation.type, implementation.interface, implementation),
    );
}

function nearMissLinks(checker: Checker, type: Named, side: Side): Link[] {
  const misses = nearMisses(
    checker,
    side === 'before' ? { interface: typeId(type) } : { type: typeId(type) },
  );
  return misses.flatMap((miss) => {
    const [almost, iface] = [checker.typeById(miss.type), checker.typeById(miss.interface)];
    return almost && iface
      ? [satisfactionLink(almost, iface, { verdict: 'no', label: miss.label })]
      : [];
  });
}

function pairLink(type: Named, iface: Named): Link {
  const { verdict, bindings, requirements } = satisfaction(type, iface);
  const unmet =
    verdict === 'no' ? requirements.find((requirement) => !isMet(requirement)) : undefined;
  const label = unmet && `${unmet.method.name}: ${statusLabel(unmet)}`;
  return satisfactionLink(type, iface, { verdict, bindings, label });
}

/** Takes from each sort of link in turn, so that the first page shows some of each. */
function interleaved(links: Link[], pinned: number): Link[] {
  const sortOf = ({ kind }: Link): string =>
    kind === 'no' ? kind : kind === 'includes' || kind === 'implies' ? 'related' : 'satisfied';
  const seen = new Map<string, number>();
  const turns = links.map((link, index) => {
    const sort = sortOf(link);
    seen.set(sort, (seen.get(sort) ?? 0) + 1);
    return { link, turn: index < pinned ? -1 : Math.floor((seen.get(sort)! - 1) / 4) };
  });
  return turns.toSorted((a, b) => a.turn - b.turn).map(({ link }) => link);
}

/** The methods that meet the drawn interfaces' requirements, those that fail to, and the rest. */
function methodSections(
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
