import type { Jet } from './jet';

/** Arithmetic on jets: each result carries its own exact derivatives. */
export const constant = (s: number): Jet => ({ s, v: 0, a: 0, j: 0 });

const isConstant = (x: Jet): boolean => x.v === 0 && x.a === 0 && x.j === 0;

export const sum = (x: Jet, y: Jet, sign = 1): Jet => ({
  s: x.s + sign * y.s,
  v: x.v + sign * y.v,
  a: x.a + sign * y.a,
  j: x.j + sign * y.j,
});

export const product = (x: Jet, y: Jet): Jet => ({
  s: x.s * y.s,
  v: x.v * y.s + x.s * y.v,
  a: x.a * y.s + 2 * x.v * y.v + x.s * y.a,
  j: x.j * y.s + 3 * (x.a * y.v + x.v * y.a) + x.s * y.j,
});

/** A function and its first three derivatives at a number. */
type Derivatives = (x: number) => readonly [number, number, number, number];

const chained =
  (derivatives: Derivatives) =>
  (x: Jet): Jet => {
    const [f, f1, f2, f3] = derivatives(x.s);
    if (isConstant(x)) return constant(f);
    return { s: f, v: f1 * x.v, a: f2 * x.v ** 2 + f1 * x.a, j: f3 * x.v ** 3 + 3 * f2 * x.v * x.a + f1 * x.j };
  };

function raised(x: Jet, n: number): Jet {
  // A vanishing coefficient wins over an infinite power: the third derivative of x² is 0, even at x = 0.
  const term = (coefficient: number, base: number, exponent: number) => coefficient && coefficient * base ** exponent;
  return chained((s) => [
    s ** n,
    term(n, s, n - 1),
    term(n * (n - 1), s, n - 2),
    term(n * (n - 1) * (n - 2), s, n - 3),
  ])(x);
}

export const quotient = (x: Jet, y: Jet): Jet => ({ ...product(x, raised(y, -1)), s: x.s / y.s });

export const power = (x: Jet, y: Jet): Jet => (isConstant(y) ? raised(x, y.s) : exp(product(y, ln(x))));

const exp = chained((x) => [Math.exp(x), Math.exp(x), Math.exp(x), Math.exp(x)]);
const ln = chained((x) => [Math.log(x), 1 / x, -1 / x ** 2, 2 / x ** 3]);
const asin = chained((x) => {
  const w = 1 - x * x;
  return [Math.asin(x), w ** -0.5, x * w ** -1.5, (1 + 2 * x * x) * w ** -2.5];
});
/** tan (sign 1) and tanh (sign −1) both have the slope 1 + sign·t². */
const tangent = (f: (x: number) => number, sign: number) =>
  chained((x) => {
    const t = f(x);
    const slope = 1 + sign * t * t;
    return [t, slope, 2 * sign * t * slope, 2 * sign * slope * (1 + 3 * sign * t * t)];
  });

export const FUNCTIONS: ReadonlyMap<string, (x: Jet) => Jet> = new Map([
  ['sin', chained((x) => [Math.sin(x), Math.cos(x), -Math.sin(x), -Math.cos(x)])],
  ['cos', chained((x) => [Math.cos(x), -Math.sin(x), -Math.cos(x), Math.sin(x)])],
  ['tan', tangent(Math.tan, 1)],
  ['asin', asin],
  ['acos', (x) => sum(constant(Math.PI / 2), asin(x), -1)],
  [
    'atan',
    chained((x) => [Math.atan(x), 1 / (1 + x * x), (-2 * x) / (1 + x * x) ** 2, (6 * x * x - 2) / (1 + x * x) ** 3]),
  ],
  ['sinh', chained((x) => [Math.sinh(x), Math.cosh(x), Math.sinh(x), Math.cosh(x)])],
  ['cosh', chained((x) => [Math.cosh(x), Math.sinh(x), Math.cosh(x), Math.sinh(x)])],
  ['tanh', tangent(Math.tanh, -1)],
  ['sqrt', (x) => raised(x, 0.5)],
  ['abs', chained((x) => [Math.abs(x), Math.sign(x), 0, 0])],
  ['exp', exp],
  ['ln', ln],
  ['log', ln],
  ['log10', (x) => product(ln(x), constant(Math.LOG10E))],
]);
