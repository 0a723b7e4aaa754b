import { lastAtMost } from '../../../geometry/search';
import { NOISE } from '../../../machining/rounding';
import { clamp } from '../../../numbers';
import { radians, TURN, wrap } from '../../../units';
import type { Spot } from '../surface/contact';

/** Where the cutter's tip is. A and B follow ISO 841. */
export interface CutterTip {
  x: number;
  y: number;
  z: number;
  a: number;
  b?: number;
}

/** A point that the cutter should just reach. `height` is where the roller touches it. */
export interface GaugePoint extends Spot {
  height: number;
}

// Field by field, since on Node 20 a spread with one more field makes objects that are slow to read.
export const gaugePoint = ({ x, angle, radius }: Spot, height: number): GaugePoint => ({ x, angle, radius, height });

/** A part of a move, which turns A by a few degrees at most. */
export interface Stroke<Tip extends CutterTip = CutterTip> {
  from: Tip;
  to: Tip;
  /** How far the cutter reaches from an axis that goes evenly from one end to the other. */
  aside: number;
}

/** Strokes are measured in runs of at most so many, which keep within this turn of A. */
const RUN = { strokes: 128, turn: radians(12) };
/** A shorter run gains nothing by a look ahead. */
const LEAST_LOOK_AHEAD = 4;
/** Millimetres that a look ahead leaves, so that a reading still falls to the first line that comes so close. */
const HAIR = 1e-9;

/** Keeps, for each of many points of the cam, how close the cutter has come. */
export abstract class ProbeRing<Part extends Stroke = Stroke> {
  protected readonly order: Uint32Array;
  private readonly angles: Float64Array;
  /** x, y, z in the cam's frame, and the height, in the order of their angles. */
  protected readonly points: Float64Array;
  protected readonly gaps: Float64Array;
  protected readonly lines: Uint32Array;
  private readonly inner: number;
  protected readonly outer: number;
  /** Those that a run can bring nearer are moved to the front, where they stay while its halves are measured. */
  protected readonly slots: Uint32Array;
  private waiting: Part[] = [];

  /** A gap of more than `reach` is given as `reach`: that point has not been cut at all. */
  constructor(
    probes: readonly GaugePoint[],
    readonly reach: number,
  ) {
    const angles = probes.map(({ angle }) => wrap(angle));
    const order = probes.map((_, index) => index).sort((a, b) => angles[a] - angles[b]);
    this.order = new Uint32Array(order);
    this.angles = new Float64Array(probes.length);
    this.points = new Float64Array(4 * probes.length);
    order.forEach((index, slot) => {
      const { x, angle, radius, height } = probes[index];
      this.angles[slot] = angles[index];
      this.points[4 * slot] = x;
      this.points[4 * slot + 1] = radius * Math.sin(angle);
      this.points[4 * slot + 2] = radius * Math.cos(angle);
      this.points[4 * slot + 3] = height;
    });
    this.gaps = new Float64Array(probes.length).fill(reach);
    this.lines = new Uint32Array(probes.length);
    this.slots = new Uint32Array(probes.length);
    this.inner = probes.reduce((least, { radius }) => Math.min(least, radius), Number.POSITIVE_INFINITY);
    this.outer = probes.reduce((most, { radius }) => Math.max(most, radius), 0);
  }

  /** In the order of the probes: stock is positive and a gouge negative, each with the line that left it. */
  readings(): { gaps: Float64Array; lines: Uint32Array } {
    this.catchUp();
    const [gaps, lines] = [new Float64Array(this.gaps.length), new Uint32Array(this.gaps.length)];
    this.order.forEach((index, slot) => {
      gaps[index] = this.gaps[slot];
      lines[index] = this.lines[slot];
    });
    return { gaps, lines };
  }

  /** The most that a probe shifts across the cutter's axis, as the cutter sees it. */
  protected abstract shift(from: Part['from'], to: Part['to']): number;

  /** Lowers the gap of the first `count` of the `slots` to what the stroke leaves, and `spare` more. */
  protected abstract measure(stroke: Part, count: number, spare: number): void;

  protected take(stroke: Part): void {
    const { waiting } = this;
    const turn = waiting.length > 0 ? Math.abs(stroke.to.a - waiting[0].from.a) : 0;
    if (waiting.length === RUN.strokes || turn > RUN.turn) this.catchUp();
    this.waiting.push(stroke);
  }

  private catchUp(): void {
    if (this.waiting.length > 0) this.measureRun(this.waiting, this.passedBy(this.waiting));
    this.waiting = [];
  }

  /**
   * Each half of a run is given only the probes that the run can bring nearer. A look ahead to its middle lowers the
   * gaps early, and so spares the probes in front of the cutter a new reading at every stroke.
   */
  private measureRun(run: readonly Part[], count: number): void {
    if (run.length === 1) {
      this.measure(run[0], count, 0);
      return;
    }
    const half = run.length >> 1;
    const { from: middle } = run[half];
    let range = 0;
    for (const { from, to, aside } of run)
      range = Math.max(range, aside + this.shift(middle, from), aside + this.shift(middle, to));
    const near = this.gather(middle, range + NOISE, count);
    if (near === 0) return;
    if (run.length >= LEAST_LOOK_AHEAD) this.measure(run[half], near, HAIR);
    this.measureRun(run.slice(0, half), near);
    this.measureRun(run.slice(half), near);
  }

  /** Moves to the front those that are within their own gap and `range` of the cutter's axis, and counts them. */
  private gather({ x, y, z, a, b = 0 }: CutterTip, range: number, count: number): number {
    const { points, gaps, slots } = this;
    const [sinA, cosA, sinB, cosB] = [Math.sin(a), Math.cos(a), Math.sin(b), Math.cos(b)];
    let near = 0;
    for (let step = 0; step < count; step++) {
      const slot = slots[step];
      const above = points[4 * slot + 2] * cosA - points[4 * slot + 1] * sinA - z;
      const aside = (points[4 * slot] - x) * cosB - above * sinB;
      const round = points[4 * slot + 1] * cosA + points[4 * slot + 2] * sinA - y;
      if (aside * aside + round * round >= (gaps[slot] + range) ** 2) continue;
      slots[step] = slots[near];
      slots[near++] = slot;
    }
    return near;
  }

  /** Fills the `slots` with the probes that pass within reach of the cutter's Y on its side of the cam, and counts them. */
  private passedBy(run: readonly Part[]): number {
    const { angles, slots, inner, outer, reach } = this;
    const angleOf = (y: number, radius: number) => Math.asin(clamp(y / radius, -1, 1));
    let [start, end] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const { from, to, aside } of run) {
      const [low, high] = [Math.min(from.y, to.y) - aside - reach, Math.max(from.y, to.y) + aside + reach];
      start = Math.min(start, angleOf(low, low < 0 ? inner : outer) - Math.max(from.a, to.a));
      end = Math.max(end, angleOf(high, high > 0 ? inner : outer) - Math.min(from.a, to.a));
    }
    const slotOf = (angle: number) =>
      Math.floor(angle / TURN) * angles.length + lastAtMost(angles.length, (slot) => angles[slot], wrap(angle));
    const [first, count] = [wrap(slotOf(start), slots.length), Math.min(slots.length, slotOf(end) - slotOf(start) + 2)];
    for (let step = 0; step < count; step++)
      slots[step] = first + step - (first + step < slots.length ? 0 : slots.length);
    return count;
  }
}
