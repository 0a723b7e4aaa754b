import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import reference from '../../../resources/examples/reference.json';
import { apart, extents, OUTLINE_ONLY, referenceOutline, requestFor, strays } from '../../../test/support/ink';
import { parseDesign } from '../design/parse';
import { toSheet } from './bed';
import { hpglText, plotOf } from './plot';

const designed = (changes) => ({ kind: 'design', design: parseDesign({ ...reference, ...changes }) });
const file = (source, fit = false) => ({ kind: 'hpgl', name: 'a.plt', source, fit });
const flat = (points) => points.flatMap(({ x, y }) => [x, y]);

/** The strokes that the moves draw, in millimetres on the sheet; with `finely`, through every increment. */
function inked(plot, finely = false) {
  const strokes: number[][] = [];
  let at = { x: 0, y: 0, pen: 0 };
  for (const move of plot.moves()) {
    if (move.pen && !at.pen) strokes.push(flat([toSheet(plot.bed, at)]));
    let { x, y } = at;
    for (const { dx, dy } of finely ? (move.increments ?? []) : []) {
      [x, y] = [x + dx, y + dy];
      strokes.at(-1)?.push(...flat([toSheet(plot.bed, { x, y })]));
    }
    if (move.pen) strokes.at(-1)?.push(...flat([toSheet(plot.bed, move)]));
    at = move;
  }
  return strokes;
}

describe.each(['implicit', 'explicit'])('%s', (method) => {
  test.each([
    ['hpgl', 40],
    ['ebb', 80],
  ])('merged runs on %s stay within 0.8 step of the cam, and close', (device, perMm) => {
    const origin = { x: 120.013, y: 100.007 };
    const [ink, ...others] = inked(plotOf(requestFor({ device }, { method, origin, paper: 'A4', pens: OUTLINE_ONLY })));
    expect(others).toEqual([]);
    expect(ink.slice(-2)).toEqual(ink.slice(0, 2));
    expect(apart(ink, referenceOutline([origin.x, origin.y])) * perMm).toBeLessThan(0.8);
    expect(ink.length / 2).toBeLessThan(400);
  });

  test.each([
    [110, 110],
    [130, 100],
  ])('a turntable draws the cam centred at %i, %i, and a cross through its axis', (x, y) => {
    const plot = plotOf(requestFor({ device: 'steps', axes: 'polar' }, { method, origin: { x, y } }));
    const [outline, across, up] = inked(plot, true);
    // A step of the table is 0.021 mm at the cam's far side, and the slide's is 0.0125 mm.
    expect(apart(outline, referenceOutline([x, y]))).toBeLessThan(0.014);
    expect(apart(across, [x - 5, y, x + 5, y])).toBeLessThan(0.014);
    expect(apart(up, [x, y - 5, x, y + 5])).toBeLessThan(0.014);
    expect(Math.abs([...plot.moves()].at(-1).y % 25_600)).toBe(0);
  });
});

test('any cam that can be made, corners and all, is drawn closed and within a step of its curves', () => {
  const cams = fc.record({
    law: fc.constantFrom('linear', 'parabolic', 'harmonic', 'poly345'),
    contour: fc.constantFrom('outer', 'inner', 'groove'),
    tip: fc.constantFrom('roller', 'knife'),
    rotation: fc.constantFrom('ccw', 'cw'),
    method: fc.constantFrom('implicit', 'explicit'),
    lift: fc.integer({ min: 1, max: 12 }),
    span: fc.integer({ min: 50, max: 170 }),
  });
  const holds = ({ law, contour, tip, rotation, method, lift, span }) => {
    const design = designed({
      cam: { kind: 'plate', baseRadius: 25, contour, rotation },
      follower: { tip: contour === 'groove' ? 'roller' : tip, rollerRadius: 4, offset: 3 },
      motion: [
        { law, span, lift },
        { law: 'dwell', span: 360 - 2 * span },
        { law, span, lift: -lift },
      ],
      limits: { trimUndercut: true },
    });
    const plot = plotOf(requestFor({}, { method, pens: { centre: 0, pitch: 1 } }, design));
    inked(plot).forEach((ink, index) => {
      expect(ink.slice(-2)).toEqual(ink.slice(0, 2));
      // The sampled curve is itself 0.16 step from the true one.
      expect(apart(ink, flat(plot.layout.strokes[index].points)) * 40).toBeLessThan(0.95);
    });
  };
  fc.assert(fc.property(cams, holds), { seed: 3, numRuns: 16 });
});

test('the implicit algorithm steps diagonally, and the explicit one never', () => {
  const diagonals = (method) =>
    [...plotOf(requestFor({}, { method, pens: OUTLINE_ONLY })).moves()]
      .flatMap((move) => move.increments ?? [])
      .filter(({ dx, dy }) => dx && dy).length;
  expect(diagonals('implicit')).toBeGreaterThan(1000);
  expect(diagonals('explicit')).toBe(0);
});

test('scale, rotation and inches place the drawing as they say', () => {
  const inInches = designed({
    units: 'in',
    cam: { ...reference.cam, baseRadius: 40 / 25.4 },
    follower: { ...reference.follower, rollerRadius: 10 / 25.4 },
    motion: reference.motion.map((segment) => (segment.lift ? { ...segment, lift: segment.lift / 25.4 } : segment)),
  });
  const [ink] = inked(plotOf(requestFor({}, { scale: 0.5, rotation: 90, origin: { x: 4, y: 3 } }, inInches)));
  const turned = referenceOutline().map((_, at, all) => (at % 2 ? 76.2 + all[at - 1] / 2 : 101.6 - all[at + 1] / 2));
  expect(apart(ink, turned)).toBeLessThan(0.02);
});

test('layers go pen by pen, and one pen alone lies where it does among the rest', () => {
  const request = requestFor({}, { paper: 'A4', pens: { outline: 3, pitch: 2, base: 2, timing: 1, lettering: 1 } });
  const { strokes, origin } = plotOf(request).layout;
  expect([...new Set(strokes.map(({ pen }) => pen))]).toEqual([1, 2, 3]);
  const [pitch, base] = inked(plotOf({ ...request, onlyPen: 2 }));
  const radii = (line) => line.flatMap((x, at) => (at % 2 ? [] : Math.hypot(x - origin.x, line[at + 1] - origin.y)));
  expect([Math.min(...radii(pitch)), Math.max(...radii(pitch))].map(Math.round)).toEqual([50, 75]);
  expect(new Set(radii(base).map(Math.round))).toEqual(new Set([40]));
});

test("a barrel's template is its circumference wide, and not its mirror image", () => {
  const cam = { kind: 'barrel', rotation: 'ccw', radius: 50, grooveDepth: 10, length: 100 };
  const barrel = designed({ cam, follower: { rollerRadius: 8, position: 30 } });
  const [low, high, blank] = inked(plotOf(requestFor({}, {}, barrel)));
  const { left, bottom, width, height } = extents(blank);
  expect([width, height].map((size) => Math.round(size * 10))).toEqual([3142, 1000]);
  // Turning right-handedly about X brings +Y under the roller next, and with X up the page +Y is to the left.
  const at = (degrees, x) => [left + width * (1 - degrees / 360), bottom + x];
  expect(strays([...at(135, 55 - 8), ...at(315, 30 - 8)], low)).toBeLessThan(0.04);
  expect(strays([...at(135, 55 + 8), ...at(315, 30 + 8)], high)).toBeLessThan(0.04);
});

describe('what does not fit is refused', () => {
  test.each([
    [{ device: 'ebb' }, { paper: 'A4', portrait: true }, /210 mm × 297 mm.*300 mm × 218 mm/],
    [{ device: 'grbl' }, { paper: 'A3' }, /travels only/],
    [{}, { paper: 'A4', portrait: true }, /long side along X/],
    [{ device: 'ebb' }, { origin: { x: 30, y: 100 } }, /the outline goes 10 mm past the left edge/],
    [{}, { paper: 'A4', scale: 2 }, /It is 210 mm × 210 mm and the area 276 mm × 193.025 mm: scale it down/],
    [{}, { paper: 'A4', rotation: 90, pens: { timing: 1 } }, /Turn it by 90°/],
    [{ model: '7470A' }, { paper: 'A3' }, /7470A takes no paper that large/],
    [{ device: 'steps' }, { origin: { x: 100, y: 64.99 } }, /0.01 mm past the bottom edge/],
    [
      { device: 'steps', axes: 'polar', width: 150 },
      { origin: { x: 84, y: 84 }, rotation: 90, scale: 1 },
      /past the rim/,
    ],
    [{ model: '7470A' }, { paper: 'A4', pens: { centre: 3 } }, /Pen 3 is wanted for a centre mark/],
    [{}, { pens: { outline: 0, ...OUTLINE_ONLY } }, /nothing to draw/],
  ])('%j with %j', (plotter, sheet, message) => {
    expect(() => plotOf(requestFor(plotter, sheet))).toThrow(message);
  });

  test('and so is its trace, and an undercut cam', () => {
    expect(() => plotOf({ ...requestFor({}, { scale: 4 }), trace: true })).toThrow(/does not fit/);
    expect(() => plotOf(requestFor({}, {}, designed({ follower: { tip: 'flat' } })))).toThrow(/undercut/i);
  });

  test('a file names the instruction, and can be fitted', () => {
    const source = 'PU0,0;PD100,100;\nPD20000,100;';
    expect(() => plotOf(requestFor({}, {}, file(source)))).toThrow(/line 2, column 1 goes 96.05 mm past the right/);
    expect(extents(inked(plotOf(requestFor({ device: 'ebb' }, {}, file(source, true))))[0]).width).toBeCloseTo(288, 1);
  });
});

test('a trace goes round the bounds and never lowers the pen', () => {
  const moves = [...plotOf({ ...requestFor({}, { origin: { x: 100, y: 100 } }), trace: true }).moves()];
  expect(moves.map(({ pen }) => pen)).toEqual([0, 0, 0, 0, 0]);
  const [box, cam] = [extents(flat(moves).map((units) => units / 40)), extents(referenceOutline([100, 100]))];
  for (const side in cam) expect(box[side]).toBeCloseTo(cam[side], 1);
});

test("a design's name is drawn in strokes, so it can never be an instruction", () => {
  const { design } = designed({ name: 'a\x03;IN;\x1b.K 凸轮', sheet: { pens: { lettering: 1 } } });
  expect(hpglText(design)).toMatch(/^IN;PA;\n((PU;SP1;)?P[UD][\d,]+;\n)+PU;SP0;\n$/);
});
