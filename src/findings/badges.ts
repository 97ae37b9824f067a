import type { Badge, Finding, Severity } from './finding.ts';

export const severities: readonly Severity[] = ['error', 'warning', 'note'];

/** One badge for each type and function id that findings name, with the gravest severity. */
export function badgesOf(findings: readonly Finding[]): Record<string, Badge> {
  const badges: Record<string, Badge> = {};
  for (const { rule, severity, types, functions } of findings) {
    for (const id of [...types, ...functions]) {
      const badge = (badges[id] ??= { severity, count: 0, rules: [] });
      badge.count++;
      if (!badge.rules.includes(rule)) badge.rules.push(rule);
      if (severities.indexOf(severity) < severities.indexOf(badge.severity)) {
        badge.severity = severity;
      }
    }
  }
  return badges;
}
