import { distance, distanceToEdge } from '../../../geometry/path';
import { ROUNDING } from '../../../machining/rounding';
import { clamp } from '../../../numbers';
import { type CutterTip, ProbeRing, type Stroke } from './probe-ring';

interface UprightStroke extends Stroke {
  radius: number;
  line: number;
  bulge: number;
}

/** How close an upright cutter has come to each of many points of the cam. */
export class Gauge extends ProbeRing<UprightStroke> {
  /** A move that turns A by a few degrees at most, or else an arc at one A and Z. */
  sweep(from: CutterTip, to: CutterTip, radius: number, line: number, bulge = 0): void {
    this.take({ from, to, aside: radius + Math.abs(bulge) * distance(from, to), radius, line, bulge });
  }

  protected shift(from: CutterTip, to: CutterTip): number {
    return Math.sqrt((to.x - from.x) ** 2 + (Math.abs(to.y - from.y) + this.outer * Math.abs(to.a - from.a)) ** 2);
  }

  protected measure({ from, to, aside, radius, line, bulge }: UprightStroke, count: number, spare: number): void {
    const { points, gaps, lines, slots } = this;
    const sin0 = Math.sin(from.a);
    const cos0 = Math.cos(from.a);
    const sin1 = Math.sin(to.a);
    const cos1 = Math.cos(to.a);
    const { x: x0, y: y0, z: z0 } = from;
    const dx = to.x - x0;
    const dy = to.y - y0;
    const dz = to.z - z0;
    const turn = to.a - from.a;
    const middle = x0 + dx / 2;
    const lowest = Math.min(z0, to.z);
    const along = aside + Math.abs(dx) / 2;
    // Seen from the cutter a point moves along a slight curve, which is this close to its chord.
    const slack = (this.outer * turn * turn) / 8;
    for (let step = 0; step < count; step++) {
      const slot = slots[step];
      const best = gaps[slot];
      const x = points[4 * slot];
      if (Math.abs(x - middle) - along >= best) continue;
      const y = points[4 * slot + 1];
      const z = points[4 * slot + 2];
      const ux = x - x0;
      const uy = y * cos0 + z * sin0 - y0;
      const vy = y * cos1 + z * sin1 - y0 - dy - uy;
      const squared = dx * dx + vy * vy;
      const share = squared > ROUNDING ** 2 ? clamp((ux * dx - uy * vy) / squared, 0, 1) : dz < 0 ? 1 : 0;
      const px = ux - dx * share;
      const limit = best + aside + slack;
      if (px * px + (uy + vy * share) ** 2 >= limit * limit) continue;
      const height = points[4 * slot + 3];
      const below = lowest - Math.max(height, z * cos0 - y * sin0, z * cos1 - y * sin1) - slack;
      if (below > 0 && below >= best) continue;
      // A short move is nearest to most probes at one of its ends.
      const sin = share === 0 ? sin0 : share === 1 ? sin1 : Math.sin(from.a + turn * share);
      const cos = share === 0 ? cos0 : share === 1 ? cos1 : Math.cos(from.a + turn * share);
      const py = y * cos + z * sin;
      const away = bulge
        ? distanceToEdge({ x, y: py }, { x: x0, y: y0, bulge }, to)
        : Math.sqrt(px * px + (py - y0 - dy * share) ** 2);
      // A tip that is as low as the roller's end has done its part, though it meets the point a moment off contact.
      const above = z0 + dz * share - Math.max(height, z * cos - y * sin);
      const gap = above > 0 ? Math.sqrt(Math.max(0, away - radius) ** 2 + above * above) : away - radius;
      if (gap + spare < best) {
        gaps[slot] = gap + spare;
        lines[slot] = line;
      }
    }
  }
}
