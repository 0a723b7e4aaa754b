import { kindOf } from '../../core/cams';
import { checkDesign } from '../../core/cams/analysis';
import type { Cam } from '../../core/cams/cam';
import { type CamChecks, type CamVerdict, checkCam, verdictOn } from '../../core/cams/checks';
import { liftScale, motionOf } from '../../core/design/motion';
import type { CheckReport, Problem } from '../../core/design/problem';
import type { Design } from '../../core/design/schema';
import { InputError, reasonOf, Unworkable } from '../../core/errors';
import { msg } from '../../core/message/message';
import type { Motion } from '../../core/motion/motion';
import { Unsolved } from '../../core/motion/optimal';
import { keptStation } from '../../core/shaft/station';
import { usePace } from './pace';

export interface AssessedCam<Built = Cam, Report = CheckReport> {
  cam: Built;
  verdict: CamVerdict;
  /** Its figures are worked out when they are first asked for, which in a drag is not in every frame. */
  report(): Report;
}

/** All that follows from a design, worked out once for every view of it. */
export interface Assessment {
  /** Why the design makes no mechanism. It may still make a motion. */
  fault?: InputError;
  motion?: Motion;
  problems: Problem[];
  /** None for a design that is only a motion. */
  assessed?: AssessedCam;
}

export function assessCam(checks: CamChecks, cam: Cam): AssessedCam {
  const verdict = verdictOn(checks, cam);
  let known: CheckReport | undefined;
  return { cam, verdict, report: () => (known ??= checkCam(checks, cam, { fixes: false }, verdict)) };
}

function workOut(design: Design, knownMotion?: Motion): Assessment {
  let motion = knownMotion;
  try {
    motion ??= motionOf(design);
    const kind = kindOf(design);
    if (!kind) return { motion, problems: checkDesign(design).problems };
    const cam = kind.build(keptStation(design, motion));
    const assessed = assessCam(kind.checks, cam);
    // A figure that cannot be worked out is a fault like any other.
    if (!usePace.getState().dragging) assessed.report();
    return { motion, problems: assessed.verdict.problems, assessed };
  } catch (error) {
    // Whatever went wrong, the user keeps their last good cam and can undo.
    return {
      motion,
      problems: [],
      fault:
        error instanceof InputError
          ? error
          : new InputError(reasonOf(error), error instanceof Unworkable ? error.field : undefined),
    };
  }
}

const MECHANISM = [
  'units',
  'rpm',
  'cam',
  'follower',
  'conjugate',
  'linkage',
  'motion',
  'repeat',
  'limits',
  'part',
  'loads',
  'dynamics',
] as const;
/** The design as typed, the last good one, and one to spare. */
const REMEMBERED = 3;
let recent: { design: Design; assessment: Assessment }[] = [];

const sameMotion = (a: Design, b: Design): boolean =>
  a.motion === b.motion && a.repeat === b.repeat && a.cam.kind === b.cam.kind && liftScale(a) === liftScale(b);

export function assess(design: Design): Assessment {
  const known = recent.find((entry) => MECHANISM.every((key) => entry.design[key] === design[key]));
  const alike = recent.find((entry) => sameMotion(entry.design, design));
  const entry = known ?? { design, assessment: workOut(design, alike?.assessment.motion) };
  recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, REMEMBERED);
  return entry.assessment;
}

export const faultProblem = (fault: unknown): Problem => ({
  kind: 'input',
  severity: 'error',
  from: 0,
  to: 0,
  message: reasonOf(fault),
});

/** What a check finds, or else why it cannot be made. */
export function problemsOf(check: () => Problem[]): Problem[] {
  try {
    return check();
  } catch (error) {
    return [faultProblem(error)];
  }
}

export function designProblems(design: Design): Problem[] {
  const { fault, problems } = assess(design);
  if (fault instanceof Unsolved)
    return [{ ...faultProblem(fault), severity: 'note', message: msg('Solving the optimal law…') }];
  return fault ? [faultProblem(fault), ...problems] : problems;
}
