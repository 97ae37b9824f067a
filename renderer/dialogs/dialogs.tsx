import type { ComponentType, ReactElement } from 'react';
import { Gallery } from '../learn/gallery.tsx';
import { showDialog, useApp } from '../state/index.ts';
import type { DialogName } from '../state/store.ts';
import { Dialog } from '../ui/index.ts';
import { BuildOptionsDialog } from './build-options-dialog.tsx';
import './dialogs.css';
import { ExportDialog } from './export-dialog.tsx';
import { CommandPalette, GoToSymbol } from './palette.tsx';
import { SavedViewsDialog } from './saved-views-dialog.tsx';
import { SettingsDialog } from './settings-dialog.tsx';
import { ShortcutsDialog } from './shortcuts-dialog.tsx';

function GalleryDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Sample gallery" width={860} onClose={onClose}>
      <Gallery />
    </Dialog>
  );
}

const DIALOGS: Record<DialogName, ComponentType<{ onClose(): void }>> = {
  symbol: GoToSymbol,
  palette: CommandPalette,
  gallery: GalleryDialog,
  export: ExportDialog,
  options: BuildOptionsDialog,
  settings: SettingsDialog,
  views: SavedViewsDialog,
  shortcuts: ShortcutsDialog,
};

export function Dialogs(): ReactElement | null {
  const name = useApp((state) => state.dialog);
  if (!name) return null;
  const Shown = DIALOGS[name];
  return <Shown onClose={() => showDialog(null)} />;
}
