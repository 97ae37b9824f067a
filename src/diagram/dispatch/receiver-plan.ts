/** Lays a value out as nested boxes, keeping the parts and methods that the trace is about. Pure. */
import type { Box as ValueBox, ReceiverCard, Step } from '../../trace/step.ts';
import type { Size } from '../scene.ts';
import { measureText, truncateText } from '../text.ts';
import { calledName } from './call-kinds.ts';
import { searchesOf } from './searches.ts';
import type { ReceiverPart, ReceiverPlan } from './storyboard.ts';

export const PART = { pad: 6, header: 22, row: 17, size: 12, remarkSize: 10.5 };
const CAPSULE_HEADER = 20;
const COPY_GAP = 26;
const NAME_WIDTH = 200;
const METHODS_SHOWN = 3;
/** Boxes that no call touches are drawn only directly inside the value, and only this many. */
const BYSTANDERS = 2;

/** What the calls of a picture ask of one type of value. */
export interface Interest {
  paths: string[][];
  methods: string[];
}

export interface PlanStyle {
  maxWidth: number;
  /** List the methods in their boxes. */
  methods: boolean;
  ghosts: boolean;
  lookups: boolean;
  lostField?: string;
}

export function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.length <= path.length && prefix.every((field, index) => path[index] === field);
}

export function samePath(a: readonly string[], b: readonly string[] | undefined): boolean {
  return a.length === b?.length && startsWith(a, b);
}

/** By type, so that one value looks the same all along its path. */
export function interestsOf(steps: readonly Step[]): Map<string, Interest> {
  const interests = new Map<string, Interest>();
  for (const step of steps) {
    if (!step.card) continue;
    const interest = interests.get(step.card.root.type) ?? { paths: [], methods: [] };
    interests.set(step.card.root.type, interest);
    const { active, role } = step.card;
    const known = interest.paths.some((path) => samePath(path, active));
    if (!known && interest.paths.length <= BYSTANDERS) interest.paths.push(active);
    const name = calledName(step);
    if (role === 'receiver' && !interest.methods.includes(name)) interest.methods.push(name);
  }
  return interests;
}

export function planReceiver(
  step: Step,
  card: ReceiverCard,
  interest: Interest | undefined,
  style: PlanStyle,
): ReceiverPlan {
  const method = card.role === 'receiver' ? calledName(step) : undefined;
  const ghost = style.ghosts ? step.ghost?.path : undefined;
  const probed = style.lookups ? searchesOf(step).flatMap(({ probes }) => probes) : [];
  const paths = [card.active, ghost ?? [], ...probed.map(({ path }) => path)];
  const methods = style.methods ? (interest?.methods ?? []) : [];
  const tree = prune(card.root, [], {
    paths: [...paths, ...(interest?.paths ?? [])],
    methods,
    current: style.methods ? method : undefined,
  });
  if (card.name && card.name.toLowerCase() !== tree.title.toLowerCase()) tree.remark ||= card.name;

  const carrier = card.role === 'argument' ? card.via : null;
  const inset = carrier ? { x: PART.pad, y: CAPSULE_HEADER } : { x: 0, y: 0 };
  const parts = place(tree, inset.x, inset.y, style.maxWidth - 2 * inset.x);
  const { from, active } = card;
  const plan: ReceiverPlan = { ...extent(parts), parts, from, active, method, ghost };
  if (carrier) {
    const label = truncateText(carrier, 'mono-bold', PART.remarkSize, NAME_WIDTH);
    const labelWidth = measureText(`interface ${label}`, 'mono-bold', PART.remarkSize);
    plan.width = Math.ceil(Math.max(plan.width + PART.pad, labelWidth + 4 * PART.pad));
    plan.height += PART.pad;
    plan.capsule = { x: 0, y: 0, width: plan.width, height: plan.height, label };
  } else if (card.copy && method !== undefined && !step.panic) {
    addCopy(plan, tree, style);
  }
  return plan;
}

type Unplaced = Omit<ReceiverPart, 'x' | 'y' | 'width' | 'height'> & { inner: Unplaced[] };

function prune(box: ValueBox, path: string[], wanted: Interest & { current?: string }): Unplaced {
  const inner = box.boxes.flatMap((child, index) => {
    const childPath = [...path, child.field ?? child.type];
    const touched = wanted.paths.some((other) => startsWith(other, childPath));
    const empty = child.embedding === 'interface' && !child.holds;
    const bystander = path.length === 0 && index < BYSTANDERS && !empty;
    return touched || bystander ? [prune(child, childPath, wanted)] : [];
  });
  const declared = wanted.methods.filter((name) => box.methods.includes(name));
  const methods = declared.slice(0, METHODS_SHOWN);
  const { current } = wanted;
  if (current !== undefined && box.methods.includes(current) && !methods.includes(current)) {
    methods.splice(METHODS_SHOWN - 1, 1, current);
  }
  const name = (text: string): string => truncateText(text, 'mono', PART.size, NAME_WIDTH);
  return {
    path,
    title: name(box.embedding === 'pointer' ? `*${box.type}` : box.type),
    remark: name(box.state === 'nil' ? 'nil' : box.holds ? `holds ${box.holds}` : ''),
    holds: box.holds && name(box.holds),
    isInterface: box.embedding === 'interface',
    isNil: box.state === 'nil',
    methods,
    inner,
  };
}

export function methodLabel(name: string): string {
  return truncateText(name, 'mono', PART.size, NAME_WIDTH);
}

export function lostLabel(field: string): string {
  return `${methodLabel(field)} changes`;
}

/** The room that a box's own title and rows take. */
function ownSize({ title, remark, methods, lostField }: Unplaced): Size {
  const rows = [...methods.map(methodLabel), ...(lostField ? [lostLabel(lostField)] : [])];
  const heading =
    measureText(title, 'mono-bold', PART.size) +
    (remark ? PART.pad + measureText(remark, 'mono', PART.remarkSize) : 0);
  const widest = Math.max(heading, ...rows.map((row) => measureText(row, 'mono', PART.size)));
  return {
    width: Math.ceil(widest) + 20,
    height: PART.header + (rows.length > 0 ? rows.length * PART.row + 4 : 0),
  };
}

function narrowest(node: Unplaced): number {
  return Math.max(ownSize(node).width, ...node.inner.map((box) => narrowest(box) + 2 * PART.pad));
}

/** Inner boxes go beside the outer one's methods where they fit, and under them where not. */
function place(node: Unplaced, x: number, y: number, maxWidth: number): ReceiverPart[] {
  const { inner, ...looks } = node;
  const own = ownSize(node);
  const beside = inner.every((box) => own.width + narrowest(box) + PART.pad <= maxWidth);
  const left = beside ? own.width : PART.pad;
  const part: ReceiverPart = { ...looks, x, y, ...own };
  const parts = [part];
  let top = beside ? PART.pad : own.height;
  for (const box of inner) {
    const placed = place(box, x + left, y + top, maxWidth - left - PART.pad);
    const { width, height } = extent(placed);
    parts.push(...placed);
    top = height - y + PART.pad;
    part.width = Math.max(part.width, width - x + PART.pad);
    part.height = Math.max(part.height, top);
  }
  return parts;
}

function extent(parts: readonly ReceiverPart[]): Size {
  return {
    width: Math.max(...parts.map(({ x, width }) => x + width)),
    height: Math.max(...parts.map(({ y, height }) => y + height)),
  };
}

function addCopy(plan: ReceiverPlan, tree: Unplaced, style: PlanStyle): void {
  let source = tree;
  for (const field of plan.active) {
    source = source.inner.find(({ path }) => path.at(-1) === field) ?? source;
  }

  const copied: Unplaced = {
    ...source,
    title: (source.holds ?? source.title).replace(/^\*/, ''),
    remark: 'copy',
    isInterface: false,
    lostField: style.lostField,
  };
  const room = style.maxWidth - plan.width - COPY_GAP;
  plan.copy =
    narrowest(copied) <= room
      ? place(copied, plan.width + COPY_GAP, 0, room)
      : place(copied, 0, plan.height + COPY_GAP - PART.pad, style.maxWidth);
  Object.assign(plan, extent([...plan.parts, ...plan.copy]));
}
