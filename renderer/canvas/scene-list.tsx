import { memo, type ReactElement } from 'react';
import type { Scene, SceneEdge } from '../../src/diagram/scene.ts';
import { edgeHit, nodeHit, type Hit } from './hits.ts';

interface SceneListProps {
  scene: Scene;
  label: string;
  /** Shown in place of the picture, with buttons. Otherwise it is text for screen readers only. */
  visible: boolean;
  onPick(hit: Hit): void;
}

/** All that the picture says, as a list: each node, its lines and the edges that leave it. */
export const SceneList = memo(function SceneList({
  scene,
  label,
  visible,
  onPick,
}: SceneListProps): ReactElement {
  const leaving = new Map<string, SceneEdge[]>();
  for (const edge of scene.edges) {
    if (edge.description && edge.ref?.kind !== 'expand')
      leaving.set(edge.from, [...(leaving.get(edge.from) ?? []), edge]);
  }
  const entry = (hit: Hit): ReactElement =>
    visible && hit.ref ? (
      <button type="button" onClick={() => onPick(hit)}>
        {hit.description}
      </button>
    ) : (
      <span>{hit.description}</span>
    );
  return (
    <ul
      className={visible ? 'canvas-list' : 'canvas-list-hidden visually-hidden'}
      aria-label={`${label}, as a list`}
    >
      {scene.nodes
        .filter((node) => !node.decoration)
        .map((node) => (
          <li key={node.id} data-node={node.id}>
            {entry(nodeHit(node))}
            {Boolean(node.details?.length || leaving.has(node.id)) && (
              <ul>
                {node.details?.map((line, index) => (
                  <li key={index} className="mono">
                    {line}
                  </li>
                ))}
                {leaving.get(node.id)?.map((edge) => (
                  <li key={edge.id} data-edge={edge.id}>
                    {entry(edgeHit(edge))}
                  </li>
                ))}
              </ul>
            )}
          </li>
        ))}
    </ul>
  );
});
