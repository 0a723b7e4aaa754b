import { Refusal } from '../../../core/errors';
import type { Outgoing } from '../../../core/link/blocks';
import { alarmText, errorText, type GrblDetail, NO_STATUS, parseStatus } from '../../../core/link/grbl';
import { quoted } from '../../../core/text';
import type { Link } from '../link';
import { LinkLost, Refused } from '../port';

const RESET = '\x18';
const POLL_MS = 200;
/** An Arduino hears nothing for two seconds after its port is opened. */
const BOOT_MS = 3000;
const SILENCE_MS = 4000;
/** Grbl makes no reports while it homes. */
const HOMING_MS = 180_000;
const HALT_MS = 8000;
/** Replies that need no answer: messages, settings and the echo of a start-up line. */
const REMARK = /^(\[[ -~]*\]|\$\w+=[ -~]*|>[ -~]*:(ok|error:\d+))$/;
const GREETING = /Grbl(HAL)? /;
const AT_REST = /^(Idle|Hold:0|Door:[01]|Alarm|Check|Sleep)$/;

/** Grbl has restarted, and has forgotten all that it was sent. */
export class Restarted extends Refusal {}
/** Grbl has stopped by itself. */
export class Alarm extends Refusal {}

/** A conversation with Grbl 1.1: what it has not answered yet, and what it last said. */
export class GrblSession {
  status: GrblDetail = NO_STATUS;
  /** How many reports have come, and when the last reply to a line did. */
  reports = 0;
  answeredAt = performance.now();
  /** Sent and unanswered, oldest first. */
  readonly pending: Outgoing[] = [];
  /** The `$n` settings, once `learn` has asked. */
  readonly settings = new Map<number, number>();
  plannerBlocks = 15;
  onAnswer = (_: Outgoing) => {};

  private bufferBytes = 127;
  private input = '';
  private heardAt = performance.now();
  private askedAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly link: Link,
    /** What a block's `line` counts. */
    private readonly counts = 'line',
  ) {}

  get homing(): boolean {
    return this.pending[0]?.text === '$H';
  }

  /** Whether Grbl's receive buffer has room for the block and its LF. */
  fits(text: string): boolean {
    const held = this.pending.reduce((sum, block) => sum + block.text.length + 1, 0);
    return held === 0 || held + text.length < this.bufferBytes;
  }

  send(block: Outgoing): Promise<void> {
    if (this.pending.length === 0) this.answeredAt = performance.now();
    this.pending.push(block);
    return this.link.write(`${block.text}\n`);
  }

  /** Sends a command of our own, and waits for its answer. */
  async ask(text: string): Promise<void> {
    await this.send({ line: 0, text });
    while (this.pending.length > 0) {
      await this.listen();
      if (!this.homing && performance.now() - this.answeredAt > 2 * SILENCE_MS) {
        throw new LinkLost(`The link was lost: Grbl did not answer ${text}.`);
      }
    }
  }

  /** Waits a moment for replies and takes them in. Whatever ends a job is thrown. */
  async listen(): Promise<void> {
    for (let reply = await this.nextReply(); reply !== undefined; reply = this.bufferedReply()) this.take(reply);
    if (performance.now() - this.heardAt > (this.homing ? HOMING_MS : SILENCE_MS)) {
      throw new LinkLost('The link was lost: Grbl has stopped answering.');
    }
  }

  /** Gets a first report. Grbl is reset only if it says nothing, since a reset loses G92 and may lose the position. */
  async greet(): Promise<void> {
    this.link.report({ phase: 'waiting' });
    if (await this.reportWithin(BOOT_MS)) return;
    await this.link.write(RESET);
    if (await this.reportWithin(BOOT_MS)) return;
    throw new Refusal(
      'Nothing on this port answers as Grbl 1.1 does. Check the port, the power and the baud rate, which is usually 115200.',
    );
  }

  /** Asks for the size of its buffers and for its settings. It must be idle or in alarm. */
  async learn(): Promise<void> {
    // Half a line may be left from a broken link. This spoils it, where a bare LF would run it.
    await this.ask('$I').catch((error) => (error instanceof Refused ? this.ask('$I') : Promise.reject(error)));
    await this.ask('$$');
  }

  /** Holds, waits for the axes to stand, and only then resets: that empties Grbl and keeps its position. */
  async halt(): Promise<void> {
    if (!this.homing) {
      await this.link.write('!');
      const deadline = performance.now() + HALT_MS;
      // The first report may be older than the hold.
      for (let still = 0; still < 2 && (await this.reportWithin(deadline - performance.now())); ) {
        still = AT_REST.test(this.status.state) ? still + 1 : 0;
      }
    }
    await this.reset();
  }

  async reset(): Promise<void> {
    await this.link.write(RESET);
    this.pending.length = 0;
    const deadline = performance.now() + SILENCE_MS;
    while (performance.now() < deadline) {
      if (GREETING.test((await this.nextReply()) ?? '') && (await this.reportWithin(SILENCE_MS))) return;
    }
    throw new LinkLost('The link was lost: Grbl did not confirm its reset. Stop the machine at its own switch.');
  }

  /** Passes over everything but a report. */
  private async reportWithin(ms: number): Promise<boolean> {
    for (const deadline = performance.now() + ms; performance.now() < deadline; ) {
      if (this.takeReport((await this.nextReply()) ?? '')) return true;
    }
    return false;
  }

  private async nextReply(): Promise<string | undefined> {
    if (performance.now() - this.askedAt >= POLL_MS) {
      this.askedAt = performance.now();
      await this.link.write('?');
    }
    const waiting = this.bufferedReply();
    if (waiting !== undefined) return waiting;
    const bytes = await this.link.read(this.askedAt + POLL_MS - performance.now());
    this.input = this.input.slice(-1000) + bytes;
    return this.bufferedReply();
  }

  private bufferedReply(): string | undefined {
    const [whole, reply] = /^[\r\n]*([^\r\n]+)[\r\n]/.exec(this.input) ?? [];
    if (whole) [this.input, this.heardAt] = [this.input.slice(whole.length), performance.now()];
    return reply;
  }

  private takeReport(reply: string): boolean {
    const status = parseStatus(reply, this.status, this.settings.get(13) ? 25.4 : 1);
    if (!status) return false;
    this.status = { ...status, unrunFrom: this.status.unrunFrom };
    this.reports++;
    this.link.report({ detail: this.status });
    return true;
  }

  private take(reply: string): void {
    const [answer, error] = /^(?:ok|error:(\d+))$/.exec(reply) ?? [];
    const block = answer && this.pending.shift();
    if (block) {
      this.answeredAt = performance.now();
      if (!error) this.onAnswer(block);
      else if (block.line === 0) throw new Refused(`Grbl refused ${block.text}: ${errorText(Number(error))}.`, 0);
      else throw new Refused(`Grbl refused ${this.counts} ${block.line}: ${errorText(Number(error))}.`, block.line);
    } else if (REMARK.test(reply)) this.note(reply);
    else if (/^ALARM:\d+$/.test(reply)) throw new Alarm(`Grbl stopped: ${alarmText(Number(reply.slice(6)))}.`);
    else if (GREETING.test(reply)) {
      this.pending.length = 0;
      throw new Restarted('Grbl was reset, by its button, a dip in its power or noise.');
    } else if (!this.takeReport(reply)) {
      // It may have been an "ok" or an error, so the count can no longer be trusted; nor can what Grbl hears.
      throw new Refusal(`A reply from Grbl makes no sense: ${quoted(reply)}. Look for noise on the cable.`);
    }
  }

  private note(remark: string): void {
    const setting = /^\$(\d+)=([-\d.]+)/.exec(remark);
    if (setting) this.settings.set(Number(setting[1]), Number(setting[2]));
    const sizes = /^\[OPT:[^,]*,(\d{1,4}),(\d{2,5})/.exec(remark);
    if (sizes) [this.plannerBlocks, this.bufferBytes] = [Number(sizes[1]), Number(sizes[2]) - 1];
  }
}
