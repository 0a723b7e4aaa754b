// The stock on a cam while it is ground.
import { between, distance, moved, type Point, polar, turnBetween } from '../../../../geometry/path';
import { lastAtMost } from '../../../../geometry/search';
import { clamp } from '../../../../numbers';
import { TURN, wrap } from '../../../../units';
import type { Face } from '../verify/surface';

/** Where the wheel's centre is: its radius, and its polar angle in the cam's frame. */
export interface Polar {
  x: number;
  c: number;
}

/** A place on the wall, and the stock that still stands on it. */
interface Probe extends Point {
  normal: Point;
  /** Of the wall that it stands for. */
  length: number;
  left: number;
}

/** The wheel, and how far it stands off the finished wall. */
export interface WheelPlace extends Polar {
  gap: number;
}

/**
 * Each place on the wall is measured from the wheel whenever C passes the angle at which the wheel would touch it.
 * The wheel may come a little nearer at another angle, so the stock is never understated.
 */
export class Lobe {
  private readonly probes: Probe[];
  /** By rising C, each with the length of wall before it. On a steep flank, the whole stock moves that C by `lean`. */
  private order: { probe: Probe; c: number; lean: number; along: number }[] = [];
  private perimeter = 0;

  constructor(
    face: Face,
    private readonly stock: number,
    wheelRadius: number,
  ) {
    this.probes = face.points.map((from, index) => {
      const to = face.point(index + 1);
      const { x, y } = between(from, to, 0.5);
      return { x, y, normal: face.normal(index), length: distance(from, to), left: stock };
    });
    this.fit(wheelRadius);
  }

  /** To a wheel of another size. */
  fit(wheelRadius: number): void {
    this.order = this.probes
      .map((probe) => {
        const [last, first] = [0, this.stock].map((gap) => moved(probe, probe.normal, wheelRadius + gap));
        return { probe, c: wrap(Math.atan2(last.y, last.x)), lean: turnBetween(last, first), along: 0 };
      })
      .sort((a, b) => a.c - b.c);
    this.perimeter = 0;
    for (const place of this.order) {
      place.along = this.perimeter + place.probe.length / 2;
      this.perimeter += place.probe.length;
    }
  }

  /** Counting on past a turn, of the last probe that the wheel has come to. */
  private indexAt({ c, gap }: WheelPlace): number {
    const [{ order }, share] = [this, this.shareOf(gap)];
    const angleOf = (index: number) => order[index].c + share * order[index].lean;
    const turns = Math.floor((c - angleOf(0)) / TURN);
    return turns * order.length + lastAtMost(order.length, angleOf, c - turns * TURN);
  }

  private shareOf(gap: number): number {
    return clamp(gap / this.stock, 0, 1);
  }

  private placeAt(index: number, gap: number) {
    const turns = Math.floor(index / this.order.length);
    const { probe, c, lean, along } = this.order[index - turns * this.order.length];
    return { probe, c: c + this.shareOf(gap) * lean + turns * TURN, along: along + turns * this.perimeter };
  }

  /** How far the contact goes along the wall. */
  travel(from: WheelPlace, to: WheelPlace): number {
    const [start, end] = [from, to].map((wheel) => {
      const index = this.indexAt(wheel);
      const [before, after] = [this.placeAt(index, wheel.gap), this.placeAt(index + 1, wheel.gap)];
      return before.along + ((after.along - before.along) * (wheel.c - before.c)) / (after.c - before.c);
    });
    return Math.abs(end - start);
  }

  /** Moves the wheel, and gives its deepest bite. `stockAt` is what it leaves on a place so far from its centre. */
  grind(from: WheelPlace, to: WheelPlace, stockAt: (reach: number) => number): number {
    let deepest = 0;
    const touch = (probe: Probe, share: number): void => {
      const centre = polar(from.x + (to.x - from.x) * share, from.c + (to.c - from.c) * share);
      const left = Math.min(probe.left, stockAt(distance(probe, centre)));
      deepest = Math.max(deepest, probe.left - left);
      probe.left = left;
    };
    const [first, last] = [this.indexAt(from), this.indexAt(to)];
    const way = Math.sign(last - first);
    for (let index = first; index !== last; index += way) {
      const { probe, c } = this.placeAt(Math.max(index, index + way), to.gap);
      touch(probe, to.c === from.c ? 1 : clamp((c - from.c) / (to.c - from.c), 0, 1));
    }
    // A plunge passes no angle.
    touch(this.placeAt(last, to.gap).probe, 1);
    return deepest;
  }

  /** The place with the most stock on it. */
  get highest(): Probe {
    return this.probes.reduce((a, b) => (b.left > a.left ? b : a));
  }
}
