/** Runs the rules over a project, in one pass that keeps no function bodies. */
import type * as ast from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import { fullName } from '../types/index.ts';
import type { BodyFacts, Checker } from '../types/index.ts';
import type { Workspace } from '../workspace/model.ts';
import { cached } from './cached.ts';
import { ruleIds } from './finding.ts';
import type { Finding, RuleId } from './finding.ts';
import { drawnId } from './rule.ts';
import type { Hooks, Report } from './rule.ts';
import { rules } from './rules/index.ts';
import { isSilenced } from './silence.ts';
import type { Site } from './sites.ts';

type NodeHook = (node: ast.Node, facts: BodyFacts) => void;

interface Placed {
  readonly rule: RuleId;
  readonly site: Site;
  readonly report: Report;
}

/** The findings of the project's own files, by file and position. */
export function check(checker: Checker, enabled: readonly RuleId[] = ruleIds): Finding[] {
  const { workspace } = checker;
  const ownFiles = new Set(workspace.packages.flatMap(({ files }) => files));
  const placed = new Map<string, Placed>();
  const hooks = enabled.map((rule) =>
    rules[rule]((report) => {
      const site = report.at;
      if (!site || !ownFiles.has(site.file) || isSilenced(site, rule)) return;
      cached(placed, `${rule} ${site.offset} ${site.file.path}`, () => ({ rule, site, report }));
    }, checker),
  );
  const visit = bodyVisitor(hooks);
  for (const pkg of workspace.packages) checker.visitFacts(pkg, visit);
  for (const { finish } of hooks) finish?.();
  return [...placed.values()].toSorted(inSourceOrder).map((each) => findingOf(workspace, each));
}

function bodyVisitor(hooks: readonly Hooks[]): (facts: BodyFacts) => void {
  const onType = hooks.flatMap(({ type }) => type ?? []);
  const onBody = hooks.flatMap(({ body }) => body ?? []);
  const onSelector = hooks.flatMap(({ selector }) => selector ?? []);
  const onFlow = hooks.flatMap(({ flow }) => flow ?? []);
  const onNode = new Map<string, NodeHook[]>();
  for (const [kind, hook] of hooks.flatMap(({ nodes = {} }) => Object.entries(nodes))) {
    cached(onNode, kind, () => []).push(hook as NodeHook);
  }
  cached(onNode, 'TypeSpec', () => []).push((node, facts) => {
    const entity = facts.entityOf((node as ast.TypeSpec).name);
    if (entity?.kind !== 'type-name' || entity.isAlias || entity.type.kind !== 'named') return;
    for (const hook of onType) hook(entity.type);
  });

  return (facts) => {
    for (const hook of onBody) hook(facts);
    for (const hook of onSelector) for (const selector of facts.selectors) hook(selector, facts);
    for (const hook of onFlow) for (const flow of facts.flows) hook(flow, facts);
    walk(facts.node, (node) => {
      const forKind = onNode.get(node.kind);
      if (forKind) for (const hook of forKind) hook(node, facts);
    });
  };
}

function inSourceOrder({ site: a }: Placed, { site: b }: Placed): number {
  if (a.file === b.file) return a.offset - b.offset;
  return a.file.path < b.file.path ? -1 : 1;
}

function findingOf(workspace: Workspace, { rule, site, report }: Placed): Finding {
  const { severity, message, fix, proof, related = [], types = [], functions = [] } = report;
  return {
    rule,
    // Nobody edits generated code, so a warning there must not fail a build.
    severity: severity === 'warning' && site.file.isGenerated ? 'note' : severity,
    pos: workspace.position(site.file, site.offset),
    message,
    related: related.flatMap(({ at, message: text }) =>
      at ? { pos: workspace.position(at.file, at.offset), message: text } : [],
    ),
    fix,
    types: [...new Set(types.flatMap((type) => drawnId(type) ?? []))],
    functions: [...new Set(functions.flatMap((func) => (func ? fullName(func) : [])))],
    ...(proof && { proof }),
  };
}
