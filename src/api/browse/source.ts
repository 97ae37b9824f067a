/** A file's text, with the names in it that lead to a graph. */
import { resolve } from 'node:path';
import type { Identifier, Span } from '../../syntax/ast.ts';
import { walk } from '../../syntax/walk.ts';
import { fullName, typeString } from '../../types/index.ts';
import type { BodyFacts, Entity, SelectorFact } from '../../types/index.ts';
import { decode } from '../../workspace/decode.ts';
import type { SourceFile, Workspace } from '../../workspace/model.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Analysis } from '../analysis.ts';
import { isNameable, linkedId } from './symbols.ts';

export interface SourceLink {
  /** Offsets into `Source.text`. */
  from: number;
  to: number;
  kind: 'type' | 'function' | 'selector';
  /** A type's id or a function's full name; absent for a field. */
  target: string | undefined;
  name: string;
  /** For a selector, the id of its operand's type, where it has one. */
  receiver?: string | undefined;
  path?: string[];
  /** One line for the hover tip: `d.Step is d.Base.Step`. */
  meaning: string;
}

export interface Source {
  /** As positions spell it. */
  file: string;
  package: string;
  /** With every line end as `\n`. */
  text: string;
  /** In order, and never overlapping. */
  links: SourceLink[];
}

/** Larger files are tables, and resolving them would hold up the window. */
const MAX_LINKED_LENGTH = 1_000_000;
const MAX_OPERAND_LENGTH = 40;

export function source({ checker, workspace }: Analysis, name: string, linked: boolean): Source {
  const found = workspace.findFile(name);
  if (!found) return troubledFile(workspace, name);
  const { file, package: pkg } = found;
  const bodies = linked && file.text.length <= MAX_LINKED_LENGTH ? checker.bodies(pkg) : [];
  const links = bodies
    .filter((body) => body.file === file)
    .flatMap((body) => linksIn(checker.facts(body)))
    .toSorted((a, b) => a.from - b.from);
  return {
    file: workspace.fileName(file),
    package: pkg.importPath,
    text: file.text.replaceAll('\r\n', '\n'),
    links: withoutCarriageReturns(file.text, links),
  };
}

/** A go.mod, a go.work or a Go file that was left out can be read if a problem points into it. */
function troubledFile(workspace: Workspace, name: string): Source {
  const isTroubled = workspace.problems().some(({ pos }) => pos.replace(/:\d+:\d+$/, '') === name);
  if (!isTroubled || !/(\.go|(^|\/)go\.(mod|work))$/.test(name)) {
    throw new UserError(`"${name}" is not a source of the project or its dependencies.`);
  }
  try {
    const bytes = workspace.fileSystem.readFile(resolve(workspace.root, name), MAX_LINKED_LENGTH);
    return {
      file: name,
      package: '',
      text: decode(bytes).text.replaceAll('\r\n', '\n'),
      links: [],
    };
  } catch {
    throw new UserError(`"${name}" cannot be read.`);
  }
}

function linksIn(facts: BodyFacts): SourceLink[] {
  const links = new Map<Identifier, SourceLink | undefined>();
  for (const selector of facts.selectors) {
    links.set(selector.node.name, selectorLink(facts.file, selector));
  }
  walk(facts.node, (node) => {
    if (node.kind !== 'Identifier' || links.has(node)) return;
    links.set(node, entityLink(node, facts.entityOf(node)));
  });
  return [...links.values()].filter((link) => link !== undefined);
}

function entityLink(node: Identifier, entity: Entity | undefined): SourceLink | undefined {
  const place = { from: node.start, to: node.end, name: node.name };
  if (entity?.kind === 'function' && isNameable(entity) && (entity.owner || !entity.isMethod)) {
    const target = fullName(entity);
    return { ...place, kind: 'function', target, meaning: target };
  }
  const namesType = entity?.kind === 'type-name' || (entity?.kind === 'field' && entity.isEmbedded);
  const target = namesType ? linkedId(entity.type) : undefined;
  return target === undefined ? undefined : { ...place, kind: 'type', target, meaning: target };
}

/** Methods and promoted fields; a type's own field has no graph to show. */
function selectorLink(file: SourceFile, selector: SelectorFact): SourceLink | undefined {
  const { node, lookup } = selector;
  if (lookup.kind !== 'found') return undefined;
  const { member } = lookup;
  const path = lookup.path.map((field) => field.name);
  const receiver = linkedId(selector.receiver);
  if (member.kind === 'field' && (path.length === 0 || !receiver)) return undefined;
  const target = member.kind === 'function' ? fullName(member) : undefined;
  const operand = shortText(file, node.operand);
  const spelledOut = [operand, ...path, member.name].join('.');
  const promotion = path.length > 0 ? `${operand}.${member.name} is ${spelledOut}` : undefined;
  const direct = `${operand} has type ${typeString(selector.receiver)}`;
  const meaning = [promotion ?? direct, target].filter(Boolean).join(': ');
  const { start: from, end: to, name } = node.name;
  return { from, to, name, kind: 'selector', target, receiver, path, meaning };
}

function shortText(file: SourceFile, { start, end }: Span): string {
  const text = end - start > MAX_OPERAND_LENGTH ? '(…)' : file.text.slice(start, end);
  return text.replace(/\s+/g, ' ');
}

function withoutCarriageReturns(text: string, links: SourceLink[]): SourceLink[] {
  let removed = 0;
  let next = text.indexOf('\r\n');
  return links.map((link) => {
    for (; next >= 0 && next < link.from; next = text.indexOf('\r\n', next + 2)) removed++;
    return { ...link, from: link.from - removed, to: link.to - removed };
  });
}
