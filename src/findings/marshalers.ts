/** The methods by which a value takes over its own encoding, and the calls that look for them. */
import type { Func } from '../types/index.ts';

export interface Marshaler {
  readonly name: string;
  /** Starts a sentence whose object is the type. */
  readonly action: string;
  /** Whether these parameter and result types are the ones that the encoder looks for. */
  fits(parameters: readonly string[], results: readonly string[]): boolean;
}

const BYTES = /^\[\](byte|uint8)$|RawMessage$/;

function encodesToBytes(parameters: readonly string[], results: readonly string[]): boolean {
  return (
    parameters.length === 0 &&
    results.length === 2 &&
    BYTES.test(results[0]!) &&
    results[1] === 'error'
  );
}

function decodesBytes(parameters: readonly string[], results: readonly string[]): boolean {
  return parameters.length === 1 && BYTES.test(parameters[0]!) && results.join() === 'error';
}

/** For formats whose libraries differ in their signatures. */
function mayFail(_: readonly string[], results: readonly string[]): boolean {
  return results.at(-1) === 'error';
}

function givesString(parameters: readonly string[], results: readonly string[]): boolean {
  return parameters.length === 0 && results.join() === 'string';
}

function pair(format: string, suffix: string, isBytes: boolean): Marshaler[] {
  return [
    {
      name: `Marshal${suffix}`,
      action: `${format} encoding of`,
      fits: isBytes ? encodesToBytes : mayFail,
    },
    {
      name: `Unmarshal${suffix}`,
      action: `${format} decoding of`,
      fits: isBytes ? decodesBytes : mayFail,
    },
  ];
}

/** The most widely used first, as the first that is promoted words the finding. */
export const MARSHALERS: readonly Marshaler[] = [
  ...pair('JSON', 'JSON', true),
  ...pair('Text, JSON or XML', 'Text', true),
  ...pair('YAML', 'YAML', false),
  ...pair('XML', 'XML', false),
  ...pair('TOML', 'TOML', false),
  ...pair('BSON', 'BSON', false),
  ...pair('CBOR', 'CBOR', true),
  { name: 'GobEncode', action: 'Gob encoding of', fits: encodesToBytes },
  { name: 'GobDecode', action: 'Gob decoding of', fits: decodesBytes },
  ...pair('Binary or gob', 'Binary', true),
];

export const PRINTERS: readonly Marshaler[] = [
  { name: 'Error', action: 'Printing', fits: givesString },
  { name: 'String', action: 'Printing', fits: givesString },
];

/** The methods that a call such as `json.Marshal` or `decoder.Decode` looks for, in that order. */
export function marshalersUsedBy({ name, package: home }: Func): string[] {
  const encodes = name.startsWith('Marshal') || name.startsWith('Encode');
  if (!encodes && !name.startsWith('Unmarshal') && !name.startsWith('Decode')) return [];
  if (home?.name === 'gob')
    return encodes ? ['GobEncode', 'MarshalBinary'] : ['GobDecode', 'UnmarshalBinary'];
  const verb = encodes ? 'Marshal' : 'Unmarshal';
  const own = verb + (home?.name.toUpperCase() ?? '');
  return MARSHALERS.some((each) => each.name === own) ? [own, `${verb}Text`] : [];
}
