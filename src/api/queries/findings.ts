import * as v from 'valibot';
import { badgesOf } from '../../findings/badges.ts';
import { check } from '../../findings/check.ts';
import { ruleIds } from '../../findings/finding.ts';
import type { Finding } from '../../findings/finding.ts';
import { sarifLog } from '../../findings/sarif.ts';
import type { Analysis } from '../analysis.ts';
import { query } from '../query.ts';
import { explainQueries } from './explain.ts';
import { whatIfQueries } from './what-if.ts';

/** Names that are no rule are let through, as settings may come from another version. */
const disabledRules = v.optional(v.array(v.string()), () => []);

export function findingsOf(analysis: Analysis, disabled: readonly string[]): Finding[] {
  const enabled = ruleIds.filter((rule) => !disabled.includes(rule));
  return analysis.memo(`findings ${enabled.join()}`, () => check(analysis.checker, enabled));
}

export const findingsQueries = {
  findings: query(v.object({ disabledRules }), (analysis, params) =>
    findingsOf(analysis, params.disabledRules),
  ),
  badges: query(v.object({ disabledRules }), (analysis, params) =>
    badgesOf(findingsOf(analysis, params.disabledRules)),
  ),
  sarif: query(v.object({ disabledRules, version: v.string() }), (analysis, params) =>
    sarifLog(analysis.workspace, findingsOf(analysis, params.disabledRules), params.version),
  ),
  ...explainQueries,
  ...whatIfQueries,
};
