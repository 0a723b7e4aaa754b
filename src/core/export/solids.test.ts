import DxfParser from 'dxf-parser';
import fc from 'fast-check';
import loadManifold from 'manifold-3d';
import loadOcct from 'occt-import-js';
import { beforeAll, describe, expect, test } from 'vitest';
import { areaOf, exportDesign, followerError, mmPer, PLATES, polygonOf, sidesOf } from '../../../test/support/exports';
import { cornersInStl, welded } from '../../../test/support/meshes';
import { checkDesign } from '../cams/analysis';
import { parseDesign } from '../design/parse';
import { isWatertight } from './mesh';
import { stlBytes } from './stl';

const [manifold, occt] = await Promise.all([loadManifold(), loadOcct()]);
manifold.setup();

/** Throws unless the triangles, joined where their corners are the same, close a solid. */
function solidOf(corners) {
  const { positions, vertices } = welded(
    corners,
    Float64Array.from(corners).map((value) => Math.round(value * 1e7)),
  );
  return new manifold.Manifold(
    new manifold.Mesh({ numProp: 3, vertProperties: Float32Array.from(positions), triVerts: vertices }),
  );
}

const readStl = (design, tolerance) =>
  solidOf(cornersInStl(exportDesign(design, { format: 'stl', tolerance }).content));

function readStep(design, tolerance) {
  const text = exportDesign(design, { format: 'step', tolerance }).content as string;
  const { meshes } = occt.ReadStepFile(new TextEncoder().encode(text), {
    linearUnit: design.units === 'mm' ? 'millimeter' : 'inch',
    linearDeflectionType: 'absolute_value',
    linearDeflection: tolerance / 4,
  });
  expect(meshes).toHaveLength(1);
  const [{ attributes, index, brep_faces, name }] = meshes;
  expect(brep_faces).toHaveLength(text.split('ADVANCED_FACE').length - 1);
  const corners = index.array.flatMap((vertex) => attributes.position.array.slice(3 * vertex, 3 * vertex + 3));
  return { solid: solidOf(corners), name, text };
}

/** From the areas of a fine DXF. */
function volumeOf(design) {
  const { content } = exportDesign(design, { format: 'dxf', tolerance: 0.0002 / mmPer(design) });
  const { entities } = new DxfParser().parseSync(content as string);
  const [[first, second], [outside], bore, holes, [mark = 0]] = ['CONTOUR', 'OUTSIDE', 'BORE', 'HOLES', 'MARK'].map(
    (name) =>
      entities
        .filter(({ layer }) => layer === name)
        .map(({ radius, vertices }) =>
          radius ? Math.PI * radius ** 2 : areaOf(polygonOf(vertices, 0.1 / mmPer(design))),
        ),
  );
  const { thickness, grooveDepth } = design.part;
  const face = { outer: first, inner: outside - first, groove: outside }[design.cam.contour];
  const through = [...bore, ...holes].reduce((sum, area) => sum + area, 0);
  return (face - through) * thickness - (second ? (second - first) * grooveDepth : 0) - (mark * 0.5) / mmPer(design);
}

function expectThePart(design, solid, volume, within) {
  const { thickness, holes } = design.part;
  expect(solid.genus()).toBe(holes.length + 1);
  expect([solid.boundingBox().min[2], solid.boundingBox().max[2]]).toEqual([0, expect.closeTo(thickness, 6)]);
  expect(solid.volume() / volume).toBeCloseTo(1, 3);
  const rings = solid.slice(0.9 * thickness).toPolygons();
  const ridden = rings.filter((ring) => followerError(design, sidesOf(ring)) < within);
  expect(ridden).toHaveLength(design.cam.contour === 'groove' ? 2 : 1);
}

describe.each(PLATES.map((design) => [design.name, design] as const))('%s', (_, design) => {
  const tolerance = 0.008 / mmPer(design);
  let volume: number;
  beforeAll(() => {
    volume = volumeOf(design);
  });

  test('Manifold finds the STL closed, and the follower rides it', () => {
    expectThePart(design, readStl(design, tolerance), volume, tolerance);
  });

  test('Open CASCADE reads the STEP as the same solid', () => {
    const { solid, text } = readStep(design, tolerance);
    // Its own mesh adds a quarter.
    expectThePart(design, solid, volume, 1.25 * tolerance);
    expect(new Set(text.match(/\b(PLANE|\w+_SURFACE\w*)(?=\()/g))).toEqual(new Set(['PLANE', 'CYLINDRICAL_SURFACE']));
  });
});

test("each of a STEP solid's edges is run once each way, which a healing reader would hide", () => {
  for (const design of PLATES) {
    const text = exportDesign(design, { format: 'step' }).content as string;
    const uses = text.match(/(?<=ORIENTED_EDGE\('',\*,\*,).*(?=\))/g) ?? [];
    expect(new Set(uses).size).toBe(uses.length);
    expect(uses).toHaveLength(2 * (text.split('=EDGE_CURVE').length - 1));
  }
});

test("a part's name comes through STEP whole", () => {
  const name = "O'Neil \\ 凸轮 ');#1=X(";
  expect(readStep({ ...PLATES[0], name }, 0.05).name).toBe(name);
});

test('holes in line with each other and with the keyway leave no crack, at any tolerance', { tags: ['fuzz'] }, () => {
  const hole = fc.record({
    radius: fc.constantFrom(18, 26, 34, 100),
    angle: fc.integer({ min: 0, max: 7 }).map((eighth) => 45 * eighth),
    diameter: fc.constantFrom(3, 6),
  });
  const plates = fc.constantFrom(PLATES[0], PLATES[2]);
  fc.assert(
    fc.property(plates, fc.array(hole, { maxLength: 6 }), fc.constantFrom(1, 0.2, 0.01), (plate, holes, tolerance) => {
      const design = parseDesign({ ...plate, part: { ...plate.part, holes } });
      fc.pre(checkDesign(design).ok);
      expect(readStl(design, tolerance).genus()).toBe(holes.length + 1);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a timing mark gives way to a hole', () => {
  const design = { ...PLATES[0], part: { ...PLATES[0].part, holes: [{ radius: 38, angle: 90, diameter: 4 }] } };
  expect(exportDesign(design, { format: 'stl' }).warnings).toEqual([]);
  expect(readStl(design, 0.01).genus()).toBe(2);
});

test('a coarse outline that would cut into a hole is refused', () => {
  const holes = Array.from({ length: 9 }, (_, index) => ({ radius: 43.9, angle: 90 + 5 * index, diameter: 2 }));
  const design = { ...PLATES[0], part: { holes } };
  expect(readStl(design, 0.01).genus()).toBe(9);
  expect(() => readStl(design, 1)).toThrow('finer');
});

test('a mesh with a triangle missing or turned over is not written', () => {
  const positions = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];
  const triangles = [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3];
  expect(isWatertight({ positions, triangles })).toBe(true);
  expect(isWatertight({ positions, triangles: [0, 1, 2, ...triangles.slice(3)] })).toBe(false);
  expect(() => stlBytes({ positions, triangles: triangles.slice(3) }, 'mm')).toThrow('does not close');
});
