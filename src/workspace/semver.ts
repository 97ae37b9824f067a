import { compareText } from './paths.ts';

function compareParts(a: string, b: string): number {
  if (a === b) return 0;
  const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
  if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
  return (aIsNumber && a.length - b.length) || compareText(a, b);
}

function compareDotted(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const order = compareParts(left[index]!, right[index]!);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Orders module versions, pseudo-versions and `+incompatible` ones included. */
export function compareVersions(a: string, b: string): number {
  const pattern = /^v?([^-+]*)(?:-([^+]*))?/;
  const [, leftCore = '', leftPrerelease] = pattern.exec(a)!;
  const [, rightCore = '', rightPrerelease] = pattern.exec(b)!;
  const order = compareDotted(leftCore, rightCore);
  if (order !== 0 || leftPrerelease === rightPrerelease) return order;
  if (leftPrerelease === undefined) return 1;
  return rightPrerelease === undefined ? -1 : compareDotted(leftPrerelease, rightPrerelease);
}
