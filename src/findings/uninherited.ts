import { lookup, lookupLevels, withoutPointer } from '../types/index.ts';
import type { Func, Named, Type } from '../types/index.ts';
import type { SourcePackage } from '../workspace/model.ts';

/** After `type heir source`, `source` has `method` and `heir` does not. */
export interface Uninherited {
  readonly heir: Named;
  readonly source: Type;
  readonly method: Func;
}

/** For a name that `type` lacks: the definition, its own or an embedded type's, that dropped it. */
export function uninheritedMethod(
  type: Type,
  name: string,
  from: SourcePackage | undefined,
): Uninherited | undefined {
  const embedded = lookupLevels(type, name, from).flatMap(({ searched }) => searched);
  for (const heir of [type, ...embedded.map((part) => part.type)].map(withoutPointer)) {
    if (heir.kind !== 'named') continue;
    const seen = new Set<Named>();
    for (let link: Type = heir; link.kind === 'named' && !seen.has(link.origin);) {
      seen.add(link.origin);
      const source: Type = link.definition;
      const found = lookup(source, name, from);
      if (found.kind === 'found' && found.member.kind === 'function' && !found.member.isAbstract) {
        return { heir, source, method: found.member };
      }
      link = withoutPointer(source);
    }
  }
  return undefined;
}
