/** The rows of `methodscope model`. */
import { bindingsString, embeddings, fullName, methodSet, typeId } from '../types/index.ts';
import type { Implementation, MethodSetEntry, Named } from '../types/index.ts';
import type { Analysis } from './analysis.ts';

export interface ModelOptions {
  /** Also pair the types with the interfaces that the project uses from its imports. */
  readonly imported?: boolean;
}

export interface MethodRow {
  name: string;
  func: string;
  path: string[];
  pointerOnly: boolean;
  /** An embedded type that is not known may hide it or tie with it. */
  uncertain?: true;
}

export interface TypeRow {
  id: string;
  kind: string;
  pos: string;
  embeds: { type: string; pointer: boolean }[];
  methods: MethodRow[];
  /** Embedded types that are not known, so that there may be more methods. */
  unknown?: string[];
}

export interface ImplementsRow {
  type: string;
  interface: string;
  pointerOnly: boolean;
  generic?: true;
  /** The type arguments for which it holds, where it does not for all: `T = string`. */
  when?: string;
}

export interface Model {
  types: TypeRow[];
  implements: ImplementsRow[];
  /** Pairs that an unknown type leaves open. */
  mayImplement: { type: string; interface: string }[];
  /** There are more such pairs than are listed. */
  mayImplementTruncated?: true;
}

/**
 * A model whose long lists are made as they are read, once, so that they need not fit in memory.
 * The open pairs are complete when `implements` has been read.
 */
export interface StreamedModel extends Omit<Model, 'types' | 'implements'> {
  types: Iterable<TypeRow>;
  implements: Iterable<ImplementsRow>;
}

/** A type that embeds an unknown one may implement nearly any interface, so pairs multiply. */
const MAX_OPEN_PAIRS = 10_000;

export function projectModel(analysis: Analysis, options: ModelOptions): StreamedModel {
  const { checker } = analysis;
  const model: StreamedModel = {
    types: typeRows(),
    implements: implementsRows(),
    mayImplement: [],
    mayImplementTruncated: undefined,
  };

  function* typeRows(): Generator<TypeRow> {
    for (const type of checker.types()) yield typeRow(analysis, type);
  }

  function* implementsRows(): Generator<ImplementsRow> {
    const imported = options.imported ? checker.importedInterfaces() : [];
    for (const iface of [...checker.interfaces(), ...imported]) {
      const includeMay = !model.mayImplementTruncated;
      for (const pair of checker.implementers(iface, { includeMay })) {
        if (pair.verdict !== 'may') {
          yield implementsRow(pair);
        } else if (model.mayImplement.length < MAX_OPEN_PAIRS) {
          model.mayImplement.push({ type: typeId(pair.type), interface: typeId(iface) });
        } else {
          model.mayImplementTruncated = true;
        }
      }
    }
  }

  return model;
}

/** `struct`, `interface`, `func`, `map`, `basic`: what lies under a defined type. */
export function kindOf({ underlying }: Named): string {
  if (underlying.kind === 'signature') return 'func';
  return underlying.kind === 'channel' ? 'chan' : underlying.kind;
}

function typeRow(analysis: Analysis, type: Named): TypeRow {
  const { methods, blockers } = methodSet(type);
  const row: TypeRow = {
    id: typeId(type),
    kind: kindOf(type),
    pos: analysis.positionOf(type.entity)!,
    embeds: embeddings(type).map((each) => ({ type: typeId(each.type), pointer: each.pointer })),
    methods: methods.map(methodRow),
  };
  if (blockers.length > 0) row.unknown = blockers.map((each) => each.type.id || each.type.name);
  return row;
}

function methodRow({ member, path, pointerOnly, isCertain }: MethodSetEntry): MethodRow {
  const row: MethodRow = {
    name: member.name,
    func: fullName(member),
    path: path.map((field) => field.name),
    pointerOnly,
  };
  if (!isCertain) row.uncertain = true;
  return row;
}

function implementsRow(pair: Implementation): ImplementsRow {
  const row: ImplementsRow = {
    type: typeId(pair.type),
    interface: typeId(pair.interface),
    pointerOnly: pair.verdict === 'pointer-only',
  };
  if (pair.generic) row.generic = true;
  if (pair.bindings.length > 0) row.when = bindingsString(pair.bindings);
  return row;
}
