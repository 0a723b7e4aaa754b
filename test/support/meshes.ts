// Meshes as a slicer reads them.

/** The corners of an STL's triangles, as x0, y0, z0, x1… */
export function cornersInStl(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const corners = new Float32Array(9 * view.getUint32(80, true));
  return corners.map((_, at) => view.getFloat32(96 + 50 * Math.floor(at / 9) + 4 * (at % 9), true));
}

/** Joins the points whose `keys` are the same. Gives those that are left, and for each point the number of its own. */
export function welded(points, keys = points) {
  const positions: number[] = [];
  // The points that are left, by a sum that few of them share.
  const bins = new Map<number, { at: number; vertex: number }[]>();
  const vertices = new Uint32Array(points.length / 3).map((_, point) => {
    const at = 3 * point;
    const sum = (4093 * keys[at] + 65_521 * keys[at + 1] + 1_048_573 * keys[at + 2]) & 0x3fffffff;
    const bin = bins.get(sum) ?? bins.set(sum, []).get(sum);
    const same = bin.find((old) => [0, 1, 2].every((axis) => keys[old.at + axis] === keys[at + axis]));
    if (same) return same.vertex;
    bin.push({ at, vertex: positions.length / 3 });
    return positions.push(points[at], points[at + 1], points[at + 2]) / 3 - 1;
  });
  return { positions, vertices };
}
