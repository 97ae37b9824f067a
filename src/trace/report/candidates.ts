/** The types that an unknown receiver could have. */
import {
  fullName,
  pointerTo,
  typeSet,
  typeString,
  underlying,
  withoutPointer,
  type Named,
  type Checker,
  type Func,
  type Type,
} from '../../types/index.ts';
import { isExported } from '../../syntax/literals.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { hasType } from '../memory/shapes.ts';
import { hopTo } from '../run/methods.ts';
import type { Candidate } from '../step.ts';
import { fullTypeName } from './names.ts';

/** The project's types that implement the interface, each as `T` if that does and else as `*T`. */
export function typesFor(checker: Checker, iface: Type): Type[] {
  if (typeSet(iface).methods.length === 0) return [];
  return checker
    .typesImplementing(iface)
    .map(({ type, pointerOnly }) => (pointerOnly ? pointerTo(type) : type));
}

/** Those, and the types beside an interface that is not the project's; the likeliest first. */
export function candidatesFor(
  checker: Checker,
  iface: Type,
  method: Func,
  near: SourcePackage | undefined,
): Candidate[] {
  const home = iface.kind === 'named' ? iface.entity.package : undefined;
  const neighbours = home && home.origin !== 'project' ? checker.scope(home).types : [];
  const outside = neighbours
    .filter((type) => underlying(type).kind !== 'interface' && type.typeParameters.length === 0)
    .flatMap((type) => [type, pointerTo(type)].find((each) => hasType(each, iface)) ?? []);
  const distance = (type: Type): number => {
    const { name, package: pkg } = (withoutPointer(type) as Named).entity;
    return (pkg === near ? 0 : 1000) + (isExported(name) ? 0 : 500) + (pkg?.importPath.length ?? 0);
  };
  const nearestFirst = (types: Type[]): Type[] => types.sort((a, b) => distance(a) - distance(b));
  return [...nearestFirst(typesFor(checker, iface)), ...nearestFirst(outside)].flatMap((type) => {
    const func = hopTo(type, method)?.selection.member;
    return func ? [candidate(type, func, near)] : [];
  });
}

export function candidate(type: Type, func: Func, from: SourcePackage | undefined): Candidate {
  return { type: fullTypeName(type), label: typeString(type, from), func: fullName(func) };
}
