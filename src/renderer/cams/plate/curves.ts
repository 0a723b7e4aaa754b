import { camsOf } from '../../../core/cams/cam';
import { type FlatCam, type PlateCam, plateParts } from '../../../core/cams/plate/surface/cam';
import { Contact, pressureAngle, touch } from '../../../core/cams/plate/surface/contact';
import { sweptRadius } from '../../../core/cams/plate/surface/measures';
import { partOf } from '../../../core/cams/plate/surface/part';
import { circle, flatten, ORIGIN, type Point } from '../../../core/geometry/path';
import { boreLoop } from '../../../core/part/part';
import type { ContactCurves, Sample } from '../../workspaces/design/diagrams/curves';
import { trace } from './trace';

const wallsOf = (cam: FlatCam) => camsOf(cam).flatMap(({ walls }) => walls);

export function thumbnail(cam: PlateCam): Point[][] {
  const tolerance = cam.baseRadius / 500;
  const { outerRadius, bore, holes } = partOf(cam);
  const loops = holes.map(({ centre, diameter }) => circle(centre, diameter / 2));
  if (outerRadius) loops.push(circle(ORIGIN, outerRadius));
  if (bore) loops.push(boreLoop(bore));
  return [
    ...wallsOf(cam).map(({ pieces }) => trace(pieces, 0, { tolerance })),
    ...loops.map((loop) => flatten(loop, tolerance)),
  ];
}

export const contactCurves = ({ cam }: { cam: PlateCam }, samples: readonly Sample[]) =>
  wallCurves(cam, sweptRadius(cam), samples);

/** Of any flat cam. Its radii of curvature are drawn in step with `camRadius`. */
export function wallCurves(cam: FlatCam, camRadius: number, samples: readonly Sample[]): ContactCurves {
  const [contact, loadsAt] = [new Contact(), cam.loads?.at];
  const [walls, names] = [wallsOf(cam), plateParts(cam.station)?.names];
  const curves: ContactCurves = {
    pressure: [],
    pressureIsSigned: true,
    radii: walls.map(() => []),
    second: names && { names, pressure: [] },
    camRadius,
    loads: loadsAt && { force: [], torque: [], stress: [] },
  };
  for (const { stretch, phi } of samples) {
    contact.phi = phi;
    stretch.at(phi, contact);
    for (const [index, wall] of walls.entries()) {
      curves.radii[index].push(touch(wall, contact).speed / contact.turning);
      (index ? curves.second : curves)?.pressure.push(pressureAngle(contact));
      if (index > 0 || !loadsAt) continue;
      const { force, torque, stress } = loadsAt(contact);
      curves.loads?.force.push(force);
      curves.loads?.torque.push(torque);
      curves.loads?.stress.push(stress);
    }
  }
  return curves;
}
