import type { ReactElement } from 'react';
import { Button } from '../ui/index.ts';
import { revealSource, shortPosition } from './positions.ts';

export function PositionLink({ pos }: { pos: string }): ReactElement {
  return (
    <Button variant="link" className="position-link" title={pos} onClick={() => revealSource(pos)}>
      <span className="truncate">{shortPosition(pos)}</span>
    </Button>
  );
}
