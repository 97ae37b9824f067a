import { useMemo } from 'react';
import * as v from 'valibot';
import { call } from '../../electron/client.ts';
import type { Settings } from '../../electron/contract.ts';
import { reportFailure } from './notices.ts';
import { useApp, type AppState } from './store.ts';

/** Takes effect at once and is stored. `preferences` are merged by key. */
export function updateSettings(change: Partial<Settings>): void {
  useApp.setState(({ settings }) => ({
    settings: {
      ...settings,
      ...change,
      preferences: { ...settings.preferences, ...change.preferences },
    },
  }));
  call('updateSettings', change).catch(reportFailure);
}

function parseOr<Value>(
  schema: v.GenericSchema<unknown, Value>,
  stored: unknown,
  fallback: Value,
): Value {
  const parsed = v.safeParse(schema, stored);
  return parsed.success ? parsed.output : fallback;
}

export function preference<Value>(
  state: AppState,
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  fallback: Value,
): Value {
  return parseOr(schema, state.settings.preferences[key], fallback);
}

/** Like `useState`, but it survives a restart. Pass a `schema` and a `fallback` that are constants. */
export function usePreference<Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  fallback: Value,
): [Value, (value: Value) => void] {
  const stored = useApp((state) => state.settings.preferences[key]);
  const value = useMemo(() => parseOr(schema, stored, fallback), [schema, stored, fallback]);
  return [value, (next) => updateSettings({ preferences: { [key]: next } })];
}
