/** Whether a type implements an interface, why, and for which type arguments. */
import { isExported } from '../syntax/literals.ts';
import { NONE, invalidType, isInterface, pointerTo, underlying } from './basics.ts';
import { isTypeOfC } from './cgo.ts';
import { comparable } from './comparable.ts';
import { isMethod, lookup, lookupInMethodSet, methodSet, needsAddress } from './lookup.ts';
import type {
  Answer,
  Field,
  Func,
  Requirement,
  Satisfaction,
  Selection,
  Term,
  Type,
  TypeBinding,
  TypeParameter,
  Verdict,
} from './model.ts';
import { isGenericOrigin, selfInstance, substitute } from './substitute.ts';
import { intersectTerms, typeSet } from './type-set.ts';
import { Unifier } from './unify.ts';

/** Whether `type` implements `iface`, and why. Generic origins are solved for their arguments. */
export function satisfaction(type: Type, iface: Type): Satisfaction {
  return new Trial(type, iface, { explains: true, asConstraint: false }).run();
}

/** Stops at the first method that fails, so `requirements` is not complete. */
export function quickSatisfaction(type: Type, iface: Type): Satisfaction {
  return new Trial(type, iface, { explains: false, asConstraint: false }).run();
}

/** The verdict alone, which is cheaper. */
export function implementsInterface(type: Type, iface: Type): Verdict {
  return quickSatisfaction(type, iface).verdict;
}

/** As a type argument must: an ordinary interface satisfies `comparable`. */
export function satisfiesConstraint(type: Type, constraint: Type): Verdict {
  return new Trial(type, constraint, { explains: false, asConstraint: true }).run().verdict;
}

interface TrialOptions {
  readonly explains: boolean;
  readonly asConstraint: boolean;
}

const PASSING = new Set<Requirement['status']>(['met', 'pointer-receiver', 'unknown']);

class Trial {
  private readonly type: Type;
  private readonly iface: Type;
  private readonly unifier: Unifier;
  private readonly requirements: Requirement[] = [];
  private isCertain = true;
  private needsPointer = false;

  constructor(
    type: Type,
    iface: Type,
    private readonly options: TrialOptions,
  ) {
    // The interface's come first, so that `Getter[U]` against `Box[T]` reads "U = T".
    const open: TypeParameter[] = [];
    this.iface = opened(iface, open);
    this.type =
      type.kind === 'pointer' ? pointerTo(opened(type.element, open)) : opened(type, open);
    this.unifier = new Unifier(open);
  }

  run(): Satisfaction {
    const { methods, unknowns } = typeSet(this.iface);
    this.isCertain = unknowns.length === 0;
    let hasMethods = true;
    for (const method of methods) {
      const requirement = this.require(method);
      this.requirements.push(requirement);
      hasMethods &&= PASSING.has(requirement.status);
      if (!hasMethods && !this.options.explains) break;
    }
    const obstacle = hasMethods ? (this.typeSetObstacle() ?? this.constraintObstacle()) : undefined;
    const { requirements } = this;
    if (!hasMethods || obstacle) return { verdict: 'no', requirements, bindings: NONE, obstacle };
    const certainVerdict = this.needsPointer ? 'pointer-only' : 'yes';
    const verdict = this.isCertain && this.unifier.isCertain ? certainVerdict : 'may';
    return { verdict, requirements, bindings: this.bindings(), obstacle };
  }

  private require(method: Func): Requirement {
    const { type } = this;
    // The index has the method set at hand, and it answers all but the why.
    const isQuick = !this.options.explains && type.kind === 'named' && type.origin === type;
    const found =
      (isQuick && lookupInMethodSet(type, method)) || lookup(type, method.name, method.package);
    switch (found.kind) {
      case 'found':
        return this.compare(method, found);
      case 'ambiguous':
        return { method, status: 'ambiguous', rivals: found.rivals };
      case 'missing':
        return this.missing(method);
      case 'unknown': {
        const { blockers, candidate } = found;
        if (blockers.every((blocker) => isTypeOfC(blocker.type))) return this.missing(method);
        // Where an unknown type can only tie with the candidate, it cannot put right what is wrong.
        if (candidate && blockers.every(({ path }) => path.length === candidate.path.length)) {
          const requirement = this.compare(method, candidate);
          if (!PASSING.has(requirement.status)) return requirement;
        }
        this.isCertain = false;
        const selection = candidate && isMethod(candidate) ? candidate : undefined;
        return { method, status: 'unknown', selection };
      }
    }
  }

  private compare(method: Func, selection: Selection): Requirement {
    if (!isMethod(selection)) {
      return { method, status: 'hidden-by-field', selection: selection as Selection<Field> };
    }
    const { signature } = selection.member;
    if (signature.typeParameters.length > 0) return { method, status: 'generic-method', selection };
    const { unifier } = this;
    this.isCertain &&= unifier.isCertain;
    unifier.isCertain = true;
    if (!unifier.tentatively(() => unifier.match(method.signature, signature))) {
      return { method, status: 'wrong-signature', selection };
    }
    this.needsPointer ||= needsAddress(selection);
    if (!unifier.isCertain) return { method, status: 'unknown', selection };
    return { method, status: needsAddress(selection) ? 'pointer-receiver' : 'met', selection };
  }

  private missing(method: Func): Requirement {
    if (!this.options.explains) return { method, status: 'missing' };
    const { methods } = methodSet(this.type);
    const namesake = methods.find(({ member }) => member.name === method.name);
    if (namesake && !isExported(method.name)) {
      return { method, status: 'other-package', selection: namesake };
    }
    const folded = method.name.toLowerCase();
    const similar = methods.find(({ member }) => member.name.toLowerCase() === folded);
    return similar
      ? { method, status: 'other-case', selection: similar }
      : { method, status: 'missing' };
  }

  private typeSetObstacle(): Satisfaction['obstacle'] {
    if (this.needsPointer) return this.obstacleFor(pointerTo(this.type));
    const obstacle = this.obstacleFor(this.type);
    const hasPointerForm = this.type.kind === 'named' && !isInterface(this.type);
    if (!obstacle || !hasPointerForm || this.obstacleFor(pointerTo(this.type))) return obstacle;
    this.needsPointer = true;
    return undefined;
  }

  private obstacleFor(type: Type): Satisfaction['obstacle'] {
    const { terms, requiresComparable } = typeSet(this.iface);
    if (terms && !this.isAmong(type, terms)) return 'not-in-type-set';
    if (!requiresComparable) return undefined;
    const answer = comparable(this.unifier.resolve(type), {
      strictly: !this.options.asConstraint,
      isOpen: (part) => this.unifier.isOpen(part),
    });
    return this.passes(answer) ? undefined : 'not-comparable';
  }

  /** An interface or a type parameter must have all of its types among the terms. */
  private isAmong(type: Type, terms: readonly Term[]): boolean {
    const own = typeSet(type);
    if (!own.terms) return own.unknowns.length > 0 && this.passes('may');
    const { unifier } = this;
    return own.terms.every((mine) =>
      terms.some((term) =>
        unifier.tentatively(() =>
          term.tilde
            ? unifier.match(term.type, underlying(mine.type))
            : !mine.tilde && unifier.match(term.type, mine.type),
        ),
      ),
    );
  }

  /** The type arguments that the methods demand must be ones that the constraints allow. */
  private constraintObstacle(): Satisfaction['obstacle'] {
    const { unifier } = this;
    if (unifier.parameters.length === 0) return undefined;
    unifier.applyConstraints();
    const anything = new Map(
      unifier.parameters.filter((other) => unifier.isOpen(other)).map((o) => [o, invalidType]),
    );
    const isAllowed = unifier.parameters.every((parameter) => {
      const argument = unifier.resolve(parameter);
      if (argument === parameter) return true;
      if (unifier.isOpen(argument)) return this.canShareArgument(parameter, argument);
      const verdict = satisfiesConstraint(
        substitute(argument, anything),
        substitute(unifier.resolve(parameter.constraint), anything),
      );
      if (verdict !== 'may') return verdict === 'yes';
      const isFree = unifier.mentionsOpen(argument) || unifier.mentionsOpen(parameter.constraint);
      return isFree || this.passes('may');
    });
    return isAllowed ? undefined : 'constraint';
  }

  private canShareArgument(a: TypeParameter, b: TypeParameter): boolean {
    const [first, second] = [a, b].map((side) => typeSet(this.unifier.resolve(side.constraint)));
    const hasOpenTerm = [first!, second!].some(({ terms }) =>
      terms?.some((term) => this.unifier.mentionsOpen(term.type)),
    );
    return hasOpenTerm || intersectTerms(first!.terms, second!.terms)?.length !== 0;
  }

  private passes(answer: Answer): boolean {
    if (answer === 'may') this.isCertain = false;
    return answer !== 'no';
  }

  private bindings(): TypeBinding[] {
    return this.unifier.parameters
      .map((parameter) => ({ parameter, type: this.unifier.resolve(parameter) }))
      .filter(({ parameter, type }) => type !== parameter);
  }
}

/** Adds the type parameters of a generic origin to those that are to be solved for. */
function opened(type: Type, open: TypeParameter[]): Type {
  if (type.kind !== 'named' || !isGenericOrigin(type)) return type;
  open.push(...type.typeParameters.filter((parameter) => !open.includes(parameter)));
  return selfInstance(type);
}
