import * as v from 'valibot';
import { EXPORT_FORMATS, isAnimation, type ExportResult } from '../../export/formats.ts';
import { exportOptionsSchema } from '../../export/options.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { query } from '../query.ts';
import { dispatchStoryboard } from './dispatch.ts';
import { structureOf, structureParams } from './structure.ts';

const exportParams = v.object({ ...structureParams.entries, ...exportOptionsSchema.entries });

export const exportQueries = {
  export: query(exportParams, exportView),
};

async function exportView(
  analysis: Analysis,
  params: v.InferOutput<typeof exportParams>,
): Promise<ExportResult> {
  const { state, format } = params;
  if (isAnimation(format)) {
    if (state.view !== 'dispatch') {
      throw new UserError(
        `Only the Dispatch view can be exported as ${EXPORT_FORMATS[format].label}; the ${state.view} view does not move.`,
      );
    }
    const { writeAnimation } = await import('../../export/animation/index.ts');
    return writeAnimation(dispatchStoryboard(analysis, state.dispatch), format, params);
  }
  const { scene } =
    state.view === 'dispatch'
      ? dispatchStoryboard(analysis, state.dispatch)
      : structureOf(analysis, params);
  const { writeStill } = await import('../../export/still.ts');
  return writeStill(scene, format, params, () => ({
    view: state.view,
    problems: analysis.workspace.problems(),
  }));
}
