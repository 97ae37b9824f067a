/** What the main process and an engine process say to each other: one request at a time. */
import type { LoadProgress } from '../../src/workspace/model.ts';
import type { BuildOptions, Outcome } from '../contract.ts';

/** Texts that stand in for files, by the file's name in a position. */
export type Overlays = Readonly<Record<string, string>>;

/** All that a new engine process needs in order to stand where the old one stood. */
export interface ProjectSpec {
  target: { kind: 'disk'; path: string } | { kind: 'memory'; text: string };
  options: BuildOptions;
  overlays: Overlays;
}

export interface Loaded {
  root: string;
  watchedFolders: readonly string[];
  /** When reading began: anything changed since may have been missed. */
  readAt: number;
}

export type Question =
  | { kind: 'ask'; name: string; params: unknown; asJson?: boolean }
  /** The absolute path of a source file of the project or of a dependency. */
  | { kind: 'locate'; file: string };

export type EngineRequest =
  /** Loads the project, or brings it up to date. Answered with `Loaded`. */
  { kind: 'sync'; spec: ProjectSpec; changed: string[] } | Question;

export type EngineMessage =
  { kind: 'progress'; progress: LoadProgress } | { kind: 'reply'; outcome: Outcome<unknown> };

/** A running engine, as its owner sees it. */
export interface EngineProcess {
  send(request: EngineRequest): void;
  kill(): void;
}

export interface EngineListener {
  onMessage(message: EngineMessage): void;
  /** `reason` ends a sentence that begins "The engine". */
  onExit(reason: string): void;
}

export type Priority = 'foreground' | 'background';
export type SpawnEngine = (listener: EngineListener, priority: Priority) => EngineProcess;
