// The parallel indexer: two plates on one camshaft, each under its own row of the turret's rollers.

import type { Design } from '../../../design/schema';
import { fieldError } from '../../../errors';
import { swinging } from '../../../follower/arm';
import { maximum } from '../../../geometry/piecewise';
import { type Jet, mapped } from '../../../motion/jet';
import { type Motion, velocityJumps } from '../../../motion/motion';
import { thicknessOf } from '../../../part/part';
import type { Station } from '../../../shaft/station';
import { angleText, lengthText, wrap } from '../../../units';
import type { Cam } from '../../cam';
import { turretLoads } from '../../indexer/loads';
import { refuseLargeAllowances, rollerAngle, type Turret, turretOf } from '../../indexer/turret';
import type { Parts } from '../../kind';
import type { PlateCam, PlateStation } from '../surface/cam';
import { type Hold, holdingOf } from './holding';
import { flankPiece, flanksOf, type LobeFlank, outlineOf } from './outline';
import { type RollerPath, rollerPath } from './paths';
import { isRelieved, type Relief, reliefOf, relieved } from './relief';
import type { ParallelSpec } from './schema';

export type ParallelStation = Station<ParallelSpec> & { design: Design & { cam: ParallelSpec } };

/** As a piece of metal it is a plate cam, whose base circle touches its deepest hollow. */
export interface IndexPlate extends PlateCam {
  paths: readonly RollerPath[];
  flanks: readonly LobeFlank[];
}

/** In millimetres and radians. Its `walls` have the contact that holds worst as their envelope, and the plates' flanks as pieces. */
export interface ParallelCam extends Cam {
  station: ParallelStation;
  turret: Turret;
  plates: readonly [IndexPlate, IndexPlate];
  holding: ReturnType<typeof holdingOf>;
}

export const PLATES: Parts = { names: ['Plate 1 of 2', 'Plate 2 of 2'] };

/** Roller 0 is the one that stands just short of the line of centres at the lift 0, unless a start angle turns them all. */
export const parallelAngle = ({ follower }: Station, turret: Turret, roller: number, s: number): number =>
  rollerAngle(turret, roller - 1, s + (follower.startAngle ?? 0));

/** Lifts that were typed to a few decimals are stretched to whole pitches, so that the outlines close. */
function exactStretches({ stretches, advance }: Motion, { pitch, pitchesATurn }: Turret): Motion['stretches'] {
  const gain = pitchesATurn ? (pitchesATurn * pitch) / advance : 1;
  return stretches.map((stretch) => ({ ...stretch, at: mapped(stretch.at, 0, 1, 0, gain) }));
}

function plateOf(station: ParallelStation, turret: Turret, row: 0 | 1, relief?: Relief): IndexPlate {
  const { centreDistance, rotation, clearance = 0, preload = 0 } = station.cam;
  const { rollers, pitchRadius, pitchesATurn } = turret;
  const [stretches, sense] = [exactStretches(station.motion, turret), rotation === 'ccw' ? 1 : -1];
  const paths = Array.from({ length: rollers / 2 }, (_, index) => {
    const roller = 2 * index + row;
    const start = parallelAngle(station, turret, roller, 0);
    const arm = swinging({ x: centreDistance, y: 0 }, pitchRadius, 0, start, () => Number.NaN);
    const follower = { flat: false, rollerRadius: turret.rollerRadius + clearance - preload, ...arm };
    const mechanism = { follower, sense, side: 1, lowest: 0 };
    if (!relief) return rollerPath(roller, mechanism, stretches);
    return {
      ...rollerPath(roller, mechanism, relieved(stretches, relief, start)),
      isRelieved: (jet: Jet) => isRelieved(relief, start, jet),
    };
  });
  const flanks = flanksOf(paths, ({ roller }, turns) => paths[wrap(roller + turns * pitchesATurn, rollers) >> 1]);
  const wall = outlineOf(flanks);
  const baseRadius = -maximum(wall.pieces, ({ x, y }) => -Math.hypot(x, y)).value;
  return {
    station: { ...station, cam: { kind: 'plate', rotation, baseRadius, contour: 'outer' } } as unknown as PlateStation,
    motion: station.motion,
    follower: wall.follower,
    walls: [wall],
    reach: baseRadius,
    baseRadius,
    paths,
    flanks,
  };
}

function platesOf(station: ParallelStation, turret: Turret): ParallelCam['plates'] {
  const both = (relief?: Relief) => [plateOf(station, turret, 0, relief), plateOf(station, turret, 1, relief)] as const;
  const [exact, depth] = [both(), station.cam.relief];
  const angleOf = (roller: number, s: number) => parallelAngle(station, turret, roller, s);
  const relief =
    depth &&
    reliefOf(
      exact.map(({ flanks }) => flanks),
      angleOf,
      turret,
      depth,
    );
  return relief ? both(relief) : exact;
}

function refuseMisfits({ cam, motion, displayUnits }: ParallelStation, { pitchRadius, rollerRadius }: Turret): void {
  const least = pitchRadius + rollerRadius + (cam.clearance ?? 0);
  if (cam.centreDistance <= least) {
    throw fieldError(
      'cam.centreDistance',
      '{field} must be more than {least}, or the rollers pass through the camshaft.',
      {
        least: lengthText(least, displayUnits),
      },
    );
  }
  if (cam.preload && cam.clearance)
    throw fieldError('cam.preload', '{field} must be 0 where the plates have a clearance.');
  refuseLargeAllowances(cam, rollerRadius, displayUnits, ['preload', 'relief']);
  for (const { phi } of velocityJumps(motion).values()) {
    throw fieldError(
      'motion',
      '{field}: the velocity jumps at {angle}, and a turret that is held both ways cannot follow that.',
      {
        angle: angleText(phi),
      },
    );
  }
}

/** The indexer as designed, sound or not: `checkedParallel` is the one to draw or cut. */
export function parallelCam(given: Station): ParallelCam {
  const station = given as ParallelStation;
  const turret = turretOf(station, 2);
  refuseMisfits(station, turret);
  const plates = platesOf(station, turret);
  const holding = holdingOf(
    plates.flatMap(({ flanks }) => flanks),
    station.motion,
    turret.pitchRadius,
  );
  const walls = plates.map(({ flanks }) => ({
    envelope: holding.worst,
    pieces: flanks.map((flank) =>
      flankPiece(flank.to > flank.from ? flank : { ...flank, from: flank.to, to: flank.from }),
    ),
    isTrimmed: false,
  }));
  const { sense } = plates[0].walls[0];
  const studTurning = ({ v, flank }: Hold) => (flank?.mechanism.side ?? 1) * (1 + sense * v);
  const loads =
    station.loads &&
    turretLoads(station, turret, holding, {
      width: thicknessOf(station),
      studTurning: (at) => studTurning(at as Hold),
    });
  return { station, turret, plates, holding, walls, loads, reach: station.cam.centreDistance - turret.pitchRadius };
}

/** The one that the station names, or the first. */
export const chosenPlate = ({ plates, station }: ParallelCam): IndexPlate => plates[(station.chosen?.number ?? 1) - 1];
