/** Two members of one name at the same depth cancel out: an error where used, a loss elsewhere. */
import {
  implementsInterface,
  members,
  satisfaction,
  typeSet,
  withoutPointer,
} from '../../types/index.ts';
import type { Checker, Named, Selection, Type } from '../../types/index.ts';
import { cached } from '../cached.ts';
import { rivalList } from '../requirement-words.ts';
import { at, embeddingProof, interfacesProof, remark } from '../rule.ts';
import type { Hooks, Remark, Reporter } from '../rule.ts';
import { siteOf } from '../sites.ts';
import { bodyOf } from '../statements.ts';
import { writtenStruct } from '../structs.ts';
import { code, listed, sourceText, spelledOut, typeCode } from '../words.ts';

interface Loss {
  readonly iface: Named;
  readonly part: Type;
  readonly rivals: readonly Selection[];
}

export function ambiguousSelector(report: Reporter, checker: Checker): Hooks {
  let interfacesByMethod: Map<string, Named[]> | undefined;

  return {
    selector({ node, receiver, lookup }, facts) {
      if (lookup.kind !== 'ambiguous') return;
      const operand = sourceText(facts.file, node.operand);
      const choices = lookup.rivals.map((rival) => code(`${operand}.${spelledOut(rival)}`));
      report({
        severity: 'error',
        at: at(facts, node.name),
        message: `${rivalList(lookup.rivals)} are at the same depth of ${typeCode(withoutPointer(receiver), facts.package)}, so ${code(node.name.name)} means none of them. The order of fields breaks no tie.`,
        fix: `Write ${listed(choices, 'or')}, or declare ${code(node.name.name)} on the outer type.`,
        related: remarksOn(lookup.rivals),
        types: [receiver],
        proof: embeddingProof(receiver, node.name.name),
      });
    },
    type(type) {
      const embedded = writtenStruct(type)?.fields.filter(({ isEmbedded }) => isEmbedded) ?? [];
      // With one embedded field, the tie is that field's own, and is reported there.
      if (embedded.length < 2) return;
      const tied = members(type).filter(({ status }) => status === 'ambiguous');
      if (tied.length === 0) return;
      const index = (interfacesByMethod ??= indexByMethod(checker.interfaces()));
      const candidates = new Set(tied.flatMap(({ member }) => index.get(member.name) ?? []));
      const losses = [...candidates].flatMap((iface) => lossOf(type, iface) ?? []);
      if (losses.length > 0) reportLosses(report, type, losses);
    },
  };
}

function indexByMethod(interfaces: readonly Named[]): Map<string, Named[]> {
  const index = new Map<string, Named[]>();
  for (const iface of interfaces) {
    for (const { name } of typeSet(iface).methods) cached(index, name, () => []).push(iface);
  }
  return index;
}

/** The tie is all that stands between the type and an interface that one of its parts satisfies. */
function lossOf(type: Named, iface: Named): Loss | undefined {
  const unmet = satisfaction(type, iface).requirements.filter(
    ({ status }) => status !== 'met' && status !== 'pointer-receiver',
  );
  const ties = unmet.flatMap((each) => (each.status === 'ambiguous' ? [each.rivals] : []));
  const [rivals] = ties;
  if (!rivals || ties.length < unmet.length) return undefined;
  const part = rivals
    .flatMap(({ path }) => path)
    .find((field) => ['yes', 'pointer-only'].includes(implementsInterface(field.type, iface)));
  return part && { iface, part: withoutPointer(part.type), rivals };
}

function reportLosses(report: Reporter, type: Named, losses: readonly Loss[]): void {
  const from = type.entity.package;
  const [{ iface, part, rivals }, ...others] = losses as [Loss, ...Loss[]];
  const name = code(rivals[0]!.member.name);
  const also = others.map((loss) => typeCode(loss.iface, from));
  report({
    severity: rivals.some(isBlocker) ? 'note' : 'warning',
    at: siteOf(type.entity),
    message: `${code(type.name)} does not satisfy ${typeCode(iface, from)}, though its embedded ${typeCode(part, from)} does: ${rivalList(rivals)} tie, so it has no ${name}.${also.length > 0 ? ` Ties also cost it ${listed(also)}.` : ''}`,
    fix: `Declare ${name} on ${code(type.name)} and call the one that you mean, or give one of the fields a name.`,
    related: [remark(iface.entity, `${code(iface.name)} requires ${name}.`), ...remarksOn(rivals)],
    types: [type],
    proof: interfacesProof(type, iface),
  });
}

/** A method that only panics is there to make the tie, and so take the other one away. */
function isBlocker({ member }: Selection): boolean {
  const [first] = (member.kind === 'function' && bodyOf(member)?.statements) || [];
  const call = first?.kind === 'ExpressionStmt' ? first.expression : undefined;
  return (
    call?.kind === 'CallExpr' && call.callee.kind === 'Identifier' && call.callee.name === 'panic'
  );
}

function remarksOn(rivals: readonly Selection[]): Remark[] {
  return rivals.map((rival) =>
    remark(rival.member, `${code(spelledOut(rival))} is declared here.`),
  );
}
