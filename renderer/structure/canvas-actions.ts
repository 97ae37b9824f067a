/** What can be done with each thing in the Embedding and Interfaces views. */
import { withFocus } from '../../src/api/view-state.ts';
import type { Scene, SceneRef } from '../../src/diagram/scene.ts';
import { collapse, expand } from '../../src/diagram/structure-options.ts';
import type { CanvasMenuItem, CanvasTarget } from '../canvas/canvas-props.ts';
import { showFindingsOf } from '../findings/findings-state.ts';
import {
  goTo,
  navigate,
  reportFailure,
  select,
  setView,
  showSource,
  showTrace,
  useApp,
} from '../state/index.ts';

const CLICK = 'Click';
const DOUBLE_CLICK = 'Double-click';

export function selectTarget(target: CanvasTarget | undefined): void {
  if (target) runGesture(target.ref, [CLICK]);
  else select(null);
}

export function activateTarget({ ref }: CanvasTarget): void {
  runGesture(ref, [DOUBLE_CLICK, CLICK]);
}

function runGesture(ref: SceneRef | undefined, gestures: string[]): void {
  const actions = actionsFor(ref);
  gestures.flatMap((wanted) => actions.filter(({ gesture }) => gesture === wanted))[0]?.run();
}

export function menuFor(target: CanvasTarget | undefined, scene: Scene): CanvasMenuItem[] {
  if (target) {
    const node =
      target.ref?.kind === 'type' ? scene.nodes.find(({ id }) => id === target.id) : undefined;
    const offers = (node?.offers ?? []).map(({ label, ref }) => ({
      label,
      run: (): void => runGesture(ref, [CLICK]),
    }));
    return [...actionsFor(target.ref), ...offers];
  }
  const { view } = useApp.getState();
  return [
    ...(view.focus
      ? [{ label: 'Project overview', run: (): void => navigate(withFocus(view, undefined)) }]
      : []),
    ...(view.expanded.length + view.collapsed.length > 0
      ? [
          {
            label: 'Undo expanding and collapsing',
            run: (): void => navigate(withFocus(view, view.focus)),
          },
        ]
      : []),
  ];
}

function actionsFor(ref: SceneRef | undefined): CanvasMenuItem[] {
  const { view } = useApp.getState();
  const source =
    ref && 'pos' in ref && ref.pos
      ? [{ label: 'Show the source', run: (): void => showSource(ref.pos!) }]
      : [];
  switch (ref?.kind) {
    case 'type': {
      const other = view.view === 'interfaces' ? 'embedding' : 'interfaces';
      return [
        { label: 'Inspect', gesture: CLICK, run: () => select(ref) },
        { label: 'Focus on it', gesture: DOUBLE_CLICK, run: () => goTo(ref) },
        {
          label: `Show in the ${other === 'embedding' ? 'Embedding' : 'Interfaces'} view`,
          run: () => goTo(ref, other),
        },
        ...source,
        {
          label: 'Copy its name',
          run: () => void navigator.clipboard.writeText(ref.id).catch(reportFailure),
        },
      ];
    }
    case 'member': {
      const trace = (): void => showTrace({ entry: `${ref.type}.${ref.name}` }, ref);
      return [
        { label: 'Inspect', gesture: CLICK, run: () => select(ref) },
        ...(ref.func ? [{ label: 'Trace this call', gesture: DOUBLE_CLICK, run: trace }] : []),
        ...source,
      ];
    }
    case 'package':
      return [{ label: 'Open the package', gesture: CLICK, run: () => goTo(ref) }];
    case 'embedding':
      return [{ label: 'Inspect', gesture: CLICK, run: () => select(ref) }, ...source];
    case 'satisfaction':
      return [
        { label: 'Show method by method', gesture: CLICK, run: () => select(ref) },
        { label: 'Focus on the type', run: () => goTo({ kind: 'type', id: ref.type }) },
        { label: 'Focus on the interface', run: () => goTo({ kind: 'type', id: ref.interface }) },
      ];
    case 'findings':
      return [
        { label: 'Show the findings', gesture: CLICK, run: () => showFindingsOf(ref.subject) },
      ];
    case 'expand':
      return [{ label: 'Expand', gesture: CLICK, run: () => setView(expand(view, ref.key)) }];
    case 'collapse':
      return [{ label: 'Collapse', gesture: CLICK, run: () => setView(collapse(view, ref.key)) }];
    default:
      return [];
  }
}
