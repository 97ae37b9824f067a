import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Severity } from '../../src/findings/finding.ts';

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  const Icon = ICONS[severity];
  return (
    <Icon className={`severity severity-${severity}`} size={14} role="img" aria-label={severity} />
  );
}
