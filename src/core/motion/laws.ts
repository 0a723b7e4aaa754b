import { type Curve, mapped, newJet, setJet } from './jet';

const { PI, sin, cos } = Math;

/** Over `[from, to]`, an acceleration of sin(phase), with the phase running evenly between two multiples of π. */
type Zone = readonly [to: number, endPhase: number];

/** The modified laws: sine waves and plateaus of acceleration, integrated exactly and scaled to a unit lift. */
export function fromAcceleration(zones: readonly Zone[], startPhase = 0): Curve {
  const startAt = (u: number, phase: number, s: number, v: number) => ({
    u,
    phase,
    s,
    v,
    sin: sin(phase),
    cos: cos(phase),
  });
  const starts = [startAt(0, PI * startPhase, 0, 0)];
  const within = (index: number, u: number, gain: number, out = newJet()) => {
    const start = starts[index];
    const rate = (PI * zones[index][1] - start.phase) / (zones[index][0] - start.u);
    const du = u - start.u;
    const { sin: sin0, cos: cos0 } = start;
    const coast = start.s + start.v * du;
    if (rate === 0)
      return setJet(out, gain * (coast + (sin0 * du * du) / 2), gain * (start.v + sin0 * du), gain * sin0, 0);
    const [sin1, cos1] = [sin(start.phase + rate * du), cos(start.phase + rate * du)];
    const s = coast + (cos0 * du - (sin1 - sin0) / rate) / rate;
    return setJet(out, gain * s, gain * (start.v + (cos0 - cos1) / rate), gain * sin1, gain * rate * cos1);
  };
  zones.forEach(([u, phase], index) => {
    const { s, v } = within(index, u, 1);
    starts.push(startAt(u, PI * phase, s, v));
  });
  const gain = 1 / starts[zones.length].s;
  return (u, out) => {
    let index = 0;
    while (index < zones.length - 1 && u >= zones[index][0]) index++;
    return within(index, u, gain, out);
  };
}

/**
 * Unit rises over u in [0, 1]. Each is symmetric about its midpoint, and only the first half is ever asked of it:
 * see `halves`.
 */
const LAWS = {
  linear: (u, out) => setJet(out, u, 1, 0, 0),
  parabolic: (u, out) => setJet(out, 2 * u * u, 4 * u, 4, 0),
  harmonic: (u, out) => {
    const s = sin(PI * u);
    const c = cos(PI * u);
    return setJet(out, (1 - c) / 2, (PI / 2) * s, ((PI * PI) / 2) * c, ((-PI * PI * PI) / 2) * s);
  },
  cycloidal: (u, out) => {
    const w = 2 * PI;
    const s = sin(w * u);
    const c = cos(w * u);
    return setJet(out, u - s / w, 1 - c, w * s, w * w * c);
  },
  poly345: (u, out) => {
    const w = u * (1 - u);
    return setJet(out, u * u * u * (10 - 15 * u + 6 * u * u), 30 * w * w, 60 * w * (1 - 2 * u), 60 - 360 * w);
  },
  poly4567: (u, out) => {
    const w = u * (1 - u);
    const s = u * u * u * u * (35 + u * (-84 + u * (70 - 20 * u)));
    return setJet(out, s, 140 * w * w * w, 420 * w * w * (1 - 2 * u), 840 * w * (1 - 5 * w));
  },
  'modified-sine': fromAcceleration([
    [1 / 8, 0.5],
    [7 / 8, 1.5],
    [1, 2],
  ]),
  'modified-trapezoid': fromAcceleration([
    [1 / 8, 0.5],
    [3 / 8, 0.5],
    [5 / 8, 1.5],
    [7 / 8, 1.5],
    [1, 2],
  ]),
  'modified-constant-velocity': fromAcceleration([
    [1 / 16, 0.5],
    [1 / 4, 1],
    [3 / 4, 1],
    [15 / 16, 1.5],
    [1, 2],
  ]),
} satisfies Record<string, Curve>;

export type LawName = keyof typeof LAWS;
export const LAW_NAMES = Object.keys(LAWS) as [LawName, ...LawName[]];
/** Those that leave a dwell with no jump in velocity or acceleration. */
export const SMOOTH_LAWS = LAW_NAMES.filter((name) => {
  const { v, a } = LAWS[name](0, newJet());
  return v === 0 && a === 0;
});

/**
 * A rise from `base` over [from, to], as its two halves. Moving the inflection stretches one and squeezes the other,
 * in angle and lift alike, so their velocities still meet.
 */
export function halves(
  name: LawName,
  from: number,
  to: number,
  base: number,
  lift: number,
  inflection: number,
): [Curve, Curve] {
  const [first, second] = [2 * inflection, 2 - 2 * inflection];
  return [
    mapped(LAWS[name], from, 1 / ((to - from) * first), base, lift * first),
    mapped(LAWS[name], to, -1 / ((to - from) * second), base + lift, -lift * second),
  ];
}

/** The whole unit rise, over u in [0, 1]. */
export function unitRise(name: LawName, inflection = 0.5): Curve {
  const [first, second] = halves(name, 0, 1, 0, 1, inflection);
  return (u, out) => (u < inflection ? first : second)(u, out);
}
