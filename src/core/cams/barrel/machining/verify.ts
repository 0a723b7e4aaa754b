import { Refusal } from '../../../errors';
import { placeAlong, placesAlong } from '../../../gcode/reader/move';
import type { Verifier } from '../../../machining/kind';
import { NOISE } from '../../../machining/rounding';
import type { CutSetup } from '../../../machining/setup';
import type { CutErrors, CutterMove } from '../../../machining/toolpath';
import { rapidCheck } from '../../../machining/verify/checks';
import { Findings, harm } from '../../../machining/verify/findings';
import { USUAL_BREAKTHROUGH } from '../../../machining/verify/limits';
import type { Workpiece } from '../../../machining/verify/process';
import { Shafts } from '../../../machining/verify/shafts';
import { msg } from '../../../message/message';
import { clamp } from '../../../numbers';
import { angleText, lengthText, radians, wrap } from '../../../units';
import type { Barrel, Side } from '../surface/cam';
import { cartesian, type Spot } from '../surface/contact';
import { BarrelField } from './field';
import { Gauge } from './gauge';
import { Groove } from './groove';
import type { CutterTip, ProbeRing } from './probe-ring';
import { edgeProbes, floorProbes, type WallProbes, wallProbes } from './probes';

/** A wall's rows from its foot to its top, each with an entry for every column; NaN where there is no wall. */
export interface WallMap {
  side: Side;
  /** The cam angle of each column. */
  phis: Float32Array;
  /** It runs out of the cam, and does not join up across what is missing. */
  open?: boolean;
  /** x, y, z in the cam's frame. */
  points: Float32Array;
  /** Stock is positive, and a gouge negative. */
  deviations: Float32Array;
}

export interface Extreme {
  size: number;
  spot?: Spot;
  line?: number;
}

const LONGEST_TURN = radians(3);
const DEEPEST_DROP = 0.5;
/** A long move is also looked at this often along its length, for metal that it should not be in. */
const STRAY_STEP = 2;
export const MAX_STEPS = 4_000_000;

const OFF_THE_WALL = {
  gouge: 'The cutter gouges by {size} at X {x}, cam angle {angle}, radius {radius}; the tolerance is {tolerance}.',
  stock: 'The cutter leaves {size} at X {x}, cam angle {angle}, radius {radius}; the tolerance is {tolerance}.',
  uncut:
    'The cutter leaves at least {size} at X {x}, cam angle {angle}, radius {radius}; the tolerance is {tolerance}.',
} as const;

const spotOf = ({ a }: CutterTip, x: number, y: number, z: number): Spot => ({
  x,
  angle: Math.atan2(y, z) - a,
  radius: Math.sqrt(y * y + z * z),
});

/** The point of the cutter's end that is nearest to the cam's axis, and over the blank if any is. */
function innermost(cam: Barrel, tip: CutterTip, radius: number): Spot | undefined {
  const x = clamp(tip.x, 0, cam.length);
  if (Math.abs(x - tip.x) >= radius) return undefined;
  const y = Math.sign(tip.y) * Math.max(0, Math.abs(tip.y) - Math.sqrt(radius ** 2 - (x - tip.x) ** 2));
  const spot = spotOf(tip, x, y, Math.max(0, tip.z));
  return spot.radius < cam.radius - NOISE ? spot : undefined;
}

/** Follows the cutter twice over: from the walls, for what it leaves, and from itself, for what it cuts into. */
class GougeSearch {
  readonly findings = new Findings();
  readonly gouge: Extreme = { size: 0 };
  private readonly shafts: Shafts;
  private steps = 0;

  constructor(
    private readonly cam: Barrel,
    private readonly groove: Groove,
    private readonly gauge: Gauge,
    private readonly tolerance: number,
  ) {
    this.shafts = new Shafts(cam.radius);
  }

  follow(move: CutterMove): void {
    const { from, to, line, radius, arc } = move;
    if (!arc && Math.min(from.z, to.z) >= this.cam.radius) return;
    if (from.a === undefined || to.a === undefined) {
      if (to.z > from.z && from.x === to.x && from.y === to.y) return;
      this.findings.once(
        'rotary',
        msg('The cutter is at the work, and the program has not said where {axis} is.', { axis: 'A' }),
        line,
      );
      return;
    }
    const tips = this.tipsOf(move);
    const level = arc?.plane === 17 && from.z === to.z && from.a === to.a;
    if (level) {
      const quarters = [0, 0.25, 0.5, 0.75, 1].map((share) => placeAlong(move, share) as CutterTip);
      for (let k = 0; k < 4; k++)
        this.gauge.sweep(quarters[k], quarters[k + 1], radius, line, Math.tan(arc.sweep / 16));
    }
    let inBlank = false;
    tips.forEach((tip, index) => {
      if (index > 0 && !level) this.gauge.sweep(tips[index - 1], tip, radius, line);
      const nearest = innermost(this.cam, tip, radius);
      inBlank ||= nearest !== undefined;
      if (nearest && index > 0) this.touch(tip, radius, nearest, line);
    });
    // A straight block strays most in its middle.
    if (inBlank && tips.length === 2) this.press(placeAlong(move, 0.5) as CutterTip, radius, line);
    if (inBlank && !this.shafts.take(move) && move.kind !== 'feed') {
      this.findings.add(harm('rapid', msg('A rapid move goes through the blank.'), line));
    }
  }

  private tipsOf(move: CutterMove): CutterTip[] {
    const { from, to } = move as CutterMove & { from: CutterTip; to: CutterTip };
    const across = Math.hypot(to.x - from.x, to.y - from.y);
    const turn = Math.abs(to.a - from.a);
    const slanted = across > 0 || turn > 0;
    const flat = move.arc?.plane === 17 && turn === 0 && from.z === to.z;
    const count = Math.ceil(
      Math.max(
        1,
        turn / LONGEST_TURN,
        Math.min(2000, Math.max(across / STRAY_STEP, slanted ? Math.abs(to.z - from.z) / DEEPEST_DROP : 0)),
        move.arc ? placesAlong(move, flat ? STRAY_STEP / 4 : this.tolerance / 20).length - 1 : 0,
      ),
    );
    this.steps += count;
    if (this.steps > MAX_STEPS)
      throw new Refusal(msg('line {line}: the program is too long to verify.', { line: move.line }));
    if (count === 1 && !move.arc) return [from, to];
    return Array.from({ length: count + 1 }, (_, index) => placeAlong(move, index / count) as CutterTip);
  }

  private note(spot: Spot, line: number): void {
    const size = this.groove.depthOf(spot);
    if (size > this.gouge.size) Object.assign(this.gouge, { size, spot, line });
  }

  private touch(tip: CutterTip, radius: number, nearest: Spot, line: number): void {
    this.note(nearest, line);
    this.press(tip, radius, line);
  }

  /** At the foot and near the top, tries the point of the cutter that is furthest from the roller's path. */
  private press(tip: CutterTip, radius: number, line: number): void {
    const { cam, groove } = this;
    const top = Math.sqrt(Math.max(0, cam.radius ** 2 - (Math.abs(tip.y) + radius) ** 2));
    const harmless = cam.halfWidth - radius + this.gouge.size;
    for (const z of top > tip.z ? [Math.max(0, tip.z), top] : [Math.max(0, tip.z)]) {
      const { distance, x, y } = groove.approach(spotOf(tip, tip.x, tip.y, z), harmless);
      if (distance <= harmless) continue;
      const scale = radius / distance;
      this.note(spotOf(tip, tip.x + x * scale, tip.y + y * scale, z), line);
    }
  }
}

export function wallMaps(walls: WallProbes[], gaps: Float64Array): WallMap[] {
  let next = 0;
  return walls.map(({ side, phis, grid }) => {
    const [points, deviations] = [3, 1].map((size) => new Float32Array(size * grid.length).fill(Number.NaN));
    grid.forEach((probe, index) => {
      if (!probe) return;
      points.set(cartesian(probe), 3 * index);
      deviations[index] = gaps[next++];
    });
    return { side, phis: Float32Array.from(phis), points, deviations };
  });
}

interface Measured {
  gauge: ProbeRing;
  /** The gauge's, of which the first `onWalls` lie on the walls. The others only have to be reached. */
  probes: Spot[];
  onWalls: number;
  /** The deepest that was found from the cutter's side. */
  gouge: Extreme;
  findings: Findings;
}

/** The worst gouge and the most stock, each a fault with its place if it is past the tolerance. */
export function wallErrors(cam: Pick<Barrel, 'units' | 'sense'>, measured: Measured, allowed: number): CutErrors {
  const { gauge, probes, onWalls, gouge, findings } = measured;
  const { gaps, lines } = gauge.readings();
  const stock: Extreme = { size: 0 };
  gaps.forEach((gap, index) => {
    const extreme = gap > 0 ? stock : index < onWalls ? gouge : undefined;
    if (!extreme || Math.abs(gap) <= extreme.size) return;
    Object.assign(extreme, { size: Math.abs(gap), spot: probes[index], line: lines[index] || undefined });
  });
  const report = (
    kind: string,
    words: (typeof OFF_THE_WALL)[keyof typeof OFF_THE_WALL],
    { size, spot, line }: Extreme,
  ) => {
    if (!spot || size <= allowed) return;
    const [amount, x, radius, tolerance] = [size, spot.x, spot.radius, allowed].map((mm) => lengthText(mm, cam.units));
    const angle = angleText(wrap(cam.sense * spot.angle));
    findings.error(kind, msg(words, { size: amount, x, angle, radius, tolerance }), line);
  };
  report('gouge', OFF_THE_WALL.gouge, gouge);
  report('stock', stock.size < gauge.reach ? OFF_THE_WALL.stock : OFF_THE_WALL.uncut, stock);
  return { maxGouge: gouge.size, maxStock: stock.size, findings: findings.list() };
}

/** For a list of operations: whether the program is meant to finish the walls and the floor, and with which tools. */
interface Scope {
  walls?: boolean;
  floor?: boolean;
  tools?: Workpiece['tools'];
}

/** Measures what the moves cut against both true walls over their depth, the floor, and the lands. */
export function barrelVerifier(cam: Barrel, setup: CutSetup, scope: Scope = {}): Verifier<WallMap[]> {
  const groove = new Groove(cam, (cam.station.part.bore ?? 0) / 2);
  const walls = cam.sides.map((side) => wallProbes(cam, groove, side));
  const onWalls = [
    ...walls.flatMap(({ grid }) => grid.filter((probe) => probe !== undefined)),
    ...edgeProbes(cam, groove),
  ];
  const probes = [...onWalls, ...(scope.floor === false ? [] : floorProbes(cam))];
  const cutters = [...(scope.tools?.values() ?? [])].map(({ diameter }) => diameter);
  const gauge = new Gauge(probes, cam.halfWidth);
  const search = new GougeSearch(cam, groove, gauge, setup.tolerance);

  return {
    work: {
      field: new BarrelField(cam, Math.min(setup.toolDiameter, ...cutters)),
      tools: scope.tools,
      blank: 'solid',
      floor: () => cam.floor - (setup.breakthrough ?? USUAL_BREAKTHROUGH),
      rotaryAxis: 'x',
    },
    checks: [rapidCheck()],
    take: (move) => search.follow(move),
    verdict() {
      const { gouge, findings } = search;
      const errors = wallErrors(cam, { gauge, probes, onWalls: onWalls.length, gouge, findings }, setup.tolerance);
      if (scope.walls !== false) return errors;
      return { ...errors, findings: errors.findings.filter(({ kind }) => kind !== 'stock') };
    },
    inspect: () => wallMaps(walls, gauge.readings().gaps),
  };
}
