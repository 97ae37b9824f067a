/** An embedded interface promotes only the methods that it lists, whatever the value in it has. */
import type * as ast from '../../syntax/ast.ts';
import { isExported } from '../../syntax/literals.ts';
import { unparen, walk } from '../../syntax/walk.ts';
import {
  identical,
  implementsInterface,
  isInterface,
  pointerTo,
  satisfaction,
  typeSet,
} from '../../types/index.ts';
import type { BodyFacts, Checker, Field, Named, Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { cached } from '../cached.ts';
import { FieldContents, isEmbeddedInterface } from '../field-contents.ts';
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
  const contents = new FieldContents(checker);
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
        const isLost =
          standsFor(wrapper, field, operand) &&
          lacks(wrapper, wanted) &&
          contents.mayImplement(wrapper, field, wanted);
        return isLost ? { field, assertion, isReached } : [];
      });
    });
  }

  return {
    type(type) {
      if (embeddedInterfaces(type).length > 0) wrappers.push(type);
    },
    nodes: {
      ...flow.nodes,
      CompositeLit(node, facts) {
        flow.nodes.CompositeLit?.(node, facts);
        contents.visitLiteral(node, facts);
      },
      Assignment(node, facts) {
        flow.nodes.Assignment?.(node, facts);
        contents.visitAssignment(node, facts);
      },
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
    () => writtenStruct(type)?.fields.filter(isEmbeddedInterface) ?? [],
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
  return [pointerTo(wrapper), field.type].every(
    (type) => implementsInterface(type, operand) === 'yes',
  );
}

/** The wrapper lacks `wanted` only for methods that it could declare. */
function lacks(wrapper: Named, wanted: Type): boolean {
  const unmet = satisfaction(pointerTo(wrapper), wanted).requirements.filter(
    ({ status }) => status !== 'met',
  );
  const canDeclare = unmet.every(
    ({ status, method }) =>
      status === 'missing' &&
      (isExported(method.name) || method.package === wrapper.entity.package),
  );
  return unmet.length > 0 && canDeclare;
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
  const unwraps = type.methods.some((method) => method.name.startsWith('Unwrap'));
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
