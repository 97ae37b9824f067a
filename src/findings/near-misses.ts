/** Types that almost satisfy an interface: what someone probably meant to be an implementation. */
import { isInterface, members, satisfaction, typeId, typeSet } from '../types/index.ts';
import type { Checker, Named } from '../types/index.ts';
import { cached } from './cached.ts';
import { statusLabels } from './why-not-table.ts';
import type { NearMiss } from './why-not-table.ts';
import { statusOf } from './why-not.ts';

const MAX_MISSES = 2;

/** The near misses of a type, of an interface, or of that one pair, by id; the closest first. */
export function nearMisses(
  checker: Checker,
  of: { readonly type?: string; readonly interface?: string },
): NearMiss[] {
  const type = of.type === undefined ? undefined : checker.typeById(of.type);
  const iface = of.interface === undefined ? undefined : checker.typeById(of.interface);
  let found: (NearMiss | undefined)[] = [];
  if (type && iface) found = [nearMiss(type, iface)];
  else if (type) found = candidateInterfaces(checker, type).map((each) => nearMiss(type, each));
  else if (iface) found = candidateTypes(checker, iface).map((each) => nearMiss(each, iface));
  return found
    .filter((miss) => miss !== undefined)
    .toSorted((a, b) => a.misses.length - b.misses.length || b.met - a.met);
}

/** At most two methods are wrong, and each that is simply absent is outweighed by those that are met. */
export function nearMiss(type: Named, iface: Named): NearMiss | undefined {
  if (isInterface(type) || !isInterface(iface)) return undefined;
  const { verdict, requirements } = satisfaction(type, iface);
  if (verdict !== 'no') return undefined;
  const misses = requirements
    .filter(({ status }) => status !== 'met' && status !== 'pointer-receiver')
    .map((each) => ({ name: each.method.name, status: statusOf(each) }));
  const met = requirements.length - misses.length;
  const absent = misses.filter(({ status }) => status === 'missing').length;
  if (misses.length === 0 || misses.length > MAX_MISSES) return undefined;
  if (absent > 0 && met < 2 * absent - 1) return undefined;
  return {
    type: typeId(type),
    interface: typeId(iface),
    met,
    required: requirements.length,
    misses,
    label: misses.map(({ name, status }) => `${name}: ${statusLabels[status]}`).join(', '),
  };
}

function candidateInterfaces(checker: Checker, type: Named): Named[] {
  const names = foldedNames(type);
  return [...checker.interfaces(), ...checker.importedInterfaces()].filter((iface) =>
    typeSet(iface).methods.some(({ name }) => names.has(name.toLowerCase())),
  );
}

function candidateTypes(checker: Checker, iface: Named): Named[] {
  const index = typesByFoldedName(checker);
  const names = typeSet(iface).methods.map(({ name }) => name.toLowerCase());
  return [...new Set(names.flatMap((name) => index.get(name) ?? []))];
}

/** Tied and hidden methods count too, though they are in no method set. */
function foldedNames(type: Named): Set<string> {
  const methods = members(type).filter(({ member }) => member.kind === 'function');
  return new Set(methods.map(({ member }) => member.name.toLowerCase()));
}

const indexes = new WeakMap<Checker, Map<string, Named[]>>();

function typesByFoldedName(checker: Checker): Map<string, Named[]> {
  return cached(indexes, checker, () => {
    const index = new Map<string, Named[]>();
    for (const type of checker.types()) {
      if (isInterface(type)) continue;
      for (const name of foldedNames(type)) cached(index, name, () => []).push(type);
    }
    return index;
  });
}
