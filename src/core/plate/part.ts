import type { Design } from '../design/schema';
import { circle, distance, type Loop, type Point, polar, rotated } from '../geometry/path';
import { MM_PER, radians } from '../units';
import type { PlateCam } from './cam';
import { maxRadiusOf } from './measures';

export interface Hole {
  centre: Point;
  diameter: number;
}

/** The piece of metal round the working surface, in millimetres and in the cam's frame, with its defaults filled in. */
export interface Part {
  thickness: number;
  /** Of the round plate that holds a ring's or a groove's walls. */
  outerRadius?: number;
  grooveDepth?: number;
  /** A ring has none. */
  bore?: { diameter: number; keyway?: { width: number; depth: number; angle: number } };
  holes: Hole[];
  /** A dot to be engraved on the top face. */
  timingMark?: Hole;
}

export function thicknessOf({ part, units }: Design): number {
  return (part.thickness ?? { mm: 10, in: 0.375 }[units]) * MM_PER[units];
}

export function grooveDepthOf(design: PlateCam['design']): number | undefined {
  if (design.cam.contour !== 'groove') return undefined;
  return (design.part.grooveDepth ?? 0) * MM_PER[design.units] || 0.6 * thicknessOf(design);
}

export function partOf(cam: PlateCam): Part {
  const { part, units } = cam.design;
  const { contour } = cam.design.cam;
  const mm = MM_PER[units];
  const thickness = thicknessOf(cam.design);
  const stockSize = (size: number) => Math.ceil(size / { mm: 5, in: 3.175 }[units]) * { mm: 5, in: 3.175 }[units];
  const outerRadius =
    contour === 'outer' ? undefined : ((part.outerDiameter ?? 0) * mm) / 2 || stockSize(1.15 * maxRadiusOf(cam));
  const keyway = part.keyway && {
    width: part.keyway.width * mm,
    depth: part.keyway.depth * mm,
    angle: radians(part.keyway.angle),
  };
  const bore = part.bore && contour !== 'inner' ? { diameter: part.bore * mm, keyway } : undefined;
  const markBetween = (inside: number, outside: number, angle: number): Hole => ({
    centre: polar((inside + outside) / 2, radians(angle)),
    diameter: Math.min(2, (outside - inside) / 3),
  });
  const hub = Math.max(0.7 * cam.baseRadius, (bore?.diameter ?? 0) / 2 + (bore?.keyway?.depth ?? 0));
  return {
    thickness,
    outerRadius,
    grooveDepth: grooveDepthOf(cam.design),
    bore,
    holes: part.holes.map((hole) => ({
      centre: polar(hole.radius * mm, radians(hole.angle)),
      diameter: hole.diameter * mm,
    })),
    timingMark:
      part.timingMark &&
      (contour === 'inner'
        ? markBetween(maxRadiusOf(cam), outerRadius as number, part.timingMark.angle)
        : markBetween(hub, cam.baseRadius, part.timingMark.angle)),
  };
}

/** The bore with its keyway, anticlockwise. */
export function boreLoop({ diameter, keyway }: NonNullable<Part['bore']>): Loop {
  const radius = diameter / 2;
  if (!keyway) return circle({ x: 0, y: 0 }, radius);
  const half = Math.min(keyway.width / 2, radius);
  const foot = Math.sqrt(radius ** 2 - half ** 2);
  const bulge = Math.tan((Math.PI - Math.asin(half / radius)) / 4);
  const alongX: Loop = [
    { x: foot, y: half, bulge },
    { x: -radius, y: 0, bulge },
    { x: foot, y: -half, bulge: 0 },
    { x: radius + keyway.depth, y: -half, bulge: 0 },
    { x: radius + keyway.depth, y: half, bulge: 0 },
  ];
  return alongX.map((vertex) => ({ ...rotated(vertex, keyway.angle), bulge: vertex.bulge }));
}

export const overlap = (a: Hole, b: Hole): boolean => distance(a.centre, b.centre) <= (a.diameter + b.diameter) / 2;
