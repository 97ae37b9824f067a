/** Where to start a trace when the user has not said: `main`, or what shows the most in a library. */
import { count } from '../../diagram/text.ts';
import { isExported } from '../../syntax/literals.ts';
import { functionLabel } from '../../trace/index.ts';
import { embeddings, fullName, isInterface, withoutPointer } from '../../types/index.ts';
import type { BodyFacts, Func } from '../../types/index.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { isNameable } from '../browse/symbols.ts';
import { traceEntries } from './trace.ts';

/** A big project is sampled, so that the suggestions cost about the same everywhere. */
const PACKAGES_READ = 12;
const BODIES_READ = 120;
const SUGGESTIONS = 12;
const STARTS_LISTED = 30;
/** Bytes of source at which a function does enough to be worth a trace, and still reads quickly. */
const TELLING_LENGTH = 700;
/** More calls of one kind than this make a picture longer, not better. */
const ENOUGH = 3;

export interface SuggestedEntry {
  func: string;
  label: string;
  /** Why it is suggested: `command`, `5 interface calls`. */
  note: string;
}

/** What Go itself starts, then the library functions whose traces show the most. */
export function suggestedEntries(analysis: Analysis): SuggestedEntry[] {
  const starts = traceEntries(analysis)
    .slice(0, STARTS_LISTED)
    .map(({ func, label, kind }) => ({ func, label, note: kind === 'main' ? 'command' : kind }));
  const others = libraryEntries(analysis).filter(
    ({ func }) => !starts.some((start) => start.func === func),
  );
  return starts.length > SUGGESTIONS ? [...others, ...starts] : [...starts, ...others];
}

/** The only command, or the one in the opened folder or named after it; or else the best suggestion. */
export function defaultEntry(analysis: Analysis): string {
  const { workspace, checker } = analysis;
  const mains = workspace.packages
    .filter(({ name }) => name === 'main')
    .map((pkg) => checker.scope(pkg).lookup('main'))
    .filter((entity) => entity?.kind === 'function');
  const folderOf = (path: string): string | undefined => path.split(/[\\/]/).at(-1);
  const main =
    mains.find((func) => mains.length === 1 || func.package?.directory === workspace.root) ??
    mains.find((func) => folderOf(func.package?.directory ?? '') === folderOf(workspace.root));
  const entry = main
    ? fullName(main)
    : (libraryEntries(analysis)[0]?.func ?? (mains[0] && fullName(mains[0])));
  if (entry === undefined) throw new UserError('The project has no function with a body to trace.');
  return entry;
}

function libraryEntries(analysis: Analysis): SuggestedEntry[] {
  return analysis.memo('library entries', () => {
    const { workspace, checker } = analysis;
    const nesting = (path: string): number =>
      path.split('/').length + (/\binternal\b/.test(path) ? 3 : 0);
    const packages = workspace.packages
      .toSorted(
        (a, b) => nesting(a.importPath) - nesting(b.importPath) || b.files.length - a.files.length,
      )
      .slice(0, PACKAGES_READ);
    const candidates = packages
      .flatMap((pkg) => checker.scope(pkg).functions)
      .filter((func) => isNameable(func) && !func.file?.isTest);
    return best(candidates, promise, BODIES_READ)
      .map((func) => ({ func, ...appraise(func, checker.facts(func)) }))
      .map((entry) => ({
        ...entry,
        worth: entry.worth * (entry.func.package === packages[0] ? 2 : 1),
      }))
      .sort((a, b) => b.worth - a.worth)
      .slice(0, SUGGESTIONS)
      .map(({ func, note }) => ({
        func: fullName(func),
        label: functionLabel(func, packages[0]),
        note,
      }));
  });
}

function best(functions: Func[], scoreOf: (func: Func) => number, limit: number): Func[] {
  const scored = functions.map((func) => ({ func, score: scoreOf(func) }));
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ func }) => func);
}

function isPublic({ name, owner }: Func): boolean {
  return isExported(name) && (!owner || isExported(owner.name));
}

/** Judged from the declaration alone. */
function promise(func: Func): number {
  const { declaration, owner, signature } = func;
  const length = declaration ? declaration.end - declaration.start : 0;
  const takesInterface = signature.parameters.some(({ type }) => isInterface(type));
  const embeds = owner !== undefined && embeddings(owner).length > 0;
  return (
    Math.min(length / TELLING_LENGTH, 1) +
    (isPublic(func) ? 1 : 0) +
    (takesInterface ? 0.5 : 0) +
    (embeds ? 0.5 : 0)
  );
}

/** Judged from the body. Putting a type of its own in an interface makes for calls with known targets. */
function appraise(func: Func, { selectors, flows }: BodyFacts): { worth: number; note: string } {
  const calls = selectors.flatMap(({ isCalled, lookup }) =>
    isCalled && lookup.kind === 'found' && lookup.member.kind === 'function'
      ? [{ method: lookup.member, isPromoted: lookup.path.length > 0 }]
      : [],
  );
  const abstract = calls.filter(({ method }) => method.isAbstract);
  const promoted = calls.filter(
    ({ method, isPromoted }) => isPromoted && !method.isAbstract && method.package === func.package,
  );
  const boxed = flows.filter(({ kind, from, to }) => {
    const type = withoutPointer(from);
    const isOwn = type.kind === 'named' && type.entity.package === func.package;
    return isOwn && kind !== 'return' && isInterface(to) && !isInterface(type);
  });
  const variety = (items: unknown[]): number => Math.min(new Set(items).size, ENOUGH);
  const shown =
    variety(abstract.map(({ method }) => method)) +
    2 * variety(promoted.map(({ method }) => method)) +
    2 * variety(boxed.map(({ from }) => withoutPointer(from)));
  const sprawl = Math.max(1, Math.sqrt(calls.length / 12));
  const notes = [
    abstract.length > 0 && count(abstract.length, 'interface call'),
    promoted.length > 0 && count(promoted.length, 'promoted call'),
    boxed.length > 0 && 'fills an interface',
  ];
  return {
    worth: (shown / sprawl) * (isPublic(func) ? 1 : 0.5),
    note: notes.find((note) => note !== false) ?? '',
  };
}
