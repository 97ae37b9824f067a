/** Plain data with no imports: the main process builds the native menus from it. */
export interface ActionDescription {
  readonly label: string;
  /** An Electron accelerator. The renderer handles the keys; a native menu only shows them. */
  readonly shortcut?: string;
  readonly needsProject?: boolean;
}

const inProject = (label: string, shortcut?: string): ActionDescription => ({
  label,
  shortcut,
  needsProject: true,
});

export const ACTIONS = {
  'project.open': { label: 'Open a Go Project…', shortcut: 'CmdOrCtrl+O' },
  'project.gallery': { label: 'Sample Gallery…' },
  'project.scratchpad': { label: 'Scratchpad', shortcut: 'CmdOrCtrl+N' },
  'project.options': inProject('Build Options…'),
  'project.reload': inProject('Reload Project', 'CmdOrCtrl+R'),
  'project.close': inProject('Close Project', 'CmdOrCtrl+Shift+W'),
  'export.image': inProject('Export…', 'CmdOrCtrl+E'),
  'export.copy': inProject('Copy Diagram as Image', 'CmdOrCtrl+Shift+C'),
  'app.settings': { label: 'Settings…', shortcut: 'CmdOrCtrl+,' },

  'view.embedding': inProject('Embedding View', 'CmdOrCtrl+1'),
  'view.interfaces': inProject('Interfaces View', 'CmdOrCtrl+2'),
  'view.dispatch': inProject('Dispatch View', 'CmdOrCtrl+3'),
  'view.overview': inProject('Project Overview', 'CmdOrCtrl+Shift+O'),
  'view.save': inProject('Saved Views…', 'CmdOrCtrl+D'),
  'canvas.fit': inProject('Fit Diagram', 'CmdOrCtrl+0'),
  'canvas.zoomIn': inProject('Zoom In', 'CmdOrCtrl+='),
  'canvas.zoomOut': inProject('Zoom Out', 'CmdOrCtrl+-'),
  'pane.sidebar': inProject('Toggle Sidebar', 'CmdOrCtrl+B'),
  'pane.inspector': inProject('Toggle Inspector', 'CmdOrCtrl+I'),
  'pane.source': inProject('Toggle Source', 'CmdOrCtrl+J'),
  'theme.light': { label: 'Light Theme' },
  'theme.dark': { label: 'Dark Theme' },
  'theme.system': { label: 'System Theme' },

  'go.symbol': inProject('Go to Symbol…', 'CmdOrCtrl+P'),
  'go.palette': { label: 'Command Palette…', shortcut: 'CmdOrCtrl+Shift+P' },
  'go.search': inProject('Search', 'CmdOrCtrl+K'),
  'go.back': inProject('Back', 'Alt+Left'),
  'go.forward': inProject('Forward', 'Alt+Right'),
  'go.nextPane': inProject('Next Pane', 'F6'),
  'go.previousPane': inProject('Previous Pane', 'Shift+F6'),
  'go.findings': inProject('Findings', 'CmdOrCtrl+Shift+F'),
  'go.problems': inProject('Problems', 'CmdOrCtrl+Shift+M'),
  'go.editor': inProject('Open in Editor', 'CmdOrCtrl+Shift+E'),

  'player.toggle': inProject('Play or Pause', 'Space'),
  'player.stepIn': inProject('Step In', 'Right'),
  'player.stepOver': inProject('Step Over', 'Shift+Right'),
  'player.stepBack': inProject('Step Back', 'Left'),
  'player.first': inProject('First Step', 'Home'),
  'player.last': inProject('Last Step', 'End'),
  'player.faster': inProject('Faster', ']'),
  'player.slower': inProject('Slower', '['),
  'player.lookup': inProject('Play the Lookup', 'L'),

  'help.shortcuts': { label: 'Keyboard Shortcuts', shortcut: 'CmdOrCtrl+/' },
} as const satisfies Record<string, ActionDescription>;

export type ActionId = keyof typeof ACTIONS;

export interface MenuDescription {
  readonly label: string;
  /** `recent` is the submenu of recent projects. */
  readonly items: readonly (ActionId | 'separator' | 'recent')[];
}

export const MENUS: readonly MenuDescription[] = [
  {
    label: 'File',
    items: [
      'project.open',
      'recent',
      'project.gallery',
      'project.scratchpad',
      'separator',
      'export.image',
      'export.copy',
      'separator',
      'project.options',
      'project.reload',
      'project.close',
      'separator',
      'app.settings',
    ],
  },
  {
    label: 'View',
    items: [
      'view.embedding',
      'view.interfaces',
      'view.dispatch',
      'view.overview',
      'view.save',
      'separator',
      'canvas.fit',
      'canvas.zoomIn',
      'canvas.zoomOut',
      'separator',
      'pane.sidebar',
      'pane.inspector',
      'pane.source',
      'separator',
      'theme.light',
      'theme.dark',
      'theme.system',
    ],
  },
  {
    label: 'Go',
    items: [
      'go.symbol',
      'go.palette',
      'go.search',
      'separator',
      'go.back',
      'go.forward',
      'go.nextPane',
      'go.previousPane',
      'separator',
      'go.findings',
      'go.problems',
      'go.editor',
    ],
  },
  {
    label: 'Player',
    items: [
      'player.toggle',
      'player.stepIn',
      'player.stepOver',
      'player.stepBack',
      'player.first',
      'player.last',
      'separator',
      'player.faster',
      'player.slower',
      'player.lookup',
    ],
  },
  { label: 'Help', items: ['help.shortcuts'] },
];

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

export function describeAction(id: ActionId): ActionDescription {
  return ACTIONS[id];
}
