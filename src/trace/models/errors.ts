/** errors.Is and errors.As, which ask reflection about types. */
import { errorType, identical, isInterface, underlying, type Type } from '../../types/index.ts';
import { equal } from '../memory/equality.ts';
import { hasType } from '../memory/shapes.ts';
import { bool, FALSE, NIL, optionsOf, UNKNOWN, type Boxed, type Value } from '../memory/values.ts';
import { skip } from '../run/invoke.ts';
import type { Machine } from '../run/machine.ts';
import { elementsOf } from '../run/slices.ts';
import { callOptional, innerSite, optionalMethod, orElse, type Models } from './model.ts';

const MAX_CHAIN = 16;

interface Search {
  readonly name: 'Is' | 'As';
  readonly target: Value;
  matches(error: Boxed): Value;
}

function search(m: Machine, error: Value, wanted: Search, depth = 0): Value {
  return m.eachOf(optionsOf(error), (option) => {
    if (option === NIL) return FALSE;
    if (option.kind !== 'interface' || depth > MAX_CHAIN) return skip(m);
    return orElse(m, wanted.matches(option), () =>
      orElse(m, askItself(m, option, wanted), () => unwrap(m, option, wanted, depth)),
    );
  });
}

function askItself(m: Machine, error: Boxed, { name, target }: Search): Value {
  const hop = optionalMethod(error, name);
  const { parameters = [], results = [] } = hop?.selection.member.signature ?? {};
  const [parameter, result] = [parameters[0]?.type, results[0]?.type];
  const takesTarget =
    parameter && (name === 'Is' ? identical(parameter, errorType) : parameter.kind === 'interface');
  const answers = results.length === 1 && result?.kind === 'basic' && result.category === 'boolean';
  if (!hop || parameters.length !== 1 || !takesTarget || !answers) return FALSE;
  const site = innerSite(
    m,
    `err.${name}(target)`,
    `errors.${name} asks each error that has an ${name} method`,
  );
  return callOptional(m, site, error, hop, [target]);
}

function unwrap(m: Machine, error: Boxed, wanted: Search, depth: number): Value {
  const hop = optionalMethod(error, 'Unwrap');
  const { parameters = [], results = [] } = hop?.selection.member.signature ?? {};
  const result = parameters.length === 0 && results.length === 1 ? results[0]!.type : undefined;
  const isList = result?.kind === 'slice';
  if (!hop || !result || !identical(isList ? result.element : result, errorType)) return FALSE;
  const site = innerSite(
    m,
    'err.Unwrap()',
    `errors.${wanted.name} goes on to what the error wraps`,
  );
  const inner = callOptional(m, site, error, hop, []);
  if (!isList) return search(m, inner, wanted, depth + 1);
  const each = (rest: readonly Value[]): Value =>
    rest.length === 0
      ? FALSE
      : orElse(m, search(m, rest[0]!, wanted, depth + 1), () => each(rest.slice(1)));
  return each(elementsOf(m, inner) ?? [UNKNOWN]);
}

function pointedTo(target: Value): Type | undefined {
  const shape = target.kind === 'interface' ? underlying(target.type) : undefined;
  return shape?.kind === 'pointer' ? shape.element : undefined;
}

export const errorModels: Models = {
  'errors.Is': (m, [error = UNKNOWN, target = UNKNOWN]) => {
    if (error === NIL || target === NIL) return bool(equal(error, target, errorType));
    return search(m, error, {
      name: 'Is',
      target,
      matches: (each) => bool(equal(each, target, errorType)),
    });
  },
  'errors.As': (m, [error = UNKNOWN, target = UNKNOWN]) => {
    const type = pointedTo(target);
    if (!type || target.kind !== 'interface') return skip(m);
    const matches = (each: Boxed): Value => {
      const answer = hasType(each.type, type);
      if (answer === undefined) return skip(m);
      if (answer) m.state.store(target.value, isInterface(type) ? each : each.value);
      return bool(answer);
    };
    return search(m, error, { name: 'As', target, matches });
  },
};
