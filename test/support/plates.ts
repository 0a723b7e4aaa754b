import fc from 'fast-check';
import { parseDesign } from '../../src/core/design/parse';

export const doubleDwell = (lift, law = 'cycloidal', spans = [90, 90, 90, 90]) => [
  { law, span: spans[0], lift },
  { law: 'dwell', span: spans[1] },
  { law, span: spans[2], lift: -lift },
  { law: 'dwell', span: spans[3] },
];

/** The reference cam, with any of its parts changed. */
export const plate = ({ cam = {}, follower = {}, ...rest } = {}) =>
  parseDesign({
    rpm: 300,
    motion: doubleDwell(25),
    ...rest,
    cam: { kind: 'plate', baseRadius: 40, ...cam },
    follower: { rollerRadius: 10, ...follower },
  });

const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((hundredths) => hundredths / 100);
const SMOOTH = ['harmonic', 'cycloidal', 'poly345', 'poly4567', 'modified-sine', 'modified-trapezoid', 'polynomial'];

/** Gentle cams of every follower, contour and rotation. */
export const anyPlate = fc
  .record({
    kind: fc.constantFrom('translating', 'oscillating'),
    shape: fc.constantFrom(
      ['roller', 'outer'],
      ['roller', 'inner'],
      ['roller', 'groove'],
      ['knife', 'outer'],
      ['knife', 'inner'],
      ['flat', 'outer'],
    ),
    rotation: fc.constantFrom('ccw', 'cw'),
    law: fc.constantFrom(...SMOOTH),
    baseRadius: between(55, 70),
    offset: between(-10, 10),
    lift: between(5, 11),
    rise: between(120, 150),
    start: fc.nat(3),
  })
  .map(({ kind, shape: [tip, contour], rotation, law, baseRadius, offset, lift, rise, start }) => {
    const motion = doubleDwell(lift, law, [rise, 20, 130, 210 - rise]);
    return plate({
      cam: { baseRadius, rotation, contour },
      follower: { kind, tip, rollerRadius: 8, offset, faceOffset: offset, pivotDistance: 125, armLength: 100 },
      motion: [...motion.slice(start), ...motion.slice(0, start)],
    });
  });

/**
 * The follower's clearance from a point of the cam when the cam has turned to `phi` and the follower is `height`
 * above its lowest, from nothing but where the manual says that the follower stands.
 */
export function clearance({ cam, follower }, point, phi, height) {
  const angle = cam.rotation === 'ccw' ? phi : -phi;
  const x = point.x * Math.cos(angle) - point.y * Math.sin(angle);
  const y = point.x * Math.sin(angle) + point.y * Math.cos(angle);
  const { kind, tip, offset = 0, faceOffset = 0, pivotDistance: d, armLength: arm } = follower;
  if (tip === 'flat') {
    if (kind === 'translating') return cam.baseRadius + height - y;
    const psi = Math.asin((cam.baseRadius + faceOffset) / d) + height;
    return d * Math.sin(psi) - faceOffset - x * Math.sin(psi) - y * Math.cos(psi);
  }
  const r = tip === 'roller' ? follower.rollerRadius : 0;
  const prime = cam.baseRadius + (cam.contour === 'inner' ? -r : r);
  if (kind === 'translating') return Math.hypot(x - offset, y - Math.sqrt(prime ** 2 - offset ** 2) - height) - r;
  const psi = Math.acos((d * d + arm * arm - prime * prime) / (2 * d * arm)) + height;
  return Math.hypot(x - d + arm * Math.cos(psi), y - arm * Math.sin(psi)) - r;
}
