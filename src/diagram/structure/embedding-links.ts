import { embeddings, isInterface, positionOf, typeString } from '../../types/index.ts';
import type { Checker, Embedding, Named } from '../../types/index.ts';
import { edgeLabel, packageOf, shortName, subjectOf, type Link, type LinkKind } from './lens.ts';

/** The terms of a constraint, as in `interface{ ~int | MyInt }`, are rows and not cards. */
export function isDrawn({ field, type }: Embedding): boolean {
  return (
    field !== undefined || type.kind === 'unknown' || (type.kind === 'named' && isInterface(type))
  );
}

export function drawnEmbeddings(type: Named): Embedding[] {
  return embeddings(type).filter(isDrawn);
}

export function embeddingLink(checker: Checker, { outer, type, pointer, field }: Embedding): Link {
  const kind: LinkKind = !field
    ? 'includes'
    : pointer
      ? 'pointer'
      : isInterface(type)
        ? 'interface'
        : 'value';
  const [from, to] = [subjectOf(outer), subjectOf(type)];
  const home = packageOf(outer);
  const typeArguments =
    type.kind === 'named' ? type.typeArguments.map((argument) => typeString(argument, home)) : [];
  const port = field?.name ?? typeString(type, home);
  return {
    id: `${from.id} embeds ${field?.name ?? typeString(type)}`,
    kind,
    from,
    to,
    port,
    ...(typeArguments.length > 0 && {
      label: edgeLabel(`[${typeArguments.join(', ')}]`),
      detail: typeString(type, home),
    }),
    explain() {
      const [name, part] = [shortName(outer), typeString(type, home)];
      const description = {
        value: `${name} embeds ${part} by value.\nEvery ${name} holds its own ${part}.`,
        pointer: `${name} embeds the pointer *${part}.\nCopies of a ${name} share one ${part}, and the pointer may be nil.`,
        interface: `${name} embeds the interface ${part}.\nIts methods go to whatever the field holds, and panic while it is nil.`,
        includes: `${name} embeds ${part}.\nIt requires all that ${part} requires.`,
      }[kind];
      const pos = positionOf(checker.workspace, field ?? outer.entity);
      return { ref: { kind: 'embedding', type: from.id, field: port, pos }, description };
    },
  };
}
