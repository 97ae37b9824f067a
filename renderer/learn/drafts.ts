/** Whatever replaces the scratchpad's text, the user's own is set aside first and can come back. */
import * as v from 'valibot';
import { call } from '../../electron/client.ts';
import { setScratchpad, usePreference, useApp } from '../state/index.ts';
import { preference } from '../state/settings.ts';
import { count } from '../../src/diagram/text.ts';
import { samples } from './samples/index.ts';
import { scratchpadTextOf } from './samples/sources.ts';

const KEY = 'scratchpad.drafts';
const draftsSchema = v.array(v.string());
const NONE: string[] = [];
const MAX_TITLE_LENGTH = 44;

/** The newest first. */
export function useDrafts(): string[] {
  return usePreference(KEY, draftsSchema, NONE)[0];
}

/** Rejects, and leaves the text as it is, if that cannot be stored. */
export async function replaceScratchpad(text: string): Promise<void> {
  const state = useApp.getState();
  const current = state.scratchpad;
  const isOwn =
    current.trim() !== '' && !samples.some(({ id }) => scratchpadTextOf(id) === current);
  const others = preference(state, KEY, draftsSchema, NONE).filter((draft) => draft !== current);
  const kept = isOwn ? [current, ...others] : others;
  await storeDrafts(kept);
  setScratchpad(text);
  if (kept.includes(text)) await storeDrafts(kept.filter((draft) => draft !== text));
}

async function storeDrafts(drafts: string[]): Promise<void> {
  useApp.setState({ settings: await call('updateSettings', { preferences: { [KEY]: drafts } }) });
}

/** Names a draft by the types that it declares, or else by its first line. */
export function draftTitle(text: string): string {
  const types = [...text.matchAll(/^type\s+([\p{L}\p{N}_]+)/gmu)].map(([, name]) => name);
  const title = types.join(', ') || text.trim().split('\n', 1)[0]!;
  const lines = text.trimEnd().split('\n').length;
  return `${title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH)}…` : title} (${count(lines, 'line')})`;
}
