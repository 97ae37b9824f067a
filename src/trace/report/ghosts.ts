/** Where a call would go if embedding were inheritance. */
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
import { isExplicit } from './spelling.ts';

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
