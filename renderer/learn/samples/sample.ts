import type { DispatchOptionsInput } from '../../../src/diagram/dispatch/options.ts';
import type { RuleId } from '../../../src/findings/finding.ts';

/** What a stop of a tour shows. Names are those of the sample's own package, unless qualified. */
export type Sight =
  | { view: 'embedding'; type: string; member?: string }
  | { view: 'interfaces'; type: string; interface: string }
  | { view: 'dispatch'; options: DispatchOptionsInput }
  | { view: 'finding'; rule: RuleId };

export interface Stop {
  /** Words between backquotes are code. */
  text: string;
  sight: Sight;
  /** The first source line that contains this is shown. A finding has its own. */
  source?: string;
}

export type Topic = 'Embedding is not inheritance' | 'Follow the receiver' | 'Bugs to know';

export interface Sample {
  /** The name of its folder in assets/samples. */
  id: string;
  title: string;
  idea: string;
  topic: Topic;
  stops: [Stop, ...Stop[]];
}

export function embedding(type: string, member?: string): Sight {
  return { view: 'embedding', type, member };
}

export function interfaces(type: string, required: string): Sight {
  return { view: 'interfaces', type, interface: required };
}

export function dispatch(options: DispatchOptionsInput = {}): Sight {
  return { view: 'dispatch', options };
}

export function finding(rule: RuleId): Sight {
  return { view: 'finding', rule };
}

export function typeIdIn({ id }: Sample, name: string): string {
  return name.includes('.') ? name : `example.com/${id}.${name}`;
}
