import { type Point, rotated } from '../../geometry/path';
import { type Box, heightOf, widthOf } from '../box';
import { glyph, LEADING, PITCH } from '../font';
import type { Carriage } from './carriage';

const UNITS_PER_CM = 400;
/** Backspace, tab, line feed and vertical tab, in character cells. */
const CONTROLS: Record<string, [number, number]> = { '\b': [-1, 0], '\t': [-0.5, 0], '\n': [0, -1], '\v': [0, 1] };

/** The lettering state of an HP-GL plotter. The shapes are this program's own, at the plotter's size and pitch. */
export class Labels {
  /** In centimetres, or if `relative` in hundredths of the span from P1 to P2. */
  size = { x: 0.75, y: 1.5, relative: true };
  direction = { x: 1, y: 0, relative: false };
  slant = 0;
  /** Where a carriage return goes back to: unset once the pen has been moved by anything but a label. */
  margin?: Point;

  constructor(
    private readonly carriage: Carriage,
    private readonly frame: () => Box,
  ) {}

  write(text: string): void {
    this.margin ??= this.carriage.position;
    for (const character of text) {
      if (character === '\r') this.carriageReturn();
      else if (character in CONTROLS) this.advance(...CONTROLS[character]);
      else if (character >= ' ') {
        for (const stroke of glyph(character)) this.carriage.draw(stroke.map((point) => this.placed(point)));
        this.advance(1, 0);
      }
    }
  }

  advance(cells: number, lines: number): void {
    this.margin ??= this.carriage.position;
    this.carriage.position = this.placed({ x: cells * PITCH, y: lines * LEADING }, 0);
  }

  /** `UC`: moves on a grid of 4 by 8 to a capital, among which 99 lowers the pen and −99 lifts it. */
  userCharacter(numbers: number[]): void {
    let [at, down] = [{ x: 0, y: 0 }, false];
    for (let index = 0; index < numbers.length; index++) {
      if (Math.abs(numbers[index]) >= 99) down = numbers[index] > 0;
      else {
        const to = { x: at.x + numbers[index] / 4, y: at.y + (numbers[++index] ?? 0) / 8 };
        if (down) this.carriage.draw([this.placed(at), this.placed(to)]);
        at = to;
      }
    }
    this.advance(1, 0);
  }

  private carriageReturn(): void {
    const { position } = this.carriage;
    const { x, y } = this.margin ?? position;
    const back = rotated({ x: x - position.x, y: y - position.y }, -this.angle()).x;
    const shift = rotated({ x: back, y: 0 }, this.angle());
    this.carriage.position = { x: position.x + shift.x, y: position.y + shift.y };
  }

  private angle(): number {
    const { x, y, relative } = this.direction;
    return relative ? Math.atan2(y * heightOf(this.frame()), x * widthOf(this.frame())) : Math.atan2(y, x);
  }

  private placed(point: Point, slant = this.slant): Point {
    const [{ size }, frame, { position }] = [this, this.frame(), this.carriage];
    const width = size.x * (size.relative ? widthOf(frame) / 100 : UNITS_PER_CM);
    const height = size.y * (size.relative ? heightOf(frame) / 100 : UNITS_PER_CM);
    const { x, y } = rotated({ x: point.x * width + point.y * height * slant, y: point.y * height }, this.angle());
    return { x: position.x + x, y: position.y + y };
  }
}
