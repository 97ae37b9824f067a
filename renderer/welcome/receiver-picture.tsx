import type { ReactElement } from 'react';

/** The receiver card in small: a promoted call lands on the inner box, and stays there. */
export function ReceiverPicture(): ReactElement {
  return (
    <div
      className="receiver-picture mono"
      role="img"
      aria-label="A Derived with its Base inside. derived.Step1() runs on the Base alone."
    >
      <div className="receiver-picture-outer">
        Derived
        <div className="receiver-picture-inner">Base</div>
      </div>
      <span>
        derived<mark>.Base</mark>.Step1()
      </span>
    </div>
  );
}
