import { tell, type Io } from '../../run/io.js';
import { widthOf } from '../../text/characters.js';
import { Canvas } from './canvas.js';
import { captionOf, extentOf } from './layout.js';
import type { Picture } from './picture.js';
import { charactersIn, drawLine, GAP, PADDING } from './plot.js';
import { drawAmounts } from './svg-amounts.js';
import { drawSpans } from './svg-spans.js';

/** A picture as the lines of an SVG document, `width` pixels wide. */
export function svgLines(picture: Picture, width: number, io: Io): string[] {
  const canvas = new Canvas(width);
  const extent = extentOf(picture);
  canvas.y = PADDING - 4;
  drawLine(canvas, picture.title, 'heading');
  const caption = extent ? captionOf(picture, extent) : 'nothing to show';
  const fits = widthOf(caption) <= charactersIn(width - 2 * PADDING);
  for (const line of fits ? [caption] : caption.split(/(?<=,) /)) drawLine(canvas, line, 'faint');
  canvas.y += GAP;
  if (extent && 'charts' in picture) drawAmounts(canvas, picture, extent);
  else if (extent && 'bars' in picture) drawSpans(canvas, picture, extent);
  canvas.y += PADDING - 4;
  for (const note of canvas.notes) tell(io, note);
  return canvas.lines(picture.title);
}
