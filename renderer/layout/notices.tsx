import { CircleAlert, CircleCheck, TriangleAlert, X, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { call } from '../../electron/client.ts';
import type { Notice } from '../../electron/contract.ts';
import { runAction } from '../actions/index.ts';
import { reportFailure, useApp } from '../state/index.ts';
import { dismissNotice } from '../state/notices.ts';
import { Button, Spinner } from '../ui/index.ts';
import './notices.css';

const LOOKS: Record<Notice['severity'], [LucideIcon, tone: string]> = {
  info: [CircleCheck, 'promoted'],
  warning: [TriangleAlert, 'warning'],
  error: [CircleAlert, 'danger'],
};

export function Notices(): ReactElement {
  const notices = useApp((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map(({ id, severity, message }) => {
        const [Icon, tone] = LOOKS[severity];
        return (
          <div
            key={id}
            className={`floating notice tone-${tone}`}
            role={severity === 'info' ? 'status' : 'alert'}
          >
            <Icon size={16} aria-hidden />
            <p>{message}</p>
            <Button
              variant="ghost"
              className="button-icon"
              icon={X}
              aria-label="Dismiss"
              onClick={() => dismissNotice(id)}
            />
          </div>
        );
      })}
    </section>
  );
}

/** Cancelling returns to whatever was there before. */
export function OpeningProgress(): ReactElement | null {
  const opening = useApp((state) => state.opening);
  if (!opening) return null;
  const { name, message, done, total } = opening;
  return (
    <div className="opening-cover">
      <section className="floating opening" aria-label="Opening a project">
        <strong className="truncate" role="status">
          Opening {name}
        </strong>
        <progress aria-label="Progress" value={total > 0 ? done / total : undefined} />
        <div>
          <span className="muted truncate spacer">{message}</span>
          <Button autoFocus onClick={() => call('cancelOpen').catch(reportFailure)}>
            Cancel
          </Button>
        </div>
      </section>
    </div>
  );
}

export function EngineBanner(): ReactElement | null {
  const { state, message } = useApp((app) => app.engine);
  if (state === 'running') return null;
  const stopped = state === 'stopped';
  return (
    <div className={`banner tone-${stopped ? 'danger' : 'warning'}`} role="alert">
      {stopped ? <CircleAlert size={15} aria-hidden /> : <Spinner />}
      <span className="spacer">{message}</span>
      {stopped && <Button onClick={() => runAction('project.reload')}>Reload Project</Button>}
    </div>
  );
}
