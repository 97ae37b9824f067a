import type * as ast from '../../syntax/ast.ts';
import {
  anyType,
  coreType,
  invalidType,
  isInterface,
  type MapType,
  type Signature,
  type Type,
} from '../../types/index.ts';
import { runesOf } from '../memory/arithmetic.ts';
import { elementOf, isString, lengthOfArray, zeroOf } from '../memory/shapes.ts';
import {
  addressWithin,
  ANY_INDEX,
  FALSE,
  int,
  NIL,
  numberOf,
  optionsOf,
  pointer,
  stringOf,
  TRUE,
  UNKNOWN,
  withoutNil,
  type Native,
  type Value,
} from '../memory/values.ts';
import { perform } from './calls.ts';
import { arrayItem, evaluate } from './expressions.ts';
import { synchronise } from './goroutines.ts';
import { capture } from './literals.ts';
import { hasOwnVariables, mayLeave, repeat, runLoop } from './loops.ts';
import { PANIC, type Machine, type Target } from './machine.ts';
import { mapEntries, mapLength } from './maps.ts';
import { declare } from './places.ts';
import { elementAt, lengthOf } from './slices.ts';
import { assignValues, bindName, executeList } from './statements.ts';

interface Sequence {
  readonly length: number | null;
  /** The key and the element; for null, values that stand for any of them. */
  at(index: number | null): readonly Value[];
  readonly types: readonly Type[];
}

type RunBody = (values: readonly Value[]) => void;

export function executeRange(m: Machine, node: ast.RangeStmt): void {
  const type = m.typeOf(node.operand);
  const shape = coreType(type);
  const operand = evaluate(m, node.operand);
  if (!m.alive) return;
  if (shape.kind === 'signature') return rangeOverFunction(m, node, shape, operand);
  if (shape.kind === 'map') return rangeOverMap(m, node, shape, operand);
  const sequence = sequenceOf(m, node, type, operand);
  const runBody = bodyOf(m, node, sequence.types);
  const { length } = sequence;
  runLoop(m, node, false, (index, isSummary) => {
    if (length !== null && index >= length) m.park(node);
    else if (length === null && !isSummary) return false;
    else if (!isSummary) runBody(sequence.at(index));
    else {
      if (shape.kind === 'channel') synchronise(m, node, operand);
      mayLeave(m, node, node.operand, 'for each of %s');
      runBody(sequence.at(null));
    }
    return true;
  });
}

function sequenceOf(m: Machine, node: ast.RangeStmt, type: Type, operand: Value): Sequence {
  const shape = coreType(type);
  const indexed = (
    length: number | null,
    element: Type,
    item: (at: number | null) => Value,
  ): Sequence => ({
    length,
    types: [invalidType, element],
    at: (at) => [int(at), node.value ? item(at) : UNKNOWN],
  });
  if (isString(type)) {
    const text = stringOf(operand);
    const runes = text === undefined ? undefined : runesOf(text);
    return {
      length: runes?.length ?? null,
      types: [],
      at: (at) => (at === null ? [] : runes![at]!.map(int)),
    };
  }
  switch (shape.kind) {
    case 'slice':
      return indexed(lengthOf(operand), shape.element, (at) => elementAt(m, operand, at));
    case 'array':
      return indexed(lengthOfArray(type), shape.element, (at) => arrayItem(m, operand, at));
    case 'pointer':
      return indexed(lengthOfArray(shape.element), elementOf(shape.element), (at) =>
        m.state.load(addressWithin(withoutNil(operand), at ?? ANY_INDEX)),
      );
    case 'basic':
      return { length: numberOf(operand), types: [type], at: (at) => [int(at)] };
    default:
      m.state.lose(operand);
      return { length: null, types: [], at: () => [] };
  }
}

/** Sets the iteration variables and runs the body, up to where `continue` leads. */
function bodyOf(m: Machine, node: ast.RangeStmt, types: readonly Type[]): RunBody {
  const targets = [node.key, node.value].filter((target) => target !== undefined);
  const isShared = node.declares && !hasOwnVariables(m);
  for (const target of isShared ? targets : []) {
    const entity = target.kind === 'Identifier' ? m.frame.facts.entityOf(target) : undefined;
    if (entity?.kind === 'variable') declare(m, entity, zeroOf(m.resolve(entity.type)), true);
  }
  return (values) => {
    if (node.declares && !isShared) {
      targets.forEach((target, index) => {
        if (target.kind === 'Identifier') bindName(m, target, values[index] ?? UNKNOWN);
      });
    } else {
      // Where the type of an index is not at hand, it cannot go into an interface.
      const typed = targets.map((target, index) => {
        const own = m.typeOf(target);
        const type = node.declares || !isInterface(own) ? own : (types[index] ?? invalidType);
        return [values[index] ?? UNKNOWN, type] as const;
      });
      assignValues(m, targets, typed);
    }
    executeList(m, node.body.statements);
    m.arrive(node.body);
  };
}

/** The order of a map is random, so its entries are shown as alternatives. */
function rangeOverMap(m: Machine, node: ast.RangeStmt, type: MapType, map: Value): void {
  const runBody = bodyOf(m, node, [type.key, type.element]);
  const length = mapLength(m, map);
  if (length === 0) return;
  if (length === 1) {
    const [only] = mapEntries(m, map)!;
    runBody([only!.key, only!.value]);
    // Only an entry that the body added can follow.
    const after = mapEntries(m, map);
    if (after?.every((entry) => entry.key === only!.key)) return;
  }
  repeat(m, node, () => {
    const entries = mapEntries(m, map);
    if (entries?.length === 0) return m.retire();
    const part = (name: 'key' | 'value'): Value =>
      m.state.either(entries?.map((entry) => entry[name]) ?? []);
    runBody([part('key'), node.value ? part('value') : UNKNOWN]);
  });
}

/** The body becomes the yield function; a jump out of it is made once the iterator has returned. */
function rangeOverFunction(
  m: Machine,
  node: ast.RangeStmt,
  type: Signature,
  iterator: Value,
): void {
  const { frame } = m;
  const yielded = coreType(type.parameters[0]?.type ?? invalidType);
  const runBody = bodyOf(
    m,
    node,
    yielded.kind === 'signature' ? yielded.parameters.map((each) => each.type) : [],
  );
  const jumps = new Map<Target, Value>();
  const taken = m.newObject(anyType, node, NIL);
  const holds = [...capture(m, node).values(), ...frame.results].map((obj) => pointer(obj));

  const body: Native = {
    kind: 'native',
    holds,
    run: (values) => {
      const caller = m.frame;
      const { parked } = frame;
      frame.parked = new Map();
      m.frame = frame;
      m.budget.inside(true, () => runBody(values));
      const panicking = m.take(PANIC);
      const targets = [...frame.parked.keys()];
      const goesOn = m.alive;
      for (const target of targets) {
        if (!jumps.has(target))
          jumps.set(target, { kind: 'native', holds: [], run: () => UNKNOWN });
        m.park(body);
        m.arrive(target);
        m.state.define(taken, jumps.get(target)!);
        m.arrive(body);
      }
      frame.parked = parked;
      m.frame = caller;
      m.send(panicking, PANIC);
      return targets.length === 0 ? TRUE : goesOn ? UNKNOWN : FALSE;
    },
  };
  const site = {
    ...m.siteOf(node.operand),
    because: "The range clause calls it, with the loop's body as yield",
  };
  perform(m, {
    site,
    dispatch: 'value',
    callee: iterator,
    args: [body],
    staticType: m.frame.facts.typeOf(node.operand),
  });
  if (body.escaped) {
    repeat(m, node, () => {
      runBody([]);
      m.state.havoc();
    });
  }
  for (const [target, mark] of jumps) {
    const value = m.state.read(taken);
    const mayBeTaken = value.kind === 'unknown' || optionsOf(value).includes(mark);
    m.when(value === mark || (mayBeTaken && undefined), () => m.park(target));
  }
}
