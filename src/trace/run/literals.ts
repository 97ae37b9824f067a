import type * as ast from '../../syntax/ast.ts';
import { coreType, type Field, type Struct, type Type, type Variable } from '../../types/index.ts';
import { zeroOf } from '../memory/shapes.ts';
import { itemOf, MAX_ITEMS, record, UNKNOWN, type Obj, type Value } from '../memory/values.ts';
import { evaluate, evaluateAll } from './expressions.ts';
import type { Machine } from './machine.ts';
import { newMap } from './maps.ts';
import { newSlice } from './slices.ts';
import { freeVariables } from './variables.ts';

type Element = ast.Expr | ast.KeyedElement;

function valueNode(element: Element): ast.Expr {
  return element.kind === 'KeyedElement' ? element.value : element;
}

export function evaluateComposite(m: Machine, node: ast.CompositeLit): Value {
  const type = m.typeOf(node);
  const shape = coreType(type);
  // `{…}` stands for `&T{…}` where the elements of the enclosing literal are pointers.
  if (shape.kind !== 'pointer') return composite(m, node, type);
  return m.allocate(shape.element, node, composite(m, node, shape.element));
}

function composite(m: Machine, node: ast.CompositeLit, type: Type): Value {
  const shape = coreType(type);
  const { elements } = node;
  m.budget.work += elements.length >> 2;
  if (shape.kind === 'struct') return struct(m, node, shape);
  if (shape.kind === 'map') {
    const keyed = elements.filter((each) => each.kind === 'KeyedElement');
    const nodes = keyed.flatMap((each) => [each.key, each.value]);
    const values = evaluateAll(m, nodes, (index) => (index % 2 === 0 ? shape.key : shape.element));
    const pairs = keyed.map((_, index) => [values[2 * index]!, values[2 * index + 1]!] as const);
    return newMap(m, shape, node, pairs);
  }
  if (shape.kind !== 'array' && shape.kind !== 'slice') {
    for (const element of elements) m.state.lose(evaluate(m, valueNode(element)));
    return UNKNOWN;
  }

  const values = evaluateAll(m, elements.map(valueNode), () => shape.element);
  const zero = zeroOf(shape.element);
  const items: Value[] = [];
  const far = [zero];
  let [index, length] = [0, 0];
  for (const [position, element] of elements.entries()) {
    if (element.kind === 'KeyedElement') index = Number(m.frame.facts.constantOf(element.key));
    if (!(index >= 0)) {
      for (const value of values) m.state.lose(value);
      return UNKNOWN;
    }
    if (index < MAX_ITEMS) {
      while (items.length < index) items.push(zero);
      items[index] = values[position]!;
    } else far.push(values[position]!);
    length = Math.max(length, ++index);
  }
  const content: Value = { kind: 'aggregate', items, rest: m.state.either(far) };
  return shape.kind === 'array' ? content : newSlice(m, type, node, content, length);
}

function struct(m: Machine, node: ast.CompositeLit, shape: Struct): Value {
  const paths = node.elements.map((element, index): readonly Field[] => {
    if (element.kind !== 'KeyedElement') return shape.fields.slice(index, index + 1);
    const found = m.frame.facts.keyOf(element);
    const isField = found?.kind === 'found' && found.member.kind === 'field';
    return isField ? [...found.path, found.member as Field] : [];
  });
  const values = evaluateAll(m, node.elements.map(valueNode), (index) => {
    const field = paths[index]!.at(-1);
    return field && m.resolve(field.type);
  });
  const zero = zeroOf(shape);
  const items = shape.fields.map((field) => itemOf(zero, field.index));
  for (const [index, [first, ...deeper]] of paths.entries()) {
    if (first) items[first.index] = withField(items[first.index]!, deeper, values[index]!);
    else m.state.lose(values[index]!);
  }
  return record(items);
}

function withField(whole: Value, [field, ...deeper]: readonly Field[], value: Value): Value {
  if (!field) return value;
  const items = whole.kind === 'aggregate' ? whole.items.slice() : [];
  while (items.length <= field.index) items.push(UNKNOWN);
  items[field.index] = withField(items[field.index]!, deeper, value);
  return record(items);
}

export function capture(m: Machine, node: ast.Node): Map<Variable, Obj> {
  const captured = new Map<Variable, Obj>();
  for (const variable of freeVariables(m.frame.facts, node)) {
    const obj = m.frame.variables.get(variable);
    if (obj) captured.set(variable, obj);
  }
  return captured;
}
