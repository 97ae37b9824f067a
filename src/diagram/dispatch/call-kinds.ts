/** How each way of reaching a function is named and drawn. Arrowheads differ as well as colours. Pure. */
import type { Step } from '../../trace/step.ts';
import type { EdgeStyle } from '../scene.ts';
import type { ColorRole } from '../theme.ts';

interface KindLook {
  name: string;
  legend: string;
  head: EdgeStyle['head'];
  color: ColorRole;
  soft: ColorRole;
}

export const CALL_KINDS = {
  static: {
    name: 'static',
    legend: 'static: fixed when compiled',
    head: 'triangle',
    color: 'named',
    soft: 'namedSoft',
  },
  promoted: {
    name: 'promoted',
    legend: 'promoted: goes to an embedded part',
    head: 'diamond',
    color: 'promoted',
    soft: 'promotedSoft',
  },
  interface: {
    name: 'interface',
    legend: 'interface: the value inside decides',
    head: 'hollow-triangle',
    color: 'interface',
    soft: 'interfaceSoft',
  },
  promotedInterface: {
    name: 'interface, promoted',
    legend: 'through an interface and an embedded part',
    head: 'hollow-diamond',
    color: 'interface',
    soft: 'interfaceSoft',
  },
  value: {
    name: 'function value',
    legend: 'function value: whatever it holds',
    head: 'dot',
    color: 'pointer',
    soft: 'pointerSoft',
  },
  generic: {
    name: 'type parameter',
    legend: 'type parameter: the type argument decides',
    head: 'hollow-dot',
    color: 'struct',
    soft: 'structSoft',
  },
  panic: { name: 'panic', legend: 'panics', head: 'cross', color: 'danger', soft: 'dangerSoft' },
} as const satisfies Record<string, KindLook>;

export type CallKind = keyof typeof CALL_KINDS;

export const GHOST_STYLE: EdgeStyle = { color: 'warning', line: 'dotted', head: 'arrow', width: 2 };

export function kindOf(step: Step): CallKind {
  if (step.panic) return 'panic';
  const promoted = step.path.length > 0;
  switch (step.dispatch) {
    case 'interface':
      return promoted ? 'promotedInterface' : 'interface';
    case 'value':
    case 'generic':
      return step.dispatch;
    default:
      return promoted ? 'promoted' : 'static';
  }
}

export function edgeStyleOf(step: Step): EdgeStyle {
  const { color, head } = CALL_KINDS[kindOf(step)];
  return { color, head, line: step.certainty === 'certain' ? 'solid' : 'dashed', width: 2 };
}

/** There is more to this call than its text shows. */
export function isNotable(step: Step): boolean {
  return kindOf(step) !== 'static' || Boolean(step.ghost ?? step.card?.via ?? step.unknown);
}

/** `Write` for `(*File).Write`. */
export function calledName(step: Step): string {
  return step.lookup?.name ?? step.label.slice(step.label.lastIndexOf('.') + 1);
}

export interface Mark {
  text: string;
  tone: 'plain' | 'warning' | 'danger';
}

/** When and whether the call happens, in a few words each. */
export function marksOf(step: Step): Mark[] {
  const possible = step.branch ? `possible: ${step.branch.label}` : 'possible';
  const marks: [unknown, string, Mark['tone']][] = [
    [step.spawned, 'go: new goroutine', 'plain'],
    [step.deferred, 'deferred: runs on return', 'plain'],
    [step.certainty === 'possible' || step.branch, possible, 'plain'],
    [step.alternative, 'one of several targets', 'plain'],
    [step.certainty === 'unknown', 'target not known', 'warning'],
    [step.repeating, 'repeats', 'plain'],
    [step.recursion, 'recursion: not followed again', 'warning'],
    [step.reentered, 'recursion', 'plain'],
    [step.panic?.recovered, 'recovered', 'danger'],
  ];
  return marks.filter(([applies]) => applies).map(([, text, tone]) => ({ text, tone }));
}
