/** The window's side of the contract. Every promise here rejects with a `ShellError`. */
import type { QueryName, QueryParams, QueryResult } from '../src/api/queries/index.ts';
import type { Bridge, CallArgument, CallName, CallResults, ShellEvent } from './contract.ts';
import { cancelled, unwrap } from './failure.ts';

export { isCancelled, messageOf, ShellError } from './failure.ts';

declare global {
  interface Window {
    readonly methodscope: Bridge;
  }
}

type Arguments<Name extends CallName> =
  undefined extends CallArgument<Name> ? [CallArgument<Name>?] : [CallArgument<Name>];

/** `call('open', { kind: 'sample', id: 'base-derived' })`; see `CallResults` for each call. */
export async function call<Name extends CallName>(
  name: Name,
  ...[argument]: Arguments<Name>
): Promise<CallResults[Name]> {
  return unwrap(await window.methodscope.call(name, argument as CallArgument<Name>));
}

/** Opens the folder or Go file of a drop event's `dataTransfer.files`. */
export async function openDropped(file: File): Promise<void> {
  unwrap(await window.methodscope.openDropped(file));
}

/** Returns the function that unsubscribes. */
export function subscribe(listener: (event: ShellEvent) => void): () => void {
  return window.methodscope.subscribe(listener);
}

export interface AskOptions {
  /** Abort when the answer is no longer wanted. The promise then rejects at once, as cancelled. */
  signal?: AbortSignal;
  /** For work that may take seconds (findings, animations): it runs beside clicks, not before them. */
  background?: boolean;
}

/**
 * Answers of many small objects. Between the engine and the page an object is copied five times,
 * which takes longer than drawing it, so these travel as one string.
 */
export const SENT_AS_JSON: ReadonlySet<QueryName> = new Set([
  'structure',
  'dispatch',
  'summary',
  'packageContents',
  'search',
  'typeDetails',
  'source',
  'findings',
  'badges',
]);

let lastAskId = 0;

/**
 * Puts a query to the open project. The answer is never older than the last `updated` event, and
 * never about a project that has since been left.
 */
export function ask<Name extends QueryName>(
  name: Name,
  params: QueryParams<Name>,
  { signal, background = false }: AskOptions = {},
): Promise<QueryResult<Name>> {
  if (signal?.aborted) return Promise.reject(cancelled());
  const id = ++lastAskId;
  return new Promise((resolve, reject) => {
    function abandon(): void {
      reject(cancelled());
      void call('abandon', id);
    }
    signal?.addEventListener('abort', abandon, { once: true });
    const asJson = SENT_AS_JSON.has(name);
    call('ask', { id, name, params, background, asJson })
      .then((answer) => (asJson ? JSON.parse(answer as string) : answer) as QueryResult<Name>)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abandon));
  });
}
