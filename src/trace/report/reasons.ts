/** One plain sentence of why a call goes where it does. */
import { isInterface, typeString, withoutPointer, type Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { Bound, Hop } from '../memory/values.ts';
import type { CallRecord } from '../run/records.ts';
import type { Ghost, Panic, ReceiverCard } from '../step.ts';
import { aType } from './names.ts';
import { writtenOperand } from './spelling.ts';

export interface Wording {
  readonly from: SourcePackage | undefined;
  readonly label: string;
  readonly written: string;
  readonly card: ReceiverCard | undefined;
  readonly ghost: Ghost | undefined;
  readonly isEntry: boolean;
}

export function whyEntered(record: CallRecord, wording: Wording): string {
  const { method, site } = record;
  const { label, card, from } = wording;
  if (wording.isEntry) {
    const concrete = method?.hops[0];
    if (concrete?.selection.path.length)
      return `The trace starts on ${aType(concrete.type, from)}, ${provision(concrete, from)}.`;
    return card?.role === 'argument'
      ? `The trace starts here, with ${card.parameter ?? 'an argument'} holding the whole ${card.root.type}.`
      : 'The trace starts here.';
  }
  const clause =
    method && record.dispatch !== 'value'
      ? methodClause(record, method, wording)
      : functionClause(record, wording);
  if (record.deferred) return `Deferred until its function ends: ${clause}.`;
  if (record.spawned) return site.because ? `${site.because}.` : `On a new goroutine: ${clause}.`;
  if (!site.because) return `${clause}.`;
  const { because } = site;
  return method && record.dispatch !== 'value'
    ? `${because}: ${clause}.`
    : `${because}; here that is ${label}.`;
}

function functionClause(record: CallRecord, { label, card, written, from }: Wording): string {
  const { method, callee } = record;
  const name = written.replace(/\([^()]*\)$/, '');
  if (record.dispatch === 'value') {
    if (!method)
      return `${name} holds ${callee?.kind === 'closure' ? 'the closure' : 'the function'} ${label}`;
    const receiver = aType(method.hops.at(-1)!.type, from);
    return `${name} holds the method ${label}, selected on ${receiver}`;
  }
  if (card) {
    const part = card.active.at(-1);
    const what = part
      ? `only the ${part} inside ${card.root.type}`
      : `${card.copy ? 'a copy of ' : ''}the whole ${card.root.type}`;
    return `${label} gets ${what} as its ${card.via}`;
  }
  return callee?.kind === 'closure'
    ? 'A function literal is called where it is written'
    : `${label} is a plain function, called by name`;
}

function methodClause(record: CallRecord, method: Bound, { from, card, ghost }: Wording): string {
  const operand = writtenOperand(record) ?? 'The receiver';
  const [first, ...later] = method.hops;
  const last = method.hops.at(-1)!;
  const rest =
    provision(last, from) + (card?.copy && last.type.kind === 'pointer' ? ', on a copy' : '');
  const held = aType(last.type, from);
  if (later.length === 0) {
    if (record.dispatch === 'generic') {
      return `Here ${typeString(record.staticType!, from)} is ${typeString(last.type, from)}, ${rest}`;
    }
    const { subject } = method;
    if (!subject?.path.length) return `${operand} is ${held}, ${rest}`;
    const outer = typeString(subject.type, from);
    if (!ghost) return `${operand} is ${held} (part of ${aType(subject.type, from)}), ${rest}`;
    const outcome =
      last.selection.path.length === 0
        ? `${bare(last.type, from)}'s own ${method.func.name}`
        : `the ${method.func.name} promoted to it`;
    return `${operand} is only the ${typeString(last.type, from)}, which knows nothing of the ${outer} around it, so ${outcome} runs`;
  }
  if (isInterface(first!.type) && later.length === 1) {
    const verb = record.pinned ? 'is pinned to' : 'holds';
    return record.site.because
      ? `it is ${held}, ${rest}`
      : `The interface ${operand} ${verb} ${held}, ${rest}`;
  }
  const embedder = method.hops.at(-2)!;
  const field = embedder.selection.path.at(-1)?.name;
  return `${bare(embedder.type, from)} leaves ${method.func.name} to its embedded ${field}, and that holds ${held}, ${rest}`;
}

function bare(type: Type, from: SourcePackage | undefined): string {
  return typeString(withoutPointer(type), from);
}

/** Goes on from the name of the type. */
function provision({ selection }: Hop, from: SourcePackage | undefined): string {
  const { member, path } = selection;
  if (path.length === 0) return `whose own ${member.name} runs`;
  const outer = path
    .slice(0, -1)
    .map((field) => field.name)
    .join('.');
  const inner = `${bare(path.at(-1)!.type, from)} inside ${outer ? `its ${outer}` : 'it'}`;
  return `which has no ${member.name} of its own, so Go calls that of the ${inner}`;
}

export function whyUnknown(record: CallRecord, { from, written }: Wording): string {
  if (record.reason) return record.reason;
  if (!record.unknownType)
    return `It is not known which function ${written.replace(/\([^()]*\)$/, '')} holds.`;
  const field = record.method?.hops.at(-1)?.selection.path.at(-1);
  const holder = field ? `the embedded ${field.name}` : (writtenOperand(record) ?? 'the receiver');
  return record.unknownType.kind === 'type-parameter'
    ? `It is not known which type ${record.unknownType.name} stands for.`
    : `It is not known which ${typeString(record.unknownType, from)} ${holder} holds.`;
}

export function whyPanics({ kind, subject }: Panic, name: string): string {
  switch (kind) {
    case 'nil-interface':
      return `${subject} is a nil interface, so there is no ${name} to call and Go panics.`;
    case 'nil-embedded-interface':
      return `${name} is promoted from the embedded interface ${subject}, which is nil, so Go panics.`;
    case 'nil-embedded-pointer':
      return `${name} is promoted through the embedded pointer ${subject}, which is nil, so Go panics.`;
    case 'nil-pointer':
      return `${subject} is a nil pointer, and ${name} needs what it points to, so Go panics.`;
    case 'nil-function':
      return `${subject} is a nil function, so Go panics.`;
  }
}
