/** What a rule is: hooks that one pass over the project calls, and a way to report. */
import type * as ast from '../syntax/ast.ts';
import { typeId, withoutPointer } from '../types/index.ts';
import type {
  BodyFacts,
  Checker,
  Declared,
  Flow,
  Func,
  Named,
  SelectorFact,
  Type,
} from '../types/index.ts';
import type { Proof, Severity } from './finding.ts';
import { siteOf } from './sites.ts';
import type { Site } from './sites.ts';

export interface Remark {
  readonly at: Site | undefined;
  readonly message: string;
}

export interface Report {
  readonly severity: Severity;
  readonly at: Site | undefined;
  readonly message: string;
  readonly fix: string;
  readonly related?: readonly Remark[];
  readonly types?: readonly (Type | undefined)[];
  readonly functions?: readonly (Func | undefined)[];
  readonly proof?: Proof | undefined;
}

export type NodeHooks = {
  readonly [Kind in ast.Node['kind']]?: (
    node: Extract<ast.Node, { kind: Kind }>,
    facts: BodyFacts,
  ) => void;
};

export interface Hooks {
  /** Every defined type of the project, local ones included. */
  readonly type?: (type: Named) => void;
  readonly body?: (facts: BodyFacts) => void;
  readonly selector?: (selector: SelectorFact, facts: BodyFacts) => void;
  readonly flow?: (flow: Flow, facts: BodyFacts) => void;
  readonly nodes?: NodeHooks;
  readonly finish?: () => void;
}

export type Reporter = (report: Report) => void;

/** Called once for each check, so what a rule collects can live in its closure. */
export type Rule = (report: Reporter, checker: Checker) => Hooks;

export function at({ file }: BodyFacts, node: ast.Span): Site {
  return { file, offset: node.start };
}

export function remark(entity: Declared, message: string): Remark {
  return { at: siteOf(entity), message };
}

/** The id under which the graphs draw a type or what it points to, if they draw it. */
export function drawnId(type: Type | undefined): string | undefined {
  const base = type && withoutPointer(type);
  return base?.kind === 'named' && !base.entity.isLocal ? typeId(base.origin) : undefined;
}

export function embeddingProof(type: Type | undefined, member?: string): Proof | undefined {
  const id = drawnId(type);
  return id === undefined ? undefined : { view: 'embedding', type: id, member };
}

export function interfacesProof(type: Type, iface: Type): Proof | undefined {
  const [id, required] = [drawnId(type), drawnId(iface)];
  if (id === undefined || required === undefined)
    return embeddingProof(type) ?? embeddingProof(iface);
  return { view: 'interfaces', type: id, interface: required };
}
