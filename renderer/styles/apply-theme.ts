import { THEMES, type ThemeName } from '../../src/diagram/theme.ts';

/** Paints the window in the pictures' colours, so that a hue means the same thing everywhere. */
export function applyTheme(name: ThemeName): void {
  const { style, dataset } = document.documentElement;
  for (const [role, colour] of Object.entries(THEMES[name])) {
    style.setProperty(`--${role.replace(/[A-Z]/g, '-$&').toLowerCase()}`, colour);
  }
  style.colorScheme = name;
  dataset.theme = name;
}
