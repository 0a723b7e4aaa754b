import { setFlagsFromString } from 'node:v8';
import { type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { InputError, Refusal, reasonOf } from '../../core/errors';
import type { ConsoleEntry, JobState } from '../../core/link/job';
import { english, type Message } from '../../core/message/message';
import { descriptorTraffic } from './descriptor';
import { Link, type LinkJob } from './link';
import { type Bytes, type Port, Refused, type Signals, Stopped, type Traffic } from './port';

/*
 * The window's jobs are made and driven in threads of their own, so that none can stall another. The main thread
 * opens the port, and keeps the console and the job's state. It lends the thread the port's descriptor, so that not
 * even a long save stalls the feed. A simulated machine has none, and its bytes are passed along.
 */

/** Most special first. An error loses its class on the way between threads. */
const FAULTS = { Refused, Stopped, InputError, Refusal, Error };
interface Fault {
  kind: keyof typeof FAULTS;
  reason: Message;
  at: number;
}

type Call = { write: Bytes } | { drain: true };
type FromThread =
  | Call
  | { look: true }
  | { made: Omit<LinkJob, 'run'> }
  | { way: ConsoleEntry['way']; bytes: Bytes }
  | { report: Parameters<Link['report']>[0] }
  | { paused: boolean }
  | { done: Message | undefined }
  | { fault: Fault };
type ToThread =
  | { begin: { paused: boolean }; fd: number | undefined; signals: Signals }
  | { heard: Bytes }
  | { wish: Parameters<Link['signal']>[0] }
  | { signals: Signals }
  | { returned: true };

/** How soon the main thread notices that the driver has ended. */
const RELAY_MS = 20;
/** A thread cannot be woken by a borrowed descriptor, so it looks by the clock. */
const LOOK_MS = 1;

function faultOf(error: Error): Fault {
  const kinds = Object.keys(FAULTS) as Fault['kind'][];
  const kind = kinds.find((each) => error instanceof FAULTS[each]) ?? 'Error';
  return {
    kind,
    reason: error instanceof Stopped ? error.reason : reasonOf(error),
    at: error instanceof Refused ? error.at : 0,
  };
}

function errorOf({ kind, reason, at }: Fault): Error {
  if (kind === 'Error') return new Error(english(reason));
  return kind === 'Refused' ? new Refused(reason, at) : new FAULTS[kind](reason);
}

async function relay(thread: Worker, link: Link): Promise<Message | undefined> {
  const post = (message: ToThread) => thread.postMessage(message);
  const pass = (heard: Bytes) => heard && post({ heard });
  const signals = await link.signals();
  const loan = link.borrow();
  let end: { done: Message | undefined } | { error: Error } | undefined;
  const fail = (error: Error) => {
    end ??= { error };
  };
  const returned = () => {
    // A DC3 that has come meanwhile must be heard before the next write.
    pass(link.take());
    post({ returned: true });
  };
  thread.on('error', fail).on('message', (message: FromThread) => {
    if (end) return;
    if ('way' in message) loan?.record?.(message.way, message.bytes);
    else if ('report' in message) link.report(message.report);
    else if ('paused' in message) link.setPaused(message.paused);
    else if ('write' in message) link.write(message.write).then(returned, fail);
    else if ('drain' in message) link.drain().then(returned, fail);
    else if ('look' in message) link.signals().then((signals) => post({ signals }), fail);
    else if ('done' in message) end = message;
    else if ('fault' in message) fail(errorOf(message.fault));
  });
  let { paused } = link;
  pass(link.take());
  post({ begin: { paused }, fd: loan?.fd, signals });
  while (!end) {
    try {
      pass(await link.read(RELAY_MS));
    } catch (error) {
      if (error instanceof Stopped) post({ wish: 'stop' });
      else fail(error as Error);
    }
    if (paused !== link.paused) post({ wish: { paused: link.paused } });
    paused = link.paused;
    for (const command of link.commands.splice(0)) post({ wish: { command } });
  }
  // A descriptor's number is used again once it is closed, so the borrower must be gone first.
  if (loan) await thread.terminate().then(loan.end);
  if ('error' in end) throw end.error;
  return end.done;
}

/** The job that a thread offers, or its refusal. It can be run once. */
export function jobOfferedBy(thread: Worker): Promise<LinkJob> {
  return new Promise((resolve, reject) => {
    thread.on('error', reject).once('message', (message: FromThread) => {
      if ('made' in message) resolve({ ...message.made, run: (link) => relay(thread, link) });
      else if ('fault' in message) reject(errorOf(message.fault));
    });
  });
}

/**
 * Node 20 can abort, and so end every feed, when a thread ends while V8 is optimising its code in the background.
 * With this flag a new thread optimises its own code. Threads that already run, such as the main one, do not change.
 */
function newThread(path: string, workerData: unknown): Worker {
  if (process.version.startsWith('v20.')) setFlagsFromString('--no-concurrent-recompilation');
  return new Worker(path, { workerData });
}

/** Rejects when the work is no longer wanted. */
const abandoned = (signal?: AbortSignal) =>
  new Promise<never>((_, reject) => {
    const refuse = () => reject(new Refusal('Stopped.'));
    if (signal?.aborted) refuse();
    signal?.addEventListener('abort', refuse);
  });

/** What the module at `path` offers as its answer. It rejects with the module's refusal. */
export function answerInThread<Answer>(
  path: string,
  workerData: unknown,
  signal?: AbortSignal,
  report?: (fraction: number) => void,
): Promise<Answer> {
  const thread = newThread(path, workerData);
  const answered = new Promise<Answer>((resolve, reject) => {
    thread
      .on('error', reject)
      .on('message', (message: { answer: Answer } | { fraction: number } | { fault: Fault }) => {
        if ('fraction' in message) report?.(message.fraction);
        else if ('fault' in message) reject(errorOf(message.fault));
        else resolve(message.answer);
      });
  });
  return Promise.race([answered, abandoned(signal)]).finally(() => void thread.terminate());
}

/** The thread's side of `answerInThread`. */
export function offerAnswer(parent: MessagePort, work: (report: (fraction: number) => void) => unknown): void {
  try {
    parent.postMessage({ answer: work((fraction) => parent.postMessage({ fraction })) });
  } catch (error) {
    parent.postMessage({ fault: faultOf(error as Error) });
  }
}

/** Has the module at `path` offer a job, and hands that to `start`. It rejects with the module's refusal. */
export async function startInThread(
  path: string,
  workerData: unknown,
  start: (job: LinkJob) => { state: JobState; ended: Promise<unknown> },
  signal?: AbortSignal,
): Promise<JobState> {
  const thread = newThread(path, workerData);
  const dismiss = () => void thread.terminate();
  try {
    const { state, ended } = start(await Promise.race([jobOfferedBy(thread), abandoned(signal)]));
    void ended.then(dismiss);
    return state;
  } catch (error) {
    dismiss();
    throw error;
  }
}

/** The port as a thread has it, with its link. */
class FarPort implements Port {
  readonly link = new Link(
    this,
    (report) => this.post({ report }),
    (paused) => {
      // A driver that follows its machine's hold must see the pause at once, or it would resume the machine.
      this.link.signal({ paused });
      this.post({ paused });
    },
  );
  onBegin = () => {};
  private onReturn = () => {};
  private borrowed: Traffic | undefined;
  private seen: Signals = { cts: false, dsr: false };
  private looking: Promise<Signals> | undefined;
  private onSeen = (_: Signals) => {};

  constructor(private readonly parent: MessagePort) {
    parent.on('message', (message) => this.take(message));
  }

  post(message: FromThread): void {
    this.parent.postMessage(message);
  }

  write(bytes: Bytes): Promise<void> {
    if (!this.borrowed) return this.call({ write: bytes });
    this.post({ way: 'sent', bytes });
    return this.borrowed.write(bytes);
  }

  drain(): Promise<void> {
    return this.call({ drain: true });
  }

  /** With a borrowed port these are the lines as last seen, since a feed must not wait for the main thread. */
  async signals(): Promise<Signals> {
    this.looking ??= new Promise((resolve) => {
      this.onSeen = resolve;
      this.post({ look: true });
    });
    return this.borrowed ? this.seen : this.looking;
  }

  poll(): void {
    const { parent } = this;
    for (let next = receiveMessageOnPort(parent); next; next = receiveMessageOnPort(parent)) this.take(next.message);
    this.borrowed?.poll();
  }

  async close(): Promise<void> {}

  private call(message: Call): Promise<void> {
    return new Promise((resolve) => {
      this.onReturn = resolve;
      this.post(message);
    });
  }

  private take(message: ToThread): void {
    if ('signals' in message) {
      [this.seen, this.looking] = [message.signals, undefined];
      this.onSeen(this.seen);
    }
    if ('heard' in message) this.link.hear(message.heard);
    else if ('wish' in message) this.link.signal(message.wish);
    else if ('returned' in message) this.onReturn();
    else if ('begin' in message) {
      if (message.fd !== undefined) this.borrow(message.fd);
      this.link.signal(message.begin);
      this.onBegin();
    }
  }

  private borrow(fd: number): void {
    const data = (bytes: Bytes) => {
      this.post({ way: 'received', bytes });
      this.link.hear(bytes);
    };
    this.borrowed = descriptorTraffic(() => fd, { data, lost: () => this.link.fail() });
    setInterval(this.borrowed.poll, LOOK_MS);
  }
}

/** The thread's side: makes the job, and runs its driver when the main thread has opened the port. */
export async function offerJob(parent: MessagePort, make: () => LinkJob): Promise<void> {
  const port = new FarPort(parent);
  try {
    const { run, ...made } = make();
    await new Promise<void>((resolve) => {
      port.onBegin = resolve;
      port.post({ made });
    });
    port.post({ done: await run(port.link) });
  } catch (error) {
    port.post({ fault: faultOf(error as Error) });
  }
}
