/** The rows of `methodscope calls`. */
import { fullName, typeString } from '../types/index.ts';
import type { Func, SelectorFact } from '../types/index.ts';
import type { SourceFile } from '../workspace/model.ts';
import type { Analysis } from './analysis.ts';

export interface CallRow {
  pos: string;
  func: string | null;
  path: string[];
  reason?: string;
}

export function methodCalls({ checker, workspace }: Analysis): CallRow[] {
  const rows: CallRow[] = [];
  const names = new Map<Func, string>();
  for (const pkg of workspace.packages) {
    const byFile = new Map<SourceFile, { offset: number; row: CallRow }[]>();
    for (const file of pkg.files) byFile.set(file, []);
    checker.visitSelectors(pkg, (selector, { file }) => {
      if (!isOfInterest(selector)) return;
      const offset = selector.node.name.start;
      const row = callRow(workspace.position(file, offset), selector, names);
      byFile.get(file)!.push({ offset, row });
    });
    for (const found of byFile.values()) {
      for (const { row } of found.toSorted((a, b) => a.offset - b.offset)) rows.push(row);
    }
  }
  return rows;
}

/** Not a field, nor an unresolved selector that is not called and so may be one. */
function isOfInterest({ lookup, isCalled }: SelectorFact): boolean {
  return lookup.kind === 'found' ? lookup.member.kind === 'function' : isCalled;
}

/** `names` lets the many rows of one method share one string. */
function callRow(pos: string, selector: SelectorFact, names: Map<Func, string>): CallRow {
  const { lookup } = selector;
  if (lookup.kind !== 'found' || lookup.member.kind !== 'function') {
    return { pos, func: null, path: [], reason: whyUnresolved(selector) };
  }
  const { origin } = lookup.member;
  let func = names.get(origin);
  if (!func) names.set(origin, (func = fullName(origin)));
  return { pos, func, path: lookup.path.map((field) => field.name) };
}

function whyUnresolved({ lookup, node, receiver }: SelectorFact): string {
  if (lookup.kind === 'unknown') return lookup.blockers[0]!.type.reason;
  const fault = lookup.kind === 'ambiguous' ? 'more than one' : 'no';
  return `${typeString(receiver)} has ${fault} field or method ${node.name.name}.`;
}
