/** The Interfaces view: which types satisfy which interfaces, and with which methods. */
import { nearMisses } from '../../findings/near-misses.ts';
import { isExported } from '../../syntax/literals.ts';
import { isInterface, satisfaction, typeId, typeSet } from '../../types/index.ts';
import type { Checker, Named } from '../../types/index.ts';
import { expandedNames, type Side, type StructureOptions } from '../structure-options.ts';
import { count } from '../text.ts';
import { edgeLabel, lookalikesLast, packageOf, subjectOf } from './lens.ts';
import type { Lens, Link, Source } from './lens.ts';
import { interfaceSections } from './member-sections.ts';
import { methodSections } from './method-sections.ts';
import { relatedLinks, withoutIndirectImplications } from './related-interfaces.ts';
import { isMet, satisfactionLink, statusLabel } from './satisfaction-links.ts';

export function interfacesLens(
  source: Source,
  options: StructureOptions,
  focus: Named | undefined,
): Lens {
  const { checker } = source;
  const partners = expandedNames(options, 'pair').flatMap((id) => checker.typeById(id) ?? []);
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
        ...(satisfied ? satisfiedLinks(source, type, side) : []),
      ];
      return interleaved(all, asked.length);
    },
    mayLink: ({ type }, side) =>
      isInterface(type) ? side === 'before' || options.related : side === 'after',
    prune: withoutIndirectImplications,
    sections: (type, context) =>
      isInterface(type)
        ? interfaceSections(checker, type, context.budget)
        : methodSections(checker, type, context),
    highlights: (scope, linksOf) => mostSatisfied(source, scope, linksOf),
    counts: isInterface,
    words: {
      title: 'Interfaces',
      counted: ['interface', 'interfaces'],
      families: 'Most satisfied interfaces',
      family: (_, before) => `satisfied by ${count(before.filter(isCertain).length, 'type')}`,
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

function isCertain({ kind }: Link): boolean {
  return kind === 'yes' || kind === 'pointer-only';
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

function mostSatisfied(source: Source, scope: readonly Named[], linksOf: Lens['links']): Named[] {
  const own = new Set(scope.filter(isInterface));
  const imported = own.size < scope.length ? source.checker.importedInterfaces() : [];
  const ranked = [...new Set([...own, ...imported])].map((type) => {
    // The project's own interfaces say more about it than `error` does, and methods more than a set of types.
    const interest = (own.has(type) ? 1 : 0.5) * (typeSet(type).methods.length > 0 ? 1 : 0.001);
    const links = linksOf(subjectOf(type), 'before');
    return {
      type,
      weight: (links.filter(isCertain).length + Math.sign(links.length) / 2) * interest,
    };
  });
  const sorted = ranked
    .filter(({ weight }) => weight > 0)
    .toSorted((a, b) => b.weight - a.weight || renownOf(source, b.type) - renownOf(source, a.type));
  return lookalikesLast(
    sorted.map(({ type }) => type),
    (type) =>
      typeSet(type)
        .methods.map(({ name }) => name)
        .join(),
  );
}

/** How well a reader is likely to know a type: by how many of the project's packages can see it. */
function renownOf(source: Source, type: Named): number {
  const pkg = packageOf(type);
  if (!pkg) return Number.MAX_SAFE_INTEGER;
  const importers = source.memo('importers', () => {
    const tally = new Map<string, number>();
    for (const { files } of source.checker.workspace.packages) {
      const paths = new Set(files.flatMap(({ tree }) => tree.imports.map(({ path }) => path)));
      for (const path of paths) tally.set(path, (tally.get(path) ?? 0) + 1);
    }
    return tally;
  });
  return isExported(type.name) ? 1 + (importers.get(pkg.importPath) ?? 0) : 0;
}

/** Certain ones first; of those the type's own package, then the project, then the best known. */
function satisfiedLinks(source: Source, type: Named, side: Side): Link[] {
  if (side === 'before' && isEmpty(type)) return [];
  const { checker } = source;
  const options = { includeMay: true };
  const found =
    side === 'before' ? checker.implementers(type, options) : checker.interfacesOf(type, options);
  return found
    .map((implementation) => {
      const other = side === 'before' ? implementation.type : implementation.interface;
      const pkg = packageOf(other);
      const distance =
        pkg === packageOf(type) ? 0 : (pkg?.origin ?? 'project') === 'project' ? 1 : 2;
      return {
        implementation,
        tier: distance + (implementation.verdict === 'may' ? 3 : 0),
        renown: renownOf(source, other),
      };
    })
    .toSorted((a, b) => a.tier - b.tier || b.renown - a.renown)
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
    const label =
      edgeLabel(miss.label) === miss.label
        ? miss.label
        : `has ${miss.met} of ${miss.required} methods`;
    return almost && iface ? [satisfactionLink(almost, iface, { verdict: 'no', label })] : [];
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
