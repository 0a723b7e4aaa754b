import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plateCam } from '../../src/core/cams/plate/surface/cam';
import { checkPlate } from '../../src/core/cams/plate/surface/check';
import { printable } from '../../src/core/controls/posts/rounding';
import { isError } from '../../src/core/design/problem';
import { lengthOf, placeAlong } from '../../src/core/gcode/reader/move';
import { OutOfReach } from '../../src/core/machining/kind';
import { resolveStation } from '../../src/core/shaft/station';
import { degrees, TURN } from '../../src/core/units';
import { compareVariants } from '../support/machining';
import { cam, doubleDwell, faults, optionsFor, posted } from '../support/milling';

const REFERENCE = cam();
const GROOVE = cam({ cam: { contour: 'groove' } });
const RING = cam({ cam: { contour: 'inner', baseRadius: 60 } });
const HOLLOW = cam({
  cam: { baseRadius: 25 },
  follower: { rollerRadius: 4 },
  motion: doubleDwell(20, [50, 130, 50, 130]),
});

const cutsAt = ({ moves }, z) => moves.filter((move) => move.kind === 'feed' && move.from.z === z && move.to.z === z);
const refusalOf = (work) => {
  try {
    work();
  } catch (error) {
    return error;
  }
};

/** The deviation at some of the wall's points, by trying every one of many places on the path. */
function bruteForce(design, program, z = -8) {
  const places = cutsAt(program, z).flatMap((move) => {
    const count = Math.ceil((lengthOf(move) + 200 * Math.abs((move.to.a ?? 0) - (move.from.a ?? 0))) / 0.04);
    return Array.from({ length: count + 1 }, (_, index) => {
      const { x, y, a = 0 } = placeAlong(move, index / count);
      return { x: x * Math.cos(a) - y * Math.sin(a), y: x * Math.sin(a) + y * Math.cos(a) };
    });
  });
  const [xs, ys] = ['x', 'y'].map((axis) => new Float64Array(places.map((place) => place[axis])));
  const errors = plateCam(resolveStation(design)).walls.flatMap((wall) =>
    Array.from({ length: 997 }, (_, index) => {
      const { x, y } = wall.at((TURN * index) / 997);
      let least = Number.POSITIVE_INFINITY;
      for (let place = 0; place < xs.length; place++) {
        const squared = (xs[place] - x) ** 2 + (ys[place] - y) ** 2;
        if (squared < least) least = squared;
      }
      return Math.sqrt(least) - program.moves.at(-1).radius;
    }),
  );
  return { gouge: Math.max(0, -Math.min(...errors)), stock: Math.max(0, ...errors) };
}

describe('the verdict agrees with brute force', () => {
  test.each([
    ['arcs', REFERENCE, {}],
    ['lines', REFERENCE, { path: 'lines' }],
    ['a ring under G42', RING, { compensation: 'control', direction: 'conventional' }],
    ['a groove', GROOVE, { toolDiameter: 19.8 }],
    ['a rotary table', REFERENCE, { process: 'polar' }],
    [
      'a wheel',
      cam({ motion: doubleDwell(8) }),
      { process: 'polar', toolDiameter: 150, machine: { reverseA: true, rotary: 'signed' } },
    ],
  ])('%s', (_, design, changes) => {
    const program = posted(design, changes);
    const { gouge, stock } = bruteForce(design, program);
    expect(faults(program)).toEqual([]);
    expect(Math.max(gouge, stock)).toBeLessThan(0.005);
    // The brute force looks at fewer points, so it may miss the very top of a hump.
    expect(Math.abs(program.verdict.maxGouge - gouge)).toBeLessThan(0.0005);
    expect(Math.abs(program.verdict.maxStock - stock)).toBeLessThan(0.0005);
  });
});

test('the reference cam takes at most 48 blocks at 0.005 mm, leads and all', () => {
  expect(cutsAt(posted(REFERENCE), -8).length).toBeLessThanOrEqual(48);
});

test('any sound cam is verified on any post, or its cutter is refused as too large', { tags: ['fuzz'] }, () => {
  const designs = fc.record({
    cam: fc.record({
      contour: fc.constantFrom('outer', 'outer', 'inner', 'groove'),
      rotation: fc.constantFrom('cw', 'ccw'),
      baseRadius: fc.integer({ min: 25, max: 70 }),
    }),
    follower: fc.record({
      kind: fc.constantFrom('translating', 'oscillating'),
      tip: fc.constantFrom('roller', 'roller', 'flat', 'knife'),
    }),
    lift: fc.integer({ min: 3, max: 18 }),
    law: fc.constantFrom('cycloidal', 'harmonic', 'parabolic', 'modified-trapezoid', 'poly4567'),
    rise: fc.integer({ min: 50, max: 150 }),
  });
  const options = fc.record({
    post: fc.constantFrom('fanuc', 'haas', 'grbl', 'linuxcnc', 'siemens', 'wire-iso', 'wire-3b'),
    toolDiameter: fc.constantFrom(3, 6, 12, 16),
    tolerance: fc.constantFrom(0.003, 0.01, 0.05),
    path: fc.constantFrom('arcs', 'arcs', 'lines'),
    compensation: fc.constantFrom('computer', 'control'),
    direction: fc.constantFrom('climb', 'conventional'),
    process: fc.constantFrom('contour', 'contour', 'polar'),
    blank: fc.constantFrom('none', 'none', 'round', 'rectangle'),
    tabs: fc.constantFrom(0, 0, 3),
    machine: fc.record({ units: fc.constantFrom('mm', 'in'), lineNumbers: fc.boolean() }),
  });
  const holds = ({ lift, law, rise, ...parts }, changes) => {
    const { contour } = parts.cam;
    const tip = contour === 'outer' ? parts.follower.tip : 'roller';
    const follower = { ...parts.follower, tip, rollerRadius: 8, offset: 3, pivotDistance: 120, armLength: 110 };
    const design = cam({ ...parts, follower, motion: doubleDwell(lift, [rise, 30, 130, 200 - rise], law) });
    fc.pre(
      !checkPlate(plateCam(resolveStation(design))).problems.some(isError) &&
        !(contour === 'groove' && changes.post.startsWith('wire')),
    );
    const process = changes.post === 'grbl' ? 'contour' : changes.process;
    const compensation =
      process === 'polar' || ['grbl', 'wire-3b'].includes(changes.post) ? 'computer' : changes.compensation;
    const error = refusalOf(() => expect(faults(posted(design, { ...changes, process, compensation }))).toEqual([]));
    if (error && !(error instanceof OutOfReach)) throw error;
  };

  fc.assert(fc.property(designs, options, holds), { seed: 1, numRuns: 25, endOnFailure: true });
});

describe('paths with a step of cam angle', () => {
  const rows = (changes) =>
    Object.fromEntries(
      compareVariants(REFERENCE, optionsFor(REFERENCE, { toolDiameter: 20, ...changes })).map((row) => [row.name, row]),
    );

  test('the chord rule gives its published step, and misses its tolerance on the flanks', () => {
    const { 'chord-rule': rule, arcs } = rows({ tolerance: 0.01, machine: { decimals: 6 } });
    expect(degrees(rule.step)).toBeCloseTo(1.871293, 5);
    expect(Math.max(rule.maxGouge, rule.maxStock)).toBeCloseTo(0.017995, 3);
    expect([rule.ok, arcs.ok]).toEqual([false, true]);
  });

  test('half a degree takes 720 blocks and leaves 0.00133 mm', () => {
    const program = posted(REFERENCE, { toolDiameter: 20, path: 'fixed-step', machine: { decimals: 6 } });
    expect(cutsAt(program, -8).filter(({ arc }) => !arc)).toHaveLength(720);
    expect(program.verdict.maxGouge).toBeCloseTo(0.001334, 4);
  });
});

describe('a cutter that is too large', () => {
  const { minConcaveRadius } = checkPlate(plateCam(resolveStation(HOLLOW)));

  test.each([
    {},
    { compensation: 'control', path: 'fixed-step', angleStep: 0.25 },
    { process: 'polar' },
    { post: 'wire-iso', wireDiameter: 30 },
  ])('for a hollow is refused, with the stock that it leaves and the largest that fits: %j', (changes) => {
    const error = refusalOf(() => posted(HOLLOW, { toolDiameter: 3 * minConcaveRadius, ...changes }));
    expect(error).toBeInstanceOf(OutOfReach);
    expect(2 * minConcaveRadius * (changes.compensation ? 0.95 : 1) - error.largest).toBeCloseTo(0.005, 2);
    expect(error.hollows.map(({ leftover }) => leftover.length > 4)).toEqual([true, true]);
    expect(error.message).toMatch(/hollow at \d+.*would leave 0\.\d+ mm.*largest cutter/);
  });

  test.each(['computer', 'control'])(
    'and the one that it names does cut the cam, compensated by the %s',
    (compensation) => {
      const { largest } = refusalOf(() => posted(HOLLOW, { toolDiameter: 60, compensation }));
      expect(faults(posted(HOLLOW, { toolDiameter: largest, compensation }))).toEqual([]);
    },
  );

  test('for a groove is told the groove’s width', () => {
    expect(refusalOf(() => posted(GROOVE, { toolDiameter: 22 })).largest).toBeCloseTo(20, 6);
    expect(faults(posted(GROOVE, { toolDiameter: 20 }))).toEqual([]);
  });

  test('for a sharp inside corner is any cutter', () => {
    const design = cam({ follower: { tip: 'knife' }, motion: doubleDwell(10, undefined, 'linear') });
    expect(() => posted(design, { toolDiameter: 1 })).toThrow(/sharp corner/);
  });
});

describe('tiny arcs', () => {
  test('never become a full circle, whatever their size and place', () => {
    const size = fc.integer({ min: -40, max: 40 }).map((step) => step * 0.0002);
    const holds = (x, y, dx, dy, bulge) => {
      let at = { x: Math.round(x * 1000) / 1000, y: Math.round(y * 1000) / 1000 };
      for (const { to, centre } of printable({ x, y, bulge }, { x: x + dx, y: y + dy }, 0.001, 2500)) {
        expect(Math.hypot(to.x - at.x, to.y - at.y)).toBeGreaterThan(centre ? 0.005 : 0.0005);
        at = to;
      }
    };
    fc.assert(fc.property(size, size, size, size, fc.constantFrom(-3, -1, -0.2, 0.001, 0.4, 1), holds), {
      seed: 1,
      numRuns: 2000,
    });
  });

  test.each(['computer', 'control'])('in an outline are cut true, compensated by the %s', (compensation) => {
    const [rise, top, ...rest] = doubleDwell(3);
    const design = cam({
      cam: { baseRadius: 20 },
      motion: [rise, { ...top, span: 0.001 }, rest[0], { ...rest[1], span: 179.999 }],
    });
    const program = posted(design, { toolDiameter: 2, compensation });
    expect(faults(program)).toEqual([]);
    expect(program.moves.filter(({ arc }) => arc && Math.abs(arc.sweep) > 3.2)).toEqual([]);
  });
});

describe('operations', () => {
  /** Whether some cut at this Z passes over the point. */
  const cleared = (program, z, { x, y }) =>
    cutsAt(program, z).some((move) =>
      Array.from({ length: 60 }, (_, step) => placeAlong(move, step / 59)).some(
        (at) => Math.hypot(at.x - x, at.y - y) <= move.radius + 0.3,
      ),
    );
  const grid = (half) =>
    Array.from({ length: 15 * 15 }, (_, n) => ({
      x: half * ((n % 15) / 7 - 1),
      y: half * (Math.floor(n / 15) / 7 - 1),
    }));
  const gentle = (contour) => cam({ cam: { contour }, motion: doubleDwell(0.5) });

  test('roughing clears a rectangle to its corners, and a ring to its middle', () => {
    const outer = posted(gentle('outer'), { blank: 'rectangle', blankWidth: 120, blankHeight: 120 });
    expect(grid(60).filter((at) => Math.hypot(at.x, at.y) > 41 && !cleared(outer, -8, at))).toEqual([]);
    const ring = posted(gentle('inner'), { blank: 'round' });
    expect(grid(40).filter((at) => Math.hypot(at.x, at.y) < 39.5 && !cleared(ring, -8, at))).toEqual([]);
    expect([...faults(outer), ...faults(ring)]).toEqual([]);
  });

  test('roughing leaves its allowance, and a blank that is too small is refused', () => {
    const program = posted(gentle('outer'), { blank: 'round', blankWidth: 100, stepDown: 4, allowance: 1 });
    const { gouge, stock } = bruteForce(gentle('outer'), program, -4);
    expect([gouge, stock]).toEqual([0, expect.closeTo(1, 0.8)]);
    expect(() => posted(REFERENCE, { blank: 'round', blankWidth: 100 })).toThrow(/does not fit/);
  });

  test('depth passes are even, and a spring pass goes round again', () => {
    const program = posted(REFERENCE, { stepDown: 3, springPass: true });
    const [first, second, last] = [-2.667, -5.333, -8].map((z) => cutsAt(program, z).length);
    expect([second, last]).toEqual([first, 2 * first]);
  });

  test.each([
    ['climb', 'outer', 'G41'],
    ['conventional', 'outer', 'G42'],
    ['climb', 'inner', 'G41'],
  ])('%s milling of an %s wall is %s', (direction, contour, code) => {
    const program = posted(gentle(contour), { direction, compensation: 'control' });
    const swept = cutsAt(program, -8).reduce((sum, { from, to }) => sum + from.x * to.y - from.y * to.x, 0);
    expect(program.text).toContain(code);
    expect(swept < 0).toBe((direction === 'climb') === (contour === 'outer'));
  });

  test('tabs stand at the bottom, and nowhere above', () => {
    const program = posted(REFERENCE, { tabs: 4, tabHeight: 2 });
    expect(faults(program)).toEqual([]);
    expect(cutsAt(program, -6).reduce((sum, move) => sum + lengthOf(move), 0)).toBeCloseTo(4 * 15, -0.5);
  });

  test('the bore is milled and small holes are drilled, before the outline frees the part', () => {
    const design = cam({ part: { bore: 30, holes: [0, 120].map((angle) => ({ radius: 25, angle, diameter: 6.5 })) } });
    const program = posted(design, { holes: true });
    expect(faults(program)).toEqual([]);
    expect(program.text).toMatch(/T2 CUTTER DIAMETER 6.5 MM.*DRILL.*T2 M6.*BORE.*T1 M6.*FINISH/s);
  });

  test('the feed drops in a hollow, so that the cutting edge keeps it', () => {
    const { minConcaveRadius: hollow } = checkPlate(plateCam(resolveStation(HOLLOW)));
    const slowest = (edgeFeed) =>
      Math.min(...cutsAt(posted(HOLLOW, { toolDiameter: hollow, feed: 400, edgeFeed }), -8).map(({ feed }) => feed));
    expect([slowest(true), slowest(false)]).toEqual([expect.closeTo(200, -1.7), 400]);
  });

  test('on a rotary table, a dwell passes the cutter at the feed in either feed mode', () => {
    const design = gentle('outer');
    const seconds = (changes) => posted(design, { process: 'polar', feed: 100, ...changes }).seconds;
    const inverse = seconds({});
    expect(seconds({ machine: { rotaryFeed: 'per-minute' } })).toBeCloseTo(inverse, 0);
    expect(seconds({ post: 'linuxcnc', machine: { rotaryFeed: 'per-minute', units: 'in' } })).toBeCloseTo(inverse, 0);
    // A table that rolls over is not wound back at the end.
    expect(seconds({ machine: { rotary: 'shortest' } })).toBeCloseTo(posted(design, { feed: 100 }).seconds, 0);
    expect(() => seconds({ post: 'grbl' })).toThrow(/no rotary axis/);
  });
});
