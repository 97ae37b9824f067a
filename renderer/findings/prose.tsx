import type { ReactElement } from 'react';
import './findings.css';

/** An explanation from the engine, whose words between backquotes are code. It stays text. */
export function Prose({ children }: { children: string }): ReactElement {
  return (
    <span className="prose">
      {children
        .split('`')
        .map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece))}
    </span>
  );
}
