import type { ReactElement } from 'react';
import { ruleIds, ruleSummaries, type RuleId } from '../../src/findings/finding.ts';
import { updateSettings, useApp } from '../state/index.ts';
import { Checkbox } from '../ui/index.ts';
import { Prose } from './prose.tsx';

export function setRuleEnabled(rule: RuleId, enabled: boolean): void {
  const others = useApp.getState().settings.disabledRules.filter((each) => each !== rule);
  updateSettings({ disabledRules: enabled ? others : [...others, rule] });
}

export function RuleSettings(): ReactElement {
  const disabled = useApp((state) => state.settings.disabledRules);
  return (
    <div className="rule-settings" role="group" aria-label="Rules">
      {ruleIds.map((rule) => (
        <Checkbox
          key={rule}
          checked={!disabled.includes(rule)}
          onChange={(enabled) => setRuleEnabled(rule, enabled)}
          label={
            <>
              <strong>{rule}</strong>{' '}
              <span className="muted">
                <Prose>{ruleSummaries[rule]}</Prose>
              </span>
            </>
          }
        />
      ))}
    </div>
  );
}
