/** What a project puts in its embedded interface fields, and so what a wrapper has to lose. */
import type * as ast from '../syntax/ast.ts';
import {
  implementsInterface,
  isInterface,
  satisfaction,
  underlying,
  withoutPointer,
} from '../types/index.ts';
import type { BodyFacts, Checker, Field, Named, Type } from '../types/index.ts';
import { cached } from './cached.ts';

export class FieldContents {
  private readonly checker: Checker;
  /** The types of the values given to each field. A field of a type that is never built is absent. */
  private readonly given = new Map<Field, Set<Type>>();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  visitLiteral(node: ast.CompositeLit, facts: BodyFacts): void {
    const struct = underlying(withoutPointer(facts.typeOf(node)));
    if (struct.kind !== 'struct') return;
    for (const field of struct.fields) {
      if (!isEmbeddedInterface(field)) continue;
      const element = node.elements.find((each, index) =>
        each.kind === 'KeyedElement'
          ? each.key.kind === 'Identifier' && each.key.name === field.name
          : index === field.index,
      );
      const types = this.typesOf(field);
      const type =
        element && facts.typeOf(element.kind === 'KeyedElement' ? element.value : element);
      if (type && !(type.kind === 'basic' && type.category === 'nil')) types.add(type);
    }
  }

  visitAssignment({ targets, values }: ast.Assignment, facts: BodyFacts): void {
    for (const [index, target] of targets.entries()) {
      const field = target.kind === 'SelectorExpr' ? facts.entityOf(target.name) : undefined;
      if (field?.kind !== 'field' || !isEmbeddedInterface(field)) continue;
      this.typesOf(field).add(
        values.length === targets.length ? facts.typeOf(values[index]!) : field.type,
      );
    }
  }

  /** Whether a value in this field of `wrapper` could well implement `wanted`. */
  mayImplement(wrapper: Named, field: Field, wanted: Type): boolean {
    const given = this.given.get(field);
    // One of the project's own interfaces that is never set only marks the type as one of a kind.
    const isMarker = given?.size === 0 && isProjectType(field.type);
    const types = given?.size || isMarker ? [...given] : [field.type];
    const isOpen = (type: Type): boolean => isInterface(type) || type.kind === 'type-parameter';
    return types.some((type) =>
      isOpen(type)
        ? this.someTypeHasBoth(wrapper, field.type, wanted)
        : implementsInterface(type, wanted) !== 'no',
    );
  }

  private typesOf(field: Field): Set<Type> {
    return cached(this.given, field.origin, () => new Set());
  }

  /** Where the project implements the interface that it declares, one of those types must do. */
  private someTypeHasBoth(wrapper: Named, inner: Type, wanted: Type): boolean {
    if (satisfaction(inner, wanted).requirements.some(({ status }) => status === 'wrong-signature'))
      return false;
    if (!isProjectType(inner)) return true;
    const types = this.checker
      .typesImplementing(inner)
      .map(({ type }) => type)
      .filter((type) => type !== wrapper);
    const hasPlainOne = types.some(
      ({ underlying: base }) => base.kind !== 'struct' || !base.fields.some(isEmbeddedInterface),
    );
    return !hasPlainOne || types.some((type) => implementsInterface(type, wanted) !== 'no');
  }
}

export function isEmbeddedInterface(field: Field): boolean {
  return field.isEmbedded && isInterface(field.type);
}

function isProjectType(type: Type): boolean {
  return type.kind === 'named' && type.entity.package?.origin === 'project';
}
