import { useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Structure } from '../../src/api/queries/structure.ts';
import type { ViewState } from '../../src/api/view-state.ts';
import { withBadges } from '../../src/diagram/badges.ts';
import type { Scene, SceneRef } from '../../src/diagram/scene.ts';
import { expand, expansionKey } from '../../src/diagram/structure-options.ts';
import { measureAspect } from '../canvas/active-canvas.ts';
import type { CanvasTarget } from '../canvas/canvas-props.ts';
import { partKey } from '../canvas/hits.ts';
import { SceneCanvas } from '../canvas/scene-canvas.tsx';
import { setView, useApp, useQuery, type Selection } from '../state/index.ts';
import { useAfterDiagram } from '../state/turns.ts';
import { QueryStatus } from '../ui/index.ts';
import { activateTarget, menuFor, selectTarget } from './canvas-actions.ts';
import { Toolbar } from './toolbar.tsx';
import './structure.css';

/** The height of the caption and the legend, which the picture cannot use. */
const CHROME_HEIGHT = 70;
/** A card's rows are seven pixels high at this zoom. */
const LEAST_ZOOM = 0.62;

/** The Embedding or the Interfaces view, whichever the state names. */
export function StructureView(): ReactElement {
  const view = useApp.useNow((state) => state.view);
  const selection = useApp.useNow((state) => state.selection);
  const theme = useApp((state) => state.theme);
  const project = useApp((state) => state.project);
  const disabledRules = useApp((state) => state.settings.disabledRules);
  const [frame, setFrame] = useState<HTMLElement | null>(null);

  // Measured once a picture, so that resizing a pane does not rearrange it.
  const wanted = pictureKey(view);
  const aspect = useMemo(
    () => wanted && frame && measureAspect(frame, CHROME_HEIGHT),
    [frame, wanted],
  );
  const structure = useQuery('structure', aspect ? { state: view, aspect } : null);
  const { data } = structure;
  const { data: badges } = useQuery('badges', data ? { disabledRules } : null, {
    background: true,
  });
  const scene = useMemo(
    () => (data && badges ? withBadges(data.scene, badges) : data?.scene),
    [data, badges],
  );
  // Painting the new selection on a picture that is about to go would hold up the next one.
  const [marked, setMarked] = useState(selection);
  if (marked !== selection && (!structure.loading || structure.slow)) setMarked(selection);
  const selected = useMemo(() => (scene ? selectedIds(scene, marked) : []), [scene, marked]);

  const menuOf = useCallback(
    (target: CanvasTarget | undefined) => (scene ? menuFor(target, scene) : []),
    [scene],
  );
  const focus = useAfterDiagram(data?.focus);

  const missing = data && selection && !structure.loading && expansionToShow(selection, data);
  useEffect(() => {
    if (missing && !view.expanded.includes(missing)) setView(expand(view, missing));
  }, [missing, view]);

  return (
    <div className="pane">
      <Toolbar focus={focus} />
      <div className="pane structure" ref={setFrame} aria-busy={structure.loading}>
        {data && scene && (
          <>
            <p className="structure-caption truncate" title={scene.subtitle}>
              {scene.subtitle}
            </p>
            <SceneCanvas
              scene={scene}
              theme={theme}
              label={`${data.state.view === 'interfaces' ? 'Interfaces' : 'Embedding'} diagram`}
              cameraKey={`${project?.id} ${pictureKey(data.state)}`}
              home={scene.nodes.find(({ id }) => id === data.focus?.id)}
              leastZoom={LEAST_ZOOM}
              keepFitted={project?.source.kind === 'scratchpad'}
              selected={selected}
              spotlight
              onSelect={selectTarget}
              onActivate={activateTarget}
              menuFor={menuOf}
            />
          </>
        )}
        <QueryStatus query={structure} floating />
      </div>
    </div>
  );
}

/** A far interface of the focus, or a member of its long card, is drawn once it is chosen. */
function expansionToShow(
  selection: Selection,
  { scene, state, focus }: Structure,
): string | undefined {
  if (!('type' in selection) || selection.type !== focus?.id) return undefined;
  const parts = scene.nodes.flatMap((node) => node.parts ?? []);
  if ([...scene.edges, ...parts].some(({ ref }) => isSelected(ref, selection))) return undefined;
  if (state.view === 'interfaces') {
    return selection.kind === 'satisfaction' ? expansionKey.pair(selection.interface) : undefined;
  }
  return selection.kind === 'member' ? expansionKey.member(selection.name) : undefined;
}

/** The same for states that differ only in what is expanded. */
function pictureKey(state: ViewState): string {
  const { view, focus, depth, all, filters, groupByPackage, nearMisses, related } = state;
  return JSON.stringify([view, focus, depth, all, filters, groupByPackage, nearMisses, related]);
}

function selectedIds({ nodes, edges }: Scene, selection: Selection | null): string[] {
  if (!selection) return [];
  const isChosen = ({ ref }: { ref?: SceneRef }): boolean => isSelected(ref, selection);
  return [
    ...[...nodes, ...edges].filter(isChosen).map(({ id }) => id),
    ...(selection.kind === 'type' ? [] : nodes).flatMap((node) =>
      (node.parts ?? []).filter(isChosen).map((part) => partKey(node, part)),
    ),
  ];
}

function isSelected(ref: SceneRef | undefined, selection: Selection): boolean {
  switch (ref?.kind) {
    case 'type':
      return selection.kind === 'type'
        ? ref.id === selection.id
        : selection.kind === 'member' && ref.id === selection.type;
    case 'member': {
      // A card may list one name twice, as shadowing and as shadowed.
      const isNamed =
        selection.kind === 'member' && ref.type === selection.type && ref.name === selection.name;
      return isNamed && (selection.pos === undefined || selection.pos === ref.pos);
    }
    case 'package':
      return selection.kind === 'package' && ref.path === selection.path;
    case 'embedding':
      return (
        selection.kind === 'embedding' &&
        ref.type === selection.type &&
        ref.field === selection.field
      );
    case 'satisfaction':
      return (
        selection.kind === 'satisfaction' &&
        ref.type === selection.type &&
        ref.interface === selection.interface
      );
    default:
      return false;
  }
}
