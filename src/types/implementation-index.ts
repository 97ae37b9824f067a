/** Narrows "who implements this?" to the few types that have the rarest of the methods. */
import { isExported } from '../syntax/literals.ts';
import { NONE, isInterface, underlying } from './basics.ts';
import { addTo, groupBy, lowerBound } from './collections.ts';
import { methodSet, namesakeIn } from './lookup.ts';
import type { Func, Named, Term, Type } from './model.ts';
import { ANY_SIGNATURE, signatureHash } from './signature-hash.ts';
import { typeSet } from './type-set.ts';

/** Below this many candidates, checking them is cheaper than resolving every namesake's signature. */
const FEW_CANDIDATES = 16;

export class ImplementationIndex {
  private readonly concrete: readonly Named[];
  /** The types that have a method of one name, as ascending places in the list of types. */
  private readonly holders = new Map<string, number[]>();
  /** Some of those lists, split by the hash of the method's signature. */
  private readonly bySignature = new Map<readonly number[], Map<number, number[]>>();
  /** Types that may have more methods than are known. */
  private readonly incomplete: number[] = [];

  constructor(types: readonly Named[]) {
    this.concrete = types.filter((type) => !isInterface(type));
    this.concrete.forEach((type, place) => {
      const { methods, blockers } = methodSet(type);
      if (blockers.length > 0) this.incomplete.push(place);
      for (const { member } of methods) addTo(this.holders, methodKey(member), place);
    });
  }

  /** Includes every non-interface type that implements the interface, in the order of the list. */
  candidates(iface: Type, includeMay: boolean): readonly Named[] {
    const { methods, terms, unknowns } = typeSet(iface);
    if (unknowns.length > 0 && !includeMay) return NONE;
    if (methods.length === 0) {
      return terms ? this.concrete.filter(shapeFilter(terms)) : this.concrete;
    }
    const places = this.holdersOfAll(methods);
    const all = includeMay && this.incomplete.length > 0 ? merged(places, this.incomplete) : places;
    return all.map((place) => this.concrete[place]!);
  }

  private holdersOfAll(methods: readonly Func[]): readonly number[] {
    const required: { method: Func; holders: readonly number[] }[] = [];
    for (const method of methods) {
      const holders = this.holders.get(methodKey(method));
      if (!holders) return NONE;
      required.push({ method, holders });
    }
    required.sort((a, b) => a.holders.length - b.holders.length);
    let fewest: readonly number[] = required[0]!.holders;
    for (const { method, holders } of required) {
      if (fewest.length <= FEW_CANDIDATES) break;
      const matching = this.withSignatureOf(method, holders);
      if (matching.length < fewest.length) fewest = matching;
    }
    return fewest.filter((place) => required.every(({ holders }) => has(holders, place)));
  }

  private withSignatureOf(method: Func, holders: readonly number[]): readonly number[] {
    const hash = signatureHash(method.signature);
    if (hash === ANY_SIGNATURE) return holders;
    let groups = this.bySignature.get(holders);
    if (!groups) {
      groups = groupBy(holders, (place) => [
        signatureHash(namesakeIn(methodSet(this.concrete[place]!), method)!.member.signature),
      ]);
      this.bySignature.set(holders, groups);
    }
    const exact = groups.get(hash) ?? NONE;
    const open = groups.get(ANY_SIGNATURE);
    return open ? merged(exact, open) : exact;
  }
}

/** The other way round: narrows "what does this type implement?" to a few interfaces. */
export class RequirementIndex {
  /** Places in the list, under the method that the fewest others require, or '' for no method. */
  private readonly byRarestMethod: Map<string, number[]>;

  constructor(private readonly interfaces: readonly Named[]) {
    const keys = interfaces.map((iface) => typeSet(iface).methods.map(methodKey));
    const requirers = groupBy(keys, (own) => own);
    const count = (key: string): number => requirers.get(key)?.length ?? Infinity;
    this.byRarestMethod = groupBy(keys.keys(), (place) => [
      keys[place]!.reduce((rarest, key) => (count(key) < count(rarest) ? key : rarest), ''),
    ]);
  }

  /** Includes every interface that the type implements, in the order of the list. */
  candidates(type: Named, includeMay: boolean): readonly Named[] {
    const { methods, blockers } = methodSet(type);
    if (includeMay && blockers.length > 0) return this.interfaces;
    return ['', ...methods.map(({ member }) => methodKey(member))]
      .flatMap((key) => this.byRarestMethod.get(key) ?? [])
      .toSorted((a, b) => a - b)
      .map((place) => this.interfaces[place]!);
  }
}

function methodKey({ name, package: pkg }: Func): string {
  return isExported(name) ? name : `${pkg?.importPath}.${name}`;
}

/** A quick test that any type among the terms passes, by itself or as a pointer. */
function shapeFilter(terms: readonly Term[]): (type: Named) => boolean {
  const shapes = new Set<Type | string>(['unknown']);
  for (const { tilde, type } of terms) {
    const named = type.kind === 'pointer' ? type.element : type;
    if (named.kind === 'type-parameter' || named.kind === 'unknown') return () => true;
    if (named.kind === 'named') shapes.add(named.origin);
    if (tilde) shapes.add(shapeOf(type));
  }
  return (type) => shapes.has(type) || shapes.has(shapeOf(underlying(type)));
}

function shapeOf(type: Type): string {
  return type.kind === 'basic' ? type.canonicalName : type.kind;
}

function merged(a: readonly number[], b: readonly number[]): number[] {
  return [...new Set([...a, ...b])].toSorted((x, y) => x - y);
}

function has(ascending: readonly number[], value: number): boolean {
  return ascending[lowerBound(ascending, (each) => each < value)] === value;
}
