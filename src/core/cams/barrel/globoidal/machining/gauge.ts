import { summit } from '../../../../geometry/search';
import { ROUNDING } from '../../../../machining/rounding';
import { clamp } from '../../../../numbers';
import { ProbeRing, type Stroke } from '../../machining/probe-ring';
import type { Stance } from './kinematics';

/** Takes a point of the cam to the cutter's own frame: aside in the plane of B, round along Y, and up from the tip. */
class CutterFrame {
  aside = 0;
  round = 0;
  height = 0;
  private readonly sinA: number;
  private readonly cosA: number;
  private readonly sinB: number;
  private readonly cosB: number;

  constructor(private readonly tip: Stance) {
    [this.sinA, this.cosA, this.sinB, this.cosB] = [Math.sin(tip.a), Math.cos(tip.a), Math.sin(tip.b), Math.cos(tip.b)];
  }

  see(x: number, y: number, z: number): void {
    const along = x - this.tip.x;
    const above = z * this.cosA - y * this.sinA - this.tip.z;
    this.aside = along * this.cosB - above * this.sinB;
    this.round = y * this.cosA + z * this.sinA - this.tip.y;
    this.height = along * this.sinB + above * this.cosB;
  }
}

/** Through three values at the shares 0, ½ and 1. */
const parabola = (first: number, middle: number, last: number, share: number): number =>
  first + share * (4 * middle - 3 * first - last + share * 2 * (first + last - 2 * middle));

interface TiltedStroke extends Stroke<Stance> {
  halfWay: Stance;
  line: number;
}

/** How close a cutter that may be tilted has come to each of many points of the cam. */
export class TiltedGauge extends ProbeRing<TiltedStroke> {
  /** Probes from this index on lie on the floor, and need only be reached. */
  floorFrom = Number.POSITIVE_INFINITY;

  /** A step of a few degrees at most, by its ends and its middle. Over it a point moves on a parabola, as the cutter sees it. */
  sweep(from: Stance, halfWay: Stance, to: Stance, radius: number, line: number): void {
    this.take({ from, to, aside: radius, halfWay, line });
  }

  protected shift(from: Stance, to: Stance): number {
    const travel = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2 + (to.z - from.z) ** 2);
    return travel + this.outer * (Math.abs(to.a - from.a) + 2 * Math.abs(to.b - from.b));
  }

  protected measure({ from, to, aside: radius, halfWay, line }: TiltedStroke, count: number, spare: number): void {
    const { points, gaps, lines, slots, order, floorFrom } = this;
    const [start, middle, end] = [from, halfWay, to].map((stance) => new CutterFrame(stance));
    const stride = this.shift(from, to);
    const sideways = (share: number) =>
      Math.sqrt(
        parabola(start.aside, middle.aside, end.aside, share) ** 2 +
          parabola(start.round, middle.round, end.round, share) ** 2,
      ) - radius;
    const below = (share: number) => -parabola(start.height, middle.height, end.height, share);
    const inside = (share: number) => -Math.max(sideways(share), below(share));
    for (let step = 0; step < count; step++) {
      const slot = slots[step];
      const best = gaps[slot];
      if (best <= 0 && order[slot] >= floorFrom) continue;
      const x = points[4 * slot];
      const y = points[4 * slot + 1];
      const z = points[4 * slot + 2];
      middle.see(x, y, z);
      const limit = best + radius + stride / 2;
      if (middle.aside ** 2 + middle.round ** 2 >= limit * limit || -middle.height - stride / 2 >= best) continue;
      start.see(x, y, z);
      end.see(x, y, z);
      const aside = end.aside - start.aside;
      const round = end.round - start.round;
      const squared = aside * aside + round * round;
      const share =
        squared > ROUNDING ** 2 ? clamp(0.5 - (middle.aside * aside + middle.round * round) / squared, 0, 1) : 1;
      let gap = sideways(share);
      if (gap >= best) continue;
      if (below(share) > gap) {
        const bow = Math.abs(start.height + end.height - 2 * middle.height) / 8;
        if (-Math.max(start.height, middle.height, end.height) - bow >= best) continue;
        gap = -Math.max(summit(inside, 0, 1, 14).value, inside(0), inside(1), inside(share));
      }
      if (gap + spare < best) {
        gaps[slot] = gap + spare;
        lines[slot] = line;
      }
    }
  }
}
