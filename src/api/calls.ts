/** The rows of `methodscope calls`. */
import { fullName, typeString } from '../types/index.ts';
import type { SelectorFact } from '../types/index.ts';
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
  for (const pkg of workspace.packages) {
    const byFile = new Map<SourceFile, { offset: number; row: CallRow }[]>();
    for (const file of pkg.files) byFile.set(file, []);
    checker.visitSelectors(pkg, (selector, { file }) => {
      const selected = selectedMethod(selector);
      if (!selected) return;
      const offset = selector.node.name.start;
      byFile
        .get(file)!
        .push({ offset, row: { pos: workspace.position(file, offset), ...selected } });
    });
    for (const found of byFile.values()) {
      for (const { row } of found.toSorted((a, b) => a.offset - b.offset)) rows.push(row);
    }
  }
  return rows;
}

/** Absent for a field, and for an unresolved selector that is not called and so may be one. */
function selectedMethod(selector: SelectorFact): Omit<CallRow, 'pos'> | undefined {
  const { lookup } = selector;
  if (lookup.kind === 'found') {
    if (lookup.member.kind !== 'function') return undefined;
    return { func: fullName(lookup.member), path: lookup.path.map((field) => field.name) };
  }
  return selector.isCalled ? { func: null, path: [], reason: whyUnresolved(selector) } : undefined;
}

function whyUnresolved({ lookup, node, receiver }: SelectorFact): string {
  if (lookup.kind === 'unknown') return lookup.blockers[0]!.type.reason;
  const fault = lookup.kind === 'ambiguous' ? 'more than one' : 'no';
  return `${typeString(receiver)} has ${fault} field or method ${node.name.name}.`;
}
