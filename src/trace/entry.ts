/** Calls the entry as an unknown caller would. */
import {
  anyType,
  assignable,
  fullName,
  isInterface,
  needsAddress,
  pointerTo,
  typeString,
  withoutPointer,
  type Checker,
  type Func,
  type Named,
  type Type,
} from '../types/index.ts';
import { UserError } from '../workspace/user-error.ts';
import { assigned, hasType } from './memory/shapes.ts';
import { UNKNOWN, type Value } from './memory/values.ts';
import { candidate, typesFor } from './report/candidates.ts';
import { newFrame } from './run/bodies.ts';
import { perform, someValue, type Call } from './run/calls.ts';
import type { Machine } from './run/machine.ts';
import { bind, hopTo } from './run/methods.ts';
import { nameTarget } from './run/places.ts';
import { rootRecord, type CallRecord } from './run/records.ts';
import type { Candidate } from './step.ts';

/** Gives the record that stands for the caller. */
export function runEntry(
  m: Machine,
  entry: Func,
  receiver: Type | undefined,
  isMain: boolean,
): CallRecord {
  const { checker } = m.session;
  const { file, package: pkg, identifier } = entry;
  const body = file && pkg && identifier && checker.bodyAt(pkg, file, identifier.start);
  if (!body) throw new UserError(`${fullName(entry)} has no source to trace.`);
  m.frame = newFrame(checker.facts(body));
  const root = (m.record = rootRecord(m));
  const site = m.siteOf(identifier);
  const slot = receiver && !entry.isMethod ? slotFor(entry, receiver) : undefined;
  const args = entry.signature.parameters.map(({ type, name }, index): Value => {
    if (index !== slot?.index) return { kind: 'unknown', isUnique: true };
    const value = someValue(m, slot.type, site.node);
    nameTarget(value, name);
    return assigned(m.state, value, slot.type, type);
  });
  // A function that is not `main` may itself have been deferred.
  const recovers = isMain ? undefined : m.newObject(anyType, site.node, UNKNOWN);
  const call: Call = { site, dispatch: 'function', callee: UNKNOWN, args, recovers, isEntry: true };
  const callee: Value | undefined = entry.isMethod
    ? methodOn(m, call, entry, receiver)
    : { kind: 'function', func: entry, typeArguments: typeArgumentsFor(entry, slot) };
  if (callee) perform(m, { ...call, callee, dispatch: entry.isMethod ? 'static' : 'function' });
  return root;
}

function methodOn(
  m: Machine,
  call: Call,
  entry: Func,
  wanted: Type | undefined,
): Value | undefined {
  const own = entry.owner && (entry.hasPointerReceiver ? pointerTo(entry.owner) : entry.owner);
  const written = wanted ?? own;
  const found = written && hopTo(written, entry);
  if (!found) {
    const name = written ? typeString(written, entry.package) : 'The receiver';
    throw new UserError(`${name} has no method ${entry.name}, or none that is unambiguous.`);
  }
  // `--receiver Derived` is a variable of that type, so its address can be taken.
  const hop = needsAddress(found.selection) ? hopTo(pointerTo(written), entry)! : found;
  const value = someValue(m, hop.type, call.site.node);
  return bind(m, call, { value, isAddress: false, type: hop.type }, hop, []);
}

interface Slot {
  readonly index: number;
  readonly type: Type;
}

function constraintOf(type: Type): Type {
  return type.kind === 'type-parameter' ? type.constraint : type;
}

/** The first parameter that can hold the type, or a pointer to it. */
function slotFor(entry: Func, wanted: Type): Slot {
  for (const type of [wanted, pointerTo(wanted)]) {
    const index = entry.signature.parameters.findIndex(({ type: parameter }) => {
      const iface = constraintOf(parameter);
      return isInterface(iface)
        ? hasType(type, iface) !== false
        : assignable(type, parameter) === 'yes';
    });
    if (index >= 0) return { index, type };
  }
  throw new UserError(
    `No parameter of ${entry.name} can hold a ${typeString(wanted, entry.package)}.`,
  );
}

function typeArgumentsFor({ signature }: Func, slot: Slot | undefined): Type[] {
  const parameter = slot && signature.parameters[slot.index]!.type;
  if (!slot || parameter?.kind !== 'type-parameter') return [];
  return signature.typeParameters.map((each) => (each === parameter ? slot.type : each));
}

/** The types that an entry can be called on, or be given. */
export function receiversOf(checker: Checker, entry: Func): Candidate[] {
  if (!entry.isMethod) {
    const parameters = entry.signature.parameters.map(({ type }) => constraintOf(type));
    const types = parameters
      .filter(isInterface)
      .map((iface) => typesFor(checker, iface))
      .find((list) => list.length > 0);
    return (types ?? []).map((type) => candidate(type, entry, entry.package));
  }
  const { owner } = entry;
  const types =
    entry.isAbstract && owner
      ? typesFor(checker, owner)
      : embeddersOf(checker, owner).map(pointerTo);
  return types.flatMap((type) => {
    const func = hopTo(type, entry)?.selection.member;
    const isValue =
      type.kind === 'pointer' && withoutPointer(type) === owner && !entry.hasPointerReceiver;
    return func ? [candidate(isValue ? owner : type, func, entry.package)] : [];
  });
}

/** The type, and those that embed it at any depth. */
export function embeddersOf(checker: Checker, owner: Named | undefined): Named[] {
  const family = new Set(owner ? [owner.origin] : []);
  for (const type of family) for (const { outer } of checker.embedders(type)) family.add(outer);
  return [...family].filter((type) => !isInterface(type));
}
