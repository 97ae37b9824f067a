/**
 * Lays out the same diagrams with our layout and with Graphviz's dot, and compares them.
 * Usage: npx tsx bench/layout.ts PROJECT...
 */
import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { Analysis } from '../src/api/analysis.ts';
import { structureOf } from '../src/api/queries/structure.ts';
import { viewState, type ViewStateInput } from '../src/api/view-state.ts';
import { boxContains, flatten, inflate } from '../src/diagram/geometry.ts';
import { layOutColumns } from '../src/diagram/layout/columns.ts';
import type { Box, Point, Scene } from '../src/diagram/scene.ts';
import { embeddings, typeId } from '../src/types/index.ts';

const FOCUSES = 15;

interface Drawing {
  boxes: Map<string, Box>;
  lines: { from: string; to: string; points: Point[] }[];
}

const graphviz = await Graphviz.load();

for (const project of process.argv.slice(2)) {
  const analysis = Analysis.load(project, {});
  const { checker } = analysis;
  const busiest = (degree: (type: ReturnType<typeof checker.types>[number]) => number): string[] =>
    checker
      .types()
      .map((type) => ({ id: typeId(type), degree: degree(type) }))
      .toSorted((a, b) => b.degree - a.degree)
      .slice(0, FOCUSES)
      .map(({ id }) => id);
  const satisfied = busiest((type) =>
    checker.interfaces().includes(type) ? checker.implementers(type).length : 0,
  );
  const suites: Record<string, ViewStateInput[]> = {
    'embedding, focused': busiest(
      (type) => embeddings(type).length + checker.embedders(type).length,
    ).map((focus) => ({ focus })),
    'interfaces, focused': satisfied.map((focus) => ({ view: 'interfaces', focus })),
    'interfaces, depth 2': satisfied.map((focus) => ({ view: 'interfaces', focus, depth: 2 })),
    'embedding, everything': [{ all: true }],
  };
  console.log(project);
  console.table(
    Object.fromEntries(
      Object.entries(suites).map(([name, states]) => [name, compare(analysis, states)]),
    ),
  );
}

/** Each figure is ours, then dot's. */
function compare(analysis: Analysis, states: ViewStateInput[]): Record<string, string> {
  const sums = { ms: [0, 0], crossings: [0, 0], 'through cards': [0, 0], 'px moved': [0, 0] };
  const sceneOf = (state: ViewStateInput): Scene =>
    structureOf(analysis, { state: viewState(state), aspect: 1.6 }).scene;
  let expansions = 0;
  for (const state of states) {
    const scene = sceneOf(state);
    const [key] = scene.nodes.flatMap(({ ref }) =>
      state.focus && ref?.kind === 'expand' ? [ref.key] : [],
    );
    const expanded = key === undefined ? undefined : sceneOf({ ...state, expanded: [key] });
    if (expanded) expansions++;
    sums.ms[0]! += timed(() => layOutAgain(scene));
    sums.ms[1]! += timed(() => withDot(scene));
    [asDrawn, withDot].forEach((draw, side) => {
      const drawing = draw(scene);
      sums.crossings[side]! += crossings(drawing);
      sums['through cards'][side]! += throughCards(drawing);
      if (expanded) sums['px moved'][side]! += movement(drawing, draw(expanded), state.focus!);
    });
  }
  const per: Record<string, number> = { ms: states.length, 'px moved': expansions || 1 };
  return Object.fromEntries(
    Object.entries(sums).map(([name, pair]) => [
      name,
      pair.map((sum) => +(sum / (per[name] ?? 1)).toFixed(1)).join(' / '),
    ]),
  );
}

function timed(work: () => unknown): number {
  const times = [0, 1, 2, 3, 4].map(() => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

function linked({ nodes, edges }: Scene): Scene['nodes'] {
  const ends = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return nodes.filter(({ id }) => ends.has(id));
}

function layOutAgain(scene: Scene): void {
  if (scene.edges.length === 0) return;
  layOutColumns(
    linked(scene).map(({ id, width, height }) => ({
      id,
      width,
      height,
      column: 0,
      header: 30,
      widthClass: id,
      group: undefined,
    })),
    scene.edges.map(({ id, from, to, style }) => ({
      id,
      from,
      to,
      fromOffset: undefined,
      bundle: style.color,
      label: undefined,
    })),
  );
}

function asDrawn(scene: Scene): Drawing {
  return {
    boxes: new Map(linked(scene).map((node) => [node.id, node])),
    lines: scene.edges.map(({ from, to, route }) => ({ from, to, points: flatten(route) })),
  };
}

function withDot(scene: Scene): Drawing {
  const nodes = linked(scene);
  const index = new Map(nodes.map(({ id }, place) => [id, place]));
  const source = [
    'digraph { rankdir=LR; nodesep=0.14; ranksep=0.83; node [shape=box, fixedsize=true, label=""]; edge [dir=none];',
    ...nodes.map(
      ({ width, height }, place) => `${place} [width=${width / 72}, height=${height / 72}];`,
    ),
    ...scene.edges.map(({ from, to }) => `${index.get(from)} -> ${index.get(to)};`),
    '}',
  ];
  const drawing: Drawing = { boxes: new Map(), lines: [] };
  for (const line of graphviz.layout(source.join('\n'), 'plain', 'dot').split('\n')) {
    const [kind, ...words] = line.split(' ');
    const [first = 0, ...rest] = words.map(Number);
    const at = (offset: number): Point => ({ x: rest[offset]! * 72, y: -rest[offset + 1]! * 72 });
    if (kind === 'node') {
      const { id, width, height } = nodes[first]!;
      drawing.boxes.set(id, { x: at(0).x - width / 2, y: at(0).y - height / 2, width, height });
    } else if (kind === 'edge') {
      const points = Array.from({ length: rest[1]! }, (_, place) => at(2 + 2 * place));
      drawing.lines.push({
        from: nodes[first]!.id,
        to: nodes[rest[0]!]!.id,
        points: flatten({ kind: 'curve', points }),
      });
    }
  }
  return drawing;
}

/** Pairs of edges that cross and have no end in common. */
function crossings({ lines }: Drawing): number {
  const turn = (a: Point, b: Point, c: Point): number =>
    Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const segments = (points: Point[]): [Point, Point][] =>
    points.slice(1).map((point, place) => [points[place]!, point]);
  const pieces = lines.map(({ points }) => segments(points));
  let total = 0;
  lines.forEach((one, place) => {
    lines.slice(0, place).forEach((other, otherPlace) => {
      if (new Set([one.from, one.to, other.from, other.to]).size < 4) return;
      const meet = pieces[place]!.some(([a, b]) =>
        pieces[otherPlace]!.some(
          ([c, d]) => turn(a, b, c) !== turn(a, b, d) && turn(c, d, a) !== turn(c, d, b),
        ),
      );
      if (meet) total++;
    });
  });
  return total;
}

function throughCards({ boxes, lines }: Drawing): number {
  const insides = [...boxes.values()].map((box) => inflate(box, -2));
  return lines.filter(({ points }) =>
    points.some((point) => insides.some((box) => boxContains(box, point))),
  ).length;
}

/** How far the types of the first drawing move on average, with the focus held still. */
function movement(before: Drawing, after: Drawing, focus: string): number {
  const shift = (id: string, axis: 'x' | 'y'): number =>
    after.boxes.get(id)![axis] - before.boxes.get(id)![axis];
  const kept = [...before.boxes.keys()].filter(
    (id) => after.boxes.has(id) && !id.startsWith('more '),
  );
  const moves = kept.map((id) =>
    Math.hypot(shift(id, 'x') - shift(focus, 'x'), shift(id, 'y') - shift(focus, 'y')),
  );
  return moves.reduce((sum, move) => sum + move, 0) / kept.length;
}
