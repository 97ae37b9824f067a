import { trace } from '../trace/index.ts';
import type { Step, TraceOptions } from '../trace/index.ts';
import type { Checker, Func } from '../types/index.ts';
import { UserError } from '../workspace/user-error.ts';

/** No steps for an entry that the tracer refuses, such as a blank method: the others still count. */
export function stepsFrom(checker: Checker, entry: Func, options: TraceOptions): Step[] {
  try {
    return trace(checker, entry, options).steps;
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
