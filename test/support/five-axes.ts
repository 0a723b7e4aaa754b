// Globoidal cams, and a measure of a program's moves that shares no geometry with the product.
import { parseDesign } from '../../src/core/design/parse';
import { resolveStation } from '../../src/core/shaft/station';

const RADIAN = Math.PI / 180;

/** Each move is a lift and a span, with a dwell after it. */
export const indexer = (cam = {}, follower = {}, ...moves) =>
  parseDesign({
    cam: { kind: 'globoidal', rotation: 'ccw', centreDistance: 110, diameter: 140, length: 70, ...cam },
    follower: { kind: 'turret', rollers: 8, pitchRadius: 55, rollerLength: 14, rollerRadius: 9, ...follower },
    motion: (moves.length > 0 ? moves : [[45, 130]]).flatMap(([lift, span], _, all) => [
      { law: 'modified-sine', span, lift },
      { law: 'dwell', span: 360 / all.length - span },
    ]),
    rpm: 60,
  });

export const EIGHT = indexer();
export const SWING = indexer({}, {}, [30, 120], [-30, 120]);

const turned = (u, v, angle) => {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return { u: u * cos - v * sin, v: u * sin + v * cos };
};

/** Points of the walls in the cam's frame: square to a roller's axis, and to the way that the axis moves past the cam. */
function wallPoints(design) {
  const { cam, follower, motion } = resolveStation(design);
  const [near, far] = [-0.5, 0.5].map((end) => follower.pitchRadius + end * follower.rollerLength);
  const onAxis = (k, phi, along) => {
    const theta = motion.at(phi).s + ((2 * k + 1) * Math.PI) / follower.rollers;
    const sense = cam.rotation === 'ccw' ? 1 : -1;
    const { u, v } = turned(0, cam.centreDistance - along * Math.cos(theta), -sense * phi);
    return [along * Math.sin(theta), u, v];
  };
  const points = [];
  for (let k = 0; k < follower.rollers; k++) {
    for (let degrees = 0.5; degrees < 360; degrees += 9.7) {
      for (const along of [near + 0.3, near + 4, far - 5, far - 0.02]) {
        const [phi, from] = [degrees * RADIAN + along / 100, (p, q) => p.map((value, axis) => value - q[axis])];
        const centre = onAxis(k, phi, along);
        const [u, v] = [
          from(onAxis(k, phi, along + 1), centre),
          from(onAxis(k, phi + 1e-6, along), onAxis(k, phi - 1e-6, along)),
        ];
        const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
        for (const side of [-1, 1])
          points.push(
            centre.map((value, i) => value + (side * follower.rollerRadius * normal[i]) / Math.hypot(...normal)),
          );
      }
    }
  }
  return points.filter(([x, y, z]) => Math.abs(x) < cam.length / 2 && Math.hypot(y, z) < cam.diameter / 2);
}

/** The most that a cutter of this radius cuts into the walls, and leaves on them. `moves` are the machine's, in degrees. */
export function wallErrors(design, moves, radius, machine) {
  const { kinematics = 'swivel-head', pivotLength = 0, reverseA, reverseB } = machine;
  const pivot =
    kinematics === 'cam-miller' ? [0, design.cam.centreDistance] : [machine.pivotX ?? 0, machine.pivotZ ?? 0];
  /** Carries the point through the machine, and gives how far it is outside the cutter. */
  function gapAt([px, py, pz], from, to, share) {
    const at = (start, end) => start + (end - start) * share;
    const [x, y, z, a, b] = [at(from.x, to.x), at(from.y, to.y), at(from.z, to.z), at(from.a, to.a), at(from.b, to.b)];
    const { u: round, v: up } = turned(py, pz, (reverseA ? a : -a) * RADIAN);
    const hinge = kinematics === 'swivel-head' ? [x, z + pivotLength] : pivot;
    const { u: aside, v: height } = turned(px - hinge[0], up - hinge[1], (reverseB ? -b : b) * RADIAN);
    const [beside, below] = [Math.hypot(hinge[0] + aside - x, round - y) - radius, z - hinge[1] - height];
    return below > 0 ? Math.hypot(Math.max(0, beside), below) : beside;
  }
  const gaps = wallPoints(design).map((point) => {
    const overhead = (reverseA ? 1 : -1) * (Math.atan2(point[1], point[2]) / RADIAN);
    let least = Number.POSITIVE_INFINITY;
    moves.forEach((to, index) => {
      const from = moves[index - 1];
      if (
        !to.feed ||
        Math.cos(((from.a + to.a) / 2 - overhead) * RADIAN) < Math.cos((12 + Math.abs(to.a - from.a) / 2) * RADIAN)
      )
        return;
      const steps = Math.ceil(Math.abs(to.a - from.a) / 0.05) + 1;
      for (let step = 0; step <= steps; step++) {
        const gap = gapAt(point, from, to, step / steps);
        least = Math.min(least, gap);
        // A step moves the cutter by less than 0.1 mm.
        if (gap > 0.3) step += Math.min(10, Math.floor(gap * 5));
      }
    });
    return least;
  });
  return { gouge: -Math.min(...gaps), stock: Math.max(...gaps) };
}
