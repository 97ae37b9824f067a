import { expect, test } from 'vitest';
import { viewState } from '../../src/api/view-state.ts';
import { exportFileName } from './export-file-name.ts';

test.each([
  [{ focus: 'net/http.Server' }, 'png', 'http.Server-embedding.png'],
  [{ focus: 'math/rand/v2.Source', view: 'interfaces' }, 'dot', 'rand.Source-interfaces.dot'],
  [
    { view: 'dispatch', dispatch: { entry: '(*a.io/m.名).F' } },
    'animated-svg',
    'm.名.F-dispatch.svg',
  ],
  [{}, 'mermaid', 'my-project-embedding.mmd'],
])('%j as %s is %s', (view, format, name) => {
  expect(exportFileName('<my project>', viewState(view), format)).toBe(name);
});
