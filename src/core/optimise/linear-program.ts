// Linear programs, solved by HiGHS. Its WebAssembly is fetched only when the first one is asked for.
import { Refusal } from '../errors';
import { msg } from '../message/message';

/** A side that is left out is open. */
export interface Bounds {
  least?: number;
  most?: number;
}

export interface Unknown extends Bounds {
  /** What each unit of it adds to the sum that is minimised. */
  cost?: number;
}

/** An unknown's index and its weight. */
export type Term = readonly [unknown: number, weight: number];

/** Bounds on a weighted sum, in which each unknown stands at most once. */
export interface Constraint extends Bounds {
  terms: readonly Term[];
}

export interface LinearProgram {
  unknowns: readonly Unknown[];
  constraints: readonly Constraint[];
}

const MAX_SECONDS = 20;
const FEASIBILITY = 1e-9;

const load = async () => (await import('highs')).default();
let solver: ReturnType<typeof load> | undefined;

const lowers = (list: readonly Bounds[]) => list.map(({ least = -Infinity }) => least);
const uppers = (list: readonly Bounds[]) => list.map(({ most = Infinity }) => most);

/** The unknowns' values at the least cost, or undefined if none meet every constraint. The cost must have a least. */
export async function minimise({ unknowns, constraints }: LinearProgram): Promise<Float64Array | undefined> {
  solver ??= load();
  const highs = await solver.catch((error) => {
    // In the window it is fetched, which may work the next time.
    solver = undefined;
    throw error;
  });
  const [numCols, numRows] = [unknowns.length, constraints.length];
  const entries = constraints.flatMap(({ terms }) => terms);
  const starts = [0];
  for (const { terms } of constraints) starts.push(starts[starts.length - 1] + terms.length);
  const [indices, values] = [entries.map(([unknown]) => unknown), entries.map(([, weight]) => weight)];
  const model = highs.createModel({
    numCols,
    numRows,
    colCost: unknowns.map(({ cost = 0 }) => cost),
    colLower: lowers(unknowns),
    colUpper: uppers(unknowns),
    rowLower: lowers(constraints),
    rowUpper: uppers(constraints),
    matrix: { format: 'csr', numCols, numRows, starts, indices, values },
  });
  try {
    model.options.set({ output_flag: false, time_limit: MAX_SECONDS, primal_feasibility_tolerance: FEASIBILITY });
    model.run();
    const [status, { optimal, infeasible, unboundedOrInfeasible }] = [
      model.getModelStatus(),
      highs.constants.modelStatus,
    ];
    if (status === optimal) return model.getSolution().colValue;
    if (status === infeasible || status === unboundedOrInfeasible) return undefined;
    throw new Refusal(msg('The solver stopped without an answer (HiGHS status {status}).', { status }));
  } finally {
    model.dispose();
  }
}
