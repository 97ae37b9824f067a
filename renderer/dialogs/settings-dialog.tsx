import type { ReactElement } from 'react';
import { call } from '../../electron/client.ts';
import { EDITORS, type Editor } from '../../electron/contract.ts';
import { RuleSettings } from '../findings/rule-settings.tsx';
import { reportFailure, updateSettings, useApp } from '../state/index.ts';
import { Button, Dialog, Field, Segmented, Select } from '../ui/index.ts';

const THEMES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const EDITOR_NAMES: Record<Editor, string> = {
  auto: 'The first one installed',
  vscode: 'Visual Studio Code',
  cursor: 'Cursor',
  zed: 'Zed',
  goland: 'GoLand',
  sublime: 'Sublime Text',
  custom: 'Another program',
};

function chooseEditor(): void {
  call('chooseEditor').then((settings) => useApp.setState({ settings }), reportFailure);
}

export function SettingsDialog({ onClose }: { onClose(): void }): ReactElement {
  const { theme, editor } = useApp((state) => state.settings);
  return (
    <Dialog title="Settings" width={640} onClose={onClose}>
      <Field label="Theme">
        <Segmented
          label="Theme"
          options={THEMES}
          value={theme}
          onChange={(next) => updateSettings({ theme: next })}
        />
      </Field>
      <Field label="Editor" hint="Where Open in Editor goes.">
        <Select
          label="Editor"
          options={EDITORS.map((value) => ({ value, label: EDITOR_NAMES[value] }))}
          value={editor}
          onChange={(next) =>
            next === 'custom' ? chooseEditor() : updateSettings({ editor: next })
          }
        />
        {editor === 'custom' && <Button onClick={chooseEditor}>Choose…</Button>}
      </Field>
      <Field label="Findings">
        <RuleSettings />
      </Field>
    </Dialog>
  );
}
