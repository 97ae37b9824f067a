/** Pointers to interfaces and to type parameters have no methods. The two rules share these hooks. */
import type * as ast from '../syntax/ast.ts';
import { isInterface, lookup, typeSet, underlying } from '../types/index.ts';
import type { BodyFacts, Type } from '../types/index.ts';
import type { Hooks } from './rule.ts';

/** The interface or type parameter that `type` points to. */
export function methodlessTarget(type: Type): Type | undefined {
  const base = underlying(type);
  if (base.kind !== 'pointer') return undefined;
  const { element } = base;
  return element.kind === 'type-parameter' || isInterface(element) ? element : undefined;
}

export type Misuse = { readonly target: Type; readonly node: ast.Span } & (
  | { readonly kind: 'selected'; readonly selector: ast.SelectorExpr }
  | { readonly kind: 'used-as'; readonly iface: Type }
  | { readonly kind: 'embedded' }
);

/** Finds the places that ask such a pointer for methods. */
export function methodlessPointerHooks(found: (misuse: Misuse, facts: BodyFacts) => void): Hooks {
  function checkUse(type: Type, iface: Type, node: ast.Span, facts: BodyFacts): void {
    const target = methodlessTarget(type);
    if (target && isInterface(iface) && typeSet(iface).methods.length > 0) {
      found({ kind: 'used-as', target, node, iface }, facts);
    }
  }

  return {
    selector({ node, receiver, lookup: result }, facts) {
      const target = result.kind === 'missing' && methodlessTarget(receiver);
      if (target && lookup(target, node.name.name, facts.package).kind === 'found') {
        found({ kind: 'selected', target, node: node.name, selector: node }, facts);
      }
    },
    flow: ({ from, to, node }, facts) => checkUse(from, to, node, facts),
    body(facts) {
      for (const {
        identifier,
        typeParameters,
        typeArguments,
        argumentNodes,
      } of facts.instantiations) {
        for (const [index, { constraint }] of typeParameters.entries()) {
          const type = typeArguments[index];
          if (type) checkUse(type, constraint, argumentNodes[index] ?? identifier, facts);
        }
      }
    },
    nodes: {
      FieldDecl({ names, type: node }, facts) {
        const target = names.length === 0 && methodlessTarget(facts.typeOf(node));
        if (target) found({ kind: 'embedded', target, node }, facts);
      },
    },
  };
}
