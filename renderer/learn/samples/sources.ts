/** The samples' text is bundled, for the tours to find their lines in and for the scratchpad. */
const files = import.meta.glob<string>('../../../assets/samples/*/{main.go,go.mod}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const FIRST_VERSION_WITH_FRESH_LOOP_VARIABLES = 22;

function fileOf(id: string, name: string): string {
  return files[`../../../assets/samples/${id}/${name}`] ?? '';
}

/** The scratchpad has no go.mod, so a sample that needs an older language says so itself. */
export function scratchpadTextOf(id: string): string {
  const version = Number(/^go 1\.(\d+)/m.exec(fileOf(id, 'go.mod'))?.[1]);
  const header =
    version < FIRST_VERSION_WITH_FRESH_LOOP_VARIABLES ? `//go:build go1.${version}\n\n` : '';
  return header + fileOf(id, 'main.go');
}

/** The position of the first occurrence of `text` in a sample, whose sources are all ASCII. */
export function positionIn(id: string, text: string): string | undefined {
  const lines = fileOf(id, 'main.go').split('\n');
  const index = lines.findIndex((line) => line.includes(text) && !line.startsWith('//'));
  return index < 0 ? undefined : `main.go:${index + 1}:${lines[index]!.indexOf(text) + 1}`;
}
