/** How the cost grows with ten times the code. */
import fs from 'node:fs';
import path from 'node:path';
import { inTurn, product, withScratchFolder } from './measure.ts';
import { printComparison, startTable } from './report.ts';

const SMALL_LINES = 500_000;
const FILES_IN_PACKAGE = 8;
const FAMILIES_IN_FILE = 10;

export async function measureScaling(rounds: number): Promise<void> {
  await withScratchFolder(async (scratch) => {
    const [large, small] = [10 * SMALL_LINES, SMALL_LINES].map((lines) =>
      generateProject(path.join(scratch, String(lines)), lines),
    );
    startTable('Ten times the code', [
      'Work',
      '5,000,000 lines',
      '500,000 lines',
      'Time',
      'Memory',
    ]);
    for (const command of ['model', 'calls']) {
      const runs = [large!, small!].map((folder) => product([command, folder, '--json']));
      const [big, little] = await inTurn(runs, rounds);
      printComparison(`\`${command}\``, big!, little!, { time: 12, memory: 12 });
    }
  });
}

/** Packages form a binary tree of imports. Writes at least `lines` lines, and returns `folder`. */
function generateProject(folder: string, lines: number): string {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'go.mod'), 'module example.com/large\n\ngo 1.22\n');
  for (let pkg = 0, written = 0; written < lines; pkg++) {
    fs.mkdirSync(path.join(folder, `p${pkg}`));
    for (let file = 0; file < FILES_IN_PACKAGE; file++) {
      const text = fileText(pkg, file);
      written += text.split('\n').length - 1;
      fs.writeFileSync(path.join(folder, `p${pkg}`, `f${file}.go`), text);
    }
  }
  return folder;
}

function fileText(pkg: number, file: number): string {
  const parent = pkg === 0 ? undefined : `p${Math.floor((pkg - 1) / 2)}`;
  const imports = parent ? `import (\n\t"io"\n\n\t"example.com/large/${parent}"\n)` : 'import "io"';
  const families = Array.from({ length: FAMILIES_IN_FILE }, (_, index) =>
    familyText(pkg, file * FAMILIES_IN_FILE + index, parent),
  );
  return `package p${pkg}\n\n${imports}\n${families.join('')}`;
}

/** Every interface asks for Close and Name, as nearly every type has: only an index scales. */
function familyText(pkg: number, n: number, parent: string | undefined): string {
  const step = `Step${pkg}x${n}`;
  return `
// Stepper${n} is satisfied by *Base${n} and by what embeds it.
type Stepper${n} interface {
	io.Closer
	Name() string
	${step}(limit int) (int, error)
}

type Base${n} struct {
	name   string
	counts map[string]int
	next   Stepper${n}
}

func (b *Base${n}) Close() error { return nil }
func (b Base${n}) Name() string  { return b.name }

func (b *Base${n}) ${step}(limit int) (int, error) {
	total := 0
	for key, count := range b.counts {
		if key == b.Name() || count > limit {
			continue
		}
		total += count
	}
	if b.next == nil {
		return total, b.Close()
	}
	more, err := b.next.${step}(limit - total)
	if err != nil {
		return 0, err
	}
	return total + more, nil
}

type Derived${n} struct {
	Base${n}
	peer *${parent ? `${parent}.` : ''}Base${n}
	out  io.Writer
}

func (d *Derived${n}) Close() error {
	if _, err := d.out.Write([]byte(d.peer.Name())); err != nil {
		return err
	}
	return d.Base${n}.Close()
}

func Run${n}(steppers []Stepper${n}) (sum int) {
	for _, s := range append(steppers, &Derived${n}{}) {
		switch count, err := s.${step}(len(s.Name())); {
		case err != nil:
			defer s.Close()
		default:
			sum += count
		}
	}
	return sum
}
`;
}
