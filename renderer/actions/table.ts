import type { MenuAction } from '../../electron/contract.ts';

/** Feeds the native menus, the palette, the keys and the shortcuts sheet. `useAction` gives the effect. */
export interface ActionDescription {
  readonly label: string;
  /** An Electron accelerator. The renderer handles the keys; a native menu only shows them. */
  readonly shortcut?: string;
}

const ACTIONS = {
  'project.open': { label: 'Open a Go Project…', shortcut: 'CmdOrCtrl+O' },
  'project.openFile': { label: 'Open One Go File…' },
  'project.gallery': { label: 'Sample Gallery…' },
  'project.scratchpad': { label: 'Scratchpad', shortcut: 'CmdOrCtrl+N' },
  'project.options': { label: 'Build Options…' },
  'project.reload': { label: 'Reload Project', shortcut: 'CmdOrCtrl+R' },
  'project.close': { label: 'Close Project', shortcut: 'CmdOrCtrl+Shift+W' },
  'export.image': { label: 'Export…', shortcut: 'CmdOrCtrl+E' },
  'export.copy': { label: 'Copy Diagram as Image', shortcut: 'CmdOrCtrl+Shift+C' },
  'app.settings': { label: 'Settings…', shortcut: 'CmdOrCtrl+,' },

  'view.embedding': { label: 'Embedding View', shortcut: 'CmdOrCtrl+1' },
  'view.interfaces': { label: 'Interfaces View', shortcut: 'CmdOrCtrl+2' },
  'view.dispatch': { label: 'Dispatch View', shortcut: 'CmdOrCtrl+3' },
  'view.overview': { label: 'Project Overview', shortcut: 'CmdOrCtrl+Shift+O' },
  'view.save': { label: 'Saved Views…', shortcut: 'CmdOrCtrl+D' },
  'canvas.fit': { label: 'Fit Diagram', shortcut: 'CmdOrCtrl+0' },
  'canvas.zoomIn': { label: 'Zoom In', shortcut: 'CmdOrCtrl+=' },
  'canvas.zoomOut': { label: 'Zoom Out', shortcut: 'CmdOrCtrl+-' },
  'pane.sidebar': { label: 'Toggle Sidebar', shortcut: 'CmdOrCtrl+B' },
  'pane.inspector': { label: 'Toggle Inspector', shortcut: 'CmdOrCtrl+I' },
  'pane.source': { label: 'Toggle Source', shortcut: 'CmdOrCtrl+J' },
  'pane.all': { label: 'Toggle All Panes', shortcut: 'CmdOrCtrl+.' },
  'theme.light': { label: 'Light Theme' },
  'theme.dark': { label: 'Dark Theme' },
  'theme.system': { label: 'System Theme' },

  'go.symbol': { label: 'Go to Symbol…', shortcut: 'CmdOrCtrl+P' },
  'go.palette': { label: 'Command Palette…', shortcut: 'CmdOrCtrl+Shift+P' },
  'go.search': { label: 'Search', shortcut: 'CmdOrCtrl+K' },
  'go.back': { label: 'Back', shortcut: 'Alt+Left' },
  'go.forward': { label: 'Forward', shortcut: 'Alt+Right' },
  'go.nextPane': { label: 'Next Pane', shortcut: 'F6' },
  'go.previousPane': { label: 'Previous Pane', shortcut: 'Shift+F6' },
  'go.findings': { label: 'Findings', shortcut: 'CmdOrCtrl+Shift+F' },
  'go.problems': { label: 'Problems', shortcut: 'CmdOrCtrl+Shift+M' },
  'go.editor': { label: 'Open in Editor', shortcut: 'CmdOrCtrl+Shift+E' },

  'player.toggle': { label: 'Play or Pause', shortcut: 'Space' },
  'player.stepIn': { label: 'Step In', shortcut: 'Right' },
  'player.stepOver': { label: 'Step Over', shortcut: 'Shift+Right' },
  'player.stepOut': { label: 'Step Out', shortcut: 'Shift+Left' },
  'player.stepBack': { label: 'Step Back', shortcut: 'Left' },
  'player.first': { label: 'First Step', shortcut: 'Home' },
  'player.last': { label: 'Last Step', shortcut: 'End' },
  'player.stop': { label: 'Show the Whole Path', shortcut: 'W' },
  'player.faster': { label: 'Faster', shortcut: ']' },
  'player.slower': { label: 'Slower', shortcut: '[' },
  'player.lookup': { label: 'Play the Lookup', shortcut: 'L' },
  'dispatch.compare': { label: 'Compare Side by Side', shortcut: 'C' },
  'dispatch.ghosts': { label: 'As Inheritance Would', shortcut: 'G' },
  'dispatch.layout': { label: 'Graph or Sequence Layout', shortcut: 'S' },

  'help.shortcuts': { label: 'Keyboard Shortcuts', shortcut: 'CmdOrCtrl+/' },
} as const satisfies Record<string, ActionDescription>;

export type ActionId = keyof typeof ACTIONS;

export interface MenuDescription {
  readonly menu: MenuAction['menu'];
  readonly label: string;
  readonly groups: readonly (readonly ActionId[])[];
}

export const MENUS: readonly MenuDescription[] = [
  {
    menu: 'file',
    label: 'File',
    groups: [
      ['project.open', 'project.openFile'],
      ['project.gallery', 'project.scratchpad'],
      ['export.image', 'export.copy'],
      ['project.options', 'project.reload', 'project.close'],
      ['app.settings'],
    ],
  },
  {
    menu: 'view',
    label: 'View',
    groups: [
      ['view.embedding', 'view.interfaces', 'view.dispatch', 'view.overview', 'view.save'],
      ['canvas.fit', 'canvas.zoomIn', 'canvas.zoomOut'],
      ['pane.sidebar', 'pane.inspector', 'pane.source', 'pane.all'],
      ['theme.light', 'theme.dark', 'theme.system'],
    ],
  },
  {
    menu: 'go',
    label: 'Go',
    groups: [
      ['go.symbol', 'go.palette', 'go.search'],
      ['go.back', 'go.forward', 'go.nextPane', 'go.previousPane'],
      ['go.findings', 'go.problems', 'go.editor'],
    ],
  },
  {
    menu: 'player',
    label: 'Player',
    groups: [
      [
        'player.toggle',
        'player.stepIn',
        'player.stepOver',
        'player.stepOut',
        'player.stepBack',
        'player.first',
        'player.last',
        'player.stop',
      ],
      ['player.faster', 'player.slower'],
      ['player.lookup', 'dispatch.compare', 'dispatch.ghosts', 'dispatch.layout'],
    ],
  },
  { menu: 'help', label: 'Help', groups: [['help.shortcuts']] },
];

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

export function describeAction(id: ActionId): ActionDescription {
  return ACTIONS[id];
}
