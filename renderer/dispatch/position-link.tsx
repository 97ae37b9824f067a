import type { ReactElement } from 'react';
import { revealSource } from '../source/positions.ts';
import { Button } from '../ui/index.ts';

export function PositionLink({ pos }: { pos: string }): ReactElement {
  return (
    <Button variant="link" className="position-link" title={pos} onClick={() => revealSource(pos)}>
      {pos.replace(/^.*\//, '').replace(/:\d+$/, '')}
    </Button>
  );
}
