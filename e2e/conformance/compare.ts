/** Compares two sets of answers, fact by fact. */
import type { Answers } from './answers.ts';

export interface Difference {
  readonly subject: string;
  /** Absent where that side has no such fact, or says that it does not know. */
  readonly go: string | undefined;
  readonly methodscope: string | undefined;
}

export interface Measure {
  readonly name: string;
  /** Facts that go/types has. */
  readonly expected: number;
  readonly agreed: number;
  readonly differences: readonly Difference[];
}

type Facts = (answers: Answers) => [subject: string, fact: string][];

const MEASURES: Record<string, Facts> = {
  types: ({ types }) =>
    types.map(({ id, pos, embeds }) => {
      const embedded = embeds.map(({ type, pointer }) => (pointer ? '*' : '') + comparableId(type));
      return [id, `at ${pos}, embeds [${embedded.join(', ')}]`];
    }),
  methods: ({ types }) =>
    types.flatMap(({ id, methods }) =>
      methods.map(({ func, path, pointerOnly }): [string, string] => [
        `${id} has ${func}`,
        `through [${path.join('.')}]${pointerOnly ? ', only *T' : ''}`,
      ]),
    ),
  satisfaction: (answers) => pairs(answers, false),
  'generic satisfaction': (answers) => pairs(answers, true),
  selectors: ({ calls }) =>
    calls.flatMap(({ pos, func, path }): [string, string][] =>
      func === null ? [] : [[pos, `${func} through [${path.join('.')}]`]],
    ),
};

export function compare(go: Answers, methodscope: Answers): Measure[] {
  const measures = Object.entries(MEASURES).map(([name, facts]) =>
    measure(name, facts(go), facts(methodscope)),
  );
  return [...measures, compareKinds(go, methodscope)];
}

export function describeDifference({ subject, go, methodscope }: Difference): string {
  return `${subject}\n    go/types:    ${go ?? 'nothing'}\n    methodscope: ${methodscope ?? 'nothing'}`;
}

/** A type defined as one of C's has the kind `unknown`, which is not a wrong answer. */
function compareKinds(go: Answers, methodscope: Answers): Measure {
  const unknown = new Set(methodscope.types.filter((t) => t.kind === 'unknown').map((t) => t.id));
  const kinds: Facts = ({ types }) =>
    types.filter(({ id }) => !unknown.has(id)).map(({ id, kind }) => [id, kind]);
  return measure('known kinds', kinds(go), kinds(methodscope));
}

function measure(name: string, go: ReturnType<Facts>, methodscope: ReturnType<Facts>): Measure {
  const [expected, actual] = [new Map(go), new Map(methodscope)];
  const differences = [...new Set([...expected.keys(), ...actual.keys()])]
    .filter((subject) => expected.get(subject) !== actual.get(subject))
    .toSorted()
    .map((subject) => ({ subject, go: expected.get(subject), methodscope: actual.get(subject) }));
  if (actual.size < methodscope.length) {
    const repeated = `${methodscope.length - actual.size} repeated`;
    differences.push({ subject: 'rows', go: undefined, methodscope: repeated });
  }
  const agreed = expected.size - differences.filter((each) => each.go !== undefined).length;
  return { name, expected: expected.size, agreed, differences };
}

function pairs(answers: Answers, generic: boolean): [string, string][] {
  return answers.implements
    .filter((row) => (row.generic ?? false) === generic)
    .map((row) => [`${row.type} implements ${row.interface}`, row.pointerOnly ? 'only *T' : 'T']);
}

/** An alias may stand for a type literal, whose spelling is not a contract. */
function comparableId(id: string): string {
  return id === 'any' || /[[\]{(* ]/.test(id) ? 'unnamed' : id;
}
