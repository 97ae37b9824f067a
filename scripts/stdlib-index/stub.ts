/** A Go file cut down to names and signatures. */
import type { Node, Span } from '../../src/syntax/ast.ts';
import { walk } from '../../src/syntax/walk.ts';
import type { SourceFile } from '../../src/workspace/model.ts';

/** The stretches of a declaration that have no bearing on any type. */
export function omittedParts(declaration: Node): Span[] {
  const parts: Span[] = [];
  if (declaration.kind === 'ValueSpec' && declaration.type) {
    return [{ start: declaration.type.end, end: declaration.end }];
  }
  walk(declaration, (node) => {
    if (node.kind === 'FunctionDecl') parts.push({ start: node.signature.end, end: node.end });
    else if (node.kind === 'Block') parts.push({ start: node.start + 1, end: node.end - 1 });
    else if (node.kind === 'CompositeLit' && node.type) {
      const needsCount = node.type.kind === 'ArrayType' && !node.type.length;
      if (!needsCount) parts.push({ start: node.type.end + 1, end: node.end - 1 });
    } else return true;
    return false;
  });
  return parts;
}

function textOf(file: SourceFile, node: Node): string {
  const comments = file.comments.filter(({ start }) => start > node.start && start < node.end);
  let text = '';
  let done = node.start;
  for (const { start, end } of [...omittedParts(node), ...comments].sort(
    (a, b) => a.start - b.start,
  )) {
    if (start > done) text += file.text.slice(done, start);
    done = Math.max(done, end);
  }
  text += file.text.slice(done, node.end);
  // Spaces in a string or a struct tag are part of it.
  return text.replace(/`[^`]*`|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\s*\n| +/g, (match) =>
    /^\s/.test(match) ? match.at(-1)! : match,
  );
}

/** `kept` holds the offsets at which the wanted imports, declarations and specs start. */
export function stubOf(file: SourceFile, kept: ReadonlySet<number>): string {
  const { packageName, imports, declarations } = file.tree;
  const lines = [`package ${packageName!.name}`];
  const write = (keyword: string, nodes: readonly Node[]): void => {
    for (const node of nodes) if (kept.has(node.start)) lines.push(keyword + textOf(file, node));
  };
  write('import ', imports);
  for (const declaration of declarations) {
    if (declaration.kind === 'TypeDecl') write('type ', declaration.specs);
    else if (declaration.kind === 'VarDecl') write('var ', declaration.specs);
    else write('', [declaration]);
  }
  return `${lines.join('\n')}\n`;
}
