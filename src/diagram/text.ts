/** Measures text in the bundled fonts without loading them, so layout is the same everywhere. Pure. */
import type { FontName } from './scene.ts';

export const FONTS: Record<FontName, { family: string; weight: number; generic: string }> = {
  sans: { family: 'Inter', weight: 400, generic: 'sans-serif' },
  'sans-bold': { family: 'Inter', weight: 600, generic: 'sans-serif' },
  mono: { family: 'JetBrains Mono', weight: 400, generic: 'monospace' },
  'mono-bold': { family: 'JetBrains Mono', weight: 700, generic: 'monospace' },
};

// Advances of U+0020 to U+007E in hundredths of an em, rounded up. A test compares them with the fonts.
const SANS_ADVANCES = [
  29, 29, 47, 64, 65, 99, 65, 30, 37, 37, 51, 67, 29, 46, 29, 37, 64, 41, 61, 62, 65, 60, 63, 57,
  62, 63, 29, 31, 67, 67, 67, 52, 97, 69, 66, 74, 73, 61, 60, 75, 75, 27, 58, 68, 57, 91, 76, 77,
  64, 77, 65, 65, 65, 75, 69, 99, 69, 68, 63, 37, 37, 37, 48, 46, 33, 57, 62, 58, 62, 59, 38, 62,
  60, 25, 25, 55, 25, 88, 60, 60, 62, 62, 38, 53, 33, 60, 57, 82, 55, 57, 56, 43, 34, 43, 67,
];
const SANS_BOLD_ADVANCES = [
  26, 33, 53, 65, 66, 101, 67, 33, 38, 38, 54, 68, 32, 47, 32, 38, 66, 43, 63, 64, 67, 62, 64, 58,
  65, 64, 32, 33, 68, 68, 68, 55, 100, 73, 66, 74, 73, 61, 59, 75, 75, 28, 58, 71, 57, 93, 76, 77,
  65, 78, 66, 66, 67, 74, 73, 103, 72, 72, 66, 38, 38, 38, 49, 47, 36, 58, 63, 59, 63, 60, 39, 63,
  62, 27, 27, 57, 27, 91, 62, 61, 63, 63, 40, 55, 36, 62, 59, 84, 57, 59, 57, 46, 36, 46, 68,
];
const SANS_PUNCTUATION: Record<string, number> = { '·': 32, '“': 51, '”': 51, '’': 30, '×': 68 };
const MONO_ADVANCE = 60;
/** Letters from a fallback font: a full em fits Chinese, Japanese and Korean, the widest. */
const FALLBACK_ADVANCE = 100;
const SANS_LETTER_ADVANCE = 76;
/** Armenian, Hebrew and Arabic. */
const NARROW_SCRIPT_ADVANCE = 70;
const LAST_CYRILLIC = 0x4ff;
const LAST_ARABIC = 0x6ff;

function advance(character: string, font: FontName): number {
  const code = character.codePointAt(0) ?? 0;
  if (code > LAST_CYRILLIC && code <= LAST_ARABIC) return NARROW_SCRIPT_ADVANCE;
  if (font === 'mono' || font === 'mono-bold') {
    const bundled = code <= LAST_CYRILLIC || (code >= 0x2010 && code <= 0x2195);
    return bundled ? MONO_ADVANCE : FALLBACK_ADVANCE;
  }
  return (
    (font === 'sans' ? SANS_ADVANCES : SANS_BOLD_ADVANCES)[code - 0x20] ??
    SANS_PUNCTUATION[character] ??
    (code <= LAST_CYRILLIC ? SANS_LETTER_ADVANCE : FALLBACK_ADVANCE)
  );
}

/** The width of one line. */
export function measureText(text: string, font: FontName, size: number): number {
  let total = 0;
  for (const character of text) total += advance(character, font);
  return (total * size) / 100;
}

/** The baseline that centres a line of this size on `middle`. */
export function baselineFor(middle: number, size: number): number {
  return middle + size * 0.36;
}

/** The text, ended with an ellipsis if it is wider than `width`. */
export function truncateText(text: string, font: FontName, size: number, width: number): string {
  if (measureText(text, font, size) <= width + 0.01) return text;
  return `${longestPrefix(text, font, size, width - measureText('…', font, size)).trimEnd()}…`;
}

/** Lines no wider than `width`, broken at spaces where there are any. */
export function wrapText(text: string, font: FontName, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let rest = paragraph;
    while (rest !== '' && measureText(rest, font, size) > width) {
      const fits = longestPrefix(rest, font, size, width) || ([...rest][0] ?? rest);
      const space = rest.lastIndexOf(' ', fits.length);
      const line = space > 0 ? rest.slice(0, space) : fits;
      lines.push(line);
      rest = rest.slice(line.length).trimStart();
    }
    if (rest !== '' || paragraph === '') lines.push(rest);
  }
  return lines;
}

function longestPrefix(text: string, font: FontName, size: number, width: number): string {
  let prefix = '';
  let used = 0;
  for (const character of text) {
    used += (advance(character, font) * size) / 100;
    if (used > width) break;
    prefix += character;
  }
  return prefix;
}

/** `count(1, 'type')` is "1 type" and `count(1200, 'type')` is "1,200 types". */
export function count(amount: number, singular: string, plural: string = `${singular}s`): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${amount === 1 ? singular : plural}`;
}
