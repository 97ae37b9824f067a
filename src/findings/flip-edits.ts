/**
 * The source edits that flip a receiver or an embedding. Uses are adapted along with the
 * declaration, so that the one difference is what is copied and what is shared.
 */
import type * as ast from '../syntax/ast.ts';
import { unparen, walk } from '../syntax/walk.ts';
import { isInterface, typeString, underlying, withoutPointer } from '../types/index.ts';
import type { BodyFacts, Checker, Field, Func, Named } from '../types/index.ts';
import type { SourceFile } from '../workspace/model.ts';
import { cached } from './cached.ts';
import { assignedPairs, bodyOf, parameterOf, RECEIVER, variableOf } from './statements.ts';

export interface Edit extends ast.Span {
  readonly file: SourceFile;
  readonly text: string;
}

export function canFlipReceiver(method: Func): boolean {
  return method.isMethod && !method.isAbstract && method.package?.origin === 'project';
}

/** Go allows no embedded pointer to an interface. */
export function canFlipEmbedding(field: Field): boolean {
  const type = withoutPointer(field.type);
  return (
    field.isEmbedded &&
    field.package?.origin === 'project' &&
    type.kind !== 'unknown' &&
    !isInterface(type)
  );
}

export function receiverEdits(checker: Checker, method: Func): Edit[] {
  const facts = checker.facts(method);
  const { file, node } = facts;
  if (node.kind !== 'FunctionDecl' || !node.receiver) return [];
  const edits = [toggledStar(file, node.receiver.type)];
  const receiver = parameterOf(facts, RECEIVER);
  const body = bodyOf(method);
  if (!receiver || !body) return edits;
  const wasPointer = method.hasPointerReceiver;
  walk(body, (each) => {
    const operand = 'operand' in each && variableOf(facts, each.operand) === receiver;
    if (operand && each.kind === 'SelectorExpr') return false;
    const cancels = wasPointer
      ? each.kind === 'StarExpr'
      : each.kind === 'UnaryExpr' && each.operator === '&';
    if (operand && cancels) {
      edits.push({ file, start: each.start, end: each.start + 1, text: '' });
      return false;
    }
    if (each.kind === 'Identifier' && facts.entityOf(each) === receiver) {
      const bare = `${wasPointer ? '&' : '*'}${each.name}`;
      const isTight =
        /[[(.]/.test(file.text[each.end] ?? '') || /[/&]/.test(file.text[each.start - 1] ?? '');
      edits.push({ file, start: each.start, end: each.end, text: isTight ? `(${bare})` : bare });
    }
    return true;
  });
  return edits;
}

export function embeddingEdits(checker: Checker, outer: Named, field: Field): Edit[] {
  if (!field.file) return [];
  const edits = [toggledStar(field.file, field.declaration.type)];
  for (const pkg of checker.workspace.packages) {
    const files = pkg.files.filter(({ text }) => text.includes(outer.name));
    if (files.length === 0) continue;
    for (const body of checker.bodies(pkg)) {
      if (!files.includes(body.file)) continue;
      const text = body.file.text.slice(body.node.start, body.node.end);
      if (!text.includes(outer.name) && !text.includes(field.name)) continue;
      const facts = checker.facts(body);
      walk(body.node, (node) => {
        for (const value of valuesGiven(facts, node, field))
          edits.push(...adaptedValue(facts, value, field));
      });
    }
  }
  return edits;
}

/** What a literal or an assignment puts in the field. */
function valuesGiven(facts: BodyFacts, node: ast.Node, field: Field): ast.Expr[] {
  function names(name: ast.Expr): boolean {
    const entity = name.kind === 'Identifier' ? facts.entityOf(name) : undefined;
    return entity?.kind === 'field' && entity.origin === field;
  }

  if (node.kind === 'KeyedElement') return names(node.key) ? [node.value] : [];
  if (node.kind === 'CompositeLit') {
    const struct = underlying(withoutPointer(facts.typeOf(node)));
    const element =
      struct.kind === 'struct' &&
      struct.fields[field.index]?.origin === field &&
      node.elements[field.index];
    return element && element.kind !== 'KeyedElement' ? [element] : [];
  }
  return assignedPairs(node).flatMap(([target, value]) =>
    target.kind === 'SelectorExpr' && names(target.name) ? value : [],
  );
}

function adaptedValue(facts: BodyFacts, value: ast.Expr, field: Field): Edit[] {
  const { file } = facts;
  const { start, end } = value;
  const insert = (offset: number, text: string): Edit => ({
    file,
    start: offset,
    end: offset,
    text,
  });
  const dropFirst: Edit = { file, start, end: start + 1, text: '' };
  if (field.type.kind === 'pointer') {
    if (value.kind === 'UnaryExpr' && value.operator === '&') return [dropFirst];
    if (value.kind !== 'Identifier' || value.name !== 'nil') return [insert(start, '*')];
    return [{ file, start, end, text: `*new(${typeString(field.type.element, facts.package)})` }];
  }
  if (value.kind === 'StarExpr') return [dropFirst];
  const hasAddress = value.kind === 'CompositeLit' || facts.isAddressable(value);
  return hasAddress ? [insert(start, '&')] : [insert(start, 'new('), insert(end, ')')];
}

function toggledStar(file: SourceFile, type: ast.Expr): Edit {
  const { kind, start } = unparen(type);
  return kind === 'StarExpr'
    ? { file, start, end: start + 1, text: '' }
    : { file, start, end: start, text: '*' };
}

/** The new text of each edited file. No edit adds or removes a line. */
export function editedTexts(edits: readonly Edit[]): Map<SourceFile, string> {
  const texts = new Map<SourceFile, string>();
  for (const { file, start, end, text } of edits.toSorted(
    (a, b) => b.start - a.start || b.end - a.end,
  )) {
    const before = cached(texts, file, () => file.text);
    texts.set(file, before.slice(0, start) + text + before.slice(end));
  }
  return texts;
}
