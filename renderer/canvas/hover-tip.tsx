import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Point } from '../../src/diagram/scene.ts';
import type { CanvasMenuItem } from './canvas-props.ts';

const OFFSET = 16;

interface HoverTipProps {
  /** In window coordinates. */
  at: Point;
  description: string;
  actions: readonly CanvasMenuItem[];
}

/** What the thing under the pointer is, and what can be done with it. */
export function HoverTip({ at, description, actions }: HoverTipProps): ReactElement {
  const tip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!tip.current) return;
    const { offsetWidth, offsetHeight, style } = tip.current;
    const fitsBelow = at.y + OFFSET + offsetHeight < innerHeight;
    style.left = `${Math.max(4, Math.min(at.x + OFFSET, innerWidth - offsetWidth - 8))}px`;
    style.top = `${Math.max(4, fitsBelow ? at.y + OFFSET : at.y - OFFSET - offsetHeight)}px`;
  });
  const [headline, ...lines] = description.split('\n');
  const gestures = actions.filter(({ gesture }) => gesture);
  const hasMore = gestures.length < actions.length;
  return createPortal(
    <div ref={tip} className="canvas-tip" role="tooltip">
      <strong>{headline}</strong>
      {lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
      {(gestures.length > 0 || hasMore) && (
        <dl>
          {[...gestures, ...(hasMore ? [{ gesture: 'Right-click', label: 'More' }] : [])].map(
            ({ gesture, label }) => (
              <div key={label}>
                <dt>{gesture}</dt>
                <dd>{label}</dd>
              </div>
            ),
          )}
        </dl>
      )}
    </div>,
    document.body,
  );
}
