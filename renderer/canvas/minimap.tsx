import { memo, useEffect, useState, type PointerEvent, type ReactElement } from 'react';
import { boxContains, inflate } from '../../src/diagram/geometry.ts';
import type { Box, Scene } from '../../src/diagram/scene.ts';
import { centredOn, visibleBox } from './camera.ts';
import type { Viewport } from './viewport.ts';

const LARGEST = { width: 150, height: 104 };
const SHORTEST_SIDE = 36;

/** The whole scene in small, with the part that is on the screen. Hidden while that is all of it. */
export function Minimap({
  scene,
  viewport,
}: {
  scene: Scene;
  viewport: Viewport;
}): ReactElement | null {
  const [visible, setVisible] = useState<Box>();
  useEffect(() => {
    const update = (): void => setVisible(visibleBox(viewport.getCamera(), viewport.size));
    update();
    return viewport.watch(update);
  }, [viewport]);
  const corners = [
    { x: 0, y: 0 },
    { x: scene.width, y: scene.height },
  ];
  if (
    !visible ||
    scene.nodes.length === 0 ||
    corners.every((corner) => boxContains(inflate(visible, 4), corner))
  )
    return null;

  const scale = Math.min(LARGEST.width / scene.width, LARGEST.height / scene.height);
  const [width, height] = [scene.width, scene.height].map((side) =>
    Math.max(SHORTEST_SIDE, side * scale),
  );
  const panTo = (event: PointerEvent<SVGSVGElement>): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const frame = event.currentTarget.getBoundingClientRect();
    const x = ((event.clientX - frame.left) / frame.width) * scene.width;
    const y = ((event.clientY - frame.top) / frame.height) * scene.height;
    viewport.setCamera(centredOn({ x, y }, viewport.getCamera().zoom, viewport.size));
  };
  return (
    <div className="canvas-minimap" aria-hidden>
      <svg
        width={width}
        height={height}
        viewBox={`0 0 ${scene.width} ${scene.height}`}
        preserveAspectRatio="none"
        onPointerDown={panTo}
        onPointerMove={panTo}
      >
        <Blocks scene={scene} />
        <rect className="canvas-minimap-window" {...visible} />
      </svg>
    </div>
  );
}

const Blocks = memo(function Blocks({ scene }: { scene: Scene }): ReactElement {
  const blocks = scene.nodes
    .filter((node) => !node.decoration)
    .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`);
  return <path className="canvas-minimap-nodes" d={blocks.join('')} />;
});
