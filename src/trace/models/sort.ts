/**
 * Sorting. A short, known sequence is sorted by the library's own code, comparison by comparison;
 * for any other, that code tells no more than that it compares and swaps.
 */
import { typeSet } from '../../types/index.ts';
import { itemOf, int, numberOf, record, UNKNOWN, type Value } from '../memory/values.ts';
import { callNamed, perform } from '../run/calls.ts';
import { forgotten } from '../run/expressions.ts';
import { repeat } from '../run/loops.ts';
import type { Machine } from '../run/machine.ts';
import { elementAddress, elementAt, lengthOf } from '../run/slices.ts';
import { innerSite, standardType, type Model, type Models } from './model.ts';

const MAX_FOLLOWED_LENGTH = 64;

function unboxed(m: Machine, value: Value): Value {
  return value.kind === 'interface' ? value.value : forgotten(m, value);
}

function swap(m: Machine, slice: Value, indices: readonly Value[]): Value {
  const [a = UNKNOWN, b = UNKNOWN] = indices.map((index) => elementAddress(slice, numberOf(index)));
  const [first, second] = [m.state.load(a), m.state.load(b)];
  m.state.store(a, second);
  m.state.store(b, first);
  return UNKNOWN;
}

function callFunction(m: Machine, written: string, callee: Value, args: readonly Value[]): Value {
  const site = innerSite(m, written, 'The sort calls it as often as it needs');
  return perform(m, { site, dispatch: 'value', callee, args });
}

const SOME_PAIR = [UNKNOWN, UNKNOWN];

/** One comparison and one swap, given the inputs of the algorithm. */
const ROUNDS: Record<string, (m: Machine, inputs: readonly Value[]) => void> = {
  '': (m, [data = UNKNOWN]) => {
    const iface = standardType(m, 'sort.Interface');
    for (const method of iface ? typeSet(iface).methods : []) {
      const site = innerSite(
        m,
        `data.${method.name}(i, j)`,
        'The sort calls it as often as it needs',
      );
      if (method.name !== 'Len')
        m.when(undefined, () => callNamed(m, site, data, method, SOME_PAIR));
    }
  },
  _func: (m, [functions = UNKNOWN]) => {
    callFunction(m, 'less(i, j)', itemOf(functions, 0), SOME_PAIR);
    callFunction(m, 'swap(i, j)', itemOf(functions, 1), SOME_PAIR);
  },
  CmpFunc: (m, inputs) => {
    const [slice = UNKNOWN] = inputs;
    const element = elementAt(m, slice, null);
    callFunction(m, 'cmp(a, b)', inputs.at(-1)!, [element, element]);
    swap(m, slice, SOME_PAIR);
  },
  Ordered: (m, [slice = UNKNOWN]) => void swap(m, slice, SOME_PAIR),
};

function algorithm(variant: string, lengthAt: number): Model {
  return (m, inputs) => {
    if ((numberOf(inputs[lengthAt] ?? UNKNOWN) ?? Infinity) <= MAX_FOLLOWED_LENGTH)
      return undefined;
    repeat(m, m.record.site.node, () => ROUNDS[variant]!(m, inputs));
    return UNKNOWN;
  };
}

export const sortModels: Models = {
  'sort.pdqsort': algorithm('', 2),
  'sort.stable': algorithm('', 1),
  'sort.pdqsort_func': algorithm('_func', 2),
  'sort.stable_func': algorithm('_func', 1),
  'slices.pdqsortCmpFunc': algorithm('CmpFunc', 2),
  'slices.stableCmpFunc': algorithm('CmpFunc', 1),
  'slices.pdqsortOrdered': algorithm('Ordered', 2),
  'internal/reflectlite.ValueOf': (_, inputs) => record(inputs),
  '(internal/reflectlite.Value).Len': (m, [value = UNKNOWN]) =>
    int(lengthOf(unboxed(m, itemOf(value, 0)))),
  'internal/reflectlite.Swapper': (m, [operand = UNKNOWN]) => {
    const slice = unboxed(m, operand);
    return { kind: 'native', run: (indices) => swap(m, slice, indices), holds: [slice] };
  },
};
