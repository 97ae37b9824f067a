import type { GenericSchema, InferOutput } from 'valibot';
import type { Analysis } from './analysis.ts';

/** One question that a project answers: plain data in, checked by `params`, and plain data out. */
export interface Query<Schema extends GenericSchema = GenericSchema, Result = unknown> {
  readonly params: Schema;
  run(analysis: Analysis, params: InferOutput<Schema>): Result | Promise<Result>;
}

export function query<Schema extends GenericSchema, Result>(
  params: Schema,
  run: (analysis: Analysis, params: InferOutput<Schema>) => Result | Promise<Result>,
): Query<Schema, Result> {
  return { params, run };
}
