/** Type inference for generic functions that are called, passed, assigned or returned. */
import type * as ast from '../../syntax/ast.ts';
import {
  defaultType,
  invalidType,
  isUntyped,
  underlying,
  unknownFrom,
  untypedNil,
  widerUntyped,
} from '../basics.ts';
import type { Context } from '../context.ts';
import type { Signature, Type, TypeParameter, Unknown } from '../model.ts';
import {
  instantiateSignature,
  substitute,
  substitutionOf,
  withFreshTypeParameters,
} from '../substitute.ts';
import { someTypePart } from '../type-parts.ts';
import { Unifier } from '../unify.ts';
import type { ListedValue } from './assignments.ts';
import { parameterType } from './calls.ts';
import { isGenericFunction, valueOperand, type Operand } from './operand.ts';

/** One mention of a function. A recursive call must not confuse its parameters with the caller's. */
interface Mention {
  readonly node: ast.Expr;
  readonly operand: Operand;
  readonly fresh: Signature;
}

/** A generic function used as a value, and given to a place of type `target` if there is one. */
export function instantiateFor(
  context: Context,
  node: ast.Expr,
  operand: Operand,
  target: Type | undefined,
): Operand {
  const mention = mentionOf(node, operand);
  const inference = new Inference([mention]);
  if (target) inference.equate(target, withoutTypeParameters(mention.fresh));
  inference.finish();
  return valueOperand(inference.instantiate(context, mention));
}

/** Solves for the callee's type parameters and for those of its arguments at once. */
export function inferCall(
  context: Context,
  node: ast.CallExpr,
  callee: Operand,
  values: readonly ListedValue[],
): { signature: Signature; values: readonly ListedValue[] } {
  const called = mentionOf(node.callee, callee);
  const passed = values.map((value) =>
    isGenericFunction(value.operand) ? mentionOf(value.node, value.operand) : undefined,
  );
  const inference = new Inference([called, ...passed.filter((each) => each !== undefined)]);
  values.forEach(({ operand }, index) => {
    const generic = passed[index];
    const type = generic ? withoutTypeParameters(generic.fresh) : operand.type;
    inference.equate(parameterType(called.fresh, index, node.hasSpread), type);
  });
  inference.finish();
  return {
    signature: inference.instantiate(context, called),
    values: values.map((value, index) => {
      const generic = passed[index];
      if (!generic) return value;
      return { ...value, operand: valueOperand(inference.instantiate(context, generic)) };
    }),
  };
}

function mentionOf(node: ast.Expr, operand: Operand): Mention {
  return { node, operand, fresh: withFreshTypeParameters(operand.type as Signature) };
}

function withoutTypeParameters(signature: Signature): Signature {
  return instantiateSignature(signature, signature.typeParameters);
}

class Inference {
  private readonly unifier: Unifier;
  private readonly untyped = new Map<TypeParameter, Type>();
  /** Parameters that an argument of unknown type might have decided. */
  private readonly clouded = new Map<TypeParameter, Unknown>();

  constructor(mentions: readonly Mention[]) {
    this.unifier = new Unifier(mentions.flatMap(({ fresh }) => fresh.typeParameters));
    for (const { fresh, operand } of mentions) {
      fresh.typeParameters.slice(0, operand.typeArguments.length).forEach((parameter, index) => {
        this.unifier.fix(parameter, operand.typeArguments[index]!);
      });
    }
  }

  /** A value of type `given` is assigned to a place of type `place`. */
  equate(place: Type, given: Type): void {
    const { unifier } = this;
    if (isUntyped(given)) {
      if (place.kind !== 'type-parameter' || given === untypedNil) return;
      this.untyped.set(place, widerUntyped(this.untyped.get(place) ?? given, given));
    } else if (given.kind === 'unknown') {
      this.cloud(place, given);
    } else if (this.isInvolved(place) || this.isInvolved(given)) {
      unifier.matchLoosely(place, given);
      const meaning = underlying(given);
      if (meaning.kind === 'unknown' && place.kind !== 'type-parameter') this.cloud(place, meaning);
    }
  }

  finish(): void {
    const { unifier } = this;
    unifier.applyConstraints();
    for (const [parameter, unknown] of this.clouded) {
      if (unifier.isOpen(unifier.follow(parameter))) unifier.match(parameter, unknownFrom(unknown));
    }
    for (const [parameter, type] of this.untyped) {
      if (unifier.isOpen(unifier.follow(parameter))) unifier.match(parameter, defaultType(type));
    }
  }

  instantiate(context: Context, { node, operand, fresh }: Mention): Signature {
    const generic = operand.type as Signature;
    if (generic.typeParameters.length === 0) return generic;
    const { unifier } = this;
    const failure = this.clouded.values().next().value;
    const open = unifier.parameters.filter((parameter) => unifier.isOpen(parameter));
    const unsolved = substitutionOf(
      open,
      open.map(() => (failure ? unknownFrom(failure) : invalidType)),
    );
    const typeArguments = fresh.typeParameters.map((parameter) =>
      substitute(unifier.resolve(parameter), unsolved),
    );
    const signature = instantiateSignature(generic, typeArguments);
    // The body of a method of an instance speaks of the parameters as they were declared.
    const declared =
      operand.entity?.kind === 'function' ? operand.entity.origin.signature : generic;
    context.recorder?.instantiation(node, declared.typeParameters, typeArguments, signature);
    context.recorder?.operand(node, valueOperand(signature));
    return signature;
  }

  private isInvolved(type: Type): boolean {
    const { parameters } = this.unifier;
    return someTypePart(
      type,
      (part) => part.kind === 'type-parameter' && parameters.includes(part),
    );
  }

  private cloud(place: Type, unknown: Unknown): void {
    someTypePart(place, (part) => {
      if (part.kind === 'type-parameter') this.clouded.set(part, unknown);
      return false;
    });
  }
}
