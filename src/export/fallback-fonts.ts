/** Finds installed fonts for the letters that the bundled fonts lack, such as Chinese or Arabic. */
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Font } from 'fontkit';
import { readBundledFile } from './bundled-files.ts';
import { codePoints } from './fonts.ts';

export interface FallbackFont {
  bytes: Buffer;
  /** Set where `bytes` is a collection of fonts. */
  postscriptName: string | undefined;
  covers: Set<number>;
}

export interface Fallbacks {
  fonts: FallbackFont[];
  warnings: string[];
}

/** Signs that the diagrams themselves use, so that plain pictures never search for fonts. */
const ALWAYS_BUNDLED = /[\s -~·×…→“”’—–]/gu;
/** Broad sans-serif fonts of Linux, macOS and Windows, which are tried before the rest. */
const PREFERRED =
  /NotoSans.*Regular|DejaVuSans\.|DroidSans|wqy|PingFang|Hiragino|Arial Unicode|msyh|YuGoth|malgun|segoeui\.|Nirmala/i;

export async function fallbackFontsFor(
  text: string,
  folders: string[] = fontFolders(),
): Promise<Fallbacks> {
  const unusual = codePoints(text.replace(ALWAYS_BUNDLED, ''));
  if (unusual.length === 0) return { fonts: [], warnings: [] };
  const { create } = await import('fontkit');
  const bundled = create(readBundledFile('sans')) as Font;
  let missing = unusual.filter((code) => !bundled.hasGlyphForCodePoint(code));

  const fonts: FallbackFont[] = [];
  for (const file of missing.length > 0 ? fontFiles(folders) : []) {
    try {
      const bytes = readFileSync(file);
      const parsed = create(bytes);
      const font = 'fonts' in parsed ? parsed.fonts[0] : parsed;
      const covers = new Set(missing.filter((code) => font?.hasGlyphForCodePoint(code)));
      if (covers.size === 0) continue;
      fonts.push({
        bytes,
        postscriptName: ('fonts' in parsed && font?.postscriptName) || undefined,
        covers,
      });
      missing = missing.filter((code) => !covers.has(code));
      if (missing.length === 0) break;
    } catch {
      // A font that cannot be read is no candidate; what stays uncovered is reported below.
    }
  }
  const sample = String.fromCodePoint(...missing.slice(0, 8));
  const warning = `No installed font has the letters ${sample}, so they are drawn as boxes. Install one, or export SVG.`;
  return { fonts, warnings: missing.length > 0 ? [warning] : [] };
}

function fontFolders(): string[] {
  const home = homedir();
  if (process.platform === 'win32') {
    return [
      path.join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts'),
      path.join(home, 'AppData/Local/Microsoft/Windows/Fonts'),
    ];
  }
  return process.platform === 'darwin'
    ? ['/System/Library/Fonts', '/Library/Fonts', path.join(home, 'Library/Fonts')]
    : [
        '/usr/share/fonts',
        '/usr/local/share/fonts',
        path.join(home, '.local/share/fonts'),
        path.join(home, '.fonts'),
      ];
}

function fontFiles(folders: string[]): string[] {
  const files = folders.flatMap((folder) => {
    try {
      return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
        path.join(folder, name),
      );
    } catch {
      return [];
    }
  });
  const fonts = files
    .filter((file) => /\.(ttf|otf|ttc)$/i.test(file) && !/LastResort/i.test(file))
    .toSorted();
  return [...new Set([...fonts.filter((file) => PREFERRED.test(file)), ...fonts])];
}
