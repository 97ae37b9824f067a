/** Where a package, a type, a member or a function is declared. */
import path from 'node:path';
import * as v from 'valibot';
import { members } from '../../types/index.ts';
import type { SourceFile } from '../../workspace/model.ts';
import type { Analysis } from '../analysis.ts';

export const declaredSchema = v.union([
  v.object({ package: v.string() }),
  v.object({ func: v.string() }),
  v.object({ type: v.string(), member: v.optional(v.string()) }),
]);

export function declaration(
  analysis: Analysis,
  declared: v.InferOutput<typeof declaredSchema>,
): string | undefined {
  if ('package' in declared) return packagePosition(analysis, declared.package);
  if ('func' in declared) return analysis.positionOf(analysis.findFunction(declared.func));
  const type = analysis.findType(declared.type);
  const listed = declared.member && members(type).find((m) => m.member.name === declared.member);
  return analysis.positionOf(listed ? listed.member : type.entity);
}

/** The file that a reader would open first: doc.go, or the one named after the package. */
function packagePosition({ workspace }: Analysis, importPath: string): string | undefined {
  const pkg = workspace.findPackage(importPath);
  const named = (name: string): SourceFile | undefined =>
    pkg?.files.find((file) => path.basename(file.path) === name);
  const file = named('doc.go') ?? named(`${pkg?.name}.go`) ?? pkg?.files[0];
  return file && workspace.position(file, 0);
}
