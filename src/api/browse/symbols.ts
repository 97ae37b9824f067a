/** How types and functions are named in lists and links. */
import { isExported } from '../../syntax/literals.ts';
import { fullName, typeId, typeString, withoutPointer } from '../../types/index.ts';
import type { Declared, Func, Named, Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { kindOf } from '../model.ts';

export type SymbolKind = 'type' | 'interface' | 'function' | 'method' | 'package';

export interface SymbolRow {
  kind: SymbolKind;
  /** The kind, but finer for a type: `struct`, `slice`, `func`. */
  form: string;
  /** A type's id, a function's full name or an import path. */
  id: string;
  /** Without the package: `Server`, `Server.Close`. */
  name: string;
  /** The import path; empty for what is predeclared. */
  package: string;
  exported: boolean;
}

export interface TypeLink {
  /** Absent where there is nothing to go to: an unknown, local or unnamed type. */
  id: string | undefined;
  /** As it is written in the package that is looked at: `io.Reader`, `List[int]`. */
  name: string;
  /** `struct`, `interface`, `func`, `unknown` and so on. */
  kind: string;
}

export function typeRow(type: Named): SymbolRow {
  const kind = type.underlying.kind === 'interface' ? 'interface' : 'type';
  return { ...symbolRow(kind, typeId(type), type.name, type.entity), form: kindOf(type) };
}

export function functionRow(func: Func): SymbolRow {
  return symbolRow(func.isMethod ? 'method' : 'function', fullName(func), shortName(func), func);
}

export function packageRow({ importPath }: SourcePackage): SymbolRow {
  return {
    kind: 'package',
    form: 'package',
    id: importPath,
    name: importPath,
    package: importPath,
    exported: true,
  };
}

function symbolRow(kind: SymbolKind, id: string, name: string, entity: Declared): SymbolRow {
  const exported = isExported(entity.name);
  return { kind, form: kind, id, name, package: entity.package?.importPath ?? '', exported };
}

export function shortName(func: Func): string {
  return func.owner ? `${func.owner.name}.${func.name}` : func.name;
}

/** The id of the package-level type that this is, or points to. */
export function linkedId(type: Type): string | undefined {
  const target = withoutPointer(type);
  return target.kind === 'named' && !target.entity.isLocal ? typeId(target) : undefined;
}

export function typeLink(type: Type, from: SourcePackage | undefined): TypeLink {
  const kind = type.kind === 'named' ? kindOf(type) : type.kind;
  return { id: linkedId(type), name: typeString(type, from), kind };
}

export function docOf({ file, identifier }: Declared): string {
  return file && identifier ? file.docComment(identifier) : '';
}

/** `init` and `_` may repeat, and nothing can name them. */
export function isNameable(func: Func): boolean {
  return func.name !== '_' && (func.isMethod || func.name !== 'init');
}

/** An import path, or an id, that outside code cannot import. */
export function isInternal(path: string): boolean {
  return /(^|\/)(internal|vendor)([/.]|$)/.test(path);
}
