import { THEMES, type ThemeName } from '../../src/diagram/theme.ts';
import { useApp } from '../state/index.ts';

/** Paints the window in the pictures' colours, so that a hue means the same thing everywhere. */
function paint(name: ThemeName): void {
  const { style, dataset } = document.documentElement;
  for (const [role, colour] of Object.entries(THEMES[name])) {
    style.setProperty(`--${role.replace(/[A-Z]/g, '-$&').toLowerCase()}`, colour);
  }
  style.colorScheme = name;
  dataset.theme = name;
}

/** Keeps the colours and the store's `theme` in step with the setting and with the system. */
export function followTheme(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  function update(): void {
    const setting = useApp.getState().settings.theme;
    const theme = setting !== 'system' ? setting : systemIsDark.matches ? 'dark' : 'light';
    paint(theme);
    useApp.setState({ theme });
  }
  systemIsDark.addEventListener('change', update);
  useApp.subscribe((now, before) => now.settings.theme !== before.settings.theme && update());
  update();
}
