import { Refusal } from '../errors';
import { fromMm, type Units } from '../units';
import { isWatertight, type Mesh } from './mesh';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

/** Binary STL in the design's unit. The format has no field for the unit, so the header names it. */
export function stlBytes(mesh: Mesh, units: Units, part = 'cam'): Uint8Array {
  if (!isWatertight(mesh)) throw new Refusal('The mesh does not close at this tolerance. Try a finer one.');
  const { positions, triangles } = mesh;
  const count = triangles.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + count * TRIANGLE_BYTES);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto(`Camwright ${part}, UNITS=${units}`.padEnd(HEADER_BYTES), bytes);
  view.setUint32(HEADER_BYTES, count, true);
  let offset = HEADER_BYTES + 4;
  const put = (x: number, y: number, z: number) => {
    view.setFloat32(offset, x, true);
    view.setFloat32(offset + 4, y, true);
    view.setFloat32(offset + 8, z, true);
    offset += 12;
  };
  const vertices = Array.from({ length: positions.length / 3 }, (_, vertex) => ({
    x: fromMm(positions[3 * vertex], units),
    y: fromMm(positions[3 * vertex + 1], units),
    z: fromMm(positions[3 * vertex + 2], units),
  }));
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const a = vertices[triangles[corner]];
    const b = vertices[triangles[corner + 1]];
    const c = vertices[triangles[corner + 2]];
    const x = (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
    const y = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
    const z = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const size = Math.hypot(x, y, z) || 1;
    put(x / size, y / size, z / size);
    for (const vertex of [a, b, c]) put(vertex.x, vertex.y, vertex.z);
    // Two bytes of attributes stay zero.
    offset += 2;
  }
  return bytes;
}
