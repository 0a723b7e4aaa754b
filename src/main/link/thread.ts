import { type MessagePort, receiveMessageOnPort, type Worker } from 'node:worker_threads';
import { InputError, Refusal } from '../../core/errors';
import { type Job, Link } from './link';
import { type Bytes, type Port, Refused, type Signals, Stopped } from './port';

/*
 * A job whose making and driver take long to compute runs in a thread of its own, so that it cannot stall another
 * port's feed. The port, the console and the job's state stay in the main thread, which only passes things along.
 */

/** Most special first. An error loses its class on the way between threads. */
const FAULTS = { Refused, Stopped, InputError, Refusal, Error };
interface Fault {
  kind: keyof typeof FAULTS;
  message: string;
  at: number;
}

type Call = { write: Bytes } | { ask: 'drain' | 'signals' };
type FromThread =
  | Call
  | { made: Omit<Job, 'run'> }
  | { report: Parameters<Link['report']>[0] }
  | { paused: boolean }
  | { done: string | undefined }
  | { fault: Fault };
type ToThread =
  | { begin: { paused: boolean } }
  | { heard: Bytes }
  | { wish: Parameters<Link['signal']>[0] }
  | { returned: Signals | undefined };

/** How soon the main thread notices that the driver has ended. */
const RELAY_MS = 20;

function faultOf(error: Error): Fault {
  const kinds = Object.keys(FAULTS) as Fault['kind'][];
  const kind = kinds.find((each) => error instanceof FAULTS[each]) ?? 'Error';
  return { kind, message: error.message, at: error instanceof Refused ? error.at : 0 };
}

const errorOf = ({ kind, message, at }: Fault): Error =>
  kind === 'Refused' ? new Refused(message, at) : new FAULTS[kind](message);

async function perform(link: Link, call: Call): Promise<Signals | undefined> {
  if ('write' in call) await link.write(call.write);
  else if (call.ask === 'drain') await link.drain();
  else return { cts: await link.clearToSend(), dsr: await link.dataSetReady() };
  return undefined;
}

async function relay(thread: Worker, link: Link): Promise<string | undefined> {
  const post = (message: ToThread) => thread.postMessage(message);
  let end: { done: string | undefined } | { error: Error } | undefined;
  const fail = (error: Error) => {
    end ??= { error };
  };
  thread.on('error', fail).on('message', (message: FromThread) => {
    if (end) return;
    if ('report' in message) link.report(message.report);
    else if ('paused' in message) link.setPaused(message.paused);
    else if ('done' in message) end = message;
    else if ('fault' in message) fail(errorOf(message.fault));
    else if (!('made' in message)) perform(link, message).then((returned) => post({ returned }), fail);
  });
  let { paused } = link;
  post({ begin: { paused } });
  while (!end) {
    try {
      const heard = await link.read(RELAY_MS);
      if (heard) post({ heard });
    } catch (error) {
      if (error instanceof Stopped) post({ wish: 'stop' });
      else fail(error as Error);
    }
    if (paused !== link.paused) post({ wish: { paused: link.paused } });
    paused = link.paused;
    for (const command of link.commands.splice(0)) post({ wish: { command } });
  }
  if ('error' in end) throw end.error;
  return end.done;
}

/** The job that a thread offers, or its refusal. It can be run once, and the caller then ends the thread. */
export function jobOfferedBy(thread: Worker): Promise<Job> {
  return new Promise((resolve, reject) => {
    thread.on('error', reject).once('message', (message: FromThread) => {
      if ('made' in message) resolve({ ...message.made, run: (link) => relay(thread, link) });
      else if ('fault' in message) reject(errorOf(message.fault));
    });
  });
}

/** The thread's side: makes the job, and runs its driver when the main thread has opened the port. */
export async function offerJob(parent: MessagePort, make: () => Job): Promise<void> {
  const post = (message: FromThread) => parent.postMessage(message);
  let [begin, answer]: [() => void, (returned: Signals | undefined) => void] = [() => {}, () => {}];
  const call = (message: Call) =>
    new Promise<Signals | undefined>((resolve) => {
      answer = resolve;
      post(message);
    });
  const take = (message: ToThread) => {
    if ('heard' in message) link.hear(message.heard);
    else if ('wish' in message) link.signal(message.wish);
    else if ('returned' in message) answer(message.returned);
    else {
      link.signal(message.begin);
      begin();
    }
  };
  const port: Port = {
    write: async (write) => void (await call({ write })),
    drain: async () => void (await call({ ask: 'drain' })),
    signals: async () => (await call({ ask: 'signals' })) as Signals,
    poll() {
      for (let next = receiveMessageOnPort(parent); next; next = receiveMessageOnPort(parent)) take(next.message);
    },
    close: async () => {},
  };
  const setPaused = (paused: boolean) => {
    // A driver that follows its machine's hold must see the pause at once, or it would resume the machine.
    link.signal({ paused });
    post({ paused });
  };
  const link = new Link(port, (report) => post({ report }), setPaused);
  parent.on('message', take);
  try {
    const { run, ...made } = make();
    await new Promise<void>((resolve) => {
      begin = resolve;
      post({ made });
    });
    post({ done: await run(link) });
  } catch (error) {
    post({ fault: faultOf(error as Error) });
  }
}
