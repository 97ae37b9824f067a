import { statSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { VIEW_NAMES, type ViewName, type ViewStateInput } from '../../api/view-state.ts';
import type { DispatchOptionsInput } from '../../diagram/dispatch/options.ts';
import type { ThemeName } from '../../diagram/theme.ts';
import {
  EXPORT_FORMATS,
  FORMAT_NAMES,
  isAnimation,
  type ExportFormat,
} from '../../export/formats.ts';
import { UserError } from '../../workspace/user-error.ts';
import { openProject, printJson, printText, projectCommand, type ProjectFlags } from '../common.ts';
import { printable } from '../output.ts';

interface ExportFlags extends ProjectFlags {
  output: string;
  view?: ViewName;
  focus?: string;
  depth?: number;
  all?: boolean;
  package?: string[];
  name?: string;
  exported?: boolean;
  generated: boolean;
  dependencies: boolean;
  group?: boolean;
  nearMisses?: boolean;
  related?: boolean;
  entry?: string;
  receiver?: string;
  call?: string;
  versusEntry?: string;
  versusReceiver?: string;
  versusCall?: string;
  pin?: Record<string, string>;
  layout?: 'graph' | 'sequence';
  ghosts: boolean;
  lookups?: boolean;
  animate?: boolean;
  theme?: ThemeName;
  scale?: number;
  aspect?: number;
  transparent?: boolean;
  title: boolean;
  legend: boolean;
}

const EXTENSIONS = [
  ...new Set(FORMAT_NAMES.map((name) => `.${EXPORT_FORMATS[name].extensions[0]}`)),
].join(' ');

export function register(program: Command): void {
  projectCommand(program, 'export', 'write a view as an image, an animation or diagram text')
    .requiredOption('-o, --output <file>', `the file to write: ${EXTENSIONS}`)
    .addOption(new Option('--view <view>', 'the view to draw').choices(VIEW_NAMES))
    .option('--focus <name>', 'the type or package to draw round')
    .option('--depth <n>', 'edges from the focus, or levels of calls', wholeNumber)
    .option('--all', 'draw everything in place of "12 more"; in Dispatch, every library call')
    .optionsGroup('Embedding and Interfaces:')
    .option(
      '--package <pattern>',
      'only this package, or those below pattern/... (repeatable)',
      (next, earlier: string[] = []) => [...earlier, next],
    )
    .option('--name <text>', 'only types whose name contains this; * stands for anything')
    .option('--exported', 'only exported types')
    .option('--no-generated', 'leave out types of generated files')
    .option('--no-dependencies', 'leave out types from outside the project')
    .option('--group', 'group types by package')
    .option('--near-misses', 'also draw types that almost satisfy an interface')
    .option('--related', 'also draw interfaces that embed or imply others')
    .optionsGroup('Dispatch:')
    .option('--entry <func>', 'the function to start from (default: main)')
    .option('--receiver <type>', 'call the entry on this type')
    .option('--call <call>', 'only this call, as written or as file:line')
    .option('--versus-entry <func>', 'compare with another entry')
    .option('--versus-receiver <type>', 'compare with another receiver')
    .option('--versus-call <call>', 'compare with another call')
    .option('--pin <key=type>', 'the concrete type of an unknown receiver (repeatable)', addPin)
    .addOption(
      new Option('--layout <layout>', 'how calls are arranged').choices(['graph', 'sequence']),
    )
    .option('--no-ghosts', 'leave out where inheritance would have gone')
    .option('--lookups', "play each method's lookup in an animation")
    .option('--animate', 'make a .svg an animation')
    .optionsGroup('Look:')
    .addOption(new Option('--theme <theme>', 'the colours').choices(['light', 'dark']))
    .option(
      '--scale <factor>',
      'pixels for each unit (default: 2 for PNG, 1 for GIF)',
      numberBetween(0.1, 16),
    )
    .option(
      '--aspect <ratio>',
      'the width over the height to pack an overview to (default: 1.6)',
      numberBetween(0.2, 8),
    )
    .option('--transparent', 'no background')
    .option('--no-title', 'leave out the title')
    .option('--no-legend', 'leave out the legend')
    .action(run);
}

async function run(target: string, flags: ExportFlags): Promise<void> {
  const { output, theme, scale, aspect, transparent, title, legend } = flags;
  const format = formatOf(flags);
  const state = stateOf(flags, format);
  checkDestination(output);
  const project = openProject(target, flags);
  const look = { theme, scale, aspect, transparent, title, legend };
  const { bytes, width, height, warnings } = await project.ask('export', {
    state,
    format,
    ...look,
  });
  await write(output, bytes);
  for (const warning of warnings) process.stderr.write(`${printable(warning)}\n`);
  if (flags.json)
    printJson(project, { file: output, format, view: state.view, width, height, warnings });
  else printText(project, [`Wrote ${output}${width ? ` (${width} × ${height})` : ''}`]);
}

function formatOf({ output, animate }: ExportFlags): ExportFormat {
  const extension = path.extname(output).slice(1).toLowerCase();
  const formats = FORMAT_NAMES.filter((name) =>
    EXPORT_FORMATS[name].extensions.some((known) => known === extension),
  );
  if (formats.length === 0)
    throw new UserError(
      `Cannot tell the format of ${output}. End its name with one of ${EXTENSIONS}`,
    );
  const format = animate ? formats.find(isAnimation) : formats[0];
  if (!format)
    throw new UserError(`A .${extension} file cannot be animated. Use .svg, .gif or .html.`);
  return format;
}

function stateOf(flags: ExportFlags, format: ExportFormat): ViewStateInput {
  const { focus, depth, all, nearMisses, related, name, generated, dependencies } = flags;
  const isTrace = isAnimation(format) || (flags.entry ?? flags.call ?? flags.layout) !== undefined;
  const view =
    flags.view ?? (isTrace ? 'dispatch' : nearMisses || related ? 'interfaces' : 'embedding');
  if (view === 'dispatch') return { view, dispatch: dispatchOf(flags) };
  const filters = {
    packages: flags.package,
    name,
    exportedOnly: flags.exported,
    generated,
    dependencies,
  };
  return { view, focus, depth, all, nearMisses, related, filters, groupByPackage: flags.group };
}

function dispatchOf(flags: ExportFlags): DispatchOptionsInput {
  const { receiver, call, depth, layout, ghosts, lookups } = flags;
  if (depth === 0) throw new UserError('The Dispatch view needs a --depth of at least 1.');
  const options = {
    entry: flags.entry ?? flags.focus,
    receiver,
    depth,
    layout,
    ghosts,
    lookups,
    pins: flags.pin,
    all: flags.all,
  };
  const versus = {
    entry: flags.versusEntry,
    receiver: flags.versusReceiver,
    call: flags.versusCall,
  };
  const isComparison = Object.values(versus).some((value) => value !== undefined);
  return isComparison ? { ...options, compare: [{ call }, versus] } : { ...options, call };
}

/** Fails before the project is read, which may take a while. */
function checkDestination(file: string): void {
  const isFolder = (name: string): boolean => {
    try {
      return statSync(name).isDirectory();
    } catch {
      return false;
    }
  };
  if (isFolder(file)) throw new UserError(`Cannot write ${file}: it is a folder.`);
  if (!isFolder(path.dirname(file)))
    throw new UserError(`Cannot write ${file}: there is no folder ${path.dirname(file)}.`);
}

/** Through a temporary file, so that a failure leaves an existing file as it was. */
async function write(file: string, bytes: Uint8Array): Promise<void> {
  const { default: writeAtomically } = await import('write-file-atomic');
  try {
    await writeAtomically(file, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    const reason = (error as Error).message.replace(/^[A-Z]+: |, \w+ '.*$/g, '');
    throw new UserError(`Cannot write ${file}: ${reason}.`);
  }
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}

function addPin(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.lastIndexOf('=');
  if (equals < 1 || equals === text.length - 1)
    throw new InvalidArgumentError('It must be KEY=TYPE.');
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) };
}
