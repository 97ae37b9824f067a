/**
 * A trace as plain data. Positions are `file:line:column`, functions are spelled as go/types'
 * FullName, and `...Id` fields hold `import/path.Name`. Every other type is written for people, as
 * Go source in the entry's package would write it: `*Derived`, `io.Reader`, `Table[*User]`.
 */

export interface TraceRequest {
  /** A function or method, by any unambiguous suffix. Default: `main`. */
  entry?: string;
  /**
   * "Call this on a `*Derived`". For a method, the value that it is selected on, so the method may
   * be promoted or replaced. For a function, the value of its first parameter that can hold it.
   */
  receiver?: string;
  /** Concrete types for unknown receivers: `UnknownReceiver.pin` -> `Candidate.type`. */
  pins?: Record<string, string>;
  /** The `Cut.resume` keys of the paths to go on with; each gets a fresh budget. */
  resume?: string[];
  budgets?: Partial<Budgets>;
  /** Follow and list every call outside the project, even those that cannot lead back to it. */
  all?: boolean;
}

export interface Budgets {
  /** Calls listed. */
  steps: number;
  /** Calls open at once. */
  depth: number;
  /** Iterations of one loop that are unrolled. */
  unroll: number;
  /** Statements interpreted. */
  work: number;
}

export const defaultBudgets: Budgets = { steps: 2000, depth: 48, unroll: 32, work: 100_000 };

export interface Trace {
  entry: string;
  /** The requested receiver type, if any. */
  receiver: string | null;
  /** In the order in which functions are entered, the entry first. A subtree is contiguous. */
  steps: Step[];
  /** Lane 0 is the entry's goroutine; each `go` statement opens another. */
  lanes: Lane[];
  /** How the entry's goroutine ends. `blocks` covers endless loops as well. */
  outcome: 'returns' | 'panics' | 'exits' | 'blocks' | 'unknown';
  /** Where and why, unless it returns or that is not known. */
  ending?: { pos: string; message: string };
  /** No budget ended a path. */
  complete: boolean;
  budgets: Budgets;
}

export interface Lane {
  id: number;
  /** `main`, `goroutine 1`. */
  label: string;
  /** The key of the step that the `go` statement starts; null for lane 0. */
  startedBy: string | null;
}

export type Dispatch = 'function' | 'static' | 'interface' | 'value' | 'generic';

/**
 * `certain`: every run that gets this far makes this call, to this function.
 * `possible`: it depends on a condition or a choice that is not known. `unknown`: so is the target.
 */
export type Certainty = 'certain' | 'possible' | 'unknown';

export interface Step {
  /** Names the call by its chain of call sites, so it survives pins, resumes and other receivers. */
  key: string;
  parent: string | null;
  /** 0 for the entry. */
  depth: number;
  /** The called name at the call site; the declaration, for the entry. */
  pos: string;
  /** The concrete function entered, or null with a `reason`. */
  func: string | null;
  reason?: string;
  dispatch: Dispatch;
  /** The embedded fields passed through, outermost first, across embedded interfaces too. */
  path: string[];
  /** The concrete type that the method was selected on, in full: `*example.com/m.Derived`. */
  receiver: string | null;
  certainty: Certainty;

  /** A short name to draw: `(*Base).Step2AsMethod`, `sort.Sort`, `main$1`; `Thing.Step` if unknown. */
  label: string;
  /** The call as it is written, on one line and shortened: `d.Step1AsMethod()`. */
  written: string;
  /** The same with nothing left implicit: `d.Base.Step1AsMethod()`. Equals `written` if nothing is. */
  meaning: string;
  /** One plain sentence: why this function runs. */
  why: string;
  /** The type of the operand as the compiler sees it, and as it is on this call. */
  staticType: string | null;
  concreteType: string | null;
  /** The text of the line at `pos`, trimmed. */
  sourceLine: string;
  /** Where the function entered is declared. */
  declPos: string | null;
  /** The defined type that declares the method entered. */
  ownerId: string | null;
  lane: number;

  /** The receiver, or else the first argument that travels in an interface. */
  card?: ReceiverCard;
  /** How the method's name was found, depth by depth. */
  lookup?: Lookup;
  /** Where inheritance would have gone instead. */
  ghost?: Ghost;
  unknown?: UnknownReceiver;
  /** The `TraceRequest.pins` key that decided this receiver. */
  pinned?: string;
  /** The innermost unknown condition in the calling function that this call depends on. */
  branch?: Branch;
  /** One of several things that a single call may enter; the others are the steps beside it. */
  alternative?: true;
  /** Run by `defer`, at this point; `pos` is still that of the deferred call. */
  deferred?: true;
  /** Started by `go`: the first step of its lane. */
  spawned?: true;
  /** In a loop that is shown once and may run any number of times. */
  repeating?: true;
  /** The key of the open call of the same function. The body is not followed again. */
  recursion?: string;
  /** The function is open already, but known arguments end the recursion soon, so it is followed. */
  reentered?: true;
  /** This call panics instead of entering a function; `func` is null. */
  panic?: Panic;
  /** A budget ended the path here. */
  cut?: Cut;
  /** The function entered is outside the project. */
  external?: true;
  /** A call from outside code to outside code: hidden until its nearest shown ancestor is unfolded. */
  folded?: true;
}

export interface ReceiverCard {
  /** `receiver`: a method runs on `boxes[active]`. `argument`: the whole value is passed on. */
  role: 'receiver' | 'argument';
  /** The same number for the same value in memory, throughout a trace; a copy has its own. */
  identity: number;
  /** The variable that first held the value (`derived`), if any. */
  name: string | null;
  /** What the callee calls it: the name of its receiver or parameter. */
  parameter: string | null;
  /** The whole outer value, even where the code that runs can see only a part of it. */
  root: Box;
  /** Field names from `root` to the box that the call was made on. */
  from: string[];
  /** Field names from `root` to the box that the callee gets; `from` is a prefix of it. */
  active: string[];
  /** The callee gets a copy of that box, not a pointer to it. */
  copy: boolean;
  /** The interface that carries the value into this call, if one does. */
  via: string | null;
}

export interface Box {
  /** The embedded field's name; null for the root. */
  field: string | null;
  /** The declared type, without the pointer: `Base`, `Thing`. */
  type: string;
  typeId: string | null;
  /** How the enclosing box holds this one. */
  embedding: 'root' | 'value' | 'pointer' | 'interface';
  /** For a pointer or an interface. */
  state: 'set' | 'nil' | 'unknown';
  /** The concrete type in an interface, when it is known. `boxes` are then that type's. */
  holds?: string;
  /** The names of the methods that this type (or the one that it holds) declares itself. */
  methods: string[];
  boxes: Box[];
}

export interface Lookup {
  name: string;
  /** The type that is searched. */
  type: string;
  /** From depth 0 to the match, and on to any deeper members that it shadows. */
  levels: LookupLevel[];
  /** The match is an embedded interface's method: the search starts again in what that holds. */
  next?: Lookup;
}

export interface LookupLevel {
  depth: number;
  entries: {
    type: string;
    /** From the searched type to this one. */
    path: string[];
    result: 'absent' | 'found' | 'shadowed' | 'tied';
  }[];
}

export interface Ghost {
  func: string;
  label: string;
  declPos: string | null;
  ownerId: string;
  /** Field names from the card's root to the box that declares it. */
  path: string[];
  why: string;
}

export interface UnknownReceiver {
  /** Put this key in `TraceRequest.pins`, with a candidate's `type`. */
  pin: string;
  /** The project's own types first. */
  candidates: Candidate[];
  /** How many more were left out. */
  more: number;
}

export interface Candidate {
  /** In full: `*example.com/m.Derived`. */
  type: string;
  label: string;
  /** What would run. */
  func: string;
}

export interface Branch {
  pos: string;
  /** `if err != nil`, `else of if ok`, `case *Square`, `s is a *Square`. */
  label: string;
}

export interface Panic {
  kind:
    | 'nil-interface'
    | 'nil-embedded-interface'
    | 'nil-embedded-pointer'
    | 'nil-pointer'
    | 'nil-function';
  /** Go's own words. */
  message: string;
  /** What is nil: `q`, `stub.Queue`. */
  subject: string;
  /** A deferred call recovers, so the program goes on. */
  recovered: boolean;
}

export interface Cut {
  budget: keyof Budgets;
  message: string;
  /** Put this key in `TraceRequest.resume` to go on. */
  resume: string;
}

/** One way in which a method is called. */
export interface Caller {
  pos: string;
  /** The function that holds the call. */
  caller: string;
  callerLabel: string;
  written: string;
  dispatch: Dispatch;
  /** The types that the method is selected on here, and the fields that lead from each to it. */
  receivers: { type: string; label: string; path: string[]; certainty: Certainty }[];
}
