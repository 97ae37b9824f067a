/** Answers the questions that concern a whole project. */
import { keepTransientBodies, withTransientBodies } from '../syntax/deferred.ts';
import type { SourceFile, SourcePackage, Workspace } from '../workspace/model.ts';
import { NONE, isInterface } from './basics.ts';
import { checkBody, recordFacts } from './bodies/check-body.ts';
import type { Checker, ImplementationOptions } from './checker.ts';
import { groupBy, lowerBound } from './collections.ts';
import type { Body, BodyFacts, SelectorFact } from './facts.ts';
import { ImplementationIndex, RequirementIndex } from './implementation-index.ts';
import { findImportedInterfaces } from './imported-interfaces.ts';
import { embeddings, methodSet } from './lookup.ts';
import type { Embedding, Func, Implementation, Named, Type, Variable } from './model.ts';
import type { DeclaredBody, Scope } from './package-scope.ts';
import { fullName } from './printing.ts';
import { quickSatisfaction } from './satisfaction.ts';
import { ScopeRegistry } from './scope-registry.ts';
import { isGenericOrigin } from './substitute.ts';
import { isEmptyInterface, typeSet } from './type-set.ts';
import { universe } from './universe.ts';

export function createChecker(workspace: Workspace): Checker {
  return new ProjectChecker(new ScopeRegistry(workspace));
}

/** Each is built when it is first needed. */
interface Tables {
  types?: readonly Named[];
  functions?: readonly Func[];
  interfaces?: readonly Named[];
  importedInterfaces?: readonly Named[];
  implementations?: ImplementationIndex;
  typesByMethod?: Map<string, Named[]>;
  embeddingsByType?: Map<Type, Embedding[]>;
  requirements?: RequirementIndex;
}

class ProjectChecker implements Checker {
  readonly workspace: Workspace;
  private tables: Tables = {};

  constructor(private readonly registry: ScopeRegistry) {
    this.workspace = registry.workspace;
  }

  scope(pkg: SourcePackage): Scope {
    return this.registry.scope(pkg);
  }

  types(): readonly Named[] {
    return (this.tables.types ??= this.projectScopes().flatMap((scope) => scope.types));
  }

  functions(): readonly Func[] {
    return (this.tables.functions ??= this.projectScopes().flatMap((scope) => scope.functions));
  }

  typeById(id: string): Named | undefined {
    const { scope, name } = this.splitId(id);
    const entity = name === id ? universe.get(id) : scope?.lookup(name);
    if (entity?.kind !== 'type-name' || entity.isAlias) return undefined;
    return entity.type.kind === 'named' ? entity.type : undefined;
  }

  functionByName(name: string): Func | undefined {
    const receiver = /^\(\*?(.+)\)\.[^.]+$/.exec(name)?.[1];
    if (receiver === undefined) {
      const { scope, name: short } = this.splitId(name);
      const entity = short === 'init' ? scope?.initFunctions[0] : scope?.lookup(short);
      return entity?.kind === 'function' ? entity : undefined;
    }
    const { scope, name: base } = this.splitId(receiver);
    const owner = scope?.receiverBase(base).owner ?? this.typeById(receiver);
    const methods = owner && isInterface(owner) ? typeSet(owner).methods : owner?.methods;
    return (methods ?? scope?.functions)?.find((method) => fullName(method) === name);
  }

  interfaces(): readonly Named[] {
    return (this.tables.interfaces ??= this.types().filter(
      (type) => isInterface(type) && !isEmptyInterface(type),
    ));
  }

  importedInterfaces(): readonly Named[] {
    return (this.tables.importedInterfaces ??= findImportedInterfaces(this.projectScopes()));
  }

  implementers(iface: Named, options: ImplementationOptions = {}): readonly Implementation[] {
    return this.candidates(iface, options).flatMap((type) => implementation(type, iface, options));
  }

  typesImplementing(iface: Type): readonly { type: Named; pointerOnly: boolean }[] {
    return this.candidates(iface, {}).flatMap((type) => {
      const { verdict } = quickSatisfaction(type, iface);
      const pointerOnly = verdict === 'pointer-only';
      return verdict === 'yes' || pointerOnly ? [{ type, pointerOnly }] : [];
    });
  }

  interfacesOf(type: Named, options: ImplementationOptions = {}): readonly Implementation[] {
    this.tables.requirements ??= new RequirementIndex([
      ...this.interfaces(),
      ...this.importedInterfaces(),
    ]);
    const candidates = this.tables.requirements.candidates(type, options.includeMay ?? false);
    return candidates.flatMap((iface) =>
      iface === type.origin ? NONE : implementation(type, iface, options),
    );
  }

  typesWithMethod(name: string): readonly Named[] {
    this.tables.typesByMethod ??= groupBy(
      this.types(),
      (type) => new Set(methodSet(type).methods.map(({ member }) => member.name)),
    );
    return this.tables.typesByMethod.get(name) ?? NONE;
  }

  embedders(type: Named): readonly Embedding[] {
    this.tables.embeddingsByType ??= groupBy(this.types().flatMap(embeddings), (embedding) =>
      embedding.type.kind === 'named' ? [embedding.type.origin] : NONE,
    );
    return this.tables.embeddingsByType.get(type.origin) ?? NONE;
  }

  bodies(pkg: SourcePackage): readonly DeclaredBody[] {
    return this.scope(pkg).files.flatMap((file) => file.bodies);
  }

  bodyAt(pkg: SourcePackage, file: SourceFile, offset: number): DeclaredBody | undefined {
    const bodies = this.scope(pkg).fileScopeOf(file)?.bodies ?? NONE;
    const body = bodies[lowerBound(bodies, ({ node }) => node.end <= offset)];
    return body && body.node.start <= offset ? body : undefined;
  }

  facts(of: Func | Variable | Body): BodyFacts {
    const node = 'node' in of ? of.node : of.identifier;
    const body = of.package && of.file && node && this.bodyAt(of.package, of.file, node.start);
    if (!body) throw new Error('Only what is declared in a package has facts.');
    const { keptFacts } = this.scope(body.package);
    let facts = keptFacts.get(body);
    if (!facts) {
      keptFacts.set(body, (facts = recordFacts(body)));
      keepTransientBodies();
    }
    return facts;
  }

  visitFacts(pkg: SourcePackage, visit: (facts: BodyFacts) => void): void {
    const { keptFacts } = this.scope(pkg);
    for (const body of this.bodies(pkg)) {
      withTransientBodies(() => visit(keptFacts.get(body) ?? recordFacts(body)));
    }
  }

  visitSelectors(pkg: SourcePackage, visit: (selector: SelectorFact, body: Body) => void): void {
    for (const body of this.bodies(pkg)) {
      const observer = { selector: (fact: SelectorFact) => visit(fact, body), recorder: undefined };
      withTransientBodies(() => checkBody(body, observer));
    }
  }

  update(workspace: Workspace): Checker {
    this.tables = {};
    return new ProjectChecker(this.registry.handOver(workspace));
  }

  private projectScopes(): Scope[] {
    return this.workspace.packages.map((pkg) => this.scope(pkg));
  }

  private candidates(iface: Type, { includeMay }: ImplementationOptions): readonly Named[] {
    this.tables.implementations ??= new ImplementationIndex(this.types());
    return this.tables.implementations.candidates(iface, includeMay ?? false);
  }

  private splitId(id: string): { scope: Scope | undefined; name: string } {
    const dot = id.lastIndexOf('.');
    const pkg = dot > 0 ? this.workspace.findPackage(id.slice(0, dot)) : undefined;
    return { scope: pkg && this.scope(pkg), name: id.slice(dot + 1) };
  }
}

/** One, or none. */
function implementation(
  type: Named,
  iface: Named,
  { includeMay }: ImplementationOptions,
): readonly Implementation[] {
  const { verdict, bindings } = quickSatisfaction(type, iface);
  if (verdict === 'no' || (verdict === 'may' && !includeMay)) return NONE;
  const generic = isGenericOrigin(type) || isGenericOrigin(iface);
  return [{ type, interface: iface, verdict, generic, bindings }];
}
