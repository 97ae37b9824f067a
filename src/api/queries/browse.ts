/** What the sidebar, the search box, the inspector and the source pane ask. */
import * as v from 'valibot';
import { declaration, declaredSchema } from '../browse/declaration.ts';
import { functionDetails } from '../browse/function-details.ts';
import { search, SEARCH_KINDS } from '../browse/search.ts';
import { source } from '../browse/source.ts';
import { packageContents, summary } from '../browse/summary.ts';
import { typeDetails } from '../browse/type-details.ts';
import { query } from '../query.ts';

const byId = v.object({ id: v.string() });

export const browseQueries = {
  summary: query(v.object({}), (analysis) => analysis.memo('summary', () => summary(analysis))),
  packageContents: query(v.object({ paths: v.array(v.string()) }), (analysis, { paths }) =>
    paths.map((path) => packageContents(analysis, path)),
  ),
  search: query(
    v.object({
      text: v.pipe(v.string(), v.maxLength(1000)),
      kinds: v.optional(v.array(v.picklist(SEARCH_KINDS)), () => [...SEARCH_KINDS]),
      limit: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000)), 50),
    }),
    (analysis, { text, kinds, limit }) => search(analysis, text, kinds, limit),
  ),
  typeDetails: query(byId, (analysis, { id }) => typeDetails(analysis, analysis.findType(id))),
  functionDetails: query(byId, (analysis, { id }) =>
    functionDetails(analysis, analysis.findFunction(id)),
  ),
  declaration: query(declaredSchema, (analysis, declared) => ({
    pos: declaration(analysis, declared),
  })),
  source: query(
    v.object({ file: v.string(), links: v.optional(v.boolean(), true) }),
    (analysis, { file, links }) =>
      analysis.memo(`source ${links} ${file}`, () => source(analysis, file, links)),
  ),
};
