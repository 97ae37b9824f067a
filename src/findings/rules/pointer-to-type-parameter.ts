/** A constraint promises methods of `T`, and says nothing of `*T`. */
import { methodlessPointerHooks } from '../methodless-pointers.ts';
import type { Misuse } from '../methodless-pointers.ts';
import { at, embeddingProof } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { code, sourceText, typeCode } from '../words.ts';
import type { BodyFacts } from '../../types/index.ts';

export function pointerToTypeParameter(report: Reporter): Hooks {
  return methodlessPointerHooks((misuse, facts) => {
    const { target, node } = misuse;
    if (target.kind !== 'type-parameter') return;
    const name = code(target.name);
    const pointer = code(`*${target.name}`);
    report({
      severity: 'error',
      at: at(facts, node),
      message: `${pointer} is a pointer to a type parameter, so ${effectOf(misuse, facts)}. A constraint gives methods to ${name} alone, and ${name} may be a pointer already.`,
      fix:
        misuse.kind === 'embedded'
          ? 'Give the field a name.'
          : `${dereferenced(misuse, facts)}, or use ${name} with a pointer as its argument, or add a second parameter ${code(`P interface{ *${target.name}; … }`)} and convert to it.`,
      types: [facts.func?.owner],
      functions: [facts.func],
      proof: embeddingProof(target.constraint) ?? embeddingProof(facts.func?.owner),
    });
  });
}

function effectOf(misuse: Misuse, facts: BodyFacts): string {
  if (misuse.kind === 'selected') return `it has no method ${code(misuse.selector.name.name)}`;
  if (misuse.kind === 'embedded') return 'it cannot be embedded';
  return `it has none of the methods of ${typeCode(misuse.iface, facts.package)}`;
}

function dereferenced(misuse: Misuse, facts: BodyFacts): string {
  if (misuse.kind !== 'selected') return 'Dereference it';
  const { operand, name } = misuse.selector;
  return `Write ${code(`(*${sourceText(facts.file, operand)}).${name.name}`)}`;
}
