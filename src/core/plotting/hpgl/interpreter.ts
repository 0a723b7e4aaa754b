import { type Point, rotated } from '../../geometry/path';
import { radians } from '../../units';
import { around, type Box, boundsOf, heightOf, widthOf } from '../box';
import { Carriage } from './carriage';
import { decodePolyline } from './encoded';
import { Labels } from './labels';
import { HpglError, type Instruction } from './scan';

/** Instructions that leave no mark of their own: speeds, forces, character sets, paper handling, comments. */
const UNSEEN = new Set(
  `AF AH AP AS BP CA CO CS CV DC DP DT EC FS FT IM LA LT MC MG NP NR PC PG PS PT PW QL SA SS TR UL VA VN VS WU ESC
   OA OC OD OE OF OH OI OO OP OS OT OW`.split(/\s+/),
);

/** Obeys HP-GL as a 7475A does. `home` holds the scaling points P1 and P2 that the plotter starts with. */
export class Interpreter {
  readonly carriage = new Carriage();
  frame: Box;
  private labels = new Labels(this.carriage, () => this.frame);
  private scaling?: Box;
  private relative = false;
  private ticks = [0.5, 0.5];

  constructor(private readonly home: Box) {
    this.frame = home;
  }

  obey(instruction: Instruction): void {
    const { name, at } = instruction;
    this.carriage.source = at;
    if (UNSEEN.has(name) || this.set(instruction) || this.letter(instruction)) return;
    if (!this.draw(instruction)) throw new HpglError(`${name} is not an instruction that Camwright can draw.`, at);
    this.labels.margin = undefined;
  }

  private set(instruction: Instruction): boolean {
    const { name, numbers, at } = instruction;
    const [a, b, c, d] = numbers;
    if (name === 'IN' || name === 'DF') this.reset(name === 'IN');
    else if (name === 'SP') this.carriage.take(Math.trunc(a ?? 0));
    else if (name === 'TL') this.ticks = numbers.length > 0 ? [a, b ?? 0] : [0.5, 0.5];
    else if (name === 'IP') {
      const [right, top] = [c ?? a + widthOf(this.frame), d ?? b + heightOf(this.frame)];
      this.frame = counted(instruction, 0, 2, 4) > 0 ? { left: a, bottom: b, right, top } : this.home;
    } else if (name === 'IW') {
      this.carriage.window = counted(instruction, 0, 4) > 0 ? boundsOf([pairs(instruction)]) : undefined;
    } else if (name === 'SC') {
      if (numbers[4]) throw new HpglError('SC asks for a kind of scaling that pen plotters do not have.', at);
      this.scaling = counted(instruction, 0, 4, 5) > 0 ? { left: a, right: b, bottom: c, top: d } : undefined;
      if (this.scaling && (a === b || c === d)) throw new HpglError('SC gives a range of no length.', at);
    } else if (name === 'RO') {
      if (a) throw new HpglError('RO turns the axes, which each plotter does its own way. Save it unrotated.', at);
    } else return name === 'SM' && instruction.text === '';
    return true;
  }

  private reset(whole: boolean): void {
    [this.scaling, this.carriage.window, this.relative, this.ticks] = [undefined, undefined, false, [0.5, 0.5]];
    this.labels = new Labels(this.carriage, () => this.frame);
    if (!whole) return;
    this.frame = this.home;
    this.carriage.lift();
  }

  private letter(instruction: Instruction): boolean {
    const { name, numbers, text } = instruction;
    const [{ labels }, [x, y]] = [this, numbers];
    if (name === 'LB') labels.write(text);
    else if (name === 'UC') labels.userCharacter(numbers);
    else if (name === 'SL') labels.slant = x ?? 0;
    else if (name === 'CP') counted(instruction, 0, 2) > 0 ? labels.advance(x, y) : labels.write('\r\n');
    else if (name === 'SI' || name === 'SR') {
      const usual = name === 'SI' ? { x: 0.187, y: 0.269 } : { x: 0.75, y: 1.5 };
      labels.size = { ...(counted(instruction, 0, 2) > 0 ? { x, y } : usual), relative: name === 'SR' };
    } else if (name === 'DI' || name === 'DR') {
      labels.direction = { ...(counted(instruction, 0, 2) > 0 ? { x, y } : { x: 1, y: 0 }), relative: name === 'DR' };
    } else return false;
    return true;
  }

  private draw(instruction: Instruction): boolean {
    const { name, numbers } = instruction;
    const { carriage } = this;
    const here = this.toUser(carriage.position);
    const [x, y] = numbers;
    const named = name[1] === 'R' ? { x: here.x + x, y: here.y + y } : { x, y };
    if (['PU', 'PD', 'PA', 'PR'].includes(name)) this.plot(instruction);
    else if (name === 'PE') this.plotEncoded(instruction);
    else if (name === 'XT' || name === 'YT') this.tick(name === 'XT');
    else if (name === 'AA' || name === 'AR') {
      counted(instruction, 3, 4);
      for (const point of this.arc(named, here, numbers[2], numbers[3]).slice(1)) carriage.moveTo(point);
    } else if (name === 'CI') {
      counted(instruction, 1, 2);
      carriage.draw(this.arc(here, { x: here.x + x, y: here.y }, 360, y));
    } else if (['EA', 'ER', 'RA', 'RR'].includes(name)) {
      counted(instruction, 2);
      carriage.draw(around(boundsOf([[carriage.position, this.toPlotter(named)]])));
    } else if (name === 'EW' || name === 'WG') {
      counted(instruction, 3, 4);
      const start = rotated({ x, y: 0 }, radians(y));
      const rim = this.arc(here, { x: here.x + start.x, y: here.y + start.y }, numbers[2], numbers[3]);
      carriage.draw([carriage.position, ...rim, carriage.position]);
    } else return false;
    return true;
  }

  private plot(instruction: Instruction): void {
    const { name } = instruction;
    if (name === 'PU') this.carriage.lift();
    else if (name === 'PD') this.carriage.lower();
    else this.relative = name === 'PR';
    for (const point of pairs(instruction)) this.go(point, this.relative);
  }

  private plotEncoded({ text, at }: Instruction): void {
    for (const item of decodePolyline(text, at)) {
      if ('pen' in item) this.carriage.take(item.pen);
      else {
        item.up ? this.carriage.lift() : this.carriage.lower();
        this.go(item.to, !item.absolute);
      }
    }
  }

  private go({ x, y }: Point, relative: boolean): void {
    const from = relative ? this.toUser(this.carriage.position) : { x: 0, y: 0 };
    this.carriage.moveTo(this.toPlotter({ x: from.x + x, y: from.y + y }));
  }

  private tick(upright: boolean): void {
    const { x, y } = this.carriage.position;
    const [dx, dy] = upright ? [0, heightOf(this.frame) / 100] : [widthOf(this.frame) / 100, 0];
    this.carriage.draw([this.ticks[0], -this.ticks[1]].map((share) => ({ x: x + dx * share, y: y + dy * share })));
  }

  /** Arcs are made in the user's units, so unequal scales give ellipses. Angles are degrees. */
  private arc(centre: Point, start: Point, sweep: number, chord = 5): Point[] {
    const turn = Math.max(-360, Math.min(360, sweep));
    const count = Math.max(1, Math.ceil(Math.abs(turn) / Math.max(0.5, Math.min(180, Math.abs(chord)))));
    return Array.from({ length: count + 1 }, (_, index) => {
      const { x, y } = rotated({ x: start.x - centre.x, y: start.y - centre.y }, radians((turn * index) / count));
      return this.toPlotter({ x: centre.x + x, y: centre.y + y });
    });
  }

  private toPlotter(point: Point): Point {
    return this.scaling ? mapped(point, this.scaling, this.frame) : point;
  }

  private toUser(point: Point): Point {
    return this.scaling ? mapped(point, this.frame, this.scaling) : point;
  }
}

const mapped = ({ x, y }: Point, from: Box, to: Box): Point => ({
  x: to.left + ((x - from.left) * widthOf(to)) / (widthOf(from) || 1),
  y: to.bottom + ((y - from.bottom) * heightOf(to)) / (heightOf(from) || 1),
});

function counted({ name, numbers: { length }, at }: Instruction, ...allowed: number[]): number {
  if (allowed.includes(length)) return length;
  throw new HpglError(`${name} takes ${allowed.join(' or ')} numbers, not ${length}.`, at);
}

function pairs({ name, numbers, at }: Instruction): Point[] {
  if (numbers.length % 2) throw new HpglError(`${name} has an X without its Y.`, at);
  return Array.from({ length: numbers.length / 2 }, (_, index) => ({
    x: numbers[2 * index],
    y: numbers[2 * index + 1],
  }));
}
