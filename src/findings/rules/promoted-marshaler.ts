/** An encoder asks the whole value to encode itself, and a promoted method answers for one part. */
import type * as ast from '../../syntax/ast.ts';
import { isExported } from '../../syntax/literals.ts';
import { unparen } from '../../syntax/walk.ts';
import { isMethod, lookup, typeString, underlying, withoutPointer } from '../../types/index.ts';
import type { BodyFacts, Field, Func, Named, Selection, Struct, Type } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { cached } from '../cached.ts';
import { at, embeddingProof, remark } from '../rule.ts';
import type { Hooks, Reporter } from '../rule.ts';
import { MARSHALERS, PRINTERS, marshalersUsedBy } from '../marshalers.ts';
import type { Marshaler } from '../marshalers.ts';
import { siteOf } from '../sites.ts';
import type { Site } from '../sites.ts';
import { writtenStruct } from '../structs.ts';
import { code, funcCode, listed } from '../words.ts';

interface Subject {
  readonly type: Named | Struct;
  readonly struct: Struct;
  readonly site: Site | undefined;
  readonly from: SourcePackage | undefined;
}

interface Takeover {
  readonly marshaler: Marshaler;
  readonly selection: Selection<Func>;
  readonly lost: readonly Field[];
}

export function promotedMarshaler(report: Reporter): Hooks {
  /** Types with a marshaler of their own. Their author knows, so only a real use is reported. */
  const doubtful = new Map<Named, { subject: Subject; takeovers: Takeover[] }>();
  const uses = new Map<Named, Set<string>>();
  const definitions = new WeakSet<ast.Expr>();

  function checkSubject(subject: Subject): void {
    const { type } = subject;
    const takeovers = takeoversOf(subject, MARSHALERS);
    const own = type.kind === 'named' ? type.methods.map(({ name }) => name) : [];
    if (takeovers.length === 0) {
      describe(
        report,
        subject,
        takeoversOf(subject, PRINTERS).filter(
          () => !own.includes('Format') && !own.includes('Error'),
        ),
      );
    } else if (type.kind === 'named' && MARSHALERS.some(({ name }) => own.includes(name))) {
      doubtful.set(type, { subject, takeovers });
    } else {
      describe(report, subject, takeovers);
    }
  }

  function noteUse(call: ast.CallExpr, facts: BodyFacts): void {
    const callee = unparen(call.callee);
    const entity = callee.kind === 'SelectorExpr' ? facts.entityOf(callee.name) : undefined;
    const names = entity?.kind === 'function' ? marshalersUsedBy(entity) : [];
    if (names.length === 0) return;
    for (const argument of call.args) {
      const type = elementOf(facts.typeOf(argument));
      const name =
        type.kind === 'named' &&
        names.find((each) => lookup(type, each, undefined).kind === 'found');
      if (name) cached(uses, type.origin, () => new Set()).add(name);
    }
  }

  return {
    type(type) {
      const struct = writtenStruct(type) ?? strippedStruct(type);
      if (struct)
        checkSubject({ type, struct, site: siteOf(type.entity), from: type.entity.package });
    },
    nodes: {
      CallExpr: noteUse,
      TypeSpec({ type, isAlias }) {
        if (!isAlias) definitions.add(type);
      },
      StructType(node, facts) {
        if (definitions.has(node) || node.fields.every(({ names }) => names.length > 0)) return;
        const struct = facts.typeOf(node);
        if (struct.kind !== 'struct') return;
        const subject = { type: struct, struct, site: at(facts, node), from: facts.package };
        describe(report, subject, takeoversOf(subject, MARSHALERS));
      },
    },
    finish() {
      for (const [type, { subject, takeovers }] of doubtful) {
        describe(
          report,
          subject,
          takeovers.filter(({ marshaler }) => uses.get(type)?.has(marshaler.name)),
        );
      }
    },
  };
}

/** `type plain Event` sheds Event's own marshaler, as is meant, but keeps the promoted ones. */
function strippedStruct({ definition }: Named): Struct | undefined {
  if (definition.kind !== 'named') return undefined;
  const shedsOne = definition.methods.some(
    ({ name }) =>
      MARSHALERS.some((each) => each.name === name) &&
      lookup(definition.underlying, name, undefined).kind === 'found',
  );
  return shedsOne ? writtenStruct(definition) : undefined;
}

function elementOf(type: Type): Type {
  return ['pointer', 'slice', 'array', 'map'].includes(type.kind) && 'element' in type
    ? elementOf(type.element)
    : type;
}

function takeoversOf({ type, struct }: Subject, marshalers: readonly Marshaler[]): Takeover[] {
  if (struct.fields.length < 2) return [];
  return marshalers.flatMap((marshaler) => {
    const selection = lookup(type, marshaler.name, undefined);
    if (selection.kind !== 'found' || !isMethod(selection) || selection.path.length === 0)
      return [];
    const { parameters, results } = selection.member.signature;
    if (
      !marshaler.fits(
        parameters.map((each) => typeString(each.type)),
        results.map((each) => typeString(each.type)),
      )
    )
      return [];
    const lost = struct.fields
      .filter(({ index }) => index !== selection.path[0]!.index)
      .filter((field) => isEncoded(field, new Set()));
    return lost.length > 0 ? { marshaler, selection, lost } : [];
  });
}

/** Whether an encoder would write the field, or any that it promotes. */
function isEncoded(field: Field, seen: Set<Field>): boolean {
  if (seen.has(field.origin) || /:"-"/.test(field.tag)) return false;
  seen.add(field.origin);
  const type = underlying(withoutPointer(field.type));
  if (field.isEmbedded && type.kind === 'struct') {
    const encodesItself = MARSHALERS.some(
      ({ name }) => lookup(field.type, name, undefined).kind === 'found',
    );
    return encodesItself || type.fields.some((inner) => isEncoded(inner, seen));
  }
  if (field.isEmbedded && (type.kind === 'interface' || type.kind === 'unknown')) return false;
  return isExported(field.name) && type.kind !== 'signature' && type.kind !== 'channel';
}

function describe(
  report: Reporter,
  { type, site, from }: Subject,
  takeovers: readonly Takeover[],
): void {
  const [first] = takeovers;
  if (!first) return;
  const { marshaler, selection, lost } = first;
  const isPrinter = PRINTERS.includes(marshaler);
  const name = type.kind === 'named' ? code(type.name) : 'this struct';
  const part = code(selection.path[0]!.name);
  const others = takeovers.slice(1).map((each) => code(each.marshaler.name));
  const also =
    others.length > 0 ? ` ${listed(others)} ${others.length > 1 ? 'are' : 'is'} promoted too.` : '';
  report({
    severity: isPrinter || selection.member.isAbstract ? 'note' : 'warning',
    at: site,
    message: `${marshaler.action} ${name} uses the promoted ${funcCode(selection.member, from)}, which sees only the embedded ${part} and leaves out ${listed(lost.map((field) => code(field.name)))}.${also}`,
    fix: `Give the ${part} field a name, or declare ${code(marshaler.name)} on ${type.kind === 'named' ? name : 'a named type'}.`,
    related: [
      remark(selection.member, `${funcCode(selection.member, from)} is declared here.`),
      remark(lost[0]!, `${code(lost[0]!.name)} is left out.`),
    ],
    types: [type],
    proof: embeddingProof(type, marshaler.name),
  });
}
