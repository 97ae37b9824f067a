/** What the card of one type says. */
import { isInterface, methodSet, positionOf, typeSet, underlying } from '../../types/index.ts';
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { SceneNode } from '../scene.ts';
import { expansionKey } from '../structure-options.ts';
import { measureCard, type Card, type CardMetrics } from './card.ts';
import { kindOf, packageOf, shortName } from './lens.ts';
import type { CardContext, Context, Source, Subject } from './lens.ts';
import { KIND_MEANINGS, type Tag } from './marks.ts';

export interface TypeCard {
  card: Card;
  metrics: CardMetrics;
  facts: Pick<SceneNode, 'ref' | 'label' | 'details' | 'description' | 'offers'>;
  /** The signs that it uses, for the legend. */
  signs: string[];
}

interface CardRequest extends CardContext {
  /** The node's id. */
  id: string;
  home: SourcePackage | undefined;
  isOpen: boolean;
}

const INCOMPLETE: Tag = { text: 'may have more methods', tone: 'warning' };

export function typeCard(
  { source, lens }: Context,
  { id, type }: Subject,
  request: CardRequest,
): TypeCard {
  const named = type.kind === 'named' ? type : undefined;
  const pkg = packageOf(type);
  const kind = kindOf(type);
  const sections = named && request.isOpen ? lens.sections(named, request) : undefined;
  const isIncomplete = named !== undefined && hasUnknownParts(named);
  const key = expansionKey.card(request.id);
  const card: Card = {
    kind,
    qualifier: pkg && pkg !== request.home ? `${qualifierOf(source, pkg)}.` : '',
    name: shortName(type),
    tag: isIncomplete && !sections ? INCOMPLETE : undefined,
    isFocus: request.isFocus,
    sections:
      sections?.length === 0 ? [{ heading: lens.words.empty, rows: [], hidden: 0 }] : sections,
    usedPorts: request.links.flatMap(({ port }) => port ?? []),
    toggle: named && { kind: sections ? 'collapse' : 'expand', key },
    showAll: { kind: 'expand', key: expansionKey.rows(request.id) },
  };
  const base = underlying(type);
  const description = [
    `${card.name}: ${KIND_MEANINGS[kind]}${pkg ? ` in ${pkg.importPath}` : ''}`,
    base.kind === 'unknown' ? base.reason : '',
    isIncomplete ? 'It embeds a type that is not known, so it may have more methods.' : '',
  ];
  const rows = sections?.flatMap((section) => section.rows) ?? [];
  const details = sections?.flatMap(({ rows: shown, hidden }) => [
    ...shown.map(({ summary }) => summary),
    ...(hidden > 0 ? [`${hidden} more`] : []),
  ]);
  return {
    card,
    metrics: measureCard(card),
    facts: {
      ref: named && { kind: 'type', id, pos: positionOf(source.checker.workspace, named.entity) },
      label: card.qualifier + card.name,
      details: details ?? (card.tag && [card.tag.text]),
      description: description.filter(Boolean).join('\n'),
    },
    signs: [
      `kind ${kind}`,
      ...rows.flatMap(({ mark, tag }) => [`mark ${mark}`, `tag ${tag?.text}`]),
    ],
  };
}

function hasUnknownParts(type: Named): boolean {
  return (isInterface(type) ? typeSet(type).unknowns : methodSet(type).blockers).length > 0;
}

/** The package's name, with the folder above it where the project has several of that name. */
function qualifierOf(source: Source, pkg: SourcePackage): string {
  const namesakes = source.memo('packages by name', () => {
    const byName = new Map<string, SourcePackage[]>();
    for (const other of source.checker.workspace.packages)
      byName.set(other.name, [...(byName.get(other.name) ?? []), other]);
    return byName;
  });
  const isUnique = (namesakes.get(pkg.name) ?? []).every((other) => other === pkg);
  return isUnique ? pkg.name : pkg.importPath.split('/').slice(-2).join('/');
}
