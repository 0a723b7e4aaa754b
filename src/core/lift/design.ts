import { parseDesign } from '../design/parse';
import type { Design, DesignInput } from '../design/schema';
import { InputError } from '../errors';
import { liftScale } from '../motion/motion';
import { degrees, lengthText, MM_PER, radians, rounded, wrap } from '../units';
import type { Fit } from './fit';
import { throughLinkage } from './linkage';
import type { Measured } from './measured';
import type { FitOptions } from './options';
import { densified, type Profile, segmentsOf } from './profile';
import { extent } from './readings';
import { type Recognised, recognise } from './recognise';
import { baseRadiusOf, followerOf, knowsBaseRadius, probeOf } from './set-up';
import { followedBy, type Gauged } from './surface';
import { type Table, unitsFor } from './table';

/** A fitted cam under the follower that it is to drive. */
export interface Draft {
  /** All of the design but its motion. */
  frame: Pick<Design, 'cam' | 'follower' | 'units'> & Partial<Design>;
  /** The follower's motion, in core units. */
  motion: Profile;
  /** Whether that is other than the measured lift. */
  isConverted: boolean;
  notes: string[];
}

export function gaugedCam(table: Table, { profile, level }: Fit, options: FitOptions): Gauged {
  const probe = probeOf(table, options) ?? followerOf(table, options);
  return { profile, level, probe, baseRadius: baseRadiusOf(table, options, level) };
}

/** `like` lends its follower, its unit and its other settings. Without it, the follower is in line with the centre. */
export function draftOf(table: Table, fit: Fit, options: FitOptions, like?: Design): Draft {
  const units = like?.units ?? unitsFor(table);
  const length = (mm: number) => rounded(mm / MM_PER[units], 9);
  const cam = gaugedCam(table, fit, options);
  const probe = probeOf(table, options);
  const lent = like?.cam.kind === 'plate' && like.cam.contour !== 'inner' ? like.cam : undefined;
  if (like && !lent) throw new InputError('Only the follower of an outer or grooved plate cam can be taken over.');
  if (like?.follower.kind === 'oscillating' && !probe) {
    throw new InputError('An oscillating follower needs to know which probe measured the cam.');
  }
  const isKnown = knowsBaseRadius(table, options);
  if (lent && !isKnown) cam.baseRadius = lent.baseRadius * MM_PER[units];
  const lentRadius = like?.follower.tip === 'roller' ? (like.follower.rollerRadius ?? 0) * MM_PER[units] : 0;
  const tip = like ? { tip: like.follower.tip, radius: lentRadius } : followerOf(table, options);
  const frame: Draft['frame'] = {
    ...like,
    units,
    repeat: 1,
    cam: {
      kind: 'plate',
      contour: lent?.contour ?? 'outer',
      // An outline was laid out for this sense; the other would mirror it.
      rotation: table.kind === 'outline' ? 'ccw' : (lent?.rotation ?? 'ccw'),
      baseRadius: length(cam.baseRadius),
    },
    follower: like?.follower ?? {
      kind: 'translating',
      tip: tip.tip,
      ...(tip.radius && { rollerRadius: length(tip.radius) }),
    },
  };
  const inLine = followedBy({ ...cam, probe: probe ?? tip }, tip);
  const motion = probe ? throughLinkage(inLine, cam.baseRadius + tip.radius, frame) : inLine;
  const notes: string[] = [];
  if (!isKnown && !like) notes.push(`No base radius is given, so ${lengthText(cam.baseRadius, units)} was taken.`);
  if (!like && tip.tip === 'roller' && !(options.rollerRadius ?? probe?.radius)) {
    notes.push(`No roller radius is given, so ${lengthText(tip.radius, units)} was taken.`);
  }
  const isConverted = motion.knots.length !== fit.profile.knots.length;
  if (isConverted) notes.push("The follower is not the probe, so the design's lifts differ from the readings.");
  return { frame, motion, notes, isConverted };
}

/** The dwells and standard laws that come nearest to the follower's motion. */
export function lawsOf(fit: Fit, { motion, frame, isConverted }: Draft): Recognised | undefined {
  const dropped = new Set(fit.dropped);
  // A band that was widened for a few wild readings would take a round nose for a dwell.
  const share = Math.min(fit.band / fit.peak.lift, 0.002);
  if (!isConverted) {
    return recognise(
      fit.readings.filter((_, index) => !dropped.has(index)),
      fit.profile,
      share * fit.peak.lift,
      liftScale(frame),
    );
  }
  const readings = densified(motion, radians(0.5)).map(({ phi, s }) => ({ phi, y: s, angle: degrees(phi) }));
  const band = share * extent(readings.map(({ y }) => y))[1];
  return recognise(readings, motion, band, liftScale(frame));
}

interface Making {
  /** The file's name. */
  source?: string;
  /** Standard laws to use in place of the faired table. */
  laws?: Recognised;
}

/** An ordinary design, which keeps the points that it was fitted to. */
export function designOf(
  table: Table,
  fit: Fit,
  options: FitOptions,
  { frame, motion }: Draft,
  making: Making = {},
): Design {
  const length = (mm: number) => rounded(mm / MM_PER[frame.units], 9);
  const angle = (phi: number) => rounded(degrees(wrap(phi - (making.laws?.phase ?? 0))), 7);
  const probe = probeOf(table, options);
  const source = making.source?.slice(0, 200);
  const dropped = new Set(fit.dropped);
  const kept = fit.suspects.filter((index) => !dropped.has(index));
  const measured: Measured = {
    ...(source && { source }),
    kind: table.kind === 'lift' ? 'lift' : 'radius',
    band: length(fit.band),
    ...(fit.runOut?.removed && { runOutRemoved: true }),
    ...(probe && { probe: probe.tip }),
    ...(probe?.radius && { probeRadius: length(probe.radius) }),
    dropped: fit.dropped.map((index) => angle(table.readings[index].phi)),
    ...(kept.length > 0 && { kept: kept.map((index) => angle(table.readings[index].phi)) }),
    points: table.readings.map(({ phi, y }) => [angle(phi), length(y)]),
  };
  const design: DesignInput = {
    name: source?.replace(/\.\w+$/, '').trim() || 'Measured cam',
    ...frame,
    motion: making.laws?.segments ?? segmentsOf(motion, liftScale(frame)),
    measured,
  };
  return parseDesign(design);
}
