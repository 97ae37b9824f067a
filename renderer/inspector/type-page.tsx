import { useState, type ReactElement } from 'react';
import type {
  EmbeddingRow,
  MemberRow,
  SatisfactionRow,
  TypeDetails,
} from '../../src/api/browse/type-details.ts';
import { withFocus } from '../../src/api/view-state.ts';
import { Prose } from '../findings/prose.tsx';
import { WhyNotPanel } from '../findings/why-not-panel.tsx';
import { VIEWS } from '../layout/views.ts';
import { WhatIfActions } from '../learn/what-if-panel.tsx';
import { goTo, navigate, notify, select, useApp, useQuery } from '../state/index.ts';
import { Badge, Button, QueryStatus, Section } from '../ui/index.ts';
import { findMember, MemberCard, Members, type MemberRef } from './members.tsx';
import { Doc, Heading, ListSection, TypeName } from './parts.tsx';

function Embeddings(props: { title: string; rows: EmbeddingRow[]; empty?: string }): ReactElement {
  return (
    <ListSection
      title={props.title}
      items={props.rows}
      empty={props.empty}
      textOf={(row) => row.name}
      onActivate={({ id, name }) =>
        id
          ? goTo({ kind: 'type', id }, 'embedding')
          : notify(`There is no declaration of ${name} to go to.`)
      }
    >
      {(row) => (
        <div className="member">
          <TypeName type={row} />
          {row.kind === 'unknown' && <Badge tone="warning">unknown</Badge>}
          {row.pointer && <Badge tone="pointer">by pointer</Badge>}
        </div>
      )}
    </ListSection>
  );
}

function Satisfactions({ type }: { type: TypeDetails }): ReactElement {
  const isInterface = type.kind === 'interface';
  function showEdge({ id }: SatisfactionRow): void {
    if (!id) return;
    const { view } = useApp.getState();
    const focused = view.focus === type.id ? view : withFocus(view, type.id);
    const pair = isInterface ? { type: id, interface: type.id } : { type: type.id, interface: id };
    navigate({ ...focused, view: 'interfaces' }, { kind: 'satisfaction', ...pair });
  }
  const hasMethods = type.members.length > 0;
  const none = hasMethods ? 'No type of this project implements it.' : 'It asks for no method.';
  return (
    <ListSection
      title={isInterface ? 'Implemented by' : 'Satisfies'}
      items={isInterface ? type.implementedBy : type.satisfies}
      empty={isInterface ? none : 'No interface that this project declares or uses.'}
      textOf={(row) => row.name}
      onActivate={showEdge}
    >
      {(row) => (
        <div className="member">
          <TypeName type={row} />
          {row.may && (
            <Badge tone="warning" title="An unknown type leaves this open">
              may
            </Badge>
          )}
          {row.pointerOnly && (
            <Badge tone="pointer" title="Only a pointer to the type satisfies it">
              only *T
            </Badge>
          )}
          {!row.may && !row.pointerOnly && <Badge tone="promoted">T and *T</Badge>}
          {row.when && <span className="member-path">when {row.when}</span>}
        </div>
      )}
    </ListSection>
  );
}

function TypeHeading({ type }: { type: TypeDetails }): ReactElement {
  return (
    <Heading kind={type.kind} name={type.name} package={type.package} pos={type.pos}>
      {(type.typeParams || type.definition) && (
        <code>
          type {type.name}
          {type.typeParams} {type.definition ?? type.kind}
        </code>
      )}
      <Doc text={type.doc} />
      <div className="inspector-actions">
        {(['embedding', 'interfaces'] as const).map((view) => (
          <Button
            key={view}
            icon={VIEWS[view].icon}
            aria-label={`Show ${type.name} in ${VIEWS[view].label}`}
            onClick={() => goTo({ kind: 'type', id: type.id }, view)}
          >
            {VIEWS[view].label}
          </Button>
        ))}
      </div>
      {type.incomplete.length > 0 && (
        <p className="inspector-caution">
          It may have more methods, and they may hide promoted ones.{' '}
          <Prose>{type.incomplete.join(' ')}</Prose>
        </p>
      )}
    </Heading>
  );
}

function TypeSections({ type, member }: { type: TypeDetails; member?: MemberRef }): ReactElement {
  const isInterface = type.kind === 'interface';
  const satisfactionFirst = useApp((state) => state.view.view === 'interfaces') || isInterface;
  // In a diamond, one method is reached by two paths, which only the clicked row tells apart.
  const [clicked, setClicked] = useState<{ selector: string; ref: MemberRef }>();
  const selected =
    member &&
    ((clicked?.ref === member && type.members.find((row) => row.selector === clicked.selector)) ||
      findMember(type.members, member));
  function onSelect({ name, func, pos, selector }: MemberRow): void {
    const ref = { kind: 'member', type: type.id, name, func, pos } as const;
    setClicked({ selector, ref });
    select(ref);
  }
  const canEmbed = type.kind === 'struct';
  return (
    <>
      <div className="scroll">
        <TypeHeading type={type} />
        {satisfactionFirst && <Satisfactions type={type} />}
        <Embeddings title="Embeds" rows={type.embeds} empty={canEmbed ? 'Nothing.' : undefined} />
        <Embeddings title="Embedded by" rows={type.embeddedBy} />
        <Members type={type} kind="method" selected={selected} onSelect={onSelect} />
        {!satisfactionFirst && <Satisfactions type={type} />}
        <Members type={type} kind="field" selected={selected} onSelect={onSelect} />
        <Section title="Why not?">
          <WhyNotPanel type={type.id} />
        </Section>
        {!isInterface && (
          <Section title="What if" defaultOpen={false}>
            <WhatIfActions type={type.id} />
          </Section>
        )}
      </div>
      {selected && <MemberCard type={type} member={selected} />}
    </>
  );
}

export function TypePage({ id, member }: { id: string; member?: MemberRef }): ReactElement {
  const details = useQuery('typeDetails', { id });
  return (
    <>
      <QueryStatus query={details} />
      {details.data && <TypeSections key={details.data.id} type={details.data} member={member} />}
    </>
  );
}
