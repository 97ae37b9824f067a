import { beforeEach, expect, test } from 'vitest';
import { goBack, goForward, goTo, navigate, select, setView, switchView } from './navigation.ts';
import { useApp } from './store.ts';
import { parsePlace } from './stored-place.ts';

const now = useApp.getState;
const base = { kind: 'type', id: 'm.Base' } as const;
const derived = { kind: 'type', id: 'm.Derived', pos: 'main.go:14:6' } as const;

beforeEach(() => useApp.setState(useApp.getInitialState()));

test('Back and Forward restore the view, the selection and the source together', () => {
  goTo(derived);
  goTo({ kind: 'function', id: 'm.main', pos: 'main.go:34:6' });
  expect(now().view).toMatchObject({ view: 'dispatch', dispatch: { entry: 'm.main' } });
  goBack();
  expect(now()).toMatchObject({
    view: { view: 'embedding', focus: 'm.Derived' },
    selection: derived,
    location: { pos: 'main.go:14:6' },
  });
  goForward();
  expect(now()).toMatchObject({ view: { view: 'dispatch' }, location: { pos: 'main.go:34:6' } });
});

test('going somewhere new drops the way forward', () => {
  goTo(base);
  goBack();
  goTo(derived);
  expect(now().forward).toEqual([]);
});

test('selecting, adjusting and going nowhere leave no history', () => {
  select(base);
  setView({ depth: 2 });
  navigate({ view: 'embedding' });
  expect(now().back).toEqual([]);
});

test('a new focus starts with nothing expanded; the same focus keeps what is', () => {
  goTo(derived);
  setView({ expanded: ['more'] });
  goTo({ kind: 'member', type: 'm.Derived', name: 'Step' });
  expect(now().view.expanded).toEqual(['more']);
  goTo(base);
  expect(now().view.expanded).toEqual([]);
});

test('a type stays in the structure view that is open', () => {
  switchView('interfaces');
  goTo(base);
  expect(now().view.view).toBe('interfaces');
});

test('a stored place loses its positions, and survives a selection that it cannot read', () => {
  expect(parsePlace({ view: { focus: 'A' }, selection: derived })?.selection).toEqual({
    kind: 'type',
    id: 'm.Derived',
  });
  expect(parsePlace({ view: { focus: 'A' }, selection: { kind: 'later' } })).toMatchObject({
    view: { focus: 'A' },
    selection: null,
  });
  expect(parsePlace({ view: { view: 'later' } })).toBeUndefined();
  expect(parsePlace(null)).toBeUndefined();
});
