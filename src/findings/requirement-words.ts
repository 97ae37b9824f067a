/** The reason and the fix for one required method, shared by the table and by `not-implemented`. */
import { isExported } from '../syntax/literals.ts';
import { isInterface, methodSet, typeString, withoutPointer } from '../types/index.ts';
import type { Func, Requirement, Selection, Type } from '../types/index.ts';
import type { SourcePackage } from '../workspace/model.ts';
import { markedSignature, signatureText } from './signature-difference.ts';
import { uninheritedMethod } from './uninherited.ts';
import { code, fieldNames, funcCode, listed, spelledOut, typeCode } from './words.ts';

interface Explanation {
  reason: string;
  fix: string | null;
}

type From = SourcePackage | undefined;

export function explainRequirement(
  requirement: Requirement,
  type: Type,
  iface: Type,
  from: From,
): Explanation {
  const { method } = requirement;
  const subject = typeCode(withoutPointer(type), from);
  const name = code(method.name);
  const wanted = signatureCode(method, from);
  switch (requirement.status) {
    case 'met':
      return { reason: `Met by ${provenance(requirement.selection, from)}.`, fix: null };
    case 'pointer-receiver': {
      const pointer = code(`*${typeString(type, from)}`);
      const embedded = requirement.selection.path.at(-1);
      const other = embedded
        ? `embed ${code(`*${typeString(embedded.type, from)}`)}`
        : `give ${name} a value receiver if it changes nothing`;
      return {
        reason: `${provenance(requirement.selection, from)} has a pointer receiver, so only ${pointer} has it.`,
        fix: `Use a ${pointer}, or ${other}.`,
      };
    }
    case 'wrong-signature': {
      const { member, path } = requirement.selection;
      const has = signatureCode(member, from);
      const isOurs = path.length === 0 || member.package === from;
      return {
        reason: `${provenance(requirement.selection, from)} is ${has}, where ${wanted} is wanted.${covariance(member, method)}`,
        fix: isOurs ? `Change it to ${wanted}.` : `Declare ${wanted} on ${subject}, to hide it.`,
      };
    }
    case 'generic-method':
      return {
        reason: `${provenance(requirement.selection, from)} has type parameters of its own, and a generic method never satisfies an interface.`,
        fix: `Rename it, and declare a plain ${wanted} that calls it.`,
      };
    case 'hidden-by-field':
      return {
        reason: `${name} is the field ${code(spelledOut(requirement.selection))}, which is no method and hides any deeper one of that name.`,
        fix: `Rename the field, and declare ${wanted} unless an embedded type has it.`,
      };
    case 'ambiguous':
      return {
        reason: `${rivalList(requirement.rivals)} tie at the same depth, so ${subject} has no ${name}.`,
        fix: `Declare ${wanted} on ${subject}, and call the one that you mean.`,
      };
    case 'other-package':
      return {
        reason: `${name} is unexported, so it belongs to package ${code(method.package?.name ?? '')}. ${provenance(requirement.selection, from)} is another method with the same spelling.`,
        fix: sealedFix(method, iface, from),
      };
    case 'other-case':
      return {
        reason: `${provenance(requirement.selection, from)} is spelled in another case than ${name}.`,
        fix: isSealed(method, from) ? sealedFix(method, iface, from) : `Rename it to ${name}.`,
      };
    case 'unknown':
      return { reason: unknownReason(type, requirement.selection, from), fix: null };
    case 'missing':
      return explainMissing(method, type, iface, from);
  }
}

export function rivalList(rivals: readonly Selection[]): string {
  return listed(rivals.map((rival) => code(spelledOut(rival))));
}

function signatureCode(func: Func, from: From): string {
  return code(signatureText(markedSignature(func, undefined, from)));
}

function provenance({ member, path }: Selection<Func>, from: From): string {
  const through = path.length > 0 ? ` (promoted through ${code(fieldNames(path).join('.'))})` : '';
  return funcCode(member, from) + through;
}

function covariance(have: Func, want: Func): string {
  const narrows = want.signature.results.some(({ type }, index) => {
    const result = have.signature.results[index]?.type;
    return result && isInterface(type) && !isInterface(result);
  });
  return narrows ? ' A result must be the interface itself, not a type that satisfies it.' : '';
}

function isSealed(method: Func, from: From): boolean {
  return method.package !== from && !isExported(method.name);
}

function sealedFix(method: Func, iface: Type, from: From): string {
  return `Embed ${typeCode(iface, from)} or a type of package ${code(method.package?.name ?? '')} that has the method, or export it there.`;
}

function unknownReason(type: Type, candidate: Selection<Func> | undefined, from: From): string {
  const blocker = methodSet(type).blockers[0]?.type;
  if (blocker) return `It depends on the embedded ${code(blocker.name)}. ${blocker.reason}`;
  const subject = candidate ? `The signature of ${funcCode(candidate.member, from)}` : 'This';
  return `${subject} depends on a type that is not known.`;
}

function explainMissing(method: Func, type: Type, iface: Type, from: From): Explanation {
  const base = withoutPointer(type);
  const subject = typeCode(base, from);
  const wanted = signatureCode(method, from);
  const reason = `${typeCode(type, from)} has no method ${code(method.name)}.`;
  const uninherited = uninheritedMethod(type, method.name, method.package);
  if (uninherited) {
    const source = typeCode(uninherited.source, from);
    return {
      reason: `${reason} ${typeCode(uninherited.heir, from)} is defined from ${source}, and gets none of its methods.`,
      fix: `Embed ${source} in a struct instead, or declare ${wanted} on ${subject}.`,
    };
  }
  if (base.kind === 'type-parameter') {
    return { reason, fix: `Add ${typeCode(iface, from)} to the constraint of ${subject}.` };
  }
  if (isInterface(base)) {
    return {
      reason,
      fix: `Add ${wanted} to ${subject}, or assert ${code(`.(${typeString(iface, from)})`)} at run time.`,
    };
  }
  if (isSealed(method, from)) return { reason, fix: sealedFix(method, iface, from) };
  if (base.kind !== 'named' || base.entity.package?.origin !== 'project') {
    return { reason, fix: `Wrap ${subject} in a type of your own that declares ${wanted}.` };
  }
  return { reason, fix: `Declare ${wanted} on ${subject}.` };
}
