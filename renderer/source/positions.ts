import type { Text } from '@codemirror/state';
import { call } from '../../electron/client.ts';
import { reportFailure, showSidebarTab, showSource, useApp } from '../state/index.ts';
import { isScratchpad, updatePane } from '../state/panes.ts';

export interface Position {
  file: string;
  line: number;
  /** In bytes of UTF-8, as Go counts. */
  column: number;
}

/** A file alone means its start. */
export function parsePosition(pos: string): Position {
  const [, file = pos, line = 1, column = 1] = /^(.*):(\d+):(\d+)$/s.exec(pos) ?? [];
  return { file, line: Number(line), column: Number(column) };
}

/** Where a position is in an editor's text, clamped to it. */
export function offsetOf(doc: Text, pos: string): number {
  const { line, column } = parsePosition(pos);
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return from + new TextEncoder().encodeInto(text, new Uint8Array(Math.max(0, column - 1))).read;
}

export function positionAt(doc: Text, file: string, offset: number): string {
  const { number, from } = doc.lineAt(offset);
  return `${file}:${number}:${new TextEncoder().encode(doc.sliceString(from, offset)).length + 1}`;
}

/** `server.go:120` */
export function shortPosition(pos: string): string {
  const { file, line } = parsePosition(pos);
  return `${file.slice(file.lastIndexOf('/') + 1)}:${line}`;
}

/** Shows a position that the user asked for, opening the pane for it if need be. */
export function revealSource(pos: string): void {
  showSource(pos);
  if (isScratchpad(useApp.getState()) && !pos.includes('/')) showSidebarTab('code');
  else updatePane('source', { open: true });
}

export function openInEditor(pos: string): void {
  call('openInEditor', parsePosition(pos)).catch(reportFailure);
}
