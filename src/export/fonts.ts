/** Cuts the bundled fonts down to the letters that one picture uses. */
import type { FontName } from '../diagram/scene.ts';
import { FONTS } from '../diagram/text.ts';
import { readBundledFile } from './bundled-files.ts';

export const FONT_NAMES = Object.keys(FONTS) as FontName[];

/** The part of HarfBuzz's C interface that subsetting needs. Pointers are numbers. */
interface HarfBuzz {
  memory: WebAssembly.Memory;
  malloc(size: number): number;
  hb_blob_create(data: number, length: number, mode: number, user: 0, destroy: 0): number;
  hb_blob_get_data(blob: number, length: 0): number;
  hb_blob_get_length(blob: number): number;
  hb_face_create(blob: number, index: number): number;
  hb_face_reference_blob(face: number): number;
  hb_set_add(set: number, value: number): void;
  hb_subset_input_create_or_fail(): number;
  hb_subset_input_set(input: number, which: number): number;
  hb_subset_or_fail(face: number, input: number): number;
}

const WRITABLE_MEMORY = 2;
const SUBSET_SETS = { unicode: 1, droppedTables: 3, names: 4 };
/** The table of ligatures, which would turn Go's `<-` and `...` into other signs. */
const GSUB = 0x47535542;
/** Copyright is kept by default; these are the licence, its address, and the family's own names. */
const KEPT_NAMES = [13, 14, 16, 17];

let subsetter: WebAssembly.Module | undefined;

export function subsetFont(name: FontName, text: string): Buffer {
  subsetter ??= new WebAssembly.Module(readBundledFile('subsetter'));
  // A fresh instance each time leaves nothing to free.
  const hb = new WebAssembly.Instance(subsetter).exports as unknown as HarfBuzz;
  const font = readBundledFile(name);
  const address = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, address);
  const face = hb.hb_face_create(hb.hb_blob_create(address, font.length, WRITABLE_MEMORY, 0, 0), 0);

  const input = hb.hb_subset_input_create_or_fail();
  const add = (which: number, values: Iterable<number>): void => {
    const set = hb.hb_subset_input_set(input, which);
    for (const value of values) hb.hb_set_add(set, value);
  };
  add(SUBSET_SETS.unicode, codePoints(text));
  add(SUBSET_SETS.droppedTables, [GSUB]);
  add(SUBSET_SETS.names, KEPT_NAMES);

  const subset = hb.hb_subset_or_fail(face, input);
  if (subset === 0) throw new Error(`could not subset the ${name} font`);
  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  return Buffer.from(hb.memory.buffer.slice(start, start + hb.hb_blob_get_length(blob)));
}

export function codePoints(text: string): number[] {
  return [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
}

/** Every character that markup can show, those written as entities included. */
export function charactersOf(markup: string): string {
  return `${[...new Set(markup)].join('')}&<>"' `;
}

/** `@font-face` rules that carry every letter of this markup. */
export function fontFaceCss(markup: string): string {
  const text = charactersOf(markup);
  return FONT_NAMES.map((name) => {
    const { family, weight } = FONTS[name];
    const data = subsetFont(name, text).toString('base64');
    return `@font-face{font-family:"${family}";font-weight:${weight};src:url(data:font/ttf;base64,${data})}`;
  }).join('\n');
}
