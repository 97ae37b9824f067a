import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { homedir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import type { Editor } from './contract.ts';
import { messageOf, refused } from './failure.ts';
import { findOnPath, isProgram } from './launch/find-on-path.ts';

/** `file` is absolute, so no editor can take it for an option. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

interface KnownEditor {
  label: string;
  commands: string[];
  /** Apps started from the desktop often have no useful PATH, and Windows's `code` is a script. */
  installedAt: string[];
}

const localPrograms = join(process.env.LOCALAPPDATA ?? homedir(), 'Programs');
const allPrograms = process.env.ProgramFiles ?? localPrograms;

const KNOWN_EDITORS: Record<Exclude<Editor, 'auto' | 'custom'>, KnownEditor> = {
  vscode: {
    label: 'Visual Studio Code',
    commands: ['code', 'codium', 'code-insiders'],
    installedAt: [
      '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
      join(localPrograms, 'Microsoft VS Code', 'Code.exe'),
      join(allPrograms, 'Microsoft VS Code', 'Code.exe'),
    ],
  },
  cursor: {
    label: 'Cursor',
    commands: ['cursor'],
    installedAt: [
      '/Applications/Cursor.app/Contents/Resources/app/bin/cursor',
      join(localPrograms, 'cursor', 'Cursor.exe'),
    ],
  },
  zed: {
    label: 'Zed',
    commands: ['zed', 'zeditor'],
    installedAt: ['/Applications/Zed.app/Contents/MacOS/cli'],
  },
  goland: {
    label: 'GoLand',
    commands: ['goland', 'goland64'],
    installedAt: ['/Applications/GoLand.app/Contents/MacOS/goland'],
  },
  sublime: {
    label: 'Sublime Text',
    commands: ['subl'],
    installedAt: [
      '/Applications/Sublime Text.app/Contents/SharedSupport/bin/subl',
      join(allPrograms, 'Sublime Text', 'subl.exe'),
    ],
  },
};

/** Starts the editor directly: no shell ever sees the file's name. */
export async function openInEditor(
  place: Place,
  editor: Editor,
  customProgram: string | undefined,
): Promise<void> {
  const program = findProgram(editor, customProgram);
  const [command, commandArguments] = program.endsWith('.app')
    ? ['/usr/bin/open', ['-a', program, place.file]]
    : [program, argumentsFor(program, place)];
  try {
    const child = spawn(command, commandArguments, {
      cwd: dirname(command),
      detached: true,
      stdio: 'ignore',
    });
    child.unref();
    await once(child, 'spawn');
  } catch (error) {
    throw refused(`The editor ${program} did not start: ${messageOf(error)}`);
  }
}

function findProgram(editor: Editor, customProgram: string | undefined): string {
  if (editor === 'custom') {
    if (customProgram) return customProgram;
    throw refused('No editor has been chosen yet. Choose one in Settings.');
  }
  const candidates = editor === 'auto' ? Object.values(KNOWN_EDITORS) : [KNOWN_EDITORS[editor]];
  for (const { commands, installedAt } of candidates) {
    const program = commands.map(findOnPath).find(Boolean) ?? installedAt.find(isProgram);
    if (program) return program;
  }
  const labels = candidates.map(({ label }) => label).join(', ');
  throw refused(`No editor was found (looked for ${labels}). Choose yours in Settings.`);
}

export function argumentsFor(program: string, { file, line, column }: Place): string[] {
  const name = parse(program).name.toLowerCase();
  if (/^(code|codium|cursor|windsurf)/.test(name)) return ['--goto', `${file}:${line}:${column}`];
  if (/^(zed|subl|cli$)/.test(name)) return [`${file}:${line}:${column}`];
  if (/^(goland|idea|kate)/.test(name)) return ['--line', `${line}`, file];
  if (/^(emacs|gvim|mvim|gedit|geany)/.test(name)) return [`+${line}`, file];
  return [file];
}
