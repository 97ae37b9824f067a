import { isExported } from '../../syntax/literals.ts';
import { isInterface, pointerTo, typeSet, type Checker, type Type } from '../../types/index.ts';
import { hasType } from '../memory/shapes.ts';

const answers = new WeakMap<Checker, Map<Type, Type | undefined>>();

/**
 * The one type that implements an interface with an unexported method, such as reflect.Type. Only a
 * dependency that embeds it, and so is not searched here, could add another.
 */
export function soleImplementation(checker: Checker, iface: Type): Type | undefined {
  const known = answers.get(checker) ?? new Map<Type, Type | undefined>();
  answers.set(checker, known);
  if (!known.has(iface)) known.set(iface, search(checker, iface));
  return known.get(iface);
}

function search(checker: Checker, iface: Type): Type | undefined {
  const home =
    isInterface(iface) && typeSet(iface).methods.find(({ name }) => !isExported(name))?.package;
  // The project's own interfaces are left to the user to pin.
  if (!home || home.origin === 'project') return undefined;
  const types = checker
    .scope(home)
    .types.filter((type) => !isInterface(type) && hasType(pointerTo(type), iface) !== false);
  const [only] = types;
  if (!only || types.length > 1 || only.typeParameters.length > 0 || hasType(only, iface))
    return undefined;
  return checker.typesImplementing(iface).length === 0 ? pointerTo(only) : undefined;
}
