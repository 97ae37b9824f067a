import { expect, test } from 'vitest';
import { rowOf, treeRows } from './tree-rows.ts';

function labels(...paths) {
  const packages = paths.map((path) => ({ path, name: 'root', typeCount: 0 }));
  return treeRows(packages, new Set(), []).map((row) => row.folders + row.name);
}

test('packages are shown without the path that they all share', () => {
  expect(labels('x.io/m', 'x.io/m/a', 'x.io/m/a/b')).toEqual(['root', 'a', 'a/b']);
  expect(labels('x.io/m/cmd/a', 'x.io/m/b')).toEqual(['cmd/a', 'b']);
  expect(labels('io', 'io/fs', 'net')).toEqual(['io', 'io/fs', 'net']);
});

test('a method and a member stand on their type’s row', () => {
  const row = { key: 'gopkg.in/yaml.v3.Node', package: 'gopkg.in/yaml.v3' };
  expect(rowOf({ kind: 'function', id: '(*gopkg.in/yaml.v3.Node).Decode' })).toEqual(row);
  expect(rowOf({ kind: 'member', type: 'gopkg.in/yaml.v3.Node', name: 'Kind' })).toEqual(row);
  expect(rowOf({ kind: 'function', id: 'io.Copy' })).toEqual({ key: 'io.Copy', package: 'io' });
});
