/** Sizes, alignments and offsets as the gc compiler lays values out. Absent means "not known". */
import { underlying } from '../basics.ts';
import { TypeBudget } from '../limits.ts';
import type { Basic, Struct, Type } from '../model.ts';

export interface Layout {
  readonly size: bigint;
  readonly alignment: bigint;
  /** Of a struct's fields. */
  readonly offsets?: readonly bigint[];
}

const NARROW_ARCHITECTURES = new Set(['386', 'arm', 'mips', 'mipsle']);

export function wordSizeOf(goarch: string): bigint {
  return NARROW_ARCHITECTURES.has(goarch) ? 4n : 8n;
}

export function basicSize({ canonicalName, category }: Basic, word: bigint): bigint {
  if (category === 'boolean') return 1n;
  if (category === 'string') return 2n * word;
  const bits = /\d+$/.exec(canonicalName);
  return bits ? BigInt(bits[0]) / 8n : word;
}

export function layoutOf(root: Type, word: bigint): Layout | undefined {
  const budget = new TypeBudget();

  function measure(type: Type): Layout | undefined {
    if (!budget.enter()) return undefined;
    const layout = measureMeaning(underlying(type));
    budget.leave();
    return layout && isAtomicAlignment(type) ? { size: 0n, alignment: 8n } : layout;
  }

  function measureMeaning(type: Type): Layout | undefined {
    switch (type.kind) {
      case 'basic': {
        const size = basicSize(type, word);
        const unit = type.category === 'complex' ? size / 2n : size;
        return { size, alignment: unit < word ? unit : word };
      }
      case 'array': {
        const element = measure(type.element);
        if (!element || type.length === undefined) return undefined;
        return { size: element.size * type.length, alignment: element.alignment };
      }
      case 'struct':
        return measureStruct(type);
      case 'slice':
        return { size: 3n * word, alignment: word };
      case 'interface':
        return { size: 2n * word, alignment: word };
      case 'type-parameter':
      case 'unknown':
        return undefined;
      default:
        return { size: word, alignment: word };
    }
  }

  function measureStruct({ fields }: Struct): Layout | undefined {
    const offsets: bigint[] = [];
    let end = 0n;
    let alignment = 1n;
    for (const field of fields) {
      const layout = measure(field.type);
      if (!layout) return undefined;
      offsets.push(roundUp(end, layout.alignment));
      end = offsets.at(-1)! + layout.size;
      if (layout.alignment > alignment) alignment = layout.alignment;
    }
    // An empty last field gets a byte, so that its address stays inside the struct.
    if (end > 0n && offsets.at(-1) === end) end++;
    return { size: roundUp(end, alignment), alignment, offsets };
  }

  return measure(root);
}

/** The compiler aligns this empty struct to eight bytes on every architecture. */
function isAtomicAlignment(type: Type): boolean {
  return (
    type.kind === 'named' &&
    type.name === 'align64' &&
    ['sync/atomic', 'internal/runtime/atomic'].includes(type.entity.package?.importPath ?? '')
  );
}

function roundUp(value: bigint, unit: bigint): bigint {
  return ((value + unit - 1n) / unit) * unit;
}
