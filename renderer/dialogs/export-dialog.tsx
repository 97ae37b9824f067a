import { Copy, Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { isCancelled, messageOf } from '../../electron/client.ts';
import { EXPORT_FORMATS, FORMAT_NAMES, type ExportFormat } from '../../src/export/formats.ts';
import { exportOptionsSchema, type ExportOptions } from '../../src/export/options.ts';
import { useApp, usePreference } from '../state/index.ts';
import { Button, Checkbox, Dialog, Field, Segmented, Spinner } from '../ui/index.ts';
import { ExportPreview } from './export-preview.tsx';
import { canCopy, copyExport, saveExport } from './exporting.ts';

const FIRST_CHOICES: ExportOptions = {
  format: 'png',
  theme: 'light',
  transparent: false,
  title: true,
  legend: true,
};
const KINDS = [
  ['image', 'Image'],
  ['animation', 'Animation'],
  ['text', 'Text'],
] as const;
const SCALES = ['1', '2', '3', '4'].map((value) => ({ value, label: `${value}×` }));
const THEMES = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;
const DEFAULT_SCALES: Partial<Record<ExportFormat, number>> = { png: 2, gif: 1 };
const CAN_BE_TRANSPARENT: readonly ExportFormat[] = ['png', 'svg', 'pdf', 'animated-svg'];

interface FormatListProps {
  value: ExportFormat;
  animated: boolean;
  onChange(format: ExportFormat): void;
}

function FormatList({ value, animated, onChange }: FormatListProps): ReactElement {
  return (
    <div className="export-formats">
      {KINDS.map(([kind, label]) => (
        <fieldset key={kind} disabled={kind === 'animation' && !animated}>
          <legend>
            {kind === 'animation' && !animated ? `${label}: Dispatch view only` : label}
          </legend>
          {FORMAT_NAMES.filter((name) => EXPORT_FORMATS[name].kind === kind).map((name) => (
            <label key={name} className="checkbox">
              <input
                type="radio"
                name="format"
                checked={name === value}
                onChange={() => onChange(name)}
              />
              {EXPORT_FORMATS[name].label}
            </label>
          ))}
        </fieldset>
      ))}
    </div>
  );
}

interface LookProps {
  choices: ExportOptions;
  onChange(change: Partial<ExportOptions>): void;
}

function Look({ choices, onChange }: LookProps): ReactElement {
  const defaultScale = DEFAULT_SCALES[choices.format];
  return (
    <div className="export-look">
      <Field label="Theme">
        <Segmented
          label="Theme"
          options={THEMES}
          value={choices.theme}
          onChange={(theme) => onChange({ theme })}
        />
      </Field>
      {defaultScale && (
        <Field label="Scale">
          <Segmented
            label="Scale"
            options={SCALES}
            value={String(choices.scale ?? defaultScale)}
            onChange={(scale) => onChange({ scale: Number(scale) })}
          />
        </Field>
      )}
      <Checkbox label="Title" checked={choices.title} onChange={(title) => onChange({ title })} />
      <Checkbox
        label="Legend"
        checked={choices.legend}
        onChange={(legend) => onChange({ legend })}
      />
      <Checkbox
        label="Transparent"
        checked={choices.transparent}
        disabled={!CAN_BE_TRANSPARENT.includes(choices.format)}
        onChange={(transparent) => onChange({ transparent })}
      />
    </div>
  );
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactElement {
  const animated = useApp((state) => state.view).view === 'dispatch';
  const [stored, store] = usePreference('export', exportOptionsSchema, FIRST_CHOICES);
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const format =
    EXPORT_FORMATS[stored.format].kind === 'animation' && !animated ? 'png' : stored.format;
  const transparent = stored.transparent && CAN_BE_TRANSPARENT.includes(format);
  const choices: ExportOptions = { ...stored, format, transparent };

  async function deliver(way: typeof saveExport): Promise<void> {
    running.current = new AbortController();
    setBusy(true);
    setError(undefined);
    try {
      await way(choices, running.current.signal);
      onClose();
    } catch (failure) {
      if (!isCancelled(failure)) setError(messageOf(failure));
      setBusy(false);
    }
  }

  const footer = (
    <>
      <span className="spacer dialog-error" role="alert">
        {error}
      </span>
      {busy && <Spinner />}
      <Button onClick={onClose}>Cancel</Button>
      <Button icon={Copy} disabled={busy || !canCopy(format)} onClick={() => deliver(copyExport)}>
        Copy
      </Button>
      <Button variant="primary" icon={Download} disabled={busy} onClick={() => deliver(saveExport)}>
        Save…
      </Button>
    </>
  );
  return (
    <Dialog title="Export" width={860} footer={footer} onClose={onClose}>
      <div className="export">
        <FormatList
          value={format}
          animated={animated}
          onChange={(next) => store({ ...stored, format: next, scale: undefined })}
        />
        <div className="pane">
          <ExportPreview choices={choices} scale={choices.scale ?? DEFAULT_SCALES[format]} />
          <Look choices={choices} onChange={(change) => store({ ...stored, format, ...change })} />
        </div>
      </div>
    </Dialog>
  );
}
