import { expect, test } from 'vitest';
import { neighboursOf, surroundingsOf } from './hits.ts';

const chain = { edges: ['ab', 'bc', 'cd'].map((id) => ({ id, from: id[0], to: id[1] })) };

test('a node is surrounded by its edges and neighbours, and an edge by its ends', () => {
  expect(neighboursOf(chain, 'b')).toEqual(['a', 'c']);
  expect(surroundingsOf(chain, 'b')).toEqual(new Set(['a', 'ab', 'b', 'bc', 'c']));
  expect(surroundingsOf(chain, 'cd')).toEqual(new Set(['c', 'cd', 'd']));
  expect(surroundingsOf(chain, 'alone')).toEqual(new Set(['alone']));
});
