/** The command line beside Go's own tools. */
import path from 'node:path';
import { inTurn, peer, product } from './measure.ts';
import type { Run } from './measure.ts';
import { printComparison, startTable } from './report.ts';
import type { Target } from './report.ts';
import { importPathOf } from './subject.ts';
import type { Subject } from './subject.ts';

export async function measureCommands(subject: Subject, rounds: number): Promise<void> {
  const { folder, popularInterface, program } = subject;
  const compare = async (
    work: string,
    ours: string[],
    other: Run,
    target: Target,
  ): Promise<void> => {
    const [cost, peerCost] = await inTurn([product([...ours, '--json']), other], rounds);
    printComparison(work, cost!, peerCost!, target);
  };
  startTable(`${subject.title}: commands`, ['Work', 'Methodscope', 'Peer', 'Time', 'Memory']);
  await compare('`model`', ['model', folder], peer('peers', ['declarations'], folder), {
    time: 0.5,
    memory: 0.5,
  });
  await compare('`calls`', ['calls', folder], peer('peers', ['bodies'], folder), { time: 1 });
  await compare(
    `who implements \`${popularInterface.id}\``,
    ['explain', folder, popularInterface.id],
    peer('gopls', ['implementation', path.join(folder, popularInterface.pos)], folder),
    { time: 0.25 },
  );
  if (program === undefined) return console.log('\nNot measured: `trace` needs a main package.');
  await compare(
    `\`trace\` of ${path.basename(program)}'s main`,
    ['trace', program, '--entry', `${importPathOf(program)}.main`],
    peer('callgraph', ['-algo=vta', '.'], program),
    { time: 0.2 },
  );
}
