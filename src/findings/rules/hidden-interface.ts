/** An embedded interface promotes only the methods that it lists, whatever the value in it has. */
import type * as ast from '../../syntax/ast.ts';
import { isExported } from '../../syntax/literals.ts';
import { unparen, walk } from '../../syntax/walk.ts';
import {
  identical,
  implementsInterface,
  isInterface,
  lookup,
  pointerTo,
  satisfaction,
  typeSet,
  withoutPointer,
} from '../../types/index.ts';
import type { BodyFacts, Checker, Field, Func, Named, Type } from '../../types/index.ts';
import { cached } from '../cached.ts';
import { at, interfacesProof } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { siteOf } from '../sites.ts';
import type { Site } from '../sites.ts';
import { assignedPairs, calleeOf, variableOf } from '../statements.ts';
import { writtenStruct } from '../structs.ts';
import { code, listed, typeCode } from '../words.ts';

/** `x.(wanted)`, where x has the interface type `operand`. */
interface Assertion {
  readonly operand: Type;
  readonly wanted: Type;
  readonly site: Site;
  readonly func: Func | undefined;
  /** The operand is a parameter of `func`. */
  readonly isOnParameter: boolean;
  /** The wrappers that this very function gives to the operand, and those that it builds round it. */
  readonly holds: ReadonlySet<Named>;
  readonly wrappedBy: ReadonlySet<Named>;
}

interface Wrapper {
  readonly type: Named;
  readonly fields: readonly Field[];
}

export function hiddenInterface(report: Reporter, checker: Checker): Hooks {
  const wrappers: Wrapper[] = [];
  const assertions: Assertion[] = [];
  const usedAs = new Map<Named, Set<Type>>();
  const passedTo = new Map<Named, Set<Func>>();

  function noteAssertion(operand: ast.Expr, asserted: ast.Expr, facts: BodyFacts): void {
    const wanted = facts.typeOf(asserted);
    if (
      !isInterface(wanted) ||
      typeSet(wanted).methods.length === 0 ||
      isEmbeddedField(operand, facts)
    )
      return;
    assertions.push({
      operand: facts.typeOf(operand),
      wanted,
      site: at(facts, asserted),
      func: facts.func,
      isOnParameter: variableOf(facts, operand)?.role === 'parameter',
      ...localWrappers(operand, facts),
    });
  }

  /** Whether the wrapper is seen to get there, could get there by its type, or neither. */
  function reach(
    { type }: Wrapper,
    field: Field,
    assertion: Assertion,
  ): 'seen' | 'by-type' | undefined {
    const { operand, func, holds, wrappedBy, isOnParameter } = assertion;
    if (holds.has(type)) return 'seen';
    if (wrappedBy.has(type) || func?.owner === type) return undefined;
    if (func && isOnParameter && passedTo.get(type)?.has(func)) {
      return implementsInterface(pointerTo(type), operand) === 'yes' ? 'seen' : undefined;
    }
    const isItsType =
      identical(operand, field.type) ||
      [...(usedAs.get(type) ?? [])].some((each) => identical(each, operand));
    return isItsType && holds.size === 0 && typeSet(operand).methods.length > 0
      ? 'by-type'
      : undefined;
  }

  function checkWrapper(wrapper: Wrapper): void {
    const losses = wrapper.fields.flatMap((field) =>
      assertions.flatMap((assertion) => {
        const how = reach(wrapper, field, assertion);
        return how && isLost(checker, wrapper.type, field, assertion.wanted)
          ? { field, assertion, isSeen: how === 'seen' }
          : [];
      }),
    );
    if (losses.length > 0)
      describe(
        report,
        wrapper.type,
        losses.toSorted((a, b) => Number(b.isSeen) - Number(a.isSeen)),
      );
  }

  return {
    type(type) {
      const fields = embeddedInterfaces(type);
      if (fields.length > 0) wrappers.push({ type, fields });
    },
    flow({ from, to }) {
      const wrapper = isInterface(to) && wrapperOf(from);
      if (wrapper) cached(usedAs, wrapper, () => new Set()).add(to);
    },
    nodes: {
      TypeAssertion: ({ operand, type }, facts) => noteAssertion(operand, type, facts),
      TypeSwitchStmt({ operand, clauses }, facts) {
        for (const type of clauses.flatMap(({ cases }) => cases))
          noteAssertion(operand, type, facts);
      },
      CallExpr(call, facts) {
        for (const argument of call.args) {
          const wrapper = wrapperOf(facts.typeOf(argument));
          const callee = wrapper && calleeOf(facts, call);
          if (callee) cached(passedTo, wrapper, () => new Set()).add(callee.origin);
        }
      },
    },
    finish: () => wrappers.forEach(checkWrapper),
  };
}

function embeddedInterfaces(type: Named): Field[] {
  return (
    writtenStruct(type)?.fields.filter((field) => field.isEmbedded && isInterface(field.type)) ?? []
  );
}

function wrapperOf(type: Type): Named | undefined {
  const base = withoutPointer(type);
  return base.kind === 'named' && embeddedInterfaces(base.origin).length > 0
    ? base.origin
    : undefined;
}

/** `w.ResponseWriter.(http.Flusher)` is a wrapper forwarding, not code that is given one. */
function isEmbeddedField(operand: ast.Expr, facts: BodyFacts): boolean {
  const node = unparen(operand);
  const entity = node.kind === 'SelectorExpr' ? facts.entityOf(node.name) : undefined;
  return entity?.kind === 'field' && entity.isEmbedded;
}

function localWrappers(
  operand: ast.Expr,
  facts: BodyFacts,
): Pick<Assertion, 'holds' | 'wrappedBy'> {
  const holds = new Set<Named>();
  const wrappedBy = new Set<Named>();
  const variable = variableOf(facts, operand);

  function hold(value: ast.Expr): void {
    const node = unparen(value);
    const isConversion =
      node.kind === 'CallExpr' &&
      node.args.length === 1 &&
      isInterface(facts.typeOf(node)) &&
      facts.isType(node.callee);
    const wrapper = wrapperOf(facts.typeOf(isConversion ? node.args[0]! : node));
    if (wrapper) holds.add(wrapper);
  }

  hold(operand);
  if (!variable) return { holds, wrappedBy };
  walk(facts.node, (node) => {
    for (const [target, value] of assignedPairs(node)) {
      if (value.end <= operand.start && variableOf(facts, target) === variable) hold(value);
    }
    const wrapper = node.kind === 'CompositeLit' && wrapperOf(facts.typeOf(node));
    if (!wrapper) return;
    const values = node.elements.map((element) =>
      element.kind === 'KeyedElement' ? element.value : element,
    );
    if (values.some((value) => variableOf(facts, value) === variable)) wrappedBy.add(wrapper);
  });
  return { holds, wrappedBy };
}

/** The wrapper lacks `wanted`, and the value in its field could well have it. */
function isLost(checker: Checker, wrapper: Named, field: Field, wanted: Type): boolean {
  if (implementsInterface(pointerTo(wrapper), wanted) !== 'no') return false;
  const onField = satisfaction(field.type, wanted).requirements;
  if (onField.some(({ status }) => status === 'wrong-signature')) return false;
  const inner = field.type;
  const isClosed =
    inner.kind === 'named' && inner.entity.package?.origin === 'project' && !isExported(inner.name);
  const holders = isClosed
    ? checker.typesImplementing(inner).filter(({ type }) => type !== wrapper)
    : [];
  return (
    holders.length === 0 || holders.some(({ type }) => implementsInterface(type, wanted) !== 'no')
  );
}

interface Loss {
  readonly field: Field;
  readonly assertion: Assertion;
  readonly isSeen: boolean;
}

const MAX_RELATED = 5;

function describe(report: Reporter, type: Named, losses: readonly Loss[]): void {
  const from = type.entity.package;
  const [{ field, assertion }] = losses as [Loss];
  const names = [...new Set(losses.map((loss) => typeCode(loss.assertion.wanted, from)))];
  const lacking = satisfaction(pointerTo(type), assertion.wanted).requirements.filter(
    ({ status }) => status !== 'met',
  );
  const hidesOnPurpose = type.methods.length === 0 && writtenStruct(type)?.fields.length === 1;
  const unwraps = lookup(type, 'Unwrap', from).kind === 'found';
  report({
    severity: hidesOnPurpose || unwraps ? 'note' : 'warning',
    at: siteOf(type.entity),
    message: `${code(type.name)} gets only the methods that ${typeCode(field.type, from)} lists. Code here asserts for ${listed(names)}, and that fails for a ${code(type.name)} even where the value inside it would pass.`,
    fix: `Declare ${listed(lacking.map(({ method }) => code(method.name)))} on ${code(type.name)}, and forward to the embedded value if it is a ${names[0]}.`,
    related: losses.slice(0, MAX_RELATED).map((loss) => ({
      at: loss.assertion.site,
      message: `${typeCode(loss.assertion.wanted, from)} is asserted for here.`,
    })),
    types: [type],
    proof: interfacesProof(type, assertion.wanted),
  });
}
