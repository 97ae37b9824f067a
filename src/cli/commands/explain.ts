import type { Command } from 'commander';
import type { MemberExplanation, MemberRow, TypeExplanation } from '../../findings/explain.ts';
import { signatureText } from '../../findings/signature-difference.ts';
import { statusLabels } from '../../findings/why-not-table.ts';
import type { SignaturePart, WhyNotRow, WhyNotTable } from '../../findings/why-not-table.ts';
import { openProject, printJson, printText, projectCommand } from '../common.ts';
import type { ProjectFlags } from '../common.ts';
import { tuneForDeclarations } from '../tuning.ts';

export function register(program: Command): void {
  projectCommand(
    program,
    'explain',
    'explain a type, a member, or why a type does or does not satisfy an interface',
  )
    .argument('<type>', 'a type, by any unambiguous suffix')
    .argument('[name]', 'a field or method of it, or an interface')
    .action(run);
}

async function run(
  target: string,
  typeName: string,
  name: string | undefined,
  flags: ProjectFlags,
): Promise<void> {
  tuneForDeclarations();
  const project = openProject(target, flags, { dropsText: true });
  const explanation = await project.ask('explain', { type: typeName, name });
  if (flags.json) return printJson(project, explanation);
  const { type, member, satisfaction } = explanation;
  const parts = [
    type && typeLines(type),
    satisfaction && tableLines(satisfaction),
    member && memberLines(member),
  ];
  printText(project, parts.flatMap((lines) => (lines ? ['', ...lines] : [])).slice(1));
}

/** Indented, with the columns lined up. */
function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths![column]!)).join('  ')}`.trimEnd(),
  );
}

function section(title: string, rows: readonly (readonly string[])[]): string[] {
  return rows.length > 0 ? ['', title, ...columns(rows)] : [];
}

function spelled({ path, name }: MemberRow): string {
  return [...path, name].join('.');
}

function memberCells(row: MemberRow): string[] {
  const notes =
    row.pointerOnly && (row.status === 'own' || row.status === 'promoted') ? ', pointer only' : '';
  return [row.status + notes, `${spelled(row)}${row.kind === 'field' ? ' ' : ''}${row.signature}`];
}

function typeLines(type: TypeExplanation): string[] {
  const isInterface = type.kind === 'interface';
  const verdicts = { yes: '', 'pointer-only': 'pointer only', maybe: 'maybe' };
  return [
    [type.id, `(${type.kind})`, type.pos ?? []].flat().join(' '),
    ...section(
      'Embeds',
      type.embeds.map((each) => [`${each.pointer ? '*' : ''}${each.type}`]),
    ),
    ...section('Methods', type.members.filter(({ kind }) => kind === 'method').map(memberCells)),
    ...section('Fields', type.members.filter(({ kind }) => kind === 'field').map(memberCells)),
    ...section(
      'May have more members, from',
      type.unknown.map((each) => [each.type, each.reason]),
    ),
    ...section(
      isInterface ? 'Satisfied by' : 'Satisfies',
      type.implements.map((each) => [
        isInterface ? each.type : each.interface,
        [verdicts[each.verdict], each.where && `where ${each.where}`].filter(Boolean).join(', '),
      ]),
    ),
    ...section(
      'Near misses',
      type.nearMisses.map((each) => [isInterface ? each.type : each.interface, each.label]),
    ),
  ];
}

function memberLines({ summary, levels }: MemberExplanation): string[] {
  const last = Math.max(
    0,
    levels.findLastIndex(({ matches }) => matches.length > 0),
  );
  const rows = levels
    .slice(0, last + 1)
    .flatMap(({ depth, searched, matches }) =>
      matches.length === 0
        ? [[`depth ${depth}`, 'absent', `in ${searched.join(', ')}`, '']]
        : matches.map((match) => [`depth ${depth}`, ...memberCells(match), match.pos ?? '']),
    );
  return [summary, ...section('Lookup', rows)];
}

function tableLines({ summary, rows, remarks }: WhyNotTable): string[] {
  const headings = columns(rows.map(({ name, status }) => [name, statusLabels[status]]));
  return [
    summary,
    ...remarks,
    ...rows.flatMap((row, index) => [
      '',
      headings[index]!,
      ...rowLines(row).map((line) => `      ${line}`),
    ]),
  ];
}

function rowLines({ want, have, reason, fix }: WhyNotRow): string[] {
  const differs = [...want, ...have].some((part) => part.differs);
  return [
    ...(differs ? [...markedLines('want', want), ...markedLines('have', have)] : []),
    reason,
    ...(fix ? [`Fix: ${fix}`] : []),
  ];
}

function markedLines(label: string, parts: readonly SignaturePart[]): string[] {
  const marks = parts
    .map(({ text, differs }) => (differs ? '^' : ' ').repeat(text.length))
    .join('');
  const line = `${label}  ${signatureText(parts)}`;
  return marks.includes('^') ? [line, `${' '.repeat(label.length)}  ${marks.trimEnd()}`] : [line];
}
