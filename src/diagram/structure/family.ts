/** One connected piece of a picture: a focus and what lies round it, or one family of an overview. */
import type { Named } from '../../types/index.ts';
import type { SourcePackage } from '../../workspace/model.ts';
import { layOutColumns } from '../layout/columns.ts';
import type { LayoutEdge, LayoutMemory, LayoutNode } from '../layout/model.ts';
import type { SceneNode } from '../scene.ts';
import { edgeLabelSize } from '../shapes.ts';
import { expansionKey, type Side } from '../structure-options.ts';
import { count } from '../text.ts';
import { HEADER } from './card.ts';
import { packageOf, shortName, type Context, type Link, type Subject } from './lens.ts';
import {
  explore,
  Neighbourhood,
  SIDES,
  type Allowance,
  type Reach,
  type Visible,
} from './neighbourhood.ts';
import { moreNode, type Piece } from './piece.ts';
import { drawStage, type Stage, type Stub } from './stage.ts';
import { typeCard, type TypeCard } from './type-card.ts';

export interface Plan {
  seed: Subject;
  reach: Reach;
  focus: Named | undefined;
  /** The cards that start open: all, the focus and what it points at, the focus alone, or none. */
  open: 'all' | 'after' | 'focus' | 'none';
  /** The package whose types need no qualifier. */
  home: SourcePackage | undefined;
  /** Makes ids unique where several pieces may draw one type. */
  suffix: string;
  /** Leaves out the labels that only repeat what the style of a line says. */
  terse?: boolean;
}

export const PAGE = 12;
/** More links for each type than this are hard to follow. */
export const TANGLED = 1.7;
const ROW_BUDGETS = { focus: 24, other: 10 };

export class Family {
  /** As it is with nothing expanded. */
  readonly initial: Piece;
  private readonly context: Context;
  private readonly plan: Plan;
  private readonly area: Neighbourhood;
  /** The keys of the cards and the rows that are open. */
  private readonly opened: Set<string>;
  private stage: Stage;

  constructor(context: Context, plan: Plan, allowance: Allowance) {
    this.context = context;
    this.plan = plan;
    const { collapsed } = context.options;
    this.area = new Neighbourhood(context.lens, plan.seed, allowance);
    explore(this.area, plan.reach, (node, side) => collapsed.includes(this.keyOf(node, side)));
    const startsOpen = ({ subject, column }: Visible): boolean =>
      ({ all: true, after: column >= 0, focus: subject.type === plan.focus, none: false })[
        plan.open
      ];
    const keys = [...this.area.nodes.values()]
      .filter(startsOpen)
      .map(({ subject }) => expansionKey.card(this.nodeId(subject)));
    this.opened = new Set(keys.filter((key) => !collapsed.includes(key)));
    this.stage = this.layOut();
    this.initial = drawStage(this.stage);
  }

  /** The ids of the links that are drawn. */
  get linkIds(): string[] {
    return this.stage.links.map(({ link }) => link.id);
  }

  /**
   * Applies the expansions in order, each starting from the layout before it. So the picture stays
   * put, and yet depends on the options alone: a saved view or an export is the same as the screen.
   */
  expand(): Piece {
    const first = this.stage;
    const repeats = new Map<string, number>();
    for (const key of this.context.options.expanded) {
      const memory = this.apply(key, repeats.get(key) ?? 0);
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      if (memory) this.stage = this.layOut(memory);
    }
    return this.stage === first ? this.initial : drawStage(this.stage);
  }

  /** Gives what to lay out from, or nothing if the key is not for this family. */
  private apply(key: string, repeats: number): LayoutMemory | undefined {
    const { memory } = this.stage.layout;
    for (const node of this.area.nodes.values()) {
      const id = this.nodeId(node.subject);
      if (key === expansionKey.card(id) || key === expansionKey.rows(id)) {
        this.opened.add(key);
        return memory;
      }
      const side = SIDES.find((candidate) => key === this.keyOf(node, candidate));
      if (!side) continue;
      const added = this.area.reveal(node, side, PAGE * 2 ** repeats);
      const stubTop = memory.tops.get(`more ${key}`);
      if (stubTop === undefined) return memory;
      const starts = added.map(({ subject }) => [this.nodeId(subject), stubTop] as const);
      return { ...memory, tops: new Map([...memory.tops, ...starts]) };
    }
    return undefined;
  }

  private nodeId({ id }: Subject): string {
    return id === this.plan.seed.id ? id : id + this.plan.suffix;
  }

  private keyOf({ subject }: Visible, side: Side): string {
    return expansionKey.neighbours(side, this.nodeId(subject));
  }

  private layOut(earlier?: LayoutMemory): Stage {
    const visible = [...this.area.nodes.values()];
    const found = this.area.links();
    const leaving = new Map(visible.map(({ subject }): [string, Link[]] => [subject.id, []]));
    for (const link of found) leaving.get(link.from.id)?.push(link);
    const cards = new Map(
      visible.map((node) => [
        this.nodeId(node.subject),
        this.cardOf(node, leaving.get(node.subject.id)!),
      ]),
    );
    const stubs = visible.flatMap((node) => this.stubsOf(node));
    const isTangled = this.plan.focus !== undefined && found.length > visible.length * TANGLED;
    const links = found.map((link) => {
      // In a tangle only the focus's own edges stand out; hovering brings out the others.
      const isFaint =
        isTangled && link.from.type !== this.plan.focus && link.to.type !== this.plan.focus;
      const label = isFaint || (this.plan.terse && !link.detail) ? undefined : link.label;
      const ends = {
        id: link.id + this.plan.suffix,
        from: this.nodeId(link.from),
        to: this.nodeId(link.to),
      };
      return { link: { ...link, label }, ...ends, ...(isFaint && { emphasis: 'dimmed' as const }) };
    });

    const nodes: LayoutNode[] = [
      ...visible.map(({ subject, column }) => {
        const id = this.nodeId(subject);
        const { width, height } = cards.get(id)!.metrics;
        const group = this.context.options.groupByPackage
          ? packageOf(subject.type)?.importPath
          : undefined;
        return {
          id,
          width,
          height,
          column,
          header: HEADER,
          widthClass: height === HEADER ? 'closed' : 'open',
          group,
        };
      }),
      ...stubs.map(({ node: { id, width, height }, column }) => {
        return { id, width, height, column, header: height, widthClass: id, group: undefined };
      }),
    ];
    const edges: LayoutEdge[] = [
      ...links.map(({ link: { port, kind, label, detail }, ...ends }) => ({
        ...ends,
        fromOffset: port === undefined ? undefined : cards.get(ends.from)!.metrics.ports.get(port),
        bundle: kind,
        label: label === undefined ? undefined : { ...edgeLabelSize(label), optional: !detail },
      })),
      ...stubs.map(({ edge }) => ({
        ...edge,
        fromOffset: undefined,
        bundle: 'more',
        label: undefined,
      })),
    ];
    return { cards, stubs, links, layout: layOutColumns(nodes, edges, earlier) };
  }

  private cardOf(node: Visible, links: Link[]): TypeCard {
    const { subject, column } = node;
    const { context, plan, opened } = this;
    const id = this.nodeId(subject);
    const isFocus = subject.type === plan.focus;
    const usual = isFocus ? ROW_BUDGETS.focus : ROW_BUDGETS.other;
    const card = typeCard(context, subject, {
      id,
      home: context.options.groupByPackage ? packageOf(subject.type) : plan.home,
      isOpen: opened.has(expansionKey.card(id)),
      links,
      isFocus,
      partOf: column > 0 ? plan.focus : undefined,
      budget: context.options.all || opened.has(expansionKey.rows(id)) ? Infinity : usual,
    });
    return { ...card, facts: { ...card.facts, offers: this.offersOf(node) } };
  }

  private offersOf(node: Visible): NonNullable<SceneNode['offers']> {
    const { lens } = this.context;
    return SIDES.flatMap((side) => {
      const key = this.keyOf(node, side);
      const [, plural] = lens.words.neighbours[side];
      const mayHaveMore = node.open.has(side)
        ? this.area.hidden(node, side).length > 0
        : lens.mayLink(node.subject, side);
      return [
        ...(mayHaveMore
          ? [{ label: `Show ${plural}`, ref: { kind: 'expand', key } as const }]
          : []),
        ...(node.revealed.has(side)
          ? [{ label: `Hide ${plural}`, ref: { kind: 'collapse', key } as const }]
          : []),
      ];
    });
  }

  private stubsOf(anchor: Visible): Stub[] {
    return [...anchor.open].flatMap((side) => {
      const { length } = this.area.hidden(anchor, side);
      if (length === 0) return [];
      const [singular, plural] = this.context.lens.words.neighbours[side];
      const description = `${shortName(anchor.subject.type)}: ${count(length, `more ${singular}`, `more ${plural}`)}`;
      const node = moreNode(this.keyOf(anchor, side), count(length, 'more', 'more'), description);
      const ends = [this.nodeId(anchor.subject), node.id] as const;
      const [from, to] = side === 'after' ? ends : [ends[1], ends[0]];
      return [
        {
          node,
          edge: { id: `to ${node.id}`, from, to },
          column: anchor.column + (side === 'after' ? 1 : -1),
        },
      ];
    });
  }
}
