/** A call as it is written, and with nothing left implicit. */
import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import { coreType, typeString } from '../../types/index.ts';
import type { SourceFile, SourcePackage } from '../../workspace/model.ts';
import type { CallRecord } from '../run/records.ts';

const MAX_TEXT = 60;
const MAX_ARGUMENTS = 32;

/** On one line, and shortened. */
export function sourceText(file: SourceFile, { start, end }: ast.Span, limit = MAX_TEXT): string {
  const text = file.text.slice(start, Math.min(end, start + 20 * limit)).replace(/\s+/g, ' ');
  if (text.length <= limit) return text;
  const characters = [...text];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join('')}…` : text;
}

/** The end of a long chain of calls says more than its start. */
function operandText(file: SourceFile, node: ast.Expr): string {
  if (node.kind === 'FunctionLit')
    return `${sourceText(file, { start: node.start, end: node.body.start })}{…}`;
  if (node.kind === 'CallExpr')
    return operandText(file, node.callee) + argumentsText(file, node, 12);
  if (node.kind !== 'SelectorExpr') return sourceText(file, node);
  const operand = operandText(file, node.operand);
  return `${operand.length > MAX_TEXT ? '…' : operand}.${node.name.name}`;
}

function argumentsText(file: SourceFile, node: ast.CallExpr, limit: number): string {
  const text =
    node.args.map((arg) => operandText(file, arg)).join(', ') + (node.hasSpread ? '...' : '');
  return text.length > limit ? '(…)' : `(${text})`;
}

/** What the method is selected on, as the source has it. */
export function writtenOperand({ site }: CallRecord): string | undefined {
  if (site.written) return /^(\w+)\./.exec(site.written)?.[1];
  const callee = site.node.kind === 'CallExpr' ? unparen(site.node.callee) : site.node;
  if (callee.kind !== 'SelectorExpr') return undefined;
  const isFirstArgument =
    site.facts.selectorOf(callee)?.isMethodExpression && site.node.kind === 'CallExpr';
  return operandText(site.facts.file, (isFirstArgument && site.node.args[0]) || callee.operand);
}

export function spell(
  record: CallRecord,
  label: string,
  from: SourcePackage | undefined,
): { written: string; meaning: string } {
  const { site, method, dispatch } = record;
  const { node, facts } = site;
  const args = site.written
    ? (/\(.*\)$/.exec(site.written)?.[0] ?? '')
    : node.kind === 'CallExpr'
      ? argumentsText(facts.file, node, MAX_ARGUMENTS)
      : '';
  const callee = node.kind === 'CallExpr' ? unparen(node.callee) : node;
  const name = node.kind === 'CallExpr' ? node.callee : (node as ast.Expr);
  const written = site.written ?? operandText(facts.file, name) + args;
  if (dispatch === 'value')
    return { written, meaning: record.callee && args ? label + args : written };

  const operand = writtenOperand(record);
  const isExpression =
    callee.kind === 'SelectorExpr' && facts.selectorOf(callee)?.isMethodExpression;
  if (!method || operand === undefined) return { written, meaning: written };
  if (isExpression && !site.written)
    return { written, meaning: record.callee ? label + args : written };

  let receiver = operand;
  let type = method.hops[0]!.type;
  for (const [index, hop] of method.hops.entries()) {
    if (index > 0) receiver += `.(${typeString(hop.type, from)})`;
    receiver += hop.selection.path.map((field) => `.${field.name}`).join('');
    type = hop.selection.path.at(-1)?.type ?? hop.type;
  }
  // Through embedded fields the path is the lesson, so `&` and `*` are spelled only where there is none.
  if (receiver === operand && !method.func.isAbstract) {
    const isPointer = coreType(type).kind === 'pointer';
    if (isPointer !== method.func.hasPointerReceiver)
      receiver = `(${isPointer ? '*' : '&'}${operand})`;
  }
  return {
    written,
    meaning: receiver === operand ? written : `${receiver}.${method.func.name}${args}`,
  };
}
