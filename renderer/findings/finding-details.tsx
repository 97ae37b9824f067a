import { BellOff, ClipboardCopy, FlaskConical, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding } from '../../src/findings/finding.ts';
import { toggleFlip } from '../learn/what-if-state.ts';
import { revealSource, shortPosition } from '../source/positions.ts';
import { notify, reportFailure } from '../state/index.ts';
import { Button, IconButton } from '../ui/index.ts';
import { useFindingsState } from './findings-state.ts';
import { Prose } from './prose.tsx';
import { setRuleEnabled } from './rule-settings.tsx';

function Place({ pos }: { pos: string }): ReactElement {
  return (
    <Button variant="link" title={pos} onClick={() => revealSource(pos)}>
      {shortPosition(pos)}
    </Button>
  );
}

export function FindingDetails({ finding }: { finding: Finding }): ReactElement {
  const { rule, pos, message, fix, related } = finding;
  const [type] = finding.types;
  const member = finding.functions[0]?.split('.').at(-1);

  function copySilencer(): void {
    navigator.clipboard
      .writeText(`//methodscope:ignore ${rule}`)
      .then(
        () => notify(`Copied. Paste the comment on ${shortPosition(pos)}, or on the line above.`),
        reportFailure,
      );
  }

  function turnOff(): void {
    setRuleEnabled(rule, false);
    notify(`${rule} is off for all projects. Settings turns it on again.`);
  }

  return (
    <section className="finding-details" aria-label="Selected finding">
      <header>
        <strong className="truncate">{rule}</strong>
        <span className="spacer" />
        <IconButton
          icon={ClipboardCopy}
          label="Copy a comment that silences this"
          onClick={copySilencer}
        />
        <IconButton icon={BellOff} label="Turn this rule off" onClick={turnOff} />
        <IconButton
          icon={X}
          label="Close the finding"
          onClick={() => useFindingsState.setState({ selected: undefined })}
        />
      </header>
      <div className="scroll finding-text">
        <p>
          <Prose>{message}</Prose>
        </p>
        <p className="fix">
          <strong>Fix</strong> <Prose>{fix}</Prose>
        </p>
        {rule === 'lost-write' && type && member && (
          <Button icon={FlaskConical} onClick={() => toggleFlip({ type, member })}>
            Try a pointer receiver
          </Button>
        )}
        <ul>
          <li>
            <Place pos={pos} /> Reported here.
          </li>
          {related.map((each, index) => (
            <li key={index}>
              <Place pos={each.pos} /> <Prose>{each.message}</Prose>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
