import { useEffect, useState, type ReactElement } from 'react';
import { EXPORT_FORMATS } from '../../src/export/formats.ts';
import type { ExportOptions } from '../../src/export/options.ts';
import { useQuery } from '../state/index.ts';
import { QueryStatus } from '../ui/index.ts';
import { blobOf, exportParams } from './exporting.ts';

const PREVIEW_BYTES = 20_000;

function Picture({ svg }: { svg: Uint8Array }): ReactElement | null {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const created = URL.createObjectURL(blobOf(svg, 'image/svg+xml'));
    setUrl(created);
    return () => URL.revokeObjectURL(created);
  }, [svg]);
  return url ? <img src={url} alt="Preview of the exported diagram" /> : null;
}

interface ExportPreviewProps {
  choices: ExportOptions;
  /** For the formats that are made of pixels. */
  scale: number | undefined;
}

/** Text formats as they will be written; every other format as its still picture. */
export function ExportPreview({ choices, scale }: ExportPreviewProps): ReactElement {
  const { kind } = EXPORT_FORMATS[choices.format];
  const preview = useQuery(
    'export',
    exportParams({
      ...choices,
      format: kind === 'text' ? choices.format : 'svg',
      scale: undefined,
    }),
  );
  const { bytes, width, height } = preview.data ?? {};
  return (
    <div className="export-preview" aria-busy={preview.loading}>
      {bytes && width !== undefined && <Picture svg={bytes} />}
      {bytes && width === undefined && (
        <pre tabIndex={0} role="group" aria-label="Preview of the exported text">
          {new TextDecoder().decode(bytes.subarray(0, PREVIEW_BYTES))}
        </pre>
      )}
      {kind === 'image' && scale && width && height && (
        <span className="badge tone-neutral">
          {Math.ceil(width * scale)} × {Math.ceil(height * scale)} px
        </span>
      )}
      <QueryStatus query={preview} floating />
    </div>
  );
}
