// A plate's outline. It follows one roller's envelope until another roller would cut it, and then follows that one's.

import { InputError } from '../../../errors';
import { turnBetween } from '../../../geometry/path';
import { bisect } from '../../../geometry/search';
import type { Stretch } from '../../../motion/stretches';
import { sumBy } from '../../../numbers';
import { radians, TURN, wrap } from '../../../units';
import { sampleAt } from '../../indexer/loads';
import type { Wall } from '../surface/cam';
import { Contact, type Mechanism } from '../surface/contact';
import type { WallPiece } from '../surface/pieces';
import { contactOn, deepestPassing, type Moment, type RollerPath, turnOver } from './paths';

/** A smooth part of an outline, which one roller touches. Side −1 is travelled as φ falls, so `to` is then the less. */
export interface LobeFlank {
  path: RollerPath;
  mechanism: Mechanism;
  stretch: Stretch;
  from: number;
  to: number;
  /** How far its normal turns, either way. */
  turn: number;
  /** The steps of the path that it takes. */
  steps: number;
  /** Another envelope takes over at its end. */
  endsAtEdge: boolean;
}

/** In millimetres: a roller that cuts less deeply than this only touches. */
const GRAZE = 1e-8;
/** A flank is ended once its normal has turned so far, which keeps the searches along it even. */
const FLANK_TURN = radians(25);
const EDGE_HALVINGS = 36;
/** In radians: a shorter flank, or an edge that turns less, is a rounding error. */
const NEGLIGIBLE = 1e-11;
/** What an edge takes of the outline's own parameter. */
const EDGE_LENGTH = 0.01;

type Walker = Moment & { side: number };

const wallOn = ({ path, side }: Walker): Mechanism => (side > 0 ? path.mechanism : { ...path.mechanism, side });

const scratch = new Contact();

function cutterOf(paths: readonly RollerPath[], walker: Walker, phi: number) {
  const point = contactOn(wallOn(walker), walker.path.steps[walker.step].stretch, phi, scratch);
  const passing = deepestPassing(paths, point, 0, { path: walker.path, phi });
  return passing && passing.depth > GRAZE ? passing : undefined;
}

/** The nearest metal to the cam's centre is sure to be on the outline. */
function startOf(paths: readonly RollerPath[]): Walker | undefined {
  const places = paths.flatMap((path) =>
    path.steps.map(({ start, end }, step) => {
      const side = start.x * start.nx + start.y * start.ny > 0 ? 1 : -1;
      const [{ phi, x, y, nx, ny }, r] = [side > 0 ? start : end, side * path.mechanism.follower.rollerRadius];
      return { path, step, phi, side, radius: (x - r * nx) ** 2 + (y - r * ny) ** 2 };
    }),
  );
  return places.sort((a, b) => a.radius - b.radius).find((place) => !cutterOf(paths, place, place.phi));
}

/** `after` gives the path that a roller runs on in the next turn of the cam (1), or ran on in the last (−1). */
export function flanksOf(
  paths: readonly RollerPath[],
  after: (path: RollerPath, turns: number) => RollerPath,
): LobeFlank[] {
  const [start, flanks] = [startOf(paths), [] as LobeFlank[]];
  let walker: Walker | undefined = start;
  for (let left = 3 * sumBy(paths, ({ steps }) => steps.length); walker && left > 0; left--) {
    const here: Walker = walker;
    const { path, side, phi: from } = here;
    const step = path.steps[here.step];
    let to = (side > 0 ? step.end : step.start).phi;
    let cutter = cutterOf(paths, here, to);
    if (cutter) {
      to = bisect((phi) => !!cutterOf(paths, here, phi), to, from, EDGE_HALVINGS);
      cutter = cutterOf(paths, here, to);
    }
    const [last, { stretch }, turn, endsAtEdge] = [flanks.at(-1), step, turnOver(step), !!cutter];
    const goesOn = last && !last.endsAtEdge && last.path === path && last.stretch === stretch && last.to === from;
    if (goesOn && (stretch.dwell || last.turn < FLANK_TURN))
      Object.assign(last, { to, endsAtEdge, turn: last.turn + turn, steps: last.steps + 1 });
    else flanks.push({ path, mechanism: wallOn(here), stretch, from, to, turn, steps: 1, endsAtEdge });

    if (cutter) walker = cutter;
    else {
      const onward: RollerPath = path.steps[here.step + side] ? path : after(path, side);
      const index: number =
        onward === path && path.steps[here.step + side] ? here.step + side : side > 0 ? 0 : onward.steps.length - 1;
      walker = { path: onward, step: index, side, phi: onward.steps[index][side > 0 ? 'start' : 'end'].phi };
      if (onward === start?.path && index === start.step && side === start.side) return fromZero(flanks);
    }
  }
  throw new InputError(
    'These rollers leave no plate that is in one piece. Make them smaller, or the index longer.',
    'motion',
  );
}

/** The same flanks, starting with one that is touched at φ = 0 if there is any. */
function fromZero(flanks: readonly LobeFlank[]): LobeFlank[] {
  const first = Math.max(
    0,
    flanks.findIndex(({ from, mechanism }) => from === 0 && mechanism.side > 0),
  );
  return [...flanks.slice(first), ...flanks.slice(0, first)].filter(({ from, to }) => Math.abs(to - from) > NEGLIGIBLE);
}

/** As the outline runs, with true cam angles at its ends. */
export const flankPiece = ({ mechanism, stretch, from, to, steps }: LobeFlank): WallPiece => ({
  kind: stretch.dwell && mechanism.side > 0 ? 'dwell' : 'flank',
  from,
  to,
  samples: stretch.dwell ? Math.ceil(steps / 4) : Math.max(4, 2 * steps),
  at: (t, out) => contactOn(mechanism, stretch, from + (to - from) * t, out),
});

/** The sharp edge between two flanks, round which only the normal turns. */
function edgeBetween(before: WallPiece, after: WallPiece): WallPiece[] {
  const [end, start] = [before.at(1), after.at(0)];
  const sweep = turnBetween({ x: end.nx, y: end.ny }, { x: start.nx, y: start.ny });
  const at: WallPiece['at'] = (t, out = new Contact()) => {
    const [sin, cos] = [Math.sin(sweep * t), Math.cos(sweep * t)];
    const normal = { nx: end.nx * cos - end.ny * sin, ny: end.nx * sin + end.ny * cos };
    return Object.assign(out, end, normal, { speed: 0, turning: Math.abs(sweep) });
  };
  return Math.abs(sweep) > 1e-6 ? [{ kind: 'corner', from: 0, to: EDGE_LENGTH, samples: 8, at }] : [];
}

/**
 * The closed wall. Since rollers take over from one another, the cam angle does not rise along it. So `from`, `to` and
 * `at` go by a parameter of its own, which runs with the cam angle in a dwell. A contact still has its true `phi`.
 */
export function outlineOf(flanks: readonly LobeFlank[], isClosed = true): Wall {
  const smooth = flanks.map(flankPiece);
  let reached = 0;
  const onward = (piece: WallPiece, length: number): WallPiece => {
    reached += length;
    return { ...piece, from: reached - length, to: reached };
  };
  const pieces = flanks.flatMap(({ from, to, turn }, index) => [
    onward(smooth[index], Math.max(Math.abs(to - from), smooth[index].kind === 'dwell' ? 0 : turn / 4)),
    ...(isClosed ? edgeBetween(smooth[index], smooth[(index + 1) % smooth.length]) : []).map((edge) =>
      onward(edge, EDGE_LENGTH),
    ),
  ]);
  const { mechanism } = flanks[0].path;
  const at = (place: number, out?: Contact) => sampleAt(pieces, place > reached ? wrap(place, reached) : place, out);
  return { ...mechanism, hand: mechanism.sense, pieces, envelope: pieces, isTrimmed: false, at };
}

/** For a pen, whose cam angle goes on from flank to flank by the shortest way, and so gains one turn in all. */
export function steppedPieces(flanks: readonly LobeFlank[]): WallPiece[] {
  let reached = flanks[0].from;
  return flanks.map((flank) => {
    const [piece, shift] = [flankPiece(flank), TURN * Math.round((reached - flank.from) / TURN)];
    reached = flank.to + shift;
    const at: WallPiece['at'] = (t, out) => {
      const contact = piece.at(t, out);
      contact.phi += shift;
      return contact;
    };
    return { ...piece, from: flank.from + shift, to: reached, at };
  });
}
