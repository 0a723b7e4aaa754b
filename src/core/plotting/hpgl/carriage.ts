import { distance, type Point } from '../../geometry/path';
import { type Box, clipped } from '../box';
import { HpglError } from './scan';

/** Far above any sheet that a pen could draw in a day. */
const MAX_POINTS = 2_000_000;

export interface InkStroke {
  pen: number;
  points: Point[];
  /** For each point, the offset of the instruction that drew it. */
  sources: number[];
}

/** The pen of an HP-GL plotter and the ink that it leaves, in plotter units. */
export class Carriage {
  readonly strokes: InkStroke[] = [];
  position: Point = { x: 0, y: 0 };
  down = false;
  /** A file that takes no pen expects one to be in the holder. */
  pen = 1;
  window?: Box;
  /** The offset of the instruction in hand. */
  source = 0;
  /** How far the pen has gone on the paper and in the air, and how often it has come down or gone up. */
  readonly odometer = { drawn: 0, flown: 0, penMoves: 0 };
  private open?: InkStroke;
  private points = 0;

  take(pen: number): void {
    if (pen < 0) throw new HpglError(`There is no pen ${pen}.`, this.source);
    if (pen !== this.pen) this.open = undefined;
    this.pen = pen;
  }

  lift(): void {
    if (this.down) this.odometer.penMoves++;
    this.down = false;
    this.open = undefined;
  }

  /** Lowering the pen leaves a dot, which the first move turns into a line. */
  lower(): void {
    if (this.down) return;
    this.ink(this.position, this.position);
    this.odometer.penMoves++;
    this.down = true;
  }

  moveTo(to: Point): void {
    if (this.down) this.ink(this.position, to);
    else this.odometer.flown += distance(this.position, to);
    this.position = to;
  }

  /** Draws a figure whether the pen is up or down, and leaves the pen as it was. */
  draw(points: Point[]): void {
    this.odometer.penMoves += 2;
    this.open = undefined;
    for (let index = 1; index < points.length; index++) this.ink(points[index - 1], points[index]);
    this.open = undefined;
  }

  private ink(start: Point, end: Point): void {
    if (++this.points > MAX_POINTS) {
      throw new HpglError(`A drawing may have at most ${MAX_POINTS.toLocaleString('en')} points.`, this.source);
    }
    if (!(Math.abs(start.x) + Math.abs(start.y) + Math.abs(end.x) + Math.abs(end.y) < 2 ** 32)) {
      throw new HpglError('This draws kilometres away from the paper.', this.source);
    }
    this.odometer.drawn += distance(start, end);
    const visible = this.window ? clipped(start, end, this.window) : [start, end];
    if (!visible || this.pen === 0) return;
    const [from, to] = visible;
    if (!this.open || !same(this.open.points[this.open.points.length - 1], from)) {
      this.open = { pen: this.pen, points: [from], sources: [this.source] };
      this.strokes.push(this.open);
    }
    if (same(from, to)) return;
    this.open.points.push(to);
    this.open.sources.push(this.source);
  }
}

const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
