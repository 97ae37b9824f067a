import { PencilLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { Prose } from '../findings/prose.tsx';
import { IconButton } from '../ui/index.ts';
import { openSample, openSampleInScratchpad } from './actions.ts';
import './learn.css';
import { samples } from './samples/index.ts';
import type { Sample } from './samples/sample.ts';

const topics = [...new Set(samples.map(({ topic }) => topic))];

export function Gallery(): ReactElement {
  return (
    <div className="gallery">
      {topics.map((topic) => (
        <section key={topic} aria-label={topic}>
          <h3>{topic}</h3>
          <ul>
            {samples
              .filter((sample) => sample.topic === topic)
              .map((sample) => (
                <Card key={sample.id} sample={sample} />
              ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function Card({ sample: { id, title, idea } }: { sample: Sample }): ReactElement {
  return (
    <li className="sample-card">
      <button type="button" className="sample-open" onClick={() => void openSample(id)}>
        <strong>{title}</strong>
        <Prose>{idea}</Prose>
      </button>
      <IconButton
        icon={PencilLine}
        label={`Edit “${title}” in the scratchpad`}
        onClick={() => openSampleInScratchpad(id)}
      />
    </li>
  );
}
