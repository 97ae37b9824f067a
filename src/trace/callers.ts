/** Who calls a method, and with which receivers. */
import {
  fullName,
  isInterface,
  pointerTo,
  typeString,
  type Checker,
  type Func,
  type SelectorFact,
  type Type,
} from '../types/index.ts';
import type { Body } from '../types/index.ts';
import { embeddersOf } from './entry.ts';
import { hasType } from './memory/shapes.ts';
import type { Hop } from './memory/values.ts';
import { fullTypeName, functionLabel } from './report/names.ts';
import { sourceText } from './report/spelling.ts';
import { hopTo } from './run/methods.ts';
import type { Caller } from './step.ts';

/**
 * Every selector in the project that can lead to the method. This reads types alone: a call through
 * an interface lists each type that would get there, as possible.
 */
export function callersOf(checker: Checker, method: Func): Caller[] {
  const holders = embeddersOf(checker, method.owner).flatMap((type) => {
    const hop = hopTo(pointerTo(type), method);
    return hop?.selection.member.origin === method.origin ? [{ type, hop }] : [];
  });
  const callers: Caller[] = [];
  const visit = (fact: SelectorFact, body: Body): void => {
    const { node, lookup } = fact;
    if (
      node.name.name !== method.name ||
      lookup.kind !== 'found' ||
      lookup.member.kind !== 'function'
    )
      return;
    const describe = (
      type: Type,
      path: Hop['selection']['path'],
      certainty: 'certain' | 'possible',
    ): Caller['receivers'][number] => ({
      type: fullTypeName(type),
      label: typeString(type, method.package),
      path: path.map((field) => field.name),
      certainty,
    });
    const isDirect = lookup.member.origin === method.origin;
    const through = lookup.path.at(-1)?.type ?? fact.receiver;
    const iface = through.kind === 'type-parameter' ? through.constraint : through;
    const receivers = isDirect
      ? [describe(fact.receiver, lookup.path, 'certain')]
      : holders.flatMap(({ type, hop }) => {
          const fitting = isInterface(iface)
            ? [type, hop.type].find((each) => hasType(each, iface) !== false)
            : undefined;
          return fitting ? [describe(fitting, hop.selection.path, 'possible')] : [];
        });
    if (receivers.length === 0) return;
    const isGeneric = fact.receiver.kind === 'type-parameter';
    callers.push({
      pos: checker.workspace.position(body.file, node.name.start),
      caller: body.func ? fullName(body.func) : `${body.package.importPath}.init`,
      callerLabel: body.func ? functionLabel(body.func, method.package) : 'init',
      written: sourceText(body.file, node) + (fact.isCalled ? '(…)' : ''),
      dispatch: !fact.isCalled
        ? 'value'
        : isGeneric
          ? 'generic'
          : lookup.member.isAbstract
            ? 'interface'
            : 'static',
      receivers,
    });
  };
  for (const pkg of checker.workspace.packages) {
    const mention = new RegExp(`\\.\\s*${method.name}(?![\\p{L}\\p{N}_])`, 'gu');
    const bodies = new Map<Body['node'], Body>();
    for (const file of pkg.files) {
      for (const { index } of file.text.matchAll(mention)) {
        const body = checker.bodyAt(pkg, file, index);
        if (body) bodies.set(body.node, body);
      }
    }
    for (const body of bodies.values())
      for (const fact of checker.facts(body).selectors) visit(fact, body);
  }
  return callers;
}
