/** Where a call would go if embedding were inheritance. */
import { unparen } from '../../syntax/walk.ts';
import {
  fullName,
  identical,
  pointerTo,
  typeId,
  typeString,
  type Checker,
} from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { hopTo } from '../run/methods.ts';
import type { CallRecord } from '../run/records.ts';
import type { Ghost } from '../step.ts';
import { declarationPosition, functionLabel } from './names.ts';

export function ghostOf(
  checker: Checker,
  record: CallRecord,
  from: SourcePackage | undefined,
): Ghost | undefined {
  const { method } = record;
  const whole = method?.subject;
  if (
    !method ||
    !whole ||
    whole.path.length === 0 ||
    record.dispatch === 'value' ||
    isExplicit(record)
  )
    return undefined;
  const found = hopTo(pointerTo(whole.type), method.func)?.selection;
  if (!found?.member.owner || found.member.isAbstract || found.member.origin === method.func.origin)
    return undefined;
  const override = found.member;
  const path = found.path.map((field) => field.name);
  const encloses =
    path.length < whole.path.length && path.every((name, at) => name === whole.path[at]);
  if (!encloses || !identical(override.signature, method.func.signature)) return undefined;

  const label = functionLabel(override, from);
  const outer = typeString(found.member.owner, from);
  return {
    func: fullName(override),
    label,
    declPos: declarationPosition(checker, override),
    ownerId: typeId(found.member.owner),
    path,
    why: `With inheritance ${label} would run, but an embedded ${whole.path.at(-1)} knows nothing of the ${outer} around it.`,
  };
}

/** `d.Base.M()` asks for Base's method, as `super.m()` does. */
function isExplicit({ site }: CallRecord): boolean {
  const callee =
    site.node.kind === 'CallExpr' && !site.written ? unparen(site.node.callee) : undefined;
  const operand = callee?.kind === 'SelectorExpr' ? unparen(callee.operand) : undefined;
  const found =
    operand?.kind === 'SelectorExpr' ? site.facts.selectorOf(operand)?.lookup : undefined;
  return found?.kind === 'found' && found.member.kind === 'field' && found.member.isEmbedded;
}
