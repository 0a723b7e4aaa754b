import type { Design } from '../../../core/design/schema';
import { Refusal } from '../../../core/errors';
import { Backplotter } from '../../../core/link/backplot';
import { comparePrograms } from '../../../core/link/compare';
import { Checker } from '../../../core/link/preflight';
import type { MillProfile } from '../../../core/link/profile';
import { RestartPlanner } from '../../../core/link/restart';
import { millingOf } from '../../../core/machining/job';
import { makeProgram } from '../../../core/machining/program';
import { linesOf } from '../../../core/machining/reader/words';

export interface Program {
  name: string;
  text: string;
}

/** The cam's program in the control's own dialect. One that fails verification never leaves here. */
function camProgram(design: Design, { control }: MillProfile): Program {
  const options = control === 'other' ? millingOf(design) : millingOf(design, { machine: { post: control } });
  const { text, fileName, verdict } = makeProgram(design, options);
  if (!verdict.ok) throw new Refusal('This program failed verification, so it cannot be sent. See the Mill workspace.');
  return { name: fileName, text };
}

export function examine({ source, profile }: { source: Design | Program; profile: MillProfile }) {
  const program = 'text' in source ? source : camProgram(source, profile);
  const [checker, plotter] = [new Checker(profile), new Backplotter()];
  for (const line of linesOf(program.text)) for (const move of checker.read(line).moves) plotter.add(move);
  return { program, preflight: checker.finish(), backplot: plotter.finish() };
}
export type Examined = ReturnType<typeof examine>;

export function plan(input: { text: string; profile: MillProfile; from: number; clearance?: number }) {
  const planner = new RestartPlanner(input.profile, input.from, input.clearance);
  for (const line of linesOf(input.text)) planner.read(line);
  return planner.finish();
}

export const compare = ({ sent, received }: { sent: string; received: string }) => comparePrograms(sent, received);
