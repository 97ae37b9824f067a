import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { THEMES } from '../src/diagram/theme.ts';
import { assetPath } from '../src/workspace/assets.ts';
import type { WindowPlace } from './storage/formats.ts';
import type { Storage } from './storage/storage.ts';

const FIRST_SIZE = { width: 1440, height: 900 };
const MIN_SIZE = { minWidth: 800, minHeight: 560 };

export function createWindow(storage: Storage): BrowserWindow {
  const place = storage.session.value.window;
  const window = new BrowserWindow({
    ...boundsOnScreen(place),
    ...MIN_SIZE,
    title: app.name,
    icon: assetPath('icon.png'),
    backgroundColor: THEMES[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'].canvas,
    webPreferences: {
      preload: join(app.getAppPath(), 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      webgl: false,
      devTools: !app.isPackaged,
    },
  });
  if (place?.maximized) window.maximize();

  function remember(): void {
    storage.session.update({
      window: { ...window.getNormalBounds(), maximized: window.isMaximized() },
    });
  }
  window.on('resize', remember).on('move', remember).on('close', remember);
  return window;
}

/** The monitor that the window was on may be gone, or smaller. */
function boundsOnScreen(place: WindowPlace | undefined): Partial<Rectangle> {
  const { workArea } = place ? screen.getDisplayMatching(place) : screen.getPrimaryDisplay();
  const width = Math.min((place ?? FIRST_SIZE).width, workArea.width);
  const height = Math.min((place ?? FIRST_SIZE).height, workArea.height);
  if (!place) return { width, height };
  return {
    x: Math.max(workArea.x, Math.min(place.x, workArea.x + workArea.width - width)),
    y: Math.max(workArea.y, Math.min(place.y, workArea.y + workArea.height - height)),
    width,
    height,
  };
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
}

let isGpuKnown = false;
app.once('gpu-info-update', () => (isGpuKnown = true));

export function drawsInSoftware(): boolean {
  if (app.commandLine.hasSwitch('disable-gpu')) return true;
  return isGpuKnown && !app.getGPUFeatureStatus().gpu_compositing.startsWith('enabled');
}
