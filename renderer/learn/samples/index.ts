import { bugSamples } from './bugs.ts';
import { embeddingSamples } from './embedding.ts';
import { receiverSamples } from './receivers.ts';
import type { Sample } from './sample.ts';

export const samples: readonly Sample[] = [...embeddingSamples, ...receiverSamples, ...bugSamples];

export function findSample(id: string): Sample | undefined {
  return samples.find((sample) => sample.id === id);
}
