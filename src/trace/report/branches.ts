import type * as ast from '../../syntax/ast.ts';
import { unparen } from '../../syntax/walk.ts';
import type { Checker } from '../../types/index.ts';
import type { SourceFile } from '../../workspace/model.ts';
import type { CallRecord } from '../run/records.ts';
import type { Branch } from '../step.ts';
import { sourceText } from './spelling.ts';

/** The innermost unknown condition of the calling function, else of the project's code that it has run. */
export function branchOf({ workspace }: Checker, record: CallRecord): Branch | undefined {
  if (record.certainty === 'certain') return undefined;
  const inherited = record.parent?.condition?.depth ?? 0;
  const own = [];
  for (let each = record.condition; each && each.depth > inherited; each = each.outer)
    own.push(each);
  const condition =
    own.find(({ facts }) => facts === record.site.facts) ??
    own.find(({ facts }) => facts.package.origin === 'project');
  if (!condition) return undefined;
  const { facts, node, wording } = condition;
  const opposite = wording === 'unless %s' ? oppositeOf(facts.file, node as ast.Expr) : undefined;
  return {
    pos: workspace.position(facts.file, node.start),
    label: opposite ? `if ${opposite}` : wording.replace('%s', () => sourceText(facts.file, node)),
  };
}

/** "if err == nil" reads better than "unless err != nil". */
function oppositeOf(file: SourceFile, condition: ast.Expr): string | undefined {
  const node = unparen(condition);
  if (node.kind === 'UnaryExpr' && node.operator === '!')
    return sourceText(file, unparen(node.operand));
  if (node.kind !== 'BinaryExpr') return `!${sourceText(file, node)}`;
  if (node.operator !== '==' && node.operator !== '!=') return undefined;
  return `${sourceText(file, node.left)} ${node.operator === '==' ? '!=' : '=='} ${sourceText(file, node.right)}`;
}
