import * as v from 'valibot';
import type { Scene } from '../../diagram/scene.ts';
import { matchesPackage } from '../../diagram/structure/filters.ts';
import { nameOf, structureScene, type Focus } from '../../diagram/structure/index.ts';
import { typeId } from '../../types/index.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { query } from '../query.ts';
import { viewStateSchema, type ViewState } from '../view-state.ts';

const DEFAULT_ASPECT = 1.6;

export const structureParams = v.object({
  state: v.optional(viewStateSchema, {}),
  /** The width of the canvas over its height, which separate pieces are packed to. */
  aspect: v.optional(v.pipe(v.number(), v.minValue(0.2), v.maxValue(8)), DEFAULT_ASPECT),
});

export interface Structure {
  scene: Scene;
  /** The state that was drawn. */
  state: ViewState;
  /** The state's focus, spelled in full. */
  focus: { kind: 'type' | 'package'; id: string; name: string } | undefined;
}

export const structureQueries = {
  structure: query(structureParams, structureOf),
};

/** The Interfaces view if the state asks for it, and otherwise the Embedding view. */
export function structureOf(
  analysis: Analysis,
  { state, aspect }: v.InferOutput<typeof structureParams>,
): Structure {
  const focus = findFocus(analysis, state.focus);
  const view = state.view === 'interfaces' ? 'interfaces' : 'embedding';
  const scene = structureScene(analysis, { view, focus, options: state, aspect });
  if (focus.kind === 'project') return { scene, state, focus: undefined };
  const id = focus.kind === 'type' ? typeId(focus.type) : focus.package.importPath;
  return { scene, state, focus: { kind: focus.kind, id, name: nameOf(analysis, focus) } };
}

/** Whole ids come before suffixes, and types before packages. */
function findFocus(analysis: Analysis, name: string | undefined): Focus {
  if (!name) return { kind: 'project' };
  const { packages } = analysis.workspace;
  const exact = packages.find(({ importPath }) => importPath === name);
  if (exact) return { kind: 'package', package: exact };
  try {
    return { kind: 'type', type: analysis.findType(name) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const matches = packages.filter(({ importPath }) => matchesPackage(importPath, name));
    if (matches.length > 1) {
      const candidates = matches
        .slice(0, 20)
        .map(({ importPath }) => importPath)
        .join(', ');
      throw new UserError(`The package name "${name}" is ambiguous. Candidates: ${candidates}`);
    }
    const found = matches[0] ?? analysis.workspace.findPackage(name);
    if (!found) throw error;
    return { kind: 'package', package: found };
  }
}
