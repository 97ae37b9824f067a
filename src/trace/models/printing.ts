/** fmt, and the packages that print through it. Its own code rests on reflection. */
import { errorType, pointerTo, sliceOf, invalidType } from '../../types/index.ts';
import { hasType, isString } from '../memory/shapes.ts';
import {
  boxed,
  NIL,
  NON_NIL,
  record,
  scalar,
  stringOf,
  UNKNOWN,
  type Value,
} from '../memory/values.ts';
import { perform } from '../run/calls.ts';
import { GOEXIT } from '../run/defer.ts';
import { skip } from '../run/invoke.ts';
import { repeat } from '../run/loops.ts';
import type { Machine } from '../run/machine.ts';
import { panic } from '../run/panics.ts';
import { bytesOf, elementAt, elementsOf, sliceFrom } from '../run/slices.ts';
import {
  catching,
  innerSite,
  nothing,
  sameFor,
  standardType,
  write,
  type Model,
  type Models,
} from './model.ts';
import { OperandPrinter, type Verb } from './operands.ts';

type Style = '' | 'f' | 'ln';

interface Printed {
  readonly text: Value;
  /** The operands of `%w`; absent if the format is not known. */
  readonly wrapped: readonly Value[] | undefined;
}

const DEFAULT_VERB: Verb = { letter: 'v', isGoSyntax: false };
const DIRECTIVE =
  /%([-+# 0]*)(?:\[(\d+)\])?(\*|\d*)(?:\.(?:\[(\d+)\])?(\*|\d*))?(?:\[(\d+)\])?(.?)/gs;

function concatenated(parts: readonly (Value | string)[]): Value {
  const texts = parts.map((part) => (typeof part === 'string' ? part : stringOf(part)));
  return texts.includes(undefined) ? UNKNOWN : scalar(texts.join(''));
}

/** `inputs` begin at the format, or at the operands if the style has none. */
function print(m: Machine, style: Style, inputs: readonly Value[], wraps = false): Printed {
  const list = inputs[style === 'f' ? 1 : 0] ?? NIL;
  const operands = elementsOf(m, list);
  const format = style === 'f' ? stringOf(inputs[0] ?? UNKNOWN) : '';
  if (!operands || format === undefined) {
    // Whatever the format, each operand may be printed in the usual way.
    const printer = new OperandPrinter(m, DEFAULT_VERB);
    if (operands) for (const each of operands) m.when(undefined, () => printer.print(each));
    else repeat(m, m.record.site.node, () => printer.print(elementAt(m, list, null)));
    return { text: UNKNOWN, wrapped: undefined };
  }
  if (style === 'f') return printFormatted(m, format, operands, wraps);
  const isText = (operand: Value): boolean =>
    operand.kind === 'interface' && isString(operand.type);
  const parts = operands.flatMap((operand, index) => {
    const isSpaced =
      index > 0 && (style === 'ln' || (!isText(operand) && !isText(operands[index - 1]!)));
    const text = new OperandPrinter(m, DEFAULT_VERB).print(operand);
    return [isSpaced ? ' ' : '', operand.kind === 'interface' ? text : UNKNOWN];
  });
  return { text: concatenated([...parts, style === 'ln' ? '\n' : '']), wrapped: [] };
}

function printFormatted(
  m: Machine,
  format: string,
  operands: readonly Value[],
  wraps: boolean,
): Printed {
  const parts: (Value | string)[] = [];
  const wrapped = new Map<number, Value>();
  let [done, next, isReordered] = [0, 0, false];
  for (const match of format.matchAll(DIRECTIVE)) {
    const [
      directive,
      flags = '',
      widthIndex,
      width,
      precisionIndex,
      precision,
      index,
      letter = '',
    ] = match;
    parts.push(format.slice(done, match.index));
    done = match.index + directive.length;
    let isValid = !(widthIndex && /^\d/.test(width ?? ''));
    for (const [explicit, size] of [[widthIndex, width], [precisionIndex, precision], [index]]) {
      isReordered ||= explicit !== undefined;
      if (explicit && operands[Number(explicit) - 1]) next = Number(explicit) - 1;
      else if (explicit) isValid = false;
      if (size === '*' && next < operands.length) next++;
    }
    const operand = isValid && letter !== '' && letter !== '%' ? operands[next] : undefined;
    if (!operand) {
      parts.push(directive === '%%' ? '%' : UNKNOWN);
      continue;
    }
    const isError = operand.kind !== 'interface' || hasType(operand.type, errorType) !== false;
    if (letter === 'w') wrapped.set(next, isError ? operand : NIL);
    next++;
    const plain = letter === 'w' ? 'v' : letter;
    const isRefused = letter === 'w' && !(wraps && isError);
    const verb = { letter: plain, isGoSyntax: plain === 'v' && flags.includes('#') };
    const text = isRefused ? UNKNOWN : new OperandPrinter(m, verb).print(operand);
    parts.push(directive.length === 2 ? text : UNKNOWN);
  }
  for (const extra of isReordered ? [] : operands.slice(next)) {
    new OperandPrinter(m, DEFAULT_VERB).print(extra);
    parts.push(UNKNOWN);
  }
  const inOrder = [...wrapped].sort(([a], [b]) => a - b).map(([, operand]) => operand);
  return { text: concatenated([...parts, format.slice(done)]), wrapped: inOrder };
}

const errorf: Model = (m, inputs) => {
  const { text, wrapped } = print(m, 'f', inputs, true);
  const { node } = m.record.site;
  const id = ['errors.errorString', 'fmt.wrapError'][wrapped?.length ?? 0] ?? 'fmt.wrapErrors';
  const type = standardType(m, id);
  if (!type || !wrapped) {
    m.state.lose(inputs[1] ?? NIL);
    return NON_NIL;
  }
  const causes =
    wrapped.length > 1
      ? [
          sliceFrom(
            m,
            errorType,
            node,
            wrapped.filter((each) => each !== NIL),
          ),
        ]
      : wrapped;
  return boxed(pointerTo(type), m.allocate(type, node, record([text, ...causes])));
};

function printingTo(
  m: Machine,
  style: Style,
  [writer = UNKNOWN, ...rest]: readonly Value[],
): Value {
  const { text } = print(m, style, rest);
  return write(m, writer, bytesOf(m, sliceOf(invalidType), m.record.site.node, text));
}

/** A logger that discards formats nothing, so the calls are certain only for one that is untouched. */
function logging(m: Machine, style: Style, inputs: readonly Value[]): void {
  m.when(m.logsAsUsual || undefined, () => print(m, style, inputs));
  if (!m.logsAsUsual) m.state.havoc();
}

function exit(m: Machine, name: string): Value {
  m.end('exits', m.record.site, `${name} ends the program`);
  return UNKNOWN;
}

function goexit(m: Machine): Value {
  panic(m, m.record.site, 'the goroutine exits', GOEXIT);
  return UNKNOWN;
}

function inEachStyle(
  name: string,
  model: (m: Machine, style: Style, inputs: readonly Value[]) => Value | void,
): Models {
  const styles: Style[] = ['', 'f', 'ln'];
  return Object.fromEntries(
    styles.map((style): [string, Model] => [
      name + style,
      (m, inputs) => model(m, style, inputs) ?? UNKNOWN,
    ]),
  );
}

/** A test's messages are printed as by Println, or as by Printf. */
function testMessage(name: string, isFinal: boolean): Models {
  return inEachStyle(`(*testing.common).${name}`, (m, style, inputs) => {
    print(m, style, inputs.slice(1));
    if (isFinal) goexit(m);
  });
}

export const printingModels: Models = {
  ...inEachStyle('fmt.Print', (m, style, inputs) => void print(m, style, inputs)),
  ...inEachStyle('fmt.Sprint', (m, style, inputs) => print(m, style, inputs).text),
  ...inEachStyle('fmt.Fprint', printingTo),
  ...inEachStyle('fmt.Append', (m, style, [bytes = NIL, ...rest]) => {
    print(m, style, rest);
    m.state.lose(bytes);
    m.state.blur();
  }),
  'fmt.Errorf': errorf,
  ...sameFor(
    ['Write', 'WriteString', 'Flag', 'Width', 'Precision'].map((name) => `(*fmt.pp).${name}`),
    nothing,
  ),

  ...inEachStyle('log.Print', logging),
  ...inEachStyle('log.Fatal', (m, style, inputs) => {
    logging(m, style, inputs);
    exit(m, 'log.Fatal');
  }),
  ...inEachStyle('log.Panic', (m, style, inputs) => {
    logging(m, style, inputs);
    panic(m, m.record.site, 'log.Panic is called');
  }),
  ...inEachStyle('(*log.Logger).Fatal', (m, style, inputs) => {
    m.when(undefined, () => print(m, style, inputs.slice(1)));
    exit(m, 'Fatal');
  }),
  ...sameFor(['log.SetOutput', 'log.Default', 'log/slog.SetDefault'], (m) => {
    m.logsAsUsual = false;
    return skip(m);
  }),
  'os.Exit': (m) => exit(m, 'os.Exit'),
  'syscall.Exit': (m) => exit(m, 'syscall.Exit'),

  ...testMessage('Log', false),
  ...testMessage('Error', false),
  ...testMessage('Fatal', true),
  ...testMessage('Skip', true),
  ...sameFor(['runtime.Goexit', '(*testing.common).FailNow', '(*testing.common).SkipNow'], goexit),
  '(*testing.common).Helper': nothing,
  '(*testing.T).Run': (m, [, , callee = UNKNOWN]) => {
    const site = innerSite(m, 'f(t)', 'Run calls the function that it was given');
    catching(m, () => perform(m, { site, dispatch: 'value', callee, args: [NON_NIL] }));
    return UNKNOWN;
  },
};
