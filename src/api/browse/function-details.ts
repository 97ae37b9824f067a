/** All that the inspector says about a function or a method. */
import { fullName, lookup, signatureString } from '../../types/index.ts';
import type { Checker, Func, Named, Selection } from '../../types/index.ts';
import type { Analysis } from '../analysis.ts';
import { docOf, functionRow, typeLink } from './symbols.ts';
import type { SymbolRow, TypeLink } from './symbols.ts';

/** A type, and the method that a name selects on it. */
export interface MethodOfType {
  type: TypeLink;
  func: string;
  path: string[];
}

export interface FunctionDetails extends SymbolRow {
  signature: string;
  doc: string;
  pos: string | undefined;
  receiver: (TypeLink & { pointer: boolean }) | undefined;
  /** Declared in an interface. */
  isAbstract: boolean;
  hasBody: boolean;
  /** The interfaces of the receiver's type that ask for this method. */
  implements: MethodOfType[];
  /** For an interface's method, what it means for each type that satisfies the interface. */
  implementations: MethodOfType[];
  /** The project's other types that have this method through embedding. */
  promotedTo: MethodOfType[];
}

export function functionDetails(analysis: Analysis, func: Func): FunctionDetails {
  const { checker } = analysis;
  const { owner, declaration } = func;
  const methodsOf = (
    types: readonly Named[],
    keep: (selection: Selection) => boolean = () => true,
  ): MethodOfType[] =>
    types.flatMap((type) => {
      const found = lookup(type, func.name, func.package);
      if (found.kind !== 'found' || found.member.kind !== 'function' || !keep(found)) return [];
      const path = found.path.map((field) => field.name);
      return [{ type: typeLink(type, func.package), func: fullName(found.member), path }];
    });
  const interfaces = owner && !func.isAbstract ? checker.interfacesOf(owner) : [];
  const implementers = owner && func.isAbstract ? checker.implementers(owner) : [];
  return {
    ...functionRow(func),
    signature: signatureString(func.signature, func.package),
    doc: docOf(func),
    pos: analysis.positionOf(func),
    receiver: owner && { ...typeLink(owner, func.package), pointer: func.hasPointerReceiver },
    isAbstract: func.isAbstract,
    hasBody: declaration?.kind === 'FunctionDecl' && declaration.body !== undefined,
    implements: methodsOf(interfaces.map((pair) => pair.interface)),
    implementations: methodsOf(implementers.map((pair) => pair.type)),
    promotedTo: methodsOf(
      owner ? allEmbedders(checker, owner) : [],
      ({ member }) => member.origin === func,
    ),
  };
}

function allEmbedders(checker: Checker, inner: Named): Named[] {
  const reached = new Set([inner]);
  for (const type of reached) for (const { outer } of checker.embedders(type)) reached.add(outer);
  return [...reached].slice(1);
}
