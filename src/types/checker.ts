import type { SourceFile, SourcePackage, Workspace } from '../workspace/model.ts';
import type { Body, BodyFacts, SelectorFact } from './facts.ts';
import type { Embedding, Entity, Func, Implementation, Named, Type, Variable } from './model.ts';

/** What one package declares, each list in source order. */
export interface PackageScope {
  readonly package: SourcePackage;
  lookup(name: string): Entity | undefined;
  readonly entities: readonly Entity[];
  /** Defined types, without aliases. */
  readonly types: readonly Named[];
  /** Functions and methods, `init`s included. */
  readonly functions: readonly Func[];
  readonly initFunctions: readonly Func[];
}

export interface ImplementationOptions {
  /** Also list the pairs that an unknown type leaves open. */
  readonly includeMay?: boolean;
}

/** Resolves a workspace on demand. Questions about types alone are the functions of index.ts. */
export interface Checker {
  readonly workspace: Workspace;
  scope(pkg: SourcePackage): PackageScope;
  /** The project's package-level defined types, by package and then in source order. */
  types(): readonly Named[];
  /** The project's functions and methods, in the same order. */
  functions(): readonly Func[];
  /** By exact id (`io.Reader`, `error`), in the project or in anything that it could import. */
  typeById(id: string): Named | undefined;
  /** By exact full name; interface methods too. */
  functionByName(fullName: string): Func | undefined;

  /** The project's non-empty interfaces. */
  interfaces(): readonly Named[];
  /** Non-empty interfaces from outside that the project names, or meets in signatures it calls. */
  importedInterfaces(): readonly Named[];
  /** The project's non-interface types that implement any non-empty interface, in `types` order. */
  implementers(iface: Named, options?: ImplementationOptions): readonly Implementation[];
  /** The same for an interface that is unnamed, instantiated or a constraint. */
  typesImplementing(iface: Type): readonly { type: Named; pointerOnly: boolean }[];
  /** Among `interfaces` and `importedInterfaces`. */
  interfacesOf(type: Named, options?: ImplementationOptions): readonly Implementation[];
  /** The project's types, interfaces too, whose pointer method set has this name. */
  typesWithMethod(name: string): readonly Named[];
  /** The project's types that embed this type, or an instance of it, directly. */
  embedders(type: Named): readonly Embedding[];

  /** Every function and package-level spec of a package, in source order. Resolves nothing. */
  bodies(pkg: SourcePackage): readonly Body[];
  bodyAt(pkg: SourcePackage, file: SourceFile, offset: number): Body | undefined;
  /** Kept, so entities stay the same objects. A variable stands for its initialiser. */
  facts(of: Func | Variable | Body): BodyFacts;
  /** For callers that go through a whole project: neither facts nor trees are kept. */
  visitFacts(pkg: SourcePackage, visit: (facts: BodyFacts) => void): void;
  /** Cheaper still: selectors only, in the order of evaluation. */
  visitSelectors(pkg: SourcePackage, visit: (selector: SelectorFact, body: Body) => void): void;

  /**
   * Hands all that is unaffected to a checker for the updated workspace. This one then starts
   * afresh, so to compare two versions side by side use `createChecker` instead.
   */
  update(workspace: Workspace): Checker;
}
