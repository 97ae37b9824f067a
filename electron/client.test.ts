import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../src/api/project.ts';
import { assetPath } from '../src/workspace/assets.ts';
import { SENT_AS_JSON } from './client.ts';

// JSON has no negative zero, and a coordinate needs none.
expect.addEqualityTesters([(a, b) => (a === 0 && b === 0 ? true : undefined)]);

const samples = assetPath('samples');

test.each(readdirSync(samples))('no answer about %s loses anything as JSON', async (sample) => {
  const project = Project.open(join(samples, sample));
  const { packages } = await project.ask('summary', {});
  const [contents] = await project.ask('packageContents', { paths: [packages[0].path] });
  const questions = {
    structure: [{ state: { view: 'embedding' } }, { state: { view: 'interfaces' } }],
    dispatch: [{}, { layout: 'sequence', lookups: true }],
    summary: [{}],
    packageContents: [{ paths: [contents.path] }],
    search: [{ text: 'e' }],
    typeDetails: contents.types.map(({ id }) => ({ id })),
    source: [{ file: contents.files[0] }],
    findings: [{}],
    badges: [{}],
  };
  for (const name of SENT_AS_JSON) {
    for (const params of questions[name]) {
      const answer = await project.ask(name, params);
      expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
    }
  }
});
