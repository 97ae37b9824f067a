import { Pin, PinOff, Play } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { CALL_KINDS, kindOf, marksOf } from '../../src/diagram/dispatch/call-kinds.ts';
import { splitMeaning } from '../../src/diagram/dispatch/card-content.ts';
import { callStack } from '../../src/diagram/dispatch/playback.ts';
import type { PlacedCall, Storyboard } from '../../src/diagram/dispatch/storyboard.ts';
import type { Lookup, LookupLevel, Step, UnknownReceiver } from '../../src/trace/step.ts';
import { revealSource } from '../source/positions.ts';
import { Badge, Button, Section, type Tone } from '../ui/index.ts';
import { goOn, pin, unpin } from './assumptions.ts';
import { Callers } from './callers.tsx';
import { hasLookup, playLookup } from './canvas-actions.ts';

import { seekCall } from './player-state.ts';
import { PositionLink } from '../source/position-link.tsx';

function toneOf(step: Step): Tone {
  const { color } = CALL_KINDS[kindOf(step)];
  return color === 'named' ? 'neutral' : color;
}

export function CallNumber({ call }: { call: PlacedCall }): ReactElement | null {
  if (call.number === 0) return null;
  return <span className={`call-number tone-${toneOf(call.step)}`}>{call.number}</span>;
}

export function StepDetails({
  board,
  call,
}: {
  board: Storyboard;
  call: PlacedCall;
}): ReactElement {
  const { step } = call;
  const { ghost, unknown, pinned, cut, lookup } = step;
  const comparing = board.sides.length > 1;
  const stack = callStack(board, call);
  return (
    <section
      className="step-details"
      aria-label={comparing ? `${call.side === 0 ? 'Left' : 'Right'} step` : 'Step'}
    >
      <div className="step-head">
        <h2>
          <CallNumber call={call} />
          <code>{step.panic ? 'panic' : breakable(step.label)}</code>
        </h2>
        <div className="step-badges">
          {comparing && <Badge tone="accent">{call.side === 0 ? 'left' : 'right'}</Badge>}
          {call.role === 'call' && (
            <Badge tone={toneOf(step)}>{CALL_KINDS[kindOf(step)].name}</Badge>
          )}
          {marksOf(step).map(({ text, tone }) => (
            <Badge key={text} tone={tone === 'plain' ? 'neutral' : tone}>
              {text}
            </Badge>
          ))}
        </div>
        <p className="step-why">{step.why}</p>
        <Facts call={call} />
        {step.panic && <p className="step-note tone-danger">{step.panic.message}</p>}
        {ghost && (
          <p className="step-note tone-warning">
            {ghost.why} {ghost.declPos && <PositionLink pos={ghost.declPos} />}
          </p>
        )}
        {cut && (
          <p className="step-note tone-warning">
            {cut.message} <Button onClick={() => goOn(cut.resume)}>Go on</Button>
          </p>
        )}
        {pinned !== undefined && (
          <Button icon={PinOff} onClick={() => unpin(pinned)}>
            Unpin this receiver
          </Button>
        )}
      </div>
      {unknown && <Candidates {...unknown} />}
      {lookup && (
        <Section title="Lookup" defaultOpen={!comparing}>
          <LookupTable lookup={lookup} />
          {hasLookup(call) && (
            <Button icon={Play} onClick={() => playLookup(call.id)}>
              Play the lookup
            </Button>
          )}
        </Section>
      )}
      <Section title="Call stack" count={stack.length} defaultOpen={!comparing}>
        <ol className="step-rows" aria-label="Call stack">
          {stack.map(({ id, label, pos }, index) => (
            <li key={index}>
              <button
                type="button"
                className="truncate spacer mono"
                title={label}
                onClick={() => (id === undefined ? revealSource(pos) : seekCall(id))}
              >
                {label}
              </button>
              <PositionLink pos={pos} />
            </li>
          ))}
        </ol>
      </Section>
      {step.func !== null && !step.func.includes('$') && (
        <Section title="Who calls it" defaultOpen={false}>
          <Callers func={step.func} />
        </Section>
      )}
    </section>
  );
}

/** Lets a narrow pane wrap code after a dot or a bracket, rather than inside a name. */
function breakable(code: string): ReactNode[] {
  return code.split(/(?<=[.(])(?![*)])/).flatMap((piece, index) => [piece, <wbr key={index} />]);
}

function Facts({ call: { step, role } }: { call: PlacedCall }): ReactElement {
  const [before, added, after] = splitMeaning(step);
  const facts: [string, ReactNode][] = [
    ['Written', role === 'call' && <code>{breakable(step.written)}</code>],
    [
      'Means',
      step.meaning !== step.written && (
        <code>
          {breakable(before)}
          <mark>{breakable(added)}</mark>
          {breakable(after)}
        </code>
      ),
    ],
    ['Static type', step.staticType && <code>{step.staticType}</code>],
    [
      'Concrete type',
      step.staticType &&
        (step.concreteType ? (
          <code>{step.concreteType}</code>
        ) : step.panic ? (
          'none: nil'
        ) : (
          'not known'
        )),
    ],
    [
      'Source',
      <>
        <PositionLink pos={step.pos} />
        <code className="step-source">{breakable(step.sourceLine)}</code>
      </>,
    ],
    [
      'Declared',
      step.declPos !== null && step.declPos !== step.pos && <PositionLink pos={step.declPos} />,
    ],
  ];
  return (
    <dl className="step-facts">
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Candidates({ pin: key, candidates, more }: UnknownReceiver): ReactElement {
  return (
    <Section title="Could be" count={candidates.length + more}>
      {candidates.length === 0 && <p className="muted">No known type fits here.</p>}
      <ul className="step-rows step-candidates">
        {candidates.map(({ type, label, func }) => (
          <li key={type}>
            <code className="truncate spacer" title={`Runs ${func}`}>
              {label}
            </code>
            <Button
              variant="ghost"
              icon={Pin}
              aria-label={`Pin ${label}`}
              onClick={() => pin(key, type)}
            >
              Pin
            </Button>
          </li>
        ))}
      </ul>
      {more > 0 && <p className="muted">and {more} more</p>}
    </Section>
  );
}

const RESULTS: Record<LookupLevel['entries'][number]['result'], [string, Tone]> = {
  absent: ['not here', 'neutral'],
  found: ['found', 'promoted'],
  shadowed: ['shadowed', 'warning'],
  tied: ['tied', 'danger'],
};

function LookupTable({ lookup }: { lookup: Lookup }): ReactElement {
  return (
    <>
      <p className="muted step-lookup">
        <code>{lookup.name}</code> in <code>{lookup.type}</code>
      </p>
      <ul className="step-rows" aria-label="Depths">
        {lookup.levels.flatMap(({ depth, entries }) =>
          entries.map(({ type, path, result }) => (
            <li key={path.join('.')}>
              <span className="muted">depth {depth}</span>
              <code className="truncate spacer" title={path.join('.')}>
                {type}
              </code>
              <Badge tone={RESULTS[result][1]}>{RESULTS[result][0]}</Badge>
            </li>
          )),
        )}
      </ul>
      {lookup.next && <LookupTable lookup={lookup.next} />}
    </>
  );
}
