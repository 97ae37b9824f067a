import { implementsInterface, isInterface, typeSet } from '../../types/index.ts';
import type { Checker, Named } from '../../types/index.ts';
import type { Side } from '../structure-options.ts';
import { drawnEmbeddings, embeddingLink, isDrawn } from './embedding-links.ts';
import type { Link } from './lens.ts';
import { impliesLink } from './satisfaction-links.ts';

/** The interfaces that `iface` embeds or implies, or those that embed or imply it. */
export function relatedLinks(checker: Checker, iface: Named, side: Side): Link[] {
  const direct =
    side === 'after'
      ? drawnEmbeddings(iface)
      : checker.embedders(iface).filter((part) => !part.field && isDrawn(part));
  const embedded = direct.map((embedding) => embeddingLink(checker, embedding));
  const joined = new Set(embedded.flatMap(({ from, to }) => [from.type, to.type]));
  const [first] = typeSet(iface).methods;
  if (!first) return embedded;
  const candidates =
    side === 'after'
      ? [...checker.interfaces(), ...checker.importedInterfaces()]
      : checker.typesWithMethod(first.name).filter(isInterface);
  const implied = candidates.flatMap((other) => {
    const [larger, smaller] = side === 'after' ? [iface, other] : [other, iface];
    if (
      other === iface ||
      joined.has(other) ||
      !implies(larger, smaller) ||
      embedsDeeply(larger, smaller)
    )
      return [];
    const isMutual = implies(smaller, larger);
    if (isMutual && embedsDeeply(smaller, larger)) return [];
    return [impliesLink(larger, smaller, isMutual)];
  });
  return [...embedded, ...implied];
}

/** Generic interfaces are left out: theirs would be an implication for some type arguments only. */
function implies(larger: Named, smaller: Named): boolean {
  const isPlain = larger.typeParameters.length === 0 && smaller.typeParameters.length === 0;
  return (
    isPlain &&
    typeSet(smaller).methods.length <= typeSet(larger).methods.length &&
    implementsInterface(larger, smaller) === 'yes'
  );
}

function embedsDeeply(outer: Named, inner: Named): boolean {
  const reached = new Set([outer]);
  for (const type of reached) {
    for (const part of drawnEmbeddings(type))
      if (part.type.kind === 'named') reached.add(part.type.origin);
  }
  return reached.has(inner);
}

/** Of two interfaces with the same methods one edge stays, and an implication goes if a longer way shows it. */
export function withoutIndirectImplications(links: Link[]): Link[] {
  const between = new Set(links.filter(({ kind }) => kind === 'implies' || kind === 'includes'));
  for (const link of [...between].filter(({ kind }) => kind === 'implies').toReversed()) {
    const reached = new Set([link.from.id]);
    for (const id of reached) {
      for (const other of between) {
        if (other === link) continue;
        if (other.from.id === id) reached.add(other.to.id);
        else if (other.to.id === id && other.kind === 'implies' && other.label)
          reached.add(other.from.id);
      }
    }
    if (reached.has(link.to.id)) between.delete(link);
  }
  return links.filter((link) => link.kind !== 'implies' || between.has(link));
}
