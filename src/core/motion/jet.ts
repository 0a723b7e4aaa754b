/** Lift and its first three derivatives with respect to the argument. */
export interface Jet {
  s: number;
  v: number;
  a: number;
  j: number;
}

/** Outlines are sampled millions of times, so a curve fills in a jet that its caller owns. */
export type Curve = (argument: number, out: Jet) => Jet;

// NaN makes V8 store the fields as doubles from the start.
export const newJet = (): Jet => ({ s: Number.NaN, v: Number.NaN, a: Number.NaN, j: Number.NaN });

export function setJet(out: Jet, s: number, v: number, a: number, j: number): Jet {
  out.s = s;
  out.v = v;
  out.a = a;
  out.j = j;
  return out;
}

/** `base + gain · curve((x − origin) · rate)`, with its derivatives. */
export function mapped(curve: Curve, origin: number, rate: number, base: number, gain: number): Curve {
  const [gainV, gainA, gainJ] = [gain * rate, gain * rate ** 2, gain * rate ** 3];
  return (x, out) => {
    curve((x - origin) * rate, out);
    out.s = base + gain * out.s;
    out.v *= gainV;
    out.a *= gainA;
    out.j *= gainJ;
    return out;
  };
}
