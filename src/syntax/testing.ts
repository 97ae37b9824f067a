/** Helpers for tests of anything that reads Go: trees as text, and Go that has been mangled. */
import fc from 'fast-check';
import type { Node } from './ast.ts';
import { forEachChild } from './walk.ts';

/** A tree on one line: `BinaryExpr+(a b)`. Names and literals stand for themselves. */
export function outline(node: Node): string {
  if (node.kind === 'Identifier') return node.name;
  if (node.kind === 'BasicLit') return node.text;
  const children: string[] = [];
  forEachChild(node, (child) => children.push(outline(child)));
  let mark = '';
  if ('operator' in node) mark = node.operator ?? '';
  else if ('direction' in node) mark = `:${node.direction}`;
  else if ('keyword' in node) mark = `:${node.keyword}`;
  else if ('isVariadic' in node && node.isVariadic) mark = '...';
  else if ('hasSpread' in node && node.hasSpread) mark = '...';
  else if ('isAlias' in node && node.isAlias) mark = '=';
  return `${node.kind}${mark}(${children.join(' ')})`;
}

/**
 * Settings for a seeded property test. METHODSCOPE_LONG=100 makes it a hundred times longer, and
 * METHODSCOPE_SEED tries other cases.
 */
export function propertyRuns(quickRuns: number): { seed: number; numRuns: number } {
  const { METHODSCOPE_LONG: factor, METHODSCOPE_SEED: seed } = process.env;
  return { seed: Number(seed ?? 1), numRuns: quickRuns * Number(factor ?? 1) };
}

// prettier-ignore
const FRAGMENTS = [
  '{', '}', '(', ')', '[', ']', '"', "'", '`', '/*', '*/', '//', '\n', '\r\n', '\\', ';', ',', '.',
  '...', ':', ':=', '=', '*', '<-', '~', '|', '\nfunc ', 'func', 'type ', 'struct', 'interface',
  'case ', 'else', 'range ', '.(type)', '0x', '1e', 'é', '𝒳', '\0', '\n<<<<<<< a\n', '\n=======\n',
  '"}"', "'{'", '`\nfunc f() {`', '/* } */', '// {\n',
];

/** One of the sources after a few insertions, deletions, copies and truncations. */
export function mangled(sources: readonly string[]): fc.Arbitrary<string> {
  const edit = fc.record({
    action: fc.constantFrom('insert', 'insert', 'insert', 'delete', 'delete', 'copy', 'truncate'),
    place: fc.noBias(fc.nat(1 << 20)),
    length: fc.integer({ min: 1, max: 40 }),
    fragment: fc.constantFrom(...FRAGMENTS),
  });
  return fc
    .tuple(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([source, edits]) =>
      edits.reduce((text, { action, place, length, fragment }) => {
        const at = place % (text.length + 1);
        const [before, after] = [text.slice(0, at), text.slice(at)];
        if (action === 'insert') return before + fragment + after;
        if (action === 'delete') return before + after.slice(length);
        return action === 'copy' ? before + after.slice(0, length) + after : before;
      }, source),
    );
}
