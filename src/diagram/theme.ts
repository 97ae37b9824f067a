/**
 * The colours of the pictures and of the app. Hues are spaced after Okabe and Ito's palette for
 * colour-blind readers, and no meaning rests on colour alone. Every text role has a contrast of
 * 4.5 on `canvas`, `surface`, `surfaceAlt` and its own `…Soft` fill. Pure.
 */
const light = {
  canvas: '#f7f8fb',
  surface: '#ffffff',
  surfaceAlt: '#eef1f6',
  border: '#d3d9e4',
  borderStrong: '#828da1',
  shadow: '#1b2a4a',
  text: '#182031',
  muted: '#566176',
  edge: '#66728a',
  /** Selection, focus and the current step. */
  accent: '#1d5fd1',
  accentSoft: '#e3edff',
  /** Text on a fill of `accent` or of any other strong role. */
  onAccent: '#ffffff',
  struct: '#0a62a3',
  structSoft: '#e2f0fb',
  interface: '#8a3c96',
  interfaceSoft: '#f6e9f8',
  /** Defined types that are neither structs nor interfaces. */
  named: '#4d5b70',
  namedSoft: '#e9edf3',
  promoted: '#00705a',
  promotedSoft: '#ddf4ec',
  pointer: '#a34f00',
  pointerSoft: '#fdeedb',
  warning: '#805e00',
  warningSoft: '#fcf2cc',
  danger: '#b92d2b',
  dangerSoft: '#fde8e6',
};

export type ColorRole = keyof typeof light;
export type Theme = Record<ColorRole, string>;
export type ThemeName = 'light' | 'dark';

const dark: Theme = {
  canvas: '#11151d',
  surface: '#1a202b',
  surfaceAlt: '#222a38',
  border: '#343e50',
  borderStrong: '#6b7890',
  shadow: '#000000',
  text: '#e7ebf3',
  muted: '#9ca8bc',
  edge: '#8592a9',
  accent: '#7db1ff',
  accentSoft: '#1c3050',
  onAccent: '#0d1320',
  struct: '#6fc0f5',
  structSoft: '#173248',
  interface: '#dba4e8',
  interfaceSoft: '#362543',
  named: '#b4c0d3',
  namedSoft: '#2a3342',
  promoted: '#55d3ae',
  promotedSoft: '#143630',
  pointer: '#f5ad5c',
  pointerSoft: '#3d2c18',
  warning: '#ecd060',
  warningSoft: '#393317',
  danger: '#ff9088',
  dangerSoft: '#452222',
};

export const THEMES: Record<ThemeName, Theme> = { light, dark };
