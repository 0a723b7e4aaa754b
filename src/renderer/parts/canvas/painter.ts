// The worker that paints every flat canvas of the window.
import greek from '@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?url';
import latin from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { type Picture, retrace } from './picture';
import { takingTurns } from './turns';

/** What a canvas is, apart from its pictures. */
export interface Ground {
  /** In the screen's own pixels, of which `ratio` make one of CSS. */
  width: number;
  height: number;
  ratio: number;
  paper: string;
  font: string;
}

interface Painting {
  canvas: OffscreenCanvas;
  /** It seldom changes, and is kept as pixels. */
  under: Picture & Ground;
  over: Picture;
}

/** Whatever has changed of a canvas, or `null` when it has gone. */
export type Order = [id: number, change: Partial<Painting> | null];

type Context = OffscreenCanvasRenderingContext2D;

const paintings = new Map<number, Partial<Painting> & { kept?: OffscreenCanvas; isKept?: boolean }>();
const due = new Set<number>();

function paintPicture(context: Context, picture: Picture, { ratio, font }: Ground): void {
  let start = 0;
  for (const mark of picture.marks) {
    context.save();
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    if (picture.clip && 'end' in mark && !mark.unclipped) {
      const [left, top, width, height] = picture.clip.map((pixels) => Math.round(pixels * ratio) / ratio);
      context.beginPath();
      context.rect(left, top, width, height);
      context.clip();
    }
    if (mark.matrix) context.transform(...mark.matrix);
    context.globalAlpha = mark.opacity ?? 1;
    if (mark.fill) context.fillStyle = mark.fill;
    if (mark.stroke) context.strokeStyle = mark.stroke;
    context.lineWidth = mark.width ?? 1;
    if ('end' in mark) {
      context.lineJoin = mark.join ?? 'round';
      context.lineCap = mark.cap ?? 'butt';
      if (mark.dashes) context.setLineDash(mark.dashes);
      context.beginPath();
      retrace(context, picture, start, mark.end);
      start = mark.end;
      if (mark.fill) context.fill('evenodd');
      if (mark.stroke) context.stroke();
    } else {
      Object.assign(context, { font, textAlign: mark.align, textBaseline: mark.baseline, lineJoin: 'round' });
      if (mark.stroke) context.strokeText(mark.text, mark.x, mark.y, mark.room);
      context.fillText(mark.text, mark.x, mark.y, mark.room);
    }
    context.restore();
  }
}

function contextOf(canvas: OffscreenCanvas, { width, height }: Ground, alpha: boolean): Context {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  return canvas.getContext('2d', { alpha }) as Context;
}

function paint(id: number): void {
  const painting = paintings.get(id);
  if (!painting?.canvas || !painting.under || !painting.over) return;
  const { canvas, under, over } = painting;
  painting.kept ??= new OffscreenCanvas(under.width, under.height);
  if (!painting.isKept) {
    // On an opaque canvas, small letters would have coloured fringes.
    const context = contextOf(painting.kept, under, true);
    context.fillStyle = under.paper;
    context.fillRect(0, 0, under.width, under.height);
    paintPicture(context, under, under);
    painting.isKept = true;
  }
  const context = contextOf(canvas, under, false);
  context.drawImage(painting.kept, 0, 0);
  paintPicture(context, over, under);
}

// A worker does not see the page's fonts, and a canvas is not painted again when one arrives.
const fonts = Promise.allSettled(
  [
    new FontFace('Inter Variable', `url(${latin})`, { weight: '100 900' }),
    new FontFace('Inter Variable', `url(${greek})`, { weight: '100 900', unicodeRange: 'U+370-3FF' }),
  ].map((face) => {
    (self as unknown as Document).fonts.add(face);
    return face.load();
  }),
);

// The first text is slow to set, and the page is not ready to ask for any yet.
void fonts.then(() => {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as Context;
  context.font = '12px "Inter Variable", system-ui';
  context.fillText('0α', 0, 0);
  context.getImageData(0, 0, 1, 1);
});

let waiting = false;
let hasPainted = false;

async function paintSoon(): Promise<void> {
  if (waiting) return;
  waiting = true;
  await fonts;
  requestAnimationFrame(() => {
    waiting = false;
    for (const id of due) {
      try {
        paint(id);
      } catch (error) {
        // The other canvases must not go on showing an older cam.
        reportError(error);
      }
    }
    due.clear();
    turns.painted();
    if (!hasPainted) postMessage('painted');
    hasPainted = true;
  });
}

/** A drag leaves some diagrams as they were. */
const isSame = ({ steps, marks }: Picture, before?: Picture): boolean =>
  before?.steps.length === steps.length &&
  steps.every((value, index) => value === before.steps[index]) &&
  JSON.stringify(marks) === JSON.stringify(before.marks);

function take(orders: Order[]): void {
  for (const [id, change] of orders) {
    if (change?.over && !change.under && isSame(change.over, paintings.get(id)?.over)) continue;
    // A canvas comes back blank when the graphics driver has been restarted.
    change?.canvas?.addEventListener('contextrestored', () => take([[id, { under: paintings.get(id)?.under }]]));
    if (change) paintings.set(id, { ...paintings.get(id), ...change, ...(change.under && { isKept: false }) });
    else paintings.delete(id);
    due.add(id);
  }
  void paintSoon();
}

const turns = takingTurns(take);
self.onmessage = ({ data }) => turns.receive(data);
