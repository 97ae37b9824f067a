import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FunctionDetails, MethodOfType } from '../../src/api/browse/function-details.ts';
import { Callers } from '../dispatch/index.ts';
import { useSummary } from '../layout/summary.ts';
import { goTo, showTrace, useQuery } from '../state/index.ts';
import { Button, QueryStatus, Section } from '../ui/index.ts';
import { Doc, Heading, ListSection, TypeName } from './parts.tsx';

/** Finding callers reads every body, so in a larger project it waits for the section to be opened. */
const MAX_FILES_READ_UNASKED = 200;

interface MethodListProps {
  title: string;
  /** The method's own name. */
  name: string;
  rows: MethodOfType[];
  empty?: string;
}

function MethodList({ title, name, rows, empty }: MethodListProps): ReactElement {
  return (
    <ListSection
      title={title}
      items={rows}
      empty={empty}
      textOf={(row) => row.type.name}
      onActivate={({ type, func }) =>
        type.id && goTo({ kind: 'member', type: type.id, name, func })
      }
    >
      {({ type, path }) => (
        <div className="member">
          <TypeName type={type} />
          {path.length > 0 && <span className="member-path">through {path.join('.')}</span>}
        </div>
      )}
    </ListSection>
  );
}

function FunctionSections({ func }: { func: FunctionDetails }): ReactElement {
  const { id, receiver } = func;
  const name = func.name.slice(func.name.lastIndexOf('.') + 1);
  const isSmall = (useSummary().data?.counts.files ?? 0) <= MAX_FILES_READ_UNASKED;
  const receiverId = receiver?.id;
  return (
    <div className="scroll">
      <Heading kind={func.kind} name={func.name} package={func.package} pos={func.pos}>
        <code>
          func {receiver && `(${receiver.pointer ? '*' : ''}${receiver.name}) `}
          {name}
          {func.signature}
        </code>
        <Doc text={func.doc} />
        <div className="inspector-actions">
          {func.hasBody && (
            <Button icon={Play} onClick={() => showTrace({ entry: id })}>
              Trace this
            </Button>
          )}
          {receiverId && (
            <Button onClick={() => goTo({ kind: 'member', type: receiverId, name, func: id })}>
              <span className="truncate">Show {receiver.name}</span>
            </Button>
          )}
        </div>
      </Heading>
      <MethodList
        title="Implementations"
        name={name}
        rows={func.implementations}
        empty={func.isAbstract ? 'No type of this project implements its interface.' : undefined}
      />
      <MethodList title="Required by" name={name} rows={func.implements} />
      <MethodList title="Promoted to" name={name} rows={func.promotedTo} />
      <Section title="Callers" defaultOpen={isSmall}>
        <Callers func={id} />
      </Section>
    </div>
  );
}

export function FunctionPage({ id }: { id: string }): ReactElement {
  const details = useQuery('functionDetails', { id });
  return (
    <>
      <QueryStatus query={details} />
      {details.data && <FunctionSections key={details.data.id} func={details.data} />}
    </>
  );
}
