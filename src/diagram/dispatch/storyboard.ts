/** A dispatch picture with all that it takes to play it, as plain data. Pure. */
import type { Step, Trace } from '../../trace/step.ts';
import type { Box, Scene, Size } from '../scene.ts';

export interface Storyboard {
  /** The whole path at once. It explains itself, and is what a still export shows. */
  scene: Scene;
  /** One, or two that are compared. */
  sides: SideSummary[];
  /** By id, which is also the id of the call's node and of the edge that leads to it. */
  calls: Record<string, PlacedCall>;
  beats: Beat[];
  /** The beat that the options' `step` names, or `OVERVIEW`. */
  start: number;
  /** For two sides: where they first part, or why they never do. */
  comparison?: { summary: string; calls: string[] };
}

/** The position before the first beat, at which the whole path is shown. */
export const OVERVIEW = -1;

export interface SideSummary {
  title: string;
  /** The function traced, in full, and its short name. */
  entry: string;
  entryLabel: string;
  /** The type that it is called on, in full, if one was chosen. */
  receiver: string | null;
  outcome: Trace['outcome'];
}

/** A step of a trace that is drawn. */
export interface Call {
  id: string;
  side: number;
  /**
   * `origin` is the function that makes the one call which a side is limited to. `more` stands
   * for the later calls of its parent, and `step` is the first of them.
   */
  role: 'entry' | 'origin' | 'call' | 'more';
  /** From 1, in the order of the calls; 0 for the other roles. */
  number: number;
  parent: string | null;
  depth: number;
  step: Step;
  /** The open calls between the parent and this one that are not drawn, outermost first. */
  through: Frame[];
  /** What can be unfolded here. */
  folds: Fold[];
  /** Its calls are drawn, and may be folded away. */
  open: boolean;
}

export type Frame = Pick<Step, 'label' | 'pos'>;

export interface Fold {
  /** For the options' `unfolded`. */
  key: string;
  label: string;
  unfolded: boolean;
}

export interface PlacedCall extends Call {
  box: Box;
  slot?: Slot;
}

/** Where the receiver is drawn, with the words beside it. */
export interface Slot extends Box {
  plan: ReceiverPlan;
}

/** One stop of the player. Compared sides move in the same beat. */
export interface Beat {
  moves: Move[];
}

export interface Move {
  call: string;
  /** The value has yet to come from the caller. False once a lookup has brought it. */
  travels: boolean;
  /** One depth of the search for the method's name. Without it, the call is made. */
  search?: Search;
}

export interface Search {
  caption: string;
  probes: Probe[];
}

export interface Probe {
  /** From the receiver's outermost box. */
  path: string[];
  result: 'absent' | 'found' | 'shadowed' | 'tied';
}

/** The receiver card: a value as nested boxes, laid out from (0, 0). */
export interface ReceiverPlan extends Size {
  /** Each box before those inside it. */
  parts: ReceiverPart[];
  /** The box that the call is made on, and the one that the callee gets. */
  from: string[];
  active: string[];
  /** The method that runs, if the value is a receiver. */
  method?: string;
  /** The box whose method of that name inheritance would have run. */
  ghost?: string[];
  /** The interface that carries the whole value. */
  capsule?: Box & { label: string };
  /** What a value receiver gets in place of the active box. */
  copy?: ReceiverPart[];
}

export interface ReceiverPart extends Box {
  path: string[];
  title: string;
  /** After the title: `nil`, `holds *File`, a variable's name. */
  remark: string;
  /** The concrete type in an interface. */
  holds?: string;
  isInterface: boolean;
  isNil: boolean;
  methods: string[];
  /** A field whose new value stays in this box. */
  lostField?: string;
}
