/** A value is used as an interface, or a type as an argument, without the methods that it needs. */
import type * as ast from '../../syntax/ast.ts';
import {
  implementsInterface,
  isInterface,
  satisfaction,
  satisfiesConstraint,
  substitute,
  substitutionOf,
  typeSet,
  withoutPointer,
} from '../../types/index.ts';
import type { BodyFacts, Instantiation, Type, Verdict } from '../../types/index.ts';
import { methodlessTarget } from '../methodless-pointers.ts';
import { explainRequirement } from '../requirement-words.ts';
import { at, interfacesProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { selectionsOf } from '../why-not.ts';
import { code, listed, spelledOut, typeCode } from '../words.ts';

export function notImplemented(report: Reporter): Hooks {
  function checkAssertion(operand: ast.Expr, asserted: ast.Expr, facts: BodyFacts): void {
    const iface = facts.typeOf(operand);
    const type = facts.typeOf(asserted);
    if (isInterface(type) || type.kind === 'type-parameter' || !lacksMethods(type, iface)) return;
    const lead = `No value of ${typeCode(iface, facts.package)} can ever hold ${typeCode(type, facts.package)}.`;
    explain(report, facts, asserted, type, iface, lead);
  }

  return {
    flow({ node, from, to }, facts) {
      if (!lacksMethods(from, to) || methodlessTarget(from)) return;
      const lead = `${typeCode(from, facts.package)} cannot be used as ${typeCode(to, facts.package)}.`;
      explain(report, facts, node, from, to, lead);
    },
    body(facts) {
      for (const instantiation of facts.instantiations)
        checkArguments(report, instantiation, facts);
    },
    nodes: {
      TypeAssertion: ({ operand, type }, facts) => checkAssertion(operand, type, facts),
      TypeSwitchStmt({ operand, clauses }, facts) {
        for (const type of clauses.flatMap(({ cases }) => cases))
          checkAssertion(operand, type, facts);
      },
    },
  };
}

function isRefusal(verdict: Verdict): boolean {
  return verdict === 'no' || verdict === 'pointer-only';
}

function lacksMethods(type: Type, iface: Type): boolean {
  if (type === iface || !isInterface(iface) || typeSet(iface).methods.length === 0) return false;
  if (withoutPointer(type).kind === 'unknown') return false;
  if (type.kind === 'tuple' || (type.kind === 'basic' && type.category === 'nil')) return false;
  return isRefusal(implementsInterface(type, iface));
}

function checkArguments(report: Reporter, instantiation: Instantiation, facts: BodyFacts): void {
  const { identifier, typeParameters, typeArguments, argumentNodes } = instantiation;
  if (typeParameters.length !== typeArguments.length) return;
  for (const [index, parameter] of typeParameters.entries()) {
    if (typeSet(parameter).methods.length === 0) continue;
    const type = typeArguments[index]!;
    const wanted = substitute(parameter.constraint, substitutionOf(typeParameters, typeArguments));
    if (methodlessTarget(type) || !isRefusal(satisfiesConstraint(type, wanted))) continue;
    const lead = `${typeCode(type, facts.package)} cannot be the ${code(parameter.name)} of ${code(identifier.name)}, which must satisfy ${typeCode(wanted, facts.package)}.`;
    explain(report, facts, argumentNodes[index] ?? identifier, type, wanted, lead);
  }
}

function explain(
  report: Reporter,
  facts: BodyFacts,
  node: ast.Span,
  type: Type,
  iface: Type,
  lead: string,
): void {
  const unmet = satisfaction(type, iface).requirements.filter(
    ({ status }) => status !== 'met' && status !== 'unknown',
  );
  // Taking the address would not be enough, so a method that is really wrong comes first.
  const first = unmet.find(({ status }) => status !== 'pointer-receiver') ?? unmet[0];
  if (!first) return;
  const { reason, fix } = explainRequirement(first, type, iface, facts.package);
  const others = unmet.filter((each) => each !== first).map(({ method }) => code(method.name));
  report({
    severity: 'error',
    at: at(facts, node),
    message: `${lead} ${reason}${others.length > 0 ? ` It also lacks ${listed(others)}.` : ''}`,
    fix: fix ?? '',
    related: [
      remark(first.method, `${code(first.method.name)} is required here.`),
      ...selectionsOf(first).map((each) =>
        remark(each.member, `${code(spelledOut(each))} is declared here.`),
      ),
    ],
    types: [withoutPointer(type)],
    proof: interfacesProof(type, iface),
  });
}
