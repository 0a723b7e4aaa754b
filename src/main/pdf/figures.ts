// A table of points has thousands of figures, and shaping each one took half the time of a whole drawing.
import type { Font, GlyphRun } from 'fontkit';
import { sumBy } from '../../core/numbers';

const FIGURE = /^-?[\d.]+$/;

/** The font's `layout`, but that it sets a figure sign by sign. Digits stand in columns, and so are never kerned or joined. */
export function layoutOf(font: Font): (text: string) => GlyphRun {
  const shaped = font.layout.bind(font);
  return (text) => {
    if (!FIGURE.test(text)) return shaped(text);
    const glyphs = font.glyphsForString(text);
    const positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
    return new PlainRun(glyphs, positions) as GlyphRun;
  };
}

/** What PDFKit reads of a run. It scales the positions in place before it asks for the width. */
class PlainRun {
  constructor(
    readonly glyphs: GlyphRun['glyphs'],
    readonly positions: GlyphRun['positions'],
  ) {}

  get advanceWidth(): number {
    return sumBy(this.positions, ({ xAdvance }) => xAdvance);
  }
}
