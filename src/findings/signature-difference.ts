/** Marks where a method's signature departs from the one that is wanted. */
import { compareTypes, typeString } from '../types/index.ts';
import type { Func, Parameter, Type } from '../types/index.ts';
import type { SourcePackage } from '../workspace/model.ts';
import type { SignaturePart } from './why-not-table.ts';

interface Item {
  readonly type: Type;
  readonly isVariadic: boolean;
}

/** Spells `func`, marking what `other` does not have. */
export function markedSignature(
  func: Func,
  other: Func | undefined,
  from: SourcePackage | undefined,
): SignaturePart[] {
  const parts: SignaturePart[] = [];
  const { typeParameters, results } = func.signature;

  function add(text: string, differs = false): void {
    const last = parts.at(-1);
    if (last?.differs === differs) last.text += text;
    else parts.push({ text, differs });
  }

  function addList(itemsOf: (of: Func) => Item[], inBrackets: boolean): void {
    const items = itemsOf(func);
    const shared = other ? sharedItems(items, itemsOf(other)) : new Set(items);
    if (inBrackets) add('(');
    for (const [index, item] of items.entries()) {
      if (index > 0) add(', ');
      add(itemText(item, from), !shared.has(item));
    }
    if (inBrackets) add(')');
  }

  add(func.name, other !== undefined && other.name !== func.name);
  if (typeParameters.length > 0) {
    add(`[${typeParameters.map(({ name }) => name).join(', ')}]`, other !== undefined);
  }
  addList(parametersOf, true);
  if (results.length > 0) {
    add(' ');
    addList((of) => plainItems(of.signature.results), results.length > 1);
  }
  return parts;
}

export function signatureText(parts: readonly SignaturePart[]): string {
  return parts.map(({ text }) => text).join('');
}

function plainItems(parameters: readonly Parameter[]): Item[] {
  return parameters.map(({ type }) => ({ type, isVariadic: false }));
}

function parametersOf({ signature: { parameters, isVariadic } }: Func): Item[] {
  const last = isVariadic ? parameters.length - 1 : -1;
  return parameters.map(({ type }, index) => ({ type, isVariadic: index === last }));
}

function itemText({ type, isVariadic }: Item, from: SourcePackage | undefined): string {
  return isVariadic && type.kind === 'slice'
    ? `...${typeString(type.element, from)}`
    : typeString(type, from);
}

function alike(a: Item, b: Item | undefined): boolean {
  return a.isVariadic === b?.isVariadic && compareTypes(a.type, b.type) !== 'no';
}

/** By place where the counts agree; else in order, so one added `ctx` does not mark all the rest. */
function sharedItems(items: readonly Item[], others: readonly Item[]): Set<Item> {
  if (items.length === others.length) {
    return new Set(items.filter((item, index) => alike(item, others[index])));
  }
  const shared = new Set<Item>();
  let next = 0;
  for (const item of items) {
    const match = others.findIndex((other, index) => index >= next && alike(item, other));
    if (match < 0) continue;
    shared.add(item);
    next = match + 1;
  }
  return shared;
}
