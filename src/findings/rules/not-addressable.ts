/** `x.M()` means `(&x).M()` for a pointer method, and only a variable has an address. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { coreType, needsAddress, typeString } from '../../types/index.ts';
import type { BodyFacts } from '../../types/index.ts';
import { at, embeddingProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { code, funcCode, sourceText } from '../words.ts';

const USE_A_VARIABLE = 'Store it in a variable first, and call the method on that.';

export function notAddressable(report: Reporter): Hooks {
  return {
    selector({ node, receiver, lookup, isAddressable, isMethodExpression }, facts) {
      if (lookup.kind !== 'found' || lookup.member.kind !== 'function') return;
      if ((isAddressable && !isMethodExpression) || !needsAddress(lookup)) return;
      const method = funcCode(lookup.member, facts.package);
      const type = typeString(receiver, facts.package);
      const { what, fix } = isMethodExpression
        ? {
            what: 'a method expression whose function takes a copy, which',
            fix: `Write ${code(`(*${type}).${node.name.name}`)}, and pass it a pointer.`,
          }
        : describe(node.operand, type, facts);
      const operand = code(sourceText(facts.file, isMethodExpression ? node : node.operand));
      report({
        severity: 'error',
        at: at(facts, node.name),
        message: `${method} has a pointer receiver, but ${operand} is ${what} has no address to give it.`,
        fix,
        related: [remark(lookup.member, `${method} is declared here.`)],
        types: [receiver],
        functions: [lookup.member],
        proof: embeddingProof(receiver, node.name.name),
      });
    },
  };
}

function describe(
  operand: ast.Expr,
  type: string,
  facts: BodyFacts,
): { what: string; fix: string } {
  const node = unparen(operand);
  if (facts.constantOf(node) !== undefined)
    return { what: 'a constant, which', fix: USE_A_VARIABLE };
  switch (node.kind) {
    case 'IndexExpr':
      if (coreType(facts.typeOf(node.operand)).kind !== 'map') return partOf(node.operand, facts);
      return {
        what: 'a map element, which moves as the map grows and so',
        fix: `Keep pointers in the map, or copy the element out, call the method and store it back.`,
      };
    case 'SelectorExpr':
      return partOf(node.operand, facts);
    case 'CompositeLit':
      return {
        what: 'a literal, which',
        fix: `Write ${code(`(&${type}{…})`)}, or store it in a variable first.`,
      };
    case 'TypeAssertion':
      return {
        what: 'a copy of the value in an interface, which',
        fix: `Put a ${code(`*${type}`)} in the interface, and assert for that.`,
      };
    default:
      return { what: 'a temporary value, which', fix: USE_A_VARIABLE };
  }
}

function partOf(whole: ast.Expr, facts: BodyFacts): { what: string; fix: string } {
  const { what, fix } = describe(whole, typeString(facts.typeOf(whole), facts.package), facts);
  return { what: `part of ${what}`, fix };
}
