/** Which types and links of one connected piece of a picture are drawn. */
import type { Side } from '../structure-options.ts';
import { LINK_KINDS, otherEnd, type Lens, type Link, type Subject } from './lens.ts';

export const SIDES: readonly Side[] = ['after', 'before'];

const KIND_ORDER = Object.keys(LINK_KINDS);

/** The most types that one picture draws. Beyond a few hundred, no picture can be read. */
export const MAX_NODES = 1000;

/** Shared by the pieces of one picture. */
export interface Allowance {
  nodes: number;
  exceeded: boolean;
}

export function newAllowance(): Allowance {
  return { nodes: MAX_NODES, exceeded: false };
}

export interface Visible {
  subject: Subject;
  column: number;
  /** The sides on which a "12 more" node stands for the neighbours that are not drawn. */
  open: Set<Side>;
  /** The sides on which it has brought neighbours into the picture. */
  revealed: Set<Side>;
}

export class Neighbourhood {
  readonly nodes = new Map<string, Visible>();
  private readonly found = new Map<string, Link>();
  private readonly lens: Lens;
  private readonly allowance: Allowance;

  constructor(lens: Lens, seed: Subject, allowance: Allowance) {
    this.lens = lens;
    this.allowance = allowance;
    allowance.nodes--;
    this.nodes.set(seed.id, {
      subject: seed,
      column: 0,
      open: new Set(SIDES),
      revealed: new Set(),
    });
  }

  /** The neighbours on one side that are not drawn. */
  hidden({ subject }: Visible, side: Side): Subject[] {
    const ends = this.lens.links(subject, side).map((link) => otherEnd(link, side));
    return [
      ...new Map(ends.filter(({ id }) => !this.nodes.has(id)).map((end) => [end.id, end])).values(),
    ];
  }

  /** Draws up to `amount` more neighbours, and returns them. */
  reveal(node: Visible, side: Side, amount: number): Visible[] {
    const hidden = this.hidden(node, side);
    // "1 more" would take the room of the card that it hides.
    const wanted = amount > 0 && hidden.length <= amount + 1 ? hidden.length : amount;
    const granted = Math.max(0, Math.min(wanted, this.allowance.nodes));
    this.allowance.exceeded ||= granted < wanted;
    this.allowance.nodes -= granted;
    const column = node.column + (side === 'after' ? 1 : -1);
    // Neighbours whose edges look alike sit together, so that the edges do not cross.
    const kinds = new Map(
      this.lens
        .links(node.subject, side)
        .map((link) => [
          otherEnd(link, side).id,
          link.port && side === 'after' ? 0 : KIND_ORDER.indexOf(link.kind),
        ]),
    );
    const added = hidden
      .slice(0, granted)
      .toSorted((a, b) => kinds.get(a.id)! - kinds.get(b.id)!)
      .map((subject): Visible => {
        return {
          subject,
          column,
          open: new Set(this.lens.zigzag ? [] : [side]),
          revealed: new Set(),
        };
      });
    for (const visible of added) this.nodes.set(visible.subject.id, visible);
    node.open.add(side);
    if (added.length > 0) node.revealed.add(side);
    for (const link of this.lens.links(node.subject, side)) this.found.set(link.id, link);
    return added;
  }

  links(): Link[] {
    // Two embedding cards without their edge would mislead; for interfaces, all edges would be a tangle.
    const candidates = this.lens.zigzag
      ? [...this.found.values()]
      : [...this.nodes.values()].flatMap(({ subject }) => this.lens.links(subject, 'after'));
    const isDrawn = ({ from, to }: Link): boolean =>
      this.nodes.has(from.id) && this.nodes.has(to.id);
    return this.lens.prune(candidates.filter(isDrawn));
  }
}

export interface Reach {
  /** Edges from the seed; absent for as far as `room` lasts. */
  depth: number | undefined;
  /** Neighbours of one node on one side. */
  page: number;
  /** About how many nodes each side may have when no depth is given. */
  room: Record<Side, number>;
  /** The most levels to draw when no depth is given. */
  levels?: number;
  /** Go on in both directions from every node. */
  everywhere: boolean;
}

/** Draws what lies round the seed, level by level. */
export function explore(
  area: Neighbourhood,
  reach: Reach,
  isClosed: (node: Visible, side: Side) => boolean,
): void {
  const [seed] = area.nodes.values();
  for (const direction of SIDES) {
    const sidesAt = (level: number): readonly Side[] =>
      reach.everywhere && level > 1 ? SIDES : [direction];
    let frontier = seed ? [seed] : [];
    let used = 0;
    for (
      let level = 1;
      frontier.length > 0 && level <= (reach.depth ?? reach.levels ?? Infinity);
      level++
    ) {
      const steps = frontier.flatMap((node) => sidesAt(level).map((side) => ({ node, side })));
      if (reach.depth === undefined && level > 1) {
        const next = new Set(
          steps.flatMap(({ node, side }) =>
            area
              .hidden(node, side)
              .slice(0, reach.page)
              .map(({ id }) => id),
          ),
        );
        if (used + next.size > reach.room[direction]) break;
      }
      frontier = steps.flatMap(({ node, side }) =>
        area.reveal(node, side, isClosed(node, side) ? 0 : reach.page),
      );
      used += frontier.length;
    }
  }
}
