/** A promoted method runs on the embedded value, so its calls never come back to the outer type. */
import { isExported } from '../../syntax/literals.ts';
import { fullName, methodSet } from '../../types/index.ts';
import type { Checker, Func, Named, Selection } from '../../types/index.ts';
import { drawnId, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { SelfCalls } from '../self-calls.ts';
import type { SelfCall } from '../self-calls.ts';
import { siteOf } from '../sites.ts';
import { onlyForwards, replacedMethods, startsWith, writtenStruct } from '../structs.ts';
import { code, funcCode, listed, typeCode } from '../words.ts';
import { isShortcut, waysRound } from './bypassed-wrapper.ts';

interface Bypass {
  readonly promoted: Selection<Func>;
  readonly call: SelfCall;
}

export function bypassedOverride(report: Reporter, checker: Checker): Hooks {
  const selfCalls = new SelfCalls(checker);

  function bypassesOf(type: Named, method: Func): Bypass[] {
    const replaced = replacedMethods(type, method).filter(({ member }) => !member.isAbstract);
    if (replaced.length === 0 || waysRound(type, method).length > 0) return [];
    // Declaring a library type's shortcut is the fix for bypassed-wrapper, and no new fault.
    if (isShortcut(method) && replaced[0]!.member.package?.origin !== 'project') return [];
    return methodSet(type).methods.flatMap((promoted) => {
      const { member, path } = promoted;
      if (path.length === 0 || !(isExported(member.name) || member.package === method.package))
        return [];
      const reachable = replaced.filter((inner) => startsWith(inner.path, path));
      if (reachable.length === 0) return [];
      const call = selfCalls
        .ofMethod(member)
        .find(({ selection }) =>
          reachable.some(
            (inner) =>
              inner.member.origin === selection.member.origin &&
              startsWith(inner.path, [...path, ...selection.path]),
          ),
        );
      return call ? { promoted, call } : [];
    });
  }

  return {
    type(type) {
      if (!writtenStruct(type)) return;
      for (const method of type.methods) {
        const bypasses = bypassesOf(type, method).toSorted((a, b) => remoteness(a) - remoteness(b));
        if (bypasses.length > 0) describe(report, type, method, bypasses);
      }
    },
  };
}

/** The plainest bypass words the finding. */
function remoteness({ call, promoted }: Bypass): number {
  return (call.keptAs ? 4 : 0) + (call.via ? 2 : 0) + (isExported(promoted.member.name) ? 0 : 1);
}

function describe(report: Reporter, type: Named, method: Func, bypasses: readonly Bypass[]): void {
  const from = type.entity.package;
  const [{ promoted, call }, ...others] = bypasses as [Bypass, ...Bypass[]];
  const entry = funcCode(promoted.member, from);
  const inner = funcCode(call.selection.member, from);
  const part = code(promoted.path.at(-1)!.name);
  const route = call.keptAs
    ? `hands that on as ${typeCode(call.keptAs, from)}, so calls through it reach ${inner}`
    : `${call.via ? `through ${funcCode(call.via, from)} it ` : 'it '}calls ${inner}`;
  const also = others.map((other) => code(other.promoted.member.name));
  report({
    severity: onlyForwards(method) ? 'note' : 'warning',
    at: siteOf(method),
    message: `The promoted ${entry} runs on the embedded ${part} alone, and ${route}, never ${funcCode(method, from)}.${also.length > 0 ? ` The same goes for ${listed(also)}.` : ''}`,
    fix: `Declare ${code(promoted.member.name)} on ${code(type.name)} too, or make it a function that takes an interface, or give ${part} a field that holds the outer value.`,
    related: [
      { at: call.site, message: `Here the receiver is only the ${part}.` },
      remark(call.selection.member, `${inner} runs instead.`),
    ],
    types: [type],
    functions: [method],
    proof: { view: 'dispatch', entry: fullName(promoted.member), receiver: `*${drawnId(type)}` },
  });
}
