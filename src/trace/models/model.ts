/** What the models of standard functions share. A model runs in its caller's frame. */
import { needsAddress, typeSet, type Func, type Type } from '../../types/index.ts';
import { truthOf, TRUE, UNKNOWN, type Boxed, type Hop, type Value } from '../memory/values.ts';
import { callNamed, perform, type Call } from '../run/calls.ts';
import { markRecovered } from '../run/defer.ts';
import { PANIC, type Machine } from '../run/machine.ts';
import { bind, hopTo } from '../run/methods.ts';
import type { Site } from '../run/records.ts';

/** `inputs` are the receiver, if there is one, and the arguments. Undefined: read the body instead. */
export type Model = (m: Machine, inputs: readonly Value[]) => Value | undefined;
export type Models = Record<string, Model>;

export const nothing: Model = () => UNKNOWN;

export function sameFor(names: readonly string[], model: Model): Models {
  return Object.fromEntries(names.map((name) => [name, model]));
}

/** A call that the running model makes. It is placed at the call of the model. */
export function innerSite(m: Machine, written: string, because: string): Site {
  return { ...m.record.site, written, because };
}

export function standardType(m: Machine, id: string): Type | undefined {
  return m.session.checker.typeById(id);
}

/** The one method of a standard interface such as `fmt.Stringer`. */
export function soleMethod(m: Machine, id: string): Func | undefined {
  const type = standardType(m, id);
  return type && typeSet(type).methods[0];
}

export function write(m: Machine, writer: Value, bytes: Value): Value {
  const method = soleMethod(m, 'io.Writer');
  const site = innerSite(m, 'w.Write(…)', 'The result goes to the writer that was passed');
  return method ? callNamed(m, site, writer, method, [bytes]) : UNKNOWN;
}

/** An exported method in the method set of a value's type. */
export function optionalMethod({ type }: Boxed, name: string): Hop | undefined {
  const hop = hopTo(type, { name, package: undefined });
  return hop && !needsAddress(hop.selection) ? hop : undefined;
}

export function callOptional(
  m: Machine,
  site: Site,
  { type, value }: Boxed,
  hop: Hop,
  args: readonly Value[],
): Value {
  const call: Call = { site, dispatch: 'interface', callee: UNKNOWN, args };
  const callee = bind(m, call, { value, isAddress: false, type }, hop, []);
  return callee ? perform(m, { ...call, callee }) : UNKNOWN;
}

/** Runs a call whose panic the modelled code recovers. */
export function catching(m: Machine, run: () => Value): Value {
  const earlier = m.take(PANIC);
  const result = run();
  const panicked = m.frame.parked.has(PANIC);
  m.arrive(PANIC);
  m.send(earlier, PANIC);
  if (!panicked) return result;
  markRecovered(m, m.record);
  m.state.define(m.panicValue, UNKNOWN);
  return m.state.either([result, UNKNOWN]);
}

/** `first || rest()` */
export function orElse(m: Machine, first: Value, rest: () => Value): Value {
  const answer = truthOf(first);
  if (answer !== undefined) return answer ? first : rest();
  return m.eachOf([true, false], (isTrue) => (isTrue ? TRUE : rest()));
}
