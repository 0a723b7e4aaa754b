import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { welded } from '../../../../../../test/support/meshes';
import { barrelIndexer, CAMS, globoidal, index } from '../../../../../../test/support/rib-cams';
import { gapToRollers } from '../../../../../../test/support/swept-turret';
import { exportCam, sourceOf } from '../../../../export/export';
import { isWatertight } from '../../../../export/mesh';
import { cross, dot, plus, scaled } from '../../../../geometry/vector';
import { resolveStation } from '../../../../shaft/station';
import { cutoutsOf } from '../../export/body';
import { type Ribs, ribsOf } from '../surface/ribs';
import { vertexOf } from './faces';
import { type RibMesh, ribMesh } from './mesh';
import { ribStep } from './step';

const TOLERANCE = 0.02;
const hasOcct = !spawnSync('occt-draw', ['-b', '-c', 'exit']).error;

const cornersOf = (mesh, triangle) => [0, 1, 2].map((k) => vertexOf(mesh, mesh.triangles[3 * triangle + k]));

function volumeOf(mesh) {
  return mesh.surfaces.reduce((sum, _, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle);
    return sum + dot(a, cross(b, c)) / 6;
  }, 0);
}

/** As a slicer reads it, joining the corners whose single-precision numbers are the same. */
function asRead(mesh) {
  const { positions, vertices } = welded(Float32Array.from(mesh.positions));
  return { positions, triangles: mesh.triangles.map((at) => vertices[at]) };
}

describe.each(CAMS)('%s', (_, design) => {
  let cam: Ribs;
  let mesh: RibMesh;
  beforeAll(() => {
    cam = ribsOf(resolveStation(design));
    mesh = ribMesh(cam, TOLERANCE, cutoutsOf(cam.station));
  });

  test('its mesh is closed, and its walls lie on the swept rollers', () => {
    const gap = gapToRollers(design);
    expect(isWatertight(asRead(mesh))).toBe(true);
    expect(mesh.deviation).toBeLessThanOrEqual(TOLERANCE);
    const { clearance = 0, preload = 0, relief = 0 } = design.cam;
    const gaps = { wall: [], top: [], cylinder: [0] };
    for (let triangle = 0; triangle < mesh.surfaces.length; triangle += 23) {
      const middle = scaled(
        cornersOf(mesh, triangle).reduce((sum, corner) => plus(sum, corner)),
        1 / 3,
      );
      const { kind } = mesh.surfaces[triangle];
      const depth = cam.layout.depthOf({ x: middle[0], radius: Math.hypot(middle[1], middle[2]) });
      if (depth < cam.layout.floor) gaps[kind]?.push(gap(middle));
    }
    expect(Math.min(...Object.values(gaps).flat())).toBeGreaterThan(-preload - mesh.deviation);
    expect(Math.max(...gaps.wall)).toBeLessThan(clearance + relief + mesh.deviation);
  });

  test.skipIf(!hasOcct)('OpenCascade finds its STEP valid, and as large as the mesh', () => {
    const { text, deviation } = ribStep(cam, 0.002);
    expect(deviation).toBeLessThan(2e-4);
    const folder = mkdtempSync(join(tmpdir(), 'camwright-'));
    writeFileSync(join(folder, 'cam.step'), text);
    const script =
      'pload MODELING XSDRAW; testreadstep cam.step s; puts [checkshape s]; puts [nbshapes s]; puts [tolerance s]; puts [vprops s 1e-5]';
    const { stdout } = spawnSync('occt-draw', ['-b', '-c', script], { cwd: folder, encoding: 'utf8' });
    rmSync(folder, { recursive: true });
    expect(stdout).toContain('This shape seems to be valid');
    expect(stdout).toMatch(/SOLID\s*: 1\n/);
    expect(Number(/Tolerance MAX=(\S+)/.exec(stdout)[1])).toBeLessThan(0.002);
    expect(Number(/Mass\s*:\s*(\S+)/.exec(stdout)[1]) / volumeOf(mesh)).toBeCloseTo(1, 3);
  });
});

test('the mesh closes on any blank', { tags: ['fuzz'] }, () => {
  const blanks = fc.record({
    length: fc.integer({ min: 40, max: 130 }),
    diameter: fc.integer({ min: 112, max: 190 }),
    rotation: fc.constantFrom('cw', 'ccw'),
  });
  fc.assert(
    fc.property(fc.constantFrom(globoidal, barrelIndexer), blanks, fc.constantFrom(-1, 1), (make, cam, way) => {
      const design = make({ cam, follower: { rollers: 12 }, motion: index(30 * way, 200) });
      const mesh = ribMesh(ribsOf(resolveStation(design)), 0.2);
      expect(isWatertight(asRead(mesh))).toBe(true);
      expect(volumeOf(mesh)).toBeGreaterThan(0);
    }),
    { seed: 20, numRuns: 25 },
  );
});

test.each([globoidal(), barrelIndexer()])('the drawings and the table are written', async (design) => {
  const source = await sourceOf(resolveStation(design));
  const gap = gapToRollers(design);
  const { columns, rows } = source.table(30);
  for (const row of rows) expect(gap(row.slice(columns.indexOf('back_foot_x')))).toBeCloseTo(0, 5);
  for (const format of ['dxf', 'hpgl']) expect(exportCam(source, { format }).content).not.toContain('NaN');
  expect(exportCam(source, { format: 'pdf', step: 10 }).content.pages.length).toBeGreaterThan(1);
});
