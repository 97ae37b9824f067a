/** Locks and atomics. Taking a lock is where the writes of unseen goroutines begin to show. */
import { invalidType, underlying, type Type } from '../../types/index.ts';
import { equal } from '../memory/equality.ts';
import { addressWithin, bool, isNil, UNKNOWN, withoutNil, type Value } from '../memory/values.ts';
import { perform } from '../run/calls.ts';
import { forgotten } from '../run/expressions.ts';
import { spawn, synchronise } from '../run/goroutines.ts';
import type { Machine } from '../run/machine.ts';
import { innerSite, nothing, sameFor, type Model, type Models } from './model.ts';

const acquire: Model = (m) => {
  m.state.havoc();
  return UNKNOWN;
};

const wait: Model = (m) => {
  synchronise(m, m.record.site.node);
  return UNKNOWN;
};

/** The address of a field of the running method's receiver. */
function fieldAddress(m: Machine, receiver: Value, name: string): Value {
  const shape = underlying(m.record.method?.func.owner ?? invalidType);
  const field =
    shape.kind === 'struct' ? shape.fields.find((each) => each.name === name) : undefined;
  return field ? addressWithin(withoutNil(receiver), field.index) : forgotten(m, receiver);
}

function operandType(m: Machine): Type {
  const { callee } = m.record;
  const parameters = callee && callee.kind !== 'closure' ? callee.func.signature.parameters : [];
  return parameters.at(-1)?.type ?? invalidType;
}

const atomicOperations: Models = {
  Load: (m, [address = UNKNOWN]) => {
    m.state.havoc();
    return m.state.load(address);
  },
  Store: (m, [address = UNKNOWN, value = UNKNOWN]) => {
    m.state.store(address, value);
    return UNKNOWN;
  },
  Swap: (m, [address = UNKNOWN, value = UNKNOWN]) => {
    m.state.havoc();
    const old = m.state.load(address);
    m.state.store(address, value);
    return old;
  },
  Add: (m, [address = UNKNOWN, delta = UNKNOWN]) => {
    m.state.havoc();
    const sum = m.session.arithmetic.binary('+', m.state.load(address), delta, operandType(m));
    m.state.store(address, sum);
    return sum;
  },
  CompareAndSwap: (m, [address = UNKNOWN, expected = UNKNOWN, value = UNKNOWN]) => {
    m.state.havoc();
    const isExpected = equal(m.state.load(address), expected, operandType(m));
    if (isExpected !== false) m.state.store(address, value, false, !isExpected);
    return bool(isExpected);
  },
};

const atomicModels: Models = {};
for (const [operation, model] of Object.entries(atomicOperations)) {
  for (const type of ['Int32', 'Int64', 'Uint32', 'Uint64', 'Uintptr']) {
    atomicModels[`sync/atomic.${operation}${type}`] = model;
  }
  for (const type of ['Pointer', 'Value']) {
    atomicModels[`(*sync/atomic.${type}).${operation}`] = (m, [receiver = UNKNOWN, ...rest]) =>
      model(m, [fieldAddress(m, receiver, 'v'), ...rest]);
  }
}

function methods(owner: string, names: readonly string[], model: Model): Models {
  return sameFor(
    names.map((name) => `(*sync.${owner}).${name}`),
    model,
  );
}

export const syncModels: Models = {
  ...atomicModels,
  ...methods('Mutex', ['Lock', 'TryLock'], acquire),
  ...methods('Mutex', ['Unlock'], nothing),
  ...methods('RWMutex', ['Lock', 'RLock', 'TryLock', 'TryRLock'], acquire),
  ...methods('RWMutex', ['Unlock', 'RUnlock'], nothing),
  ...methods('WaitGroup', ['Add', 'Done'], nothing),
  ...methods('Cond', ['Signal', 'Broadcast'], nothing),
  ...sameFor(
    ['(*sync.WaitGroup).Wait', '(*sync.Cond).Wait', 'time.Sleep', 'runtime.Gosched'],
    wait,
  ),
  '(*sync.WaitGroup).Go': (m, [, callee = UNKNOWN]) => {
    const site = innerSite(
      m,
      'go f()',
      'Go starts the function that it was given on a new goroutine',
    );
    spawn(m, { site, dispatch: 'value', callee, args: [] });
    return UNKNOWN;
  },
  'time.AfterFunc': (m, [, callee = UNKNOWN]) => {
    const site = innerSite(
      m,
      'go f()',
      'The timer starts the function, unless it is stopped first',
    );
    m.when(undefined, () => spawn(m, { site, dispatch: 'value', callee, args: [] }));
    return UNKNOWN;
  },
  '(*sync.Pool).Put': (m, [, value = UNKNOWN]) => forgotten(m, value),
  '(*sync.Pool).Get': (m, [pool = UNKNOWN]) => {
    const callee = m.state.load(fieldAddress(m, pool, 'New'));
    const site = innerSite(m, 'p.New()', 'An empty pool calls its New function');
    m.state.havoc();
    m.when(isNil(callee) === false && undefined, () => {
      m.state.lose(perform(m, { site, dispatch: 'value', callee, args: [] }));
    });
    return { kind: 'unknown', isOwned: true };
  },
};
