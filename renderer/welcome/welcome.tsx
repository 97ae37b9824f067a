import {
  CircleAlert,
  Folder,
  FolderOpen,
  LibraryBig,
  Play,
  SquarePen,
  X,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { call } from '../../electron/client.ts';
import { describeAction, runAction } from '../actions/index.ts';
import { openSample } from '../learn/actions.ts';
import { openProject, reportFailure, useApp } from '../state/index.ts';
import { Button, IconButton, Keys } from '../ui/index.ts';
import { ReceiverPicture } from './receiver-picture.tsx';
import './welcome.css';

interface WayInProps {
  icon: LucideIcon;
  title: string;
  hint: string;
  primary?: boolean;
  onClick(): void;
}

function WayIn({ icon: Icon, title, hint, primary, onClick }: WayInProps): ReactElement {
  return (
    <button
      type="button"
      className={primary ? 'way-in way-in-primary' : 'way-in'}
      onClick={onClick}
    >
      <Icon size={20} aria-hidden />
      <strong>{title}</strong>
      <span>{hint}</span>
    </button>
  );
}

function RecentProjects(): ReactElement | null {
  const recent = useApp((state) => state.recent);
  if (recent.length === 0) return null;
  return (
    <section className="recent" aria-label="Recent projects">
      <h2>Recent</h2>
      <ul>
        {recent.map(({ name, path }) => (
          <li key={path}>
            <button
              type="button"
              title={path}
              onClick={() => openProject({ kind: 'recent', path })}
            >
              <Folder size={15} aria-hidden />
              <strong className="truncate">{name}</strong>
              <span className="muted truncate spacer">{path}</span>
            </button>
            <IconButton
              icon={X}
              label={`Remove ${name} from the list`}
              onClick={() => call('forgetRecent', path).catch(reportFailure)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The window while no project is open. */
export function Welcome(): ReactElement {
  const openError = useApp((state) => state.openError);
  const version = useApp((state) => state.version);
  return (
    <main className="welcome">
      <div className="welcome-page">
        <div className="welcome-hero">
          <div>
            <h1>Methodscope</h1>
            <p>See which Go method runs, on which receiver, and why.</p>
          </div>
          <ReceiverPicture />
        </div>
        {openError && (
          <div className="banner tone-danger" role="alert">
            <CircleAlert size={15} aria-hidden />
            {openError}
          </div>
        )}
        <div className="ways-in">
          <WayIn
            primary
            icon={FolderOpen}
            title="Open a Go project"
            hint="Or drop a folder on this window. Nothing in it is run or changed."
            onClick={() => runAction('project.open')}
          />
          <WayIn
            icon={Play}
            title="Try the Base/Derived sample"
            hint="Watch a call miss the method that looks like an override."
            onClick={() => openSample('base-derived')}
          />
          <WayIn
            icon={LibraryBig}
            title="Browse the gallery"
            hint="Short guided tours of embedding, receivers and their bugs."
            onClick={() => runAction('project.gallery')}
          />
          <WayIn
            icon={SquarePen}
            title="Open the scratchpad"
            hint="Paste or type Go, and the diagrams follow."
            onClick={() => runAction('project.scratchpad')}
          />
        </div>
        <RecentProjects />
        <div className="welcome-foot">
          <Button variant="link" onClick={() => runAction('app.settings')}>
            Settings
          </Button>
          <Button variant="link" onClick={() => runAction('help.shortcuts')}>
            Keyboard shortcuts
          </Button>
          <span>
            All commands <Keys shortcut={describeAction('go.palette').shortcut!} />
          </span>
          <span className="spacer" />
          <span>Version {version}</span>
        </div>
      </div>
    </main>
  );
}
