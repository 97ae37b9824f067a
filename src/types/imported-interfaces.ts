/**
 * The interfaces from outside that a project names, or meets in the signatures that it calls.
 *
 * Resolving every body would cost more than the rest of opening a project. So a plain search of
 * the text proposes the bodies that could add an interface, and only those are resolved.
 */
import { withTransientBodies } from '../syntax/deferred.ts';
import type { SourcePackage } from '../workspace/model.ts';
import { NONE, isInterface } from './basics.ts';
import { recordFacts } from './bodies/check-body.ts';
import { addTo } from './collections.ts';
import type { FileScope } from './file-scope.ts';
import { members } from './lookup.ts';
import type { Entity, Named, Type } from './model.ts';
import type { DeclaredBody, Scope } from './package-scope.ts';
import { typeId } from './printing.ts';
import { Sight } from './sight.ts';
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

/** Something from outside that the project seems to use. */
interface Lead {
  /** The outside types that it leads to. */
  readonly types: readonly Named[];
  /** By package, the bodies whose use of it would count. */
  readonly users: readonly (readonly DeclaredBody[])[];
  /** The package that declares it, or the type that it is a member of. */
  readonly from: SourcePackage | undefined;
}

export function findImportedInterfaces(scopes: readonly Scope[]): Named[] {
  const mentions = scopes.map(mentionsIn);
  const leads = leadsIn(mentions);
  const sight = new Sight(scopes);
  for (const { types, from } of leads) {
    if (from) for (const type of types) sight.link(from, type.entity.package);
  }
  const found = new Set<Named>([errorType]);

  function confirm(body: DeclaredBody): void {
    for (const iface of interfacesUsedIn(body)) found.add(iface);
  }

  for (const { unqualified } of mentions) unqualified.forEach(confirm);
  for (const { types, users, from } of leads) {
    const offered = types.filter(isWanted);
    const isOpen = (): boolean => !offered.every((iface) => found.has(iface));
    for (const bodies of isOpen() ? users : NONE) {
      if (from && !sight.reaches(bodies[0]!.package, from)) continue;
      for (const body of bodies) if (isOpen()) confirm(body);
    }
  }
  return [...found].toSorted((a, b) => (typeId(a) < typeId(b) ? -1 : 1));
}

/** What is named with its package, and then the members of each type that is met on the way. */
function leadsIn(mentions: readonly Mentions[]): Lead[] {
  const leads: Lead[] = [];
  const met = new Set<Named>();
  function add(lead: Lead): void {
    if (lead.types.length > 0) leads.push(lead);
    for (const type of lead.types) met.add(type);
  }
  function addUse(entity: Entity, users: Lead['users'], from: Lead['from']): void {
    const isOffer = entity.kind === 'function' || entity.kind === 'type-name';
    add({ types: outsideTypesOf(entity), users: isOffer ? users : NONE, from });
  }
  const selected = new Map<string, DeclaredBody[][]>();
  for (const each of mentions) {
    for (const [entity, bodies] of each.qualified) addUse(entity, [bodies], entity.package);
    for (const [name, bodies] of each.selected) addTo(selected, name, bodies);
  }
  for (const type of met) {
    const from = type.entity.package;
    for (const member of membersOf(type)) {
      const users = selected.get(member.name);
      if (users) addUse(member, users, from);
    }
    // The elements of a slice or a map, and the results of a function, are reached without a name.
    const { kind } = type.underlying;
    if (kind !== 'struct' && kind !== 'interface') {
      add({ types: outsideTypesIn(type.underlying), users: NONE, from });
    }
  }
  return leads;
}

function isWanted(type: Named): boolean {
  return isInterface(type) && !isEmptyInterface(type);
}

const membersByType = new WeakMap<Named, readonly Entity[]>();

function membersOf(type: Named): readonly Entity[] {
  let all = membersByType.get(type);
  if (!all) membersByType.set(type, (all = members(type).map(({ member }) => member)));
  return all;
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
