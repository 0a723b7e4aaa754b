import { TURN } from '../units';
import type { PenIncrement } from './move';
import type { Slice } from './planner';

/** The `steps` protocol, as docs/steps-protocol.md describes it. Numbers are little-endian. */
export const VERSION = 1;
export const REQUEST = { hello: 1, queue: 2, status: 3, stop: 4 } as const;
export const REPLY = 0x80;
export const RESULT = { ok: 0, full: 1, notOpen: 2, outOfOrder: 3, malformed: 4 } as const;
export const OPERATION = { period: 0x80, pen: 0x81, slice: 0x82, angle: 0x83 } as const;
export const MAX_FRAME_OPERATIONS = 120;

const [FLAG, ESCAPE] = [0x7e, 0x7d];
const PHI_BIT = 0x10;
/** How far the receiver's angle may drift before it is put right: a ten-thousandth of a degree. */
const PHI_SLACK = 1000;

/** CRC-16/CCITT-FALSE. */
export function crc16(bytes: readonly number[]): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

export const bytesOf = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (value >>> (8 * index)) & 0xff);

export const unsignedAt = (bytes: readonly number[], at: number, count: number): number =>
  bytes.slice(at, at + count).reduceRight((value, byte) => value * 256 + byte, 0);

export const signedAt = (bytes: readonly number[], at: number, count: number): number =>
  (unsignedAt(bytes, at, count) << (32 - 8 * count)) >> (32 - 8 * count);

/** A frame for the line, one character a byte. */
export function stepsFrame(body: readonly number[]): string {
  const frame = [FLAG];
  for (const byte of [...body, ...bytesOf(crc16(body), 2)]) {
    if (byte === FLAG || byte === ESCAPE) frame.push(ESCAPE, byte ^ 0x20);
    else frame.push(byte);
  }
  return String.fromCharCode(...frame, FLAG);
}

/** Finds the sound frames in a stream of bytes. Anything else is dropped. */
export class Deframer {
  private frame: number[] = [];
  private escaped = false;

  *bodies(bytes: string): Generator<number[]> {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes.charCodeAt(index);
      if (byte === FLAG) {
        const [body, check] = [this.frame.slice(0, -2), unsignedAt(this.frame.slice(-2), 0, 2)];
        this.frame = [];
        if (body.length >= 2 && body.length <= 2 + MAX_FRAME_OPERATIONS && crc16(body) === check) yield body;
      } else if (byte !== ESCAPE && this.frame.length <= 4 + MAX_FRAME_OPERATIONS) {
        this.frame.push(this.escaped ? byte ^ 0x20 : byte);
      }
      this.escaped = byte === ESCAPE;
    }
  }
}

export const penOperation = (down: boolean, waitMs: number): number[] => [
  OPERATION.pen,
  Number(down),
  ...bytesOf(waitMs, 2),
];

export const sliceOperation = (ms: number, first: number, second: number): number[] => [
  OPERATION.slice,
  ...[ms, first, second].flatMap((value) => bytesOf(value, 2)),
];

/** Turns planned slices into operations: a curve's own increments one by one, and straight lines as slices. */
export class StepsEncoder {
  x = 0;
  y = 0;
  /** Both in 2⁻³² of a turn. */
  private phiIncrement = 0;
  private phiOwed = 0;
  private sent = 0;

  constructor(private readonly maxRate: number) {}

  *operations({ ms, from, move, share }: Slice): Generator<number[]> {
    if (move.increments) {
      const upTo = Math.round(share * move.increments.length);
      yield* this.stepped(move.increments.slice(this.sent, upTo), ms);
      this.sent = share === 1 ? 0 : upTo;
      return;
    }
    const dx = Math.round(from.x + (move.x - from.x) * share) - this.x;
    const dy = Math.round(from.y + (move.y - from.y) * share) - this.y;
    [this.x, this.y] = [this.x + dx, this.y + dy];
    yield sliceOperation(Math.max(ms, Math.ceil((1000 * Math.max(Math.abs(dx), Math.abs(dy))) / this.maxRate)), dx, dy);
  }

  private *stepped(increments: PenIncrement[], ms: number): Generator<number[]> {
    const moving = increments.filter(({ dx, dy }) => dx || dy).length;
    if (moving > 0)
      yield [OPERATION.period, ...bytesOf(Math.ceil(Math.max((1000 * ms) / moving, 1e6 / this.maxRate)), 3)];
    for (const { dx, dy, dphi } of increments) {
      const turns = yield* this.turned(dphi);
      [this.x, this.y] = [this.x + dx, this.y + dy];
      yield [(dx & 3) | ((dy & 3) << 2) | (turns ? PHI_BIT : 0)];
    }
  }

  /** All but the last of the Δφ that make up `dphi`, and whether there is a last. What rounding leaves is carried. */
  private *turned(dphi: number): Generator<number[], boolean> {
    if (dphi === 0) return false;
    this.phiOwed += (dphi / TURN) * 2 ** 32;
    let count = Math.round(this.phiOwed / this.phiIncrement);
    if (!(count >= 1 && count <= 4 && Math.abs(this.phiOwed - count * this.phiIncrement) <= PHI_SLACK)) {
      [this.phiIncrement, count] = [Math.round(this.phiOwed), 1];
      yield [OPERATION.angle, ...bytesOf(this.phiIncrement, 4)];
    }
    this.phiOwed -= count * this.phiIncrement;
    while (--count > 0) yield [PHI_BIT];
    return true;
  }
}
