/** How explanations spell things. Code stands between backquotes. */
import { typeString, withoutPointer } from '../types/index.ts';
import type { Field, Func, Selection, Type } from '../types/index.ts';
import type { Span } from '../syntax/ast.ts';
import type { SourceFile, SourcePackage } from '../workspace/model.ts';

const MAX_LISTED = 4;
const MAX_QUOTED = 48;

export function code(text: string): string {
  return `\`${text}\``;
}

/** `a`, `a and b`, `a, b, c, d and 3 more`. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  const more = items.length - MAX_LISTED;
  const shown = more > 1 ? [...items.slice(0, MAX_LISTED), `${more} more`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function typeCode(type: Type, from: SourcePackage | undefined): string {
  return code(type.kind === 'struct' ? 'struct{…}' : typeString(type, from));
}

/** `Base.Step`, `bytes.Buffer.Write`, `sort.Sort`. */
export function funcCode(func: Func, from: SourcePackage | undefined): string {
  const home = func.owner ? func.owner.entity.package : func.package;
  const qualifier = home === from || (func.isMethod && !func.owner) ? undefined : home?.name;
  return code([qualifier, func.owner?.name, func.name].filter(Boolean).join('.'));
}

export function fieldNames(path: readonly Field[]): string[] {
  return path.map((field) => field.name);
}

/** `Base.Step`: a member with nothing of its path left out. */
export function spelledOut({ path, member }: Selection): string {
  return [...fieldNames(path), member.name].join('.');
}

/** The source of a node, on one line and shortened. */
export function sourceText(file: SourceFile, { start, end }: Span): string {
  const text = file.text.slice(start, end).replace(/\s+/g, ' ').replaceAll('`', '"');
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
}

/** The package from which a type's own names are seen. */
export function homeOf(type: Type): SourcePackage | undefined {
  const base = withoutPointer(type);
  return base.kind === 'named' ? base.entity.package : undefined;
}
