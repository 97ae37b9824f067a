/** `type B A` takes A's underlying type, and none of the methods declared on A. */
import { typeString } from '../../types/index.ts';
import { at, embeddingProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { uninheritedMethod } from '../uninherited.ts';
import { code, funcCode, typeCode } from '../words.ts';

export function methodsNotInherited(report: Reporter): Hooks {
  return {
    selector({ node, receiver, lookup }, facts) {
      const from = facts.package;
      const lost = lookup.kind === 'missing' && uninheritedMethod(receiver, node.name.name, from);
      if (!lost) return;
      const { heir, source, method } = lost;
      const definition = code(`type ${heir.name} ${typeString(heir.definition, from)}`);
      const sourceName = typeString(source, from);
      const conversion =
        method.hasPointerReceiver && source.kind !== 'pointer' ? `*${sourceName}` : sourceName;
      report({
        severity: 'error',
        at: at(facts, node.name),
        message: `${typeCode(receiver, from)} has no method ${code(method.name)}: ${definition} makes a new type with the same representation, and none of the methods declared on ${code(sourceName)}.`,
        fix: `Convert to ${code(conversion)} for the call, or embed ${code(sourceName)} in a struct, or make it an alias with ${code('=')}.`,
        related: [
          remark(heir.entity, `${code(heir.name)} is defined here.`),
          remark(method, `${funcCode(method, from)} is declared here.`),
        ],
        types: [heir],
        proof: embeddingProof(heir),
      });
    },
  };
}
