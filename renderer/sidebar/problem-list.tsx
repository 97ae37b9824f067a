import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { Prose } from '../findings/prose.tsx';
import { useSummary } from '../layout/summary.ts';
import { revealSource } from '../source/positions.ts';
import { EmptyState, VirtualList } from '../ui/index.ts';

export function ProblemList(): ReactElement {
  const problems = useSummary().data?.problems;
  const [shownKey, setShownKey] = useState<string>();
  const rows = useMemo(
    () => problems?.map((problem, index) => ({ ...problem, key: `${index} ${problem.pos}` })) ?? [],
    [problems],
  );
  if (rows.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        Every file was read, and every import was found.
      </EmptyState>
    );
  }
  return (
    <>
      <p className="problems-note muted">The rest of the project is shown as usual.</p>
      <VirtualList
        label="Problems"
        items={rows}
        itemKey={(row) => row.key}
        rowHeight={64}
        selectedKey={shownKey}
        onActivate={({ key, pos }) => {
          setShownKey(key);
          revealSource(pos);
        }}
      >
        {({ severity, message, pos }) => {
          const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
          return (
            <div className={`problem tone-${severity === 'error' ? 'danger' : 'warning'}`}>
              <Icon size={14} role="img" aria-label={severity} />
              <span>
                <Prose>{message}</Prose>
              </span>
              <span className="mono muted">{pos}</span>
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
