import { app, session } from 'electron';
import { PAGE_ORIGIN } from './page.ts';

const LOCAL_URLS = [`${PAGE_ORIGIN}/`, 'data:', 'blob:', 'devtools:'];

/** Copying a diagram needs this one. It cannot read the clipboard. */
const GRANTED_PERMISSION = 'clipboard-sanitized-write';

/** Takes away the network, navigation, new windows and permissions. Call before the app is ready. */
export function lockDown(): void {
  // No name or address resolves, which also stops what Chromium would fetch on its own account.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');

  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });

  app.once('ready', () => {
    const { defaultSession } = session;
    defaultSession.setSpellCheckerEnabled(false);
    // Chromium downloads a dictionary for each language on this list, even with the checker off.
    defaultSession.setSpellCheckerLanguages([]);
    defaultSession.setPermissionCheckHandler((_, name) => name === GRANTED_PERMISSION);
    defaultSession.setPermissionRequestHandler((_, name, answer) =>
      answer(name === GRANTED_PERMISSION),
    );
    defaultSession.on('will-download', (event) => event.preventDefault());
    defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
      answer({ cancel: !LOCAL_URLS.some((prefix) => url.startsWith(prefix)) }),
    );
  });
}
