/** `*Saver` is a pointer to a variable of interface type: it has no methods, and holds no `*Doc`. */
import type * as ast from '../../syntax/ast.ts';
import { assignable, isInterface, pointerTo, underlying } from '../../types/index.ts';
import type { BodyFacts, Flow, Type } from '../../types/index.ts';
import { methodlessPointerHooks, methodlessTarget } from '../methodless-pointers.ts';
import type { Misuse } from '../methodless-pointers.ts';
import { at, embeddingProof } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { code, sourceText, typeCode } from '../words.ts';

export function pointerToInterface(report: Reporter): Hooks {
  function say(facts: BodyFacts, node: ast.Span, iface: Type, effect: string, other = ''): void {
    const pointer = typeCode(pointerTo(iface), facts.package);
    report({
      severity: 'error',
      at: at(facts, node),
      message: `${pointer} is a pointer to an interface, not an interface, so ${effect}.`,
      fix: `Use ${typeCode(iface, facts.package)} without the star: an interface can hold a pointer already.${other}`,
      types: [iface],
      proof: embeddingProof(iface),
    });
  }

  function checkMisuse(misuse: Misuse, facts: BodyFacts): void {
    const { node, target } = misuse;
    if (!isInterface(target)) return;
    if (misuse.kind === 'selected') {
      const { operand, name } = misuse.selector;
      const other = ` Or write ${code(`(*${sourceText(facts.file, operand)}).${name.name}`)}.`;
      say(facts, node, target, `it has no method ${code(name.name)}`, other);
    } else if (misuse.kind === 'used-as') {
      say(
        facts,
        node,
        target,
        `it has none of the methods of ${typeCode(misuse.iface, facts.package)}`,
      );
    } else {
      say(facts, node, target, 'it has no methods to promote, and cannot be embedded');
    }
  }

  function checkTarget({ node, from, to, kind }: Flow, facts: BodyFacts): void {
    const target = methodlessTarget(to);
    if (!target || !isInterface(target) || assignable(from, to) !== 'no') return;
    if (kind === 'conversion' && mayConvert(from)) return;
    say(
      facts,
      node,
      target,
      `a value of type ${typeCode(from, facts.package)} cannot be stored in it`,
    );
  }

  function checkAsserted({ operand }: { operand: ast.Expr }, facts: BodyFacts): void {
    const target = methodlessTarget(facts.typeOf(operand));
    if (target && isInterface(target))
      say(facts, operand, target, 'it has no dynamic type to assert');
  }

  const shared = methodlessPointerHooks(checkMisuse);
  return {
    ...shared,
    flow(flow, facts) {
      shared.flow?.(flow, facts);
      checkTarget(flow, facts);
    },
    nodes: { ...shared.nodes, TypeAssertion: checkAsserted, TypeSwitchStmt: checkAsserted },
  };
}

/** Pointers to alike interfaces convert to one another, and unsafe.Pointer converts to any. */
function mayConvert(type: Type): boolean {
  const base = underlying(type);
  if (base.kind === 'basic') return base.category === 'unsafe-pointer';
  if (base.kind === 'pointer')
    return ['interface', 'unknown', 'type-parameter'].includes(underlying(base.element).kind);
  return base.kind === 'type-parameter';
}
