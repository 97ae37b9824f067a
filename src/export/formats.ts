/** The formats that a view can be exported in. Pure: the renderer may import it. */
export interface FormatInfo {
  label: string;
  /** Without the dot; the first is the usual one. */
  extensions: readonly [string, ...string[]];
  mimeType: string;
  /** `animation` formats exist for the Dispatch view only. */
  kind: 'image' | 'animation' | 'text';
}

export const EXPORT_FORMATS = {
  png: { label: 'PNG image', extensions: ['png'], mimeType: 'image/png', kind: 'image' },
  svg: { label: 'SVG image', extensions: ['svg'], mimeType: 'image/svg+xml', kind: 'image' },
  pdf: { label: 'PDF document', extensions: ['pdf'], mimeType: 'application/pdf', kind: 'image' },
  gif: { label: 'Animated GIF', extensions: ['gif'], mimeType: 'image/gif', kind: 'animation' },
  'animated-svg': {
    label: 'Animated SVG',
    extensions: ['svg'],
    mimeType: 'image/svg+xml',
    kind: 'animation',
  },
  html: {
    label: 'HTML player',
    extensions: ['html', 'htm'],
    mimeType: 'text/html',
    kind: 'animation',
  },
  mermaid: {
    label: 'Mermaid',
    extensions: ['mmd', 'mermaid'],
    mimeType: 'text/plain',
    kind: 'text',
  },
  plantuml: {
    label: 'PlantUML',
    extensions: ['puml', 'plantuml'],
    mimeType: 'text/plain',
    kind: 'text',
  },
  dot: {
    label: 'Graphviz DOT',
    extensions: ['dot', 'gv'],
    mimeType: 'text/vnd.graphviz',
    kind: 'text',
  },
  json: { label: 'JSON', extensions: ['json'], mimeType: 'application/json', kind: 'text' },
} as const satisfies Record<string, FormatInfo>;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

/** A finished file. Whoever asked for it writes it. */
export interface ExportResult {
  bytes: Uint8Array;
  /** In pixels; absent for text formats. */
  width?: number;
  height?: number;
  /** What the user should be told, such as that the image was scaled down. */
  warnings: string[];
}

export type AnimationFormat = 'gif' | 'animated-svg' | 'html';

export function isAnimation(format: ExportFormat): format is AnimationFormat {
  return EXPORT_FORMATS[format].kind === 'animation';
}
