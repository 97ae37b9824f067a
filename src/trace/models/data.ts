/** Functions on strings, slices and maps that rest on assembly, unsafe or the runtime. */
import { coreType, invalidType, pointerTo, sliceOf } from '../../types/index.ts';
import {
  boxed,
  int,
  isNil,
  NON_NIL,
  NIL,
  numberOf,
  record,
  scalar,
  stringOf,
  UNKNOWN,
  type Value,
} from '../memory/values.ts';
import { forgotten } from '../run/expressions.ts';
import type { Machine } from '../run/machine.ts';
import { newSlice, textOf } from '../run/slices.ts';
import { nothing, sameFor, standardType, type Model, type Models } from './model.ts';

/** The text of a string, a slice of bytes or one byte. */
function text(m: Machine, value: Value): string | undefined {
  const byte = numberOf(value);
  return byte === null
    ? (stringOf(value) ?? stringOf(textOf(m, value)))
    : String.fromCharCode(byte);
}

function onTexts(compute: (a: string, b: string) => number): Model {
  return (m, inputs) => {
    const [a, b] = inputs.map((input) => text(m, input));
    return a === undefined || b === undefined ? UNKNOWN : int(compute(a, b));
  };
}

const cloneMap: Model = (m, [operand = UNKNOWN]) => {
  if (operand.kind !== 'interface' || operand.value.kind !== 'map') return forgotten(m, operand);
  const content = m.state.read(operand.value.obj);
  const { obj } = m.allocate(coreType(operand.type), m.record.site.node, content);
  return boxed(operand.type, { kind: 'map', obj });
};

/** The result says nothing of the operand but that it is not nil, and does not keep it. */
function reflectedType(name: string, id: string): Models {
  const model: Model = (m, [operand = UNKNOWN]) => {
    const type = standardType(m, id);
    if (!type || isNil(operand) !== false) return UNKNOWN;
    return boxed(
      type.kind === 'named' && type.methods[0]?.hasPointerReceiver ? pointerTo(type) : type,
      NON_NIL,
    );
  };
  return { [name]: model };
}

export const dataModels: Models = {
  ...sameFor(
    [
      'internal/stringslite.Index',
      'bytes.Index',
      'internal/bytealg.IndexByte',
      'internal/bytealg.IndexByteString',
    ],
    onTexts((a, b) => a.indexOf(b)),
  ),
  ...sameFor(
    ['internal/bytealg.Count', 'internal/bytealg.CountString'],
    onTexts((a, b) => a.split(b).length - 1),
  ),
  ...sameFor(
    ['internal/bytealg.Compare', 'internal/bytealg.CompareString'],
    onTexts((a, b) => (a < b ? -1 : Number(a > b))),
  ),
  'internal/bytealg.MakeNoZero': (m, [length = UNKNOWN]) =>
    newSlice(m, sliceOf(invalidType), m.record.site.node, record([]), numberOf(length), null),
  'internal/stringslite.Clone': (_, [value = UNKNOWN]) => value,
  ...sameFor(['(*strings.Builder).copyCheck', '(*strings.Builder).Grow'], nothing),
  '(*strings.Builder).String': (m, [builder = UNKNOWN]) => {
    const content = m.state.load(builder);
    const bytes = content.kind === 'aggregate' ? (content.items.at(-1) ?? UNKNOWN) : UNKNOWN;
    return bytes === NIL ? scalar('') : textOf(m, bytes);
  },
  ...reflectedType('reflect.TypeOf', 'reflect.rtype'),
  ...reflectedType('internal/reflectlite.TypeOf', 'internal/reflectlite.rtype'),
  'maps.clone': cloneMap,
  ...sameFor(['reflect.DeepEqual', 'runtime.KeepAlive'], nothing),
};
