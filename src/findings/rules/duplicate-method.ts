/** `T` and `*T` share one set of names, with the fields; an interface may not differ with itself. */
import { isExported } from '../../syntax/literals.ts';
import { compareTypes, isInterface, typeSet } from '../../types/index.ts';
import type { Func, Interface, Member, Named } from '../../types/index.ts';
import { cached } from '../cached.ts';
import { at, embeddingProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { siteOf } from '../sites.ts';
import { code, funcCode } from '../words.ts';

export function duplicateMethod(report: Reporter): Hooks {
  function checkNames(earlier: readonly Member[], methods: readonly Func[], type?: Named): void {
    const byName = new Map<string, Member>();
    for (const member of earlier) {
      // A field that comes with `type B pkg.A` may be unexported there, and so another name here.
      if (member.package === type?.entity.package || isExported(member.name))
        byName.set(member.name, member);
    }
    for (const method of methods) {
      const first = cached(byName, method.name, () => method);
      if (first === method || method.name === '_') continue;
      report({
        severity: 'error',
        at: siteOf(method),
        ...clash(first, method, code(type?.name ?? method.owner?.name ?? 'interface{…}')),
        related: [remark(first, `The other ${code(first.name)} is declared here.`)],
        types: [type ?? method.owner],
        proof: embeddingProof(type ?? method.owner, method.name),
      });
    }
  }

  return {
    type(type) {
      if (type.methods.length === 0) return;
      checkNames(
        type.underlying.kind === 'struct' ? type.underlying.fields : [],
        type.methods,
        type,
      );
    },
    nodes: {
      InterfaceType(node, facts) {
        const iface = node.elements.length > 1 && facts.typeOf(node);
        if (!iface || iface.kind !== 'interface') return;
        checkNames([], iface.methods);
        const embeddedNodes = node.elements.filter(({ kind }) => kind !== 'MethodElem');
        for (const { index, first, second } of embeddedClashes(iface)) {
          report({
            severity: 'error',
            at: at(facts, embeddedNodes[index] ?? node),
            message: `${funcCode(first, facts.package)} and ${funcCode(second, facts.package)} have one name and different signatures, so no type could have both.`,
            fix: 'Give them one signature, or rename one of them.',
            related: [first, second].map((each) =>
              remark(each, `${funcCode(each, facts.package)} is declared here.`),
            ),
            proof: embeddingProof(second.owner, second.name),
          });
        }
      },
    },
  };
}

function clash(first: Member, method: Func, type: string): { message: string; fix: string } {
  const name = code(method.name);
  if (first.kind === 'field') {
    return {
      message: `${type} has a field ${name} already. Fields and methods share one set of names.`,
      fix: 'Rename one of them; by custom the field starts in lower case.',
    };
  }
  const why =
    first.hasPointerReceiver === method.hasPointerReceiver
      ? 'Go has no overloading: a name can be declared once, whatever its parameters.'
      : 'A value receiver and a pointer receiver do not make two methods: the pointer has both.';
  return {
    message: `${type} has a method ${name} already. ${why}`,
    fix: 'Keep one, or rename the other.',
  };
}

function* embeddedClashes(
  iface: Interface,
): Generator<{ index: number; first: Func; second: Func }> {
  const seen = new Map(iface.methods.map((method) => [uniqueName(method), method]));
  for (const [index, embedded] of iface.embedded.entries()) {
    if (!isInterface(embedded)) continue;
    for (const second of typeSet(embedded).methods) {
      const first = cached(seen, uniqueName(second), () => second);
      if (compareTypes(first.signature, second.signature) === 'no') yield { index, first, second };
    }
  }
}

function uniqueName({ name, package: home }: Func): string {
  return isExported(name) ? name : `${home?.importPath}.${name}`;
}
