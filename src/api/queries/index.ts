/** Every question that a project answers, by name. */
import { safeParse, summarize } from 'valibot';
import type { InferInput } from 'valibot';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import type { Query } from '../query.ts';
import { browseQueries } from './browse.ts';
import { dispatchQueries } from './dispatch.ts';
import { exportQueries } from './export.ts';
import { findingsQueries } from './findings.ts';
import { structureQueries } from './structure.ts';
import { traceQueries } from './trace.ts';

const queries = {
  ...browseQueries,
  ...structureQueries,
  ...traceQueries,
  ...dispatchQueries,
  ...findingsQueries,
  ...exportQueries,
};

type Queries = typeof queries;
export type QueryName = keyof Queries;
export type QueryParams<Name extends QueryName> = InferInput<Queries[Name]['params']>;
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<Queries[Name]['run']>>;

/** Checks the name and the parameters, since both may come from another process. */
export async function answer<Name extends QueryName>(
  analysis: Analysis,
  name: Name,
  params: QueryParams<Name>,
): Promise<QueryResult<Name>> {
  if (!Object.hasOwn(queries, name)) throw new UserError(`There is no query named "${name}".`);
  const asked: Query = queries[name];
  const checked = safeParse(asked.params, params);
  if (!checked.success) {
    throw new UserError(
      `Bad request for ${name}: ${summarize(checked.issues).replace(/\s+/g, ' ')}`,
    );
  }
  return (await asked.run(analysis, checked.output)) as QueryResult<Name>;
}
