/** Prints results as rows of a Markdown table, as they come. */
import type { Cost } from './measure.ts';

export interface Target {
  readonly time: number;
  readonly memory?: number;
}

export function startTable(title: string, columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '---'));
}

export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function milliseconds(ms: number): string {
  return `${ms < 100 ? ms.toFixed(1) : Math.round(ms).toLocaleString('en')} ms`;
}

export function costText({ ms, mb }: Cost): string {
  return `${milliseconds(ms)}, ${Math.round(mb).toLocaleString('en')} MB`;
}

export function ratioText(ratio: number, limit: number | undefined): string {
  const figure = `${ratio.toPrecision(ratio < 1 ? 2 : 3)}x`;
  if (limit === undefined) return figure;
  return `${figure} (${ratio <= limit ? 'meets' : '**misses**'} ${limit}x)`;
}

export function printComparison(work: string, ours: Cost, other: Cost, target: Target): void {
  printRow([
    work,
    costText(ours),
    costText(other),
    ratioText(ours.ms / other.ms, target.time),
    ratioText(ours.mb / other.mb, target.memory),
  ]);
}
