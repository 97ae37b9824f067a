import { isExported } from '../../syntax/literals.ts';
import type { Type } from '../../types/index.ts';
import type { Filters } from '../structure-options.ts';
import { shortName } from './lens.ts';

/** Whether the filters let a type be drawn. */
export function typeFilter(filters: Filters): (type: Type) => boolean {
  const pieces = filters.name.trim().toLowerCase().split('*').filter(Boolean);
  return (type) => {
    if (type.kind !== 'named') {
      const shown = filters.dependencies || type.kind !== 'unknown';
      return shown && filters.packages.length === 0 && containsInOrder(shortName(type), pieces);
    }
    const { package: pkg, file } = type.entity;
    return (
      (filters.dependencies || pkg?.origin === 'project') &&
      (filters.tests || !file?.isTest) &&
      (filters.generated || !file?.isGenerated) &&
      (!filters.exportedOnly || !pkg || isExported(type.name)) &&
      (filters.packages.length === 0 ||
        filters.packages.some((pattern) => pkg && matchesPackage(pkg.importPath, pattern))) &&
      containsInOrder(
        pkg && filters.name.includes('.') ? `${pkg.name}.${type.name}` : type.name,
        pieces,
      )
    );
  };
}

/** `http` and `net/http` match net/http; `net/...` matches net and all below it. */
export function matchesPackage(importPath: string, pattern: string): boolean {
  const wanted = pattern.replace(/^\.\//, '');
  if (wanted === '...') return true;
  return wanted.endsWith('/...')
    ? `/${importPath}/`.includes(`/${wanted.slice(0, -3)}`)
    : `/${importPath}`.endsWith(`/${wanted}`);
}

function containsInOrder(name: string, pieces: readonly string[]): boolean {
  let from = 0;
  return pieces.every((piece) => {
    const at = name.toLowerCase().indexOf(piece, from);
    from = at + piece.length;
    return at >= 0;
  });
}
