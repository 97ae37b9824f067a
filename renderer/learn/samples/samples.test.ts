import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Project } from '../../../src/api/project.ts';
import { dispatchOptions } from '../../../src/diagram/dispatch/options.ts';
import { assetPath } from '../../../src/workspace/assets.ts';
import { samples } from './index.ts';
import { typeIdIn } from './sample.ts';
import { positionIn, scratchpadTextOf } from './sources.ts';

test('every sample folder is in the gallery', () => {
  expect(samples.map(({ id }) => id).toSorted()).toEqual(
    fs.readdirSync(assetPath('samples')).toSorted(),
  );
});

async function rulesOf(project) {
  return (await project.ask('findings', {})).map(({ rule }) => rule);
}

async function expectSight(project, sample, sight) {
  if (sight.view === 'finding') {
    expect(await rulesOf(project)).toContain(sight.rule);
  } else if (sight.view === 'dispatch') {
    const { steps } = await project.ask('trace', {});
    const options = dispatchOptions(sight.options);
    const calls = (options.compare ?? [options]).flatMap(({ call }) => call ?? []);
    expect(steps.map(({ written }) => written)).toEqual(expect.arrayContaining(calls));
    expect(steps.filter(({ certainty }) => certainty === 'unknown')).toEqual([]);
  } else {
    const name = sight.view === 'embedding' ? sight.member : typeIdIn(sample, sight.interface);
    const { type, member, satisfaction } = await project.ask('explain', {
      type: typeIdIn(sample, sight.type),
      name,
    });
    expect(type ?? member ?? satisfaction).toBeDefined();
  }
}

describe.each(samples)('$id', (sample) => {
  test('each stop shows something that is there, and the last is a trace or a finding', async () => {
    const project = Project.open(assetPath(`samples/${sample.id}`));
    for (const { sight, source } of sample.stops) {
      await expectSight(project, sample, sight);
      if (source) expect(positionIn(sample.id, source), source).toBeDefined();
    }
    expect(['dispatch', 'finding']).toContain(sample.stops.at(-1).sight.view);

    const text = scratchpadTextOf(sample.id);
    expect(text).not.toContain('// want');
    expect(await rulesOf(Project.fromText(text))).toEqual(await rulesOf(project));
  });
});
