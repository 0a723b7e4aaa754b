import { Refusal } from '../errors';

/** A change of one field that would mend a problem. `field` is a path such as `cam.baseRadius`. */
export interface Fix {
  label: string;
  field: string;
  value: number | boolean;
}

/** A design that can be understood but is not good. `from` and `to` are degrees of cam angle. */
export interface Problem {
  kind: string;
  severity: 'error' | 'warning' | 'note';
  from: number;
  to: number;
  message: string;
  fix?: Fix;
}

export const isError = (problem: Problem): boolean => problem.severity === 'error';

/** Nothing is drawn, cut or exported from a design that has an error. */
export function refuseErrors(problems: readonly Problem[]): void {
  const error = problems.find(isError);
  if (error) throw new Refusal(error.message);
}

/** What `check` says of any design, in its unit and degrees. A figure is null where there is no such thing. */
export interface CheckReport {
  ok: boolean;
  maxPressureAngle: number | null;
  minConvexRadius: number | null;
  minConcaveRadius: number | null;
  problems: Problem[];
}
