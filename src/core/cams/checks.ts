// Every kind of cam is checked here, from its walls. A kind adds to these checks, and cannot leave one out.

import { type Check, type CheckReport, type Coverage, isError, type Problem, refuseErrors } from '../design/problem';
import type { Design } from '../design/schema';
import { lifeFigures, lifeProblems, withLifeCoverage } from '../dynamics/life/life';
import type { Piece } from '../geometry/piecewise';
import { poorTransmission, transmissionAngles } from '../linkage/problems';
import { type Label, type Message, msg } from '../message/message';
import { overtravels } from '../motion/overtravel';
import { motionProblems } from '../motion/problems';
import { resolveStation, type Station } from '../shaft/station';
import { type Cam, camsOf, reversal } from './cam';
import { type Remedies, strongerSpring, withFixes } from './fixes';
import { overloads, problemsWhere, steepPlaces, tightBends, unansweredLoads } from './problems';

/** A report's numbers, in the design's unit and degrees. */
export type Figures = Omit<CheckReport, 'ok' | 'problems' | keyof Coverage>;

/** What a kind of cam brings to its check. */
export interface CamChecks<Built extends Cam = Cam, Own extends Figures = Figures> {
  build(station: Station): Built;
  /** Only those that no other kind can have. */
  problems(cam: Built): Problem[];
  /** Advice, which has no bearing on whether the cam can be made. */
  notes?(cam: Built): Problem[];
  /** Of two cams together. It is given the first. */
  jointProblems?(cam: Built): Problem[];
  /** The checks that those stand for. */
  ownChecks(design: Design): Check[];
  /** What an undercut that is cut off is called in a report. */
  trimmedKind: string;
  wordUndercut(cam: Built, undercut: { place: Message; pieces: Piece<unknown>[]; isTrimmed: boolean }): Message;
  figures(cam: Built): Own;
  /** What a report calls the lengths among them that only this kind has. */
  ownLengths: Partial<Record<keyof Own, Label>>;
  remedies(cam: Built, figures: Own): Remedies;
}

/** What a report stands for. Without `kind` the design is only a motion. */
export function coverageOf(design: Design, kind?: Pick<CamChecks, 'ownChecks'>, built?: Cam): Coverage {
  if (!kind) return { checked: ['jumps', 'overtravel'], notChecked: [] };
  const { cam, follower, limits, loads, part } = design;
  const own = kind.ownChecks(design);
  const noLoads = !loads ? 'No loads are given.' : built && !built.loads ? 'The turret is not held.' : undefined;
  const unless = (limit?: number): Label | undefined => (limit ? undefined : 'No limit is set.');
  const checks: [check: Check, matters: boolean, whyNot?: Label][] = [
    ['undercut', true],
    ['pressure-angle', true],
    ['curvature', true],
    ['concave-radius', follower.tip !== 'flat', unless(limits.minConcaveRadius)],
    ...own.map((check): [Check, boolean] => [check, check !== 'part' || Boolean(part.bore) || part.holes.length > 0]),
    ['linkage', !!design.linkage?.length],
    ['jumps', true],
    ['overtravel', true],
    [
      'follower-jump',
      !design.conjugate && follower.kind !== 'turret' && !('contour' in cam && cam.contour === 'groove'),
      noLoads,
    ],
    ['stress', true, noLoads ?? unless(loads?.allowableStress)],
  ];
  return {
    checked: checks.flatMap(([check, matters, whyNot]) => (matters && !whyNot ? [check] : [])),
    notChecked: checks.flatMap(([check, matters, whyNot]) =>
      matters && whyNot ? [{ check, reason: msg(whyNot) }] : [],
    ),
  };
}

/** What `find` gives for the cam and for any mate, each under its own name. */
const ofEach = <Built extends Cam>(cam: Built, find: (one: Built) => Problem[]): Problem[] =>
  camsOf(cam).flatMap((one) => find(one).map((problem) => named(problem, one)));

export const named = (problem: Problem, { role }: Pick<Cam, 'role'>): Problem =>
  role
    ? {
        ...problem,
        part: role.number,
        message: msg('{part}: {problem}', { part: msg(role.name), problem: problem.message }),
      }
    : problem;

/** The kind's own problems and the undercuts: among them is all that keeps a cam from being drawn or cut. */
export function shapeProblems<Built extends Cam>(kind: CamChecks<Built>, cam: Built): Problem[] {
  return [...ofEach(cam, (one) => ownShapeProblems(kind, one)), ...(kind.jointProblems?.(camsOf(cam)[0]) ?? [])];
}

function ownShapeProblems<Built extends Cam>(kind: CamChecks<Built>, cam: Built): Problem[] {
  if (cam.walls.length === 0 || cam.walls.some(({ envelope }) => envelope.length === 0)) {
    throw new Error('A cam cannot be checked without its walls.');
  }
  const undercuts = cam.walls.flatMap(({ envelope, isTrimmed }) =>
    problemsWhere(
      envelope,
      reversal,
      isTrimmed ? [kind.trimmedKind, 'warning'] : ['undercut', 'error'],
      (place, pieces) => kind.wordUndercut(cam, { place, pieces, isTrimmed }),
    ),
  );
  return [...kind.problems(cam), ...undercuts];
}

const problemsOfMotion = ({ design, toolMotion, liftUnit, stages, motion, limits }: Station): Problem[] => [
  ...(stages ? poorTransmission(stages, motion, limits.minTransmission) : []),
  ...overtravels(design.motion, toolMotion, liftUnit),
  ...motionProblems(toolMotion, liftUnit),
];

/** Everything that is wrong with a cam, the errors first. */
function problemsOf<Built extends Cam>(kind: CamChecks<Built>, cam: Built): Problem[] {
  const shape = shapeProblems(kind, cam);
  // A kind may have told of each jump in velocity already, as a corner.
  const hasCorners = shape.some((problem) => problem.kind === 'corner');
  return [
    ...shape.filter(isError),
    ...shape.filter((problem) => !isError(problem)),
    ...ofEach(cam, steepPlaces),
    ...ofEach(cam, (one) => one.walls.flatMap((wall) => [...tightBends(one, wall, 1), ...tightBends(one, wall, -1)])),
    ...overloads(cam),
    ...unansweredLoads(cam),
    ...(kind.notes?.(cam) ?? []),
    ...lifeProblems(cam),
    ...problemsOfMotion(cam.station).filter((problem) => !(hasCorners && problem.kind === 'velocity-jump')),
  ];
}

function withCamFixes<Built extends Cam, Own extends Figures>(
  kind: CamChecks<Built, Own>,
  cam: Built,
  figures: Own,
  problems: Problem[],
): Problem[] {
  const [{ design, toolMotion }, own] = [cam.station, kind.remedies(cam, figures)];
  return withFixes(
    design,
    (tried) =>
      problemsOf(kind, kind.build(resolveStation(tried, tried.motion === design.motion ? toolMotion : undefined))),
    problems,
    (problem) => (problem === 'follower-jump' ? [strongerSpring(cam)] : own(problem)),
  );
}

/** Looking for fixes takes many times as long as the check itself. */
export interface CheckOptions {
  fixes?: boolean;
}

/** A report without its figures, which take twice as long to find. */
export type CamVerdict = Coverage & { problems: Problem[] };

export const verdictOn = <Built extends Cam>(kind: CamChecks<Built>, cam: Built): CamVerdict => ({
  problems: problemsOf(kind, cam),
  ...withLifeCoverage(cam, coverageOf(cam.station.design, kind, cam)),
});

/** Pass `verdict` where it is already known. */
export function checkCam<Built extends Cam, Own extends Figures>(
  kind: CamChecks<Built, Own>,
  cam: Built,
  { fixes = true }: CheckOptions = {},
  verdict: CamVerdict = verdictOn(kind, cam),
): CheckReport & Own {
  const { motion, stages } = cam.station;
  const figures = kind.figures(cam);
  const { problems: found, ...coverage } = verdict;
  const problems = fixes ? withCamFixes(kind, cam, figures, found) : found;
  const linked = stages && {
    transmissionAngles: transmissionAngles(stages, motion),
  };
  return { ok: !problems.some(isError), ...figures, ...linked, ...lifeFigures(cam), problems, ...coverage };
}

const NO_FIGURES = { maxPressureAngle: null, minConvexRadius: null, minConcaveRadius: null };

export function checkMotion(station: Station): CheckReport {
  const { design } = station;
  const problems = withFixes(design, (tried) => problemsOfMotion(resolveStation(tried)), problemsOfMotion(station));
  return { ok: true, ...NO_FIGURES, problems, ...coverageOf(design) };
}

/** Of a design whose linkage cannot make the motion. */
export const unworkableReport = (problems: Problem[]): CheckReport => ({
  ok: false,
  ...NO_FIGURES,
  problems,
  checked: ['linkage'],
  notChecked: [{ check: 'undercut', reason: msg('There is no cam until the linkage works.') }],
});

/** The cam, if it can be made; otherwise a Refusal that says where it cannot. */
export function checkedCam<Built extends Cam>(kind: CamChecks<Built>, station: Station): Built {
  const cam = kind.build(station);
  refuseErrors(shapeProblems(kind, cam));
  return cam;
}
