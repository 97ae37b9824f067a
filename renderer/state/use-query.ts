import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { ask, call, isCancelled, messageOf } from '../../electron/client.ts';
import type { QueryName, QueryParams, QueryResult } from '../../src/api/queries/index.ts';
import { useApp } from './store.ts';
import { afterDiagram, delay, goFirst } from './turns.ts';

/** Quicker answers come without a spinner, which would only flicker. */
const SLOW_AFTER_MS = 400;
/** Saves come in runs, so slow work waits about as long as it takes before it starts again. */
const QUIET_MS = { least: 150, most: 3000 };
const DIAGRAMS: ReadonlySet<QueryName> = new Set(['structure', 'dispatch']);

export interface QueryProgress {
  error: string | undefined;
  loading: boolean;
  /** It has been loading long enough to say so. */
  slow: boolean;
  cancel(): void;
  retry(): void;
}

export interface QueryState<Result> extends QueryProgress {
  /** The latest answer. While `loading`, it is the one to the previous question. */
  data: Result | undefined;
}

interface Outcome<Result> {
  question: string;
  request: string;
  data?: Result;
  error?: string;
}

/**
 * Asks the open project, and again whenever it or `params` (compared by value) changes.
 * `null` params ask nothing. `background` is for work that may take seconds.
 */
export function useQuery<Name extends QueryName>(
  name: Name,
  params: QueryParams<Name> | null,
  { background = false }: { background?: boolean } = {},
): QueryState<QueryResult<Name>> {
  const isDiagram = DIAGRAMS.has(name);
  const revision = (isDiagram ? useApp.useNow : useApp)((state) => state.project?.revision);
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<QueryResult<Name>>>();
  const [slowRequest, setSlowRequest] = useState<string>();
  const question = JSON.stringify(params);
  const request = `${name} ${revision} ${attempt} ${question}`;
  const lastQuestion = useRef<string>(undefined);
  const took = useRef(0);
  const idle = params === null || revision === undefined;

  useEffect(() => {
    if (idle) return setOutcome(undefined);
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => setSlowRequest(request), SLOW_AFTER_MS);
    async function send(): Promise<QueryResult<Name>> {
      const started = performance.now();
      try {
        return await ask(name, JSON.parse(question) as QueryParams<Name>, { signal, background });
      } finally {
        // Work that was cut short would have taken at least this long.
        took.current = Math.max(performance.now() - started, signal.aborted ? took.current : 0);
      }
    }
    const isRepeat = background && lastQuestion.current === question;
    lastQuestion.current = question;
    const quiet = (): number => Math.min(Math.max(took.current, QUIET_MS.least), QUIET_MS.most);
    const answer = isDiagram
      ? goFirst(send())
      : afterDiagram()
          .then(() => (isRepeat ? delay(quiet()) : undefined))
          .then(send);
    answer.then(
      (data) => {
        if (signal.aborted) return;
        // Left to React's scheduler, a diagram could miss the next frame.
        if (isDiagram) flushSync(() => setOutcome({ question, request, data }));
        else setOutcome({ question, request, data });
      },
      (failure: unknown) => {
        if (signal.aborted) return;
        const error = isCancelled(failure) ? 'Cancelled.' : messageOf(failure);
        // Half-typed code should not blank the picture, but another question's answer would mislead.
        setOutcome((last) => ({
          question,
          request,
          error,
          data: last?.question === question ? last.data : undefined,
        }));
      },
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [name, isDiagram, question, request, background, idle]);

  const settled = outcome?.request === request;
  const loading = !idle && !settled;
  return {
    data: idle ? undefined : outcome?.data,
    error: settled ? outcome.error : undefined,
    loading,
    slow: loading && slowRequest === request,
    cancel: () => void call('stopWork'),
    retry: () => setAttempt(attempt + 1),
  };
}
