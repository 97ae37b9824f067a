// @vitest-environment jsdom
import { act, createElement, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { useApp } from './store.ts';
import { useQuery } from './use-query.ts';

let asked, root, query;

function Probe({ id }) {
  const latest = useQuery('typeDetails', id ? { id } : null);
  useEffect(() => {
    query = latest;
  });
  return null;
}

const show = (id) => act(async () => root.render(createElement(Probe, { id })));
const answer = (index, value) =>
  act(async () => asked[index]({ ok: true, value: JSON.stringify(value) }));
const refuse = (index, message) =>
  act(async () => asked[index]({ ok: false, kind: 'refused', message }));
const revise = (revision) => act(async () => useApp.setState({ project: { id: 1, revision } }));

beforeEach(async () => {
  asked = [];
  const call = (name) =>
    name === 'ask' ? new Promise((resolve) => asked.push(resolve)) : Promise.resolve({ ok: true });
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, methodscope: { call } });
  root = createRoot(document.createElement('div'));
  await revise(1);
});
afterEach(() => act(() => root.unmount()));

test('a stale answer never replaces a newer one', async () => {
  await show('A');
  await show('B');
  await answer(1, 'about B');
  await answer(0, 'about A');
  expect(query).toMatchObject({ data: 'about B', loading: false });
});

test('a new revision is asked again, with the old answer shown meanwhile', async () => {
  await show('A');
  await answer(0, 'old');
  await revise(2);
  expect(query).toMatchObject({ data: 'old', loading: true });
  await answer(1, 'new');
  expect(query).toMatchObject({ data: 'new', loading: false });
});

test('a failure keeps the last answer to the same question, and no other', async () => {
  await show('A');
  await answer(0, 'about A');
  await revise(2);
  await refuse(1, 'A has gone.');
  expect(query).toMatchObject({ data: 'about A', error: 'A has gone.' });
  await show('B');
  await refuse(2, 'There is no B.');
  expect(query).toMatchObject({ data: undefined, error: 'There is no B.' });
});

test('cancelled work does not start again until it is retried', async () => {
  await show('A');
  await act(async () => asked[0]({ ok: false, kind: 'cancelled', message: '' }));
  expect(asked).toHaveLength(1);
  expect(query).toMatchObject({ error: 'Cancelled.', loading: false });
  await act(async () => query.retry());
  await answer(1, 'about A');
  expect(query).toMatchObject({ data: 'about A', error: undefined });
});

test('null asks nothing and has no answer', async () => {
  await show('A');
  await answer(0, 'about A');
  await show(null);
  expect(asked).toHaveLength(1);
  expect(query).toMatchObject({ data: undefined, loading: false });
});
