import { Play, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MemberRow, TypeDetails } from '../../src/api/browse/type-details.ts';
import { Prose } from '../findings/prose.tsx';
import { PositionLink } from '../source/position-link.tsx';
import { goTo, navigate, select, showTrace } from '../state/index.ts';
import { Badge, Button, IconButton, type Tone } from '../ui/index.ts';
import { explainMember } from './member-wording.ts';
import { ListSection, roomFor } from './parts.tsx';

const TONES: Record<MemberRow['status'], Tone> = {
  own: 'struct',
  promoted: 'promoted',
  shadowed: 'neutral',
  ambiguous: 'danger',
};

export interface MemberRef {
  name: string;
  func?: string;
  pos?: string;
}

/** A name alone means the shallowest member; a position or a method's id tells its namesakes apart. */
export function findMember(
  members: readonly MemberRow[],
  { name, func, pos }: MemberRef,
): MemberRow | undefined {
  const namesakes = members.filter((member) => member.name === name);
  return (
    namesakes.find((member) => pos !== undefined && member.pos === pos) ??
    namesakes.find((member) => func !== undefined && member.func === func) ??
    namesakes[0]
  );
}

function afterName({ kind, name, signature, isEmbedded }: MemberRow): string {
  if (kind === 'method') return signature;
  return isEmbedded && signature === name ? ' (embedded)' : ` ${signature}`;
}

function MemberLine({ member, type }: { member: MemberRow; type: string }): ReactElement {
  const { name, status, path, selector, owner } = member;
  const spaced = afterName(member);
  const isReachable = status === 'own' || status === 'promoted';
  return (
    <div className={`member member-${status}`}>
      <span className="mono truncate" title={name + spaced} style={roomFor(name)}>
        <span className="member-name">{name}</span>
        <span className="muted">{spaced}</span>
      </span>
      <span className="member-badges">
        {member.pointerOnly && isReachable && (
          <Badge tone="pointer" title={`*${type} has it, and ${type} does not`}>
            *T
          </Badge>
        )}
        <Badge tone={TONES[status]}>{status}</Badge>
      </span>
      {status !== 'own' && (
        <span className="member-path">{path.length > 0 ? selector : `from ${owner.name}`}</span>
      )}
    </div>
  );
}

interface MembersProps {
  type: TypeDetails;
  kind: MemberRow['kind'];
  selected: MemberRow | undefined;
  onSelect(member: MemberRow): void;
}

export function Members({ type, kind, selected, onSelect }: MembersProps): ReactElement {
  return (
    <ListSection
      title={kind === 'method' ? 'Methods' : 'Fields'}
      items={type.members.filter((member) => member.kind === kind)}
      empty={kind === 'method' ? 'It has no methods.' : undefined}
      textOf={({ selector, status }) => `${selector} ${status}`}
      selected={selected?.kind === kind ? selected : undefined}
      onActivate={onSelect}
    >
      {(member) => <MemberLine member={member} type={type.name} />}
    </ListSection>
  );
}

/** Stays at the foot of the inspector, so that the list does not move under the pointer. */
export function MemberCard({
  type,
  member,
}: {
  type: TypeDetails;
  member: MemberRow;
}): ReactElement {
  const { func, fieldType, pos, status } = member;
  const entry = status === 'promoted' ? `${type.id}.${member.name}` : func;
  return (
    <div className="member-card" role="group" aria-label="Selected member">
      <IconButton icon={X} label="Close" onClick={() => select({ kind: 'type', id: type.id })} />
      <code>
        <strong>{member.name}</strong>
        {afterName(member)}
      </code>
      <p aria-live="polite">
        <Prose>{explainMember(member, type)}</Prose>
      </p>
      <div className="inspector-actions">
        {func && (
          <Button icon={Play} onClick={() => showTrace({ entry })}>
            Trace this
          </Button>
        )}
        {func && (
          <Button onClick={() => navigate({}, { kind: 'function', id: func })}>
            {member.owner.kind === 'interface' ? 'Implementations' : 'Callers'}
          </Button>
        )}
        {fieldType && (
          <Button onClick={() => goTo({ kind: 'type', id: fieldType })}>Go to its type</Button>
        )}
        {pos && <PositionLink pos={pos} />}
      </div>
    </div>
  );
}
