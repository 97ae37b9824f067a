import type { LineColumn } from './model.ts';

const NO_OFFSETS = new Uint32Array(0);

/** How many of the ascending values are at most `value`. */
function countUpTo(values: Uint32Array, value: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Shared by all indexes while they are being built. */
let scratch = new Uint32Array(1 << 12);

function put(index: number, offset: number): void {
  if (index === scratch.length) {
    const full = scratch;
    scratch = new Uint32Array(2 * index);
    scratch.set(full);
  }
  scratch[index] = offset;
}

function lineStarts(text: string): Uint32Array {
  let count = 0;
  let at = 0;
  do put(count++, at);
  while ((at = text.indexOf('\n', at) + 1) > 0);
  return scratch.slice(0, count);
}

/** The offset after each character, once for each byte beyond the first that UTF-8 spends on it. */
function extraBytes(text: string): Uint32Array {
  let count = 0;
  for (const { 0: run, index } of text.matchAll(/[\u0080-\uffff]+/g)) {
    for (let at = index; at < index + run.length; at++) {
      const code = text.charCodeAt(at);
      put(count++, at + 1);
      // Each half of a surrogate pair stands for two of its four bytes.
      if (code >= 0x800 && (code < 0xd800 || code > 0xdfff)) put(count++, at + 1);
    }
  }
  return scratch.slice(0, count);
}

/** Between offsets and Go's lines and byte columns. It does not keep the text. */
export class LineIndex {
  readonly #starts: Uint32Array;
  readonly #extraBytes: Uint32Array;
  readonly #length: number;

  constructor(text: string, isAscii: boolean) {
    this.#starts = lineStarts(text);
    this.#extraBytes = isAscii ? NO_OFFSETS : extraBytes(text);
    this.#length = text.length;
  }

  lineColumn(offset: number): LineColumn {
    const line = countUpTo(this.#starts, offset);
    return {
      line,
      column: this.#bytesBefore(offset) - this.#bytesBefore(this.#starts[line - 1]!) + 1,
    };
  }

  offsetAt(line: number, column: number): number {
    const index = Math.max(line, 1) - 1;
    let offset = this.#starts[index] ?? this.#length;
    const end = (this.#starts[index + 1] ?? this.#length + 1) - 1;
    const wanted = this.#bytesBefore(offset) + column - 1;
    while (offset < end && this.#bytesBefore(offset) < wanted) offset++;
    return offset;
  }

  #bytesBefore(offset: number): number {
    return offset + countUpTo(this.#extraBytes, offset);
  }
}
