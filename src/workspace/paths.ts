import path from 'node:path';

/** `path.join` for a clean folder and one name, without the cost of normalising. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(path.sep) ? folder + name : folder + path.sep + name;
}

/** Whether `target` is `folder` or lies below it. Both are absolute and clean. */
export function isWithin(folder: string, target: string): boolean {
  return target === folder || target.startsWith(childPath(folder, ''));
}

/** With `/` on every platform; '' for the folder itself. */
export function relativePath(folder: string, target: string): string {
  const relative = isWithin(folder, target)
    ? target.slice(childPath(folder, '').length)
    : path.relative(folder, target);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

/** The folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const folders = [folder];
  for (let above = path.dirname(folder); above !== folders.at(-1); above = path.dirname(above)) {
    folders.push(above);
  }
  return folders;
}

export function joinImportPath(prefix: string, rest: string): string {
  return prefix === '' || rest === '' ? prefix + rest : `${prefix}/${rest}`;
}

/** What follows `prefix` in an import path, or undefined if the path is not at or below it. */
export function importPathBelow(prefix: string, importPath: string): string | undefined {
  if (importPath === prefix) return '';
  return importPath.startsWith(`${prefix}/`) ? importPath.slice(prefix.length + 1) : undefined;
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
