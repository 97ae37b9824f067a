import { createRoot } from 'react-dom/client';
import './styles/base.css';
import './ui/kit.css';
import './ui/overlays.css';
import { listenForKeys } from './actions/keys.ts';
import { syncNativeMenus } from './actions/native-menus.ts';
import { App } from './app.tsx';
import { followSelection } from './source/follow-selection.ts';
import { connect } from './state/project.ts';
import { releasePanes } from './state/turns.ts';
import { followTheme } from './styles/theme.ts';

followSelection();
await connect();
followTheme();
for (const input of ['pointerdown', 'keydown', 'beforeinput']) {
  addEventListener(input, releasePanes, { capture: true });
}
listenForKeys();
syncNativeMenus();
// A fault that a pane's guard contains is still a fault, so it is reported as an uncaught one is.
const onCaughtError = (error: unknown): void => reportError(error);
createRoot(document.getElementById('root')!, { onCaughtError }).render(<App />);
