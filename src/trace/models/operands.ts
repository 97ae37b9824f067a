/** Which methods fmt calls on one operand, and the text that results where that is simple. */
import { isExported } from '../../syntax/literals.ts';
import {
  invalidType,
  pointerTo,
  typeId,
  underlying,
  type MapType,
  type Type,
} from '../../types/index.ts';
import { hasType, lengthOfArray } from '../memory/shapes.ts';
import {
  boxed,
  int,
  isNil,
  itemOf,
  MAX_ITEMS,
  NIL,
  NON_NIL,
  optionsOf,
  scalar,
  UNKNOWN,
  withoutNil,
  type Boxed,
  type Scalar,
  type Value,
} from '../memory/values.ts';
import { callNamed } from '../run/calls.ts';
import { arrayItem } from '../run/expressions.ts';
import { invokeUnknown } from '../run/invoke.ts';
import { repeat } from '../run/loops.ts';
import type { Machine } from '../run/machine.ts';
import { mapEntries } from '../run/maps.ts';
import { elementAt, elementsOf } from '../run/slices.ts';
import { catching, innerSite, soleMethod, standardType } from './model.ts';

export interface Verb {
  readonly letter: string;
  /** `%#v` */
  readonly isGoSyntax: boolean;
}

/** Values visited in one operand; what lies beyond is reported as not known. */
const MAX_VISITS = 2000;

export class OperandPrinter {
  private visits = 0;

  constructor(
    private readonly m: Machine,
    private readonly verb: Verb,
  ) {}

  /** Prints an interface's value. */
  print(operand: Value, depth = 0): Value {
    const { m } = this;
    if (this.verb.letter === 'T' || (this.verb.letter === 'p' && depth === 0)) return UNKNOWN;
    return m.eachOf(optionsOf(operand), (option) => {
      if (option.kind === 'interface')
        return this.printValue(option.value, option.type, depth, true);
      return option === NIL ? UNKNOWN : this.giveUp(option);
    });
  }

  /** `isVisible`: no unexported field lies on the way, so reflection may call its methods. */
  private printValue(value: Value, type: Type, depth: number, isVisible: boolean): Value {
    const { m } = this;
    const shape = underlying(type);
    if (!m.alive) return UNKNOWN;
    if (shape.kind === 'interface') return isVisible ? this.print(value, depth + 1) : UNKNOWN;
    const isBeyondReach = shape.kind === 'unknown' || shape.kind === 'type-parameter';
    if (
      ++this.visits > MAX_VISITS ||
      isBeyondReach ||
      (type.kind === 'named' && typeId(type) === 'reflect.Value')
    ) {
      return this.giveUp(boxed(type, value));
    }
    const handled =
      isVisible && type.kind !== 'basic' ? this.callMethod(boxed(type, value)) : undefined;
    if (handled) return handled;

    switch (shape.kind) {
      case 'basic':
        return value.kind === 'scalar' ? this.plainText(value) : UNKNOWN;
      case 'struct':
        for (const field of shape.fields) {
          // The exported fields of an unexported embedded struct are still within reach.
          const isOpen = isExported(field.name);
          if (isOpen || (field.isEmbedded && underlying(field.type).kind === 'struct')) {
            this.printValue(itemOf(value, field.index), field.type, depth + 1, isOpen);
          }
        }
        return UNKNOWN;
      case 'slice':
      case 'array':
        if (!this.isPlainElement(shape.element))
          this.printElements(value, type, shape.element, depth);
        return UNKNOWN;
      case 'map':
        if (shape.key.kind !== 'basic' || shape.element.kind !== 'basic')
          this.printMap(value, shape, depth);
        return UNKNOWN;
      case 'pointer': {
        const isFollowed =
          depth === 0 &&
          ['struct', 'slice', 'array', 'map'].includes(underlying(shape.element).kind);
        const isSet = isNil(value) === undefined ? undefined : !isNil(value);
        m.when(isFollowed && isSet, () =>
          this.printValue(m.state.load(withoutNil(value)), shape.element, 1, true),
        );
        return UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  private isPlainElement(element: Type): boolean {
    const shape = underlying(element);
    const isByte = shape.kind === 'basic' && shape.canonicalName === 'uint8';
    return element.kind === 'basic' || (isByte && 'sqxX'.includes(this.verb.letter));
  }

  private printElements(value: Value, type: Type, element: Type, depth: number): void {
    const { m } = this;
    const length = lengthOfArray(type);
    const isArray = underlying(type).kind === 'array';
    const isShort = length !== null && length <= MAX_ITEMS;
    const items = isShort
      ? Array.from({ length }, (_, at) => itemOf(value, at))
      : isArray
        ? undefined
        : elementsOf(m, value);
    if (items) return items.forEach((item) => this.printValue(item, element, depth + 1, true));
    repeat(m, m.record.site.node, () => {
      this.printValue(
        isArray ? arrayItem(m, value, null) : elementAt(m, value, null),
        element,
        depth + 1,
        true,
      );
    });
  }

  private printMap(value: Value, type: MapType, depth: number): void {
    const { m } = this;
    const entries = mapEntries(m, value);
    const printEntry = (key: Value, element: Value): void => {
      this.printValue(key, type.key, depth + 1, true);
      this.printValue(element, type.element, depth + 1, true);
    };
    if (
      entries?.every(
        ({ key, present }) => present && (key.kind === 'scalar' || entries.length === 1),
      )
    ) {
      const sorted = entries.toSorted((a, b) =>
        (a.key as Scalar).value < (b.key as Scalar).value ? -1 : 1,
      );
      return sorted.forEach((entry) => printEntry(entry.key, entry.value));
    }
    const any = (part: 'key' | 'value'): Value =>
      m.state.either(entries?.map((entry) => entry[part]) ?? []);
    repeat(m, m.record.site.node, () => printEntry(any('key'), any('value')));
  }

  /** The text, if a method takes over. */
  private callMethod(operand: Boxed): Value | undefined {
    const { m } = this;
    const { letter, isGoSyntax } = this.verb;
    const asText = 'vsxXq'.includes(letter) ? ['error', 'fmt.Stringer'] : [];
    for (const id of ['fmt.Formatter', ...(isGoSyntax ? ['fmt.GoStringer'] : asText)]) {
      const method = soleMethod(m, id);
      const answer = method && hasType(operand.type, standardType(m, id)!);
      if (!method || answer === false) continue;
      if (answer === undefined) return this.giveUp(operand);
      const isFormat = id === 'fmt.Formatter';
      const state = boxed(pointerTo(standardType(m, 'fmt.pp') ?? invalidType), NON_NIL);
      const because = `For %${isGoSyntax ? '#' : ''}${letter}, fmt calls ${method.name} on an operand that has it`;
      const site = innerSite(m, `v.${method.name}(${isFormat ? 'state, verb' : ''})`, because);
      const args = isFormat ? [state, int(letter.codePointAt(0)!)] : [];
      const text = catching(m, () => callNamed(m, site, operand, method, args));
      return !isFormat && (letter === 'v' || letter === 's') ? text : UNKNOWN;
    }
    return undefined;
  }

  private plainText({ value }: Scalar): Value {
    const own = { string: 's', bigint: 'd', boolean: 't' }[typeof value as string];
    const isPlain =
      own && !this.verb.isGoSyntax && (this.verb.letter === 'v' || this.verb.letter === own);
    return isPlain ? scalar(String(value)) : UNKNOWN;
  }

  giveUp(operand: Value): Value {
    const { m } = this;
    if (!m.alive) return UNKNOWN;
    m.state.lose(operand);
    m.record.leadsBack ||= m.state.leaked;
    const reason =
      'Not enough is known of an operand: fmt calls its Format, Error or String method, if it has one.';
    const site = innerSite(m, 'v.String()', '');
    return m.withContext({ recovering: false }, () =>
      invokeUnknown(
        m,
        { site, dispatch: 'interface', callee: UNKNOWN, args: [], reason },
        undefined,
      ),
    );
  }
}
