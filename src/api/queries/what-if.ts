import * as v from 'valibot';
import {
  canFlipEmbedding,
  canFlipReceiver,
  editedTexts,
  embeddingEdits,
  receiverEdits,
} from '../../findings/flip-edits.ts';
import { changesBetween } from '../../findings/what-if.ts';
import { typeId, typeString, withoutPointer } from '../../types/index.ts';
import type { Member, Named } from '../../types/index.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis, Overlays } from '../analysis.ts';
import { query } from '../query.ts';

/** A type's own method, whose receiver is flipped, or its embedded field. */
const flipSchema = v.object({ type: v.string(), member: v.string() });
const flipsSchema = v.object({ flips: v.array(flipSchema) });

export type Flip = v.InferOutput<typeof flipSchema>;

export interface Flippable extends Flip {
  kind: 'receiver' | 'embedding';
  /** As it is written now, and as it would be: `(Base) Step`, `(*Base) Step`. */
  now: string;
  flipped: string;
}

export const whatIfQueries = {
  flippable: query(v.object({ type: v.string() }), (analysis, params) => {
    const type = analysis.findType(params.type);
    return flippableMembers(type).map((member) => describe(type, member));
  }),
  /** The texts to lay over the stored files, and the flips that still apply to those files. */
  whatIfOverlays: query(flipsSchema, (analysis, { flips }) => {
    const stored = storedOf(analysis);
    const targets = resolve(stored, flips);
    return {
      overlays: overlaysOf(stored, targets),
      applied: targets.map(({ type, member }) => describe(type, member)),
    };
  }),
  whatIfChanges: query(flipsSchema, (analysis, { flips }) => {
    const stored = storedOf(analysis);
    const targets = resolve(stored, flips);
    if (targets.length === 0) throw new UserError('There is nothing to flip.');
    const after = stored.withOverlay(overlaysOf(stored, targets));
    return changesBetween(
      stored.checker,
      after.checker,
      targets.map(({ type }) => type),
    );
  }),
};

interface Target {
  readonly type: Named;
  readonly member: Member;
}

function storedOf(analysis: Analysis): Analysis {
  return analysis.memo('as stored', () => analysis.withOverlay({}));
}

function flippableMembers(type: Named): Member[] {
  const fields = type.definition.kind === 'struct' ? type.definition.fields : [];
  const methods = type.methods.filter(
    (method, index) => type.methods.findIndex(({ name }) => name === method.name) === index,
  );
  return [...fields.filter(canFlipEmbedding), ...methods.filter(canFlipReceiver)];
}

function resolve(stored: Analysis, flips: readonly Flip[]): Target[] {
  const targets = new Map<Member, Target>();
  for (const flip of flips) {
    const type = stored.checker.typeById(flip.type);
    const member = type && flippableMembers(type).find(({ name }) => name === flip.member);
    if (member) targets.set(member, { type, member });
  }
  return [...targets.values()];
}

function overlaysOf({ checker, workspace }: Analysis, targets: readonly Target[]): Overlays {
  const edits = targets.flatMap(({ type, member }) =>
    member.kind === 'field'
      ? embeddingEdits(checker, type, member)
      : receiverEdits(checker, member),
  );
  return Object.fromEntries(
    [...editedTexts(edits)].map(([file, text]) => [workspace.fileName(file), text]),
  );
}

function describe(type: Named, member: Member): Flippable {
  const isField = member.kind === 'field';
  const isPointer = isField ? member.type.kind === 'pointer' : member.hasPointerReceiver;

  function spelled(star: string): string {
    if (member.kind === 'function') return `(${star}${type.name}) ${member.name}`;
    return `${type.name}{${star}${typeString(withoutPointer(member.type), member.package)}}`;
  }

  return {
    type: typeId(type),
    member: member.name,
    kind: isField ? 'embedding' : 'receiver',
    now: spelled(isPointer ? '*' : ''),
    flipped: spelled(isPointer ? '' : '*'),
  };
}
