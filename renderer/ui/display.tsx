import { ChevronRight, CircleAlert, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import type { QueryProgress } from '../state/use-query.ts';
import { Button } from './button.tsx';

export type Tone =
  'neutral' | 'accent' | 'struct' | 'interface' | 'promoted' | 'pointer' | 'warning' | 'danger';

interface BadgeProps {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: BadgeProps): ReactElement {
  return (
    <span className={`badge tone-${tone}`} title={title}>
      {children}
    </span>
  );
}

export function Spinner(): ReactElement {
  return <LoaderCircle className="spinner" size={15} aria-hidden />;
}

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
}

/** Fills a pane that has nothing to show, and says what to do. */
export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      {Icon && <Icon size={22} aria-hidden />}
      <strong>{title}</strong>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  count?: number;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A folding section of a side pane. Its children are mounted only while it is open. */
export function Section(props: SectionProps): ReactElement {
  const [open, setOpen] = useState(props.defaultOpen ?? true);
  const titleId = useId();
  return (
    <div className="section" role="group" aria-labelledby={titleId}>
      <h3>
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronRight className="chevron" size={13} aria-hidden />
          <span id={titleId}>{props.title}</span>
          {props.count !== undefined && <span className="section-count">{props.count}</span>}
        </button>
      </h3>
      {open && <div className="section-body">{props.children}</div>}
    </div>
  );
}

interface QueryStatusProps {
  query: QueryProgress;
  /** Floats over the top of the nearest positioned ancestor. */
  floating?: boolean;
}

/** A query's error with "Try again", or "Working…" with "Cancel" once it is slow; else nothing. */
export function QueryStatus({ query, floating }: QueryStatusProps): ReactElement | null {
  const className = floating ? 'query-status query-status-floating' : 'query-status';
  if (query.error !== undefined) {
    return (
      <div className={className} role="alert">
        <CircleAlert className="query-error" size={15} aria-hidden />
        <span>{query.error}</span>
        <Button variant="link" onClick={query.retry}>
          Try again
        </Button>
      </div>
    );
  }
  if (!query.slow) return null;
  return (
    <div className={className} role="status">
      <Spinner />
      <span>Working…</span>
      <Button variant="link" onClick={query.cancel}>
        Cancel
      </Button>
    </div>
  );
}
