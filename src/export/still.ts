import { layOutPage } from '../diagram/page.ts';
import type { Scene } from '../diagram/scene.ts';
import { THEMES } from '../diagram/theme.ts';
import type { AnimationFormat, ExportFormat, ExportResult } from './formats.ts';
import type { ExportOptions } from './options.ts';
import { fitScale, writePng } from './raster.ts';
import { writeSvg } from './svg.ts';
import { writeDot } from './text/dot.ts';
import { writeJson, type JsonHeader } from './text/json.ts';
import { writeMermaid } from './text/mermaid.ts';
import { outlineOf } from './text/outline.ts';
import { writePlantUml } from './text/plantuml.ts';

const DEFAULT_PNG_SCALE = 2;

/** One scene as a file of any format that does not move. */
export async function writeStill(
  scene: Scene,
  format: Exclude<ExportFormat, AnimationFormat>,
  options: Omit<ExportOptions, 'format'>,
  header: () => JsonHeader,
): Promise<ExportResult> {
  switch (format) {
    case 'png': {
      const fitted = fitScale(layOutPage(scene, options), options.scale ?? DEFAULT_PNG_SCALE);
      const png = await writePng(writeSvg(scene, options, { fonts: false }), fitted.scale);
      return { ...png, warnings: [...fitted.warnings, ...png.warnings] };
    }
    case 'svg': {
      const { width, height } = layOutPage(scene, options);
      return { ...fileOf(writeSvg(scene, options)), width, height };
    }
    case 'pdf':
      return (await import('./pdf.ts')).writePdf(scene, options);
    case 'mermaid':
      return fileOf(writeMermaid(outlineOf(scene, options.title)));
    case 'plantuml':
      return fileOf(writePlantUml(outlineOf(scene, options.title)));
    case 'dot':
      return fileOf(writeDot(outlineOf(scene, options.title), THEMES[options.theme]));
    case 'json':
      return fileOf(writeJson(scene, header()));
  }
}

function fileOf(text: string): ExportResult {
  return { bytes: new TextEncoder().encode(text), warnings: [] };
}
