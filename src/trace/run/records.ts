/** What a run notes about each call. report/ turns the calls that are kept into steps. */
import { hash } from 'node:crypto';
import type * as ast from '../../syntax/ast.ts';
import type { BodyFacts, Type } from '../../types/index.ts';
import type { State } from '../memory/state.ts';
import type { Bound, Value } from '../memory/values.ts';
import type { Budgets, Certainty, Dispatch, Panic } from '../step.ts';
import type { Callee } from './invoke.ts';
import type { Machine } from './machine.ts';

export interface Site {
  readonly facts: BodyFacts;
  /** The called name. */
  readonly offset: number;
  readonly node: ast.Node;
  /** Stands in for the source, where the call is made by code that is modelled rather than read. */
  readonly written?: string;
  /** Why that code makes it. */
  readonly because?: string;
}

/** An unknown condition that a path depends on. */
export interface Condition {
  readonly outer: Condition | undefined;
  readonly depth: number;
  readonly facts: BodyFacts;
  readonly node: ast.Node;
  /** `%s` stands for the node's text. */
  readonly wording: string;
}

export interface CallRecord {
  readonly parent: CallRecord | undefined;
  readonly children: CallRecord[];
  readonly site: Site;
  readonly dispatch: Dispatch;
  /** Memory as the call began. */
  readonly state: State;
  readonly lane: number;
  readonly condition: Condition | undefined;
  certainty: Certainty;
  callee?: Callee;
  reason?: string;
  method?: Bound;
  /** The operand's type in the source, before type arguments are filled in. */
  staticType?: Type;
  args: readonly Value[];
  /** The interface whose dynamic type is not known. */
  unknownType?: Type;
  pinned?: string;
  alternative?: true;
  deferred?: boolean;
  spawned?: boolean;
  repeating?: boolean;
  recursion?: CallRecord;
  reentered?: boolean;
  panic?: Panic;
  cut?: { readonly budget: keyof Budgets; readonly resume: string };
  external: boolean;
  /** Something at or below it is worth listing even inside outside code. */
  leadsBack: boolean;
  key?: string;
}

/** Stands for whatever calls the entry. */
export function rootRecord(m: Machine): CallRecord {
  return {
    parent: undefined,
    children: [],
    site: m.siteOf(m.frame.facts.node),
    dispatch: 'function',
    state: m.state,
    lane: 0,
    condition: undefined,
    certainty: 'certain',
    args: [],
    external: false,
    leadsBack: true,
  };
}

export function keyOf(record: CallRecord): string {
  const { parent, site } = record;
  if (!parent) return '';
  return (record.key ??= childKey(parent, site, parent.children.indexOf(record)));
}

/** The key of the call at `site` that is, or will be, the child with this index. */
export function childKey(parent: CallRecord, site: Site, index: number): string {
  if (!parent.parent) return 'entry';
  const name = siteName(site);
  let earlier = 0;
  for (let each = 0; each < index; each++) {
    if (siteName(parent.children[each]!.site) === name) earlier++;
  }
  return shortHash(`${keyOf(parent)}/${name}/${earlier}`);
}

/** By function, and then by offset. */
const siteNames = new WeakMap<BodyFacts, Map<number, string>>();

/** The word at the site, and how often its function has used it before: edits elsewhere keep both. */
export function siteName({ facts, offset, written }: Site): string {
  let names = siteNames.get(facts);
  if (!names) siteNames.set(facts, (names = new Map()));
  let name = names.get(offset);
  if (name === undefined) {
    const { text } = facts.file;
    const word = /^(?:[\p{L}\p{N}_]+|.)/su.exec(text.slice(offset, offset + 200))?.[0] ?? '';
    name = `${word} ${text.slice(facts.node.start, offset).split(word).length} `;
    names.set(offset, name);
  }
  return written ? name + written : name;
}

export function shortHash(text: string): string {
  return hash('sha256', text).slice(0, 10);
}
