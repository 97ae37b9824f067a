import { expect, test } from 'vitest';
import { LINK_KINDS } from './structure/lens.ts';
import { THEMES } from './theme.ts';

const TONES = [
  'accent',
  'struct',
  'interface',
  'named',
  'promoted',
  'pointer',
  'warning',
  'danger',
];

function contrast(a, b) {
  const luminance = (hex) => {
    const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
      const value = parseInt(pair, 16) / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  return Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

test.each(Object.entries(THEMES))(
  '%s text has a contrast of 4.5 wherever it is written',
  (_, theme) => {
    const pairs = [
      ...['text', 'muted', ...TONES].flatMap((role) =>
        ['canvas', 'surface', 'surfaceAlt'].map((ground) => [role, ground]),
      ),
      ...TONES.flatMap((tone) => [
        [tone, `${tone}Soft`],
        ['text', `${tone}Soft`],
        ['muted', `${tone}Soft`],
        ['onAccent', tone],
      ]),
    ];
    expect(pairs.filter(([role, ground]) => contrast(theme[role], theme[ground]) < 4.5)).toEqual(
      [],
    );
  },
);

test('no two kinds of edge differ by colour alone', () => {
  const looks = Object.values(LINK_KINDS).map(
    ({ style }) => `${style.line} ${style.tail} ${style.head}`,
  );
  expect(new Set(looks).size).toBe(looks.length);
});
