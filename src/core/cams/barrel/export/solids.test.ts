import fc from 'fast-check';
import Module from 'manifold-3d';
import occtimport from 'occt-import-js';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  ARM,
  anyBarrel,
  barrel,
  bayonet,
  FACE,
  riseAndReturn,
  SLIDE,
  sweptRoller,
} from '../../../../../test/support/barrels';
import { loadedSource } from '../../../../../test/support/exports';
import { cornersInStl, welded } from '../../../../../test/support/meshes';
import { stlBytes } from '../../../export/stl';
import { resolveStation } from '../../../shaft/station';
import { barrelCam } from '../surface/cam';
import { floorRadius } from '../surface/survey';

const [manifold, occt] = await Promise.all([Module(), occtimport()]);
manifold.setup();

/** Reads an STL as a slicer does, joining the corners that are the same. Throws unless it is a closed solid. */
function solidOf(mesh) {
  const { positions, vertices } = welded(cornersInStl(stlBytes(mesh, 'mm')));
  const read = { numProp: 3, vertProperties: Float32Array.from(positions), triVerts: vertices };
  return new manifold.Manifold(new manifold.Mesh(read));
}

/** Adds up the metal on lines along the cam, from the swept roller alone. */
function sweptVolume(design, holeArea = 0) {
  const { radius, length, contour } = design.cam;
  const inner = Math.max(floorRadius(barrelCam(resolveStation(design))), (design.part.bore ?? 0) / 2);
  const roller = sweptRoller(design, 2880);
  let volume = (Math.PI * inner ** 2 - holeArea) * length;
  for (const node of [-1, 1]) {
    const at = (inner + radius + (node * (radius - inner)) / Math.sqrt(3)) / 2;
    for (let step = 0; step < 720; step++) {
      const [low, high] = roller.span(at * Math.sin((step * Math.PI) / 360), at * Math.cos((step * Math.PI) / 360));
      const metal = (contour === 'end-high' ? 0 : low) + (contour === 'end-low' ? 0 : length - high);
      volume += (metal * at * (Math.PI / 360) * (radius - inner)) / 2;
    }
  }
  return volume;
}

const KEYED = { bore: 30, keyway: { width: 8, depth: 3.3 }, holes: [{ radius: 30, angle: 10, diameter: 6 }] };
const KEYWAY_AREA = 8 * 18.3 - 4 * Math.sqrt(209) - 225 * Math.asin(4 / 15);
const CAMS = [
  ['a slide', SLIDE, 0],
  ['an arm, with a bore, keyway and hole', barrel({ ...ARM, part: KEYED }), Math.PI * (225 + 9) + KEYWAY_AREA],
  ['a bayonet', bayonet(2), 0],
  ['a bayonet with a large roller', bayonet(6, 'cw'), 0],
  ['a traverse with sharp reversals', barrel({ cam: { rotation: 'ccw' }, motion: riseAndReturn(40, 90, 'linear') }), 0],
  ['a trimmed undercut', barrel({ motion: riseAndReturn(40, 50), limits: { trimUndercut: true } }), 0],
  ['a tube with a face', FACE, Math.PI * 225],
  [
    'the same, facing the other way',
    barrel({ ...FACE, cam: { ...FACE.cam, contour: 'end-high' }, follower: { ...FACE.follower, position: 0 } }),
    Math.PI * 225,
  ],
  ['a face as high as its hub', barrel({ cam: { contour: 'end-low', length: 70 } }), 0],
];

describe.each(CAMS)('%s', (_, design, holeArea) => {
  let metal: number;
  beforeAll(() => {
    metal = sweptVolume(design, holeArea);
  });

  test('its mesh is a closed solid of the right volume', () => {
    const { mesh, deviation } = loadedSource(design).mesh(0.002);
    expect(deviation).toBeLessThanOrEqual(0.002);
    expect(solidOf(mesh).volume() / metal).toBeCloseTo(1, 3.5);
  });

  test('OpenCascade reads its STEP, with its volume and its walls', () => {
    const { text, deviation } = loadedSource(design).step(0.002);
    expect(deviation).toBeLessThanOrEqual(0.002);
    const fineness = { linearDeflectionType: 'absolute_value', linearDeflection: 0.02, angularDeflection: 0.3 };
    const { meshes } = occt.ReadStepFile(new TextEncoder().encode(text), fineness);
    expect(meshes).toHaveLength(1);
    const [positions, triangles] = [meshes[0].attributes.position.array, meshes[0].index.array];
    let volume = 0;
    for (let corner = 0; corner < triangles.length; corner += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => positions.slice(3 * triangles[corner + k], 3 * triangles[corner + k] + 3));
      volume +=
        (a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])) /
        6;
    }
    expect(volume / metal).toBeCloseTo(1, 2.5);

    const [roller, floor] = [sweptRoller(design), floorRadius(barrelCam(resolveStation(design)))];
    const points = Array.from({ length: positions.length / 3 }, (_, index) =>
      positions.slice(3 * index, 3 * index + 3),
    );
    const onWalls = points.filter(
      ([, y, z]) => Math.hypot(y, z) > floor + 0.05 && Math.hypot(y, z) < design.cam.radius - 0.05,
    );
    expect(onWalls.length).toBeGreaterThan(0);
    const some = onWalls.filter((_, index) => index % Math.ceil(onWalls.length / 200) === 0);
    expect(Math.max(...some.map((point) => Math.abs(roller.gap(...point))))).toBeLessThan(0.002);
  });
});

test('any mesh is closed, and its walls are within the tolerance of a swept roller', { tags: ['fuzz'] }, () => {
  const holds = (design) => {
    const { mesh } = loadedSource(design).mesh(0.02);
    expect(solidOf(mesh).genus()).toBe(0);
    const [roller, floor] = [sweptRoller(design, 3600), floorRadius(barrelCam(resolveStation(design)))];
    for (let corner = 0; corner < mesh.triangles.length; corner += 21) {
      const corners = [0, 1, 2].map((k) =>
        [0, 1, 2].map((axis) => mesh.positions[3 * mesh.triangles[corner + k] + axis]),
      );
      const [x, y, z] = [0, 1, 2].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3);
      const offs = [x, 100 - x, 60 - Math.hypot(y, z), floor - Math.hypot(y, z), roller.gap(x, y, z)];
      expect(Math.min(...offs.map(Math.abs))).toBeLessThan(0.02);
    }
  };
  fc.assert(fc.property(anyBarrel, holds), { seed: 3, numRuns: 25 });
});
