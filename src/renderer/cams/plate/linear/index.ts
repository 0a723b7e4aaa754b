// The linear cam in the window: its panel, and the canvas on which it slides.
import { lazy } from 'react';
import type { LinearCam } from '../../../../core/cams/plate/linear/cam';
import type { LinearReport } from '../../../../core/cams/plate/linear/check';
import { linearPart } from '../../../../core/cams/plate/linear/part';
import { around } from '../../../../core/geometry/box';
import { circle, flatten, type Point } from '../../../../core/geometry/path';
import { toMm } from '../../../../core/units';
import type { CamViews } from '../../views';
import { wallCurves } from '../curves';
import { trace } from '../trace';

function thumbnail(cam: LinearCam): Point[][] {
  const [{ contours, edge, part }, tolerance] = [linearPart(cam), cam.travel / 200];
  return [
    trace(contours[0].pieces, 0, { tolerance }),
    ...(edge ? [] : [around(part.bar)]),
    ...part.holes.map(({ centre, diameter }) => flatten(circle(centre, diameter / 2), tolerance)),
  ];
}

export const linear: CamViews<LinearCam, LinearReport> = {
  name: 'Linear',
  sizeName: 'Stroke length',
  Panel: lazy(async () => ({ default: (await import('./LinearPanel')).LinearPanel })),
  View: lazy(async () => ({ default: (await import('./LinearView')).LinearView })),
  Measuring: lazy(async () => ({ default: (await import('./Measurement')).Measurement })),
  mill: () => import('../mill'),
  thumbnail,
  copying: { contours: {}, walls: {}, isProbed: false },
  contactCurves({ cam, report }, samples) {
    // A gentle bar bends far less than a round cam of its length, and its tightest bend must still show.
    const bends = [report().minConvexRadius, report().minConcaveRadius].flatMap((radius) => radius ?? []);
    const tightest = bends.length > 0 ? toMm(Math.min(...bends), cam.station.displayUnits) : 0;
    return wallCurves(cam, Math.max(cam.travel, tightest), samples);
  },
};
