// Plain data only, so that the renderer may import this module. Ids and positions are those of the CLI.

/** Every rule, with the one line that describes it in lists, settings and SARIF. */
export const ruleSummaries = {
  'bypassed-override': 'A promoted method calls the inner method, never the one that replaces it.',
  'bypassed-wrapper': 'Read or Write is replaced, but a promoted method goes round it.',
  'promoted-marshaler': 'A promoted marshaling method makes the other fields vanish.',
  'hidden-interface': 'A wrapper loses an optional interface that code asserts for.',
  'nil-dispatch': 'A call goes through a nil interface or a nil embedded field.',
  'lost-write': 'A method changes its copy of the receiver, and the caller never sees it.',
  'shared-loop-variable': 'go or defer takes the address of a variable that all iterations share.',
  'ambiguous-selector': 'Two embedded parts offer one name at the same depth.',
  'not-implemented': 'A type is used as an interface that it does not satisfy.',
  'pointer-to-interface': 'A pointer to an interface is used as if it had methods.',
  'pointer-to-type-parameter': 'A pointer to a type parameter is used as if it had methods.',
  'not-addressable': 'A pointer method is called on a value that has no address.',
  'methods-not-inherited': '`type B A` gets none of the methods declared on A.',
  'duplicate-method': 'A type has two methods, or a field and a method, of one name.',
} as const;

export type RuleId = keyof typeof ruleSummaries;

export const ruleIds = Object.keys(ruleSummaries) as RuleId[];

/** An error does not compile; a warning is probably a bug; a note is often deliberate. */
export type Severity = 'error' | 'warning' | 'note';

export interface Related {
  pos: string;
  message: string;
}

/** The diagram that shows a finding, or the trace that plays it. */
export type Proof =
  | { view: 'embedding'; type: string; member?: string }
  | { view: 'interfaces'; type: string; interface: string }
  | {
      view: 'dispatch';
      entry: string;
      /** Call the entry on this type; `*` before the id for a pointer. */
      receiver?: string;
      /** The call at which to stop playing. */
      stopAt?: string;
      /** The entry writes to this field path of its own copy of the receiver. */
      lostField?: string;
    };

export interface Finding {
  rule: RuleId;
  severity: Severity;
  pos: string;
  /** What will happen, in plain words. */
  message: string;
  related: Related[];
  fix: string;
  /** The types and functions that carry this finding's badge on the graphs. */
  types: string[];
  functions: string[];
  /** Absent when the subject has no name to draw, such as an unnamed struct. */
  proof?: Proof;
}

/** What a node's badge shows. The `badges` query gives one for each type and function id. */
export interface Badge {
  severity: Severity;
  count: number;
  rules: RuleId[];
}
