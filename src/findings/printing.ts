import type * as ast from '../syntax/ast.ts';
import type { BodyFacts, Func } from '../types/index.ts';
import { isPrinting } from './statements.ts';

const VERB = /%[-+# 0-9.]*(.)/g;

/** The methods that a call of fmt's or log's would ask an argument for, the preferred one first. */
export function printedMethods(
  facts: BodyFacts,
  call: ast.CallExpr,
  callee: Func,
  position: number,
): string[] {
  if (!isPrinting(callee) || /scan/i.test(callee.name)) return [];
  if (!callee.name.endsWith('f')) return ['Error', 'String'];
  const first = callee.signature.parameters.length - 1;
  const formatNode = call.args[first - 1];
  const format = formatNode && facts.constantOf(formatNode);
  if (typeof format !== 'string') return [];
  const verbs = [...format.matchAll(VERB)].filter(([, letter]) => letter !== '%');
  // With `*` or `[n]`, arguments no longer go with verbs in order.
  if (verbs.some(([, letter]) => letter === '*' || letter === '[')) return [];
  const [verb = '', letter = ''] = verbs[position - first] ?? [];
  if (letter === 'v' && verb.includes('#')) return ['GoString'];
  return /[vsqxXw]/.test(letter) ? ['Error', 'String'] : [];
}
