import { createContext, useContext } from 'react';
import type { Summary } from '../../src/api/browse/summary.ts';
import type { QueryState } from '../state/index.ts';

export const SummaryContext = createContext<QueryState<Summary> | null>(null);

/** The open project at a glance, asked once for all the panes of the workbench. */
export function useSummary(): QueryState<Summary> {
  return useContext(SummaryContext)!;
}
