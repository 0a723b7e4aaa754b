import { BufferAttribute, BufferGeometry, CylinderGeometry, Mesh, MeshStandardMaterial, Vector3 } from 'three';

export const STEEL = '#aab2bd';

export const metal = (color: string, more: ConstructorParameters<typeof MeshStandardMaterial>[0] = {}) =>
  new MeshStandardMaterial({ color, metalness: 0.15, roughness: 0.5, ...more });

/** Arrays of x, y, z or r, g, b by the attribute's name; three corners a triangle unless `triangles` number them. */
export function geometryOf(attributes: Record<string, Float32Array>, triangles?: Uint32Array): BufferGeometry {
  const geometry = new BufferGeometry();
  for (const [name, values] of Object.entries(attributes)) geometry.setAttribute(name, new BufferAttribute(values, 3));
  return triangles ? geometry.setIndex(new BufferAttribute(triangles, 1)) : geometry;
}

/** A cylinder between two points. */
export function rod(from: number[], to: number[], radius: number, color: string): Mesh {
  const [start, end] = [new Vector3().fromArray(from), new Vector3().fromArray(to)];
  const mesh = new Mesh(new CylinderGeometry(radius, radius, start.distanceTo(end), 48), metal(color));
  mesh.position.lerpVectors(start, end, 0.5);
  mesh.quaternion.setFromUnitVectors(new Vector3(0, 1, 0), end.sub(start).normalize());
  return mesh;
}
