/**
 * The interfaces from outside that a project names, or meets in the signatures that it calls.
 *
 * Resolving every body would cost more than the rest of opening a project. So a plain search of
 * the text proposes the bodies that could add an interface, and only those are resolved.
 */
import { withTransientBodies } from '../syntax/deferred.ts';
import { isInterface } from './basics.ts';
import { recordFacts } from './bodies/check-body.ts';
import { addTo } from './collections.ts';
import type { FileScope } from './file-scope.ts';
import { members } from './lookup.ts';
import type { Entity, Named, Type } from './model.ts';
import type { DeclaredBody, Scope } from './package-scope.ts';
import { typeId } from './printing.ts';
import { someTypePart } from './type-parts.ts';
import { isEmptyInterface } from './type-set.ts';
import { errorType } from './universe.ts';

/** `word.Name` or `.Name`, in code or not. */
const SELECTED_NAME = /\.\s*([A-Z\u0080-\uffff][\w\u0080-\uffff]*)/g;

/** The bodies of one package in whose text a name from outside seems to be used. */
interface Mentions {
  readonly qualified: Map<Entity, DeclaredBody[]>;
  readonly selected: Map<string, DeclaredBody[]>;
  /** With a dot import, any name may come from outside. */
  readonly unqualified: DeclaredBody[];
}

const mentionsByScope = new WeakMap<Scope, Mentions>();
const interfacesByBody = new WeakMap<DeclaredBody, readonly Named[]>();

export function findImportedInterfaces(scopes: readonly Scope[]): Named[] {
  const mentions = scopes.map(mentionsIn);
  const selected = new Map<string, DeclaredBody[][]>();
  for (const each of mentions) {
    for (const [name, bodies] of each.selected) addTo(selected, name, bodies);
  }
  const found = new Set<Named>([errorType]);
  const met = new Set<Named>();

  function confirm(body: DeclaredBody): void {
    for (const iface of interfacesUsedIn(body)) found.add(iface);
  }

  function consider(entity: Entity, bodies: readonly DeclaredBody[]): void {
    const types = outsideTypesOf(entity);
    for (const type of types) met.add(type);
    const isOffer = entity.kind === 'function' || entity.kind === 'type-name';
    const offered = isOffer ? types.filter(isWanted) : [];
    for (const body of bodies) {
      if (offered.every((iface) => found.has(iface))) break;
      confirm(body);
    }
  }

  for (const { qualified, unqualified } of mentions) {
    unqualified.forEach(confirm);
    for (const [entity, bodies] of qualified) consider(entity, bodies);
  }
  for (const type of met) {
    for (const { member } of members(type)) {
      for (const bodies of selected.get(member.name) ?? []) consider(member, bodies);
    }
  }
  return [...found].toSorted((a, b) => (typeId(a) < typeId(b) ? -1 : 1));
}

function isWanted(type: Named): boolean {
  return isInterface(type) && !isEmptyInterface(type);
}

const outsideTypes = new WeakMap<Entity, readonly Named[]>();

function outsideTypesOf(entity: Entity): readonly Named[] {
  let types = outsideTypes.get(entity);
  if (types) return types;
  if (entity.kind === 'function') types = outsideTypesIn(entity.signature);
  else types = 'type' in entity ? outsideTypesIn(entity.type) : [];
  outsideTypes.set(entity, types);
  return types;
}

function outsideTypesIn(type: Type): Named[] {
  const types: Named[] = [];
  someTypePart(type, (part) => {
    const origin = part.kind === 'named' && part.entity.package?.origin;
    if (origin && origin !== 'project') types.push(part.origin);
    return false;
  });
  return types;
}

function interfacesUsedIn(body: DeclaredBody): readonly Named[] {
  let used = interfacesByBody.get(body);
  if (used) return used;
  const entities = new Set(withTransientBodies(() => [...recordFacts(body).mentioned()]));
  used = [...entities]
    .filter(({ kind }) => kind === 'function' || kind === 'type-name')
    .filter((entity) => entity.package?.origin !== 'project')
    .flatMap(outsideTypesOf)
    .filter(isWanted);
  interfacesByBody.set(body, used);
  return used;
}

function mentionsIn(scope: Scope): Mentions {
  let mentions = mentionsByScope.get(scope);
  if (mentions) return mentions;
  mentions = { qualified: new Map(), selected: new Map(), unqualified: [] };
  for (const file of scope.files) searchFile(file, mentions);
  mentionsByScope.set(scope, mentions);
  return mentions;
}

function searchFile(file: FileScope, mentions: Mentions): void {
  const qualifiers = file.file.tree.imports
    .filter((spec) => {
      const result = file.scope.resolveImport(spec.path);
      return result.kind === 'found' && result.package.origin !== 'project';
    })
    .map((spec) => file.nameOf(spec));
  if (qualifiers.length === 0) return;
  const { text } = file.file;
  for (const body of file.bodies) {
    if (qualifiers.includes('.')) mentions.unqualified.push(body);
    const source = text.slice(body.node.start, body.node.end);
    for (const { 1: name = '', index } of source.matchAll(SELECTED_NAME)) {
      const qualifier = qualifiers.find((each) => source.endsWith(each, index));
      const imported = qualifier === undefined ? undefined : file.importNamed(qualifier);
      const entity = imported && file.importedEntity(imported, name);
      if (entity) addOnce(mentions.qualified, entity, body);
      else addOnce(mentions.selected, name, body);
    }
  }
}

function addOnce<K>(groups: Map<K, DeclaredBody[]>, key: K, body: DeclaredBody): void {
  if (groups.get(key)?.at(-1) !== body) addTo(groups, key, body);
}
