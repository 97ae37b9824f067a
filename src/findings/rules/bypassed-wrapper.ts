/** Package io looks for shortcuts past Read and Write, and embedding promotes the inner type's. */
import { isMethod, lookup, typeString } from '../../types/index.ts';
import type { Func, Named, Selection } from '../../types/index.ts';
import { embeddingProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { siteOf } from '../sites.ts';
import { onlyForwards, replacedMethods, writtenStruct } from '../structs.ts';
import { code, funcCode, listed } from '../words.ts';

interface Shortcut {
  readonly name: string;
  readonly past: string;
  readonly shape: string;
  readonly takenBy: string;
}

const PLAIN_SHAPE = '[]byte: int, error';
const SHORTCUTS: readonly Shortcut[] = [
  { name: 'ReadFrom', past: 'Write', shape: 'io.Reader: int64, error', takenBy: 'io.Copy' },
  { name: 'WriteString', past: 'Write', shape: 'string: int, error', takenBy: 'io.WriteString' },
  { name: 'WriteTo', past: 'Read', shape: 'io.Writer: int64, error', takenBy: 'io.Copy' },
];

export function bypassedWrapper(report: Reporter): Hooks {
  return {
    type(type) {
      if (!writtenStruct(type)) return;
      const from = type.entity.package;
      for (const method of type.methods) {
        const ways = waysRound(type, method);
        if (ways.length === 0) continue;
        const names = listed(ways.map(({ shortcut }) => code(shortcut.name)));
        const promoted = listed(ways.map(({ selection }) => funcCode(selection.member, from)));
        const callers = listed(ways.map(({ shortcut }) => code(shortcut.takenBy)));
        const isOne = ways.length === 1;
        report({
          severity: onlyForwards(method) ? 'note' : 'warning',
          at: siteOf(method),
          message: `Data can go round ${funcCode(method, from)}: ${callers} ${isOne ? 'prefers' : 'prefer'} the promoted ${promoted}, which ${isOne ? 'works' : 'work'} on the embedded value directly.`,
          fix: `Declare ${names} on ${code(type.name)} too, or embed an interface that lists only the methods that you need.`,
          related: ways.map(({ selection: { member } }) =>
            remark(member, `${funcCode(member, from)} is promoted to ${code(type.name)}.`),
          ),
          types: [type],
          functions: [method],
          proof: embeddingProof(type, ways[0]!.shortcut.name),
        });
      }
    },
  };
}

export function isShortcut(method: Func): boolean {
  return SHORTCUTS.some(({ name }) => name === method.name);
}

/** The promoted shortcuts that go round `method`, if it replaces an embedded Read or Write. */
export function waysRound(
  type: Named,
  method: Func,
): { shortcut: Shortcut; selection: Selection<Func> }[] {
  const shortcuts = SHORTCUTS.filter(({ past }) => past === method.name);
  if (shortcuts.length === 0 || shapeOf(method) !== PLAIN_SHAPE) return [];
  if (replacedMethods(type, method).length === 0) return [];
  return shortcuts.flatMap((shortcut) => {
    const selection = lookup(type, shortcut.name, undefined);
    if (selection.kind !== 'found' || !isMethod(selection) || selection.path.length === 0)
      return [];
    return shapeOf(selection.member) === shortcut.shape ? { shortcut, selection } : [];
  });
}

function shapeOf({ signature: { parameters, results } }: Func): string {
  const lists = [parameters, results].map((list) =>
    list.map(({ type }) => typeString(type)).join(', '),
  );
  return lists.join(': ').replace('[]uint8', '[]byte');
}
