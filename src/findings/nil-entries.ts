/** Chooses the functions worth tracing for nil calls, as tracing all of a large project is slow. */
import type * as ast from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import type { TraceOptions } from '../trace/index.ts';
import { isInterface, underlying } from '../types/index.ts';
import type { BodyFacts, Field, Func, Type } from '../types/index.ts';
import type { Hooks } from './rule.ts';
import { bodyOf, builtinOf, variableOf } from './statements.ts';

/** In a project of up to this many functions, those under no suspicion are traced too. */
const MAX_SMALL_PROJECT = 300;
const MAX_DEPTH = 4;
const THOROUGH = { budgets: { work: 8000, steps: 600 } };
/** A nil that a function leaves behind is most often met within a few calls. */
const BRIEF = { budgets: { work: 300, steps: 40, depth: 5, unroll: 4 }, quick: true };

interface Entry {
  readonly func: Func;
  readonly options: TraceOptions;
}

/** `entries` is complete once the hooks have seen the whole project. The likeliest come first. */
export function nilEntries(): { hooks: Hooks; entries: () => Entry[] } {
  const starts: Func[] = [];
  const suspects = new Set<Func>();
  const all: Func[] = [];

  function suspect({ func }: BodyFacts): void {
    if (func) suspects.add(func);
  }

  const hooks: Hooks = {
    body({ func, package: home }) {
      if (!func || !bodyOf(func)) return;
      all.push(func);
      const starting = func.name === 'init' || (func.name === 'main' && home.name === 'main');
      if (starting && !func.isMethod) starts.push(func);
    },
    flow({ kind, from, to }, facts) {
      const isNil = from.kind === 'basic' && from.category === 'nil';
      if (isNil && kind === 'conversion' && isInterface(to)) suspect(facts);
    },
    selector({ node, lookup: found }, facts) {
      if (found.kind !== 'found' || found.member.kind !== 'function') return;
      if (!found.path.some(canBeNil)) return;
      if (variableOf(facts, node.operand)?.role === 'local') suspect(facts);
    },
    nodes: {
      CompositeLit(node, facts) {
        if (leavesNil(facts.typeOf(node), node.elements)) suspect(facts);
      },
      ValueSpec({ names, type: node, values }, facts) {
        if (!node || values.length > 0 || !facts.func) return;
        const type = facts.typeOf(node);
        const isUnset = isInterface(type) && names.some((name) => isCalledFirst(name, facts));
        if (isUnset || leavesNil(type, [])) suspect(facts);
      },
      CallExpr(node, facts) {
        const [argument] = node.args;
        if (argument && builtinOf(facts, node) === 'new' && leavesNil(facts.typeOf(argument), []))
          suspect(facts);
      },
    },
  };

  function entries(): Entry[] {
    const isSmall = all.length <= MAX_SMALL_PROJECT;
    const chosen = new Set([...starts, ...suspects, ...(isSmall ? all : [])]);
    return [...chosen].map((func) => {
      const isThorough = isSmall && (starts.includes(func) || suspects.has(func));
      return { func, options: isThorough ? THOROUGH : BRIEF };
    });
  }

  return { hooks, entries };
}

/** The first use of a variable selects a method on it. */
function isCalledFirst(name: ast.Identifier, facts: BodyFacts): boolean {
  const variable = variableOf(facts, name);
  const call = facts.selectors.find(({ node }) => variableOf(facts, node.operand) === variable);
  if (!variable || !call) return false;
  let isUsedEarlier = false;
  walk(facts.node, (node) => {
    const isBetween = node.start > name.start && node.start < call.node.start;
    isUsedEarlier ||= isBetween && node.kind === 'Identifier' && facts.entityOf(node) === variable;
  });
  return !isUsedEarlier;
}

function canBeNil({ type }: Field): boolean {
  return type.kind === 'pointer' || isInterface(type);
}

/** Whether a literal with these elements leaves an embedded pointer or interface unset. */
function leavesNil(
  type: Type,
  elements: readonly (ast.Expr | ast.KeyedElement)[],
  depth = 0,
): boolean {
  const struct = underlying(type);
  if (struct.kind !== 'struct' || depth > MAX_DEPTH) return false;
  return struct.fields.some((field) => {
    if (!field.isEmbedded || isGiven(field, elements)) return false;
    return canBeNil(field) || leavesNil(field.type, [], depth + 1);
  });
}

function isGiven(
  { name, index }: Field,
  elements: readonly (ast.Expr | ast.KeyedElement)[],
): boolean {
  return elements.some((element, position) => {
    const isKeyed = element.kind === 'KeyedElement';
    const isIts = isKeyed
      ? element.key.kind === 'Identifier' && element.key.name === name
      : position === index;
    const value = isKeyed ? element.value : element;
    return isIts && !(value.kind === 'Identifier' && value.name === 'nil');
  });
}
