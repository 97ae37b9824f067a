// Plain data only, so that the renderer may import this module.

/** Why a type has, or lacks, one method that an interface requires. */
export type RowStatus =
  | 'met'
  | 'missing'
  | 'pointer-receiver'
  | 'wrong-signature'
  | 'ambiguous'
  | 'hidden-by-field'
  | 'unexported'
  | 'wrong-case'
  | 'generic-method'
  | 'unknown';

/** A piece of a signature. The pieces in order spell `Name(params) results`. */
export interface SignaturePart {
  text: string;
  differs: boolean;
}

/** A method or field that meets a requirement, or comes close. */
export interface Provider {
  name: string;
  /** The method's id; null for a field. */
  func: string | null;
  /** The embedded fields passed through, outermost first. */
  path: string[];
  pos: string | null;
}

export interface WhyNotRow {
  name: string;
  status: RowStatus;
  want: SignaturePart[];
  /** What the type has in its place; empty when it has nothing. */
  have: SignaturePart[];
  /** One provider, or all the rivals of a tie; empty when missing. */
  providers: Provider[];
  reason: string;
  /** Null when the row is met or unknown. */
  fix: string | null;
}

/** `pointer-only`: `*T` satisfies and `T` does not. `maybe`: an unknown type is in the way. */
export type Verdict = 'yes' | 'pointer-only' | 'no' | 'maybe';

export interface WhyNotTable {
  type: string;
  interface: string;
  verdict: Verdict;
  summary: string;
  rows: WhyNotRow[];
  /** What the rows cannot say: a constraint's type set, the type arguments that it takes. */
  remarks: string[];
}

/** A type that almost satisfies an interface. See `nearMisses` in near-misses.ts. */
export interface NearMiss {
  type: string;
  interface: string;
  met: number;
  required: number;
  misses: { name: string; status: RowStatus }[];
  /** Short enough for an edge: `Save: wrong signature`. */
  label: string;
}

export const statusLabels: Record<RowStatus, string> = {
  met: 'met',
  missing: 'missing',
  'pointer-receiver': 'pointer receiver',
  'wrong-signature': 'wrong signature',
  ambiguous: 'ambiguous',
  'hidden-by-field': 'hidden by a field',
  unexported: 'unexported in another package',
  'wrong-case': 'spelled in another case',
  'generic-method': 'generic method',
  unknown: 'unknown',
};
