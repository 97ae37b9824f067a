import type { ReactElement } from 'react';
import type { Tone } from './display.tsx';

const LOOKS: Record<string, [letter: string, tone: Tone]> = {
  struct: ['S', 'struct'],
  interface: ['I', 'interface'],
  function: ['ƒ', 'pointer'],
  method: ['m', 'promoted'],
  field: ['f', 'neutral'],
  package: ['P', 'neutral'],
};

/** A lettered tile for a kind of symbol. Any kind not named above is some other defined type. */
export function KindIcon({ kind }: { kind: string }): ReactElement {
  const [letter, tone] = LOOKS[kind] ?? ['T', 'neutral'];
  const name = kind in LOOKS ? kind : 'type';
  return (
    <span
      className={`kind-icon tone-${tone}`}
      data-letter={letter}
      role="img"
      aria-label={name}
      title={name}
    />
  );
}
