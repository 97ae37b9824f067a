import { Asterisk, Check, CircleHelp, X, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { statusLabels } from '../../src/findings/why-not-table.ts';
import type {
  RowStatus,
  SignaturePart,
  WhyNotRow,
  WhyNotTable,
} from '../../src/findings/why-not-table.ts';
import { revealSource } from '../source/positions.ts';
import { Badge, Button, type Tone } from '../ui/index.ts';
import { Prose } from './prose.tsx';

const LOOKS: Partial<Record<RowStatus, { icon: LucideIcon; tone: Tone }>> = {
  met: { icon: Check, tone: 'promoted' },
  'pointer-receiver': { icon: Asterisk, tone: 'pointer' },
  unknown: { icon: CircleHelp, tone: 'neutral' },
};

export function WhyNotRows({ table }: { table: WhyNotTable }): ReactElement {
  const isMet = ({ status }: WhyNotRow): number =>
    Number(status === 'met') * 2 + Number(status === 'pointer-receiver');
  return (
    <div className="why-not">
      <p className={`verdict verdict-${table.verdict}`} role="status">
        <Prose>{[table.summary, ...table.remarks].join(' ')}</Prose>
      </p>
      <table aria-label="Required methods">
        <tbody>
          {table.rows
            .toSorted((a, b) => isMet(a) - isMet(b))
            .map((row, index) => (
              <Row key={index} row={row} />
            ))}
        </tbody>
      </table>
    </div>
  );
}

function Row({ row }: { row: WhyNotRow }): ReactElement {
  const { name, status, want, have, providers, reason, fix } = row;
  const { icon: Icon, tone } = LOOKS[status] ?? { icon: X, tone: 'danger' };
  const pos = providers[0]?.pos;
  const differs = [...want, ...have].some((part) => part.differs);
  return (
    <tr>
      <th scope="row">
        {pos ? (
          <Button variant="link" title="Show its declaration" onClick={() => revealSource(pos)}>
            {name}
          </Button>
        ) : (
          name
        )}
        <Badge tone={tone}>
          <Icon size={11} aria-hidden /> {statusLabels[status]}
        </Badge>
      </th>
      <td>
        {differs && (
          <dl className="signatures">
            <Signature label="want" parts={want} />
            <Signature label="have" parts={have} />
          </dl>
        )}
        <p>
          <Prose>{reason}</Prose>
        </p>
        {fix && (
          <p className="fix">
            <strong>Fix</strong> <Prose>{fix}</Prose>
          </p>
        )}
      </td>
    </tr>
  );
}

function Signature({ label, parts }: { label: string; parts: SignaturePart[] }): ReactElement {
  return (
    <>
      <dt>{label}</dt>
      <dd>
        {parts.map(({ text, differs }, index) =>
          differs ? <mark key={index}>{text}</mark> : text,
        )}
      </dd>
    </>
  );
}
