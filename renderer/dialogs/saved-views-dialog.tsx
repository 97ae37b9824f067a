import { Bookmark, Trash2 } from 'lucide-react';
import { useEffect, useState, type FormEvent, type ReactElement } from 'react';
import { call } from '../../electron/client.ts';
import type { SavedView } from '../../electron/contract.ts';
import type { ViewState } from '../../src/api/view-state.ts';
import { VIEWS } from '../layout/views.ts';
import { navigate, notify, reportFailure, useApp } from '../state/index.ts';
import { parsePlace } from '../state/stored-place.ts';
import { Button, Dialog, IconButton, TextInput } from '../ui/index.ts';
import { shortName } from '../ui/short-name.ts';

const MAX_NAME_LENGTH = 200;

export function useSavedViews(): [SavedView[], (views: SavedView[]) => void] {
  const projectId = useApp((state) => state.project?.id);
  const [views, setViews] = useState<SavedView[]>([]);
  useEffect(() => {
    if (projectId !== undefined) call('listViews').then(setViews, reportFailure);
  }, [projectId]);
  return [views, setViews];
}

export function openSavedView({ name, view }: SavedView): void {
  const place = parsePlace(view);
  if (place) navigate(place.view, place.selection);
  else notify(`The view “${name}” is not in a form that this version can read.`, 'error');
}

function describe({ view, focus, dispatch }: ViewState): string {
  const subject = view === 'dispatch' ? dispatch.entry : focus;
  return subject ? `${VIEWS[view].label} of ${shortName(subject)}` : VIEWS[view].label;
}

export function SavedViewsDialog({ onClose }: { onClose(): void }): ReactElement {
  const [views, setViews] = useSavedViews();
  const [name, setName] = useState(() =>
    describe(useApp.getState().view).slice(0, MAX_NAME_LENGTH),
  );

  function save(event: FormEvent): void {
    event.preventDefault();
    const { view, selection } = useApp.getState();
    call('saveView', { name: name.trim(), view: parsePlace({ view, selection }) }).then(() => {
      notify(`Saved the view “${name.trim()}”`);
      onClose();
    }, reportFailure);
  }

  return (
    <Dialog
      title="Saved views"
      description="A saved view keeps the tab, focus, filters, trace and selection."
      onClose={onClose}
    >
      <form className="save-view" onSubmit={save}>
        <TextInput
          label="Name of this view"
          value={name}
          maxLength={MAX_NAME_LENGTH}
          onChange={setName}
        />
        <Button type="submit" variant="primary" disabled={!name.trim()}>
          {views.some((saved) => saved.name === name.trim()) ? 'Replace' : 'Save this view'}
        </Button>
      </form>
      <ul className="saved-views" aria-label="Saved views">
        {views.map((saved) => {
          const place = parsePlace(saved.view);
          const description = place && describe(place.view);
          return (
            <li key={saved.name}>
              <button
                type="button"
                onClick={() => {
                  onClose();
                  openSavedView(saved);
                }}
              >
                <Bookmark size={14} aria-hidden />
                <span className="truncate">{saved.name}</span>
                {description !== saved.name && (
                  <span className="symbol-detail truncate">{description}</span>
                )}
              </button>
              <IconButton
                icon={Trash2}
                label={`Delete ${saved.name}`}
                onClick={() => call('deleteView', saved.name).then(setViews, reportFailure)}
              />
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
