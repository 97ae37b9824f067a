/** The receiver card: the whole value as nested boxes, and which of them a call gets. */
import type * as ast from '../../syntax/ast.ts';
import {
  coreType,
  isInterface,
  typeId,
  typeSet,
  typeString,
  underlying,
  withoutPointer,
  type Type,
} from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import type { State } from '../memory/state.ts';
import {
  isNil,
  itemOf,
  UNKNOWN,
  withoutNil,
  type Bound,
  type Value,
  type Whole,
} from '../memory/values.ts';
import { wholeOf } from '../run/places.ts';
import type { CallRecord } from '../run/records.ts';
import type { Box, ReceiverCard } from '../step.ts';

/** Boxes off the receiver's own path are drawn this deep, and no more than this many. */
const MAX_DEPTH = 4;
const MAX_BOXES = 24;

/** The fields from the first concrete operand to the receiver. */
export function pathOf({ hops }: Bound): string[] {
  return hops.flatMap((hop) => hop.selection.path.map((field) => field.name));
}

export class Cards {
  private readonly identities = new Map<unknown, number>();

  constructor(private readonly from: SourcePackage | undefined) {}

  of(record: CallRecord): ReceiverCard | undefined {
    const { method, callee, state } = record;
    const declaration = callee?.kind === 'closure' ? callee.node : callee?.func.declaration;
    if (method?.subject) {
      const receiver = declaration?.kind === 'FunctionDecl' ? declaration.receiver : undefined;
      const carrier = record.staticType ?? method.hops[0]!.type;
      const isCarried = isInterface(carrier) || carrier.kind === 'type-parameter';
      return this.card(state, method.subject, pathOf(method), {
        role: 'receiver',
        parameter: receiver?.names[0]?.name ?? null,
        copy: !method.func.hasPointerReceiver && !method.func.isAbstract,
        via: isCarried ? typeString(carrier, this.from) : null,
      });
    }
    return method ? undefined : this.ofArgument(record, declaration?.signature);
  }

  private ofArgument(
    { callee, args, state }: CallRecord,
    node: ast.FunctionType | undefined,
  ): ReceiverCard | undefined {
    if (!callee || !node) return undefined;
    const signature =
      callee.kind === 'closure' ? callee.facts.typeOf(callee.node) : callee.func.signature;
    if (signature.kind !== 'signature') return undefined;
    for (const [index, { name, type }] of signature.parameters.entries()) {
      const arg = args[index] ?? UNKNOWN;
      const isGeneric =
        type.kind === 'type-parameter' &&
        callee.kind !== 'closure' &&
        typeSet(type).methods.length > 0;
      const held =
        arg.kind === 'interface'
          ? arg
          : isGeneric
            ? { type: callee.typeArguments[type.index], value: arg }
            : undefined;
      if (!held?.type || withoutPointer(held.type).kind !== 'named' || isInterface(held.type))
        continue;
      const whole = wholeOf(state, { value: held.value, type: held.type, isAddress: false });
      return this.card(state, whole, [], {
        role: 'argument',
        parameter: name || null,
        copy: held.type.kind !== 'pointer',
        via: typeString(type, this.from),
      });
    }
    return undefined;
  }

  private card(
    state: State,
    { type, root, path }: Whole,
    further: readonly string[],
    { role, parameter, copy, via }: Pick<ReceiverCard, 'role' | 'parameter' | 'copy' | 'via'>,
  ): ReceiverCard {
    const isPlace = root.kind === 'pointer';
    const key = isPlace
      ? `${root.obj.id}.${root.path.join('.')}`
      : root === UNKNOWN
        ? typeId(type)
        : root;
    if (!this.identities.has(key)) this.identities.set(key, this.identities.size + 1);
    const active = [...path, ...further];
    const drawing = { state, left: MAX_BOXES };
    const inside = this.inside(drawing, type, isPlace ? state.load(root) : root, active, 0);
    return {
      identity: this.identities.get(key)!,
      name: isPlace && root.path.length === 0 ? root.obj.name : null,
      root: { field: null, ...this.heading(type), embedding: 'root', state: 'set', ...inside },
      from: [...path],
      active,
      role,
      parameter,
      copy,
      via,
    };
  }

  private heading(type: Type): Pick<Box, 'type' | 'typeId'> {
    return {
      type: typeString(type, this.from),
      typeId: type.kind === 'named' ? typeId(type) : null,
    };
  }

  /** `route` is what is left of the path to the receiver, if it goes through this box. */
  private inside(
    drawing: { state: State; left: number },
    type: Type,
    value: Value,
    route: readonly string[],
    depth: number,
  ): Pick<Box, 'methods' | 'boxes'> {
    const shape = underlying(type);
    const declared =
      shape.kind === 'interface'
        ? typeSet(type).methods
        : type.kind === 'named'
          ? type.methods
          : [];
    const boxes: Box[] = [];
    for (const field of shape.kind === 'struct' ? shape.fields : []) {
      const isOnRoute = field.name === route[0];
      if (!field.isEmbedded || (!isOnRoute && (depth >= MAX_DEPTH || drawing.left-- <= 0)))
        continue;
      const item = itemOf(value, field.index);
      const { kind } = coreType(field.type);
      const embedding =
        kind === 'interface' ? kind : field.type.kind === 'pointer' ? 'pointer' : 'value';
      const held = item.kind === 'interface' ? item : { type: field.type, value: item };
      const isKnown = item.kind !== 'unknown' && item.kind !== 'choice';
      const content =
        held.type.kind === 'pointer' ? drawing.state.load(withoutNil(held.value)) : held.value;
      const inner = this.inside(
        drawing,
        withoutPointer(held.type),
        content,
        isOnRoute ? route.slice(1) : [],
        depth + 1,
      );
      const state =
        embedding === 'value' ? 'set' : isNil(item) ? 'nil' : isKnown ? 'set' : 'unknown';
      boxes.push({
        field: field.name,
        ...this.heading(withoutPointer(field.type)),
        embedding,
        state,
        ...(item.kind === 'interface' && { holds: typeString(item.type, this.from) }),
        methods: inner.methods,
        boxes: state === 'nil' && !isOnRoute ? [] : inner.boxes,
      });
    }
    return { methods: declared.map((method) => method.name), boxes };
  }
}
