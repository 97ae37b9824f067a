/** Selectors, member lists and method sets, all read from one `MemberSearch`. */
import type { SourcePackage } from '../workspace/model.ts';
import { NONE, anyType, underlying, withoutPointer } from './basics.ts';
import { isTypeOfC } from './cgo.ts';
import { lowerBound } from './collections.ts';
import { sameName } from './identity.ts';
import { MISSING, MemberSearch } from './member-search.ts';
import type {
  Embedding,
  Func,
  ListedMember,
  Lookup,
  LookupLevel,
  MethodSet,
  MethodSetEntry,
  Named,
  Selection,
  Type,
} from './model.ts';
import { byName } from './type-set.ts';

/** A pass over a large project moves on from its types, so their searches are dropped now and then. */
const MAX_KEPT_SEARCHES = 4000;

let searches = noSearches();
const NO_METHODS: MethodSet = { methods: NONE, blockers: NONE };
const methodSets = new WeakMap<Type, MethodSet>();

/** What `x.name` means in package `from` for an x of this type. */
export function lookup(type: Type, name: string, from: SourcePackage | undefined): Lookup {
  const result = searchOf(type).find(name, from);
  const isOutOfReach = result.kind === 'found' && isMethod(result) && isDefinedPointer(type);
  return isOutOfReach ? MISSING : result;
}

/** The same search depth by depth, to the last embedded type. */
export function lookupLevels(
  type: Type,
  name: string,
  from: SourcePackage | undefined,
): LookupLevel[] {
  const search = searchOf(type).complete();
  const matches = search.matches(name, from).filter((match) => isReachable(type, match));
  return search.levels.map((searched, depth) => ({
    depth,
    searched,
    matches: matches.filter((match) => match.path.length === depth),
  }));
}

/** Every field and method, shallowest first. */
export function members(type: Type): ListedMember[] {
  const listed: ListedMember[] = [];
  for (const namesakes of searchOf(type).complete().occurrences.values()) {
    for (const selection of namesakes) {
      if (!isReachable(type, selection)) continue;
      const others = namesakes.filter((other) => sameName(other.member, selection.member));
      const best = others[0]!.path.length;
      const rivals = others.filter((other) => other !== selection && other.path.length === best);
      listed.push({ ...selection, status: statusOf(selection, best, rivals.length), rivals });
    }
  }
  return listed.toSorted((a, b) => a.path.length - b.path.length);
}

/** The methods of `*T`, marking those that `T` lacks. For a pointer or an interface, its own. */
export function methodSet(type: Type): MethodSet {
  let result = methodSets.get(type);
  if (!result) methodSets.set(type, (result = computeMethodSet(type)));
  return result;
}

/** Absent where an unknown type has a say. What is no method of the type counts as missing. */
export function lookupInMethodSet(type: Type, wanted: Func): Lookup | undefined {
  const set = methodSet(type);
  return set.blockers.length > 0 ? undefined : (namesakeIn(set, wanted) ?? MISSING);
}

export function namesakeIn({ methods }: MethodSet, wanted: Func): MethodSetEntry | undefined {
  let at = lowerBound(methods, ({ member }) => member.name < wanted.name);
  for (; methods[at]?.member.name === wanted.name; at++) {
    if (sameName(methods[at]!.member, wanted)) return methods[at];
  }
  return undefined;
}

/** The method has a pointer receiver, and no pointer lies on the way to it. */
export function needsAddress({ member, indirect }: Selection): boolean {
  return member.kind === 'function' && member.hasPointerReceiver && !indirect;
}

export function isMethod(selection: Selection): selection is Selection<Func> {
  return selection.member.kind === 'function';
}

/** What a defined type embeds directly. The unions and other types of a constraint are left out. */
export function embeddings(outer: Named): readonly Embedding[] {
  const meaning = outer.underlying;
  if (meaning.kind === 'struct' && meaning.node.hasEmbedded) {
    return meaning.fields
      .filter((field) => field.isEmbedded)
      .map((field) => {
        const type = withoutPointer(field.type);
        return { outer, type, pointer: type !== field.type, field };
      });
  }
  if (meaning.kind !== 'interface') return NONE;
  return meaning.embedded
    .filter((type) => ['interface', 'unknown'].includes(underlying(type).kind))
    .map((type) => ({ outer, type, pointer: false, field: undefined }));
}

function statusOf({ path }: Selection, bestDepth: number, rivals: number): ListedMember['status'] {
  if (path.length > bestDepth) return 'shadowed';
  if (rivals > 0) return 'ambiguous';
  return path.length === 0 ? 'own' : 'promoted';
}

/** `type P *T` has T's fields and none of its methods. */
function isDefinedPointer(type: Type): boolean {
  return type.kind === 'named' && type.underlying.kind === 'pointer';
}

function isReachable(type: Type, selection: Selection): boolean {
  return !isMethod(selection) || !isDefinedPointer(type);
}

function searchOf(type: Type): MemberSearch {
  const meaning = underlying(type);
  const indirect = meaning.kind === 'pointer';
  const root = indirect ? pointee(meaning.element) : type;
  if (searches.count >= MAX_KEPT_SEARCHES) searches = noSearches();
  const kept = indirect ? searches.ofPointers : searches.ofValues;
  let search = kept.get(root);
  if (!search) {
    kept.set(root, (search = new MemberSearch(root, indirect)));
    searches.count++;
  }
  return search;
}

interface Searches {
  readonly ofValues: WeakMap<Type, MemberSearch>;
  readonly ofPointers: WeakMap<Type, MemberSearch>;
  count: number;
}

function noSearches(): Searches {
  return { ofValues: new WeakMap(), ofPointers: new WeakMap(), count: 0 };
}

/** A pointer to an interface or to a type parameter has no members. */
function pointee(element: Type): Type {
  const { kind } = underlying(element);
  return kind === 'interface' || kind === 'type-parameter' ? anyType : element;
}

function hasOnlyDeclaredMethods({ underlying: meaning }: Named): boolean {
  if (meaning.kind === 'struct') return !meaning.node.hasEmbedded;
  return meaning.kind !== 'interface' && meaning.kind !== 'unknown';
}

/** What the search would find for a type that embeds nothing, as most do, without its fields. */
function declaredMethodSet(type: Named): MethodSet {
  if (type.methods.length === 0) return NO_METHODS;
  const methods = type.methods
    .toSorted(byName)
    .filter((member, index, all) => index === 0 || member.name !== all[index - 1]!.name)
    .map((member): MethodSetEntry => {
      const pointerOnly = member.hasPointerReceiver;
      return { kind: 'found', member, path: NONE, indirect: false, pointerOnly, isCertain: true };
    });
  return { methods, blockers: NONE };
}

function computeMethodSet(type: Type): MethodSet {
  if (isDefinedPointer(type)) return NO_METHODS;
  if (type.kind === 'named' && hasOnlyDeclaredMethods(type)) return declaredMethodSet(type);
  // Not kept: most types of a large project are never the operand of a selector that is asked for.
  const search = type.kind === 'pointer' ? searchOf(type) : new MemberSearch(type, false);
  const methods: MethodSetEntry[] = [];
  for (const namesakes of search.complete().occurrences.values()) {
    for (const selection of namesakes) {
      if (!isMethod(selection)) continue;
      const { member, path, indirect } = selection;
      const result = search.find(member.name, member.package);
      const isCertain = result === selection;
      if (!isCertain && (result.kind !== 'unknown' || result.candidate !== selection)) continue;
      const pointerOnly = needsAddress(selection);
      methods.push({ kind: 'found', member, path, indirect, pointerOnly, isCertain });
    }
  }
  if (methods.length === 0 && search.blockers.length === 0) return NO_METHODS;
  return {
    methods: methods.toSorted((a, b) => byName(a.member, b.member)),
    blockers: search.blockers.filter((blocker) => !isTypeOfC(blocker.type)),
  };
}
