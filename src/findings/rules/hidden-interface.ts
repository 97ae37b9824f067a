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
} from '../../types/index.ts';
import type { BodyFacts, Checker, Field, Named, Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { cached } from '../cached.ts';
import { at, interfacesProof } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { siteOf } from '../sites.ts';
import type { Site } from '../sites.ts';
import { variableOf } from '../statements.ts';
import { writtenStruct } from '../structs.ts';
import { code, listed, typeCode } from '../words.ts';
import { WrapperFlow } from '../wrapper-flow.ts';
import type { Holder } from '../wrapper-flow.ts';

/** `x.(wanted)`, where x has the interface type `operand`. */
interface Assertion {
  readonly operand: Type;
  readonly wanted: Type;
  readonly site: Site;
  readonly package: SourcePackage;
  readonly sources: readonly Holder[];
  /** The function goes on to wrap x, so it asks in order to choose a wrapper. */
  readonly isBeforeWrapping: boolean;
}

interface Loss {
  readonly field: Field;
  readonly assertion: Assertion;
  /** A route leads the wrapper there. Otherwise only the types and the package agree. */
  readonly isReached: boolean;
}

const MAX_RELATED = 5;

export function hiddenInterface(report: Reporter, checker: Checker): Hooks {
  const wrappers: Named[] = [];
  const assertions: Assertion[] = [];
  const flow = new WrapperFlow((type) => embeddedInterfaces(type).length > 0);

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
      package: facts.package,
      sources: flow.sourcesOf(operand, facts),
      isBeforeWrapping: isWrappedLater(operand, facts),
    });
  }

  function lossesOf(wrapper: Named): Loss[] {
    const reached = flow.reachedBy(wrapper);
    return embeddedInterfaces(wrapper).flatMap((field) => {
      const decorates = replacesMethodOf(wrapper, field);
      return assertions.flatMap((assertion) => {
        const { operand, wanted, sources, isBeforeWrapping } = assertion;
        const isReached = sources.some((source) => reached.has(source));
        const isAtHome = decorates && isNear(wrapper, assertion) && identical(operand, field.type);
        if (isBeforeWrapping || !(isReached || isAtHome)) return [];
        if (typeSet(operand).methods.length === 0 && !isNear(wrapper, assertion)) return [];
        return standsFor(wrapper, field, operand) && isLost(checker, wrapper, field, wanted)
          ? { field, assertion, isReached }
          : [];
      });
    });
  }

  return {
    type(type) {
      if (embeddedInterfaces(type).length > 0) wrappers.push(type);
    },
    nodes: {
      ...flow.nodes,
      TypeAssertion: ({ operand, type }, facts) => noteAssertion(operand, type, facts),
      TypeSwitchStmt({ operand, clauses }, facts) {
        for (const type of clauses.flatMap(({ cases }) => cases))
          noteAssertion(operand, type, facts);
      },
    },
    finish() {
      for (const wrapper of wrappers) {
        const losses = lossesOf(wrapper);
        const reached = losses
          .filter(({ isReached }) => isReached)
          .toSorted(
            (a, b) => Number(isNear(wrapper, b.assertion)) - Number(isNear(wrapper, a.assertion)),
          );
        if (losses.length > 0) describe(report, wrapper, reached.length > 0 ? reached : losses);
      }
    },
  };
}

const interfaceFields = new WeakMap<Named, readonly Field[]>();

function embeddedInterfaces(type: Named): readonly Field[] {
  return cached(
    interfaceFields,
    type,
    () =>
      writtenStruct(type)?.fields.filter((field) => field.isEmbedded && isInterface(field.type)) ??
      [],
  );
}

function isNear(wrapper: Named, assertion: Assertion): boolean {
  return assertion.package === wrapper.entity.package;
}

function replacesMethodOf(wrapper: Named, field: Field): boolean {
  return typeSet(field.type).methods.some(({ name }) =>
    wrapper.methods.some((own) => own.name === name),
  );
}

/** `w.ResponseWriter.(http.Flusher)` is a wrapper forwarding, not code that is given one. */
function isEmbeddedField(operand: ast.Expr, facts: BodyFacts): boolean {
  const node = unparen(operand);
  const entity = node.kind === 'SelectorExpr' ? facts.entityOf(node.name) : undefined;
  return entity?.kind === 'field' && entity.isEmbedded;
}

function isWrappedLater(operand: ast.Expr, facts: BodyFacts): boolean {
  const variable = variableOf(facts, operand);
  if (!variable) return false;
  let isWrapped = false;
  walk(facts.node, (node) => {
    if (node.kind !== 'CompositeLit' || node.start < operand.start) return;
    const type = facts.typeOf(node);
    if (type.kind !== 'named' || embeddedInterfaces(type.origin).length === 0) return;
    isWrapped ||= node.elements.some(
      (each) => variableOf(facts, each.kind === 'KeyedElement' ? each.value : each) === variable,
    );
  });
  return isWrapped;
}

/** The wrapper goes there in the role of the value in this field, which could go there itself. */
function standsFor(wrapper: Named, field: Field, operand: Type): boolean {
  if (implementsInterface(pointerTo(wrapper), operand) !== 'yes') return false;
  const { methods } = typeSet(operand);
  return (
    methods.length === 0 ||
    methods.some(({ name, package: home }) => lookup(field.type, name, home).kind === 'found')
  );
}

/** The wrapper lacks `wanted` and could declare it, and the value in its field could well have it. */
function isLost(checker: Checker, wrapper: Named, field: Field, wanted: Type): boolean {
  const { verdict, requirements } = satisfaction(pointerTo(wrapper), wanted);
  const isSealed = requirements.some(
    ({ status, method }) =>
      status !== 'met' && !isExported(method.name) && method.package !== wrapper.entity.package,
  );
  if (verdict !== 'no' || isSealed) return false;
  const inner = field.type;
  if (satisfaction(inner, wanted).requirements.some(({ status }) => status === 'wrong-signature'))
    return false;
  if (inner.kind !== 'named' || inner.entity.package?.origin !== 'project') return true;
  // The project's own interface: if it has other implementations, one of them must have more.
  const holders = checker
    .typesImplementing(inner)
    .filter(({ type }) => embeddedInterfaces(type).length === 0);
  return (
    holders.length === 0 || holders.some(({ type }) => implementsInterface(type, wanted) !== 'no')
  );
}

function describe(report: Reporter, type: Named, losses: readonly Loss[]): void {
  const from = type.entity.package;
  const [{ field, assertion, isReached }] = losses as [Loss];
  const name = code(type.name);
  const wanted = [...new Set(losses.map((loss) => typeCode(loss.assertion.wanted, from)))];
  const lacking = satisfaction(pointerTo(type), assertion.wanted).requirements.filter(
    ({ status }) => status !== 'met',
  );
  const isAdapter = !replacesMethodOf(type, field) && writtenStruct(type)?.fields.length === 1;
  const unwraps = lookup(type, 'Unwrap', from).kind === 'found';
  const onlyPrints = losses.every((loss) =>
    typeSet(loss.assertion.wanted).methods.every((method) => method.name === 'String'),
  );
  const asker = isReached ? 'Code that it may reach' : 'Code in its package';
  report({
    severity: isAdapter || unwraps || onlyPrints ? 'note' : 'warning',
    at: siteOf(type.entity),
    message: `${name} gets only the methods that ${typeCode(field.type, from)} lists. ${asker} asserts for ${listed(wanted)}, which ${isReached ? 'fails' : 'would fail'} for ${name} even where the value inside it would pass.`,
    fix: `Declare ${listed(lacking.map(({ method }) => code(method.name)))} on ${name}, and forward to the embedded value where that satisfies ${wanted[0]}.`,
    related: losses.slice(0, MAX_RELATED).map((loss) => ({
      at: loss.assertion.site,
      message: `${typeCode(loss.assertion.wanted, from)} is asserted for here.`,
    })),
    types: [type],
    proof: interfacesProof(type, assertion.wanted),
  });
}
