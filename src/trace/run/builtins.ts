/** Built-in functions and conversions. */
import type * as ast from '../../syntax/ast.ts';
import { anyType, coreType, isInterface, typeString, type Type } from '../../types/index.ts';
import { runeBytes, runesOf } from '../memory/arithmetic.ts';
import { assigned, elementOf, isData, isString, lengthOfArray, zeroOf } from '../memory/shapes.ts';
import {
  int,
  isNil,
  NIL,
  NON_NIL,
  numberOf,
  record,
  scalar,
  stringOf,
  truthOf,
  UNKNOWN,
  type Value,
} from '../memory/values.ts';
import { recover } from './defer.ts';
import { evaluate, evaluateAll, forgotten } from './expressions.ts';
import { runUnseen } from './invoke.ts';
import type { Machine } from './machine.ts';
import { mapClear, mapDelete, mapLength, newMap } from './maps.ts';
import { mayPanic, panic } from './panics.ts';
import {
  append,
  bytesOf,
  copy,
  elementAddress,
  elementsOf,
  lengthOf,
  newSlice,
  sliceFrom,
  textOf,
} from './slices.ts';

/** Evaluates the arguments now; the call itself may be deferred. */
export function prepareBuiltin(m: Machine, name: string, node: ast.CallExpr): () => Value {
  const { facts } = m.frame;
  const [first] = node.args;
  const type = first ? m.typeOf(first) : anyType;
  const shape = coreType(type);
  const nodes = first && facts.isType(first) ? node.args.slice(1) : node.args;
  const args = evaluateAll(m, nodes, (index) => {
    if (name === 'panic') return anyType;
    if (index === 0) return undefined;
    if (name === 'append' && !node.hasSpread) return elementOf(type);
    return name === 'delete' && shape.kind === 'map' ? shape.key : undefined;
  });
  // The arguments are the results of one call.
  if (type.kind === 'tuple') return () => runUnseen(m, args);
  const [a = UNKNOWN, b = UNKNOWN] = args;
  return () => {
    switch (name) {
      case 'len':
        if (shape.kind === 'map') return int(mapLength(m, a));
        return int(arrayLength(type) ?? (shape.kind === 'channel' ? null : lengthOf(a)));
      case 'cap':
        return int(arrayLength(type) ?? (a.kind === 'slice' ? a.capacity : a === NIL ? 0 : null));
      case 'new': {
        const element = elementOf(m.typeOf(node));
        return m.allocate(element, node, nodes.length > 0 ? a : zeroOf(element));
      }
      case 'make':
        return make(m, node, type, args);
      case 'append': {
        const more = node.hasSpread ? b : sliceFrom(m, elementOf(type), node, args.slice(1));
        return append(m, node, type, a, more);
      }
      case 'copy':
        return int(copy(m, elementOf(type), a, b));
      case 'delete':
        if (shape.kind !== 'map') return runUnseen(m, args);
        mapDelete(m, shape, a, b);
        return UNKNOWN;
      case 'clear':
        return clear(m, type, a);
      case 'min':
      case 'max':
        return args.reduce((best, next) => {
          const operator = name === 'min' ? '<' : '>';
          const isBetter = truthOf(m.session.arithmetic.binary(operator, next, best, type));
          return isBetter === undefined ? UNKNOWN : isBetter ? next : best;
        });
      case 'panic':
        panic(m, m.siteOf(node), panicMessage(a), isNil(a) === false ? a : nonNil(m, a));
        return UNKNOWN;
      case 'recover':
        return recover(m);
      case 'close':
        mayPanic(m);
        return UNKNOWN;
      case 'Add':
      case 'Slice':
      case 'SliceData':
        return forgotten(m, a);
      default:
        return UNKNOWN;
    }
  };
}

function nonNil(m: Machine, value: Value): Value {
  m.state.lose(value);
  return NON_NIL;
}

function arrayLength(type: Type): number | null {
  return lengthOfArray(coreType(type).kind === 'pointer' ? elementOf(type) : type);
}

function panicMessage(value: Value): string {
  if (value.kind !== 'interface') return 'a value that is not known';
  const text = stringOf(value.value);
  return text
    ? Buffer.from(text, 'latin1').toString()
    : `a value of type ${typeString(value.type)}`;
}

function make(m: Machine, node: ast.CallExpr, type: Type, sizes: readonly Value[]): Value {
  const shape = coreType(type);
  if (shape.kind === 'map') return newMap(m, shape, node, []);
  if (shape.kind !== 'slice') return NON_NIL;
  const [length = null, capacity = length] = sizes.map(numberOf);
  if (length === null) mayPanic(m);
  const content: Value = { kind: 'aggregate', items: [], rest: zeroOf(shape.element) };
  return newSlice(m, type, node, content, length, capacity);
}

function clear(m: Machine, type: Type, operand: Value): Value {
  const shape = coreType(type);
  if (shape.kind === 'map') mapClear(m, operand);
  else if (shape.kind !== 'slice') runUnseen(m, [operand]);
  else {
    const known = elementsOf(m, operand);
    for (const index of known?.keys() ?? [null]) {
      const address = elementAddress(operand, index);
      m.state.store(address, zeroOf(shape.element), isData(shape.element), !known);
    }
  }
  return UNKNOWN;
}

export function evaluateConversion(m: Machine, node: ast.CallExpr): Value {
  const [operand] = node.args;
  if (!operand) return UNKNOWN;
  const value = evaluate(m, operand);
  const from = m.typeOf(operand);
  const to = m.typeOf(node.callee);
  if (isInterface(to)) return assigned(m.state, value, from, to);
  const [source, target] = [coreType(from), coreType(to)];
  if (source.kind === 'slice' && isString(to)) {
    if (!isRunes(from)) return textOf(m, value);
    const runes = elementsOf(m, value)?.map(numberOf);
    if (!runes || runes.includes(null)) return UNKNOWN;
    return scalar(runes.map((rune) => runeBytes(BigInt(rune!))).join(''));
  }
  if (target.kind === 'slice' && isString(from)) {
    if (!isRunes(to)) return bytesOf(m, to, node, value);
    const text = stringOf(value);
    const runes = text === undefined ? undefined : runesOf(text).map(([, rune]) => int(rune));
    return newSlice(m, to, node, record(runes ?? []), runes?.length ?? null, null);
  }
  if (value.kind === 'scalar') return m.session.arithmetic.convert(value, to);
  if (value === NIL && target.kind !== 'basic' && target.kind !== 'array') return NIL;
  if (source.kind === 'slice' && target.kind === 'array') {
    const items = elementsOf(m, value);
    return items ? record(items) : forgotten(m, value);
  }
  // Through unsafe.Pointer, anything may be read or written as anything.
  const isPlain = source.kind === target.kind && source.kind !== 'basic';
  return isPlain ? value : forgotten(m, value);
}

function isRunes(type: Type): boolean {
  const element = coreType(elementOf(type));
  return element.kind === 'basic' && element.canonicalName === 'int32';
}
